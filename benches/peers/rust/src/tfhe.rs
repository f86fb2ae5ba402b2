//! tfhe-ntt's forward transform.
//!
//! It is negacyclic, on a root `ψ` of its own choice. Scaling coefficient `i` by `ψ^-i` beforehand
//! makes it give the values of our cyclic transform, in another order. Neither that scaling, nor
//! the reordering for the digest, nor the making of its tables is timed.

use crate::{alloc, arkworks::bit_reversed};
use ark_ff::PrimeField;
use ip_bench_protocol::{Contender, Digest, Headline, ark};
use std::collections::HashMap;
use tfhe_ntt::{prime32, prime64};

pub fn prepare<F: PrimeField>(headline: Headline, n: usize) -> Option<Box<dyn Contender>> {
    let (Headline::ForwardBitReversed, &[modulus]) = (headline, F::MODULUS.as_ref()) else {
        return None;
    };
    match u32::try_from(modulus) {
        Ok(modulus) => {
            with_plan::<F, _, _>(n, || prime32::Plan::try_new(n, modulus), prime32::Plan::fwd)
        }
        Err(_) => {
            with_plan::<F, _, _>(n, || prime64::Plan::try_new(n, modulus), prime64::Plan::fwd)
        }
    }
}

trait Word: Copy + Into<u64> + TryFrom<u64> + 'static {}
impl Word for u32 {}
impl Word for u64 {}

struct Transform<Plan, W> {
    plan: Plan,
    forward: fn(&Plan, &mut [W]),
    table_bytes: usize,
    values: Vec<W>,
    /// For each of our values, where tfhe-ntt leaves it.
    positions: Vec<usize>,
}

fn with_plan<F: PrimeField, Plan: 'static, W: Word>(
    n: usize,
    make_plan: impl Fn() -> Option<Plan>,
    forward: fn(&Plan, &mut [W]),
) -> Option<Box<dyn Contender>> {
    let mut plan = None;
    let table_bytes = alloc::measure(|| plan = make_plan()).peak_bytes;
    let plan = plan?;
    let word = |x: F| W::try_from(x.into_bigint().as_ref()[0]).ok();
    let powers = |ratio: F| std::iter::successors(Some(F::ONE), move |power| Some(*power * ratio));

    // The values of the polynomial X are the points themselves.
    let mut points = (0..n).map(|i| word(F::from(i == 1))).collect::<Option<Vec<W>>>()?;
    forward(&plan, &mut points);
    let untwist = F::from(points[0].into()).inverse()?;
    let position_of: HashMap<F, usize> =
        points.iter().map(|&point| F::from(point.into()) * untwist).zip(0..).collect();
    let domain: Vec<F> = powers(F::get_root_of_unity(n as u64)?).take(n).collect();
    let positions = (0..n).map(|i| position_of[&domain[bit_reversed(i, n)]]).collect();

    let scaled = ark::inputs::<F>(0, n).into_iter().zip(powers(untwist));
    let values =
        scaled.map(|(coefficient, power)| word(coefficient * power)).collect::<Option<_>>()?;
    Some(Box::new(Transform { plan, forward, table_bytes, values, positions }))
}

impl<Plan, W: Word> Contender for Transform<Plan, W> {
    fn call(&mut self) {
        (self.forward)(&self.plan, &mut self.values);
    }

    fn digest(&self) -> Digest {
        let mut digest = Digest::default();
        for &position in &self.positions {
            digest.absorb(&[self.values[position].into()]);
        }
        digest
    }

    fn extra_bytes(&self, peak_heap: usize) -> usize {
        peak_heap + self.table_bytes
    }
}
