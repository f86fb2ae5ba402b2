//! What a call may allocate.

use alloc::vec::Vec;

use ark_ff::Field;
use ip_field::Error;

/// How much scratch a call may allocate besides its result. It is freed before the call returns.
///
/// The result is the same for every budget, and a larger one is never slower.
///
/// ```
/// use ark_bn254::Fr;
/// use ark_poly::univariate::DensePolynomial;
/// use ip_ark::{Budget, DensePolynomialExt};
///
/// let a = DensePolynomial { coeffs: [1, 2, 3].map(Fr::from).to_vec() };
/// assert_eq!(a.mul_within(&a, Budget::Zero)?, a.mul_within(&a, Budget::Bytes(1 << 20))?);
/// # Ok::<(), ip_ark::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Budget {
    /// Nothing: work in the result's own cells and on the stack.
    #[default]
    Zero,
    /// At most this many bytes, and less if less is all that helps.
    Bytes(usize),
    /// All that helps: what the operation's `_scratch` twin asks for.
    Full,
}

impl Budget {
    /// Scratch for an operation that gains nothing past `wanted` cells. Every operation can do
    /// without, so a refusal by the allocator only costs time.
    pub(crate) fn scratch<F: Field>(self, wanted: usize) -> Vec<F> {
        let len = match self {
            Budget::Zero => 0,
            Budget::Bytes(bytes) => wanted.min(bytes / size_of::<F>().max(1)),
            Budget::Full => wanted,
        };
        zeros("budget", len).unwrap_or_default()
    }
}

/// A vector of zeros, or an error naming the argument that made it too long to allocate.
pub(crate) fn zeros<F: Field>(argument: &'static str, len: usize) -> Result<Vec<F>, Error> {
    let mut cells = Vec::new();
    cells.try_reserve_exact(len).map_err(|_| Error::Allocation { argument, len })?;
    cells.resize(len, F::ZERO);
    Ok(cells)
}
