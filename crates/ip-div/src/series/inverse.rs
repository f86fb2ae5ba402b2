//! The inverse of a power series.

use ark_ff::Field;
use ip_field::Error;
use ip_toeplitz::internal::{Divisor, End, is_short, solve_scratch, solve_short, with_room};

use super::{divisor, newton, recompute, significant};
use crate::crossovers;
use crate::room::longer;

/// `out = 1/f mod X^n`, where `n = out.len()`.
///
/// `out` is written and `f` is read. Time `O(M(n))` and constant space with any scratch; see
/// [`series_inverse_scratch`].
///
/// # Errors
/// [`Error::NotInvertible`] if the constant term of `f` is zero.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut fibonacci = elements::<F97>(&[0; 6]);
/// ip_div::series_inverse(&mut fibonacci, &elements(&[1, -1, -1]), &mut [])?;
/// assert_eq!(fibonacci, elements(&[1, 1, 2, 3, 5, 8]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn series_inverse<F: Field>(out: &mut [F], f: &[F], scratch: &mut [F]) -> Result<(), Error> {
    series_inverse_extend(out, 0, f, scratch)
}

/// The scratch length past which [`series_inverse`] gains nothing at precision `n`.
pub fn series_inverse_scratch<F: Field>(n: usize) -> usize {
    if is_short(n, n) { 0 } else { newton::iterate_scratch::<F>(n).max(n) }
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
/// # use ip_testkit::{F97, elements};
/// let mut fibonacci = elements::<F97>(&[1, 1, 2, 0, 0, 0]);
/// ip_div::series_inverse_extend(&mut fibonacci, 3, &elements(&[1, -1, -1]), &mut [])?;
/// assert_eq!(fibonacci, elements(&[1, 1, 2, 3, 5, 8]));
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
    if is_short(out.len(), out.len()) {
        End::Low.load(out, &[F::ONE], 0);
        solve_short(out, &f);
        return Ok(());
    }
    let wanted = series_inverse_scratch::<F>(out.len());
    with_room(scratch, wanted, |room| extend(out, known, terms, &mut f, room));
    Ok(())
}

/// The scratch length past which [`series_inverse_extend`] gains nothing at precision `n`.
pub fn series_inverse_extend_scratch<F: Field>(n: usize) -> usize {
    series_inverse_scratch::<F>(n)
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
    let by_newton = !is_short(len, degree) && solve_scratch::<F>(len, degree) > len;
    if by_newton && scratch.len() >= len {
        let start = crossovers::newton_start().min(len);
        if known < start {
            recompute::divide(&mut out[..start], &[F::ONE], f, scratch);
        }
        return newton::iterate(out, known.max(start), terms, scratch);
    }
    if by_newton && known < len / 2 {
        let (first_half, unwritten) = out.split_at_mut(len / 2);
        extend(first_half, known, terms, f, longer(unwritten, scratch));
        known = len / 2;
    }
    match known {
        0 => recompute::divide(out, &[F::ONE], f, scratch),
        _ => recompute::finish(out, known, &[F::ONE], f, scratch),
    }
}
