//! Multiplies power series in several variables, and checks the products against closed forms.

use std::error::Error;

use ark_bn254::Fr;
use ark_ff::{AdditiveGroup, Field};
use ip_algebra::{Staircase, mul_truncated, mul_truncated_scratch};

fn main() -> Result<(), Box<dyn Error>> {
    check("3 variables, to total degree 60", &Staircase::total_degree_below(3, 61)?)?;
    check("14 variables, modulo their squares", &Staircase::from_extents(&[2; 14])?)?;

    let generators = [[40, 0, 0], [0, 30, 0], [0, 0, 20], [10, 10, 0], [5, 3, 7]];
    let generators = generators.as_flattened();
    let mut memory = vec![0; Staircase::outside_ideal_memory_len(3, generators)];
    let staircase = Staircase::outside_ideal(&mut memory, 3, generators)?;
    check("modulo x⁴⁰, y³⁰, z²⁰, x¹⁰y¹⁰ and x⁵y³z⁷", &staircase)
}

/// Checks that exp(u·x)·exp(v·x) = exp((u + v)·x) on a staircase.
fn check(name: &str, staircase: &Staircase) -> Result<(), Box<dyn Error>> {
    let a = exponential(staircase, |axis| axis + 1)?;
    let b = exponential(staircase, |axis| 7 * axis + 3)?;
    let mut product = vec![Fr::ZERO; staircase.len()];
    let mut scratch = vec![Fr::ZERO; mul_truncated_scratch::<Fr>(staircase)];
    mul_truncated(&mut product, &a, &b, staircase, &mut scratch)?;
    if product != exponential(staircase, |axis| 8 * axis + 4)? {
        return Err(format!("{name}: the product of exponentials is wrong").into());
    }
    println!("{name}: all {} coefficients are right", staircase.len());
    Ok(())
}

/// The series of exp(Σ rate(k)·xₖ).
fn exponential(
    staircase: &Staircase,
    rate: impl Fn(u64) -> u64,
) -> Result<Vec<Fr>, ip_algebra::Error> {
    let mut series = Vec::with_capacity(staircase.len());
    staircase.for_each_monomial(&mut vec![0; staircase.variables()], |_, exponents| {
        let (mut power, mut factorial) = (Fr::ONE, Fr::ONE);
        for (axis, &exponent) in (0..).zip(exponents) {
            power *= Fr::from(rate(axis)).pow([exponent as u64]);
            factorial *= (1..=exponent as u64).map(Fr::from).product::<Fr>();
        }
        series.push(power / factorial);
    })?;
    Ok(series)
}
