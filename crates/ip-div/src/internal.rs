//! Division without argument checks, for sibling crates. Outside the compatibility promise.
//!
//! Each function takes one stack tile if its scratch is short. A series whose constant term is
//! zero is a bug in the caller, and panics.

use ark_ff::Field;
use ip_mul::internal::Operand;
use ip_toeplitz::internal::{Divisor, End, Series};

use crate::euclid::long_rem;

const INVERTIBLE: &str = "the caller passes an invertible divisor";

/// `out = 1/g mod X^out.len()`.
pub fn inverse<F: Field>(out: &mut [F], g: &[F], scratch: &mut [F]) {
    crate::series_inverse(out, g, scratch).expect(INVERTIBLE);
}

/// `x = x/g mod X^x.len()`.
pub fn divide_in_place<F: Field>(x: &mut [F], g: &[F], scratch: &mut [F]) {
    crate::series_div_in_place(x, g, scratch).expect(INVERTIBLE);
}

/// `r = a mod (X^d + low)`, where `d = r.len() = low.len()`.
pub fn rem_monic<F: Field>(r: &mut [F], a: &[F], low: Operand<'_, F>, scratch: &mut [F]) {
    let series = Series { end: End::High, head: F::ONE, rest: low };
    let mut b = Divisor { series, head_inverse: F::ONE, inverse: &[] };
    long_rem::rem_with_room(r, a, &mut b, scratch);
}
