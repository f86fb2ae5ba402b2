//! Division by the product M at the root of a tree.
//!
//! With little scratch, most of the time goes to reducing long polynomials by short products. If
//! the degree k is a power of two, a block of k coefficients takes five transforms of size k. Let
//! I = X·⌊X²ᵏ⁻¹/M⌋. The quotient q of r·Xᵏ by M is the high half of r·I, and the remainder has
//! degree below k, so it is enough to know it modulo Xᵏ − 1:
//!
//! ```text
//! 2q = (r·I mod Xᵏ − 1) − (r·I mod Xᵏ + 1)        r·Xᵏ mod M = r − q·M mod Xᵏ − 1
//! ```

use ark_ff::Field;
use ip_div::internal::{divide_in_place, inverse, rem_monic};
use ip_field::internal::{
    add, copy, inverse_power_of_two, mul, mul_add, negate, scale, sub, sum_difference, zero,
};
use ip_mul::internal::{Operand, write_window};
use ip_ntt::internal::{self as ntt, Coset, supports};

/// The work space, in multiples of the degree and counting M itself, of the fast reduction.
pub(crate) const REDUCTION_BLOCKS: usize = 4;

pub(crate) enum Modulus<'a, F> {
    /// M without its leading 1.
    Coefficients(&'a mut [F]),
    Transforms(Tables<'a, F>),
}

pub(crate) struct Tables<'a, F> {
    /// The values of −M on the roots of Xᵏ − 1.
    product: &'a [F],
    /// The values of I/2 there.
    cyclic: &'a [F],
    /// The values of I/2 on the roots of Xᵏ + 1.
    negacyclic: &'a [F],
}

impl<'a, F: Field> Modulus<'a, F> {
    /// Readies M for reductions, in `root` and the start of `work`. Returns the rest of that too.
    pub fn for_reductions(root: &'a mut [F], work: &'a mut [F]) -> (Self, &'a mut [F]) {
        let len = root.len();
        let has_room = work.len() >= (REDUCTION_BLOCKS - 1) * len;
        if !(has_room && len.is_power_of_two() && supports::<F>(2 * len)) {
            return (Self::Coefficients(root), work);
        }
        let (cyclic, work) = work.split_at_mut(len);
        let constant = root[0];
        reverse_monic(root);
        inverse(cyclic, root, work);
        // Modulo Xᵏ − 1, a leading 1 is a constant 1, and reversing with it is its own inverse.
        reverse_monic(root);
        root[0] += constant;
        reverse_monic(cyclic);
        scale(cyclic, half());

        let (negacyclic, work) = work.split_at_mut(len);
        copy(negacyclic, cyclic);
        negacyclic[0] = -cyclic[0];
        negate(root);
        ntt::forward(root, Coset::one());
        ntt::forward(cyclic, Coset::one());
        ntt::forward(negacyclic, Coset::negacyclic(len));
        (Self::Transforms(Tables { product: root, cyclic, negacyclic }), work)
    }

    /// Writes `poly` modulo M.
    pub fn reduce(&mut self, out: &mut [F], poly: &[F], work: &mut [F]) {
        let len = out.len();
        match *self {
            _ if poly.len() <= len => load(out, poly),
            Self::Coefficients(ref mut root) => rem_monic(out, poly, Operand::Restored(root), work),
            Self::Transforms(ref tables) => {
                let (low, top) = poly.split_at((poly.len() - 1) / len * len);
                let quotient = &mut work[..len];
                load(out, top);
                for block in low.rchunks_exact(len) {
                    tables.shift(out, quotient);
                    add(out, block);
                }
            }
        }
    }

    /// Multiplies the residue r by the monic factor whose `degree` low coefficients start `work`.
    /// That has room for the longer of the two three times.
    pub fn multiply(&mut self, r: &mut [F], degree: usize, work: &mut [F]) {
        let len = r.len();
        match self {
            Self::Transforms(tables) if degree == len => {
                let (factor, work) = work.split_at_mut(len);
                let (other, spare) = work[..2 * len].split_at_mut(len);
                copy(spare, factor);
                spare[0] -= F::ONE;
                ntt::forward(spare, Coset::negacyclic(len));
                negacyclic_part(other, r, spare);
                factor[0] += F::ONE;
                ntt::forward(factor, Coset::one());
                cyclic_part(r, factor);
                // The sum of the two residues is twice the low half, their difference the high.
                sum_difference(r, other);
                tables.shift(other, spare);
                add(r, other);
                scale(r, half());
            }
            _ => {
                let (work, product) = work.split_at_mut(work.len() - len - degree);
                let (factor, spare) = work.split_at_mut(degree);
                write_window(product, r, factor, 0, spare);
                add(&mut product[degree..], r);
                self.reduce(r, product, work);
            }
        }
    }

    /// Divides r·Xᵏ by M: writes the quotient, and replaces r by the remainder.
    pub fn shift(&self, r: &mut [F], quotient: &mut [F], work: &mut [F]) {
        match self {
            Self::Coefficients(root) => {
                let (series, work) = work.split_at_mut(r.len());
                copy(series, root);
                copy(quotient, r);
                Modulus::Coefficients(series).divide(quotient, work);
                write_window(r, quotient, root, 0, work);
                negate(r);
            }
            Self::Transforms(tables) => {
                tables.shift(r, quotient);
                ntt::inverse(quotient, Coset::one());
            }
        }
    }

    /// Replaces f by the quotient of f·Xᵏ by M.
    pub fn divide(self, x: &mut [F], work: &mut [F]) {
        match self {
            Self::Coefficients(root) => {
                reverse_monic(root);
                x.reverse();
                divide_in_place(x, root, work);
                x.reverse();
            }
            Self::Transforms(Tables { cyclic, negacyclic, .. }) => {
                let part = &mut work[..x.len()];
                negacyclic_part(part, x, negacyclic);
                cyclic_part(x, cyclic);
                sub(x, part);
            }
        }
    }
}

impl<F: Field> Tables<'_, F> {
    /// Replaces r by the remainder of r·Xᵏ, and writes the values of the quotient.
    fn shift(&self, r: &mut [F], quotient: &mut [F]) {
        negacyclic_part(quotient, r, self.negacyclic);
        ntt::forward(quotient, Coset::one());
        ntt::forward(r, Coset::one());
        negate(quotient);
        mul_add(quotient, r, self.cyclic);
        mul_add(r, quotient, self.product);
        ntt::inverse(r, Coset::one());
    }
}

fn half<F: Field>() -> F {
    F::from_base_prime_field(inverse_power_of_two(1))
}

/// Multiplies `x` by the polynomial with the given values, modulo Xᵏ − 1.
fn cyclic_part<F: Field>(x: &mut [F], values: &[F]) {
    ntt::forward(x, Coset::one());
    mul(x, values);
    ntt::inverse(x, Coset::one());
}

/// Writes `x` times the polynomial with the given values, modulo Xᵏ + 1.
fn negacyclic_part<F: Field>(out: &mut [F], x: &[F], values: &[F]) {
    let coset = Coset::negacyclic(x.len());
    copy(out, x);
    ntt::forward(out, coset);
    mul(out, values);
    ntt::inverse(out, coset);
}

/// Copies `poly` into an `out` that is at least as long.
pub(crate) fn load<F: Field>(out: &mut [F], poly: &[F]) {
    let (low, high) = out.split_at_mut(poly.len());
    copy(low, poly);
    zero(high);
}

/// Replaces a product M by the first k terms of its reversal, 1 + …
pub(crate) fn reverse_monic<F: Field>(root: &mut [F]) {
    root[0] = F::ONE;
    root[1..].reverse();
}
