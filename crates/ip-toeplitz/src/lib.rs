#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod crossovers;
mod group;
#[doc(hidden)]
pub mod internal;
mod toeplitz;
mod triangular;

pub use ip_field::{Error, Needed};
pub use ip_ntt::Scalable;
pub use toeplitz::Toeplitz;
pub use triangular::Triangular;
