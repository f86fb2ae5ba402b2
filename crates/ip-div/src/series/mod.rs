//! Power series: inverses and quotients modulo `X^n`.

pub(crate) mod div;
pub(crate) mod inverse;
mod newton;
pub(crate) mod recompute;

use ark_ff::Field;
use ip_field::Error;
use ip_mul::internal::Operand;
use ip_toeplitz::internal::{Divisor, End, Series, trimmed};

/// The terms of `g` that matter at this precision. The constant term is always among them.
#[inline]
fn significant<F: Field>(g: &[F], precision: usize) -> &[F] {
    trimmed(&g[..g.len().min(precision.max(1))])
}

#[inline]
fn divisor<'a, F: Field>(argument: &'static str, g: &'a [F]) -> Result<Divisor<'a, F>, Error> {
    let series = (!g.is_empty()).then(|| Series::new(End::Low, Operand::Read(g)));
    series.and_then(Divisor::new).ok_or(Error::NotInvertible { argument, index: 0 })
}
