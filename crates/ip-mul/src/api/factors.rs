//! Products of many factors.

use crate::many::{self, Factors};
use ark_ff::Field;
use ip_field::internal::{check_len, zero};
use ip_field::{Error, Needed};

/// `out = Π factors`, which is 1 if there are none.
///
/// `factors` are read. `out` is written, with zeros past the result.
/// For a result of length `n` it takes `O(M(n) log n)` time.
///
/// # Errors
///
/// [`Error::Length`] if `out` is shorter than `1 + Σ (factor.len() - 1)`, and [`Error::Overflow`] if
/// no slice is that long. An empty factor makes the product zero, which fits any `out`.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let (f, mut out) = (elements::<F97>(&[1, 1]), elements(&[0; 3]));
/// ip_mul::product(&mut out, &[&f, &elements(&[2]), &f], &mut [])?;
/// assert_eq!(out, elements(&[2, 4, 2]));
/// # Ok::<(), ip_mul::Error>(())
/// ```
pub fn product<F: Field>(out: &mut [F], factors: &[&[F]], scratch: &mut [F]) -> Result<(), Error> {
    if factors.iter().any(|factor| factor.is_empty()) {
        zero(out);
        return Ok(());
    }
    write(out, "factors", Factors::Listed(factors), scratch)
}

/// The scratch length past which [`product`] gets no faster.
pub fn product_scratch<F: Field>(out_len: usize) -> usize {
    many::scratch::<F>(out_len)
}

/// `out = Π (X - root)`. Roots may repeat.
///
/// `roots` is read. `out` is written, with zeros past the result.
/// For a result of length `n` it takes `O(M(n) log n)` time.
///
/// # Errors
///
/// [`Error::Length`] if `out` is shorter than `roots.len() + 1`.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut out = elements::<F97>(&[0; 3]);
/// ip_mul::from_roots(&mut out, &elements(&[2, 3]), &mut [])?;
/// assert_eq!(out, elements(&[6, -5, 1]));
/// # Ok::<(), ip_mul::Error>(())
/// ```
pub fn from_roots<F: Field>(out: &mut [F], roots: &[F], scratch: &mut [F]) -> Result<(), Error> {
    write(out, "roots", Factors::Roots(roots), scratch)
}

/// The scratch length past which [`from_roots`] gets no faster.
pub fn from_roots_scratch<F: Field>(roots_len: usize) -> usize {
    many::scratch::<F>(roots_len.saturating_add(1))
}

/// `out = a^exponent`, which is 1 for exponent 0, even if `a` is zero.
///
/// `a` is read. `out` is written, with zeros past the result.
/// For a result of length `n` it takes `O(M(n) log n)` time, and `O(M(n))` with full scratch.
///
/// # Errors
///
/// [`Error::Length`] if `out` is shorter than `1 + exponent·(a.len() - 1)`, and [`Error::Overflow`] if
/// no slice is that long.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut out = elements::<F97>(&[0; 4]);
/// ip_mul::pow(&mut out, &elements(&[1, 1]), 3, &mut [])?;
/// assert_eq!(out, elements(&[1, 3, 3, 1]));
/// # Ok::<(), ip_mul::Error>(())
/// ```
pub fn pow<F: Field>(
    out: &mut [F],
    a: &[F],
    exponent: usize,
    scratch: &mut [F],
) -> Result<(), Error> {
    match (a, exponent) {
        (_, 0) => product(out, &[], scratch),
        ([], _) => product(out, &[a], scratch),
        _ => write(out, "exponent", Factors::Power { base: a, exponent }, scratch),
    }
}

/// The scratch length past which [`pow`] gets no faster.
pub fn pow_scratch<F: Field>(a_len: usize, exponent: usize) -> usize {
    many::scratch::<F>(a_len.saturating_sub(1).saturating_mul(exponent).saturating_add(1))
}

fn write<F: Field>(
    out: &mut [F],
    argument: &'static str,
    factors: Factors<F>,
    scratch: &mut [F],
) -> Result<(), Error> {
    let len = factors.product_len().ok_or(Error::Overflow { argument })?;
    check_len("out", out.len(), Needed::AtLeast(len))?;
    let (product, beyond) = out.split_at_mut(len);
    factors.write(product, scratch);
    zero(beyond);
    Ok(())
}
