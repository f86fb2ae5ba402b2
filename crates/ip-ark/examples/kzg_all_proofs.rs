//! Opens a KZG commitment on BLS12-381 at all 1024 points of a domain.
//!
//! The proof at `z` commits to `(f − f(z))/(X − z) = Σ_i z^i·h_i`, where `h_i = ⌊f / X^(i+1)⌋`.
//! The commitments to the `h_i` are one Toeplitz product, and the proofs are their transform.
//!
//! `cargo run --release -p ip-ark --example kzg_all_proofs`

mod report;

use ark_bls12_381::{Bls12_381, Fr, G1Projective as G1, G2Projective as G2};
use ark_ec::pairing::Pairing;
use ark_ec::{CurveGroup, PrimeGroup, ScalarMul, VariableBaseMSM};
use ark_ff::{Field, UniformRand, Zero};
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
use ip_toeplitz::{Toeplitz, Triangular};
use report::{Outcome, ensure, heading, row, run};

const SIZE: usize = 1024;

/// `[s^i]` in G1 and `[s]` in G2. A real setup must not know `s`.
struct Setup {
    powers: Vec<G1>,
    secret_in_g2: G2,
}

fn main() -> Outcome {
    let rng = &mut ark_std::test_rng();
    let secret = Fr::rand(rng);
    let powers: Vec<Fr> = (0..SIZE as u64).map(|i| secret.pow([i])).collect();
    let setup = Setup {
        powers: G1::generator().batch_mul(&powers).into_iter().map(G1::from).collect(),
        secret_in_g2: G2::generator() * secret,
    };
    let f: Vec<Fr> = (0..SIZE).map(|_| Fr::rand(rng)).collect();
    let domain = ip_ark::Domain::<Fr>::new(SIZE).ok_or("no domain")?;

    heading::<Fr>("KZG on BLS12-381");
    let stock = run(|| open_all_with_ark_poly(&setup, &f));
    let ours = run(|| open_all(&setup, &f, domain));
    row("all 1024 openings", &stock, &ours);

    let proofs = ours.result?;
    ensure(Some(&proofs) == stock.result.as_ref(), "the same proofs as through ark-poly")?;
    let sample_agrees =
        (0..SIZE).step_by(101).all(|i| proofs[i] == open_one(&setup, &f, domain.element(i)));
    ensure(sample_agrees, "11 openings made one at a time agree")?;
    let weights: Vec<Fr> = (0..SIZE).map(|_| Fr::rand(rng)).collect();
    ensure(verify_all(&setup, &f, domain, &proofs, &weights), "the pairing check of all 1024")
}

fn open_all(setup: &Setup, f: &[Fr], domain: ip_ark::Domain<Fr>) -> Result<Vec<G1>, ip_ark::Error> {
    let mut first_row: Vec<Fr> = f[1..].iter().rev().copied().collect();
    let mut matrix = Triangular::upper(&mut first_row);
    let powers: Vec<G1> = setup.powers[..SIZE - 1].iter().rev().copied().collect();
    let mut scratch = vec![G1::zero(); Toeplitz::<Fr>::mul_group_scratch(SIZE - 1, SIZE - 1)];
    let mut proofs = vec![G1::zero(); SIZE];
    matrix.as_toeplitz().mul_group(&mut proofs[..SIZE - 1], &powers, &mut scratch)?;
    domain.fft_in_place(&mut proofs);
    Ok(proofs)
}

/// The same method, with the matrix embedded in a circulant one by hand.
fn open_all_with_ark_poly(setup: &Setup, f: &[Fr]) -> Option<Vec<G1>> {
    let double = Radix2EvaluationDomain::<Fr>::new(2 * SIZE)?;
    let mut product: Vec<G1> = setup.powers[..SIZE - 1].iter().rev().copied().collect();
    double.fft_in_place(&mut product);
    product.iter_mut().zip(double.fft(f)).for_each(|(point, value)| *point *= value);
    double.ifft_in_place(&mut product);
    Some(Radix2EvaluationDomain::<Fr>::new(SIZE)?.fft(&product[SIZE - 1..2 * SIZE - 2]))
}

fn open_one(setup: &Setup, f: &[Fr], z: Fr) -> G1 {
    let mut divided = f.to_vec();
    let split = ip_div::div_rem_linear_in_place(&mut divided, z).expect("X − z is not zero");
    combine(&setup.powers, &divided[split..])
}

fn combine(points: &[G1], scalars: &[Fr]) -> G1 {
    G1::msm_unchecked(&G1::normalize_batch(points), scalars)
}

/// A random combination of the equations `e(C − [f(z)] + z·π, [1]) = e(π, [s])`.
fn verify_all(
    setup: &Setup,
    f: &[Fr],
    domain: ip_ark::Domain<Fr>,
    proofs: &[G1],
    weights: &[Fr],
) -> bool {
    let value: Fr = domain.fft(f).iter().zip(weights).map(|(y, w)| *y * w).sum();
    let shifted: Vec<Fr> = domain.elements().zip(weights).map(|(z, w)| z * w).collect();
    let left = combine(&setup.powers, f) * weights.iter().sum::<Fr>() - G1::generator() * value
        + combine(proofs, &shifted);
    Bls12_381::pairing(left, G2::generator())
        == Bls12_381::pairing(combine(proofs, weights), setup.secret_in_g2)
}
