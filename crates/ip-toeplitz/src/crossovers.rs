//! Sizes at which one algorithm takes over from another.

use ip_field::internal::crossover;

/// Up to this many subdiagonals, a triangular matrix is applied one column at a time.
pub(crate) fn columns() -> usize {
    crossover(48)
}

/// Up to this length, a scalar loop beats the start-up of a slice kernel.
pub(crate) fn scalar_column() -> usize {
    crossover(7)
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
