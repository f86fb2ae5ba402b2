//! What several files of workloads use.

#![allow(dead_code, reason = "not every choice of features needs all of it")]

use crate::{Case, read, written};
use ark_ff::Field;
use ip_ntt::Domain;

/// The smallest domain with at least `n` points.
pub fn domain<F: Field>(n: usize) -> Domain<F> {
    Domain::new(n.next_power_of_two()).expect("the field has the roots")
}

pub fn full_product<F: Field>(a_len: usize, b_len: usize) -> Case<F> {
    let arguments = [written(a_len + b_len - 1), read(a_len), read(b_len)];
    Case::new(arguments, |[out, a, b], scratch| ip_mul::mul(out, a, b, scratch))
        .scratch(ip_mul::mul_scratch::<F>(a_len, b_len))
}
