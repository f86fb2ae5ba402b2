//! The operations that peers have too, in the shapes that [`Headline`] fixes.

use super::shared::{domain, full_product};
use crate::{Case, List, OnField, on_fields, read, replaced, restored, written};
use ark_ff::Field;
use ip_bench_protocol::{GEOMETRIC_ROOT, Headline};
use ip_eval::{PointKind, Points};

pub fn add(list: &mut List) {
    on_fields!(list, transforms: Bn254Fr, Bls381Fr, Goldilocks, BabyBear);
    on_fields!(list, product: Bn254Fr, Bls381Fr, Goldilocks, BabyBear, Secp256k1Fr, Mersenne31);
    on_fields!(list, division: Bn254Fr, Bls381Fr, Goldilocks, BabyBear, Secp256k1Fr, Mersenne31);
    on_fields!(list, evaluation: Bn254Fr, Bls381Fr, Goldilocks, BabyBear, Secp256k1Fr, Mersenne31);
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

fn division<F: Field>(on: &mut OnField<F>) {
    on.add(Headline::SeriesInverse.name(), |n| {
        Case::new([written(n), read(n)], |[out, f], scratch| {
            ip_div::series_inverse(out, f, scratch)
        })
        .scratch(ip_div::series_inverse_scratch::<F>(n))
    });
    on.add(Headline::SeriesDiv.name(), |n| {
        Case::new([written(n), read(n), read(n)], |[out, f, g], scratch| {
            ip_div::series_div(out, f, g, scratch)
        })
        .scratch(ip_div::series_div_scratch::<F>(n))
    });
    on.add(Headline::DivRem.name(), |n| {
        let [a_len, b_len] = Headline::DivRem.input_lens(n);
        let arguments = [written(n), written(n), read(a_len), read(b_len)];
        Case::new(arguments, |[q, r, a, b], scratch| ip_div::div_rem(q, r, a, b, scratch))
            .scratch(ip_div::div_rem_scratch::<F>(a_len, b_len))
    });
    for headline in [Headline::Rem, Headline::LongRem] {
        on.add(headline.name(), move |n| {
            let [a_len, b_len] = headline.input_lens(n);
            Case::new([written(n), read(a_len), restored(b_len)], |[r, a, b], scratch| {
                ip_div::rem(r, a, b, scratch)
            })
            .scratch(ip_div::rem_scratch::<F>(a_len, b_len))
        });
    }
}

fn evaluation<F: Field>(on: &mut OnField<F>) {
    on.add(Headline::Evaluate.name(), |n| {
        Case::new([written(n), read(n), read(n)], |[values, poly, points], scratch| {
            ip_eval::evaluate(values, poly, &*points, scratch)
        })
        .scratch(ip_eval::evaluate_scratch::<F>(n, n, PointKind::Arbitrary))
    });
    on.add(Headline::Interpolate.name(), |n| {
        Case::new([written(n), read(n), read(n)], |[poly, points, values], scratch| {
            ip_eval::interpolate(poly, &*points, values, scratch)
        })
        .scratch(ip_eval::interpolate_scratch::<F>(n, PointKind::Arbitrary))
    });
    let geometric = Points::geometric(F::ONE, F::from(GEOMETRIC_ROOT).square());
    on.add(Headline::EvaluateGeometric.name(), move |n| {
        Case::new([written(n), read(n)], move |[values, poly], scratch| {
            ip_eval::evaluate(values, poly, geometric, scratch)
        })
        .scratch(ip_eval::evaluate_scratch::<F>(n, n, PointKind::Geometric))
    });
    on.add(Headline::InterpolateGeometric.name(), move |n| {
        Case::new([written(n), read(n)], move |[poly, values], scratch| {
            ip_eval::interpolate(poly, geometric, values, scratch)
        })
        .scratch(ip_eval::interpolate_scratch::<F>(n, PointKind::Geometric))
    });
}
