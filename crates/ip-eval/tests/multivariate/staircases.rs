use ip_eval::multivariate::Staircase;
use ip_eval::multivariate::internal::whole;
use ip_testkit::check;

use crate::shapes::{Shape, shapes};

fn assert_matches(shape: &Shape, staircase: &Staircase) {
    let (monomials, variables) = (shape.monomials(), shape.variables());
    assert_eq!((staircase.len(), staircase.variables()), (monomials.len(), variables));
    assert_eq!(staircase.is_empty(), monomials.is_empty());
    let mut exponents = vec![9; variables];
    let mut visited = Vec::new();
    let visit = |index, exponents: &[usize]| visited.push((index, exponents.to_vec()));
    staircase.for_each_monomial(&mut exponents, visit).unwrap();
    assert!(visited.into_iter().eq(monomials.iter().cloned().enumerate()));
    for (index, monomial) in monomials.iter().enumerate() {
        assert_eq!(staircase.index_of(monomial), Ok(Some(index)));
        staircase.exponents_of(&mut exponents, index).unwrap();
        assert_eq!(&exponents, monomial);
        for axis in 0..variables {
            exponents[axis] += 1;
            assert_eq!(
                staircase.index_of(&exponents).unwrap().is_some(),
                shape.contains(&exponents)
            );
            exponents[axis] -= 1;
        }
    }
    for axis in 0..variables {
        let extent = monomials.iter().map(|monomial| monomial[axis] + 1).max();
        assert_eq!(staircase.extent(axis), Some(extent.unwrap_or(0)));
    }
    assert_eq!(staircase.extent(variables), None);
    let degree = monomials.iter().map(|monomial| monomial.iter().sum()).max();
    assert_eq!(whole(staircase).map(|slab| slab.degree(&|_| 1)), degree);
}

#[test]
fn indices_match_the_definition() {
    check(400, shapes(), |shape| {
        shape.with_staircase(|staircase| assert_matches(&shape, staircase))
    });
}

#[test]
fn degenerate_staircases() {
    for shape in [
        Shape::Box(vec![]),
        Shape::Box(vec![3, 0, 2]),
        Shape::TotalDegree { variables: 0, bound: 5 },
        Shape::TotalDegree { variables: 0, bound: 0 },
        Shape::Weighted { weights: vec![], bound: 5 },
        Shape::Ideal { generators: vec![vec![0, 0]] },
    ] {
        shape.with_staircase(|staircase| assert_matches(&shape, staircase));
    }
}

#[test]
fn figure_1_of_van_der_hoeven_and_schost() {
    let generators = vec![vec![5, 0], vec![4, 1], vec![2, 2], vec![1, 3], vec![0, 4]];
    Shape::Ideal { generators }.with_staircase(|staircase| {
        assert_eq!(staircase.len(), 12);
        assert_eq!([1, 2, 3].map(|y| staircase.index_of(&[0, y]).unwrap()), [5, 9, 11].map(Some));
    });
}

#[test]
fn huge_staircases_need_no_huge_table() {
    let side = 1 << (usize::BITS / 2 - 1);
    let generators = [side, 0, 0, side, side / 2, side / 2];
    let mut memory = [0; 16];
    let staircase = Staircase::outside_ideal(&mut memory, 2, &generators).unwrap();
    assert_eq!(staircase.len(), side * side / 4 * 3);
    assert_eq!(staircase.index_of(&[side / 2 - 1, side - 1]), Ok(Some(staircase.len() - 1)));

    // The largest simplex in two variables: twice its size overflows.
    let bound = 1 << (usize::BITS / 2);
    let simplex = Staircase::total_degree_below(2, bound + 1).unwrap();
    assert_eq!(simplex.len(), (bound + 1) * (bound / 2 + 1));
    assert_eq!(simplex.index_of(&[0, bound]), Ok(Some(simplex.len() - 1)));
}

#[test]
fn containment_of_sums_matches_the_definition() {
    let (small, large) = (|shape: &Shape| shape.monomials().len() < 40, shapes());
    let (fits, does_not) = (std::cell::Cell::new(0), std::cell::Cell::new(0));
    check(1500, (large, shapes(), 0usize..3), |(sum, a, bound)| {
        let variables = sum.variables();
        let b = Shape::TotalDegree { variables, bound: bound + 1 };
        let a = if a.variables() == variables && small(&a) { a } else { b.clone() };
        let adds_inside = |i: &Vec<usize>, j: &Vec<usize>| {
            sum.contains(&i.iter().zip(j).map(|(i, j)| i + j).collect::<Vec<_>>())
        };
        let expected =
            a.monomials().iter().all(|i| b.monomials().iter().all(|j| adds_inside(i, j)));
        sum.with_staircase(|sum| {
            a.with_staircase(|a| {
                b.with_staircase(|b| {
                    if let (Some(sum), Some(a), Some(b)) = (whole(sum), whole(a), whole(b)) {
                        assert_eq!(
                            [sum.contains_sum(&a, &b), sum.contains_sum(&b, &a)],
                            [expected; 2]
                        );
                        if expected { &fits } else { &does_not }.update(|count| count + 1);
                    }
                })
            })
        });
    });
    assert!(fits.get() > 100 && does_not.get() > 100);
}
