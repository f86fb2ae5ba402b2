//! The remainder from a known quotient.
//!
//! `r = a − q·b` has only `d` coefficients, so it can be found modulo `X^K − 1` for `K` near `d`:
//! three transforms of size `K`, half of what the low half of `q·b` costs.

use ark_ff::Field;
use ip_field::internal::{add_fold, copy, fold, mul, negate, sub};
use ip_mul::internal::{Operand, add_window, longer, window_scratch, write_window};
use ip_ntt::internal::{Coset, forward, inverse, supports};
use ip_toeplitz::internal::{
    End, Series, floor_power_of_two, is_scalar, is_short, less_antidiagonal,
};

use super::Lengths;
use crate::crossovers;

/// `r = a − q·b`, where `q` is the quotient of `a` by `b`, and is restored.
pub(super) fn write_remainder<F: Field>(
    r: &mut [F],
    a: &[F],
    q: &mut [F],
    b: &Series<'_, F>,
    scratch: &mut [F],
) {
    let degree = r.len();
    if is_scalar::<F>(degree, degree) {
        return write_term_by_term(r, a, q, &b.rest);
    }
    let Some(size) = wrap_size::<F>(Lengths { quotient: q.len(), degree }, scratch.len()) else {
        return write_low_terms(r, a, q, b, scratch);
    };
    if size > degree {
        let (wrapped, free) = scratch.split_at_mut(size);
        write_wrapped(wrapped, a, q, b, free);
        return copy(r, &wrapped[..degree]);
    }
    // The top of r wraps onto its first terms, so those are also found on their own.
    let (wrapped, first) = r.split_at_mut(size);
    write_low_terms(first, a, q, b, longer(wrapped, scratch));
    write_wrapped(wrapped, a, q, b, scratch);
    let top = &mut wrapped[..first.len()];
    sub(top, first);
    top.swap_with_slice(first);
}

pub(super) fn write_remainder_scratch<F: Field>(lengths: Lengths) -> usize {
    let Lengths { quotient, degree } = lengths;
    let low_terms = |len: usize| window_scratch::<F>(len, quotient.min(len), len, 0);
    match wrap_size::<F>(lengths, usize::MAX) {
        Some(size) if size > degree => 2 * size,
        Some(size) => size.max(low_terms(degree - size)),
        None => low_terms(degree),
    }
}

/// The `K` to wrap at: at least `d / 2`, and such that the quotient's transform has a home.
fn wrap_size<F: Field>(lengths: Lengths, room: usize) -> Option<usize> {
    let Lengths { quotient, degree } = lengths;
    if degree < crossovers::wrapped_remainder() || quotient < degree / 4 {
        return None;
    }
    let below = floor_power_of_two(degree);
    let size = if degree - below > below / 2 && below <= room / 4 {
        2 * below
    } else {
        floor_power_of_two(below.min(quotient.max(room)))
    };
    (size >= degree.div_ceil(2) && supports::<F>(size)).then_some(size)
}

/// [`write_remainder`] by scalar code, from the divisor's `low` coefficients.
#[inline]
pub(super) fn write_term_by_term<F: Field>(r: &mut [F], a: &[F], q: &[F], low: &[F]) {
    for (i, cell) in r.iter_mut().enumerate() {
        let reach = q.len().min(i + 1);
        let term = *a.get(i).unwrap_or(&F::ZERO);
        *cell = less_antidiagonal(term, &low[i + 1 - reach..=i], &q[..reach]);
    }
}

/// `out = a − q·b mod X^out.len()`.
fn write_low_terms<F: Field>(out: &mut [F], a: &[F], q: &[F], b: &Series<'_, F>, room: &mut [F]) {
    let len = out.len();
    let (q, b) = (&q[..q.len().min(len)], &b.rest[..len]);
    if is_short::<F>(len, q.len()) {
        End::Low.load(out, a, 0);
        return add_window(out, Operand::Read(q), Operand::Read(b), 0, -F::ONE, room);
    }
    write_window(out, q, b, 0, room);
    negate(out);
    add_fold(out, &a[..a.len().min(len)], F::ONE, F::ONE);
}

/// `out = a − q·b mod X^out.len() − 1`.
#[inline(never)]
fn write_wrapped<F: Field>(out: &mut [F], a: &[F], q: &mut [F], b: &Series<'_, F>, room: &mut [F]) {
    let size = out.len();
    fold(out, &b.rest, F::ONE);
    out[b.degree() % size] += b.head;
    forward(out, Coset::one());
    if let Some(values) = room.get_mut(..size) {
        fold(values, q, F::ONE);
        forward(values, Coset::one());
        mul(out, values);
    } else {
        let (values, high) = q.split_at_mut(size);
        add_fold(values, high, F::ONE, F::ONE);
        forward(values, Coset::one());
        mul(out, values);
        inverse(values, Coset::one());
        add_fold(values, high, F::ONE, -F::ONE);
    }
    inverse(out, Coset::one());
    negate(out);
    add_fold(out, a, F::ONE, F::ONE);
}
