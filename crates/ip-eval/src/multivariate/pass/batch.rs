//! Copies fibres out of the packed coefficients into panels, converts them and copies them back.
//!
//! The fibres of a slab along its last axis are its *columns*. They are numbered as the monomials
//! of slice 1, because a fibre of length 1 needs no conversion. A *panel* is a matrix with one
//! fibre in each column, padded with zeros. Panels are independent, so threads share them out.

use core::ops::Range;

use ark_ff::Field;
use ip_field::internal::{for_each_chunk, join};

use super::stretch::{Stretch, cells_from, cells_of};
use super::sweep::{Method, Sweep};
use crate::multivariate::staircase::Slab;

/// The most pieces, and so the most panels, in a batch.
pub(super) const MAX_PIECES: usize = 64;

/// The most long fibres in a panel.
pub(super) const MAX_LONG_WIDTH: usize = 16;

/// Neighbouring columns of a slab. Each monomial has `depth` cells, and so `depth` columns.
#[derive(Clone)]
pub(super) struct Columns<'a> {
    pub slab: Slab<'a>,
    pub range: Range<usize>,
    pub depth: usize,
}

impl Columns<'_> {
    /// Calls `visit(row, column from the first on, cells of the data)` for all that the columns
    /// hold in `rows`, row after row.
    #[inline]
    fn for_each_run(&self, rows: Range<usize>, mut visit: impl FnMut(usize, usize, Range<usize>)) {
        let Self { slab, range, depth } = self;
        let rows = rows.start..rows.end.min(slab.extent());
        if slab.variables == 1 {
            for row in rows {
                let cell = (slab.start + row) * depth;
                visit(row, 0, cell + range.start..cell + range.end);
            }
            return;
        }
        let (numbering, monomials) = self.monomials();
        let mut start = slab.slice(rows.start).start;
        for row in rows {
            let slice = slab.slice_at(row, start);
            start += slice.len;
            let mut is_reached = false;
            numbering.for_each_common_run(&slice, &monomials, &mut |run| {
                let first = (run.here * depth).max(range.start);
                let end = ((run.here + run.len) * depth).min(range.end);
                let cell = run.there * depth + (first - run.here * depth);
                visit(row, first - range.start, cell..cell + (end - first));
                is_reached = true;
            });
            if !is_reached {
                return;
            }
        }
    }

    /// Whether one of the fibres is longer than `len`.
    pub fn exceed(&self, len: usize) -> bool {
        let mut is_reached = false;
        if len < self.slab.extent() {
            let (numbering, monomials) = self.monomials();
            numbering
                .for_each_common_run(&self.slab.slice(len), &monomials, &mut |_| is_reached = true);
        }
        is_reached
    }

    fn monomials(&self) -> (Slab<'_>, Range<usize>) {
        let monomials = match self.depth {
            1 => self.range.clone(),
            depth => self.range.start / depth..self.range.end.div_ceil(depth),
        };
        let numbering = self.slab.slice(1);
        (numbering.counted_from(numbering.start), monomials)
    }
}

/// Columns and their place in a batch.
struct Piece<'a> {
    columns: Columns<'a>,
    panel: usize,
    first_column: usize,
}

impl Piece<'_> {
    fn end_column(&self) -> usize {
        self.first_column + self.columns.range.len()
    }
}

pub(super) struct Batch<'a, 'data, F: Field> {
    sweep: &'a Sweep<'a, F>,
    data: &'a mut [Stretch<'data, F>],
    panels: &'a mut [F],
    pieces: [Option<Piece<'a>>; MAX_PIECES],
    len: usize,
}

impl<'a, 'data, F: Field> Batch<'a, 'data, F> {
    pub fn new(
        sweep: &'a Sweep<'a, F>,
        data: &'a mut [Stretch<'data, F>],
        panels: &'a mut [F],
    ) -> Self {
        Self { sweep, data, panels, pieces: [const { None }; MAX_PIECES], len: 0 }
    }

    /// Queues columns that are no wider than a panel.
    pub fn push(&mut self, columns: Columns<'a>) {
        let (mut panel, mut first_column) = match self.pieces[..self.len].last() {
            Some(Some(last)) if last.end_column() + columns.range.len() > self.sweep.width => {
                (last.panel + 1, 0)
            }
            Some(Some(last)) => (last.panel, last.end_column()),
            _ => (0, 0),
        };
        if self.len == MAX_PIECES || (panel + 1) * self.sweep.panel_len > self.panels.len() {
            self.flush();
            (panel, first_column) = (0, 0);
        }
        self.pieces[self.len] = Some(Piece { columns, panel, first_column });
        self.len += 1;
    }

    /// Converts all that is queued.
    pub fn flush(&mut self) {
        let pieces = &self.pieces[..core::mem::take(&mut self.len)];
        let (Some(Some(first)), Some(Some(last))) = (pieces.first(), pieces.last()) else { return };
        let (sweep, data) = (self.sweep, &*self.data);
        let panels = &mut self.panels[..(last.panel + 1) * sweep.panel_len];
        for_each_chunk(panels, sweep.panel_len, |index, panel| {
            let pieces = pieces.iter().flatten().filter(|piece| piece.panel == index);
            gather_and_convert(panel, pieces, data, sweep);
        });
        let scatter = Scatter { sweep, pieces, panels };
        let slab = first.columns.slab;
        match self.data {
            [Stretch { origin, cells }]
                if last.panel > 0 && last.columns.slab.start == slab.start =>
            {
                let all = Stretch { origin: *origin, cells };
                scatter.share_out(all, slab, 0..slab.extent(), last.panel + 1);
            }
            _ => scatter.write(self.data, 0..usize::MAX),
        }
    }
}

fn gather_and_convert<'a, F: Field>(
    panel: &mut [F],
    pieces: impl Iterator<Item = &'a Piece<'a>>,
    data: &[Stretch<F>],
    sweep: &Sweep<F>,
) {
    let (mut height, mut width, mut lens) = (0, 0, [0; MAX_LONG_WIDTH]);
    for piece in pieces {
        width = piece.end_column();
        piece.columns.for_each_run(
            0..usize::MAX,
            #[inline(always)]
            |row, column, cells| {
                let panel_row = &mut panel[row * sweep.width..][..sweep.width];
                if row == height {
                    height += 1;
                    if cells.len() < sweep.width {
                        panel_row.fill(F::ZERO);
                    }
                }
                let column = piece.first_column + column;
                if let Method::OneByOne = sweep.method {
                    lens[column..][..cells.len()].fill(row + 1);
                }
                copy_run(&mut panel_row[column..], cells_of(data, row, cells));
            },
        );
    }
    let (matrix, rest) = panel.split_at_mut(height * sweep.width);
    match sweep.method {
        Method::SideBySide(triangle) => triangle.convert(matrix, sweep.width, width),
        Method::OneByOne => sweep.pass.convert_columns(matrix, sweep.width, &lens[..width], rest),
    }
}

/// Converted panels, on their way back to the data.
struct Scatter<'a, F: Field> {
    sweep: &'a Sweep<'a, F>,
    pieces: &'a [Option<Piece<'a>>],
    panels: &'a [F],
}

impl<F: Field> Scatter<'_, F> {
    /// Writes some rows of each piece to `data`.
    fn write(&self, data: &mut [Stretch<F>], rows: Range<usize>) {
        let Sweep { width, panel_len, .. } = *self.sweep;
        for piece in self.pieces.iter().flatten() {
            let panel = &self.panels[piece.panel * panel_len + piece.first_column..];
            piece.columns.for_each_run(
                rows.clone(),
                #[inline(always)]
                |row, column, cells| {
                    let run = &panel[row * width + column..][..cells.len()];
                    copy_run(cells_from(data, row, cells.start), run);
                },
            );
        }
    }

    /// [`Self::write`] for pieces of one slab: each row goes to its own slice, so tasks can own
    /// rows.
    fn share_out(&self, mut data: Stretch<F>, slab: Slab, rows: Range<usize>, tasks: usize) {
        if tasks == 1 || rows.len() == 1 {
            return self.write(&mut [data], rows);
        }
        let middle = rows.start + rows.len() / 2;
        let high = data.split_off(slab.slice(middle).start * self.sweep.pass.depth);
        join(
            tasks * rows.len() * self.sweep.width * size_of::<F>(),
            || self.share_out(data, slab, rows.start..middle, tasks / 2),
            || self.share_out(high, slab, middle..rows.end, tasks - tasks / 2),
        );
    }
}

/// Runs of one cell are common, and not worth a call to `memcpy`.
#[inline]
fn copy_run<F: Copy>(to: &mut [F], run: &[F]) {
    match run {
        [cell] => to[0] = *cell,
        _ => to[..run.len()].copy_from_slice(run),
    }
}
