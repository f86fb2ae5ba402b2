//! The quotient of two power series.

use ark_ff::Field;
use ip_field::Error;
use ip_toeplitz::internal::{End, solve, solve_scratch, with_room};

use super::{divisor, recompute, significant};
use crate::room::longer;

/// `out = f/g mod X^n`, where `n = out.len()`.
///
/// `out` is written; `f` and `g` are read. Time `O(M(n))` and constant space with any scratch;
/// see [`series_div_scratch`].
///
/// # Errors
/// [`Error::NotInvertible`] if the constant term of `g` is zero.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut out = elements::<F97>(&[0; 4]);
/// ip_div::series_div(&mut out, &elements(&[1, 1]), &elements(&[1, -2]), &mut [])?;
/// assert_eq!(out, elements(&[1, 3, 6, 12]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn series_div<F: Field>(
    out: &mut [F],
    f: &[F],
    g: &[F],
    scratch: &mut [F],
) -> Result<(), Error> {
    let mut g = divisor("g", significant(g, out.len()))?;
    let wanted = solve_scratch::<F>(out.len(), g.series.degree());
    with_room(scratch, wanted, |room| recompute::divide(out, f, &mut g, room));
    Ok(())
}

/// The scratch length past which [`series_div`] gains nothing at precision `n`.
pub fn series_div_scratch<F: Field>(n: usize) -> usize {
    solve_scratch::<F>(n, n.saturating_sub(1))
}

/// `out = f/g mod X^n`, where `n = out.len()`, using the cells of `f` as work space.
///
/// `out` is written, `g` is read, and `f` is *erased*: it ends with unspecified contents. Time
/// `O(M(n))` and constant space. With little scratch this is faster than [`series_div`]; see
/// [`series_div_erasing_scratch`].
///
/// # Errors
/// [`Error::NotInvertible`] if the constant term of `g` is zero. Then `f` is kept.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let (mut out, mut f) = (elements::<F97>(&[0; 4]), elements(&[1, 1, 0, 0]));
/// ip_div::series_div_erasing(&mut out, &mut f, &elements(&[1, -2]), &mut [])?;
/// assert_eq!(out, elements(&[1, 3, 6, 12]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn series_div_erasing<F: Field>(
    out: &mut [F],
    f: &mut [F],
    g: &[F],
    scratch: &mut [F],
) -> Result<(), Error> {
    if f.len() < out.len() / 4 {
        return series_div(out, f, g, scratch);
    }
    let mut g = divisor("g", significant(g, out.len()))?;
    End::Low.load(out, f, 0);
    let wanted = solve_scratch::<F>(out.len(), g.series.degree());
    with_room(longer(f, scratch), wanted, |room| solve(out, &mut g, room));
    Ok(())
}

/// The scratch length past which [`series_div_erasing`] gains nothing at precision `n`.
pub fn series_div_erasing_scratch<F: Field>(n: usize) -> usize {
    series_div_scratch::<F>(n)
}

/// `f ← f/g mod X^n`, where `n = f.len()`.
///
/// `f` is replaced and `g` is read. Time `O(M(n) log n)` in constant space, falling to `O(M(n))`
/// with scratch proportional to `n`; see [`series_div_in_place_scratch`].
///
/// # Errors
/// [`Error::NotInvertible`] if the constant term of `g` is zero.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut f = elements::<F97>(&[1, 1, 0, 0]);
/// ip_div::series_div_in_place(&mut f, &elements(&[1, -2]), &mut [])?;
/// assert_eq!(f, elements(&[1, 3, 6, 12]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn series_div_in_place<F: Field>(f: &mut [F], g: &[F], scratch: &mut [F]) -> Result<(), Error> {
    let mut g = divisor("g", significant(g, f.len()))?;
    let wanted = solve_scratch::<F>(f.len(), g.series.degree());
    with_room(scratch, wanted, |room| solve(f, &mut g, room));
    Ok(())
}

/// The scratch length past which [`series_div_in_place`] gains nothing at precision `n`.
pub fn series_div_in_place_scratch<F: Field>(n: usize) -> usize {
    series_div_scratch::<F>(n)
}
