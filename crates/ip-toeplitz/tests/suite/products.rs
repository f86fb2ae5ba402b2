use ark_bn254::G1Projective;
use ark_ec::PrimeGroup;
use ark_ff::Field;
use ip_testkit::*;
use ip_toeplitz::{Error, Toeplitz};

use crate::explicit::Explicit;

fn assert_products<F: Field>(matrix: &mut Toeplitz<'_, F>, explicit: &Explicit<F>) {
    let (rows, columns) = (explicit.rows.len(), explicit.columns);
    assert_eq!((matrix.rows(), matrix.columns()), (rows, columns));
    let rng = &mut rng(1);
    let original = random::<F>(rng, columns);
    let expected = explicit.times(&original);
    for len in scratch_lengths(Toeplitz::<F>::mul_scratch(rows, columns)) {
        let (mut c, mut b, mut scratch) = (random(rng, rows), original.clone(), random(rng, len));
        matrix.mul(&mut c, &mut b, &mut scratch).unwrap();
        assert_eq!(c, expected);
        matrix.mul_add(&mut c, &mut b, &mut scratch).unwrap();
        assert_eq!(c, expected.iter().map(F::double).collect::<Vec<_>>());
        assert_eq!(b, original);
    }
    let size = Toeplitz::<F>::mul_group_min_scratch(rows, columns);
    let mut c = random(rng, rows);
    match matrix.mul_group(&mut c, &original, &mut random(rng, size)) {
        Ok(()) => assert_eq!(c, expected),
        Err(error) => assert_eq!(Some(error), ip_ntt::Domain::<F>::new(size).err()),
    }
}

fn assert_with_transpose<F: Field>(mut matrix: Toeplitz<'_, F>, explicit: &Explicit<F>) {
    assert_products(&mut matrix, explicit);
    assert_products(&mut matrix.transpose(), &explicit.transpose());
}

fn products_match_explicit_matrices<F: Field>() {
    for_each_setting(|| {
        check(12, (0..70usize, 0..70usize, 0..u64::MAX), |(rows, columns, seed)| {
            let count = if rows.min(columns) == 0 { 0 } else { rows + columns - 1 };
            let original = random::<F>(&mut rng(seed), count);
            let mut diagonals = original.clone();
            let matrix = Toeplitz::new(&mut diagonals, rows, columns).unwrap();
            assert_with_transpose(matrix, &Explicit::toeplitz(&original, rows, columns));
            assert_eq!(diagonals, original);
        });
        for n in [0, 1, 2, 3, 16, 17, 45] {
            let original = random::<F>(&mut rng(2), n);
            for f in [F::ZERO, F::ONE, -F::ONE, F::from(5u64)] {
                let mut a = original.clone();
                let explicit = Explicit::circulant(&original, f);
                assert_with_transpose(Toeplitz::circulant(&mut a, f), &explicit);
                assert_eq!(a, original);
            }
        }
    });
}
for_fields!(products_match_explicit_matrices: F2, F3, F97, BabyBear, Bn254Fr);

#[test]
fn curve_points_follow_their_scalars() {
    for_each_backend(|| {
        let points = |scalars: &[Bn254Fr]| -> Vec<G1Projective> {
            scalars.iter().map(|s| G1Projective::generator() * s).collect()
        };
        for (rows, columns) in [(3, 5), (13, 10)] {
            let mut diagonals = random::<Bn254Fr>(&mut rng(3), rows + columns - 1);
            let scalars = random(&mut rng(4), columns);
            let expected = points(&Explicit::toeplitz(&diagonals, rows, columns).times(&scalars));
            let mut c = vec![G1Projective::generator(); rows];
            let mut matrix = Toeplitz::new(&mut diagonals, rows, columns).unwrap();
            matrix
                .mul_group(&mut c, &points(&scalars), &mut [G1Projective::generator(); 32])
                .unwrap();
            assert_eq!(c, expected);
        }
    });
}

#[test]
fn bad_sizes_are_named_and_change_nothing() {
    let mut diagonals = random::<F97>(&mut rng(5), 31);
    let wrong = Toeplitz::new(&mut diagonals, 16, 15).unwrap_err();
    assert!(matches!(wrong, Error::Length { argument: "diagonals", len: 31, .. }));
    let huge = Toeplitz::new(&mut diagonals, usize::MAX, 2).unwrap_err();
    assert!(matches!(huge, Error::Overflow { .. }));

    let mut matrix = Toeplitz::new(&mut diagonals, 16, 16).unwrap();
    let original = random::<F97>(&mut rng(6), 16);
    let (mut c, mut b) = (original.clone(), original.clone());
    let short_out = matrix.mul(&mut c[1..], &mut b, &mut []);
    assert!(matches!(short_out, Err(Error::Length { argument: "out", len: 15, .. })));
    let short_acc = matrix.mul_add(&mut c[1..], &mut b, &mut []);
    assert!(matches!(short_acc, Err(Error::Length { argument: "acc", len: 15, .. })));
    let short_b = matrix.mul(&mut c, &mut b[1..], &mut []);
    assert!(matches!(short_b, Err(Error::Length { argument: "b", len: 15, .. })));
    let no_room = matrix.mul_group(&mut c, &b, &mut []);
    assert_eq!(no_room, Err(Error::Scratch { len: 0, needed: 32 }));
    assert_eq!((&c, &b), (&original, &original));

    assert_eq!(Toeplitz::<F97>::mul_group_scratch(usize::MAX, usize::MAX), usize::MAX);
    assert!(Toeplitz::<BabyBear>::mul_scratch(usize::MAX, usize::MAX) > 0);
}
