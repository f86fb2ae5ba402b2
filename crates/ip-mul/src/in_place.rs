//! `x ← g·x mod X^n`, after Dumas and Grenet, "In-place fast polynomial modular remainder", with
//! `g` read-only.

use crate::crossovers;
use crate::window::{Operand, add_window, window_scratch};
use crate::write::write_window;
use ark_ff::Field;
use ip_field::internal::{copy, with_tile};

pub fn multiply<F: Field>(x: &mut [F], g: &[F], scratch: &mut [F]) {
    let n = x.len();
    let g = &g[..g.len().min(n)];
    let mut from_copy = |room: &mut [F], scratch: &mut [F]| {
        copy(room, x);
        write_window(x, room, g, 0, scratch);
    };
    if n + g.len() <= scratch.len() {
        let (room, scratch) = scratch.split_at_mut(n);
        from_copy(room, scratch);
    } else if n <= crossovers::tile::<F>() {
        with_tile(n, |room| from_copy(room, scratch));
    } else {
        // The high half needs the low one as it was.
        let (low, high) = x.split_at_mut(n / 2);
        multiply(high, g, scratch);
        add_window(high, Operand::Read(g), Operand::Restored(low), n / 2, F::ONE, scratch);
        multiply(low, g, scratch);
    }
}

pub fn scratch<F: Field>(x_len: usize, g_len: usize) -> usize {
    match window_scratch::<F>(x_len, x_len, g_len, 0) {
        0 if x_len <= crossovers::tile::<F>() => 0,
        for_product => x_len.saturating_add(for_product.max(g_len.min(x_len))),
    }
}
