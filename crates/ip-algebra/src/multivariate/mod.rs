//! Products of polynomials and of power series in several variables.
//!
//! After van der Hoeven and Schost, *Multi-point evaluation in higher dimensions*, section 6.

mod graded;
mod grid;
mod product;
mod rows;
mod series;

pub use product::{mul_multivariate, mul_multivariate_min_scratch, mul_multivariate_scratch};
pub use series::{mul_truncated, mul_truncated_min_scratch, mul_truncated_scratch};
