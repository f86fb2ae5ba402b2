//! Structured matrices, against their entries.

use ark_ff::Field;
use ip_ntt::Domain;
use ip_toeplitz::{Toeplitz, Triangular};

use super::{Outcome, checks};
use crate::trial::{Trial, agree, combine};

checks!(toeplitz, circulant, triangular);

type Entry<'a, F> = &'a dyn Fn(usize, usize) -> F;

fn product<F: Field>(entry: Entry<F>, rows: usize, b: &[F]) -> Vec<F> {
    (0..rows).map(|i| b.iter().enumerate().map(|(j, b)| entry(i, j) * b).sum()).collect()
}

/// Checks the products by a matrix, or by its transpose.
fn check_products<F: Field>(trial: &mut Trial, matrix: Toeplitz<F>, entry: Entry<F>) -> Outcome {
    let transposed = |i, j| entry(j, i);
    let (mut matrix, entry): (_, Entry<F>) = match trial.choose("transposed", &[false, true]) {
        true => (matrix.transpose(), &transposed),
        false => (matrix, entry),
    };
    let (rows, columns) = (matrix.rows(), matrix.columns());
    let (b, before) = (trial.poly_of(columns), trial.dense(rows));
    let (expected, mut lent, mut c) = (product(entry, rows, &b), b.clone(), before.clone());
    let scratch = &mut trial.scratch(Toeplitz::<F>::mul_scratch(rows, columns));
    matrix.mul_add(&mut c, &mut lent, scratch)?;
    agree("mul_add", &c, &combine(&before, F::ONE, &expected));
    matrix.mul(&mut c, &mut lent, scratch)?;
    agree("mul", &c, &expected);
    agree("the restored vector", &lent, &b);
    if Domain::<F>::new(rows + columns).is_ok() {
        let least = Toeplitz::<F>::mul_group_min_scratch(rows, columns);
        let scratch =
            &mut trial.scratch_from(least, Toeplitz::<F>::mul_group_scratch(rows, columns));
        c.clone_from(&before);
        matrix.mul_group(&mut c, &b, scratch)?;
        agree("mul_group", &c, &expected);
    }
    Ok(())
}

fn toeplitz<F: Field>(trial: &mut Trial) -> Outcome {
    let (rows, columns) = (trial.size("rows"), trial.size("columns"));
    let diagonals = trial.poly_of::<F>(if rows * columns == 0 { 0 } else { rows + columns - 1 });
    let mut lent = diagonals.clone();
    check_products(trial, Toeplitz::new(&mut lent, rows, columns)?, &|i, j| {
        diagonals[columns - 1 + i - j]
    })?;
    agree("the restored diagonals", &lent, &diagonals);
    Ok(())
}

fn circulant<F: Field>(trial: &mut Trial) -> Outcome {
    let (a, f) = (trial.poly::<F>("len"), trial.element());
    let entry = |i: usize, j: usize| if i >= j { a[i - j] } else { f * a[a.len() + i - j] };
    let mut lent = a.clone();
    check_products(trial, Toeplitz::circulant(&mut lent, f), &entry)?;
    agree("the restored column", &lent, &a);
    Ok(())
}

fn triangular<F: Field>(trial: &mut Trial) -> Outcome {
    let (a, is_upper) = (trial.invertible::<F>("len − 1"), trial.choose("upper", &[false, true]));
    let entry = |i: usize, j: usize| {
        if is_upper { j.checked_sub(i) } else { i.checked_sub(j) }.map_or(F::ZERO, |k| a[k])
    };
    let (len, mut lent) = (a.len(), a.clone());
    let mut matrix =
        if is_upper { Triangular::upper(&mut lent) } else { Triangular::lower(&mut lent) };
    let b = trial.poly_of(len);
    let mut data = b.clone();
    matrix
        .mul_in_place(&mut data, &mut trial.scratch(Triangular::<F>::mul_in_place_scratch(len)))?;
    agree("mul_in_place", &data, &product(&entry, len, &b));
    matrix.solve_in_place(
        &mut data,
        &mut trial.scratch(Triangular::<F>::solve_in_place_scratch(len)),
    )?;
    agree("solve_in_place", &data, &b);
    check_products(trial, matrix.as_toeplitz(), &entry)?;
    agree("the restored entries", &lent, &a);
    Ok(())
}
