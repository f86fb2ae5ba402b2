//! The quadratic loops that people write by hand for small sizes.

use ark_ff::{Field, batch_inversion};
use ip_bench_protocol::{Contender, Digest, Headline, ark};

type Loop<F> = fn(out: &mut [F], a: &[F], b: &[F]);

pub fn prepare<F: Field>(headline: Headline, n: usize) -> Option<Box<dyn Contender>> {
    let run: Loop<F> = match headline {
        Headline::Mul => schoolbook,
        Headline::SeriesInverse => series_inverse,
        Headline::DivRem => long_division,
        Headline::Evaluate => horner_at_each,
        Headline::Interpolate => lagrange,
        _ => return None,
    };
    let [a_len, b_len] = headline.input_lens(n);
    let out = vec![F::ZERO; headline.output_len(n)];
    Some(Box::new(Plain { run, out, a: ark::inputs(0, a_len), b: ark::inputs(1, b_len) }))
}

struct Plain<F> {
    run: Loop<F>,
    out: Vec<F>,
    a: Vec<F>,
    b: Vec<F>,
}

impl<F: Field> Contender for Plain<F> {
    fn call(&mut self) {
        (self.run)(&mut self.out, &self.a, &self.b);
    }

    fn digest(&self) -> Digest {
        ark::digest(&self.out)
    }
}

fn add_scaled<F: Field>(acc: &mut [F], x: &[F], scale: F) {
    for (acc, x) in acc.iter_mut().zip(x) {
        *acc += scale * x;
    }
}

fn schoolbook<F: Field>(out: &mut [F], a: &[F], b: &[F]) {
    out.fill(F::ZERO);
    for (i, &a) in a.iter().enumerate() {
        add_scaled(&mut out[i..], b, a);
    }
}

fn series_inverse<F: Field>(out: &mut [F], f: &[F], _: &[F]) {
    let inverse = f[0].inverse().expect("inputs are not zero");
    out[0] = inverse;
    for i in 1..out.len() {
        let sum: F = out[..i].iter().rev().zip(&f[1..]).map(|(g, f)| *g * f).sum();
        out[i] = -sum * inverse;
    }
}

fn long_division<F: Field>(out: &mut [F], a: &[F], b: &[F]) {
    let degree = b.len() - 1;
    let inverse = b[degree].inverse().expect("inputs are not zero");
    out.copy_from_slice(a);
    for top in (degree..a.len()).rev() {
        let digit = out[top] * inverse;
        out[top] = digit;
        add_scaled(&mut out[top - degree..top], b, -digit);
    }
    out.rotate_left(degree);
}

fn horner_at_each<F: Field>(values: &mut [F], poly: &[F], points: &[F]) {
    let (&top, rest) = poly.split_last().expect("sizes are positive");
    for (value, point) in values.iter_mut().zip(points) {
        *value = rest.iter().rfold(top, |value, coefficient| value * point + coefficient);
    }
}

/// One inversion for all the weights, and each basis polynomial by a synthetic division.
fn lagrange<F: Field>(poly: &mut [F], points: &[F], values: &[F]) {
    let n = points.len();
    let mut vanishing = vec![F::ZERO; n + 1];
    vanishing[n] = F::ONE;
    for (done, point) in points.iter().enumerate() {
        for i in n - 1 - done..n {
            let term = vanishing[i + 1] * point;
            vanishing[i] -= term;
        }
    }
    let differences = |&x: &F| points.iter().filter(|&&y| y != x).map(|y| x - y).product();
    let mut weights: Vec<F> = points.iter().map(differences).collect();
    batch_inversion(&mut weights);

    poly.fill(F::ZERO);
    for ((point, value), weight) in points.iter().zip(values).zip(weights) {
        let scale = weight * value;
        let mut basis = F::ZERO;
        for (coefficient, above) in poly.iter_mut().zip(&vanishing[1..]).rev() {
            basis = basis * point + above;
            *coefficient += basis * scale;
        }
    }
}
