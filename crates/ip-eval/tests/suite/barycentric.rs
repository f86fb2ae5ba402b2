use crate::support::{PointSet, for_random_sizes, garbage, scratches};
use ark_ff::Field;
use ip_eval::{
    barycentric_weights, barycentric_weights_scratch, interpolate_at, interpolate_at_min_scratch,
    interpolate_at_scratch, lagrange_coefficients,
};
use ip_testkit::{for_fields, oracle, random};

/// The product of the `z` − aⱼ over j ≠ i.
pub fn product_without<F: Field>(points: &[F], i: usize, z: F) -> F {
    points.iter().enumerate().filter(|&(j, _)| j != i).map(|(_, &a)| z - a).product()
}

fn matches_definitions<F: Field>() {
    for_random_sizes(10, 130, |rng, kind, len| {
        let set = PointSet::<F>::distinct(rng, kind, len);
        let (len, list) = (set.len(), &set.list);
        let weights: Vec<F> =
            (0..len).map(|i| product_without(list, i, list[i]).inverse().unwrap()).collect();
        let poly = random(rng, len);
        let values = set.values(&poly);
        let full = barycentric_weights_scratch::<F>(len, kind);
        for mut scratch in scratches(rng, 0, full, len) {
            let mut out = garbage(rng, len);
            barycentric_weights(&mut out, set.points(), &mut scratch).unwrap();
            assert_eq!(out, weights, "{kind:?} {}", scratch.len());
        }
        for z in random(rng, 1).into_iter().chain(list.get(len / 3).copied()) {
            let expected: Vec<F> =
                (0..len).map(|i| weights[i] * product_without(list, i, z)).collect();
            let least = interpolate_at_min_scratch::<F>(len, kind);
            for mut scratch in scratches(rng, least, interpolate_at_scratch::<F>(len, kind), len) {
                let mut out = garbage(rng, len);
                lagrange_coefficients(&mut out, set.points(), z, &mut scratch).unwrap();
                assert_eq!(out, expected, "{kind:?} {}", scratch.len());
                let value = interpolate_at(set.points(), &values, z, &mut scratch);
                assert_eq!(value, Ok(oracle::horner(&poly, z)));
            }
        }
    });
}
for_fields!(matches_definitions: F3, F97, BabyBear, Mersenne31, Bn254Fr);
