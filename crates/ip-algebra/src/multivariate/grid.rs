//! The subgrid on which a product is evaluated.

use ark_ff::Field;
use ip_eval::Points;
use ip_eval::multivariate::Staircase;
use ip_eval::multivariate::internal::{Conversion, Pass, passes, spine};

use crate::crossovers;
use crate::points::distinct_points;

/// The basis in which coefficients are read and written.
#[derive(Clone, Copy)]
pub(super) enum Coefficients {
    Monomial,
    Newton,
}

/// The points of a staircase, with the same points on every axis.
pub(super) struct Grid<'a, F: Field> {
    staircase: Staircase<'a>,
    points: Points<'a, F>,
    coefficients: Coefficients,
    /// The number of polynomials that are interleaved.
    depth: usize,
}

impl<'a, F: Field> Grid<'a, F> {
    /// The grid, unless the field is too small for it.
    pub fn new(staircase: Staircase<'a>, coefficients: Coefficients, depth: usize) -> Option<Self> {
        let longest = spine(&staircase).map(|slab| slab.extent()).max().unwrap_or(1);
        Some(Self { staircase, points: distinct_points(longest)?, coefficients, depth })
    }

    /// The number of cells of the interleaved polynomials, saturating.
    pub fn len(&self) -> usize {
        self.staircase.len().saturating_mul(self.depth)
    }

    pub fn evaluate(&self, data: &mut [F], scratch: &mut [F]) {
        self.evaluation().for_each(|pass| pass.run(data, scratch));
    }

    pub fn interpolate(&self, data: &mut [F], scratch: &mut [F]) {
        self.interpolation().for_each(|pass| pass.run(data, scratch));
    }

    /// The most scratch that a pass asks for.
    pub fn pass_scratch(&self, of_pass: impl Fn(&Pass<F>) -> usize) -> usize {
        let passes = self.evaluation().chain(self.interpolation());
        passes.map(|pass| of_pass(&pass)).max().unwrap_or(0)
    }

    /// The cost of two evaluations and one interpolation.
    pub fn cost(&self) -> f64 {
        let phases = match self.coefficients {
            Coefficients::Monomial => 6.0,
            Coefficients::Newton => 3.0,
        };
        let phase = |extent| crossovers::pass::<F>(extent, self.staircase.len(), self.depth);
        phases * spine(&self.staircase).map(|slab| phase(slab.extent())).sum::<f64>()
    }

    fn evaluation(&self) -> impl Iterator<Item = Pass<'_, F>> {
        self.phase(Conversion::MonomialToNewton).chain(self.phase(Conversion::NewtonToValues))
    }

    fn interpolation(&self) -> impl Iterator<Item = Pass<'_, F>> {
        self.phase(Conversion::ValuesToNewton).chain(self.phase(Conversion::NewtonToMonomial))
    }

    fn phase(&self, conversion: Conversion) -> impl Iterator<Item = Pass<'_, F>> {
        let is_skipped = matches!(
            (self.coefficients, conversion),
            (Coefficients::Newton, Conversion::MonomialToNewton | Conversion::NewtonToMonomial)
        );
        passes(&self.staircase, self.depth, move |_| {
            (!is_skipped).then_some((self.points, conversion))
        })
    }
}
