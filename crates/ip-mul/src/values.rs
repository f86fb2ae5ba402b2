//! Products whose output holds their values, in bit-reversed order, until one inverse transform.
//!
//! The values are written a block at a time. Each block is a transform of the operands folded modulo
//! its `X^k - w`, with the cells after it as work space, so the blocks shrink. Every block costs a
//! pass over both operands, so in a full product the last few cells get the top *coefficients*
//! instead, which depend on the operands' tops alone.

use crate::crossovers::{self, MOST_FOLDED_ROWS, TOP_SHARE, UNBALANCED, cost};
use crate::room::{available, longer, with_cells};
use crate::window::{Memory, Shape, cost_of, product_len};
use crate::write::write_window;
use ark_ff::Field;
use ip_field::internal::{copy, fold, mul};
use ip_ntt::internal::{Coset, forward, forward_truncated, inverse, inverse_truncated, supports};

/// Whether `shape` is a full product that [`write_full`] does faster than any other method.
pub fn suits_full<F: Field>(shape: Shape, scratch_len: usize) -> bool {
    let Shape { a, b, out, .. } = shape;
    let short = a.min(b);
    let applies = out == product_len(a, b)
        && a.max(b) < UNBALANCED * short
        && short > crossovers::schoolbook::<F>(out)
        && supports::<F>(out.next_power_of_two());
    let own_cost = || 3.0 * cost::transform(out) + cost::SHRINKING_BLOCKS * out as f32;
    applies && cost_of::<F>(shape, Memory::free(scratch_len)).is_none_or(|other| own_cost() < other)
}

/// `out = a·b`, where `out` has exactly the product's length.
pub fn write_full<F: Field>(out: &mut [F], a: &[F], b: &[F], scratch: &mut [F]) {
    let done = write_blocks(out, a, b, Coset::one(), (out.len() / TOP_SHARE).max(2), scratch);
    let (values, top) = out.split_at_mut(done);
    write_window(top, a, b, done, scratch);
    inverse_truncated(values, top, Coset::one());
}

/// `out = a·b` modulo the polynomial whose roots are `coset`, of the size of `out`.
pub fn write_on_coset<F: Field>(out: &mut [F], a: &[F], b: &[F], coset: Coset<F>, free: &mut [F]) {
    write_blocks(out, a, b, coset, 0, free);
    inverse(out, coset);
}

/// Whether [`multiply`] serves a product of length `len` by a factor of length `g_len`.
pub fn suits_multiply<F: Field>(len: usize, g_len: usize, free: usize) -> bool {
    supports::<F>(len.next_power_of_two())
        && g_len > crossovers::schoolbook::<F>(len)
        && g_len / MOST_FOLDED_ROWS <= available::<F>(free)
}

/// `x ← g·x`, where the top `g.len() - 1` cells of `x` are zero.
pub fn multiply<F: Field>(x: &mut [F], g: &[F], free: &mut [F]) {
    forward_truncated(x, &mut [], Coset::one());
    multiply_values(x, g, Coset::one(), 0, free);
    inverse_truncated(x, &mut [], Coset::one());
}

/// Writes values of `a·b` until at most `unwritten` cells are left, and returns how many.
#[inline(never)]
fn write_blocks<F: Field>(
    out: &mut [F],
    a: &[F],
    b: &[F],
    coset: Coset<F>,
    unwritten: usize,
    scratch: &mut [F],
) -> usize {
    // The shorter operand is the one that may have to be folded twice for a block.
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let (mut done, mut size) = (0, out.len().next_power_of_two());
    while out.len() - done > unwritten {
        let left = out.len() - done;
        while size > left || available::<F>(scratch.len().max(left - size)) < size / 2 {
            size /= 2;
        }
        let (values, rest) = out[done..].split_at_mut(size);
        let room = longer(rest, scratch);
        write_values(values, a, coset, done);
        if core::ptr::eq(a, b) {
            square_values(values, room);
        } else {
            multiply_values(values, b, coset, done, room);
        }
        done += size;
    }
    done
}

/// Multiplies `values` by those of `poly` at the points from `start` on.
fn multiply_values<F: Field>(
    mut values: &mut [F],
    poly: &[F],
    coset: Coset<F>,
    mut start: usize,
    free: &mut [F],
) {
    let most = 1 << values.len().min(available::<F>(free.len())).ilog2();
    with_cells(most, free, |room| {
        while let Some(bits) = values.len().min(most).checked_ilog2() {
            let factors = &mut room[..1 << bits];
            let piece = values.split_off_mut(..factors.len()).expect("that many are left");
            write_values(factors, poly, coset, start);
            mul(piece, factors);
            start += factors.len();
        }
    });
}

fn square_values<F: Field>(values: &mut [F], free: &mut [F]) {
    let most = values.len().min(available::<F>(free.len()));
    with_cells(most, free, |room| {
        for piece in values.chunks_mut(most) {
            let factors = &mut room[..piece.len()];
            copy(factors, piece);
            mul(piece, factors);
        }
    });
}

/// The values of `poly` at the points of `coset` from `start` on.
fn write_values<F: Field>(values: &mut [F], poly: &[F], coset: Coset<F>, start: usize) {
    let coset = coset.times(Coset::block(start));
    fold(values, poly, coset.modulus(values.len()));
    forward(values, coset);
}
