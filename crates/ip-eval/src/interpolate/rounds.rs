//! Interpolation in the space of its own output.
//!
//! After Algorithms 5 and 6 of Giorgi, Grenet and Roche, *Fast in-place algorithms for polynomial
//! operations: division, evaluation, interpolation*. With s coefficients known, the other r are the
//! interpolant h of r residual values. A round finds the low part of h in the cells of its high
//! part:
//!
//! ```text
//! poly:  | known | series | free |        h = M · Σ cᵢ/(X − aᵢ),   cᵢ = h(aᵢ)/M′(aᵢ)
//! ```
//!
//! The paper keeps a fraction, and finds only as many coefficients as a block has points. Here the
//! sum is expanded as one power series, block after block, and then multiplied by M factor after
//! factor, so a round finds half of what is left. A zero point, which the paper cannot take, gives
//! the constant term and is then left out. The last O(√n) coefficients take the quadratic method.

use core::ops::Range;

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{invert, mul, sub, tile_len, with_tile, zero};
use ip_mul::internal::reverse;
use ip_mul::mul_low_in_place;

use super::geometric;
use super::samples::Samples;
use crate::barycentric::{WORK_BLOCKS, block_derivatives};
use crate::convert::{Basis, Conversion, Direction, quadratic};
use crate::crossovers;
use crate::points::{PointKind, Points, Run};
use crate::progression::Geometric;
use crate::room::{floor_power_of_two, longer};
use crate::tree::{Modulus, Sweep, Tree};

/// A round on more samples than this has room for a block. Every stack tile holds as many.
const FEWEST_SAMPLES: usize = 16;

/// The samples on either side of a zero point, the longer run first.
#[derive(Clone, Copy)]
struct Sides<'a, F>([Samples<'a, F>; 2]);

/// Finds at least the `wanted` coefficients, unless a point repeats.
pub(super) fn extend<F: Field>(
    poly: &mut [F],
    wanted: Range<usize>,
    run: Run<'_, F>,
    values: &[F],
    scratch: &mut [F],
) -> Result<(), Error> {
    let (mut done, all) = (wanted.start, Samples { run, values });
    let mut sides = Sides(all.split_at(run.len).into());
    let geometric = Geometric::of(run.points);
    let mut has_two_zeros = false;
    if geometric.is_none()
        && !sides.suits_quadratic(poly.len(), scratch.len())
        && let Some(zero) = run.points.position(run.len, F::ZERO)
    {
        let (before, after) = (all.at_most(zero), all.split_at(zero + 1).1);
        sides = Sides(if zero >= after.run.len { [before, after] } else { [after, before] });
        has_two_zeros = after.run.points.position(after.run.len, F::ZERO).is_some();
        poly[0] = values[zero];
        done = 1;
    }
    // A round on a slice meets any other repeated point as a zero of M′, which saves sorting.
    let round_will_check = run.points.kind() == PointKind::Arbitrary
        && done < wanted.end
        && !sides.suits_quadratic(poly.len(), scratch.len());
    if has_two_zeros || !round_will_check {
        run.points.check_distinct("points", run.len, longer(&mut poly[done..], scratch))?;
    }
    while done < wanted.end {
        let total_len = poly.len();
        let (known, unknown) = poly.split_at_mut(done);
        let left = unknown.len();
        sides = sides.first(left);
        if sides.suits_quadratic(total_len, scratch.len()) {
            sides.finish(unknown, known, scratch);
            break;
        }
        let most = wanted.end - done;
        done += match geometric {
            Some(points) => geometric::round(unknown, most, known, sides.0[0], points, scratch)?,
            None => sides.round(unknown, most, known, run, scratch)?,
        };
    }
    Ok(())
}

impl<F: Field> Sides<'_, F> {
    fn len(&self) -> usize {
        self.0[0].run.len + self.0[1].run.len
    }

    fn first(self, len: usize) -> Self {
        let long = self.0[0].at_most(len);
        Self([long, self.0[1].at_most(len - long.run.len)])
    }

    fn is_one_slice(&self) -> bool {
        matches!(self.0[0].run.points, Points::Arbitrary(_)) && self.0[1].run.len == 0
    }

    /// Whether the quadratic method is the fastest for these samples, the last of `total_len`.
    fn suits_quadratic(&self, total_len: usize, scratch_len: usize) -> bool {
        let len = self.len();
        let is_cheap = if Geometric::of(self.0[0].run.points).is_none() {
            (len as u128).pow(2) <= total_len as u128 * crossovers::quadratic_tail::<F>() as u128
        } else if scratch_len >= len {
            len <= 2 * crossovers::closed_form::<F>()
        } else {
            len <= 2 * crossovers::differences::<F>()
        };
        len <= FEWEST_SAMPLES || (is_cheap && (self.is_one_slice() || len <= tile_len::<F>()))
    }

    /// Finds all the unknown coefficients in quadratic time.
    fn finish(self, unknown: &mut [F], known: &[F], work: &mut [F]) {
        let [long, short] = self.0;
        let (long_out, short_out) = unknown.split_at_mut(long.run.len);
        long.residuals(long_out, known, work);
        short.residuals(short_out, known, work);
        let mut solve = |points: &[F]| {
            for &conversion in Conversion::path(Basis::Values, Basis::Monomial) {
                quadratic::convert(unknown, points, conversion, Direction::Plain);
            }
        };
        if short.run.len == 0 {
            return long.run.points.with_slice(long.run.len, solve);
        }
        with_tile(self.len(), |points: &mut [F]| {
            long.run.points.fill(&mut points[..long.run.len]);
            short.run.points.fill(&mut points[long.run.len..]);
            solve(points);
        });
    }

    /// Finds up to `most` low coefficients of h, and returns how many. An error counts in `all` the
    /// points.
    fn round(
        self,
        unknown: &mut [F],
        most: usize,
        known: &[F],
        all: Run<'_, F>,
        scratch: &mut [F],
    ) -> Result<usize, Error> {
        let reach = if scratch.len() >= self.len() / 2 { self.len() } else { self.len() / 2 };
        let (series, free) = unknown.split_at_mut(reach.min(most));
        let work = longer(free, scratch);
        zero(series);
        let block_len = floor_power_of_two(work.len() / (WORK_BLOCKS + 1));
        let [long, short] = self.0;
        for (side, other) in [(long, short), (short, long)] {
            for at in (0..side.run.len).step_by(block_len) {
                let (before, rest) = side.split_at(at);
                let (block, after) = rest.split_at(block_len.min(rest.run.len));
                let (numerator, work) = work.split_at_mut(block.run.len);
                block_derivatives(numerator, block.run, &[before.run, after.run, other.run], work);
                if Points::Arbitrary(numerator).position(numerator.len(), F::ZERO).is_some() {
                    all.points.check_distinct("points", all.len, work)?;
                }
                invert(numerator);
                let (residuals, rest) = work.split_at_mut(block.run.len);
                block.residuals(residuals, known, rest);
                mul(numerator, residuals);
                add_expansion(series, numerator, block.run, work);
            }
        }
        let degree = floor_power_of_two(work.len() / 4);
        for (_, block) in self.0.iter().flat_map(|side| side.run.blocks(degree)) {
            Tree::Streamed(block).root(block.len, work);
            let (factor, work) = work.split_at_mut(block.len + 1);
            factor[block.len] = F::ONE;
            mul_low_in_place(series, factor, work)?;
        }
        Ok(series.len())
    }
}

/// Adds the power series of Σ cᵢ/(X − aᵢ), and spends c.
///
/// Its terms are those of −Σ cᵢ·bᵢ/(X − bᵢ) in powers of 1/X, where bᵢ = 1/aᵢ: the successive
/// quotients of a long division.
fn add_expansion<F: Field>(series: &mut [F], c: &mut [F], run: Run<'_, F>, work: &mut [F]) {
    let (reciprocals, work) = work.split_at_mut(run.len);
    run.points.fill(reciprocals);
    invert(reciprocals);
    mul(c, reciprocals);
    let tree = Tree::Streamed(Run::new(Points::Arbitrary(reciprocals), run.len));
    tree.ascend(c, Sweep::Others, work);
    let (root, work) = tree.root(run.len, work);
    let (modulus, work) = Modulus::for_reductions(root, work);
    let (quotient, work) = work.split_at_mut(run.len);
    for terms in series.chunks_mut(run.len) {
        modulus.shift(c, quotient, work);
        reverse(quotient);
        sub(terms, &quotient[..terms.len()]);
    }
}
