use ark_ff::Field;
use ip_div::*;
use ip_testkit::*;

use crate::{garbage, of_degree, padded, scratches};

fn assert_modular<F: Field>(degree: usize, b_len: usize, exponent: u64, seed: u64) {
    let (rng, m) = (&mut rng(seed), of_degree::<F>(degree, !seed));
    let residue = |poly: &[F]| padded(&oracle::div_rem(poly, &m).1, degree);
    let long = random::<F>(rng, 3 * degree + 2);
    let (a, b) = (residue(&long), random::<F>(rng, b_len.min(degree)));
    let product = residue(&oracle::mul(&a, &b));
    let power = (0..exponent).fold(residue(&[F::ONE]), |p, _| residue(&oracle::mul(&p, &a)));

    for memory_len in [0, degree / 2, degree + 1] {
        let mut memory = garbage(memory_len);
        let modulus = Modulus::new(&mut memory, &m, &mut garbage(memory_len)).unwrap();
        for mut scratch in scratches(degree, pow_mod_scratch::<F>(long.len(), degree + 1)) {
            let mut out = garbage(degree);
            reduce(&mut out, &long, &modulus, &mut scratch).unwrap();
            assert_eq!(out, a);
            mul_mod(&mut out, &a, &b, &modulus, &mut scratch).unwrap();
            assert_eq!(out, product);

            scratch.extend(garbage::<F>(mul_mod_add_min_scratch::<F>(degree + 1)));
            mul_mod_add(&mut out, &a, &b, &modulus, &mut scratch).unwrap();
            assert_eq!(out, product.iter().map(F::double).collect::<Vec<_>>());

            scratch.resize(
                scratch.len().max(pow_mod_min_scratch::<F>(long.len(), degree + 1)),
                F::ONE,
            );
            pow_mod(&mut out, &long, [exponent, 0], &modulus, &mut scratch).unwrap();
            assert_eq!(out, power);
        }
    }
}

fn modular_arithmetic_matches_long_division<F: Field>() {
    for_each_setting(|| {
        (0..4).for_each(|degree| assert_modular::<F>(degree, degree, degree as u64, 1));
        check(
            5,
            (0..30usize, 0..50usize, 0..8u64, 0..u64::MAX),
            |(degree, len, exponent, seed)| {
                assert_modular::<F>(degree, len, exponent, seed);
            },
        );
    });
    for_each_backend(|| assert_modular::<F>(130, 130, 3, 2));
}
for_fields!(modular_arithmetic_matches_long_division: F2, F3, F97, BabyBear, Bn254Fr);

#[test]
fn an_exponent_of_several_limbs() {
    for_each_backend(|| {
        // Modulo a product of distinct linear factors, X^p = X.
        let m = oracle::from_roots(&distinct::<Bn254Fr>(&mut rng(3), 5));
        let (modulus, mut out) = (Modulus::new(&mut [], &m, &mut []).unwrap(), garbage(5));
        pow_mod(&mut out, &elements(&[0, 1]), Bn254Fr::characteristic(), &modulus, &mut [])
            .unwrap();
        assert_eq!(out, elements(&[0, 1, 0, 0, 0]));
    });
}
