use std::collections::{BTreeMap, BTreeSet};

use ark_ff::Field;
use ip_algebra::*;
use ip_testkit::proptest::collection::vec;
use ip_testkit::proptest::prelude::*;
use ip_testkit::{BabyBear, F17};
use ip_testkit::{
    check, for_each_backend, for_each_setting, for_fields, random, rng, with_low_crossovers,
};

use crate::garbage;

type Monomial = Vec<usize>;

fn monomials(staircase: &Staircase) -> Vec<Monomial> {
    let mut monomials = Vec::new();
    let visit = |_, exponents: &[usize]| monomials.push(exponents.to_vec());
    staircase.for_each_monomial(&mut vec![0; staircase.variables()], visit).unwrap();
    monomials
}

fn times(i: &Monomial, j: &Monomial) -> Monomial {
    i.iter().zip(j).map(|(i, j)| i + j).collect()
}

/// The terms of the product that lie on `out`, one pair of terms at a time.
fn naive<F: Field>(
    out: &Staircase,
    a: &[F],
    a_staircase: &Staircase,
    b: &[F],
    b_staircase: &Staircase,
) -> Vec<F> {
    let (mut terms, b_monomials) = (BTreeMap::new(), monomials(b_staircase));
    for (i, a) in monomials(a_staircase).iter().zip(a) {
        for (j, b) in b_monomials.iter().zip(b) {
            *terms.entry(times(i, j)).or_insert(F::ZERO) += *a * b;
        }
    }
    monomials(out).iter().map(|monomial| terms.remove(monomial).unwrap_or(F::ZERO)).collect()
}

fn listed<'a>(
    monomials: impl IntoIterator<Item = Monomial>,
    memory: &'a mut Vec<usize>,
) -> Staircase<'a> {
    let monomials = Vec::from_iter(BTreeSet::from_iter(monomials));
    memory.resize(Staircase::from_monomials_memory_len(monomials.len()), 0);
    Staircase::from_monomials(memory, monomials[0].len(), &monomials.concat()).unwrap()
}

/// The monomials of a union of boxes.
fn union(boxes: &[Vec<usize>]) -> impl Iterator<Item = Monomial> {
    boxes.iter().flat_map(|extents| monomials(&Staircase::from_extents(extents).unwrap()))
}

/// The boxes of two random staircases in 1 to 6 variables.
fn two_unions() -> impl Strategy<Value = [Vec<Vec<usize>>; 2]> {
    (1usize..=6).prop_flat_map(|variables| {
        let side = [40usize, 10, 5, 3, 3, 2][variables - 1];
        prop::array::uniform2(vec(vec(1..=side, variables), 1..4))
    })
}

fn assert_product<F: Field>(out: &Staircase, a_staircase: &Staircase, b_staircase: &Staircase) {
    let (a, b) =
        (random::<F>(&mut rng(1), a_staircase.len()), random(&mut rng(2), b_staircase.len()));
    let expected = naive(out, &a, a_staircase, &b, b_staircase);
    for scratch_len in [mul_multivariate_min_scratch::<F>, mul_multivariate_scratch::<F>] {
        let (mut product, mut scratch) =
            (garbage(out.len()), garbage(scratch_len(out, a_staircase, b_staircase)));
        mul_multivariate(&mut product, out, &a, a_staircase, &b, b_staircase, &mut scratch)
            .unwrap();
        assert!(product == expected);
    }
}

fn assert_truncated<F: Field>(staircase: &Staircase) {
    let (a, b) = (random::<F>(&mut rng(1), staircase.len()), random(&mut rng(2), staircase.len()));
    let expected = naive(staircase, &a, staircase, &b, staircase);
    for scratch_len in [mul_truncated_min_scratch::<F>, mul_truncated_scratch::<F>] {
        let mut product = garbage(staircase.len());
        mul_truncated(&mut product, &a, &b, staircase, &mut garbage(scratch_len(staircase)))
            .unwrap();
        assert!(product == expected);
    }
}

fn simplex(variables: usize, bound: usize) -> Staircase<'static> {
    Staircase::total_degree_below(variables, bound).unwrap()
}

fn products_on_random_staircases<F: Field>() {
    for_each_setting(|| {
        check(20, two_unions(), |[a, b]| {
            let [a_table, b_table, sum_table] = &mut [vec![], vec![], vec![]];
            let (a, b) = (listed(union(&a), a_table), listed(union(&b), b_table));
            let (a_monomials, b_monomials) = (monomials(&a), monomials(&b));
            let sum = listed(
                a_monomials.iter().flat_map(|i| b_monomials.iter().map(|j| times(i, j))),
                sum_table,
            );
            assert_product::<F>(&sum, &a, &b);
            let extents: Vec<_> =
                (0..sum.variables()).map(|axis| sum.extent(axis).unwrap() + axis % 2).collect();
            assert_product::<F>(&Staircase::from_extents(&extents).unwrap(), &a, &b);
            assert_truncated::<F>(&a);
            assert_truncated::<F>(&b);
        })
    });
}
for_fields!(products_on_random_staircases: F2, F17, BabyBear, Bn254Fr);

fn products_on_simplices<F: Field>() {
    for_each_setting(|| {
        // In two variables the bound reaches 17, the size of the field, and passes it.
        for (variables, bounds) in
            [(0, 0..3), (1, 0..4), (2, 15..19), (3, 0..8), (4, 5..6), (6, 2..5)]
        {
            for bound in bounds {
                let whole = simplex(variables, bound);
                assert_truncated::<F>(&whole);
                assert_product::<F>(
                    &whole,
                    &simplex(variables, bound / 2),
                    &simplex(variables, bound - bound / 2 + 1),
                );
            }
        }
    });
}
for_fields!(products_on_simplices: F2, F17, F289, BabyBear, Bn254Fr);

#[test]
fn large_products_evaluate_and_small_ones_do_not() {
    for_each_backend(|| {
        let (factor, product) = (simplex(4, 40), simplex(4, 79));
        assert!(
            mul_multivariate_min_scratch::<BabyBear>(&product, &factor, &factor) >= product.len()
        );
        assert_truncated::<BabyBear>(&simplex(3, 16));
        assert!(mul_truncated_min_scratch::<BabyBear>(&simplex(3, 101)) > 0);
        assert!(
            mul_truncated_min_scratch::<BabyBear>(&Staircase::from_extents(&[2; 20]).unwrap()) > 0
        );
        assert_eq!(mul_truncated_min_scratch::<BabyBear>(&simplex(2, 3)), 0);
        assert_eq!(mul_multivariate_min_scratch::<BabyBear>(&product, &simplex(4, 1), &factor), 0);
        assert_eq!(mul_truncated_min_scratch::<F17>(&simplex(3, 101)), 0);
    });
}

#[test]
fn errors_leave_the_output_alone() {
    let (linear, quadratic, cubic) = (simplex(2, 2), simplex(2, 3), simplex(2, 4));
    let (a, before) = (garbage::<BabyBear>(6), garbage(10));
    let mut out = before.clone();
    let error = mul_multivariate(&mut out, &cubic, &a, &quadratic, &a, &quadratic, &mut []);
    assert_eq!(error, Err(Error::ProductDoesNotFit { argument: "out_staircase" }));
    let error = mul_multivariate(&mut out, &cubic, &a, &quadratic, &a, &simplex(1, 6), &mut []);
    assert_eq!(error, Err(Error::Variables { argument: "b_staircase", variables: 1, needed: 2 }));
    let error = mul_multivariate(&mut out, &cubic, &a, &linear, &a, &quadratic, &mut []);
    assert!(matches!(error, Err(Error::Length { argument: "a", len: 6, .. })));
    let error = mul_truncated(&mut out, &before, &a, &cubic, &mut []);
    assert!(matches!(error, Err(Error::Length { argument: "b", len: 6, .. })));
    with_low_crossovers(|| {
        let needed = mul_multivariate_min_scratch::<BabyBear>(&cubic, &linear, &quadratic);
        let error = mul_multivariate(
            &mut out,
            &cubic,
            &a[..3],
            &linear,
            &a,
            &quadratic,
            &mut garbage(needed - 1),
        );
        assert_eq!(error, Err(Error::Scratch { len: needed - 1, needed }));
        let needed = mul_truncated_min_scratch::<BabyBear>(&cubic);
        let error = mul_truncated(&mut out, &before, &before, &cubic, &mut garbage(needed - 1));
        assert_eq!(error, Err(Error::Scratch { len: needed - 1, needed }));
    });
    assert_eq!(out, before);
}
