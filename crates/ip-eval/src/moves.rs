//! Moves of coefficients that threads share.

use ark_ff::Field;
use ip_field::internal::{copy, zero};

pub(crate) use ip_mul::internal::reverse;

/// Copies `poly` into an `out` that is at least as long.
pub(crate) fn load<F: Field>(out: &mut [F], poly: &[F]) {
    let (low, high) = out.split_at_mut(poly.len());
    copy(low, poly);
    zero(high);
}
