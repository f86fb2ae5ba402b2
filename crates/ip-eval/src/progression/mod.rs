//! What progressions have in closed form.
//!
//! After Bostan and Schost, *Polynomial evaluation and interpolation on special sets of points*.
//! The paper treats arithmetic and geometric points apart. Here they share their formulas through
//! the *gaps* δₖ: k·h for a step h, and qᵏ − 1 for a ratio q, with q = 1 and x₀ = 1 in the first
//! case.

mod bluestein;
mod chirp;
mod fold;
mod interpolation;
mod newton;
mod terms;

use ark_ff::Field;
use ip_field::internal::add_constant;

use crate::points::Points;
pub(crate) use bluestein::{CHIRP_REACH, add_values, values_scratch, write_values};
pub(crate) use interpolation::{interpolate_in_place, interpolation_scratch};
pub(crate) use newton::Triangular;
pub(crate) use terms::{Terms, product_of_differences, running_products};

/// A progression whose start and ratio are not zero.
#[derive(Clone, Copy)]
pub(crate) enum Progression<F> {
    Arithmetic { step: F },
    Geometric(Geometric<F>),
}

/// The points `start`·`ratio`ⁱ, none of them zero.
#[derive(Clone, Copy)]
pub(crate) struct Geometric<F> {
    pub start: F,
    pub ratio: F,
}

impl<F: Field> Geometric<F> {
    pub fn of(points: Points<'_, F>) -> Option<Self> {
        match points {
            Points::Geometric { start, ratio } if !start.is_zero() && !ratio.is_zero() => {
                Some(Self { start, ratio })
            }
            _ => None,
        }
    }

    /// The inverses of the points.
    pub fn reciprocals(self) -> Self {
        let both = reciprocal(self.start * self.ratio);
        Self { start: both * self.ratio, ratio: both * self.start }
    }

    pub fn points(self) -> Points<'static, F> {
        Points::geometric(self.start, self.ratio)
    }
}

impl<F: Field> Progression<F> {
    pub fn of(points: Points<'_, F>) -> Option<Self> {
        match points {
            Points::Arithmetic { step, .. } => Some(Self::Arithmetic { step }),
            _ => Geometric::of(points).map(Self::Geometric),
        }
    }

    /// Writes the uᵢ = δ₁⋯δᵢ, of which there is at least one.
    fn write_factorials(self, out: &mut [F]) {
        out[0] = F::ONE;
        self.gaps().fill(&mut out[1..]);
        running_products(out, F::ONE);
    }

    /// The gaps δ₁, δ₂, …
    fn gaps(self) -> Gaps<F> {
        match self {
            Self::Arithmetic { step } => Gaps::new(Points::arithmetic(step, step), F::ZERO),
            Self::Geometric(Geometric { ratio, .. }) => {
                Gaps::new(Points::geometric(ratio, ratio), F::ONE)
            }
        }
    }
}

/// A progression less a constant.
#[derive(Clone, Copy)]
struct Gaps<F: 'static> {
    points: Points<'static, F>,
    origin: F,
}

impl<F: Field> Gaps<F> {
    fn new(points: Points<'static, F>, origin: F) -> Self {
        Self { points, origin }
    }

    fn skip(self, count: usize) -> Self {
        Self::new(self.points.skip(count), self.origin)
    }

    fn fill(self, out: &mut [F]) {
        self.points.fill(out);
        add_constant(out, -self.origin);
    }
}

/// The inverse of an element that the caller knows not to be zero.
pub(crate) fn reciprocal<F: Field>(x: F) -> F {
    ip_field::internal::reciprocal(x).expect("zero was ruled out")
}
