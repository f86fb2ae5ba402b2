//! The remainder with no room for a quotient: Horner's rule on blocks of the dividend.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, Algorithm 12. Each block of
//! the quotient lives for a moment in the remainder's own cells. With ample scratch it lives
//! there instead, and the divisor is inverted only once.

use ark_ff::Field;
use ip_field::internal::{add, add_fold, copy};
use ip_mul::internal::{longer, window_scratch};
use ip_toeplitz::internal::{
    BlockInverse, Divisor, End, floor_power_of_two, is_short, multiply_scratch, solve_scratch,
    with_room,
};

use super::Lengths;
use super::div_rem::{write_both, write_both_scratch};
use super::shift::{best_count, shift};
use super::sparse::Binomial;
use super::wrapped::{write_remainder, write_remainder_scratch};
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
    } else if is_short::<F>(degree, degree) && scratch.len() >= 3 * degree {
        let step = crossovers::short_divisor_chunk().min((scratch.len() - degree) / 2);
        for chunk in block.rchunks(step) {
            let Division { dividend, q, free } = Division::new(chunk, r, scratch);
            write_both(q, r, dividend, b, free);
        }
    } else if (b.inverse.len() >= degree && scratch.len() >= 4 * degree)
        || (block.len() >= 2 * degree && scratch.len() >= 5 * degree)
    {
        feed_by_inverse(r, block, b, scratch);
    } else {
        for chunk in block.rchunks(best_count::<F>(degree, scratch.len())) {
            shift(r, chunk.len(), b, scratch);
            add(&mut r[..chunk.len()], chunk);
        }
    }
}

pub(super) fn feed_scratch<F: Field>(block_len: usize, degree: usize) -> usize {
    if is_short::<F>(degree, degree) {
        return degree + 2 * block_len.min(crossovers::short_divisor_chunk()).max(degree);
    }
    let step = block_len.min(degree);
    let solving = solve_scratch::<F>(step, degree);
    if block_len / 2 < degree {
        let carrying = window_scratch::<F>(degree - step, step, degree, step);
        return solving.max(multiply_scratch::<F>(step, degree)).max(carrying);
    }
    let products = window_scratch::<F>(degree, degree, degree, degree - 1)
        .saturating_add(degree)
        .max(write_remainder_scratch::<F>(Lengths { quotient: degree, degree }));
    let inverse = BlockInverse::<F>::spectral_room(spectral_step(degree)).unwrap_or(0);
    let kept = degree.saturating_mul(3).saturating_add(degree.max(inverse / 2));
    kept.saturating_add(products.max(inverse / 2)).max(solving.saturating_add(degree))
}

/// Inverts `b` once, so that each block of the quotient is one product.
#[inline(never)]
fn feed_by_inverse<F: Field>(r: &mut [F], block: &[F], b: &mut Divisor<'_, F>, scratch: &mut [F]) {
    let (degree, room) = (r.len(), scratch.len() - 3 * r.len());
    let step = Some(spectral_step(degree))
        .filter(|&step| BlockInverse::<F>::spectral_room(step).is_some_and(|cells| cells <= room))
        .unwrap_or(degree);
    let (inverse, scratch) = BlockInverse::new(step, room, b, scratch);
    for chunk in block.rchunks(step) {
        let Division { dividend, q, free } = Division::new(chunk, r, scratch);
        End::High.load(q, dividend, 0);
        inverse.divide(q, longer(r, free));
        write_remainder(r, dividend, q, &b.series, free);
    }
}

/// The degree, unless its transforms would be too empty.
fn spectral_step(degree: usize) -> usize {
    let below = floor_power_of_two(degree);
    if degree - below > below / 2 { degree } else { below }
}

/// One step of Horner's rule, laid out in scratch.
struct Division<'a, F> {
    /// `| chunk | r |`
    dividend: &'a [F],
    q: &'a mut [F],
    free: &'a mut [F],
}

impl<'a, F: Field> Division<'a, F> {
    fn new(chunk: &[F], r: &[F], scratch: &'a mut [F]) -> Self {
        let (dividend, free) = scratch.split_at_mut(chunk.len() + r.len());
        let (q, free) = free.split_at_mut(chunk.len());
        copy(&mut dividend[..chunk.len()], chunk);
        copy(&mut dividend[chunk.len()..], r);
        Self { dividend, q, free }
    }
}
