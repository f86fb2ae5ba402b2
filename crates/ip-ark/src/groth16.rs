//! Groth16's witness map in two vectors.
//!
//! The map is `H = (A·B − C)/Z`, interpolated on a coset where `Z` is constant. `C` has low enough
//! degree to be its own interpolant there, so it is subtracted from the coefficients of the result
//! and never visits the coset. That saves one transform of seven, and lets `C` reuse `B`'s vector.

use alloc::vec;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, Ordering};

use ark_ff::{Field, PrimeField};
use ark_groth16::r1cs_to_qap::{LibsnarkReduction, R1CSToQAP};
use ark_poly::EvaluationDomain;
use ark_relations::gr1cs::{ConstraintSystemRef, Matrix, SynthesisError};
use ip_field::Error;
use ip_field::internal::{for_each_chunk, mul, scale, sub, zero};

use crate::domain::same_points;

/// Constraints evaluated by one task, when there are threads.
const TASK_LEN: usize = 1024;

/// [`LibsnarkReduction`] with a witness map that runs in place.
///
/// Keys and proofs are those of the stock reduction, so either can use the other's. Given the
/// matrices, the map holds two vectors of the domain's size, one of which is its result, and
/// takes six transforms. A mixed-radix domain, which ark-groth16 chooses only when the field's
/// two-adicity is too small, goes to the stock map.
///
/// ```
/// type Prover = ark_groth16::Groth16<ark_bn254::Bn254, ip_ark::InPlaceReduction>;
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct InPlaceReduction;

impl R1CSToQAP for InPlaceReduction {
    fn instance_map_with_evaluation<F: PrimeField, D: EvaluationDomain<F>>(
        cs: ConstraintSystemRef<F>,
        t: &F,
    ) -> Result<(Vec<F>, Vec<F>, Vec<F>, F, usize, usize), SynthesisError> {
        LibsnarkReduction::instance_map_with_evaluation::<F, D>(cs, t)
    }

    fn witness_map_from_matrices<F: PrimeField, D: EvaluationDomain<F>>(
        matrices: &[Matrix<F>],
        num_inputs: usize,
        num_constraints: usize,
        full_assignment: &[F],
    ) -> Result<Vec<F>, SynthesisError> {
        const TOO_LARGE: SynthesisError = SynthesisError::PolynomialDegreeTooLarge;
        let [a, b, c, ..] = matrices else { return Err(SynthesisError::ArityMismatch) };
        let inputs = full_assignment.get(..num_inputs).ok_or(SynthesisError::AssignmentMissing)?;
        let size = num_constraints.checked_add(num_inputs).and_then(D::compute_size_of_domain);
        let stock = size.and_then(D::new).ok_or(TOO_LARGE)?;
        let Some(domain) = same_points(&stock) else {
            return LibsnarkReduction::witness_map_from_matrices::<F, D>(
                matrices,
                num_inputs,
                num_constraints,
                full_assignment,
            );
        };
        let z_inverse = stock.evaluate_vanishing_polynomial(F::GENERATOR).inverse();
        let z_inverse = z_inverse.ok_or(TOO_LARGE)?;

        let (mut h, mut other) = (vec![F::ZERO; domain.size()], vec![F::ZERO; domain.size()]);
        evaluate_rows(&mut h[..num_constraints], a, full_assignment)?;
        h[num_constraints..][..num_inputs].copy_from_slice(inputs);
        evaluate_rows(&mut other[..num_constraints], b, full_assignment)?;
        interpolate_product(&mut h, &mut other, domain).map_err(|_| TOO_LARGE)?;

        zero(&mut other);
        evaluate_rows(&mut other[..num_constraints], c, full_assignment)?;
        domain.inverse(&mut other).map_err(|_| TOO_LARGE)?;
        sub(&mut h, &other);
        scale(&mut h, z_inverse);
        Ok(h)
    }

    fn h_query_scalars<F: PrimeField, D: EvaluationDomain<F>>(
        max_power: usize,
        t: F,
        zt: F,
        delta_inverse: F,
    ) -> Result<Vec<F>, SynthesisError> {
        LibsnarkReduction::h_query_scalars::<F, D>(max_power, t, zt, delta_inverse)
    }
}

/// From the values of `A` and `B` on `domain`, replaces `a` by the interpolant of `A·B` on the
/// coset by the field's generator. `b` is erased.
fn interpolate_product<F: PrimeField>(
    a: &mut [F],
    b: &mut [F],
    domain: ip_ntt::Domain<F>,
) -> Result<(), Error> {
    let coset = domain.coset(F::GENERATOR)?;
    for values in [&mut *a, &mut *b] {
        domain.inverse(values)?;
        coset.forward_bit_reversed(values)?;
    }
    mul(a, b);
    coset.inverse_bit_reversed(a)
}

/// `values += matrix·assignment`.
fn evaluate_rows<F: Field>(
    values: &mut [F],
    matrix: &Matrix<F>,
    assignment: &[F],
) -> Result<(), SynthesisError> {
    let missing = AtomicBool::new(false);
    for_each_chunk(values, TASK_LEN, |task, values| {
        for (value, row) in values.iter_mut().zip(matrix.iter().skip(task * TASK_LEN)) {
            for (coefficient, variable) in row {
                match assignment.get(*variable) {
                    Some(x) if coefficient.is_one() => *value += x,
                    Some(x) => *value += *x * coefficient,
                    None => missing.store(true, Ordering::Relaxed),
                }
            }
        }
    });
    if missing.into_inner() { Err(SynthesisError::AssignmentMissing) } else { Ok(()) }
}
