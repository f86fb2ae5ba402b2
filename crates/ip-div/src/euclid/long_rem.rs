//! The remainder with no room for a quotient: Horner's rule on blocks of the dividend.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, Algorithm 12. Each block of
//! the quotient lives for a moment in the remainder's own cells. With ample scratch it lives
//! there instead, and the divisor is inverted only once.

use ark_ff::Field;
use ip_field::internal::{add, add_fold, copy, negate, scale};
use ip_mul::internal::{Operand, add_window, window_scratch};
use ip_toeplitz::internal::{
    Divisor, End, Series, is_short, multiply, multiply_scratch, solve, solve_scratch, with_room,
    write_inverse,
};

use super::Lengths;
use super::div_rem::{write_both, write_both_scratch};
use super::sparse::Binomial;
use super::wrapped::write_remainder_scratch;
use crate::crossovers;

/// [`rem`] as an entry point: on a stack tile if scratch is short.
pub(crate) fn rem_with_room<F: Field>(
    r: &mut [F],
    a: &[F],
    b: &mut Divisor<'_, F>,
    scratch: &mut [F],
) {
    with_room(scratch, rem_scratch::<F>(a.len(), r.len()), |room| rem(r, a, b, room));
}

/// `r = a mod b`, where `r.len() = deg b`.
pub(crate) fn rem<F: Field>(r: &mut [F], a: &[F], b: &mut Divisor<'_, F>, scratch: &mut [F]) {
    let quotient = a.len().saturating_sub(r.len());
    if (1..=scratch.len().min(2 * r.len())).contains(&quotient) && Binomial::detect(b).is_none() {
        let (q, free) = scratch.split_at_mut(quotient);
        write_both(q, r, a, b, free);
    } else {
        End::Low.load(r, a, quotient);
        feed(r, &a[..quotient], b, scratch);
    }
}

pub(crate) fn rem_scratch<F: Field>(a_len: usize, degree: usize) -> usize {
    let quotient = a_len.saturating_sub(degree);
    if quotient <= degree.saturating_mul(2) {
        quotient.saturating_add(write_both_scratch::<F>(Lengths { quotient, degree }))
    } else {
        feed_scratch::<F>(quotient, degree)
    }
}

/// `r ← r·X^block.len() + block mod b`.
pub(super) fn feed<F: Field>(r: &mut [F], block: &[F], b: &mut Divisor<'_, F>, scratch: &mut [F]) {
    let degree = r.len();
    if degree == 0 {
        return;
    }
    if let Some(binomial) = Binomial::detect(b) {
        shift(r, block.len(), b, scratch);
        add_fold(r, block, binomial.wrap(), F::ONE);
    } else if is_short(degree, degree) && scratch.len() >= 3 * degree {
        let step = crossovers::short_divisor_chunk().min((scratch.len() - degree) / 2);
        feed_through_scratch(r, block, step, b, scratch);
    } else if b.inverse.len() >= degree && scratch.len() >= 4 * degree {
        feed_through_scratch(r, block, degree, b, scratch);
    } else if block.len() >= 2 * degree && scratch.len() >= 5 * degree {
        let (inverse, free) = scratch.split_at_mut(degree);
        write_inverse(inverse, b, free);
        feed_through_scratch(r, block, degree, &mut b.with_inverse(inverse), free);
    } else {
        for chunk in block.rchunks(degree) {
            shift(r, chunk.len(), b, scratch);
            add(&mut r[..chunk.len()], chunk);
        }
    }
}

pub(super) fn feed_scratch<F: Field>(block_len: usize, degree: usize) -> usize {
    if is_short(degree, degree) {
        return degree + 2 * block_len.min(crossovers::short_divisor_chunk()).max(degree);
    }
    let step = block_len.min(degree);
    let solving = solve_scratch::<F>(step, degree);
    if block_len / 2 < degree {
        let carrying = window_scratch::<F>(degree - step, step, degree, step);
        return solving.max(multiply_scratch::<F>(step, degree)).max(carrying);
    }
    let products = window_scratch::<F>(degree, degree, degree, degree - 1)
        .max(write_remainder_scratch::<F>(Lengths { quotient: degree, degree }))
        .max(degree);
    degree.saturating_add(solving.max(degree.saturating_mul(3).saturating_add(products)))
}

/// Divides `| chunk | r |` in scratch, for each chunk of `step` coefficients from the top.
fn feed_through_scratch<F: Field>(
    r: &mut [F],
    block: &[F],
    step: usize,
    b: &mut Divisor<'_, F>,
    scratch: &mut [F],
) {
    for chunk in block.rchunks(step) {
        let (dividend, free) = scratch.split_at_mut(chunk.len() + r.len());
        let (q, free) = free.split_at_mut(chunk.len());
        copy(&mut dividend[..chunk.len()], chunk);
        copy(&mut dividend[chunk.len()..], r);
        write_both(q, r, dividend, b, free);
    }
}

/// `r ← r·X^count mod b`, in place. `count` is at most `deg b`, unless `b` is a binomial.
#[inline(never)]
pub(crate) fn shift<F: Field>(r: &mut [F], count: usize, b: &mut Divisor<'_, F>, room: &mut [F]) {
    if let Some(binomial) = Binomial::detect(b) {
        let (turns, count) = (count / r.len(), count % r.len());
        r.rotate_right(count);
        scale(&mut r[..count], binomial.wrap());
        return scale(r, binomial.wrap().pow([turns as u64]));
    }
    r.rotate_right(count);
    let (q, kept) = r.split_at_mut(count);
    solve(q, b, room);
    negate(q);
    add_window(kept, Operand::Restored(q), b.series.rest.reborrow(), count, F::ONE, room);
    multiply(q, &mut Series::new(End::Low, b.series.rest.reborrow()), room);
}
