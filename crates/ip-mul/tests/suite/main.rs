//! Tests of `ip-mul`, against the schoolbook product.

mod checker;
mod errors;
mod factors;
mod products;
