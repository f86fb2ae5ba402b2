//! `x ← x/g mod X^n`, by halves.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, Algorithm 9, with its
//! sub-vectors corrected. The recursion stops at blocks for which scratch holds `1/g`: each is
//! then one truncated product, as in Giorgi, Grenet and Roche, *Fast in-place algorithms for
//! polynomial operations: division, evaluation, interpolation*, Algorithm 2.

use ark_ff::Field;
use ip_field::internal::copy;
use ip_mul::internal::window_scratch;

use super::spectral::Blocks;
use super::{Divisor, floor_power_of_two, is_short, schoolbook};
use crate::crossovers;

/// Replaces `x` by `x/g mod X^x.len()`.
pub fn solve<F: Field>(x: &mut [F], g: &mut Divisor<'_, F>, scratch: &mut [F]) {
    let (len, degree) = (x.len(), g.series.degree());
    if is_short(len, degree) {
        return schoolbook::solve(x, g);
    }
    match Blocks::plan::<F>(len, degree) {
        Some(blocks) if blocks.scratch() <= scratch.len() => blocks.solve(x, g, scratch),
        _ => {
            // The inverse, a copy of a block, and at least as much for their product.
            let block = block_len(len, degree).min(floor_power_of_two(scratch.len() / 3));
            let block = if block < crossovers::least_block() { 0 } else { block };
            let (inverse, free) = scratch.split_at_mut(block);
            write_inverse(inverse, g, free);
            by_halves(x, g, inverse, free);
        }
    }
}

/// The scratch past which [`solve`] gains nothing, for `len` terms and a `g` of this degree.
pub fn solve_scratch<F: Field>(len: usize, degree: usize) -> usize {
    if is_short(len, degree) {
        return 0;
    }
    if let Some(blocks) = Blocks::plan::<F>(len, degree) {
        return blocks.scratch();
    }
    let (block, reach) = (block_len(len, degree), degree.min(len.div_ceil(2)));
    let leaf = block.saturating_add(window_scratch::<F>(block, block, block, 0).max(block));
    let carry = window_scratch::<F>(reach, reach, degree.min(len), reach - 1);
    block.saturating_add(leaf.max(carry))
}

/// Fills `out` with the first terms of `1/g`.
pub fn write_inverse<F: Field>(out: &mut [F], g: &mut Divisor<'_, F>, scratch: &mut [F]) {
    if out.len() <= g.inverse.len() {
        g.series.end.load(out, g.inverse, 0);
    } else {
        g.series.end.load(out, &[F::ONE], 0);
        solve(out, g, scratch);
    }
}

fn block_len(len: usize, degree: usize) -> usize {
    floor_power_of_two(degree.min(len / 3))
}

fn by_halves<F: Field>(x: &mut [F], g: &mut Divisor<'_, F>, inverse: &[F], scratch: &mut [F]) {
    let end = g.series.end;
    if x.len() <= inverse.len() {
        let (dividend, free) = scratch.split_at_mut(x.len());
        copy(dividend, x);
        end.write_product(x, dividend, inverse, free);
    } else if inverse.is_empty() && is_short(x.len(), g.series.degree()) {
        schoolbook::solve(x, g);
    } else {
        let block = inverse.len().max(1);
        let (earlier, later) = end.split(x, x.len().div_ceil(block) / 2 * block);
        by_halves(earlier, g, inverse, scratch);
        g.series.carry(later, earlier, -F::ONE, scratch);
        by_halves(later, g, inverse, scratch);
    }
}
