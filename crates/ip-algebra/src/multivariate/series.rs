//! The product of power series modulo a monomial ideal.

use ark_ff::Field;
use ip_eval::multivariate::Staircase;
use ip_eval::multivariate::internal::whole;
use ip_field::internal::{check_len, check_scratch, zero};
use ip_field::{Error, Needed};

use super::graded::Graded;
use super::rows::{self, RowProduct, for_each_row};
use crate::crossovers;

/// `out = a·b` without the terms outside `staircase`: the product of power series modulo a
/// monomial ideal, or truncated at a total degree.
///
/// `out` is written, and `a` and `b` are read. All three are packed on `staircase`.
///
/// Let it have N monomials in n variables, of total degree below δ. The product takes the fastest
/// of these methods for which the field has enough elements:
///
/// | method | time | least scratch |
/// |---|---|---|
/// | evaluation, on a simplex | O(n²·N·M(δ)/δ) | about 2n·N |
/// | evaluation, on any other staircase | O(n·N·M(δ)) | about 2δ·N |
/// | row by row | one univariate product for each pair of rows whose product is kept | 0 |
///
/// No method quasi-linear in N is known for every staircase, and none in constant space for the
/// simplex. [`mul_truncated_min_scratch`] gives the minimum for the method that is taken.
///
/// # Errors
///
/// [`Error::Length`] if a slice is not as long as the staircase, and [`Error::Scratch`] below the
/// minimum.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_algebra::{Staircase, mul_truncated, mul_truncated_min_scratch, mul_truncated_scratch};
///
/// let staircase = Staircase::from_extents(&[2, 2])?; // modulo x² and y²
/// let a = [1, 1, 1, 0].map(Fr::from); // 1 + x + y
/// let mut out = [Fr::from(0); 4];
/// let least = mul_truncated_min_scratch::<Fr>(&staircase);
/// let full = mul_truncated_scratch::<Fr>(&staircase);
/// let mut scratch = vec![Fr::from(0); full];
/// assert!(least <= full);
/// mul_truncated(&mut out, &a, &a, &staircase, &mut scratch)?;
/// assert_eq!(out, [1, 2, 2, 2].map(Fr::from));
/// # Ok::<(), ip_algebra::Error>(())
/// ```
pub fn mul_truncated<F: Field>(
    out: &mut [F],
    a: &[F],
    b: &[F],
    staircase: &Staircase,
    scratch: &mut [F],
) -> Result<(), Error> {
    for (argument, len) in [("out", out.len()), ("a", a.len()), ("b", b.len())] {
        check_len(argument, len, Needed::Exactly(staircase.len()))?;
    }
    if let Some(graded) = graded_if_faster(staircase) {
        check_scratch(scratch.len(), graded.min_scratch())?;
        graded.mul(out, a, b, scratch);
    } else if let Some(whole) = whole(staircase) {
        zero(out);
        RowProduct { out, a, b, scratch }.add(whole, whole, whole);
    }
    Ok(())
}

/// The scratch length past which more does not speed up [`mul_truncated`].
///
/// See [the example](mul_truncated#examples).
pub fn mul_truncated_scratch<F: Field>(staircase: &Staircase) -> usize {
    match graded_if_faster::<F>(staircase) {
        Some(graded) => graded.scratch(),
        None => rows::scratch::<F>(staircase, staircase, staircase),
    }
}

/// The least scratch length that [`mul_truncated`] accepts.
///
/// See [the example](mul_truncated#examples).
pub fn mul_truncated_min_scratch<F: Field>(staircase: &Staircase) -> usize {
    graded_if_faster::<F>(staircase).map_or(0, |graded| graded.min_scratch())
}

fn graded_if_faster<'a, F: Field>(staircase: &'a Staircase) -> Option<Graded<'a, F>> {
    let whole = whole(staircase)?;
    let mut naive = 0.0;
    for_each_row(whole, &mut |row, place| {
        naive += place.divisors as f64 * crossovers::product::<F>(row.len, row.len);
    });
    Graded::new(staircase, whole).filter(|graded| crossovers::evaluation_pays(naive, graded.cost()))
}
