//! A window from its residues modulo `X^k - w`, one `w` at a time.
//!
//! Both operands are folded to `k` cells, multiplied in that ring, and the residue is spread over
//! the blocks of the output. Two sides take the powers of `w` as weights, and the long one those of
//! Lagrange: the output in an ordinary product, an operand in a transposed one. So work space for
//! two residues serves a product of any size, and with none, residues live in the sides' own cells.

use super::plan::{Home, Homes, Plan};
use super::points::{Lagrange, Weights, cyclic_weights, is_cyclic, rings};
use super::{Operand, Side, Window, longer};
use crate::ring::{Ring, with_room};
use ark_ff::Field;
use ip_field::internal::{Direction, add_combination, add_scaled, fold, mul, scale, zero};
use ip_ntt::internal::{forward, inverse_scaled};

type Base<F> = <F as Field>::BasePrimeField;

/// `out += s·X^rotation·a·b` in one ring, with each side folded by its weights.
struct Chunk<'w, F: Field> {
    ring: Ring<F>,
    rotation: usize,
    a: Weights<'w, Base<F>>,
    b: Weights<'w, Base<F>>,
    out: Weights<'w, Base<F>>,
}

#[inline(never)]
pub fn add<F: Field>(mut window: Window<F>, plan: Plan, s: &F, free: &mut [F], spare: &mut [F]) {
    let Plan { size, count, long, homes } = plan;
    let shape = window.shape();
    let first_block = shape.gap(long).div_ceil(size);
    // A transposed product interpolates at the reciprocal points.
    let direction = if long == Side::Out { Direction::Forward } else { Direction::Inverse };
    let mut add_chunks = |mut lagrange: Option<&mut Lagrange<Base<F>>>| {
        for (j, ring) in rings::<F>(size, count).enumerate() {
            let long_weights = match lagrange.as_mut() {
                Some(lagrange) => lagrange.weights(j, first_block),
                None => cyclic_weights(&ring, count, first_block),
            };
            let powers = Weights::powers(ring.modulus(Direction::Forward));
            let transposed = || {
                let ratio = ring.modulus(Direction::Inverse);
                let first = ratio.pow([(first_block + shape.lo.div_ceil(size)) as u64]);
                Weights::Powers { first, ratio }
            };
            let (a, b, out) = match long {
                Side::Out => (powers, powers, long_weights),
                Side::A => (long_weights, powers, transposed()),
                Side::B => (powers, long_weights, transposed()),
            };
            let chunk =
                Chunk { ring, rotation: shape.lo.next_multiple_of(size) - shape.lo, a, b, out };
            chunk.add(&mut window, homes, s, free, spare);
        }
    };
    if long == Side::Out && is_cyclic::<F>(size, count) {
        add_chunks(None);
    } else {
        add_chunks(Some(&mut Lagrange::new(rings::<F>(size, count).map(|r| r.modulus(direction)))));
    }
}

/// `acc += s·a·b` in `ring`, whose size `acc` has.
pub fn add_residue<F: Field>(
    mut window: Window<F>,
    ring: Ring<F>,
    homes: Homes,
    s: &F,
    free: &mut [F],
) {
    let powers = Weights::powers(ring.modulus(Direction::Forward));
    Chunk { ring, rotation: 0, a: powers, b: powers, out: powers }.add(
        &mut window,
        homes,
        s,
        free,
        &mut [],
    );
}

impl<F: Field> Chunk<'_, F> {
    fn add(&self, window: &mut Window<F>, homes: Homes, s: &F, free: &mut [F], spare: &mut [F]) {
        with_room(homes.free_count() * self.ring.size, free, |free| match homes {
            Homes::Copies => self.add_by_copies(window, s, free),
            Homes::Each { a, b, out } => self.add_in_homes(window, [a, b, out], s, free, spare),
        });
    }

    #[inline(never)]
    fn add_by_copies(&self, window: &mut Window<F>, s: &F, free: &mut [F]) {
        let (x, y) = free[..2 * self.ring.size].split_at_mut(self.ring.size);
        let coset = self.ring.roots();
        gather(x, &window.a, self.a);
        forward(x, coset);
        if core::ptr::eq::<[F]>(&*window.a, &*window.b) && self.a == self.b {
            ip_field::internal::copy(y, x);
        } else {
            gather(y, &window.b, self.b);
            forward(y, coset);
        }
        mul(x, y);
        // The inverse scales for nothing, which leaves plain signs where the points are ±1.
        match self.out {
            Weights::Powers { first, ratio } => {
                inverse_scaled(x, coset, first);
                self.spread(window.acc, x, Weights::powers(ratio), s);
            }
            Weights::Listed(_) => {
                inverse_scaled(x, coset, Field::ONE);
                self.spread(window.acc, x, self.out, s);
            }
        }
    }

    /// Adds `s·X^rotation·residue` to each block of `acc`, times its weight.
    fn spread(&self, acc: &mut [F], residue: &mut [F], weights: Weights<Base<F>>, s: &F) {
        let (stays, wraps) = residue.split_at_mut(self.ring.size - self.rotation);
        let reached = wraps.len().min(acc.len());
        scale(
            &mut wraps[..reached],
            F::from_base_prime_field(self.ring.modulus(Direction::Forward)),
        );
        for (block, weight) in acc.chunks_mut(self.ring.size).zip(weights.iter()) {
            let (low, high) = block.split_at_mut(self.rotation.min(block.len()));
            let weight = s.mul_by_base_prime_field(&weight);
            add_scaled(low, &wraps[..low.len()], weight);
            add_scaled(high, &stays[..high.len()], weight);
        }
    }

    #[inline(never)]
    fn add_in_homes(
        &self,
        window: &mut Window<F>,
        homes: [Home; 3],
        s: &F,
        mut free: &mut [F],
        spare: &mut [F],
    ) {
        let size = self.ring.size;
        let mut take_free = || free.split_off_mut(..size).expect("the plan counted the free homes");
        let mut a = Residue::new(window.a.reborrow(), self.a, homes[0], size, &mut take_free);
        let mut b = Residue::new(window.b.reborrow(), self.b, homes[1], size, &mut take_free);
        let s_operands = s.mul_by_base_prime_field(&(a.factor() * b.factor()));
        let mut multiply = |acc: &mut [F], s: F, free: &mut [F], spare: &mut [F]| {
            let ((mut a, a_rest), (mut b, b_rest)) = (a.parts(), b.parts());
            let mut spare = longer(longer(a_rest, b_rest), spare);
            a.borrow_from(&mut spare, size);
            b.borrow_from(&mut spare, size);
            a.for_each_term(s, &mut |a, s| {
                b.for_each_term(s, &mut |b, s| self.ring.add_product(acc, a, b, &s, free));
            });
        };
        if homes[2] == Home::Free {
            let residue = take_free();
            zero(residue);
            multiply(residue, s_operands, free, spare);
            self.spread(window.acc, residue, self.out, &F::ONE);
        } else {
            // The other blocks lose their multiples of the first, and regain them once it has grown.
            let (first, others) = window.acc.split_at_mut(size);
            scatter(others, first, self.out.relative().map(|weight| -weight));
            self.ring.rotate(first, self.rotation, Direction::Inverse);
            multiply(
                first,
                s_operands.mul_by_base_prime_field(&self.out.first()),
                free,
                longer(others, spare),
            );
            self.ring.rotate(first, self.rotation, Direction::Forward);
            scatter(others, first, self.out.relative());
        }
        a.restore();
        b.restore();
    }
}

/// An operand, folded into its home.
struct Residue<'a, F: Field> {
    home: Home,
    weights: Weights<'a, Base<F>>,
    /// Empty for a borrowed home.
    cells: &'a mut [F],
    /// What is not in `cells`: the other blocks if the home is its own, and otherwise all of it.
    rest: Operand<'a, F>,
}

/// The cells that the ring multiplies, and the operand that has yet to be added to them, if any.
struct Term<'a, F: Field> {
    cells: &'a mut [F],
    guest: Option<(&'a [F], Weights<'a, Base<F>>)>,
}

impl<'a, F: Field> Residue<'a, F> {
    fn new<'f: 'a>(
        operand: Operand<'a, F>,
        weights: Weights<'a, Base<F>>,
        home: Home,
        size: usize,
        take_free: impl FnOnce() -> &'f mut [F],
    ) -> Self {
        let (cells, rest) = match home {
            Home::Free => {
                let cells = take_free();
                gather(cells, &operand, weights);
                (cells, operand)
            }
            Home::Own => {
                let (first, others) = operand.split(size);
                let cells = first.into_cells();
                add_blocks(cells, &others, weights.relative());
                (cells, others)
            }
            Home::Borrowed => (&mut [][..], operand),
        };
        Self { home, weights, cells, rest }
    }

    /// What the cells must be multiplied by to give the residue.
    fn factor(&self) -> Base<F> {
        if self.home == Home::Own { self.weights.first() } else { Field::ONE }
    }

    /// The term, and cells that are spare while it is multiplied.
    fn parts(&mut self) -> (Term<'_, F>, &mut [F]) {
        if self.home == Home::Borrowed {
            (Term { cells: &mut [], guest: Some((&self.rest, self.weights)) }, &mut [])
        } else {
            (Term { cells: self.cells, guest: None }, self.rest.reborrow().into_cells())
        }
    }

    fn restore(self) {
        if self.home == Home::Own {
            add_blocks(self.cells, &self.rest, self.weights.relative().map(|weight| -weight));
        }
    }
}

impl<'a, F: Field> Term<'a, F> {
    fn borrow_from(&mut self, spare: &mut &'a mut [F], size: usize) {
        if self.guest.is_some() {
            self.cells = spare.split_off_mut(..size).expect("the plan counted the spare cells");
        }
    }

    /// Calls `multiply(cells, s')` so that the terms `s'·cells` add up to `s` times the residue.
    fn for_each_term(&mut self, s: F, multiply: &mut dyn FnMut(&mut [F], F)) {
        let Some((guest, weights)) = self.guest else { return multiply(self.cells, s) };
        add_blocks(self.cells, guest, weights.iter());
        multiply(self.cells, s);
        add_blocks(self.cells, guest, weights.iter().map(|weight| -weight));
        multiply(self.cells, -s);
    }
}

/// `residue = Σ_u weights[u]·(block u of src)`
fn gather<F: Field>(residue: &mut [F], src: &[F], weights: Weights<Base<F>>) {
    let (first, others) = src.split_at(src.len().min(residue.len()));
    fold(residue, first, F::ONE);
    scale(&mut residue[..first.len()], F::from_base_prime_field(weights.first()));
    add_blocks(residue, others, weights.iter().skip(1));
}

/// `residue += Σ_u weights[u]·(block u of src)`
#[inline(never)]
fn add_blocks<F: Field>(residue: &mut [F], src: &[F], mut weights: impl Iterator<Item = Base<F>>) {
    const ROWS: usize = 4;
    for rows in src.chunks(ROWS * residue.len()) {
        let coeffs = &mut [F::ZERO; ROWS][..rows.len().div_ceil(residue.len())];
        coeffs.iter_mut().zip(&mut weights).for_each(|(c, w)| *c = F::from_base_prime_field(w));
        if coeffs.iter().all(|&c| c == F::ONE || c == F::NEG_ONE) {
            for (row, &sign) in rows.chunks(residue.len()).zip(&*coeffs) {
                add_scaled(&mut residue[..row.len()], row, sign);
            }
        } else {
            add_combination(residue, rows, residue.len(), coeffs);
        }
    }
}

/// `block u of acc += weights[u]·residue`
fn scatter<F: Field>(acc: &mut [F], residue: &[F], weights: impl Iterator<Item = Base<F>>) {
    for (block, weight) in acc.chunks_mut(residue.len()).zip(weights) {
        add_scaled(block, &residue[..block.len()], F::from_base_prime_field(weight));
    }
}
