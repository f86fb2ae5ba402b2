//! Division inside the dividend's own cells, and its inverse.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, Algorithm 13, with the blocks
//! left to the triangular solver.

use ark_ff::Field;
use ip_field::Error;
use ip_mul::internal::{Operand, add_window, window_scratch};
use ip_toeplitz::internal::{Series, multiply, multiply_scratch, solve, solve_scratch, with_room};

use super::sparse::Binomial;
use super::{Lengths, divisor};

/// Replaces `a` by its remainder by `b` followed by its quotient, and returns where they meet:
/// `deg b`, or `a.len()` if that is less.
///
/// `a` is replaced and `b` is restored. For `b` of degree `d` and a quotient of `m ≥ d`
/// coefficients, time `O(M(d) log d · m/d)` in constant space; scratch proportional to `d` removes
/// the log factor. See [`div_rem_in_place_scratch`].
///
/// # Errors
/// [`Error::ZeroDivisor`] if `b` is zero.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut a = elements::<F97>(&[1, 2, 3, 4]);
/// let split = ip_div::div_rem_in_place(&mut a, &mut elements(&[2, -3, 1]), &mut [])?;
/// let (r, q) = a.split_at(split);
/// assert_eq!(r, elements(&[68, 39]));
/// assert_eq!(q, elements(&[15, 4]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn div_rem_in_place<F: Field>(
    a: &mut [F],
    b: &mut [F],
    scratch: &mut [F],
) -> Result<usize, Error> {
    let mut b = divisor(Operand::Restored(b))?;
    if let Some(binomial) = Binomial::detect(&b) {
        return Ok(binomial.sparse().div_rem(a));
    }
    let degree = b.series.degree();
    let wanted = div_rem_in_place_scratch::<F>(a.len(), degree + 1);
    let (r, q) = a.split_at_mut(degree.min(a.len()));
    with_room(scratch, wanted, |room| {
        solve(q, &mut b, room);
        add_low_terms(r, q, &mut b.series, -F::ONE, room);
    });
    Ok(r.len())
}

/// The scratch length past which [`div_rem_in_place`] gains nothing, for `b` trimmed to `b_len`.
pub fn div_rem_in_place_scratch<F: Field>(a_len: usize, b_len: usize) -> usize {
    let lengths = Lengths::new(a_len, b_len);
    solve_scratch::<F>(lengths.quotient, lengths.degree).max(low_terms_scratch::<F>(lengths))
}

/// Replaces a remainder `r` followed by a quotient `q` by `q·b + r`: the inverse of
/// [`div_rem_in_place`], and of the divisions by sparse polynomials.
///
/// `a` is replaced and `b` is restored. Time and space as for [`div_rem_in_place`] by a dense
/// divisor; see [`undo_div_rem_in_place_scratch`].
///
/// # Errors
/// [`Error::ZeroDivisor`] if `b` is zero.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut a = elements::<F97>(&[68, 39, 15, 4]);
/// ip_div::undo_div_rem_in_place(&mut a, &mut elements(&[2, -3, 1]), &mut [])?;
/// assert_eq!(a, elements(&[1, 2, 3, 4]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn undo_div_rem_in_place<F: Field>(
    a: &mut [F],
    b: &mut [F],
    scratch: &mut [F],
) -> Result<(), Error> {
    let mut b = divisor(Operand::Restored(b))?.series;
    let wanted = undo_div_rem_in_place_scratch::<F>(a.len(), b.degree() + 1);
    let (r, q) = a.split_at_mut(b.degree().min(a.len()));
    with_room(scratch, wanted, |room| {
        add_low_terms(r, q, &mut b, F::ONE, room);
        multiply(q, &mut b, room);
    });
    Ok(())
}

/// The scratch length past which [`undo_div_rem_in_place`] gains nothing, for `b` trimmed to
/// `b_len`.
pub fn undo_div_rem_in_place_scratch<F: Field>(a_len: usize, b_len: usize) -> usize {
    let lengths = Lengths::new(a_len, b_len);
    multiply_scratch::<F>(lengths.quotient, lengths.degree).max(low_terms_scratch::<F>(lengths))
}

/// `r += sign·q·b mod X^d`.
fn add_low_terms<F: Field>(
    r: &mut [F],
    q: &mut [F],
    b: &mut Series<'_, F>,
    sign: F,
    scratch: &mut [F],
) {
    add_window(r, Operand::Restored(q), b.rest.reborrow(), 0, sign, scratch);
}

fn low_terms_scratch<F: Field>(Lengths { quotient, degree }: Lengths) -> usize {
    window_scratch::<F>(degree, quotient.min(degree), degree, 0)
}
