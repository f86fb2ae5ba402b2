//! Finding work space: in scratch, or on the stack.

use crate::crossovers::{self, STACK_TILES};
use ark_ff::Field;
use ip_field::internal::{tile_len, with_tile, with_tiles};

/// The longer of two stretches of memory.
pub fn longer<'a, F>(x: &'a mut [F], y: &'a mut [F]) -> &'a mut [F] {
    if x.len() >= y.len() { x } else { y }
}

/// The most cells that [`with_cells`] can give.
pub fn available<F>(free: usize) -> usize {
    free.max(crossovers::stack_room::<F>())
}

/// Runs `work` on `free` if that has `len` cells, and otherwise on that many from the stack.
#[inline]
pub fn with_cells<F: Field>(len: usize, free: &mut [F], mut work: impl FnMut(&mut [F])) {
    let work: &mut dyn FnMut(&mut [F]) = &mut work;
    if free.len() >= len {
        work(free)
    } else if len <= tile_len::<F>() {
        with_tile(len, work)
    } else {
        with_tiles::<STACK_TILES, F, ()>(len, work)
    }
}
