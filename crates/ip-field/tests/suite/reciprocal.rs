//! The inverse of one element, against arkworks' own.

use ark_ff::Field;
use ip_field::internal::reciprocal;
use ip_testkit::*;

fn reciprocals_are_arkworks_own<F: Field>() {
    let powers_of_two = std::iter::successors(Some(F::ONE), |x| Some(x.double())).take(400);
    let near_powers = powers_of_two.flat_map(|x| [x, -x, x - F::ONE, x + F::ONE]);
    for x in near_powers.chain(random(&mut rng(1), 2000)) {
        assert_eq!(reciprocal(x), x.inverse());
        assert_eq!(x.inverse().and_then(reciprocal).unwrap_or(F::ZERO), x);
    }
}
for_fields!(
    reciprocals_are_arkworks_own: F2, F3, F97, BabyBear, Goldilocks, Fp64Largest, Bn254Fr,
    Secp256k1Fr, FourLimbsLeast, Bls381Fq, Bn254Fq2
);
