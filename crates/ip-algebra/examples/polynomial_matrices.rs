//! Multiplies rectangular polynomial matrices, and checks the product at random points.

use std::error::Error;

use ark_bn254::Fr;
use ark_ff::{AdditiveGroup, UniformRand};
use ip_algebra::{MatrixSizes, mul_matrices, mul_matrices_scratch};

const SIZES: MatrixSizes = MatrixSizes { rows: 30, inner: 40, columns: 20, a_len: 136, b_len: 100 };

fn main() -> Result<(), Box<dyn Error>> {
    let MatrixSizes { rows, inner, columns, a_len, b_len } = SIZES;
    let mut rng = ark_std::test_rng();
    let mut random = |len| (0..len).map(|_| Fr::rand(&mut rng)).collect::<Vec<_>>();
    let a = random(rows * inner * a_len);
    let b = random(inner * columns * b_len);
    let mut product = vec![Fr::ZERO; rows * columns * SIZES.product_len()];
    let mut scratch = vec![Fr::ZERO; mul_matrices_scratch::<Fr>(SIZES)];
    mul_matrices(&mut product, &a, &b, SIZES, &mut scratch)?;

    for point in random(4) {
        let at_point = |matrix: &[Fr], len| -> Vec<Fr> {
            matrix.chunks(len).map(|entry| horner(entry, point)).collect()
        };
        let (a, b) = (at_point(&a, a_len), at_point(&b, b_len));
        for (entry, value) in at_point(&product, SIZES.product_len()).into_iter().enumerate() {
            let (i, j) = (entry / columns, entry % columns);
            if value != (0..inner).map(|k| a[i * inner + k] * b[k * columns + j]).sum() {
                return Err(format!("entry ({i}, {j}) is wrong at {point}").into());
            }
        }
    }
    println!("The {rows} × {inner} by {inner} × {columns} product is right");
    Ok(())
}

fn horner(poly: &[Fr], x: Fr) -> Fr {
    poly.iter().rfold(Fr::ZERO, |sum, coefficient| sum * x + coefficient)
}
