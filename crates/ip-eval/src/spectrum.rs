//! Products modulo Xᵏ ∓ 1 by a polynomial that is held as its values.

use ark_ff::Field;
use ip_field::internal::{copy, mul};
use ip_ntt::internal::{Coset, forward, inverse};

/// Multiplies `x` by the polynomial with the given values, modulo Xᵏ − 1.
pub(crate) fn cyclic_part<F: Field>(x: &mut [F], values: &[F]) {
    forward(x, Coset::one());
    mul(x, values);
    inverse(x, Coset::one());
}

/// Writes `x` times the polynomial with the given values, modulo Xᵏ + 1.
pub(crate) fn negacyclic_part<F: Field>(out: &mut [F], x: &[F], values: &[F]) {
    let coset = Coset::negacyclic(x.len());
    copy(out, x);
    forward(out, coset);
    mul(out, values);
    inverse(out, coset);
}
