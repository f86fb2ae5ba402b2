use ark_ff::Field;
use ip_div::*;
use ip_testkit::*;

use crate::{garbage, of_degree, padded, scratches};

fn assert_series<F: Field>(n: usize, f_len: usize, degree: usize, seed: u64) {
    let f = random::<F>(&mut rng(seed), f_len);
    let g: Vec<F> = of_degree(degree, !seed).into_iter().rev().collect();
    let (inverse, quotient) = (oracle::series_div(&[F::ONE], &g, n), oracle::series_div(&f, &g, n));

    for mut scratch in scratches(n, series_inverse_scratch::<F>(n)) {
        let mut out = garbage(n);
        series_inverse(&mut out, &g, &mut scratch).unwrap();
        assert_eq!(out, inverse);
        for known in [n / 5, n - n / 3, n] {
            let mut out = [&inverse[..known], &garbage(n - known)].concat();
            series_inverse_extend(&mut out, known, &g, &mut scratch).unwrap();
            assert_eq!(out, inverse);
        }
    }
    for mut scratch in scratches(n, series_div_scratch::<F>(n)) {
        let mut out = garbage(n);
        series_div(&mut out, &f, &g, &mut scratch).unwrap();
        assert_eq!(out, quotient);

        let mut out = garbage(n);
        series_div_erasing(&mut out, &mut f.clone(), &g, &mut scratch).unwrap();
        assert_eq!(out, quotient);

        let mut out = padded(&f[..f_len.min(n)], n);
        series_div_in_place(&mut out, &g, &mut scratch).unwrap();
        assert_eq!(out, quotient);
    }
}

fn series_match_long_division<F: Field>() {
    for_each_setting(|| {
        (0..10).for_each(|n| assert_series::<F>(n, n, n, 1));
        check(8, (0..70usize, 0..90usize, 0..90usize, 0..u64::MAX), |(n, f_len, degree, seed)| {
            assert_series::<F>(n, f_len, degree, seed);
        });
    });
    for_each_backend(|| assert_series::<F>(450, 450, 449, 2));
}
for_fields!(series_match_long_division: F2, F3, F97, BabyBear, Bn254Fr, BabyBear2);

#[test]
fn series_longer_than_a_stack_tile() {
    for_each_backend(|| {
        assert_series::<Bn254Fr>(2049, 2049, 2048, 3);
        assert_series::<Bn254Fr>(3000, 10, 100, 4);
    });
}
