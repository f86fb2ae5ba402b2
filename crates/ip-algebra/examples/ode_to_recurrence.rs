//! Computes the Catalan numbers from the differential equation of their generating series.

use std::error::Error;

use ark_bn254::Fr;
use ark_ff::{AdditiveGroup, Field};
use ip_algebra::series_recurrence;

const ORDER: usize = 2;
const TERMS: usize = 100;

fn main() -> Result<(), Box<dyn Error>> {
    // (x − 4x²)·s″ + (2 − 10x)·s′ − 2s = 0. A row is a power of x, and a column one of d/dx.
    let equation = [[-2, 2, 0], [0, -10, 1], [0, 0, -4]].map(|row| row.map(Fr::from));
    let equation = equation.as_flattened();
    let mut recurrence = vec![Fr::ZERO; equation.len() + ORDER * (ORDER + 1)];
    series_recurrence(&mut recurrence, equation, ORDER, &mut [])?;

    // Σᵢ Rᵢ(n)·s_{n+i} = 0, and the last Rᵢ that is not zero gives the next term.
    let rows: Vec<&[Fr]> = recurrence.chunks(ORDER + 1).collect();
    let last =
        (rows.iter()).rposition(|row| row.iter().any(|&c| c != Fr::ZERO)).ok_or("no recurrence")?;
    let mut catalan = vec![Fr::ONE];
    for next in 1..TERMS {
        let n = Fr::from(next as u64) - Fr::from(last as u64);
        let earlier = rows[..last].iter().rev().zip(catalan.iter().rev());
        let sum: Fr = earlier.map(|(row, term)| horner(row, n) * term).sum();
        catalan.push(-sum / horner(rows[last], n));
    }

    // The series also satisfies s = 1 + x·s².
    let mut square = vec![Fr::ZERO; TERMS - 1];
    ip_mul::mul_low(&mut square, &catalan, &catalan, &mut [])?;
    if square != catalan[1..] {
        return Err("the recurrence does not give the Catalan numbers".into());
    }
    for n in [1, 2, 3, 4, 5, 10, TERMS - 1] {
        println!("C({n}) = {}", catalan[n]);
    }
    Ok(())
}

fn horner(poly: &[Fr], x: Fr) -> Fr {
    poly.iter().rfold(Fr::ZERO, |sum, coefficient| sum * x + coefficient)
}
