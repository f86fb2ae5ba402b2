//! The transposed product, a window of `rev(a)·c`.
//!
//! A read-only `a` is reversed into work space if that is ample. Otherwise it is read from its top
//! by `summed`, or failing that reversed a piece at a time.

use crate::crossovers::{self, UNBALANCED};
use crate::reorder::reverse;
use crate::room::longer;
use crate::unwritten::{End, Part, Unwritten};
use crate::window::summed::{self, Order, Terms};
use crate::window::{Memory, Operand, Shape, add_window, cost_of, window_scratch};
use ark_ff::Field;
use ip_field::internal::{copy, with_tile, zero};

/// A piece of `a` takes this share of the work space, and its product the rest.
const PIECE_SHARE: usize = 3;

/// `acc[i] += s·Σ_j a[j]·c[i + j]`, with `a` restored.
pub fn add<F: Field>(acc: &mut [F], a: &mut [F], c: Operand<F>, s: F, scratch: &mut [F]) {
    let lo = a.len().saturating_sub(1);
    reverse(a);
    add_window(acc, Operand::Restored(a), c, lo, s, scratch);
    reverse(a);
}

/// `out[i] = Σ_j a[j]·c[i + j]`
pub fn write<F: Field>(out: &mut [F], a: &[F], mut c: &[F], scratch: &mut [F]) {
    let reached = if a.is_empty() { 0 } else { c.len() };
    let (out, beyond) = out.split_at_mut(reached.min(out.len()));
    let scratch = longer(scratch, beyond);
    let mut out = Unwritten::new(out);
    while !out.cells.is_empty() {
        let a = &a[..a.len().min(c.len())];
        let shape = Shape { a: a.len(), b: c.len(), out: out.cells.len(), lo: a.len() - 1 };
        let wanted = self::scratch::<F>(shape.out, shape.a, shape.b);
        // Outputs near the end of `c` have fewer terms, so they are left for last.
        out.write_part(shape, wanted, End::High, scratch, &mut |part| write_part(part, a, c));
        c = &c[shape.out - out.cells.len()..];
    }
    zero(beyond);
}

fn write_part<F: Field>(Part { cells: acc, free: room, spare, .. }: Part<F>, a: &[F], c: &[F]) {
    zero(acc);
    let c = &c[..c.len().min(a.len() + acc.len() - 1)];
    let shape = Shape { a: a.len(), b: c.len(), out: acc.len(), lo: a.len() - 1 };
    let memory = Memory { spare: spare.len(), ..Memory::free(room.len()) };
    if let Some(plan) = plan_without_copy::<F>(shape, memory) {
        let terms = Terms { a, order: Order::Reversed, b: c, lo: shape.lo, s: F::ONE };
        return terms.add_to(acc, plan, room, spare);
    }
    let piece_len = if room.len() >= 2 * a.len() { a.len() } else { room.len() / PIECE_SHARE };
    let in_tile = crossovers::tile::<F>().min(a.len());
    if piece_len >= in_tile {
        let (reversed, room) = room.split_at_mut(piece_len);
        add_by_pieces(acc, a, c, reversed, room);
    } else {
        with_tile(in_tile, |reversed| add_by_pieces(acc, a, c, reversed, room));
    }
}

/// The plan that reads `a` where it is, if that beats a reversed copy.
fn plan_without_copy<F: Field>(shape: Shape, memory: Memory) -> Option<summed::Plan> {
    let (Shape { a, b: c, out, .. }, room) = (shape, memory.free);
    let is_summable = a > crossovers::tile::<F>()
        && (crossovers::schoolbook::<F>(c) + 1..UNBALANCED * a).contains(&out)
        && room < scratch::<F>(out, a, c);
    let plan = is_summable.then(|| summed::plan::<F>(out, a, memory))??;
    let of_copy = (room >= 2 * a).then(|| {
        let memory = Memory { writable_a: a, ..Memory::free(room - a) };
        cost_of::<F>(shape, memory)
    });
    of_copy.flatten().is_none_or(|cost| plan.cost < cost).then_some(plan)
}

fn add_by_pieces<F: Field>(acc: &mut [F], a: &[F], c: &[F], reversed: &mut [F], scratch: &mut [F]) {
    let piece_len = reversed.len();
    for (j, piece) in a.chunks(piece_len).enumerate() {
        let reversed = &mut reversed[..piece.len()];
        copy(reversed, piece);
        reverse(reversed);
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
