//! Division without argument checks, for sibling crates. Outside the compatibility promise.
//!
//! Each function takes one stack tile if its scratch is short. A divisor whose constant term (for
//! series) or top entry (otherwise) is zero is a bug in the caller, and panics.

use ark_ff::Field;
use ip_mul::internal::Operand;
use ip_toeplitz::internal::{Divisor, End, Series, solve_scratch, with_room};

use crate::euclid::long_rem;
use crate::series::recompute;

const INVERTIBLE: &str = "the caller passes an invertible divisor";

/// `out = 1/g mod X^out.len()`.
pub fn inverse<F: Field>(out: &mut [F], g: &[F], scratch: &mut [F]) {
    crate::series_inverse(out, g, scratch).expect(INVERTIBLE);
}

/// `out = f/g mod X^out.len()`.
pub fn divide<F: Field>(out: &mut [F], f: &[F], g: &[F], scratch: &mut [F]) {
    crate::series_div(out, f, g, scratch).expect(INVERTIBLE);
}

/// `x = x/g mod X^x.len()`.
pub fn divide_in_place<F: Field>(x: &mut [F], g: &[F], scratch: &mut [F]) {
    crate::series_div_in_place(x, g, scratch).expect(INVERTIBLE);
}

/// `out = ⌊X^(out.len() + b.len() − 2) / b⌋`, the reversal of `1/rev(b) mod X^out.len()`.
pub fn inverse_reversed<F: Field>(out: &mut [F], b: &[F], scratch: &mut [F]) {
    let mut b = Divisor::new(Series::new(End::High, Operand::Read(b))).expect(INVERTIBLE);
    let wanted = solve_scratch::<F>(out.len(), b.series.degree());
    with_room(scratch, wanted, |room| recompute::divide(out, &[F::ONE], &mut b, room));
}

/// `r = a mod b`, where `b.len() = r.len() + 1`.
pub fn rem<F: Field>(r: &mut [F], a: &[F], b: Operand<'_, F>, scratch: &mut [F]) {
    rem_by_series(r, a, Series::new(End::High, b), scratch);
}

/// `r = a mod (X^d + low)`, where `d = r.len() = low.len()`.
pub fn rem_monic<F: Field>(r: &mut [F], a: &[F], low: Operand<'_, F>, scratch: &mut [F]) {
    rem_by_series(r, a, Series { end: End::High, head: F::ONE, rest: low }, scratch);
}

fn rem_by_series<F: Field>(r: &mut [F], a: &[F], b: Series<'_, F>, scratch: &mut [F]) {
    long_rem::rem_with_room(r, a, &mut Divisor::new(b).expect(INVERTIBLE), scratch);
}
