//! Moves of coefficients that threads share.

use ark_ff::Field;
use ip_field::internal::{copy, join, worth_sharing, zero};

/// Copies `poly` into an `out` that is at least as long.
pub(crate) fn load<F: Field>(out: &mut [F], poly: &[F]) {
    let (low, high) = out.split_at_mut(poly.len());
    copy(low, poly);
    zero(high);
}

pub(crate) fn reverse<F: Field>(x: &mut [F]) {
    if !worth_sharing(size_of_val(x)) {
        return x.reverse();
    }
    let (low, rest) = x.split_at_mut(x.len() / 2);
    let middle = rest.len() - low.len();
    swap_mirrored(low, &mut rest[middle..]);
}

fn swap_mirrored<F: Field>(low: &mut [F], high: &mut [F]) {
    let (len, bytes) = (low.len(), size_of_val(low));
    if len < 2 || !worth_sharing(bytes) {
        return low.iter_mut().zip(high.iter_mut().rev()).for_each(|(a, b)| core::mem::swap(a, b));
    }
    let (low_outer, low_inner) = low.split_at_mut(len / 2);
    let (high_inner, high_outer) = high.split_at_mut(len - len / 2);
    join(bytes, || swap_mirrored(low_outer, high_outer), || swap_mirrored(low_inner, high_inner));
}
