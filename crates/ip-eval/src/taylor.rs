//! The Taylor shift.

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{characteristic_reaches, check_scratch};

use crate::convert::{
    Basis, Direction, convert_in_place, convert_in_place_min_scratch, convert_in_place_scratch,
};
use crate::crossovers;
use crate::points::{PointKind, Points};
use crate::progression::Triangular;

/// Replaces f(X) by f(X + `shift`).
///
/// - `poly` is replaced.
/// - `scratch` needs [`taylor_shift_in_place_min_scratch`] cells, for factorials and their product.
///
/// If the characteristic is at least n = `poly.len()`, this is one short product: O(M(n)) with full
/// scratch. Otherwise the factorials vanish, and it is the change to the Newton basis of a point
/// repeated n times: O(M(n) log n).
///
/// # Errors
///
/// [`Error::Scratch`] below the least scratch.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::{taylor_shift_in_place, taylor_shift_in_place_scratch};
/// use ip_eval::taylor_shift_in_place_min_scratch;
///
/// let mut poly = [0, 0, 0, 1].map(Fr::from);
/// let least = taylor_shift_in_place_min_scratch::<Fr>(4);
/// let full = taylor_shift_in_place_scratch::<Fr>(4);
/// let mut scratch = vec![Fr::from(0); full];
/// assert!(least <= full);
/// taylor_shift_in_place(&mut poly, Fr::from(2), &mut scratch)?;
/// assert_eq!(poly, [8, 12, 6, 1].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
pub fn taylor_shift_in_place<F: Field>(
    poly: &mut [F],
    shift: F,
    scratch: &mut [F],
) -> Result<(), Error> {
    let len = poly.len();
    check_scratch(scratch.len(), taylor_shift_in_place_min_scratch::<F>(len))?;
    if shift.is_zero() {
        return Ok(());
    }
    let is_short = len <= crossovers::closed_form::<F>();
    if !is_short && scratch.len() >= len && characteristic_reaches::<F>(len) {
        return Triangular::taylor_shift(shift).apply(poly, Direction::Plain, scratch);
    }
    let points = Points::arithmetic(shift, F::ZERO);
    convert_in_place(poly, Basis::Monomial, Basis::Newton, points, scratch)
}

/// The scratch past which [`taylor_shift_in_place`] is no faster on `poly_len` coefficients.
///
/// See [the example](taylor_shift_in_place#examples).
pub fn taylor_shift_in_place_scratch<F: Field>(poly_len: usize) -> usize {
    if characteristic_reaches::<F>(poly_len) {
        Triangular::<F>::full_work(poly_len)
    } else {
        convert_in_place_scratch::<F>(
            poly_len,
            Basis::Monomial,
            Basis::Newton,
            PointKind::Arbitrary,
        )
    }
}

/// The least scratch of [`taylor_shift_in_place`]: 2·`poly_len`, or 0 if `poly_len` fits a stack
/// tile.
///
/// See [the example](taylor_shift_in_place#examples).
pub fn taylor_shift_in_place_min_scratch<F: Field>(poly_len: usize) -> usize {
    convert_in_place_min_scratch::<F>(
        poly_len,
        Basis::Monomial,
        Basis::Newton,
        PointKind::Arbitrary,
    )
}
