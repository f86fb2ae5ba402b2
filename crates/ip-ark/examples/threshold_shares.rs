//! Shamir sharing over secp256k1's scalar field, and recovery from a random majority.
//!
//! The field has no transform longer than 64, so the stock way is Horner's rule for each share and
//! Lagrange's formula for the secret. Nothing here runs in constant time.
//!
//! `cargo run --release -p ip-ark --example threshold_shares`

mod report;

use ark_ff::{AdditiveGroup, Field, batch_inversion};
use ark_poly::univariate::DensePolynomial;
use ark_poly::{DenseUVPolynomial, Polynomial};
use ark_secp256k1::Fr;
use ark_std::rand::seq::SliceRandom;
use ip_ark::{Budget, DensePolynomialExt, Points};
use ip_eval::PointKind;
use report::{Outcome, ensure, heading, row, run};

fn main() -> Outcome {
    heading::<Fr>("Shamir sharing over secp256k1");
    [200, 10_000].into_iter().try_for_each(share_and_recover)
}

fn share_and_recover(parties: usize) -> Outcome {
    let (rng, threshold) = (&mut ark_std::test_rng(), parties / 2 + 1);
    let dealer = DensePolynomial::<Fr>::rand(threshold - 1, rng);
    let name = |party: usize| Fr::from(party as u64 + 1);

    let stock = run(|| (0..parties).map(|i| dealer.evaluate(&name(i))).collect::<Vec<_>>());
    let names = Points::arithmetic(Fr::ONE, Fr::ONE);
    let ours = run(|| dealer.evaluate_within(names, parties, Budget::Full));
    row(&format!("deal {parties} shares"), &stock, &ours);
    let shares = ours.result?;
    ensure(shares == stock.result, "the same shares")?;

    let mut present: Vec<usize> = (0..parties).collect();
    present.shuffle(rng);
    present.truncate(threshold);
    let (names, shares): (Vec<Fr>, Vec<Fr>) = present.iter().map(|&i| (name(i), shares[i])).unzip();
    let stock = run(|| lagrange_at_zero(&names, &shares));
    let ours = run(|| {
        let len = ip_eval::interpolate_at_scratch::<Fr>(threshold, PointKind::Arbitrary);
        ip_eval::interpolate_at(&names, &shares, Fr::ZERO, &mut vec![Fr::ZERO; len])
    });
    row(&format!("recover from {threshold} of them"), &stock, &ours);
    ensure(stock.result == dealer[0] && ours.result? == dealer[0], "both recover the secret")
}

fn lagrange_at_zero(names: &[Fr], shares: &[Fr]) -> Fr {
    let denominator = |x: &Fr| names.iter().map(|y| if y == x { *x } else { *y - x }).product();
    let mut weights: Vec<Fr> = names.iter().map(denominator).collect();
    batch_inversion(&mut weights);
    names.iter().product::<Fr>() * weights.iter().zip(shares).map(|(w, y)| *w * y).sum::<Fr>()
}
