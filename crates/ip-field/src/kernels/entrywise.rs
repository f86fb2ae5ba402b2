//! Kernels in which no lane meets another. `slices` documents what each computes.

use super::{Arith, for_each_vector};

#[inline(always)]
pub fn add<A: Arith>(a: A, x: &mut [A::Cell], y: &[A::Cell]) {
    for_each_vector!(A, x.len(), |at| {
        let sum = a.add(&a.load(&x[at()]), &a.load(&y[at()]));
        a.store(&mut x[at()], &sum);
    });
}

#[inline(always)]
pub fn sub<A: Arith>(a: A, x: &mut [A::Cell], y: &[A::Cell]) {
    for_each_vector!(A, x.len(), |at| {
        let difference = a.sub(&a.load(&x[at()]), &a.load(&y[at()]));
        a.store(&mut x[at()], &difference);
    });
}

#[inline(always)]
pub fn negate<A: Arith>(a: A, x: &mut [A::Cell]) {
    for_each_vector!(A, x.len(), |at| {
        let negated = a.sub(&a.zero(), &a.load(&x[at()]));
        a.store(&mut x[at()], &negated);
    });
}

#[inline(always)]
pub fn add_constant<A: Arith>(a: A, x: &mut [A::Cell], c: &A::Cell) {
    let c = a.splat(c);
    for_each_vector!(A, x.len(), |at| {
        let sum = a.add(&a.load(&x[at()]), &c);
        a.store(&mut x[at()], &sum);
    });
}

#[inline(always)]
pub fn sum_difference<A: Arith>(a: A, x: &mut [A::Cell], y: &mut [A::Cell]) {
    for_each_vector!(A, x.len(), |at| {
        let (u, v) = (a.load(&x[at()]), a.load(&y[at()]));
        a.store(&mut x[at()], &a.add(&u, &v));
        a.store(&mut y[at()], &a.sub(&u, &v));
    });
}

#[inline(always)]
pub fn scale<A: Arith>(a: A, x: &mut [A::Cell], s: &A::Cell) {
    let s = a.multiplier(s);
    for_each_vector!(A, x.len(), |at| {
        let scaled = a.mul_by(&a.load(&x[at()]), &s);
        a.store(&mut x[at()], &scaled);
    });
}

#[inline(always)]
pub fn mul<A: Arith>(a: A, x: &mut [A::Cell], y: &[A::Cell]) {
    for_each_vector!(A, x.len(), |at| {
        let product = a.mul(&a.load(&x[at()]), &a.load(&y[at()]));
        a.store(&mut x[at()], &product);
    });
}

#[inline(always)]
pub fn mul_add<A: Arith>(a: A, acc: &mut [A::Cell], x: &[A::Cell], y: &[A::Cell]) {
    for_each_vector!(A, acc.len(), |at| {
        let product = a.mul(&a.load(&x[at()]), &a.load(&y[at()]));
        let sum = a.add(&a.load(&acc[at()]), &product);
        a.store(&mut acc[at()], &sum);
    });
}

/// `first` holds the multipliers of the first vector, and `step` leads from each to the next.
#[inline(always)]
pub fn scale_by_powers<A: Arith>(a: A, x: &mut [A::Cell], first: &[A::Cell], step: &A::Cell) {
    let step = a.multiplier(step);
    let mut powers = a.factor(&a.load(first));
    for cells in x.chunks_mut(A::LANES) {
        let scaled = a.mul_once(&a.load(cells), &powers);
        a.store(cells, &scaled);
        powers = a.mul_by(&powers, &step);
    }
}
