//! Tests of `ip-field`.

mod kernels;
mod recognition;
mod utilities;
