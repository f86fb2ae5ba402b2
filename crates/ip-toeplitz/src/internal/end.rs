//! Reading slices from either end, so that one algorithm serves series and Euclidean division.

use core::ops::Range;

use ark_ff::Field;
use ip_field::internal::{copy, zero};
use ip_mul::internal::{Operand, add_window, product_len, write_window};

/// The end of a slice that holds term 0 of a series.
///
/// Since `rev(a)·rev(b) = rev(a·b)`, counting from the high end only moves the windows of
/// products: no slice is ever reversed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// Power series and lower triangular matrices.
    Low,
    /// Euclidean quotients and upper triangular matrices.
    High,
}

impl End {
    /// The cells that hold `terms` in a slice of `len` cells. Terms past the end are left out.
    #[inline]
    pub fn locate(self, terms: Range<usize>, len: usize) -> Range<usize> {
        let (start, stop) = (terms.start.min(len), terms.end.min(len));
        match self {
            End::Low => start..stop,
            End::High => len - stop..len - start,
        }
    }

    /// The cell that holds `term` in a slice of `len` cells.
    #[inline]
    pub fn cell(self, term: usize, len: usize) -> usize {
        match self {
            End::Low => term,
            End::High => len - 1 - term,
        }
    }

    /// Those of `terms` that `x` holds.
    #[inline]
    pub fn terms<F>(self, x: &[F], terms: Range<usize>) -> &[F] {
        &x[self.locate(terms, x.len())]
    }

    /// Those of `terms` that `x` holds.
    #[inline]
    pub fn terms_mut<F>(self, x: &mut [F], terms: Range<usize>) -> &mut [F] {
        let range = self.locate(terms, x.len());
        &mut x[range]
    }

    /// The first `count` terms of `x`, and the others.
    #[inline]
    pub fn split<F>(self, x: &mut [F], count: usize) -> (&mut [F], &mut [F]) {
        match self {
            End::Low => x.split_at_mut(count),
            End::High => {
                let (others, first) = x.split_at_mut(x.len() - count);
                (first, others)
            }
        }
    }

    /// Fills `out` with the terms of `source` from `start` on, then with zeros.
    #[inline]
    pub fn load<F: Field>(self, out: &mut [F], source: &[F], start: usize) {
        let source = self.terms(source, start..start + out.len());
        let (present, absent) = self.split(out, source.len());
        copy(present, source);
        zero(absent);
    }

    /// Adds `scalar` times the terms of `a·b` from `start` on to `acc`.
    pub fn add_product<F: Field>(
        self,
        acc: &mut [F],
        a: Operand<'_, F>,
        b: Operand<'_, F>,
        start: usize,
        scalar: F,
        scratch: &mut [F],
    ) {
        let len = product_len(a.len(), b.len());
        let window = self.locate(start..start + acc.len(), len);
        let acc = self.terms_mut(acc, 0..window.len());
        add_window(acc, a, b, window.start, scalar, scratch);
    }

    /// Fills `out` with the first terms of `a·b`.
    pub fn write_product<F: Field>(self, out: &mut [F], a: &[F], b: &[F], scratch: &mut [F]) {
        let (a, b) = (self.terms(a, 0..out.len()), self.terms(b, 0..out.len()));
        let window = self.locate(0..out.len(), product_len(a.len(), b.len()));
        let (present, absent) = self.split(out, window.len());
        write_window(present, a, b, window.start, scratch);
        zero(absent);
    }
}
