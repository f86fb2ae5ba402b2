use crate::barycentric::product_without;
use crate::support::{PointSet, for_random_sizes, garbage, scratches};
use ark_ff::Field;
use ip_eval::Prepared;
use ip_testkit::{for_fields, random};

fn serves_many_polynomials<F: Field>() {
    for_random_sizes(6, 130, |rng, kind, len| {
        for set in [PointSet::<F>::any(rng, kind, len), PointSet::distinct(rng, kind, len)] {
            let len = set.len();
            let mut memory = garbage(rng, Prepared::<F>::memory_len(len));
            let prepared = Prepared::new(&mut memory, set.points(), len, &mut []).unwrap();
            assert_eq!(prepared.weights().map(|_| ()), set.verdict());
            for (i, &weight) in prepared.weights().into_iter().flatten().enumerate() {
                assert_eq!(weight * product_without(&set.list, i, set.list[i]), F::ONE);
            }
            for poly_len in [len, len / 2, 2 * len + 3] {
                let mut poly = random(rng, poly_len);
                let (given, expected) = (poly.clone(), set.values(&poly));
                poly.resize(poly_len.max(len + 1), F::ZERO);
                let full = Prepared::<F>::evaluate_scratch(len, poly_len);
                for mut scratch in scratches(rng, 0, full, len) {
                    let mut values = garbage(rng, len);
                    prepared.evaluate(&mut values, &given, &mut scratch).unwrap();
                    assert_eq!(values, expected);
                    let mut found = garbage(rng, poly.len());
                    assert_eq!(
                        prepared.interpolate(&mut found, &values, &mut scratch),
                        set.verdict()
                    );
                    assert!(found == poly || poly_len > len || set.verdict().is_err());
                }
            }
        }
    });
}
for_fields!(serves_many_polynomials: F3, F97, BabyBear, Mersenne31);
