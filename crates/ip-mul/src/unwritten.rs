//! Writing an output a part at a time, with the rest of it as work space.

use crate::crossovers;
use crate::room::{available, longer};
use crate::window::Shape;
use ark_ff::Field;
use ip_ntt::internal::supports;

/// The cells of an output that are not yet written, which are work space for writing the others.
pub struct Unwritten<'a, F> {
    pub cells: &'a mut [F],
    /// The longest part that is written, and may be borrowed.
    written: &'a mut [F],
}

/// An end of an output.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Low,
    High,
}

/// A part of an output, and the memory to write it with.
pub struct Part<'a, F> {
    pub cells: &'a mut [F],
    /// Its place among the cells that were unwritten.
    pub start: usize,
    pub free: &'a mut [F],
    pub spare: &'a mut [F],
}

impl<'a, F: Field> Unwritten<'a, F> {
    pub fn new(cells: &'a mut [F]) -> Self {
        Self { cells, written: &mut [] }
    }

    /// Has `write` write all cells, or all but some at the end `kept`. Most of the work is a window
    /// of this `shape`, which can use `wanted` free cells.
    pub fn write_part(
        &mut self,
        shape: Shape,
        wanted: usize,
        kept: End,
        scratch: &mut [F],
        write: &mut dyn FnMut(Part<F>),
    ) {
        let cells = core::mem::take(&mut self.cells);
        let len = cells.len();
        let kept_len = wanted.min(crossovers::most_kept::<F>(len));
        // A short window takes a pass over the operands however short it is, so borrowing is cheaper
        // than going on to still shorter ones.
        let borrows = shape.is_short()
            && self.written.len() / 2 >= len
            && supports::<F>(2 * len.next_power_of_two());
        let kept_len =
            if borrows || kept_len <= available::<F>(scratch.len()) { 0 } else { kept_len };
        let start = if kept == End::Low { kept_len } else { 0 };
        let now;
        match kept {
            End::Low => (self.cells, now) = cells.split_at_mut(kept_len),
            End::High => (now, self.cells) = cells.split_at_mut(len - kept_len),
        }
        write(Part { cells: now, start, free: longer(self.cells, scratch), spare: self.written });
        self.written = longer(core::mem::take(&mut self.written), now);
    }
}
