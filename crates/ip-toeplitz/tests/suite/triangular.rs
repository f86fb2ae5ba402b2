use ark_ff::Field;
use ip_testkit::*;
use ip_toeplitz::{Error, Triangular};

use crate::explicit::Explicit;

fn assert_in_place<F: Field>(matrix: &mut Triangular<'_, F>, explicit: &Explicit<F>) {
    let (rng, n) = (&mut rng(1), explicit.columns);
    let vector = random::<F>(rng, n);
    let image = explicit.times(&vector);
    let full = Triangular::<F>::solve_in_place_scratch(n);
    for len in [0, 1, n / 4, n + 1, Triangular::<F>::mul_in_place_scratch(n), full] {
        let mut b = vector.clone();
        matrix.mul_in_place(&mut b, &mut random(rng, len)).unwrap();
        assert_eq!(b, image);
        matrix.solve_in_place(&mut b, &mut random(rng, len)).unwrap();
        assert_eq!(b, vector);
    }
    let mut c = random(rng, n);
    matrix.as_toeplitz().mul(&mut c, &mut vector.clone(), &mut []).unwrap();
    assert_eq!(c, image);
}

fn assert_both_triangles<F: Field>(n: usize, band: usize, seed: u64) {
    let mut original = random::<F>(&mut rng(seed), band.min(n));
    original.resize(n, F::ZERO);
    if let Some(diagonal) = original.first_mut().filter(|d| d.is_zero()) {
        *diagonal = -F::ONE;
    }
    let (mut a, lower) = (original.clone(), Explicit::circulant(&original, F::ZERO));
    assert_in_place(&mut Triangular::lower(&mut a), &lower);
    assert_in_place(&mut Triangular::upper(&mut a), &lower.transpose());
    assert_in_place(&mut Triangular::upper(&mut a).transpose(), &lower);
    assert_eq!(a, original);
}

fn in_place_forms_match_explicit_matrices<F: Field>() {
    for_each_setting(|| {
        (0..4).for_each(|n| assert_both_triangles::<F>(n, n, 2));
        check(8, (0..70usize, 0..120usize, 0..u64::MAX), |(n, band, seed)| {
            assert_both_triangles::<F>(n, band, seed);
        });
    });
    for_each_backend(|| assert_both_triangles::<F>(401, 401, 3));
}
for_fields!(in_place_forms_match_explicit_matrices: F2, F3, F97, BabyBear, Bn254Fr);

#[test]
fn a_singular_matrix_multiplies_but_does_not_solve() {
    for_each_backend(|| {
        let (mut a, mut b) = (elements::<F97>(&[0, 1, 2]), elements(&[1, 2, 3]));
        let mut matrix = Triangular::upper(&mut a);
        let singular = matrix.solve_in_place(&mut b, &mut []);
        assert_eq!(singular, Err(Error::NotInvertible { argument: "a", index: 0 }));
        let short = matrix.mul_in_place(&mut b[1..], &mut []);
        assert!(matches!(short, Err(Error::Length { argument: "b", len: 2, .. })));
        assert_eq!(b, elements(&[1, 2, 3]));
        matrix.mul_in_place(&mut b, &mut []).unwrap();
        assert_eq!(b, elements(&[8, 3, 0]));
    });
}

#[test]
fn the_scratch_of_a_product_is_linear_and_none_when_tiny() {
    for_each_backend(|| {
        assert_eq!(Triangular::<BabyBear>::mul_in_place_scratch(2), 0);
        let n = 1 << 16;
        assert!((2 * n..=6 * n).contains(&Triangular::<BabyBear>::mul_in_place_scratch(n)));
    });
}
