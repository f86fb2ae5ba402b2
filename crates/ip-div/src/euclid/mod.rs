//! Euclidean division: `a = q·b + r` with `deg r < deg b`.
//!
//! The quotient is that of two series read from their high ends. So a divisor is a [`Divisor`]
//! whose head is its leading coefficient and whose rest is its `d` lower ones.

pub(crate) mod div_rem;
pub(crate) mod in_place;
pub(crate) mod long_rem;
pub(crate) mod rem;
pub(crate) mod shift;
pub(crate) mod sparse;
mod wrapped;

use ark_ff::Field;
use ip_field::Error;
use ip_mul::internal::Operand;
use ip_toeplitz::internal::{Divisor, End, Series, trimmed_len};

const ZERO_DIVISOR: Error = Error::ZeroDivisor { argument: "b" };

/// `b` without its high zeros.
#[inline]
pub(crate) fn divisor<F: Field>(b: Operand<'_, F>) -> Result<Divisor<'_, F>, Error> {
    match trimmed_len(&b) {
        0 => Err(ZERO_DIVISOR),
        len => Divisor::new(Series::new(End::High, b.slice(0..len))).ok_or(ZERO_DIVISOR),
    }
}

/// The lengths of a quotient and a remainder.
#[derive(Clone, Copy)]
struct Lengths {
    quotient: usize,
    degree: usize,
}

impl Lengths {
    fn new(a_len: usize, b_len: usize) -> Self {
        let degree = b_len.saturating_sub(1);
        Self { quotient: a_len.saturating_sub(degree), degree }
    }

    fn of<F: Field>(a: &[F], b: &Divisor<'_, F>) -> Self {
        Self::new(a.len(), b.series.degree() + 1)
    }
}
