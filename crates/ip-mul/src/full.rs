//! The full product of read-only operands in little more than its own output.
//!
//! The output is filled with the product's values in bit-reversed order, a block at a time. Each
//! block is a transform of the operands folded modulo its `X^k - w`, with the cells after it as work
//! space, so the blocks shrink. Every block costs a pass over both operands, so the last few cells
//! get the top *coefficients* instead, which depend on the operands' tops alone. One truncated
//! inverse transform then finishes the job.

use crate::crossovers::{self, TOP_SHARE, UNBALANCED, cost};
use crate::window::{Memory, Shape, cost_of, longer, product_len};
use crate::write::write_window;
use ark_ff::Field;
use ip_field::internal::{fold, mul};
use ip_ntt::internal::{Coset, forward, inverse_truncated, supports};

/// Passes over the operands that the shrinking blocks cost, less the layers that they replace.
const EXTRA_PASSES: f32 = 6.0;

/// Whether `shape` is a full product that this method does faster than any with this much scratch.
pub fn is_best<F: Field>(shape: Shape, scratch_len: usize) -> bool {
    let Shape { a, b, out, .. } = shape;
    let short = a.min(b);
    let applies = out == product_len(a, b)
        && a.max(b) < UNBALANCED * short
        && short > crossovers::schoolbook::<F>(out)
        && supports::<F>(out.next_power_of_two());
    let own_cost = || 3.0 * cost::transform(out) + EXTRA_PASSES * out as f32;
    applies && cost_of::<F>(shape, Memory::free(scratch_len)).is_none_or(|other| own_cost() < other)
}

/// `out = a·b`, where `out` has exactly the product's length.
#[inline(never)]
pub fn write<F: Field>(out: &mut [F], a: &[F], b: &[F], scratch: &mut [F]) {
    // The shorter operand is the one that may have to be folded twice for a block.
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let is_square = core::ptr::eq(a, b);
    let top_len = (out.len() / TOP_SHARE).max(2);
    let (mut done, mut size) = (0, out.len().next_power_of_two());
    while out.len() - done > top_len {
        let left = out.len() - done;
        while size > left || (left - size).max(scratch.len()) < size / 2 {
            size /= 2;
        }
        let (values, rest) = out[done..].split_at_mut(size);
        write_values(values, a, done);
        let room = longer(rest, scratch);
        let piece_len = size.min(1 << room.len().ilog2());
        for piece in values.chunks_mut(piece_len) {
            let other = &mut room[..piece_len];
            if is_square {
                other.copy_from_slice(piece)
            } else {
                write_values(other, b, done)
            }
            mul(piece, other);
            done += piece_len;
        }
    }
    let (values, top) = out.split_at_mut(done);
    write_window(top, a, b, done, scratch);
    inverse_truncated(values, top, Coset::one());
}

/// The values of `poly` at the points from `start` on.
fn write_values<F: Field>(values: &mut [F], poly: &[F], start: usize) {
    let coset = Coset::block(start);
    fold(values, poly, coset.modulus(values.len()));
    forward(values, coset);
}
