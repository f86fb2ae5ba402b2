//! The measured thresholds of the multivariate passes.

use ark_ff::Field;
use ip_field::internal::{crossover, lanes};

use crate::PointKind;

/// The length up to which a triangular matrix beats a fast conversion of each fibre.
pub(super) fn side_by_side_len(kind: PointKind) -> usize {
    crossover(match kind {
        PointKind::Arbitrary => 1024,
        PointKind::Arithmetic => 512,
        PointKind::Geometric => 256,
    })
}

/// The number of fibres that repay building a matrix larger than a stack tile.
pub(super) const FIBRES_FOR_A_LARGE_TRIANGLE: usize = 16;

/// The number of fibres that are converted side by side.
pub(super) fn panel_width<F: Field>() -> usize {
    (4 * lanes::<F>()).max(8)
}
