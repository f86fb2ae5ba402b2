//! Computes the Catalan numbers from the differential equation of their generating series.

use std::error::Error;

use ark_ff::{AdditiveGroup, Field};
use ip_algebra::series_recurrence;
use ip_testkit::{Bn254Fr as F, elements, oracle};

const ORDER: usize = 2;
const TERMS: usize = 100;

fn main() -> Result<(), Box<dyn Error>> {
    // (x − 4x²)·s″ + (2 − 10x)·s′ − 2s = 0. A row is a power of x, and a column one of d/dx.
    let equation = elements::<F>([[-2, 2, 0], [0, -10, 1], [0, 0, -4]].as_flattened());
    let mut recurrence = vec![F::ZERO; equation.len() + ORDER * (ORDER + 1)];
    series_recurrence(&mut recurrence, &equation, ORDER, &mut [])?;

    // Σᵢ Rᵢ(n)·s_{n+i} = 0, and the last Rᵢ that is not zero gives the next term.
    let rows: Vec<&[F]> = recurrence.chunks(ORDER + 1).collect();
    let last =
        (rows.iter()).rposition(|row| row.iter().any(|&c| c != F::ZERO)).ok_or("no recurrence")?;
    let mut catalan = vec![F::ONE];
    for next in 1..TERMS {
        let n = F::from(next as u64) - F::from(last as u64);
        let earlier = rows[..last].iter().rev().zip(catalan.iter().rev());
        let sum: F = earlier.map(|(row, term)| oracle::horner(row, n) * term).sum();
        catalan.push(-sum / oracle::horner(rows[last], n));
    }

    // The series also satisfies s = 1 + x·s².
    if oracle::mul(&catalan, &catalan)[..TERMS - 1] != catalan[1..] {
        return Err("the recurrence does not give the Catalan numbers".into());
    }
    for n in [1, 2, 3, 4, 5, 10, TERMS - 1] {
        println!("C({n}) = {}", catalan[n]);
    }
    Ok(())
}
