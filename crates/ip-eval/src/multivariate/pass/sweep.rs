//! One walk over a staircase that converts its short fibres along an axis, or its long ones.

use core::ops::Range;

use ark_ff::Field;
use ip_field::internal::{join, threads, tile_len, with_tile};

use super::Pass;
use super::batch::{Batch, Columns, MAX_PIECES};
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

    fn fits_tile(&self) -> bool {
        matches!(self.method, Method::SideBySide(_)) && self.panel_len <= tile_len::<F>()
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
        if tasks == 1
            || is_crossed(&slab)
            || !(self.fits_tile() || scratch.len() >= 2 * self.panel_len)
        {
            return self.with_panels(tasks, scratch, |panels| {
                let mut batch = Batch::new(self, data, panels);
                if is_crossed(&slab) {
                    self.queue(&mut batch, slab.counted_from(start));
                } else {
                    for exponent in slices {
                        self.queue(&mut batch, slab.slice(exponent).counted_from(start));
                    }
                }
                batch.flush();
            });
        }
        let middle =
            slab.exponent_at(start + data.len() / self.pass.depth / 2).max(slices.start + 1);
        let work = size_of_val(data).saturating_mul(self.short);
        let (low, high) = data.split_at_mut((slab.slice(middle).start - start) * self.pass.depth);
        let (low_scratch, high_scratch) = scratch.split_at_mut(scratch.len() / 2);
        join(
            work,
            || self.share_out(low, slab, slices.start..middle, tasks / 2, low_scratch),
            || self.share_out(high, slab, middle..slices.end, tasks - tasks / 2, high_scratch),
        );
    }

    #[inline(never)]
    fn with_panels(&self, tasks: usize, scratch: &mut [F], work: impl FnOnce(&mut [F])) {
        match (scratch.len() / self.panel_len).min(tasks).min(MAX_PIECES) {
            0 => with_tile(self.panel_len, work),
            panels => work(&mut scratch[..panels * self.panel_len]),
        }
    }

    /// Queues the fibres of this sweep that lie in `slab`.
    fn queue<'a>(&self, batch: &mut Batch<'a, F>, mut slab: Slab<'a>) {
        while slab.variables > self.pass.axis + 1 && slab.len > 1 {
            (1..slab.extent()).for_each(|exponent| self.queue(batch, slab.slice(exponent)));
            slab = slab.slice(0);
        }
        let wants_long = matches!(self.method, Method::OneByOne);
        if slab.len == 1 || slab.extent() <= if wants_long { self.short } else { 1 } {
            return;
        }
        let depth = self.pass.depth;
        for range in cut(0..slab.slice(1).len * depth, self.group) {
            let group = Columns { slab, range, depth };
            if group.exceed(self.short) == wants_long {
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
