//! A round of interpolation at geometric points.
//!
//! In h = M · Σ cᵢ/(X − aᵢ), the weights and M have closed forms, and term t of the sum is
//! −Σ cᵢ/aᵢᵗ⁺¹: a chirp transform. Once the scratch is twice as long as h, the Newton basis gives
//! all of it.

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{mul, scale_by_powers, zero};
use ip_mul::mul_low_in_place;

use super::samples::Samples;
use crate::progression::{
    Geometric, Progression, Terms, Triangular, add_values, interpolate_in_place,
};
use crate::room::floor_power_of_two;

/// Finds some low coefficients of h from more than 16 samples, and returns how many. Only the
/// first `most` are wanted.
pub(super) fn round<F: Field>(
    unknown: &mut [F],
    most: usize,
    known: &[F],
    samples: Samples<'_, F>,
    points: Geometric<F>,
    scratch: &mut [F],
) -> Result<usize, Error> {
    let len = samples.run.len;
    if scratch.len() >= Triangular::<F>::least_work(len) {
        samples.residuals(unknown, known, scratch);
        interpolate_in_place(unknown, points, scratch)?;
        return Ok(len);
    }
    let Rooms { series, operand, work } = Rooms::new(unknown, most, scratch);
    let mut weights = Terms::weights(Progression::Geometric(points), samples.run);
    let inverses = points.reciprocals();
    let powers = Geometric { start: F::ONE, ratio: inverses.ratio };
    zero(series);
    for at in (0..len).step_by(operand.len()) {
        let block = samples.split_at(at).1.at_most(operand.len());
        let terms = &mut operand[..block.run.len];
        block.residuals(terms, known, work);
        for piece in terms.chunks_mut(work.len()) {
            let factors = &mut work[..piece.len()];
            weights.read(factors);
            mul(piece, factors);
        }
        scale_by_powers(terms, F::ONE, inverses.ratio);
        let head = inverses.points().get(at);
        add_values(series, terms, powers, Geometric { start: -head, ratio: head }, work);
    }
    let product = &mut operand[..series.len()];
    Terms::product(points, len).read(product);
    mul_low_in_place(series, product, work)?;
    Ok(series.len())
}

/// How a round shares out the unknown coefficients' cells and the scratch.
struct Rooms<'a, F> {
    series: &'a mut [F],
    /// Holds a block of the cᵢ, and then M. At least as long as `series`.
    operand: &'a mut [F],
    work: &'a mut [F],
}

impl<'a, F> Rooms<'a, F> {
    fn new(unknown: &'a mut [F], most: usize, scratch: &'a mut [F]) -> Self {
        let len = unknown.len();
        let (cells, work) = if scratch.len() >= (len / 8).max(4) {
            (unknown, scratch)
        } else {
            unknown.split_at_mut(len - floor_power_of_two(len / 3))
        };
        let (series, operand) = cells.split_at_mut(most.min(cells.len() / 2));
        Self { series, operand, work }
    }
}
