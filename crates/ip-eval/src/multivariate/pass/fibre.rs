//! The conversion of a single fibre.

use ark_ff::Field;

use crate::convert::Conversion;
use crate::{
    Basis, PointKind, Points, convert_in_place, convert_in_place_min_scratch,
    convert_in_place_scratch,
};

impl Conversion {
    pub(crate) fn source(self) -> Basis {
        match self {
            Self::MonomialToNewton => Basis::Monomial,
            Self::NewtonToMonomial | Self::NewtonToValues => Basis::Newton,
            Self::ValuesToNewton => Basis::Values,
        }
    }

    pub(crate) fn target(self) -> Basis {
        match self {
            Self::NewtonToMonomial => Basis::Monomial,
            Self::MonomialToNewton | Self::ValuesToNewton => Basis::Newton,
            Self::NewtonToValues => Basis::Values,
        }
    }

    pub(super) fn apply<F: Field>(self, fibre: &mut [F], points: Points<F>, scratch: &mut [F]) {
        let points = points.take(fibre.len());
        let outcome = convert_in_place(fibre, self.source(), self.target(), points, scratch);
        debug_assert!(outcome.is_ok(), "points and scratch are checked for the longest fibre");
    }

    pub(super) fn scratch<F: Field>(self, len: usize, kind: PointKind) -> usize {
        convert_in_place_scratch::<F>(len, self.source(), self.target(), kind)
    }

    pub(super) fn min_scratch<F: Field>(self, len: usize, kind: PointKind) -> usize {
        convert_in_place_min_scratch::<F>(len, self.source(), self.target(), kind)
    }
}
