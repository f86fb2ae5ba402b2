//! Kernels that sum or multiply many terms in registers. `slices` documents what each computes.

use super::{Arith, MULTIPLIER_BYTES, for_each_vector};
use crate::tile::{Room, initialise};

/// How many tight terms can be added to a reduced vector before it must be reduced again.
const TERMS: usize = 7;

/// The most rows that one sweep over an accumulator adds.
const ROWS_A_SWEEP: usize = 4;

/// The widest output of [`fold_narrow`], in vectors.
pub const NARROW_VECTORS: usize = 4;

/// The part of `cells` that lies in `start..start + len`.
#[inline(always)]
fn clip<C>(cells: &[C], start: usize, len: usize) -> &[C] {
    let rest = cells.get(start..).unwrap_or_default();
    &rest[..len.min(rest.len())]
}

/// Writes one vector, whose lanes add up to the dot product.
#[inline(always)]
pub fn dot<A: Arith>(a: A, partial_sums: &mut [A::Cell], x: &[A::Cell], y: &[A::Cell]) {
    let mut sum = a.zero();
    for (x, y) in x.chunks(TERMS * A::LANES).zip(y.chunks(TERMS * A::LANES)) {
        for_each_vector!(A, x.len(), |at| {
            sum = a.add(&sum, &a.mul(&a.load(&x[at()]), &a.load(&y[at()])));
        });
        sum = a.reduce(&sum);
    }
    a.store(partial_sums, &sum);
}

#[inline(always)]
pub fn add_combination<A: Arith>(
    a: A,
    acc: &mut [A::Cell],
    src: &[A::Cell],
    stride: usize,
    coeffs: &[A::Cell],
) {
    if acc.len() <= 2 * A::LANES && A::LANES > 1 {
        return add_narrow_combination(a, acc, src, stride, coeffs);
    }
    let mut room = Room::<A::Multiplier, MULTIPLIER_BYTES>::new();
    let room = room.cells();
    let rows = room.len().min(ROWS_A_SWEEP);
    for (sweep, coeffs) in coeffs.chunks(rows).enumerate() {
        let src = clip(src, (sweep * rows).saturating_mul(stride), usize::MAX);
        let multipliers = &*initialise(
            &mut room[..coeffs.len()],
            #[inline(always)]
            |row| a.multiplier(&coeffs[row]),
        );
        let shortest_row = src.len().saturating_sub((coeffs.len() - 1).saturating_mul(stride));
        let whole = acc.len().min(shortest_row) / A::LANES * A::LANES;
        let reached = acc.len().min(src.len());
        let (body, edge) = acc[..reached].split_at_mut(whole);
        for (i, cells) in body.chunks_exact_mut(A::LANES).enumerate() {
            let (mut sum, mut start) = (a.load(cells), i * A::LANES);
            for multiplier in multipliers {
                // SAFETY: `whole` is no longer than the last row, which is the shortest. Checking
                // would cost a third of the time.
                let term = a.load(unsafe { src.get_unchecked(start..start + A::LANES) });
                sum = a.add(&sum, &a.mul_by(&term, multiplier));
                start = start.wrapping_add(stride);
            }
            a.store(cells, &sum);
        }
        for (i, cells) in edge.chunks_mut(A::LANES).enumerate() {
            let mut sum = a.load(cells);
            for (row, multiplier) in multipliers.iter().enumerate() {
                let term = a.load(clip(src, row * stride + whole + i * A::LANES, A::LANES));
                sum = a.add(&sum, &a.mul_by(&term, multiplier));
            }
            a.store(cells, &sum);
        }
    }
}

/// Too few vectors to repay preparing the coefficients.
#[inline(always)]
fn add_narrow_combination<A: Arith>(
    a: A,
    acc: &mut [A::Cell],
    src: &[A::Cell],
    stride: usize,
    coeffs: &[A::Cell],
) {
    for (i, cells) in acc.chunks_mut(A::LANES).enumerate() {
        let (mut sum, mut start) = (a.load(cells), i * A::LANES);
        for (row, coeff) in coeffs.iter().enumerate() {
            if row > 0 && row.is_multiple_of(TERMS) {
                sum = a.reduce(&{ sum });
            }
            sum = a.add(&sum, &a.mul(&a.load(clip(src, start, A::LANES)), &a.splat(coeff)));
            start = start.saturating_add(stride);
        }
        a.store(cells, &sum);
    }
}

/// `out = src mod X^out.len() - w`, for an `out` that fits in registers.
#[inline(always)]
pub fn fold_narrow<A: Arith>(a: A, out: &mut [A::Cell], src: &[A::Cell], w: &A::Cell) {
    let w = a.multiplier(w);
    let mut sums = [a.zero(); NARROW_VECTORS];
    for row in src.chunks(out.len()).rev() {
        for (i, sum) in sums.iter_mut().enumerate() {
            if i * A::LANES < out.len() {
                *sum = a.add(&a.mul_by(sum, &w), &a.load(clip(row, i * A::LANES, A::LANES)));
            }
        }
    }
    for (cells, sum) in out.chunks_mut(A::LANES).zip(&sums) {
        a.store(cells, sum);
    }
}

/// Two vectors of points go together, since each step waits for the one before.
#[inline(always)]
pub fn horner<A: Arith>(a: A, values: &mut [A::Cell], poly: &[A::Cell], points: &[A::Cell]) {
    let (top, lower) = match poly.split_last() {
        Some((top, lower)) => (a.splat(top), lower),
        None => (a.zero(), poly),
    };
    for (values, points) in values.chunks_mut(2 * A::LANES).zip(points.chunks(2 * A::LANES)) {
        let (first, second) = values.split_at_mut(values.len().min(A::LANES));
        let x = a.prepare(&a.factor(&a.load(&points[..first.len()])));
        let y = a.prepare(&a.factor(&a.load(&points[first.len()..])));
        let (mut at_x, mut at_y) = (top, top);
        for coeff in lower.iter().rev() {
            let coeff = a.splat(coeff);
            at_x = a.add(&a.mul_by(&at_x, &x), &coeff);
            if !second.is_empty() {
                at_y = a.add(&a.mul_by(&at_y, &y), &coeff);
            }
        }
        a.store(first, &at_x);
        a.store(second, &at_y);
    }
}

#[inline(always)]
pub fn mul_differences<A: Arith>(a: A, acc: &mut [A::Cell], points: &[A::Cell], roots: &[A::Cell]) {
    for (acc, points) in acc.chunks_mut(2 * A::LANES).zip(points.chunks(2 * A::LANES)) {
        let (first, second) = acc.split_at_mut(acc.len().min(A::LANES));
        let (x, y) = (a.load(&points[..first.len()]), a.load(&points[first.len()..]));
        let (mut at_x, mut at_y) = (a.load(first), a.load(second));
        for root in roots {
            let root = a.splat(root);
            at_x = a.reduce(&a.mul(&at_x, &a.reduce(&a.sub(&x, &root))));
            if !second.is_empty() {
                at_y = a.reduce(&a.mul(&at_y, &a.reduce(&a.sub(&y, &root))));
            }
        }
        a.store(first, &at_x);
        a.store(second, &at_y);
    }
}
