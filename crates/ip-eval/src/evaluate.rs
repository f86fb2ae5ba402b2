//! Evaluation at many points.
//!
//! After Algorithm 4 of Giorgi, Grenet and Roche, *Fast in-place algorithms for polynomial
//! operations: division, evaluation, interpolation*: the values not yet written are the work space
//! for a fixed share of them. The scratch takes that role whenever it allows a larger block, up to
//! all the points at once, so one loop covers every scratch length.
//!
//! ```text
//! values:  | done | block | free                |
//! ```

use ark_ff::Field;
use ip_field::internal::{horner, lanes, with_tile};
use ip_field::{Error, Needed};

use crate::crossovers::{self, WHOLE_TREE_ROOM};
use crate::points::{PointKind, Points, Run};
use crate::progression::{self, CHIRP_REACH, Geometric};
use crate::room::{floor_power_of_two, longer, total};
use crate::scalar;
use crate::tree::{self, REDUCTION_BLOCKS};

/// Evaluates a polynomial: `values[i]` = `poly`(aᵢ).
///
/// - `values` is written. Its length is the number of points, whatever the length of `poly`.
/// - `poly` and `points` are read. The points may repeat.
/// - `scratch` may have any length.
///
/// For n points and n coefficients the time is O(M(n) log n) with full scratch, or O(M(n)) at
/// geometric points. With none, the space is constant and the time O(M(n) log n log log n).
///
/// # Errors
///
/// [`Error::Length`] if a slice of points is not as long as `values`.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::{PointKind, evaluate, evaluate_scratch};
///
/// let (poly, points) = ([1, 2, 3, 4].map(Fr::from), [0, 1, 2].map(Fr::from));
/// let mut values = [Fr::from(0); 3];
/// let mut scratch = vec![Fr::from(0); evaluate_scratch::<Fr>(3, 4, PointKind::Arbitrary)];
/// evaluate(&mut values, &poly, &points, &mut scratch)?;
/// assert_eq!(values, [1, 10, 49].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
#[inline]
pub fn evaluate<'a, F: Field>(
    values: &mut [F],
    poly: &[F],
    points: impl Into<Points<'a, F>>,
    scratch: &mut [F],
) -> Result<(), Error> {
    let points = points.into();
    points.check_len("points", Needed::Exactly(values.len()))?;
    match points {
        Points::Arbitrary(points)
            if points.len().saturating_mul(poly.len()) <= crossovers::scalar_horner::<F>() =>
        {
            scalar::evaluate(values, poly, points);
        }
        _ => write_values(values, poly, points, scratch),
    }
    Ok(())
}

/// The scratch past which [`evaluate`] is no faster for `count` points and `poly_len` coefficients.
///
/// See [the example](evaluate#examples).
pub fn evaluate_scratch<F: Field>(count: usize, poly_len: usize, kind: PointKind) -> usize {
    if prefers_horner::<F>(count, poly_len, kind) {
        return 0;
    }
    if kind == PointKind::Geometric {
        return progression::values_scratch::<F>(count, poly_len);
    }
    let block = widest_block(count, poly_len);
    let reduction = match poly_len > block {
        true => ip_div::rem_scratch::<F>(poly_len, total([block, 1])),
        false => 0,
    };
    total([tree::storage_len::<F>(block), tree::full_work(block).max(total([block, reduction]))])
}

pub(crate) fn prefers_horner<F: Field>(count: usize, poly_len: usize, kind: PointKind) -> bool {
    if kind == PointKind::Geometric {
        return count.min(poly_len) <= crossovers::chirp::<F>();
    }
    let short = crossovers::horner::<F>();
    poly_len <= short
        || count <= crossovers::reduction::<F>()
        || total([count, poly_len / 4]) <= short
}

/// A tree over more points than there are coefficients would only add levels.
fn widest_block(count: usize, poly_len: usize) -> usize {
    poly_len.checked_next_power_of_two().map_or(count, |enough| count.min(enough))
}

/// Evaluates at the first `values.len()` points.
pub(crate) fn write_values<F: Field>(
    mut values: &mut [F],
    poly: &[F],
    mut points: Points<'_, F>,
    scratch: &mut [F],
) {
    let geometric = Geometric::of(points).is_some();
    let kind = if geometric { PointKind::Geometric } else { PointKind::Arbitrary };
    let block_len = if geometric { chirp_block } else { tree_block };
    let tile = crossovers::tile::<F>();
    while !prefers_horner::<F>(values.len(), poly.len(), kind) {
        let len = block_len(values.len(), poly.len(), scratch.len().max(tile));
        if prefers_horner::<F>(len, poly.len(), kind) {
            break;
        }
        let (block, rest) = values.split_at_mut(len);
        let run = Run::new(points, len);
        match longer(rest, scratch) {
            work if work.len() >= tile => write_block(block, poly, run, work),
            _ => with_tile(tile, |work| write_block(block, poly, run, work)),
        }
        (values, points) = (rest, points.skip(len));
    }
    by_horner(values, poly, points);
}

fn write_block<F: Field>(values: &mut [F], poly: &[F], run: Run<'_, F>, work: &mut [F]) {
    match Geometric::of(run.points) {
        Some(points) => progression::write_values(values, poly, points, work),
        None => tree::evaluate(values, poly, run, work),
    }
}

/// How many of `count` arbitrary points to take next.
fn tree_block(count: usize, poly_len: usize, scratch_len: usize) -> usize {
    let widest = widest_block(count, poly_len);
    let room = scratch_len.max(count - widest);
    let is_cramped = poly_len <= widest && room < WHOLE_TREE_ROOM * widest;
    if room >= REDUCTION_BLOCKS * widest && !is_cramped {
        return widest;
    }
    let most = (scratch_len / REDUCTION_BLOCKS).max(count / (REDUCTION_BLOCKS + 1));
    floor_power_of_two(most.min(if is_cramped { widest / 4 } else { widest }))
}

/// How many of `count` geometric points to take next.
fn chirp_block(count: usize, poly_len: usize, scratch_len: usize) -> usize {
    let in_scratch = CHIRP_REACH * floor_power_of_two(scratch_len);
    if in_scratch >= count.min(poly_len) {
        return count;
    }
    let free = floor_power_of_two(count / CHIRP_REACH);
    in_scratch.max((CHIRP_REACH * free).max(count - 2 * free).min(count - free))
}

pub(crate) fn by_horner<F: Field>(values: &mut [F], poly: &[F], points: Points<'_, F>) {
    points.for_each_piece(values.len(), |at, points| {
        let values = &mut values[at..][..points.len()];
        if points.len() >= lanes::<F>() || poly.len() <= 4 * lanes::<F>() {
            return horner(values, poly, points);
        }
        // Too few points to fill a vector: run the lanes along the polynomial.
        for (value, &point) in values.iter_mut().zip(points) {
            *value = ip_field::internal::evaluate(poly, point);
        }
    });
}
