use ark_ff::Field;
use ip_mul::*;
use ip_testkit::proptest::collection::vec;
use ip_testkit::*;

fn writes<F: Field>(
    mut expected: Vec<F>,
    full: usize,
    write: impl Fn(&mut [F], &mut [F]) -> Result<(), Error>,
) {
    expected.push(F::ZERO);
    for scratch_len in scratch_lengths(full) {
        let mut out = random(&mut rng(1), expected.len());
        write(&mut out, &mut random(&mut rng(2), scratch_len)).unwrap();
        assert!(out == expected, "length {}, scratch {scratch_len}", expected.len());
    }
}

fn many_factors<F: Field>() {
    for_each_setting(|| {
        for n in (0..20).chain([33, 150]) {
            let roots = random::<F>(&mut rng(n as u64), n);
            writes(oracle::from_roots(&roots), from_roots_scratch::<F>(n), |out, s| {
                from_roots(out, &roots, s)
            });
        }
        check(12, vec((1..4usize, 0..8usize), 0..14), |lengths| {
            let of = |&(len, long): &(usize, usize)| {
                random::<F>(&mut rng(long as u64), if long == 0 { 20 * len } else { len })
            };
            let factors: Vec<_> = lengths.iter().map(of).collect();
            let expected = factors.iter().fold(vec![F::ONE], |p, f| oracle::mul(&p, f));
            let factors: Vec<&[F]> = factors.iter().map(Vec::as_slice).collect();
            writes(expected.clone(), product_scratch::<F>(expected.len()), |out, s| {
                product(out, &factors, s)
            });
        });
        for (len, exponent) in
            [(0, 0), (0, 3), (1, 9), (2, 1), (2, 37), (5, 0), (7, 12), (30, 2), (30, 3)]
        {
            let a = random::<F>(&mut rng(3), len);
            let expected = (0..exponent).fold(vec![F::ONE], |p, _| oracle::mul(&p, &a));
            writes(expected, pow_scratch::<F>(len, exponent), |out, s| pow(out, &a, exponent, s));
        }
    });
}
for_fields!(many_factors: F3, F97, BabyBear, Mersenne31);

#[test]
fn more_roots_than_a_tile_holds() {
    let roots = random::<Bn254Fr>(&mut rng(4), 1100);
    let expected = oracle::from_roots(&roots);
    for_each_backend(|| {
        let mut out = random(&mut rng(5), 1101);
        from_roots(&mut out, &roots, &mut []).unwrap();
        assert!(out == expected);
    });
}

#[test]
fn an_empty_factor_gives_zero_and_a_constant_any_power() {
    let mut out = elements::<F97>(&[5, 5]);
    product(&mut out, &[&elements(&[1, 2, 3, 4]), &[]], &mut []).unwrap();
    assert_eq!(out, elements(&[0, 0]));
    pow(&mut out, &elements(&[-1]), usize::MAX, &mut []).unwrap();
    assert_eq!(out, elements(&[-1, 0]));
}
