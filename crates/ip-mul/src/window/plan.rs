//! Choosing how to do a balanced window: the size of its chunks, and where their residues live.

use super::points::{self, MAX_CHUNKS, is_cyclic};
use super::shape::{Shape, Side};
use crate::crossovers::{self, cost};
use crate::ring;
use ark_ff::Field;
use ip_field::internal::lanes;
use ip_ntt::internal::supports;

/// The cells that a window may write to, besides its output.
#[derive(Clone, Copy)]
pub struct Memory {
    pub free: usize,
    pub spare: usize,
    pub writable_a: usize,
    pub writable_b: usize,
}

impl Memory {
    /// Read-only operands and this much scratch.
    pub fn free(free: usize) -> Self {
        Self { free, spare: 0, writable_a: 0, writable_b: 0 }
    }
}

/// Where a side's residue is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    /// In scratch, or on the stack.
    Free,
    /// In the side's own first cells.
    Own,
    /// Added to cells that hold something else, whose product is then taken off again.
    Borrowed,
}

#[derive(Clone, Copy, Debug)]
pub enum Homes {
    /// Both operands are copied out and transformed once, and the product replaces one of them.
    Copies,
    /// The product is accumulated, and everything restored.
    Each { a: Home, b: Home, out: Home },
}

/// Work modulo `count` polynomials `X^size - w`.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    pub size: usize,
    pub count: usize,
    /// The side that carries the Lagrange weights.
    pub long: Side,
    pub homes: Homes,
}

pub enum Step {
    Chunks(Plan),
    Cut { side: Side, at: usize },
}

struct Candidate {
    cost: f32,
    plan: Plan,
    /// Cells to cut off first, without which the plan would need one more chunk.
    excess: usize,
}

/// The side from whose top an excess is cut.
fn excess_side(shape: Shape, long: Side) -> Side {
    match long {
        Side::Out if shape.a >= shape.b => Side::A,
        Side::Out => Side::B,
        _ => Side::Out,
    }
}

pub fn next_step<F: Field>(shape: Shape, memory: Memory) -> Step {
    match cheapest::<F>(shape, memory) {
        Some(Candidate { plan, excess: 0, .. }) => Step::Chunks(plan),
        Some(Candidate { plan, excess, .. }) => {
            let side = excess_side(shape, plan.long);
            Step::Cut { side, at: shape.len(side) - excess }
        }
        // Two sides of one power of two need only the points ±1, which every field has. If even
        // that fails, cells are lacking, and half of the output makes spare ones.
        None => {
            let [short, middle, _] = shape.by_length();
            let is_ragged = |side: &Side| !shape.len(*side).is_power_of_two();
            let unequal = (shape.len(short) < shape.len(middle)).then_some(middle);
            let side = [middle, short].into_iter().find(is_ragged).or(unequal).unwrap_or(Side::Out);
            Step::Cut { side, at: shape.len(side).next_power_of_two() / 2 }
        }
    }
}

/// The estimated time of the cheapest plan, if there is one.
pub fn cost_of<F: Field>(shape: Shape, memory: Memory) -> Option<f32> {
    cheapest::<F>(shape, memory).map(|candidate| candidate.cost)
}

/// The scratch that the cheapest plan of all takes.
pub fn scratch<F: Field>(shape: Shape) -> usize {
    cheapest::<F>(shape, Memory::free(usize::MAX)).map_or(0, |Candidate { plan, .. }| {
        match plan.homes {
            Homes::Copies => 2 * plan.size,
            Homes::Each { .. } => {
                plan.homes.free_count() * plan.size + ring::scratch::<F>(plan.size)
            }
        }
    })
}

#[inline(never)]
fn cheapest<F: Field>(shape: Shape, memory: Memory) -> Option<Candidate> {
    let mut best: Option<Candidate> = None;
    let call = cost::CALL * lanes::<F::BasePrimeField>() as f32;
    let mut size = shape.cyclic_len().next_power_of_two();
    let least = (size / MAX_CHUNKS).max(1);
    while size >= least {
        let mut consider = |count: usize, long: Side, excess: usize| {
            let Some((cost, plan)) = evaluate::<F>(shape, memory, size, count, long, call) else {
                return;
            };
            let thin = shape.out.max(shape.a).max(shape.b) as f32;
            let cost =
                if excess > 0 { cost + thin * cost::thin(excess) + 8.0 * call } else { cost };
            let has_points = || {
                is_cyclic::<F>(size, count)
                    || supports::<F>(count.next_power_of_two() * size)
                    || points::rings::<F>(size, count).count() == count
            };
            if best.as_ref().is_none_or(|best| cost < best.cost) && has_points() {
                best = Some(Candidate { cost, plan, excess });
            }
        };
        let cyclic = shape.cyclic_len().div_ceil(size).next_power_of_two();
        let cyclic = if is_cyclic::<F>(size, cyclic) { cyclic } else { usize::MAX };
        consider(cyclic, Side::Out, 0);
        for long in [Side::Out, Side::A, Side::B] {
            // The long side starts at the edge of a block.
            let gap = shape.gap(long);
            let len = gap.next_multiple_of(size) + shape.span(long) - gap;
            let (whole, excess) = (len / size, len % size);
            if len.div_ceil(size) < cyclic {
                consider(len.div_ceil(size), long, 0);
            }
            let is_slight = excess <= size / 8 && 2 * excess < shape.len(excess_side(shape, long));
            if excess > 0 && is_slight && (1..cyclic).contains(&whole) {
                consider(whole, long, excess);
            }
        }
        // Past eight chunks the folds only grow dearer, if the plan is already a good one.
        let is_settled = |best: &Candidate| matches!(best.plan.homes, Homes::Copies);
        if best.as_ref().is_some_and(is_settled) && (8 * size <= shape.cyclic_len() || size <= 64) {
            break;
        }
        size /= 2;
    }
    best
}

fn evaluate<F: Field>(
    shape: Shape,
    memory: Memory,
    size: usize,
    count: usize,
    long: Side,
    call: f32,
) -> Option<(f32, Plan)> {
    if count > MAX_CHUNKS {
        return None;
    }
    let cyclic = is_cyclic::<F>(size, count) && count * size >= shape.cyclic_len();
    let has_roots = supports::<F>(if count > 1 { 2 * size } else { size });
    // A side's own cells stand for its first block, whose Lagrange weight must not be zero.
    let unusable = (!cyclic && shape.gap(long) > 0).then_some(long);
    let homes = Homes::find::<F>(shape, memory, size, has_roots, unusable)?;

    let fold = if count <= 2 { cost::SIGNED_FOLD } else { cost::FOLD };
    let folding = |len: usize| fold * len as f32 + call * len.div_ceil(size) as f32;
    let transforms = 3.0 * (cost::transform(size) + 4.0 * call) + size as f32;
    let chunk = match homes {
        Homes::Copies => transforms + folding(shape.a) + folding(shape.b) + folding(shape.out),
        Homes::Each { a, b, out } => {
            let free = memory.free.saturating_sub(homes.free_count() * size);
            let product = transforms * ring::slowdown::<F>(size, has_roots, free);
            let moving = |home, len| match home {
                Home::Free => folding(len),
                Home::Own => 2.0 * folding(len - size),
                Home::Borrowed => 2.0 * folding(len),
            };
            let products = [a, b].map(|home| if home == Home::Borrowed { 2.0 } else { 1.0 });
            let twists = if has_roots || count <= 2 { 0.0 } else { 12.0 * size as f32 };
            products[0] * products[1] * (product + twists)
                + moving(a, shape.a)
                + moving(b, shape.b)
                + moving(out, shape.out)
        }
    };
    let weights =
        if cyclic { 0.0 } else { call * (cost::INVERSION / cost::CALL + (count * count) as f32) };
    let long = if cyclic { Side::Out } else { long };
    Some((count as f32 * chunk + weights, Plan { size, count, long, homes }))
}

impl Homes {
    /// The best homes for residues of `size` cells, if the memory has any.
    pub fn find<F: Field>(
        shape: Shape,
        memory: Memory,
        size: usize,
        has_roots: bool,
        unusable: Option<Side>,
    ) -> Option<Self> {
        let with_stack = memory.free.max(crossovers::stack_room::<F>()) / size;
        if has_roots && with_stack >= 2 {
            return Some(Self::Copies);
        }
        // Transforms in place need the stack for themselves.
        let mut free_homes = if has_roots { memory.free / size } else { with_stack };
        let mut borrowable = memory.spare;
        let mut home = |side: Side, writable: usize| {
            if writable >= size && unusable != Some(side) {
                borrowable = borrowable.max(writable - size);
                Home::Own
            } else if free_homes > 0 {
                free_homes -= 1;
                Home::Free
            } else {
                Home::Borrowed
            }
        };
        let out = home(Side::Out, shape.out);
        let (a, b) = (home(Side::A, memory.writable_a), home(Side::B, memory.writable_b));
        let borrowed = [a, b].iter().filter(|&&home| home == Home::Borrowed).count();
        (out != Home::Borrowed && borrowed * size <= borrowable).then_some(Self::Each { a, b, out })
    }

    pub fn free_count(self) -> usize {
        match self {
            Self::Copies => 2,
            Self::Each { a, b, out } => {
                [a, b, out].iter().filter(|&&home| home == Home::Free).count()
            }
        }
    }
}
