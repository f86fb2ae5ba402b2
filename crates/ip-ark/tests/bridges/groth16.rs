#[path = "../../examples/groth16/circuit.rs"]
mod circuit;

use ark_bn254::{Bn254, Fr};
use ark_groth16::r1cs_to_qap::{LibsnarkReduction, R1CSToQAP};
use ark_groth16::{Groth16, prepare_verifying_key};
use ark_poly::{EvaluationDomain, GeneralEvaluationDomain, MixedRadixEvaluationDomain};
use ark_relations::gr1cs::{Matrix, SynthesisError};
use ip_ark::InPlaceReduction;
use ip_testkit::*;

const VARIABLES: usize = 20;

/// Matrices that the assignment does not satisfy: the maps must agree on those too.
fn matrices(constraints: usize) -> [Matrix<Fr>; 3] {
    let rng = &mut rng(1);
    [3, 7, 11].map(|stride| {
        let columns = |i: usize| (1..).map(move |j| (i + j * stride) % VARIABLES);
        (0..constraints).map(|i| random(rng, i % 4).into_iter().zip(columns(i)).collect()).collect()
    })
}

fn assert_same_map<D: EvaluationDomain<Fr>>(constraints: usize) {
    let (matrices, z) = (matrices(constraints), random(&mut rng(2), VARIABLES));
    assert_eq!(
        InPlaceReduction::witness_map_from_matrices::<Fr, D>(&matrices, 2, constraints, &z),
        LibsnarkReduction::witness_map_from_matrices::<Fr, D>(&matrices, 2, constraints, &z)
    );
}

#[test]
fn the_witness_map_matches_the_stock_one() {
    for constraints in [0, 1, 30, 31, 2500] {
        assert_same_map::<GeneralEvaluationDomain<Fr>>(constraints);
    }
    assert_same_map::<MixedRadixEvaluationDomain<Fr>>(22);
}

#[cfg(not(feature = "parallel"))]
#[test]
fn the_witness_map_holds_two_vectors() {
    let (matrices, z) = (matrices(1000), random(&mut rng(2), VARIABLES));
    let map = InPlaceReduction::witness_map_from_matrices::<Fr, GeneralEvaluationDomain<Fr>>;
    assert_eq!(alloc::measure(|| drop(map(&matrices, 2, 1000, &z))).peak_bytes, 2 * 1024 * 32);
}

#[test]
fn a_malformed_system_is_an_error() {
    let (matrices, z) = (matrices(30), random(&mut rng(2), VARIABLES));
    let map = InPlaceReduction::witness_map_from_matrices::<Fr, GeneralEvaluationDomain<Fr>>;
    assert_eq!(map(&matrices[..2], 2, 30, &z), Err(SynthesisError::ArityMismatch));
    assert_eq!(map(&matrices, 2, 30, &z[..5]), Err(SynthesisError::AssignmentMissing));
    assert_eq!(map(&matrices, 2, usize::MAX, &z), Err(SynthesisError::PolynomialDegreeTooLarge));
}

#[test]
fn the_stock_key_gives_the_stock_proof() {
    type Stock = Groth16<Bn254>;
    type Ours = Groth16<Bn254, InPlaceReduction>;
    let circuit = circuit::Chain { start: Fr::from(2), steps: 20 };
    let key = Stock::generate_random_parameters_with_reduction(circuit, &mut rng(3)).unwrap();
    assert_eq!(Ours::generate_random_parameters_with_reduction(circuit, &mut rng(3)).unwrap(), key);

    let (r, s) = (Fr::from(5), Fr::from(6));
    let proof = Ours::create_proof_with_reduction(circuit, &key, r, s).unwrap();
    assert_eq!(proof, Stock::create_proof_with_reduction(circuit, &key, r, s).unwrap());
    assert_eq!(
        Stock::verify_proof(&prepare_verifying_key(&key.vk), &proof, &[circuit.end()]),
        Ok(true)
    );
}
