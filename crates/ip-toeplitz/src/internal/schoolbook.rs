//! Triangular products and solves with few subdiagonals, term by term.

use ark_ff::Field;
use ip_field::internal::add_scaled;

use super::{Divisor, Series};
use crate::crossovers;

/// Whether `len` terms meet a series of this degree in so few places that the schoolbook wins.
#[inline]
pub fn is_short(len: usize, degree: usize) -> bool {
    len.min(degree) <= crossovers::schoolbook()
}

/// Whether they meet in so few that scalar code beats starting a slice kernel for each term.
#[inline]
pub fn is_scalar<F>(len: usize, degree: usize) -> bool {
    len.min(degree) <= crossovers::scalar::<F>()
}

/// `Σ a[j]·b[len − 1 − j]`, for slices of one length.
#[inline]
pub fn antidiagonal<F: Field>(a: &[F], b: &[F]) -> F {
    // Multi-limb fields reduce a sum of three products only once.
    let grouped = if size_of::<F>() > size_of::<u64>() { a.len() / 3 * 3 } else { 0 };
    let ((a_groups, a_left), (b_left, b_groups)) =
        (a.split_at(grouped), b.split_at(b.len() - grouped));
    let mut sum = F::ZERO;
    for (a, b) in a_groups.chunks_exact(3).zip(b_groups.rchunks_exact(3)) {
        sum += F::sum_of_products(&[a[0], a[1], a[2]], &[b[2], b[1], b[0]]);
    }
    a_left.iter().zip(b_left.iter().rev()).fold(sum, |sum, (a, b)| sum + *a * b)
}

/// `x ← g·x mod X^x.len()`.
#[inline(never)]
pub(super) fn multiply<F: Field>(x: &mut [F], g: &Series<'_, F>) {
    let by_rows = is_scalar::<F>(x.len(), g.degree());
    for i in (0..x.len()).rev() {
        let cell = g.end.locate(i..i + 1, x.len()).start;
        let term = x[cell];
        x[cell] *= g.head;
        if by_rows {
            x[cell] += row(x, i, g);
        } else {
            add_column(x, i, g, term);
        }
    }
}

/// `x ← x/g mod X^x.len()`.
#[inline(never)]
pub fn solve<F: Field>(x: &mut [F], g: &Divisor<'_, F>) {
    let Divisor { series: g, head_inverse, .. } = g;
    let (by_rows, monic) = (is_scalar::<F>(x.len(), g.degree()), head_inverse.is_one());
    for i in 0..x.len() {
        let cell = g.end.locate(i..i + 1, x.len()).start;
        let residual = if by_rows { x[cell] - row(x, i, g) } else { x[cell] };
        x[cell] = if monic { residual } else { residual * head_inverse };
        if !by_rows {
            add_column(x, i, g, -x[cell]);
        }
    }
}

/// What the terms of `x` before term `i` contribute to term `i` of `g·x`.
#[inline]
fn row<F: Field>(x: &[F], i: usize, g: &Series<'_, F>) -> F {
    let reach = i.min(g.degree());
    antidiagonal(g.end.terms(x, i - reach..i), g.end.terms(&g.rest, 0..reach))
}

/// Adds what `term`, as term `i`, contributes to the later terms of a product by `g`.
#[inline]
fn add_column<F: Field>(x: &mut [F], i: usize, g: &Series<'_, F>, term: F) {
    let later = g.end.terms_mut(x, i + 1..i + 1 + g.degree());
    add_scaled(later, g.end.terms(&g.rest, 0..later.len()), term);
}
