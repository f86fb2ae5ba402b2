//! One walk over a staircase that converts its short fibres along an axis, or its long ones.

use core::ops::Range;

use ark_ff::Field;
use ip_field::internal::{join, threads, tile_len, with_tile, worth_sharing};

use super::Pass;
use super::batch::{Batch, Columns, MAX_PIECES};
use super::stretch::{MAX_STRETCHES, Stretch, column_start};
use super::triangle::Triangle;
use crate::multivariate::staircase::Slab;

/// The number of parts to cut the work into: enough to even out their different sizes.
pub(super) fn tasks() -> usize {
    match threads() {
        1 => 1,
        threads => threads.saturating_mul(8),
    }
}

pub(super) enum Method<'a, F> {
    /// Short fibres, in panels that may be stack tiles.
    SideBySide(&'a Triangle<'a, F>),
    /// Long fibres. A panel is followed by the memory in which each of them is converted.
    OneByOne,
}

pub(super) struct Sweep<'a, F: Field> {
    pub pass: &'a Pass<'a, F>,
    pub method: Method<'a, F>,
    /// Columns are taken in groups of this many, and a group is short if all its fibres are.
    pub group: usize,
    /// The greatest length of a short fibre.
    pub short: usize,
    /// The number of columns of a panel.
    pub width: usize,
    pub panel_len: usize,
}

impl<F: Field> Sweep<'_, F> {
    pub fn run(&self, data: &mut [F], whole: Slab, scratch: &mut [F]) {
        self.share_out(data, whole, 0..whole.extent(), tasks(), scratch);
    }

    fn wants_long(&self) -> bool {
        matches!(self.method, Method::OneByOne)
    }

    /// Whether two tasks pay for this many bytes of work, and would each have a panel.
    fn can_split(&self, tasks: usize, work: usize, scratch: &[F]) -> bool {
        let fits_tile = !self.wants_long() && self.panel_len <= tile_len::<F>();
        tasks > 1 && worth_sharing(work) && (fits_tile || scratch.len() >= 2 * self.panel_len)
    }

    /// Converts the fibres in some slices of `slab`, whose cells are `data`. Slices are
    /// contiguous, so tasks can own them, unless the fibres cross them.
    fn share_out(
        &self,
        data: &mut [F],
        mut slab: Slab,
        mut slices: Range<usize>,
        tasks: usize,
        scratch: &mut [F],
    ) {
        let is_crossed = |slab: &Slab| slab.variables == self.pass.axis + 1;
        while slices.len() == 1 && !is_crossed(&slab) {
            slab = slab.slice(slices.start);
            slices = 0..slab.extent();
        }
        let start = slab.slice(slices.start).start;
        let work = size_of_val(data).saturating_mul(self.short);
        let can_split = self.can_split(tasks, work, scratch);
        if is_crossed(&slab) {
            let slab = slab.counted_from(start);
            let all = Stretch { origin: 0, cells: data };
            return match slab.extent().min(self.short) {
                rows @ 2..=MAX_STRETCHES if can_split && !self.wants_long() => {
                    self.share_out_slices(all, slab, rows, tasks, scratch);
                }
                _ => self.convert_columns(&mut [all], slab, self.columns(slab), tasks, scratch),
            };
        }
        if !can_split {
            return self.with_panels(tasks, scratch, |panels| {
                let data = &mut [Stretch { origin: 0, cells: data }];
                let mut batch = Batch::new(self, data, panels);
                for exponent in slices {
                    self.queue(&mut batch, slab.slice(exponent).counted_from(start));
                }
                batch.flush();
            });
        }
        let middle =
            slab.exponent_at(start + data.len() / self.pass.depth / 2).max(slices.start + 1);
        let (low, high) = data.split_at_mut((slab.slice(middle).start - start) * self.pass.depth);
        let (low_scratch, high_scratch) = scratch.split_at_mut(scratch.len() / 2);
        join(
            work,
            || self.share_out(low, slab, slices.start..middle, tasks / 2, low_scratch),
            || self.share_out(high, slab, middle..slices.end, tasks - tasks / 2, high_scratch),
        );
    }

    /// Cuts the first `rows` slices of a slab apart, and shares out the fibres that cross them.
    #[inline(never)]
    fn share_out_slices(
        &self,
        mut rest: Stretch<F>,
        slab: Slab,
        rows: usize,
        tasks: usize,
        scratch: &mut [F],
    ) {
        let data = &mut Stretch::empty_list()[..rows];
        for (row, stretch) in data.iter_mut().enumerate().rev() {
            *stretch = rest.split_off(slab.slice(row).start * self.pass.depth);
        }
        self.share_out_columns(data, slab, self.columns(slab), tasks, scratch);
    }

    fn share_out_columns(
        &self,
        data: &mut [Stretch<F>],
        slab: Slab,
        columns: Range<usize>,
        tasks: usize,
        scratch: &mut [F],
    ) {
        let work = data
            .iter()
            .map(|stretch| size_of_val(stretch.cells))
            .sum::<usize>()
            .saturating_mul(self.short);
        if columns.len() <= self.group || !self.can_split(tasks, work, scratch) {
            return self.convert_columns(data, slab, columns, 1, scratch);
        }
        let middle = columns.start + (columns.len() / 2).next_multiple_of(self.group);
        let high = &mut Stretch::empty_list()[..data.len()];
        for (row, (low, high)) in data.iter_mut().zip(&mut *high).enumerate() {
            *high = low.split_off(column_start(slab, row, middle, self.pass.depth));
        }
        let (low_scratch, high_scratch) = scratch.split_at_mut(scratch.len() / 2);
        join(
            work,
            || self.share_out_columns(data, slab, columns.start..middle, tasks / 2, low_scratch),
            || {
                self.share_out_columns(
                    high,
                    slab,
                    middle..columns.end,
                    tasks - tasks / 2,
                    high_scratch,
                )
            },
        );
    }

    fn convert_columns(
        &self,
        data: &mut [Stretch<F>],
        slab: Slab,
        columns: Range<usize>,
        tasks: usize,
        scratch: &mut [F],
    ) {
        self.with_panels(tasks, scratch, |panels| {
            let mut batch = Batch::new(self, data, panels);
            self.queue_columns(&mut batch, slab, columns);
            batch.flush();
        });
    }

    #[inline(never)]
    fn with_panels(&self, tasks: usize, scratch: &mut [F], work: impl FnOnce(&mut [F])) {
        match (scratch.len() / self.panel_len).min(tasks).min(MAX_PIECES) {
            0 => with_tile(self.panel_len, work),
            panels => work(&mut scratch[..panels * self.panel_len]),
        }
    }

    /// Queues the fibres of this sweep that lie in `slab`.
    fn queue<'a>(&self, batch: &mut Batch<'a, '_, F>, mut slab: Slab<'a>) {
        while slab.variables > self.pass.axis + 1 && slab.len > 1 {
            (1..slab.extent()).for_each(|exponent| self.queue(batch, slab.slice(exponent)));
            slab = slab.slice(0);
        }
        self.queue_columns(batch, slab, self.columns(slab));
    }

    /// The columns of a slab that this sweep has to look at.
    fn columns(&self, slab: Slab) -> Range<usize> {
        let is_skipped =
            slab.len == 1 || slab.extent() <= if self.wants_long() { self.short } else { 1 };
        0..if is_skipped { 0 } else { slab.slice(1).len * self.pass.depth }
    }

    fn queue_columns<'a>(
        &self,
        batch: &mut Batch<'a, '_, F>,
        slab: Slab<'a>,
        columns: Range<usize>,
    ) {
        let depth = self.pass.depth;
        for range in cut(columns, self.group) {
            let group = Columns { slab, range, depth };
            if group.exceed(self.short) == self.wants_long() {
                cut(group.range, self.width)
                    .for_each(|range| batch.push(Columns { slab, range, depth }));
            }
        }
    }
}

fn cut(range: Range<usize>, len: usize) -> impl Iterator<Item = Range<usize>> {
    let end = range.end;
    range.step_by(len).map(move |start| start..end.min(start + len))
}
