//! Sizes at which one algorithm takes over from another.

use ip_field::internal::crossover;

/// Up to this many subdiagonals, a triangular matrix is applied term by term.
#[inline]
pub(crate) fn schoolbook() -> usize {
    crossover(48)
}

/// Up to this many, it goes by scalar dot products and not by a slice kernel for each column.
#[inline]
pub(crate) fn scalar<F>() -> usize {
    crossover(if size_of::<F>() <= size_of::<u64>() { 20 } else { 32 })
}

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
