//! Multiplies rectangular polynomial matrices, and checks each product at random points.

use std::error::Error;

use ark_ff::Field;
use ip_algebra::{MatrixSizes, mul_matrices, mul_matrices_scratch};
use ip_testkit::{BabyBear, Mersenne31, oracle, random, rng};

const SIZES: MatrixSizes = MatrixSizes { rows: 30, inner: 40, columns: 20, a_len: 136, b_len: 100 };

fn main() -> Result<(), Box<dyn Error>> {
    check::<BabyBear>("BabyBear, which has roots of unity")?;
    check::<Mersenne31>("Mersenne31, which has none but ±1")
}

fn check<F: Field>(field: &str) -> Result<(), Box<dyn Error>> {
    let MatrixSizes { rows, inner, columns, a_len, b_len } = SIZES;
    let mut rng = rng(1);
    let a = random::<F>(&mut rng, rows * inner * a_len);
    let b = random::<F>(&mut rng, inner * columns * b_len);
    let mut product = vec![F::ZERO; rows * columns * SIZES.product_len()];
    let mut scratch = vec![F::ZERO; mul_matrices_scratch::<F>(SIZES)];
    mul_matrices(&mut product, &a, &b, SIZES, &mut scratch)?;

    for point in (0..4).map(|_| F::rand(&mut rng)) {
        let at_point = |matrix: &[F], len| -> Vec<F> {
            matrix.chunks(len).map(|entry| oracle::horner(entry, point)).collect()
        };
        let (a, b) = (at_point(&a, a_len), at_point(&b, b_len));
        for (entry, value) in at_point(&product, SIZES.product_len()).into_iter().enumerate() {
            let (i, j) = (entry / columns, entry % columns);
            if value != (0..inner).map(|k| a[i * inner + k] * b[k * columns + j]).sum() {
                return Err(format!("{field}: entry ({i}, {j}) is wrong at {point}").into());
            }
        }
    }
    println!("{field}: the {rows} × {inner} by {inner} × {columns} product is right");
    Ok(())
}
