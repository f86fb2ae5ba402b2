use ip_eval::multivariate::*;
use ip_eval::{Basis, Error, Points};
use ip_field::Needed;
use ip_testkit::{F97, elements, for_each_backend, random, rng};

fn length(argument: &'static str, len: usize, needed: Needed) -> Error {
    Error::Length { argument, len, needed }
}

/// The error of a call on the data of `staircase`, which must leave them alone.
fn error_of(staircase: &Staircase, call: impl FnOnce(&mut [F97]) -> Result<(), Error>) -> Error {
    let before = random::<F97>(&mut rng(1), staircase.len());
    let mut data = before.clone();
    let error = call(&mut data).unwrap_err();
    assert_eq!(data, before);
    error
}

#[test]
fn sets_that_are_not_staircases() {
    let memory = &mut [0; 64];
    let error = Staircase::from_monomials(memory, 2, &[0, 0, 1, 1, 1, 0]).unwrap_err();
    assert_eq!(error, Error::NotDownClosed { index: 1, axis: 0 });
    assert!(error.to_string().contains("axis 0"));
    let error = Staircase::from_monomials(memory, 1, &[1, 0, 1]).unwrap_err();
    assert_eq!(error, Error::RepeatedPoint { argument: "monomials", index: 2 });
    let error = Staircase::from_monomials(memory, 1, &[usize::MAX]).unwrap_err();
    assert_eq!(error, Error::NotDownClosed { index: 0, axis: 0 });
    assert_eq!(
        Staircase::outside_ideal(memory, 2, &[3, 0, 1, 1]).unwrap_err(),
        Error::Unbounded { axis: 1 }
    );
    assert_eq!(Staircase::outside_ideal(memory, 2, &[]).unwrap_err(), Error::Unbounded { axis: 0 });
    assert_eq!(
        Staircase::weighted_degree_below(memory, &[1, 1, 0], 4).unwrap_err(),
        Error::Unbounded { axis: 2 }
    );
    assert_eq!(
        Staircase::outside_ideal(memory, 2, &[1, 0, 1]).unwrap_err(),
        length("generators", 3, Needed::MultipleOf(2))
    );
    assert!(matches!(
        Staircase::outside_ideal(memory, 0, &[]),
        Err(Error::Invalid { argument: "variables", .. })
    ));
}

#[test]
fn sizes_that_overflow() {
    let overflow = |argument| Error::Overflow { argument };
    assert_eq!(Staircase::from_extents(&[2; 64]).unwrap_err(), overflow("extents"));
    assert_eq!(Staircase::total_degree_below(40, 40).unwrap_err(), overflow("bound"));
    assert_eq!(
        Staircase::total_degree_below(usize::MAX, usize::MAX).unwrap_err(),
        overflow("bound")
    );
    let memory = &mut [0; 1600];
    assert_eq!(
        Staircase::weighted_degree_below(memory, &[1; 40], 40).unwrap_err(),
        overflow("bound")
    );
    let generators = [usize::MAX, 0, 0, usize::MAX];
    assert_eq!(
        Staircase::outside_ideal(memory, 2, &generators).unwrap_err(),
        overflow("generators")
    );
    assert_eq!(Staircase::weighted_degree_below_memory_len(3, usize::MAX), usize::MAX);
}

#[test]
fn tables_that_are_too_short() {
    let generators = [3, 0, 1, 1, 0, 2];
    let needed = Staircase::outside_ideal_memory_len(2, &generators);
    let memory = &mut vec![0; needed - 1];
    let too_short = |needed_len| length("memory", needed - 1, Needed::AtLeast(needed_len));
    assert_eq!(Staircase::outside_ideal(memory, 2, &generators).unwrap_err(), too_short(needed));
    assert_eq!(Staircase::weighted_degree_below(memory, &[1, 2], 99).unwrap_err(), too_short(99));
    assert_eq!(Staircase::from_monomials(memory, 1, &[0, 1]).unwrap_err(), too_short(24));

    // The squares and the products of pairs of 80 variables: a tree of 2^40 nodes.
    let generator =
        |i: usize, j: usize| (0..80).map(move |k| usize::from(k == i) + usize::from(k == j));
    let generators: Vec<_> =
        (0..80).flat_map(|i| generator(i, i).chain(generator(i, i ^ 1))).collect();
    assert!(matches!(
        Staircase::outside_ideal(memory, 80, &generators),
        Err(Error::Length { argument: "memory", .. })
    ));
}

#[test]
fn exponents_and_indices_that_do_not_fit() {
    let simplex = Staircase::total_degree_below(2, 3).unwrap();
    let error = length("exponents", 3, Needed::Exactly(2));
    assert_eq!(simplex.index_of(&[0; 3]).unwrap_err(), error);
    assert_eq!(simplex.exponents_of(&mut [0; 3], 0).unwrap_err(), error);
    assert_eq!(simplex.for_each_monomial(&mut [0; 3], |_, _| ()).unwrap_err(), error);
    assert!(matches!(
        simplex.exponents_of(&mut [0; 2], 6),
        Err(Error::Invalid { argument: "index", value: 6, .. })
    ));
    assert_eq!(simplex.index_of(&[usize::MAX; 2]), Ok(None));
}

#[test]
fn nodes_that_are_too_few_or_repeat() {
    for_each_backend(|| {
        let staircase = &Staircase::from_extents(&[4, 3]).unwrap();
        let (one, nodes) = (F97::from(1), elements::<F97>(&[5, 0, 7, 0]));
        let interpolate = |points: &[Points<F97>]| {
            error_of(staircase, |data| interpolate_in_place(data, staircase, points, &mut []))
        };
        let good = Points::arithmetic(one, one);
        assert_eq!(
            interpolate(&[good, Points::Arbitrary(&nodes[..2])]),
            Error::TooFewPoints { axis: 1, len: 2, needed: 3 }
        );
        assert_eq!(
            interpolate(&[Points::Arbitrary(&nodes); 2]),
            Error::RepeatedPointOnAxis { axis: 0, index: 3 }
        );
        assert_eq!(
            interpolate(&[good, Points::geometric(one, -one)]),
            Error::RepeatedPointOnAxis { axis: 1, index: 2 }
        );
        assert_eq!(
            interpolate(&[Points::arithmetic(one, one - one), good]),
            Error::RepeatedPointOnAxis { axis: 0, index: 1 }
        );
        assert_eq!(interpolate(&[good; 3]), length("points", 3, Needed::Exactly(2)));
    });
}

#[test]
fn mismatched_arguments() {
    for_each_backend(|| {
        let staircase = &Staircase::from_extents(&[3, 900]).unwrap();
        let points = &[Points::arithmetic(F97::from(0), F97::from(1)); 2];
        let error = error_of(staircase, |data| {
            evaluate_in_place(&mut data[1..], staircase, points, &mut [])
        });
        assert_eq!(error, length("data", 2699, Needed::Exactly(2700)));
        let needed = evaluate_in_place_min_scratch(staircase, points);
        let scratch = &mut vec![F97::from(0); needed - 1];
        let error = error_of(staircase, |data| evaluate_in_place(data, staircase, points, scratch));
        assert_eq!(error, Error::Scratch { len: needed - 1, needed });
        let convert = |to: &[Basis]| {
            error_of(staircase, |data| {
                convert_in_place(data, staircase, &[Basis::Newton; 2], to, points, &mut [])
            })
        };
        assert_eq!(convert(&[Basis::Monomial]), length("to", 1, Needed::Exactly(2)));
        assert_eq!(
            convert(&[Basis::Values, Basis::Newton]),
            Error::MixedValues { argument: "to", axis: 1 }
        );
        assert_eq!(
            error_of(staircase, evaluate_on_cube_in_place),
            length("data", 2700, Needed::PowerOfTwo)
        );
        assert_eq!(
            error_of(staircase, interpolate_on_cube_in_place),
            length("data", 2700, Needed::PowerOfTwo)
        );
    });
}
