use ark_ff::Field;
use ip_eval::Points;
use ip_eval::multivariate::*;
use ip_testkit::{BabyBear, for_each_backend, for_fields, random, rng};

/// The value at a vertex is the sum of the coefficients of the monomials that divide it.
fn value<F: Field>(poly: &[F], vertex: usize) -> F {
    (0..=vertex).filter(|monomial| monomial & !vertex == 0).map(|monomial| poly[monomial]).sum()
}

fn values_are_sums_over_subsets<F: Field>() {
    for_each_backend(|| {
        for variables in (0..=17).take_while(|variables| size_of::<F>() << variables <= 1 << 21) {
            let poly = random::<F>(&mut rng(variables), 1 << variables);
            let mut data = poly.clone();
            evaluate_on_cube_in_place(&mut data).unwrap();
            for vertex in (0..poly.len()).rev().step_by((poly.len() / 128 * 3) | 1) {
                assert_eq!(data[vertex], value(&poly, vertex));
            }
            interpolate_on_cube_in_place(&mut data).unwrap();
            assert!(data == poly);
        }
    });
}
for_fields!(values_are_sums_over_subsets: F2, BabyBear, Goldilocks, Bn254Fr, Bn254Fq12);

#[test]
fn the_general_functions_agree_on_the_cube() {
    let cube = Staircase::from_extents(&[2; 7]).unwrap();
    let points = [Points::arithmetic(BabyBear::from(0), BabyBear::ONE); 7];
    let poly = random::<BabyBear>(&mut rng(1), cube.len());
    let mut data = poly.clone();
    evaluate_in_place(&mut data, &cube, &points, &mut []).unwrap();
    assert!((0..cube.len()).all(|vertex| data[vertex] == value(&poly, vertex)));
    interpolate_in_place(&mut data, &cube, &points, &mut []).unwrap();
    assert_eq!(data, poly);
}

#[test]
fn a_simplex_on_the_nodes_of_the_cube_is_not_a_cube() {
    for_each_backend(|| {
        let simplex = Staircase::total_degree_below(3, 2).unwrap();
        let points = [Points::arithmetic(BabyBear::from(0), BabyBear::ONE); 3];
        let mut data = [1, 10, 100, 1000].map(BabyBear::from);
        evaluate_in_place(&mut data, &simplex, &points, &mut []).unwrap();
        assert_eq!(data, [1, 11, 101, 1001].map(BabyBear::from));
    });
}
