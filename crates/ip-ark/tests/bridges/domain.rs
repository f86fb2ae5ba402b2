use ark_bn254::G1Projective;
use ark_ec::PrimeGroup;
use ark_ff::{FftField, Field};
use ark_poly::{EvaluationDomain, Polynomial, Radix2EvaluationDomain as Stock};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize};
use ip_ark::Domain;
use ip_testkit::*;

fn domains_match_ark_poly<F: FftField>() {
    check(40, (0..300usize, 0..600usize, 0..4u64, 0..u64::MAX), |(size, len, offset, seed)| {
        let (size, offset) = (size >> (seed % 8), F::from(offset));
        let (ours, stock) = (Domain::new_coset(size, offset), Stock::new_coset(size, offset));
        assert_eq!(ours.map(Stock::from), stock);
        let (Some(ours), Some(stock)) = (ours, stock) else { return };

        let input = random::<F>(&mut rng(seed), len >> (seed % 11));
        assert_eq!(ours.fft(&input), stock.fft(&input));
        assert_eq!(ours.ifft(&input), stock.ifft(&input));
        let mut in_place = input.clone();
        ours.fft_in_place(&mut in_place);
        assert_eq!(in_place, stock.fft(&input));
        assert!(ours.elements().eq(stock.elements()));
        assert_eq!(
            ours.mul_polynomials_in_evaluation_domain(&input, &input),
            stock.mul_polynomials_in_evaluation_domain(&input, &input)
        );
        for tau in [F::from(seed), stock.element(stock.size() / 2)] {
            let expected = stock.evaluate_all_lagrange_coefficients(tau);
            assert_eq!(ours.evaluate_all_lagrange_coefficients(tau), expected);
        }
    });
}
for_fields!(domains_match_ark_poly: F97, BabyBear, Bn254Fr);

#[test]
fn curve_points_match_ark_poly() {
    let scalars = random::<Bn254Fr>(&mut rng(1), 11);
    let points: Vec<_> = scalars.iter().map(|s| G1Projective::generator() * s).collect();
    for (size, offset) in [(8, 1), (16, 5)] {
        let stock = Stock::new_coset(size, Bn254Fr::from(offset)).unwrap();
        assert_eq!(Domain::from(stock).fft(&points), stock.fft(&points));
        assert_eq!(Domain::from(stock).ifft(&points), stock.ifft(&points));
    }
}

#[cfg(not(feature = "parallel"))]
#[test]
fn a_transform_allocates_only_its_result() {
    let (domain, input) =
        (Domain::<Bn254Fr>::new(256).unwrap(), random::<Bn254Fr>(&mut rng(2), 99));
    let usage = alloc::measure(|| drop(domain.fft(&input)));
    assert_eq!((usage.allocations, usage.peak_bytes), (1, 256 * 32));
}

#[test]
fn the_filter_polynomial_is_an_indicator_on_cosets_too() {
    for (size, subsize, offset) in [(8, 8, 1), (16, 4, 1), (16, 4, 7), (1024, 256, 7)] {
        let domain = Domain::new_coset(size, BabyBear::from(offset)).unwrap();
        let subdomain = Domain::new_coset(subsize, domain.element(1)).unwrap();
        let filter = domain.filter_polynomial(&subdomain);
        for x in domain.elements() {
            assert_eq!(filter.evaluate(&x), BabyBear::from(subdomain.elements().any(|y| y == x)));
        }
        for x in [BabyBear::from(12345), domain.element(0), domain.element(1)] {
            assert_eq!(domain.evaluate_filter_polynomial(&subdomain, x), filter.evaluate(&x));
        }
    }
}

#[test]
fn serialized_forms_are_interchangeable() {
    let stock = Stock::new_coset(32, Bn254Fr::from(3)).unwrap();
    let (mut ours, mut theirs) = (vec![], vec![]);
    Domain::from(stock).serialize_compressed(&mut ours).unwrap();
    stock.serialize_compressed(&mut theirs).unwrap();
    assert_eq!(ours, theirs);
    assert_eq!(Domain::from(stock).compressed_size(), theirs.len());
    assert_eq!(Domain::deserialize_compressed(&theirs[..]).unwrap(), Domain::from(stock));
}

#[test]
fn a_domain_on_another_generator_keeps_its_order() {
    let mut stock = Stock::<F97>::new(8).unwrap();
    stock.group_gen = stock.group_gen.pow([3]);
    stock.group_gen_inv = stock.group_gen_inv.pow([3]);
    let input = random::<F97>(&mut rng(3), 8);
    let expected: Vec<_> = stock.elements().map(|x| oracle::horner(&input, x)).collect();
    assert_eq!(Domain::from(stock).fft(&input), expected);
}

#[test]
fn sizes_that_the_field_cannot_hold() {
    assert_eq!(Domain::<F97>::new(33), None);
    assert_eq!(Domain::<Bn254Fr>::new(usize::MAX), None);
}
