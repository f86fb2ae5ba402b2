//! `x ← x/g mod X^n`, by halves.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, Algorithm 9, with its
//! sub-vectors corrected. The recursion stops at blocks for which scratch holds `1/g`: each is
//! then one truncated product, as in Giorgi, Grenet and Roche, *Fast in-place algorithms for
//! polynomial operations: division, evaluation, interpolation*, Algorithm 2.

use ark_ff::Field;
use ip_mul::internal::window_scratch;

use super::spectral::Blocks;
use super::{BlockInverse, Divisor, floor_power_of_two, is_short, schoolbook};
use crate::crossovers;

/// Replaces `x` by `x/g mod X^x.len()`.
pub fn solve<F: Field>(x: &mut [F], g: &mut Divisor<'_, F>, scratch: &mut [F]) {
    let (len, degree) = (x.len(), g.series.degree());
    if is_short::<F>(len, degree) {
        return schoolbook::solve(x, g);
    }
    match Blocks::plan::<F>(len, degree) {
        Some(blocks) if blocks.scratch() <= scratch.len() => blocks.solve(x, g, scratch),
        _ => {
            let block = block_len(len, degree).min(longest_block::<F>(scratch.len()));
            let block = if block < crossovers::least_block() { 0 } else { block };
            let (inverse, free) = BlockInverse::new(block, scratch.len(), g, scratch);
            by_halves(x, g, &inverse, free);
        }
    }
}

/// The scratch past which [`solve`] gains nothing, for `len` terms and a `g` of this degree.
pub fn solve_scratch<F: Field>(len: usize, degree: usize) -> usize {
    if is_short::<F>(len, degree) {
        return 0;
    }
    if let Some(blocks) = Blocks::plan::<F>(len, degree) {
        return blocks.scratch();
    }
    let (block, reach) = (block_len(len, degree), degree.min(len.div_ceil(2)));
    let leaf = block.saturating_add(window_scratch::<F>(block, block, block, 0).max(block));
    let carry = window_scratch::<F>(reach, reach, degree.min(len), reach - 1);
    block.saturating_add(leaf.max(carry)).max(BlockInverse::<F>::spectral_room(block).unwrap_or(0))
}

fn block_len(len: usize, degree: usize) -> usize {
    floor_power_of_two(degree.min(len / 3))
}

/// The inverse and two blocks of work space must fit, and a transformed inverse is twice as long.
fn longest_block<F: Field>(room: usize) -> usize {
    let spectral = floor_power_of_two(room / 4);
    BlockInverse::<F>::spectral_room(spectral).map_or(floor_power_of_two(room / 3), |_| spectral)
}

fn by_halves<F: Field>(
    x: &mut [F],
    g: &mut Divisor<'_, F>,
    inverse: &BlockInverse<'_, F>,
    scratch: &mut [F],
) {
    let (end, block) = (g.series.end, inverse.block_len());
    if x.len() <= block / 4 {
        solve(x, g, scratch);
    } else if x.len() <= block {
        inverse.divide(x, scratch);
    } else if block == 0 && is_short::<F>(x.len(), g.series.degree()) {
        schoolbook::solve(x, g);
    } else {
        let block = block.max(1);
        let (earlier, later) = end.split(x, x.len().div_ceil(block) / 2 * block);
        by_halves(earlier, g, inverse, scratch);
        g.series.carry(later, earlier, -F::ONE, scratch);
        by_halves(later, g, inverse, scratch);
    }
}
