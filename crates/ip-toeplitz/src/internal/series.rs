//! The series that multiplies or divides.

use ark_ff::Field;
use ip_field::internal::reciprocal;
use ip_mul::internal::Operand;

use super::End;

/// The series `head + X·rest`, or the triangular Toeplitz matrix with `head` on its diagonal.
///
/// The head is kept apart so that the leading 1 of a monic polynomial needs no cell.
pub struct Series<'a, F> {
    /// Where term 0 lies, in `rest` and in every slice that meets this series.
    pub end: End,
    /// Term 0.
    pub head: F,
    /// Terms 1 and up.
    pub rest: Operand<'a, F>,
}

impl<'a, F: Field> Series<'a, F> {
    /// The series whose terms are `terms`, which must not be empty, counted from `end`.
    #[inline]
    pub fn new(end: End, terms: Operand<'a, F>) -> Self {
        let (head, rest) = (end.terms(&terms, 0..1)[0], end.locate(1..terms.len(), terms.len()));
        Self { end, head, rest: terms.slice(rest) }
    }

    /// The number of terms after the head.
    pub fn degree(&self) -> usize {
        self.rest.len()
    }

    /// Adds `scalar` times what the terms `earlier` contribute to the terms that follow them in
    /// a product by this series.
    pub fn carry(&mut self, later: &mut [F], earlier: &mut [F], scalar: F, scratch: &mut [F]) {
        let start = earlier.len() - 1;
        let (earlier, rest) = (Operand::Restored(earlier), self.rest.reborrow());
        self.end.add_product(later, earlier, rest, start, scalar, scratch);
    }
}

/// A series with an invertible head, and what is already known of its inverse.
pub struct Divisor<'a, F> {
    /// The series itself.
    pub series: Series<'a, F>,
    /// `1 / series.head`.
    pub head_inverse: F,
    /// The first terms of `1 / series`; may be empty.
    pub inverse: &'a [F],
}

impl<'a, F: Field> Divisor<'a, F> {
    /// `None` if the head is zero.
    #[inline]
    pub fn new(series: Series<'a, F>) -> Option<Self> {
        let head_inverse = if series.head.is_one() { F::ONE } else { reciprocal(series.head)? };
        Some(Self { series, head_inverse, inverse: &[] })
    }
}
