//! The transposed product of read-only operands.
//!
//! It is a window of `rev(a)·c`. Pieces of `a` are reversed into work space: the scratch, the stack,
//! or a part of the output that is not yet written.

use crate::crossovers;
use crate::window::{Operand, add_window, longer, window_scratch};
use ark_ff::Field;
use ip_field::internal::{copy, with_tile, zero};

/// A piece of `a` takes this share of the work space, and its product the rest.
const PIECE_SHARE: usize = 3;

/// `out[i] = Σ_j a[j]·c[i + j]`
pub fn write<F: Field>(mut out: &mut [F], a: &[F], c: &[F], scratch: &mut [F]) {
    let tile = crossovers::tile::<F>();
    // Outputs near the end of `c` have fewer terms, so they are left for last.
    let mut c = c;
    while !out.is_empty() {
        let a = &a[..a.len().min(c.len())];
        let wanted = self::scratch::<F>(out.len(), a.len(), c.len()).min(out.len() / 2);
        let kept = if wanted <= scratch.len().max(PIECE_SHARE * tile) { 0 } else { wanted };
        let (now, rest) = out.split_at_mut(out.len() - kept);
        zero(now);
        let room = longer(rest, scratch);
        let piece_len = if room.len() >= 2 * a.len() { a.len() } else { room.len() / PIECE_SHARE };
        if piece_len >= tile.min(a.len()) {
            let (reversed, room) = room.split_at_mut(piece_len);
            add_by_pieces(now, a, c, reversed, room);
        } else {
            with_tile(tile.min(a.len()), |reversed| add_by_pieces(now, a, c, reversed, room));
        }
        c = c.get(now.len()..).unwrap_or_default();
        out = rest;
    }
}

fn add_by_pieces<F: Field>(acc: &mut [F], a: &[F], c: &[F], reversed: &mut [F], scratch: &mut [F]) {
    let piece_len = reversed.len().max(1);
    for (j, piece) in a.chunks(piece_len).enumerate() {
        let reversed = &mut reversed[..piece.len()];
        copy(reversed, piece);
        reversed.reverse();
        let c = Operand::Read(&c[j * piece_len..]);
        add_window(acc, Operand::Restored(reversed), c, piece.len() - 1, F::ONE, scratch);
    }
}

pub fn scratch<F: Field>(out_len: usize, a_len: usize, c_len: usize) -> usize {
    let a_len = a_len.min(c_len);
    match window_scratch::<F>(out_len, a_len, c_len, a_len.saturating_sub(1)) {
        0 if a_len <= crossovers::tile::<F>() => 0,
        for_product => a_len.saturating_add(for_product.max(a_len)),
    }
}
