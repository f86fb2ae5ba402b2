//! Accumulating products modulo `X^n ∓ θ^n`, for a power of two `n`, in the operands' own cells.
//!
//! With roots of unity they go by `transforms`. Without, by `multimodular` if there is room, and
//! otherwise `nussbaumer` cuts them down until there is.

mod multimodular;
mod nussbaumer;
mod transforms;

use crate::crossovers::{self, cost};
use crate::reorder::{rotate_left, rotate_right};
use crate::window::Operand;
use crate::window::schoolbook::coefficient;
use ark_ff::Field;
use ip_field::internal::{
    Direction, add_combination, inverse_power_of_two, lanes, negate, scale, scale_by_powers,
    sum_difference, with_tile,
};
use ip_ntt::internal::{Coset, supports};
pub use transforms::block_len;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrap {
    /// `X^n = θ^n`
    Cyclic,
    /// `X^n = -θ^n`
    Negacyclic,
}

#[derive(Clone, Copy)]
pub struct Ring<F: Field> {
    pub size: usize,
    pub coset: Coset<F>,
    pub wrap: Wrap,
}

/// The scratch past which [`Ring::add_product`] gets no faster.
pub fn scratch<F: Field>(size: usize) -> usize {
    if supports::<F>(2 * size) { 2 * size } else { multimodular::scratch::<F>(size).unwrap_or(0) }
}

/// The cells that are worth taking from the stack for a ring without roots.
pub fn stack_cells<F: Field>(size: usize) -> usize {
    let most = crossovers::stack_room::<F>();
    let wanted = multimodular::scratch::<F>(size).filter(|_| multimodular::fits::<F>(size, most));
    wanted.unwrap_or(0).min(most)
}

/// The time of [`Ring::add_product`], against three transforms.
pub fn slowdown<F: Field>(size: usize, has_roots: bool, free: usize) -> f32 {
    if !has_roots {
        let fits = multimodular::fits::<F>(size, free);
        return if fits { cost::multimodular::<F>() } else { cost::nussbaumer::<F>() };
    }
    let undone_layers = (size / block_len::<F>(size, free)).ilog2();
    1.0 + (undone_layers + 2) as f32 / (size.ilog2() + 2) as f32
}

impl<F: Field> Ring<F> {
    fn plain(size: usize, wrap: Wrap) -> Self {
        Self { size, coset: Coset::one(), wrap }
    }

    /// What `X^size` equals, or its inverse.
    pub fn modulus(&self, direction: Direction) -> F::BasePrimeField {
        let power = self.coset.power(self.size).shift(direction);
        if self.wrap == Wrap::Cyclic { power } else { -power }
    }

    /// Whether the modulus has all its roots in the prime field.
    pub fn has_roots(&self) -> bool {
        supports::<F>(if self.wrap == Wrap::Cyclic { self.size } else { 2 * self.size })
    }

    /// Those roots.
    pub fn roots(&self) -> Coset<F> {
        match self.wrap {
            Wrap::Cyclic => self.coset,
            Wrap::Negacyclic => self.coset.times(Coset::negacyclic(self.size)),
        }
    }

    /// Multiplies `x` by `X^by`, or divides it.
    #[inline(never)]
    pub fn rotate(&self, x: &mut [F], by: usize, direction: Direction) {
        if direction == Direction::Forward {
            rotate_right(x, by);
        }
        scale(&mut x[..by], F::from_base_prime_field(self.modulus(direction)));
        if direction == Direction::Inverse {
            rotate_left(x, by);
        }
    }

    /// `acc += s·a·b`. All three have the ring's size, and `a` and `b` are restored.
    pub fn add_product(&self, acc: &mut [F], a: &mut [F], b: &mut [F], s: &F, free: &mut [F]) {
        if self.has_roots() {
            self.add_on_roots(acc, Operand::Restored(a), Operand::Restored(b), s, free);
        } else if self.coset != Coset::one() {
            self.twist([acc, a, b], Direction::Forward);
            Self::plain(self.size, self.wrap).add_product(acc, a, b, s, free);
            self.twist([acc, a, b], Direction::Inverse);
        } else if self.size <= crossovers::ring_schoolbook::<F>() {
            self.add_by_schoolbook(acc, a, b, s);
        } else if multimodular::fits::<F>(self.size, free.len())
            && multimodular::add_product(acc, a, b, self.wrap, s, free).is_some()
        {
        } else if self.wrap == Wrap::Cyclic {
            self.add_by_halves(acc, a, b, s, free);
        } else {
            nussbaumer::add_product(acc, a, b, s, free);
        }
    }

    /// The same where the ring [has its roots](Self::has_roots). Then an operand may also be
    /// read-only, and of any length.
    pub fn add_on_roots(&self, acc: &mut [F], a: Operand<F>, b: Operand<F>, s: &F, free: &mut [F]) {
        transforms::add_product(acc, a, b, self.roots(), s, free);
    }

    /// Adds to `sum` the values of `s·a·b` at the ring's roots. `a` and `b` are restored.
    pub fn add_values(&self, sum: &mut [F], a: &mut [F], b: &mut [F], s: &F) {
        transforms::add_values(sum, a, b, self.roots(), s);
    }

    /// Substitutes `θX` for `X`, which turns the modulus into `X^n ∓ 1`; or back.
    #[inline(never)]
    fn twist(&self, sides: [&mut [F]; 3], direction: Direction) {
        for side in sides {
            scale_by_powers(side, F::ONE, F::from_base_prime_field(self.coset.shift(direction)));
        }
    }

    /// `X^2h - 1 = (X^h - 1)(X^h + 1)`, down to the first cyclic ring that has a method of its own.
    fn add_by_halves(&self, acc: &mut [F], a: &mut [F], b: &mut [F], s: &F, free: &mut [F]) {
        let half = self.size / 2;
        let [(acc0, acc1), (a0, a1), (b0, b1)] = [acc, a, b].map(|side| side.split_at_mut(half));
        for (low, high) in [(&mut *acc0, &mut *acc1), (a0, a1), (b0, b1)] {
            sum_difference(low, high);
        }
        Self::plain(half, Wrap::Cyclic).add_product(acc0, a0, b0, s, free);
        Self::plain(half, Wrap::Negacyclic).add_product(acc1, a1, b1, s, free);
        for (low, high) in [(acc0, acc1), (a0, a1), (b0, b1)] {
            sum_difference(low, high);
            halve(low, 1);
            halve(high, 1);
        }
    }

    #[inline(never)]
    fn add_by_schoolbook(&self, acc: &mut [F], a: &[F], b: &[F], s: &F) {
        let n = self.size;
        if lanes::<F>() == 1 {
            for (k, cell) in acc.iter_mut().enumerate() {
                let (low, high) = (coefficient(a, b, k), coefficient(a, b, k + n));
                *cell += *s * if self.wrap == Wrap::Cyclic { low + high } else { low - high };
            }
            return;
        }
        with_tile(3 * n, |tile| {
            let (weights, repeated) = tile.split_at_mut(n);
            weights.copy_from_slice(a);
            weights.reverse();
            scale(weights, *s);
            repeated.chunks_exact_mut(n).for_each(|period| period.copy_from_slice(b));
            if self.wrap == Wrap::Negacyclic {
                negate(&mut repeated[..n]);
            }
            add_combination(acc, &repeated[1..], 1, weights);
        });
    }
}

/// `x /= 2^times`
#[inline(never)]
fn halve<F: Field>(x: &mut [F], times: u32) {
    scale(x, F::from_base_prime_field(inverse_power_of_two(times)));
}
