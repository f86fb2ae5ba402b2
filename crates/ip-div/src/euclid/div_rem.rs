//! Quotient and remainder of read-only polynomials.
//!
//! As in Giorgi, Grenet and Roche (*Fast in-place algorithms for polynomial operations: division,
//! evaluation, interpolation*, Algorithm 3), the remainder's cells are scratch for the quotient.
//! The remainder is then found once, by a wrapped product, not after each block.

use ark_ff::Field;
use ip_field::internal::check_len;
use ip_field::{Error, Needed};
use ip_mul::internal::Operand;
use ip_toeplitz::internal::{Divisor, End, is_scalar, solve_scratch, solve_short, with_room};

use super::sparse::Binomial;
use super::{Lengths, divisor, wrapped};
use crate::room::{fit, longer};
use crate::series::recompute;

/// `a = q·b + r`, with `r` of lower degree than `b`.
///
/// `q` and `r` are written; `a` and `b` are read. For `b` of degree `d` and a quotient of
/// `m ≥ d` coefficients, time `O(M(d)·m/d)` and constant space with any scratch; see
/// [`div_rem_scratch`]. A divisor of low degree or of the form `u·X^d + v` takes linear time.
///
/// # Errors
/// [`Error::ZeroDivisor`] if `b` is zero, and [`Error::Length`] if `q` has fewer than
/// `a.len() − d` cells or `r` fewer than `d`.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let (mut q, mut r) = (elements::<F97>(&[0; 2]), elements(&[0]));
/// ip_div::div_rem(&mut q, &mut r, &elements(&[1, 0, 1]), &elements(&[0, 1]), &mut [])?;
/// assert_eq!((q, r), (elements(&[0, 1]), elements(&[1])));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn div_rem<F: Field>(
    q: &mut [F],
    r: &mut [F],
    a: &[F],
    b: &[F],
    scratch: &mut [F],
) -> Result<(), Error> {
    let mut b = divisor(Operand::Read(b))?;
    let lengths = Lengths::of(a, &b);
    check_len("r", r.len(), Needed::AtLeast(lengths.degree))?;
    let (q, r) = (fit("q", q, lengths.quotient)?, fit("r", r, lengths.degree)?);
    with_room(scratch, write_both_scratch::<F>(lengths), |room| write_both(q, r, a, &mut b, room));
    Ok(())
}

/// The scratch length past which [`div_rem`] gains nothing, for `b` trimmed to `b_len`.
pub fn div_rem_scratch<F: Field>(a_len: usize, b_len: usize) -> usize {
    write_both_scratch::<F>(Lengths::new(a_len, b_len))
}

/// `q = ⌊a/b⌋`, the quotient of [`div_rem`] alone.
///
/// `q` is written; `a` and `b` are read. Time and space as for [`div_rem`]; see
/// [`quotient_scratch`].
///
/// # Errors
/// [`Error::ZeroDivisor`] if `b` is zero, and [`Error::Length`] if `q` has fewer than
/// `a.len() − deg b` cells.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut q = elements::<F97>(&[0; 2]);
/// ip_div::quotient(&mut q, &elements(&[1, 2, 3, 4]), &elements(&[2, -3, 1]), &mut [])?;
/// assert_eq!(q, elements(&[15, 4]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn quotient<F: Field>(q: &mut [F], a: &[F], b: &[F], scratch: &mut [F]) -> Result<(), Error> {
    let mut b = divisor(Operand::Read(b))?;
    let lengths = Lengths::of(a, &b);
    let q = fit("q", q, lengths.quotient)?;
    let wanted = solve_scratch::<F>(lengths.quotient, lengths.degree);
    with_room(scratch, wanted, |room| write_quotient(q, a, &mut b, room));
    Ok(())
}

/// The scratch length past which [`quotient`] gains nothing, for `b` trimmed to `b_len`.
pub fn quotient_scratch<F: Field>(a_len: usize, b_len: usize) -> usize {
    let lengths = Lengths::new(a_len, b_len);
    solve_scratch::<F>(lengths.quotient, lengths.degree)
}

/// [`div_rem`] on outputs of exactly the right lengths.
#[inline]
pub(super) fn write_both<F: Field>(
    q: &mut [F],
    r: &mut [F],
    a: &[F],
    b: &mut Divisor<'_, F>,
    scratch: &mut [F],
) {
    if is_scalar::<F>(a.len() / 2, a.len()) {
        End::High.load(q, a, 0);
        solve_short(q, b);
        return wrapped::write_term_by_term(r, a, q, &b.series);
    }
    write_quotient(q, a, b, longer(r, scratch));
    if let Some(binomial) = Binomial::detect(b) {
        End::Low.load(r, a, 0);
        binomial.sparse().subtract_multiple(r, q);
    } else {
        wrapped::write_remainder(r, a, q, &b.series, scratch);
    }
}

#[inline]
pub(super) fn write_both_scratch<F: Field>(lengths: Lengths) -> usize {
    if is_scalar::<F>(lengths.degree, lengths.degree) {
        return 0;
    }
    solve_scratch::<F>(lengths.quotient, lengths.degree)
        .max(wrapped::write_remainder_scratch::<F>(lengths))
}

fn write_quotient<F: Field>(q: &mut [F], a: &[F], b: &mut Divisor<'_, F>, scratch: &mut [F]) {
    if let Some(binomial) = Binomial::detect(b) {
        End::High.load(q, a, 0);
        binomial.sparse().solve(q);
    } else {
        recompute::divide(q, a, b, scratch);
    }
}
