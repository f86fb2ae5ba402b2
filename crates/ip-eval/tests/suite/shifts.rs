use crate::convert::in_each_basis;
use crate::support::{KINDS, PointSet, for_random_sizes, garbage, scratches};
use ark_ff::Field;
use ark_std::rand::Rng;
use ip_eval::{
    PointKind, extrapolate, extrapolate_min_scratch, extrapolate_scratch,
    from_falling_factorials_in_place, taylor_shift_in_place, taylor_shift_in_place_min_scratch,
    taylor_shift_in_place_scratch, to_falling_factorials_in_place,
    to_falling_factorials_in_place_min_scratch, to_falling_factorials_in_place_scratch,
};
use ip_testkit::{for_fields, random};

fn taylor_shift_substitutes<F: Field>() {
    for_random_sizes(6, 130, |rng, _, len| {
        let (poly, shift) = (random::<F>(rng, len), random::<F>(rng, 1)[0]);
        let powers_of_x_plus_shift = PointSet::from_list(vec![-shift; len]);
        let [expected, ..] = in_each_basis(poly.clone(), &powers_of_x_plus_shift);
        let least = taylor_shift_in_place_min_scratch::<F>(len);
        for mut scratch in scratches(rng, least, taylor_shift_in_place_scratch::<F>(len), len) {
            let mut shifted = poly.clone();
            taylor_shift_in_place(&mut shifted, shift, &mut scratch).unwrap();
            assert_eq!(shifted, expected);
        }
    });
}
for_fields!(taylor_shift_substitutes: F3, F97, BabyBear, Bn254Fr);

fn falling_factorials_match_their_products<F: Field>() {
    for_random_sizes(4, 130, |rng, _, len| {
        let naturals = PointSet::arithmetic(F::ZERO, F::ONE, len);
        let [monomial, falling, _] = in_each_basis(random(rng, len), &naturals);
        let least = to_falling_factorials_in_place_min_scratch::<F>(len);
        let full = to_falling_factorials_in_place_scratch::<F>(len);
        for mut scratch in scratches(rng, least, full, len) {
            let mut poly = monomial.clone();
            to_falling_factorials_in_place(&mut poly, &mut scratch).unwrap();
            assert_eq!(poly, falling);
            from_falling_factorials_in_place(&mut poly, &mut scratch).unwrap();
            assert_eq!(poly, monomial);
        }
    });
}
for_fields!(falling_factorials_match_their_products: F3, BabyBear);

fn extrapolation_matches_horner<F: Field>() {
    for_random_sizes(12, 70, |rng, kind, len| {
        let set = PointSet::<F>::distinct(rng, kind, len);
        let (len, count) = (set.len(), rng.gen_range(0..90));
        let poly = random(rng, len);
        let mut all_targets = Vec::from(KINDS.map(|kind| PointSet::any(rng, kind, count)));
        if let (PointKind::Arithmetic, [first, second, ..]) = (kind, &set.list[..]) {
            // The same step, overlapping the points or not.
            let step = *second - first;
            for distance in [F::from(rng.gen_range(-100..100i64)), F::rand(rng), F::ZERO] {
                all_targets.push(PointSet::arithmetic(*first + step * distance, step, count));
            }
        }
        let values = set.values(&poly);
        for targets in all_targets {
            let expected = targets.values(&poly);
            let full = extrapolate_scratch::<F>(count, targets.points().kind(), len, kind);
            let least = extrapolate_min_scratch::<F>(count, targets.points().kind(), len, kind);
            for mut scratch in scratches(rng, least, full, len) {
                let mut out = garbage(rng, count);
                extrapolate(&mut out, targets.points(), set.points(), &values, &mut scratch)
                    .unwrap();
                assert_eq!(out, expected);
            }
        }
    });
}
for_fields!(extrapolation_matches_horner: F3, F97, BabyBear);
