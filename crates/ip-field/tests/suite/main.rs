//! Tests of `ip-field`.

mod kernels;
mod reciprocal;
mod recognition;
mod utilities;
