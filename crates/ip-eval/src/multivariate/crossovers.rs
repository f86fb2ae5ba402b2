//! The measured thresholds of the multivariate passes.

use ark_ff::Field;
use ip_field::internal::{crossover, lanes};

use super::pass::Conversion;
use crate::PointKind;

/// The length up to which a triangular matrix beats a fast conversion of each fibre.
pub(super) fn side_by_side_len<F: Field>(kind: PointKind, conversion: Conversion) -> usize {
    let is_one_product = match conversion {
        Conversion::NewtonToValues | Conversion::ValuesToNewton => kind != PointKind::Arbitrary,
        _ => kind == PointKind::Geometric,
    };
    crossover(match (is_one_product, ip_ntt::internal::supports::<F>(1024)) {
        (true, true) if size_of::<F>() <= 8 => 224,
        (true, true) => 144,
        (true, false) => 512,
        (false, true) => 640,
        (false, false) => 1024,
    })
}

/// The number of fibres that repay building a matrix larger than a stack tile.
pub(super) const FIBRES_FOR_A_LARGE_TRIANGLE: usize = 16;

/// The number of fibres that are converted side by side.
pub(super) fn panel_width<F: Field>() -> usize {
    (2 * lanes::<F>()).max(8)
}
