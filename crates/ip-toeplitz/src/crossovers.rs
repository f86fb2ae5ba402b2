//! Sizes at which one algorithm takes over from another.

use ark_ff::Field;
use ip_field::internal::{crossover, lanes};

/// Up to this many subdiagonals, a triangular matrix is applied term by term.
#[inline]
pub(crate) fn schoolbook<F: Field>() -> usize {
    crossover(match size_of::<F>() {
        4 if lanes::<F>() > 1 => 160,
        8 if lanes::<F>() > 1 => 64,
        _ => 48,
    })
}

/// Up to this many, it goes by scalar dot products alone.
#[inline]
pub(crate) fn scalar<F>() -> usize {
    crossover(if size_of::<F>() <= size_of::<u64>() { 10 } else { 20 })
}

/// Above that, this many terms are found by scalar code between two calls of a slice kernel.
pub(crate) const STRIP: usize = 8;

/// The shortest block worth solving by a product with the inverse.
pub(crate) fn least_block() -> usize {
    crossover(16)
}

/// The shortest block worth keeping in the transform domain.
pub(crate) fn least_spectral_block() -> usize {
    crossover(64)
}

/// Up to this many rows or columns, a product on group elements is summed term by term.
pub(crate) fn group_terms() -> usize {
    crossover(8)
}
