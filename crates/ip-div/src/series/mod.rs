//! Power series: inverses and quotients modulo `X^n`.

pub(crate) mod div;
pub(crate) mod inverse;
mod newton;
pub(crate) mod recompute;

use ark_ff::Field;
use ip_field::Error;
use ip_mul::internal::Operand;
use ip_toeplitz::internal::{Divisor, End, Series, trimmed_len};

/// The terms of `g` that matter at this precision. The constant term is always among them.
fn significant<F: Field>(g: &[F], precision: usize) -> &[F] {
    let g = &g[..g.len().min(precision.max(1))];
    &g[..trimmed_len(g)]
}

#[inline]
fn divisor<'a, F: Field>(argument: &'static str, g: &'a [F]) -> Result<Divisor<'a, F>, Error> {
    let series = (!g.is_empty()).then(|| Series::new(End::Low, Operand::Read(g)));
    series.and_then(Divisor::new).ok_or(Error::NotInvertible { argument, index: 0 })
}
