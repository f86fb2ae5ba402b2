//! Choosing how to do a balanced window: the size and the number of its chunks.

use super::homes::{Chunks, Homes, Memory, cheapest_homes};
use super::points::{self, MAX_CHUNKS, is_cyclic};
use super::shape::{Shape, Side};
use crate::crossovers::cost;
use crate::ring::{self, Wrap};
use ark_ff::Field;
use ip_ntt::internal::supports;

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
    let call = cost::call::<F>();
    let mut size = shape.cyclic_len().next_power_of_two();
    let least = (size / MAX_CHUNKS).max(1);
    while size >= least {
        let mut consider = |count: usize, long: Side, excess: usize| {
            let Some((cost, plan)) = evaluate::<F>(shape, memory, size, count, long) else {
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
) -> Option<(f32, Plan)> {
    if count > MAX_CHUNKS {
        return None;
    }
    let cyclic = is_cyclic::<F>(size, count) && count * size >= shape.cyclic_len();
    let has_roots = supports::<F>(if count > 1 { 2 * size } else { size });
    let (chunk, homes) = cheapest_homes::<F>(
        shape,
        memory,
        Chunks { size, count, has_roots },
        (!cyclic).then_some(long),
    )?;
    let weights = if cyclic {
        0.0
    } else {
        cost::call::<F>() * (cost::INVERSION_CALLS + (count * count) as f32)
    };
    let long = if cyclic { Side::Out } else { long };
    Some((count as f32 * chunk + weights, Plan { size, count, long, homes }))
}

/// The cheapest plan for a product modulo `X^shape.out ∓ 1`, a power of two, by factors of that.
#[inline(never)]
pub fn plan_on_rings<F: Field>(shape: Shape, memory: Memory, wrap: Wrap) -> Option<Plan> {
    let has_roots = supports::<F>(if wrap == Wrap::Cyclic { shape.out } else { 2 * shape.out });
    let most = match wrap {
        _ if has_roots => MAX_CHUNKS,
        Wrap::Cyclic => 2,
        Wrap::Negacyclic => 1,
    };
    let plans = (0..=most.min(shape.out).ilog2()).filter_map(|bits| {
        let (size, count) = (shape.out >> bits, 1 << bits);
        let (cost, homes) =
            cheapest_homes::<F>(shape, memory, Chunks { size, count, has_roots }, None)?;
        Some((count as f32 * cost, Plan { size, count, long: Side::Out, homes }))
    });
    plans.min_by(|x, y| x.0.total_cmp(&y.0)).map(|(_, plan)| plan)
}
