//! Arithmetic modulo one polynomial.

pub(crate) mod modulus;
pub(crate) mod mul;
pub(crate) mod pow;
