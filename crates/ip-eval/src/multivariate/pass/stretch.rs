//! The cells that one task owns.
//!
//! Fibres along the last axis of a slab cross all its slices, so a task that takes some of them
//! owns a stretch of each slice. Any other task owns a single stretch, which holds all its rows.

use core::ops::Range;

use crate::multivariate::staircase::Slab;

/// The most slices that are cut into stretches, whose list is on the stack.
pub(super) const MAX_STRETCHES: usize = 160;

pub(super) struct Stretch<'a, F> {
    /// The place of the first cell in the slab.
    pub origin: usize,
    pub cells: &'a mut [F],
}

impl<'a, F> Stretch<'a, F> {
    pub fn empty_list() -> [Self; MAX_STRETCHES] {
        core::array::from_fn(|_| Self { origin: 0, cells: &mut [] })
    }

    /// Gives away the cells from place `cut` on.
    pub fn split_off(&mut self, cut: usize) -> Self {
        let (low, high) = core::mem::take(&mut self.cells).split_at_mut(cut - self.origin);
        self.cells = low;
        Self { origin: cut, cells: high }
    }
}

#[inline(always)]
pub(super) fn cells_of<'a, F>(owned: &'a [Stretch<F>], row: usize, cells: Range<usize>) -> &'a [F] {
    let stretch = &owned[row.min(owned.len() - 1)];
    &stretch.cells[cells.start - stretch.origin..cells.end - stretch.origin]
}

#[inline(always)]
pub(super) fn cells_from<'a, F>(
    owned: &'a mut [Stretch<F>],
    row: usize,
    cell: usize,
) -> &'a mut [F] {
    let stretch = &mut owned[row.min(owned.len() - 1)];
    &mut stretch.cells[cell - stretch.origin..]
}

/// The first cell of slice `row` that belongs to `column` or comes after it.
pub(super) fn column_start(slab: Slab, row: usize, column: usize, depth: usize) -> usize {
    let mut numbering = slab.slice(1);
    let (mut slice, monomial) = (slab.slice(row), numbering.start + column / depth);
    while slice.variables > 0 {
        let exponent = numbering.exponent_at(monomial);
        if exponent >= slice.extent() {
            return slice.range().end * depth;
        }
        (slice, numbering) = (slice.slice(exponent), numbering.slice(exponent));
    }
    slice.start * depth + column % depth
}
