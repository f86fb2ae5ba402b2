#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod crossovers;
mod differential;
mod matrix;
mod multivariate;
mod points;

pub use differential::{
    derivative_to_euler, derivative_to_euler_min_scratch, derivative_to_euler_scratch,
    euler_to_derivative, euler_to_derivative_min_scratch, euler_to_derivative_scratch,
    series_recurrence, series_recurrence_min_scratch, series_recurrence_scratch,
};
pub use ip_eval::multivariate::Staircase;
pub use ip_field::{Error, Needed};
pub use matrix::{MatrixSizes, mul_matrices, mul_matrices_scratch};
pub use multivariate::{
    mul_multivariate, mul_multivariate_min_scratch, mul_multivariate_scratch, mul_truncated,
    mul_truncated_min_scratch, mul_truncated_scratch,
};
