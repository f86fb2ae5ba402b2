//! Long division by a polynomial with few terms, in linear time.

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{add_scaled, reciprocal, scale};
use ip_toeplitz::internal::Divisor;

use crate::crossovers;

/// Divides `a` by `X − z` in place: `a[0]` becomes the remainder `a(z)` and `a[1..]` the quotient.
/// Returns where they meet: 1, or 0 if `a` is empty.
///
/// `a` is replaced. Linear time and constant space.
///
/// # Errors
/// None: it returns a `Result` as the other divisions do.
///
/// ```
/// use ark_bn254::Fr;
///
/// let mut a = [1, 2, 3, 4].map(Fr::from);
/// assert_eq!(ip_div::div_rem_linear_in_place(&mut a, Fr::from(2))?, 1);
/// assert_eq!(a, [49, 24, 11, 4].map(Fr::from));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn div_rem_linear_in_place<F: Field>(a: &mut [F], z: F) -> Result<usize, Error> {
    Ok(Sparse { degree: 1, lead_inverse: F::ONE, lower: &[(0, -z)] }.div_rem(a))
}

/// Replaces `a` by its remainder by `X^n − f` followed by its quotient, and returns where they
/// meet: `n`, or `a.len()` if that is less.
///
/// This is the vanishing polynomial of a coset of `n` points, for `f = offset^n`. `a` is replaced.
/// Linear time and constant space.
///
/// # Errors
/// [`Error::ZeroDivisor`] if `n = 0` and `f = 1`.
///
/// ```
/// use ark_bn254::Fr;
/// use ip_div::div_rem_binomial_in_place;
///
/// let mut a = [1, 2, 3, 4].map(Fr::from);
/// assert_eq!(div_rem_binomial_in_place(&mut a, 2, Fr::from(10))?, 2);
/// assert_eq!(a, [31, 42, 3, 4].map(Fr::from));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn div_rem_binomial_in_place<F: Field>(a: &mut [F], n: usize, f: F) -> Result<usize, Error> {
    match n {
        0 => div_rem_sparse_in_place(a, &[(0, F::ONE - f)]),
        _ => div_rem_sparse_in_place(a, &[(0, -f), (n, F::ONE)]),
    }
}

/// Replaces `a` by its remainder by `b = Σ c·X^e` followed by its quotient, and returns where they
/// meet: `deg b`, or `a.len()` if that is less.
///
/// `a` is replaced. `b` is read: pairs `(e, c)` by increasing exponent, as in ark-poly's
/// `SparsePolynomial`. Time `O(a.len() · b.len())` and constant space.
///
/// # Errors
/// [`Error::ZeroDivisor`] if every `c` is zero, and [`Error::Invalid`] with the first exponent
/// that does not exceed the one before it.
///
/// ```
/// use ark_bn254::Fr;
/// use ip_div::div_rem_sparse_in_place;
///
/// // X⁴ = X·(X³ + X + 1) − X² − X
/// let (mut a, one) = ([0, 0, 0, 0, 1].map(Fr::from), Fr::from(1));
/// assert_eq!(div_rem_sparse_in_place(&mut a, &[(0, one), (1, one), (3, one)])?, 3);
/// assert_eq!(a, [0, -1, -1, 0, 1].map(Fr::from));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn div_rem_sparse_in_place<F: Field>(a: &mut [F], b: &[(usize, F)]) -> Result<usize, Error> {
    if let Some(pair) = b.windows(2).find(|pair| pair[0].0 >= pair[1].0) {
        let needed = "an exponent above the one before";
        return Err(Error::Invalid { argument: "b", value: pair[1].0, needed });
    }
    let top = b.iter().rposition(|(_, c)| !c.is_zero()).ok_or(super::ZERO_DIVISOR)?;
    let (degree, lead) = b[top];
    let lead_inverse = if lead.is_one() { Some(lead) } else { reciprocal(lead) };
    let lead_inverse = lead_inverse.ok_or(super::ZERO_DIVISOR)?;
    Ok(Sparse { degree, lead_inverse, lower: &b[..top] }.div_rem(a))
}

/// A divisor given by its terms.
pub(super) struct Sparse<'a, F> {
    degree: usize,
    lead_inverse: F,
    /// Exponents and coefficients below the leading term, in increasing order.
    lower: &'a [(usize, F)],
}

impl<F: Field> Sparse<'_, F> {
    pub(super) fn div_rem(&self, a: &mut [F]) -> usize {
        let (r, q) = a.split_at_mut(self.degree.min(a.len()));
        if !q.is_empty() {
            self.solve(q);
            self.subtract_multiple(r, q);
        }
        r.len()
    }

    /// Replaces the coefficients of a dividend from `X^degree` up by its quotient.
    pub(super) fn solve(&self, q: &mut [F]) {
        // No term reaches across this gap, so that many coefficients are final at once.
        let gap = self.lower.last().map_or(usize::MAX, |(exponent, _)| self.degree - exponent);
        if gap < crossovers::sparse_gap() {
            return self.solve_one_by_one(q);
        }
        for stop in (1..=q.len()).rev().step_by(gap) {
            let (pending, block) = q[..stop].split_at_mut(stop.saturating_sub(gap));
            scale(block, self.lead_inverse);
            for &(exponent, coefficient) in self.lower {
                let target_stop = stop.saturating_sub(self.degree - exponent);
                let len = block.len().min(target_stop);
                let target = &mut pending[target_stop - len..target_stop];
                add_scaled(target, &block[block.len() - len..], -coefficient);
            }
        }
    }

    fn solve_one_by_one(&self, q: &mut [F]) {
        let monic = self.lead_inverse.is_one();
        for i in (0..q.len()).rev() {
            let term = if monic { q[i] } else { q[i] * self.lead_inverse };
            q[i] = term;
            for (exponent, coefficient) in self.lower {
                if let Some(target) = i.checked_sub(self.degree - exponent) {
                    q[target] -= term * coefficient;
                }
            }
        }
    }

    /// `r −= q·b mod X^degree`, where `r.len() = degree`.
    pub(super) fn subtract_multiple(&self, r: &mut [F], q: &[F]) {
        for &(exponent, coefficient) in self.lower {
            let len = q.len().min(self.degree - exponent);
            add_scaled(&mut r[exponent..][..len], &q[..len], -coefficient);
        }
    }
}

/// A dense divisor that turned out to be `u·X^d + v`, with `d > 0`.
pub(super) struct Binomial<F> {
    degree: usize,
    lead_inverse: F,
    constant: [(usize, F); 1],
}

impl<F: Field> Binomial<F> {
    /// Stops at the first middle term, so it costs a dense divisor nothing.
    pub(super) fn detect(b: &Divisor<'_, F>) -> Option<Self> {
        let (&constant, middle) = b.series.rest.split_first()?;
        middle.iter().all(F::is_zero).then(|| Self {
            degree: b.series.degree(),
            lead_inverse: b.head_inverse,
            constant: [(0, constant)],
        })
    }

    pub(super) fn sparse(&self) -> Sparse<'_, F> {
        Sparse { degree: self.degree, lead_inverse: self.lead_inverse, lower: &self.constant }
    }

    /// `X^d` modulo the divisor.
    pub(super) fn wrap(&self) -> F {
        let [(_, constant)] = self.constant;
        -constant * self.lead_inverse
    }
}
