//! The operations that peers have too, in the shapes that [`Headline`] fixes.

use super::shared::{domain, full_product};
use crate::{Case, List, OnField, on_fields, replaced};
use ark_ff::Field;
use ip_bench_protocol::Headline;

pub fn add(list: &mut List) {
    on_fields!(list, transforms: Bn254Fr, Bls381Fr, Goldilocks, BabyBear);
    on_fields!(list, product: Bn254Fr, Bls381Fr, Goldilocks, BabyBear, Secp256k1Fr, Mersenne31);
}

fn transforms<F: Field>(on: &mut OnField<F>) {
    on.add(Headline::Forward.name(), |n| {
        let domain = domain::<F>(n);
        Case::new([replaced(domain.size())], move |[values], _| domain.forward(values))
    });
    on.add(Headline::ForwardBitReversed.name(), |n| {
        let domain = domain::<F>(n);
        Case::new([replaced(domain.size())], move |[values], _| domain.forward_bit_reversed(values))
    });
}

fn product<F: Field>(on: &mut OnField<F>) {
    on.add(Headline::Mul.name(), |n| full_product(n, n));
}
