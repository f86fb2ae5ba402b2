//! The operations that peers have too, in the shapes that [`Headline`] fixes.

use super::domain;
use crate::{Case, List, OnField, on_fields, replaced};
use ark_ff::Field;
use ip_bench_protocol::Headline;

pub fn add(list: &mut List) {
    on_fields!(list, transforms: Bn254Fr, Bls381Fr, Goldilocks, BabyBear);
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
