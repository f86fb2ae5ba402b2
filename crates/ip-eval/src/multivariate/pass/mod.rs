//! A pass: one univariate conversion, applied to every fibre along one axis.

mod batch;
mod fibre;
mod stretch;
mod sweep;
mod triangle;

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{tile_len, with_tiles};

use super::staircase::{Staircase, spine, whole};
pub use crate::convert::Conversion;
use crate::{Points, crossovers};
use batch::{MAX_LONG_WIDTH, MAX_PIECES};
use sweep::{Method, Sweep, tasks};
use triangle::{Triangle, greatest_triangle, triangle_len};

/// The stack tiles that a triangle may take. Side by side, no product runs below them.
const TRIANGLE_TILES: usize = 3;

/// The conversion of every fibre along one axis.
pub struct Pass<'a, F: Field> {
    staircase: &'a Staircase<'a>,
    depth: usize,
    axis: usize,
    extent: usize,
    points: Points<'a, F>,
    conversion: Conversion,
}

/// One pass for each axis with something to convert. `step(axis)` gives the points and conversion.
///
/// Each monomial has `depth` neighbouring cells, which belong to as many polynomials.
pub fn passes<'a, F: Field>(
    staircase: &'a Staircase<'a>,
    depth: usize,
    step: impl Fn(usize) -> Option<(Points<'a, F>, Conversion)>,
) -> impl Iterator<Item = Pass<'a, F>> {
    spine(staircase).filter(|slab| slab.extent() > 1).filter_map(move |slab| {
        let (axis, extent) = (slab.variables - 1, slab.extent());
        let (points, conversion) = step(axis)?;
        Some(Pass { staircase, depth, axis, extent, points, conversion })
    })
}

impl<F: Field> Pass<'_, F> {
    /// The least scratch that [`Pass::run`] accepts.
    pub fn min_scratch(&self) -> usize {
        if self.extent <= self.short_len(0) {
            return 0;
        }
        (self.extent)
            .saturating_add(self.conversion.min_scratch::<F>(self.extent, self.points.kind()))
    }

    /// The scratch past which more does not help.
    pub fn scratch(&self) -> usize {
        let (short, panels) = (self.short_len(usize::MAX), tasks().min(MAX_PIECES));
        let side_by_side = triangle_len(short) + panels * short * crossovers::panel_width::<F>();
        if self.extent <= short {
            return side_by_side.max(self.min_scratch());
        }
        side_by_side.max(self.long_panel_len(self.long_width()).saturating_mul(panels))
    }

    /// Checks that the points are distinct, if the conversion needs that.
    pub fn check_points(&self, scratch: &mut [F]) -> Result<(), Error> {
        if self.conversion != Conversion::ValuesToNewton {
            return Ok(());
        }
        self.points.check_distinct("points", self.extent, scratch).map_err(|error| match error {
            Error::RepeatedPoint { index, .. } => {
                Error::RepeatedPointOnAxis { axis: self.axis, index }
            }
            other => other,
        })
    }

    /// Converts `data`. There must be enough points, distinct ones if values are given.
    pub fn run(&self, data: &mut [F], scratch: &mut [F]) {
        let Some(whole) = whole(self.staircase) else { return };
        let short = self.short_len(scratch.len());
        let mut group = crossovers::panel_width::<F>();
        if scratch.len() < triangle_len(short) + short * group {
            group = group.min(1 << (tile_len::<F>() / short).ilog2());
        }
        let mut side_by_side = |cells: &mut [F], scratch: &mut [F]| {
            let triangle = Triangle::new(cells, short, self.points, self.conversion);
            let method = Method::SideBySide(&triangle);
            Sweep { pass: self, method, group, short, width: group, panel_len: short * group }
                .run(data, whole, scratch);
        };
        match scratch.split_at_mut_checked(triangle_len(short)) {
            Some((cells, rest)) => side_by_side(cells, rest),
            None => with_tiles::<TRIANGLE_TILES, F, _>(triangle_len(short), |cells| {
                side_by_side(cells, scratch)
            }),
        }
        if self.extent > short {
            let fits = |&width: &usize| self.long_panel_len(width) <= scratch.len();
            let width = (1..=self.long_width()).rfind(fits).unwrap_or(1);
            let panel_len = self.long_panel_len(width).min(scratch.len());
            Sweep { pass: self, method: Method::OneByOne, group, short, width, panel_len }
                .run(data, whole, scratch);
        }
    }

    /// The length up to which fibres go side by side.
    fn short_len(&self, scratch_len: usize) -> usize {
        let on_the_stack = greatest_triangle(TRIANGLE_TILES * tile_len::<F>());
        let limit =
            self.extent.min(crossovers::side_by_side_len::<F>(self.points.kind(), self.conversion));
        if self.fibres() < crossovers::FIBRES_FOR_A_LARGE_TRIANGLE {
            return limit.min(greatest_triangle(tile_len::<F>()));
        }
        let width = crossovers::panel_width::<F>();
        let fits =
            |&len: &usize| len <= on_the_stack || triangle_len(len) + len * width <= scratch_len;
        (1..=limit).rfind(fits).unwrap_or(1)
    }

    /// The number of fibres, were they all of the greatest length.
    fn fibres(&self) -> usize {
        self.staircase.len().saturating_mul(self.depth) / self.extent
    }

    /// Long fibres are gathered a cache line at a time.
    fn long_width(&self) -> usize {
        (64 / size_of::<F>()).min(self.fibres()).clamp(1, MAX_LONG_WIDTH)
    }

    fn long_panel_len(&self, width: usize) -> usize {
        let fibres = if width == 1 { 1 } else { width + 1 };
        let scratch = self.conversion.scratch::<F>(self.extent, self.points.kind());
        self.extent.saturating_mul(fibres).saturating_add(scratch)
    }

    /// Converts the top `lens[column]` cells of each column of a matrix, one column after another.
    fn convert_columns(&self, matrix: &mut [F], stride: usize, lens: &[usize], scratch: &mut [F]) {
        if stride == 1 {
            return self.conversion.apply(matrix, self.points, scratch);
        }
        for (column, &len) in lens.iter().enumerate() {
            let (fibre, scratch) = scratch.split_at_mut(len);
            fibre
                .iter_mut()
                .zip(matrix.chunks_exact(stride))
                .for_each(|(cell, row)| *cell = row[column]);
            self.conversion.apply(fibre, self.points, scratch);
            fibre
                .iter()
                .zip(matrix.chunks_exact_mut(stride))
                .for_each(|(cell, row)| row[column] = *cell);
        }
    }
}
