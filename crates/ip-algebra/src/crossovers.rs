//! The measured costs from which each product chooses its method.
//!
//! The unit is one multiplication and addition inside a long linear combination. Costs are floats
//! so that no size overflows them.

use ark_ff::Field;
use ip_field::internal::{crossover, lanes};

/// Whether to leave the naive method for one that evaluates and interpolates.
pub(crate) fn evaluation_pays(naive: f64, evaluation: f64) -> bool {
    naive as usize > crossover(evaluation as usize)
}

/// Starting a kernel.
pub(crate) fn call<F: Field>() -> f64 {
    8.0 * lanes::<F>() as f64
}

/// One entry of an entrywise product.
pub(crate) const ENTRYWISE: f64 = 2.5;

/// A transform of this length.
pub(crate) fn transform<F: Field>(len: usize) -> f64 {
    call::<F>() + 1.2 * len as f64 * f64::from(len.max(2).ilog2())
}

/// A product of univariate polynomials of these lengths.
pub(crate) fn product<F: Field>(a_len: usize, b_len: usize) -> f64 {
    let len = a_len.saturating_add(b_len);
    let has_roots = len.checked_next_power_of_two().is_some_and(ip_ntt::internal::supports::<F>);
    let by_transforms = if has_roots { 3.0 } else { 16.0 } * transform::<F>(len);
    3.0 * call::<F>() + by_transforms.min(a_len as f64 * b_len as f64)
}

/// One cell's share of a change of basis along an axis of this extent.
pub(crate) fn pass<F: Field>(extent: usize) -> f64 {
    let (side_by_side, one_by_one) =
        (extent as f64 / 2.0, 2.0 * product::<F>(extent, extent) / extent as f64);
    match extent {
        1 => 0.0,
        _ => lanes::<F>() as f64 + side_by_side.min(one_by_one),
    }
}

/// Evaluation at, or interpolation from, geometric points, in products of as many coefficients.
pub(crate) const GEOMETRIC_PRODUCTS: f64 = 2.0;

/// The most pairs of opposite points whose Vandermonde matrix is tabulated.
pub(crate) const TABULATED_PAIRS: usize = 512;

/// The rows of a matrix product that share one reading of the right factor.
pub(crate) const ROWS_AT_ONCE: usize = 4;
