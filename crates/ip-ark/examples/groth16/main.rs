//! Proves a circuit of 2^16 constraints with ark-groth16, on the stock reduction and on ours.
//!
//! `cargo run --release -p ip-ark --features groth16 --example groth16`

mod circuit;
#[path = "../report/mod.rs"]
mod report;

use ark_bn254::{Bn254, Fr};
use ark_ff::UniformRand;
use ark_groth16::r1cs_to_qap::{LibsnarkReduction, R1CSToQAP};
use ark_groth16::{Groth16, prepare_verifying_key};
use ark_poly::GeneralEvaluationDomain;
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystem, R1CS_PREDICATE_LABEL};
use circuit::Chain;
use ip_ark::InPlaceReduction;
use report::{Outcome, ensure, heading, row, run};

type Stock = Groth16<Bn254>;
type Ours = Groth16<Bn254, InPlaceReduction>;
type Domain = GeneralEvaluationDomain<Fr>;

const CONSTRAINTS: usize = 1 << 16;

fn main() -> Outcome {
    let circuit = Chain { start: Fr::from(7), steps: CONSTRAINTS };
    heading::<Fr>("Groth16 on BN254, 2^16 constraints");
    compare_witness_maps(circuit)?;
    compare_provers(circuit)
}

fn compare_witness_maps(circuit: Chain<Fr>) -> Outcome {
    let cs = ConstraintSystem::new_ref();
    circuit.generate_constraints(cs.clone())?;
    cs.finalize();
    let matrices = &cs.to_matrices()?[R1CS_PREDICATE_LABEL];
    let assignment = [cs.instance_assignment()?, cs.witness_assignment()?].concat();
    let inputs = cs.num_instance_variables();

    let [stock, ours] = [
        LibsnarkReduction::witness_map_from_matrices::<Fr, Domain>,
        InPlaceReduction::witness_map_from_matrices::<Fr, Domain>,
    ]
    .map(|map| run(|| map(matrices, inputs, CONSTRAINTS, &assignment)));
    row("witness map", &stock, &ours);

    let h = ours.result?;
    ensure(h == stock.result?, "the same quotient")?;
    println!("  our peak is {:.2} vectors", ours.peak_bytes as f64 / size_of_val(&h[..]) as f64);
    Ok(())
}

fn compare_provers(circuit: Chain<Fr>) -> Outcome {
    let rng = &mut ark_std::test_rng();
    let key = Stock::generate_random_parameters_with_reduction(circuit, rng)?;
    let (r, s) = (Fr::rand(rng), Fr::rand(rng));
    let stock = run(|| Stock::create_proof_with_reduction(circuit, &key, r, s));
    let ours = run(|| Ours::create_proof_with_reduction(circuit, &key, r, s));
    row("whole prover", &stock, &ours);

    let proof = ours.result?;
    ensure(proof == stock.result?, "the same proof from the same randomness and the stock key")?;
    let accepted = Stock::verify_proof(&prepare_verifying_key(&key.vk), &proof, &[circuit.end()])?;
    ensure(accepted, "the stock verifier accepts it")
}
