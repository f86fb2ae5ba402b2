//! The definitions, in quadratic time, on the field's own operators and nothing of ours.

use ark_ff::Field;

/// The schoolbook product. It is empty if either operand is.
pub fn mul<F: Field>(a: &[F], b: &[F]) -> Vec<F> {
    let len = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
    window(a, b, 0, len)
}

/// Coefficients `lo..lo + len` of `a·b`.
pub fn window<F: Field>(a: &[F], b: &[F], lo: usize, len: usize) -> Vec<F> {
    let coefficient = |k: usize| {
        let terms = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
        terms.map(|j| a[j] * b[k - j]).sum()
    };
    (lo..lo + len).map(coefficient).collect()
}

/// `a·b mod X^n - f`, for `n ≥ 1`.
pub fn wrapped<F: Field>(a: &[F], b: &[F], n: usize, f: F) -> Vec<F> {
    let mut product = mul(a, b);
    for i in (n..product.len()).rev() {
        let carried = product[i] * f;
        product[i - n] += carried;
    }
    product.resize(n, F::ZERO);
    product
}

/// `poly(z)`
pub fn horner<F: Field>(poly: &[F], z: F) -> F {
    poly.iter().rev().fold(F::ZERO, |value, coeff| value * z + coeff)
}

/// Long division by a `b` of true degree `d`: `a.len() - d` cells of quotient (or none), and `d` of
/// remainder.
pub fn div_rem<F: Field>(a: &[F], b: &[F]) -> (Vec<F>, Vec<F>) {
    let degree = b.iter().rposition(|x| !x.is_zero()).expect("a divisor that is not zero");
    let inverse = b[degree].inverse().expect("not zero");
    let mut r = a.to_vec();
    let mut q = vec![F::ZERO; a.len().saturating_sub(degree)];
    for i in (0..q.len()).rev() {
        q[i] = r[i + degree] * inverse;
        for j in 0..degree {
            r[i + j] -= q[i] * b[j];
        }
    }
    r.resize(degree, F::ZERO);
    (q, r)
}

/// `f/g mod X^n`
pub fn series_div<F: Field>(f: &[F], g: &[F], n: usize) -> Vec<F> {
    let inverse = g[0].inverse().expect("a constant term that is not zero");
    let mut q: Vec<F> = Vec::with_capacity(n);
    for i in 0..n {
        let known: F = g[1..].iter().zip(q.iter().rev()).map(|(g, q)| *g * q).sum();
        q.push((f.get(i).copied().unwrap_or(F::ZERO) - known) * inverse);
    }
    q
}

/// `Π (X - root)`
pub fn from_roots<F: Field>(roots: &[F]) -> Vec<F> {
    roots.iter().fold(vec![F::ONE], |poly, root| mul(&poly, &[-*root, F::ONE]))
}

/// Lagrange's interpolant through distinct points.
pub fn interpolate<F: Field>(points: &[F], values: &[F]) -> Vec<F> {
    let vanishing = from_roots(points);
    let mut poly = vec![F::ZERO; points.len()];
    for (&point, &value) in points.iter().zip(values) {
        let (others, _) = div_rem(&vanishing, &[-point, F::ONE]);
        let weight = value / horner(&others, point);
        poly.iter_mut().zip(others).for_each(|(sum, coeff)| *sum += weight * coeff);
    }
    poly
}
