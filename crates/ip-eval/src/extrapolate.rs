//! From the values at some points to the values at others.

use ark_ff::Field;
use ip_field::internal::{characteristic_reaches, check_scratch, invert, mul, tile_len, with_tile};
use ip_field::{Error, Needed};
use ip_mul::internal::{window_scratch, write_window};

use crate::barycentric::write_weights;
use crate::convert::{Basis, convert_in_place};
use crate::evaluate::{by_horner, write_values};
use crate::points::{PointKind, Points, Run};
use crate::progression::running_products;
use crate::room::{total, unless_in_tile};
use crate::{evaluate_scratch, interpolate, interpolate_scratch};

/// Computes `out[j]` = f(bⱼ), where f has degree below n and f(aᵢ) = `values[i]`.
///
/// - `out` is written. Its length m is the number of `targets` bⱼ, which may repeat and may meet
///   the aᵢ.
/// - `targets`, `points` and `values` are read.
/// - `scratch` needs [`extrapolate_min_scratch`] cells, for f or its weighted values.
///
/// Between two arithmetic progressions with the same step, this is one middle product,
/// O(M(m + n)), once the scratch has m + 2n cells and if the characteristic is at least m + n − 1.
/// Otherwise it takes the time of [`interpolate`] and [`evaluate`](crate::evaluate).
///
/// # Errors
///
/// [`Error::Length`] if a slice of points is not as long as its data, [`Error::Scratch`] below the
/// least scratch, and [`Error::RepeatedPoint`] if two of `points` are equal.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::PointKind::Arithmetic;
/// use ip_eval::{Points, extrapolate, extrapolate_min_scratch, extrapolate_scratch};
///
/// let from = |start: u64| Points::arithmetic(Fr::from(start), Fr::from(1));
/// let mut squares = [Fr::from(0); 4];
/// let full = extrapolate_scratch::<Fr>(4, Arithmetic, 3, Arithmetic);
/// let mut scratch = vec![Fr::from(0); full];
/// assert!(extrapolate_min_scratch::<Fr>(4, Arithmetic, 3, Arithmetic) <= full);
/// extrapolate(&mut squares, from(5), from(0), &[0, 1, 4].map(Fr::from), &mut scratch)?;
/// assert_eq!(squares, [25, 36, 49, 64].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
pub fn extrapolate<'a, F: Field>(
    out: &mut [F],
    targets: impl Into<Points<'a, F>>,
    points: impl Into<Points<'a, F>>,
    values: &[F],
    scratch: &mut [F],
) -> Result<(), Error> {
    let (targets, points, len) = (targets.into(), points.into(), values.len());
    targets.check_len("targets", Needed::Exactly(out.len()))?;
    points.check_len("points", Needed::Exactly(len))?;
    let least = extrapolate_min_scratch::<F>(out.len(), targets.kind(), len, points.kind());
    check_scratch(scratch.len(), least)?;
    if let (Points::Arithmetic { start: target, step }, Points::Arithmetic { start, step: same }) =
        (targets, points)
        && step == same
        && !out.is_empty()
        && len > 1
        && characteristic_reaches::<F>(out.len() + len - 1)
        && scratch.len() >= out.len() + 2 * len
    {
        let nearest = target - start - step * F::from(len as u64 - 1);
        let distances = Points::arithmetic(nearest, step);
        return slide(out, distances, Run::new(points, len), values, scratch);
    }
    let Some((poly, work)) = scratch.split_at_mut_checked(len) else {
        debug_assert!(len <= tile_len::<F>());
        return with_tile(len, |poly: &mut [F]| {
            poly.copy_from_slice(values);
            convert_in_place(poly, Basis::Values, Basis::Monomial, points, &mut [])?;
            by_horner(out, poly, targets);
            Ok(())
        });
    };
    interpolate(poly, points, values, work)?;
    write_values(out, poly, targets, work);
    Ok(())
}

/// The scratch past which [`extrapolate`] is no faster, from `count` points of one kind to
/// `target_count` of another.
///
/// See [the example](extrapolate#examples).
pub fn extrapolate_scratch<F: Field>(
    target_count: usize,
    target_kind: PointKind,
    count: usize,
    kind: PointKind,
) -> usize {
    let distances = total([target_count, count]);
    let slide = total([distances, window_scratch::<F>(target_count, count, distances, count)]);
    let evaluation = evaluate_scratch::<F>(target_count, count, target_kind);
    total([count, interpolate_scratch::<F>(count, kind).max(evaluation).max(slide)])
}

/// The least scratch of [`extrapolate`] from `count` points: `count`, or 0 within a stack tile.
///
/// See [the example](extrapolate#examples).
pub fn extrapolate_min_scratch<F: Field>(
    target_count: usize,
    target_kind: PointKind,
    count: usize,
    kind: PointKind,
) -> usize {
    let _ = (target_count, target_kind, kind);
    unless_in_tile::<F>(count)
}

/// Applies the barycentric formula when bⱼ − aᵢ is entry j − i + n − 1 of `distances`, which are
/// distinct. The sum over i is then a middle product, and M(bⱼ) a sliding product.
fn slide<F: Field>(
    out: &mut [F],
    distances: Points<'_, F>,
    run: Run<'_, F>,
    values: &[F],
    work: &mut [F],
) -> Result<(), Error> {
    let (count, last) = (out.len(), run.len - 1);
    let (terms, work) = work.split_at_mut(run.len);
    write_weights(terms, run, &mut [])?;
    mul(terms, values);

    let (inverses, work) = work.split_at_mut(count + last);
    distances.fill(inverses);
    // A zero distance spoils only the targets that are among the points.
    let zero = inverses.iter().position(F::is_zero);
    if let Some(zero) = zero {
        inverses[zero] = F::ONE;
    }
    invert(inverses);
    write_window(out, terms, inverses, last, work);

    running_products(inverses, F::ONE);
    mul(&mut out[1..], &inverses[..count - 1]);
    invert(&mut inverses[last..]);
    mul(out, &inverses[last..]);

    if let Some(zero) = zero {
        for j in zero.saturating_sub(last)..count.min(zero + 1) {
            out[j] = values[j + last - zero];
        }
    }
    Ok(())
}
