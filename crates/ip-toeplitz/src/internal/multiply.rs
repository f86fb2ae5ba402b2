//! `x ← g·x mod X^n`, by halves.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, Algorithm 8. The recursion stops
//! as soon as a copy of the block fits in scratch, so a linear amount removes the log factor.

use ark_ff::Field;
use ip_field::internal::{add, copy, inverse_power_of_two, mul, scale};
use ip_mul::internal::{Operand, window_scratch};
use ip_ntt::internal::{Coset, forward, inverse, inverse_scaled};

use super::{BlockInverse, End, Series, is_short, schoolbook};

/// Replaces `x` by `g·x mod X^x.len()`.
pub fn multiply<F: Field>(x: &mut [F], g: &mut Series<'_, F>, scratch: &mut [F]) {
    if is_short::<F>(x.len(), g.degree()) {
        schoolbook::multiply(x, g);
    } else if x.len() <= scratch.len() / 2 {
        through_copy(x, g, scratch);
    } else if let Operand::Restored(rest) = &mut g.rest
        && x.len() <= scratch.len().min(rest.len())
        && x.len().is_power_of_two()
        && BlockInverse::<F>::spectral_room(x.len()).is_some()
    {
        let rest = g.end.terms_mut(rest, 0..x.len());
        on_two_cosets(x, g.head, rest, g.end, &mut scratch[..x.len()]);
    } else {
        let (earlier, later) = g.end.split(x, x.len() / 2);
        multiply(later, g, scratch);
        g.carry(later, earlier, F::ONE, scratch);
        multiply(earlier, g, scratch);
    }
}

/// The scratch past which [`multiply`] gains nothing, for `len` terms and a `g` of this degree.
pub fn multiply_scratch<F: Field>(len: usize, degree: usize) -> usize {
    if is_short::<F>(len, degree) {
        return 0;
    }
    len.saturating_add(window_scratch::<F>(len - 1, len, degree, 0).max(len))
}

/// Multiplies modulo `X^k − 1` in `cyclic` and modulo `X^k + 1` in `x`, with `rest` transformed in
/// its own cells. All three have `k` cells.
#[inline(never)]
fn on_two_cosets<F: Field>(x: &mut [F], head: F, rest: &mut [F], end: End, cyclic: &mut [F]) {
    let size = x.len();
    let first = head * x[0];
    let half: F::BasePrimeField = inverse_power_of_two(1);
    let weights = [half, if end == End::Low { half } else { -half }];
    copy(cyclic, x);
    for (i, residue) in [&mut *cyclic, &mut *x].into_iter().enumerate() {
        // The head lies one place outside `rest`, so it wraps onto the far end.
        let (coset, far) = (Coset::block(i * size), end.cell(size - 1, size));
        let wrapped_head = head * coset.modulus(size);
        rest[far] += wrapped_head;
        forward(rest, coset);
        forward(residue, coset);
        mul(residue, rest);
        inverse_scaled(residue, coset, weights[i]);
        inverse(rest, coset);
        rest[far] -= wrapped_head;
    }
    if end == End::High {
        return add(x, cyclic);
    }
    // Here term 0 lay below the product's first place.
    add(cyclic, x);
    x[0] = first;
    copy(&mut x[1..], &cyclic[..size - 1]);
}

#[inline(never)]
fn through_copy<F: Field>(x: &mut [F], g: &mut Series<'_, F>, scratch: &mut [F]) {
    let (old, free) = scratch.split_at_mut(x.len());
    copy(old, x);
    scale(x, g.head);
    let (_, later) = g.end.split(x, 1);
    g.end.add_product(later, Operand::Restored(old), g.rest.reborrow(), 0, F::ONE, free);
}
