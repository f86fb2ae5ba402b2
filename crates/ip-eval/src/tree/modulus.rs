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
use ip_field::internal::{add, copy, inverse_power_of_two, mul, mul_add, negate, scale, sub, zero};
use ip_mul::internal::Operand;
use ip_ntt::internal::{self as ntt, Coset, supports};

/// The work space, in multiples of the degree and counting M itself, of the fast reduction.
pub(crate) const REDUCTION_BLOCKS: usize = 4;

pub(crate) enum Modulus<'a, F> {
    /// M without its leading 1.
    Coefficients(&'a mut [F]),
    /// Values on the roots of Xᵏ − 1, and for `negacyclic` of Xᵏ + 1.
    Transforms {
        /// Those of M.
        product: &'a [F],
        /// Those of I/2.
        cyclic: &'a [F],
        negacyclic: &'a [F],
    },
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
        scale(cyclic, F::from_base_prime_field(inverse_power_of_two(1)));

        let (negacyclic, work) = work.split_at_mut(len);
        copy(negacyclic, cyclic);
        negacyclic[0] = -cyclic[0];
        ntt::forward(root, Coset::one());
        ntt::forward(cyclic, Coset::one());
        ntt::forward(negacyclic, Coset::negacyclic(len));
        (Self::Transforms { product: root, cyclic, negacyclic }, work)
    }

    /// Writes `poly` modulo M.
    pub fn reduce(&mut self, out: &mut [F], poly: &[F], work: &mut [F]) {
        let len = out.len();
        match *self {
            _ if poly.len() <= len => load(out, poly),
            Self::Coefficients(ref mut root) => rem_monic(out, poly, Operand::Restored(root), work),
            Self::Transforms { product, cyclic, negacyclic } => {
                let (low, top) = poly.split_at((poly.len() - 1) / len * len);
                let quotient = &mut work[..len];
                load(out, top);
                for block in low.rchunks_exact(len) {
                    negacyclic_part(quotient, out, negacyclic);
                    ntt::forward(quotient, Coset::one());
                    ntt::forward(out, Coset::one());
                    negate(quotient);
                    mul_add(quotient, out, cyclic);
                    mul(quotient, product);
                    sub(out, quotient);
                    ntt::inverse(out, Coset::one());
                    add(out, block);
                }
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
            Self::Transforms { cyclic, negacyclic, .. } => {
                let part = &mut work[..x.len()];
                negacyclic_part(part, x, negacyclic);
                ntt::forward(x, Coset::one());
                mul(x, cyclic);
                ntt::inverse(x, Coset::one());
                sub(x, part);
            }
        }
    }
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
