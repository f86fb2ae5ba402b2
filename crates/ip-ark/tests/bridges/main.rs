//! The bridges against the arkworks code that they stand in for.

mod dense;
mod domain;
#[cfg(feature = "groth16")]
mod groth16;

#[global_allocator]
static ALLOCATOR: ip_testkit::alloc::Counting = ip_testkit::alloc::Counting;
