//! Inputs and digests as arkworks field elements.

use crate::{Digest, Inputs};
use ark_ff::{Field, PrimeField};

fn layout<F: Field>(stream: usize) -> Inputs {
    Inputs { stream, modulus_bits: F::BasePrimeField::MODULUS_BIT_SIZE }
}

/// The first `len` entries of an input stream.
pub fn inputs<F: Field>(stream: usize, len: usize) -> Vec<F> {
    let inputs = layout::<F>(stream);
    let coordinate = |index| {
        let mut integer = <F::BasePrimeField as PrimeField>::BigInt::default();
        inputs.write(index, integer.as_mut());
        F::BasePrimeField::from_bigint(integer).expect("entries are below the modulus")
    };
    let degree = F::extension_degree() as usize;
    (0..len)
        .map(|i| F::from_base_prime_field_elems((i * degree..(i + 1) * degree).map(coordinate)))
        .map(|element| element.expect("one coordinate for each degree"))
        .collect()
}

/// The digest of a sequence of elements.
pub fn digest<'a, F: Field>(values: impl IntoIterator<Item = &'a F>) -> Digest {
    let limb_count = layout::<F>(0).limb_count();
    let mut digest = Digest::default();
    for coordinate in values.into_iter().flat_map(F::to_base_prime_field_elements) {
        digest.absorb(&coordinate.into_bigint().as_ref()[..limb_count]);
    }
    digest
}
