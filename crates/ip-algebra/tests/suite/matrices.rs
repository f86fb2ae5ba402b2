use ark_ff::Field;
use ip_algebra::{Error, MatrixSizes, mul_matrices, mul_matrices_scratch};
use ip_testkit::F17;
use ip_testkit::{check, for_each_backend, for_each_setting, for_fields, oracle, random, rng};

use crate::garbage;

fn assert_product<F: Field>(sizes: MatrixSizes, padding: usize) {
    let MatrixSizes { rows, inner, columns, a_len, b_len } = sizes;
    let a = random::<F>(&mut rng(1), rows * inner * a_len);
    let b = random::<F>(&mut rng(2), inner * columns * b_len);
    let out_len = sizes.product_len() + padding;
    let mut expected = vec![F::ZERO; rows * columns * out_len];
    for entry in 0..rows * columns {
        let (i, j) = (entry / columns, entry % columns);
        for k in 0..inner {
            let term = oracle::mul(
                &a[(i * inner + k) * a_len..][..a_len],
                &b[(k * columns + j) * b_len..][..b_len],
            );
            expected[entry * out_len..].iter_mut().zip(term).for_each(|(sum, term)| *sum += term);
        }
    }
    let full = mul_matrices_scratch::<F>(sizes);
    for scratch_len in [0, full / 4, full / 2, full - full / 8, full] {
        let mut out = garbage(expected.len());
        mul_matrices(&mut out, &a, &b, sizes, &mut garbage(scratch_len)).unwrap();
        assert!(out == expected, "{sizes:?} with scratch {scratch_len}");
    }
}

fn rectangular_products<F: Field>() {
    let sizes = (0usize..8, 0usize..7, 0usize..8, 0usize..20, 0usize..12, 0usize..3);
    for_each_setting(|| {
        check(40, sizes.clone(), |(rows, inner, columns, a_len, b_len, padding)| {
            assert_product::<F>(MatrixSizes { rows, inner, columns, a_len, b_len }, padding);
        })
    });
}
for_fields!(rectangular_products: F2, F17, F289, BabyBear, Mersenne31, Bn254Fr);

fn products_at_the_measured_crossovers<F: Field>() {
    for_each_backend(|| {
        for (side, a_len, b_len) in
            [(13, 1, 1), (14, 2, 3), (13, 40, 29), (12, 64, 66), (6, 600, 500)]
        {
            assert_product::<F>(
                MatrixSizes { rows: side, inner: side + 1, columns: side - 1, a_len, b_len },
                0,
            );
        }
    });
}
for_fields!(products_at_the_measured_crossovers: BabyBear, Mersenne31);

#[test]
fn errors_leave_the_output_alone() {
    let sizes = MatrixSizes { rows: 2, inner: 3, columns: 2, a_len: 2, b_len: 1 };
    let cells = garbage::<F17>(12);
    let error = |out_len: usize, a_len: usize, b_len: usize, sizes| {
        let mut out = cells.clone();
        let error =
            mul_matrices(&mut out[..out_len], &cells[..a_len], &cells[..b_len], sizes, &mut []);
        assert_eq!(out, cells);
        error.unwrap_err()
    };
    assert!(matches!(error(8, 11, 6, sizes), Error::Length { argument: "a", .. }));
    assert!(matches!(error(8, 12, 7, sizes), Error::Length { argument: "b", .. }));
    assert!(matches!(error(4, 12, 6, sizes), Error::Length { argument: "out", .. }));
    assert!(matches!(error(9, 12, 6, sizes), Error::Length { argument: "out", .. }));
    let huge = MatrixSizes { rows: usize::MAX, columns: usize::MAX, b_len: usize::MAX, ..sizes };
    assert_eq!(error(8, 12, 6, huge), Error::Overflow { argument: "sizes" });
    assert_eq!(mul_matrices_scratch::<F17>(MatrixSizes { a_len: usize::MAX, ..huge }), usize::MAX);
}
