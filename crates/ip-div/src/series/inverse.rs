//! The inverse of a power series.

use ark_ff::Field;
use ip_field::Error;
use ip_mul::internal::longer;
use ip_toeplitz::internal::{
    Divisor, End, Triangle, floor_power_of_two, is_short, solve, solve_scratch, with_room,
};

use super::{divisor, newton, recompute, significant};
use crate::crossovers;

/// `out = 1/f mod X^n`, where `n = out.len()`.
///
/// `out` is written and `f` is read. Time `O(M(n))` and constant space with any scratch; see
/// [`series_inverse_scratch`].
///
/// # Errors
/// [`Error::NotInvertible`] if the constant term of `f` is zero.
///
/// ```
/// use ark_bn254::Fr;
/// use ip_div::{series_inverse, series_inverse_scratch};
///
/// let mut fibonacci = [Fr::from(0); 6];
/// let mut scratch = vec![Fr::from(0); series_inverse_scratch::<Fr>(fibonacci.len())];
/// series_inverse(&mut fibonacci, &[1, -1, -1].map(Fr::from), &mut scratch)?;
/// assert_eq!(fibonacci, [1, 1, 2, 3, 5, 8].map(Fr::from));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn series_inverse<F: Field>(out: &mut [F], f: &[F], scratch: &mut [F]) -> Result<(), Error> {
    series_inverse_extend(out, 0, f, scratch)
}

/// The scratch length past which [`series_inverse`] gains nothing.
///
/// See the example of [`series_inverse`].
pub fn series_inverse_scratch<F: Field>(out_len: usize) -> usize {
    if is_short::<F>(out_len, out_len) {
        0
    } else {
        newton::iterate_scratch::<F>(out_len).max(out_len)
    }
}

/// `out = 1/f mod X^n`, where `n = out.len()`, given that `out[..known]` is `1/f mod X^known`.
///
/// `out[..known]` is restored, the rest of `out` is written, and `f` is read. The known terms are
/// not checked: if they are wrong, `out` is unspecified. Time `O(M(n))` and constant space with
/// any scratch; see [`series_inverse_extend_scratch`].
///
/// # Errors
/// [`Error::Invalid`] if `known` exceeds `n`, and [`Error::NotInvertible`] if the constant term
/// of `f` is zero.
///
/// ```
/// use ark_bn254::Fr;
/// use ip_div::{series_inverse_extend, series_inverse_extend_scratch};
///
/// let mut fibonacci = [1, 1, 2, 0, 0, 0].map(Fr::from);
/// let mut scratch = vec![Fr::from(0); series_inverse_extend_scratch::<Fr>(fibonacci.len())];
/// series_inverse_extend(&mut fibonacci, 3, &[1, -1, -1].map(Fr::from), &mut scratch)?;
/// assert_eq!(fibonacci, [1, 1, 2, 3, 5, 8].map(Fr::from));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn series_inverse_extend<F: Field>(
    out: &mut [F],
    known: usize,
    f: &[F],
    scratch: &mut [F],
) -> Result<(), Error> {
    if known > out.len() {
        return Err(Error::Invalid {
            argument: "known",
            value: known,
            needed: "at most out.len()",
        });
    }
    let terms = significant(f, out.len());
    let mut f = divisor("f", terms)?;
    if out.len() <= Triangle::<F>::MAX_LEN {
        write_by_scalars(out, &terms[1..], f.head_inverse);
    } else {
        extend_with_room(out, known, terms, &mut f, scratch);
    }
    Ok(())
}

/// The scratch length past which [`series_inverse_extend`] gains nothing.
///
/// See the example of [`series_inverse_extend`].
pub fn series_inverse_extend_scratch<F: Field>(out_len: usize) -> usize {
    series_inverse_scratch::<F>(out_len)
}

#[inline(never)]
fn write_by_scalars<F: Field>(out: &mut [F], rest: &[F], head_inverse: F) {
    let triangle = Triangle::new(out.len(), rest, head_inverse, End::Low);
    triangle.solve(out, |i, _| if i == 0 { head_inverse } else { F::ZERO });
}

/// Out of line, so that the smallest inverses do not pay for its frame.
#[inline(never)]
fn extend_with_room<F: Field>(
    out: &mut [F],
    known: usize,
    terms: &[F],
    f: &mut Divisor<'_, F>,
    scratch: &mut [F],
) {
    if is_short::<F>(out.len(), out.len()) {
        End::Low.load(out, &[F::ONE], 0);
        return solve(out, f, scratch);
    }
    let wanted = series_inverse_scratch::<F>(out.len());
    with_room(scratch, wanted, |room| extend(out, known, terms, f, room));
}

/// `terms` and `f` are the same series.
fn extend<F: Field>(
    out: &mut [F],
    mut known: usize,
    terms: &[F],
    f: &mut Divisor<'_, F>,
    scratch: &mut [F],
) {
    let (len, degree) = (out.len(), f.series.degree());
    // Newton's iteration costs M(n) however short the series is; long division does not.
    let by_newton = !is_short::<F>(len, degree) && solve_scratch::<F>(len, degree) > len;
    if by_newton && scratch.len() >= len {
        let start = crossovers::newton_start().min(len);
        if known < start {
            recompute::divide(&mut out[..start], &[F::ONE], f, scratch);
        }
        return newton::iterate(out, known.max(start), terms, scratch);
    }
    let last = floor_power_of_two(len - 1);
    if by_newton
        && known <= last
        && newton::suits_three_cosets::<F>(last, len - last, scratch.len())
    {
        let (h, new) = out.split_at_mut(last);
        if known < last {
            extend(h, known, terms, f, longer(new, scratch));
        }
        return newton::step_on_three_cosets(new, h, terms, scratch);
    }
    // A power of two is the cheapest start, if the cells after it leave room to find it.
    let start = if len - last >= last / 4 { last } else { len / 2 };
    if by_newton && known < start {
        let (first_terms, unwritten) = out.split_at_mut(start);
        extend(first_terms, known, terms, f, longer(unwritten, scratch));
        known = start;
    }
    match known {
        0 => recompute::divide(out, &[F::ONE], f, scratch),
        _ => recompute::finish(out, known, &[F::ONE], f, scratch),
    }
}
