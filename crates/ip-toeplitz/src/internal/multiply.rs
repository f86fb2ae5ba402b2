//! `x ← g·x mod X^n`, by halves.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, Algorithm 8. The recursion stops
//! as soon as a copy of the block fits in scratch, so a linear amount removes the log factor.

use ark_ff::Field;
use ip_field::internal::{copy, scale};
use ip_mul::internal::{Operand, window_scratch};

use super::{Series, is_short, schoolbook};

/// Replaces `x` by `g·x mod X^x.len()`.
pub fn multiply<F: Field>(x: &mut [F], g: &mut Series<'_, F>, scratch: &mut [F]) {
    if is_short(x.len(), g.degree()) {
        schoolbook::multiply(x, g);
    } else if x.len() <= scratch.len() / 2 {
        through_copy(x, g, scratch);
    } else {
        let (earlier, later) = g.end.split(x, x.len() / 2);
        multiply(later, g, scratch);
        g.carry(later, earlier, F::ONE, scratch);
        multiply(earlier, g, scratch);
    }
}

/// The scratch past which [`multiply`] gains nothing, for `len` terms and a `g` of this degree.
pub fn multiply_scratch<F: Field>(len: usize, degree: usize) -> usize {
    if is_short(len, degree) {
        return 0;
    }
    len.saturating_add(window_scratch::<F>(len - 1, len, degree, 0).max(len))
}

#[inline(never)]
fn through_copy<F: Field>(x: &mut [F], g: &mut Series<'_, F>, scratch: &mut [F]) {
    let (old, free) = scratch.split_at_mut(x.len());
    copy(old, x);
    scale(x, g.head);
    let (_, later) = g.end.split(x, 1);
    g.end.add_product(later, Operand::Restored(old), g.rest.reborrow(), 0, F::ONE, free);
}
