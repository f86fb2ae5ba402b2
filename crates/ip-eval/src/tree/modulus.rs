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
    add, copy, inverse_power_of_two, mul_add, negate, scale, sub, sum_difference,
};
use ip_mul::internal::{Operand, reverse, write_window};
use ip_ntt::internal::{self as ntt, Coset, supports};
use ip_toeplitz::internal::End;

use crate::spectrum::{cyclic_part, negacyclic_part};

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
        if !Self::has_tables(root.len(), root.len() + work.len()) {
            return (Self::Coefficients(root), work);
        }
        let (tables, work) = Tables::new(root, work);
        (Self::Transforms(tables), work)
    }

    /// Whether a degree has the fast reduction in this much work space, counting M itself.
    pub fn has_tables(len: usize, work_len: usize) -> bool {
        work_len >= REDUCTION_BLOCKS * len && len.is_power_of_two() && supports::<F>(2 * len)
    }

    /// Writes `poly` modulo M.
    pub fn reduce(&mut self, out: &mut [F], poly: &[F], work: &mut [F]) {
        let len = out.len();
        match *self {
            _ if poly.len() <= len => End::Low.load(out, poly, 0),
            Self::Coefficients(ref mut root) => rem_monic(out, poly, Operand::Restored(root), work),
            Self::Transforms(ref tables) => tables.reduce(out, poly, &mut work[..len]),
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
                reverse(x);
                divide_in_place(x, root, work);
                reverse(x);
            }
            Self::Transforms(tables) => tables.divide(x, &mut work[..x.len()]),
        }
    }
}

impl<'a, F: Field> Tables<'a, F> {
    /// Builds the tables in `root` and the start of `work`. Returns the rest of that too.
    pub fn new(root: &'a mut [F], work: &'a mut [F]) -> (Self, &'a mut [F]) {
        let len = root.len();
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
        (Self { product: root, cyclic, negacyclic }, work)
    }

    /// Writes `poly`, which is not empty, modulo M.
    pub fn reduce(&self, out: &mut [F], poly: &[F], spare: &mut [F]) {
        let (low, top) = poly.split_at((poly.len() - 1) / out.len() * out.len());
        End::Low.load(out, top, 0);
        for block in low.rchunks_exact(out.len()) {
            self.shift(out, spare);
            add(out, block);
        }
    }

    /// Replaces f by the quotient of f·Xᵏ by M.
    pub fn divide(&self, x: &mut [F], spare: &mut [F]) {
        negacyclic_part(spare, x, self.negacyclic);
        cyclic_part(x, self.cyclic);
        sub(x, spare);
    }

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

/// Replaces a product M by the first k terms of its reversal, 1 + …
pub(crate) fn reverse_monic<F: Field>(root: &mut [F]) {
    root[0] = F::ONE;
    reverse(&mut root[1..]);
}
