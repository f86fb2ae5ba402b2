//! The sets of points on which matrix entries are evaluated.

use ark_ff::Field;
use ip_eval::{PointKind, Points};
use ip_field::Error;
use ip_field::internal::zero;
use ip_ntt::Domain;

use super::MatrixSizes;
use super::pairs::{Pairs, tables_len};
use crate::crossovers::{self, GEOMETRIC_PRODUCTS, TABULATED_PAIRS};
use crate::points::element_of_order_at_least;

/// A choice of points, enough for products of `len` coefficients.
#[derive(Clone, Copy)]
pub(super) struct Scheme<F: Field> {
    kind: Kind<F>,
    /// The number of points.
    pub len: usize,
}

#[derive(Clone, Copy)]
enum Kind<F: Field> {
    RootsOfUnity(Domain<F>),
    Geometric { ratio: F },
    OppositePairs { ratio: F },
}

impl<F: Field> Scheme<F> {
    /// The schemes that the field allows for products of `len` coefficients.
    pub fn candidates(len: usize) -> impl Iterator<Item = Self> {
        let domain = len.checked_next_power_of_two().and_then(|size| Domain::new(size).ok());
        let with_ratio = |len, kind: fn(F) -> Kind<F>| {
            let ratio = domain.is_none().then(|| element_of_order_at_least(len))??;
            Some(Self { kind: kind(ratio), len })
        };
        let has_pairs = len <= 2 * TABULATED_PAIRS && F::ONE != -F::ONE;
        [
            domain.map(|domain| Self {
                kind: Kind::RootsOfUnity(domain),
                len: crossovers::transform_len(len, domain.size()),
            }),
            with_ratio(len, |ratio| Kind::Geometric { ratio }),
            has_pairs
                .then(|| with_ratio(len.next_multiple_of(2), |ratio| Kind::OppositePairs { ratio }))
                .flatten(),
        ]
        .into_iter()
        .flatten()
    }

    /// The cost of the tables, and of that many evaluations and interpolations.
    pub fn cost(&self, evaluations: f64, interpolations: f64) -> f64 {
        let len = self.len as f64;
        match self.kind {
            Kind::RootsOfUnity(_) => {
                (evaluations + interpolations) * crossovers::transform::<F>(self.len)
            }
            Kind::Geometric { .. } => {
                (evaluations / 2.0 + interpolations)
                    * GEOMETRIC_PRODUCTS
                    * crossovers::product::<F>(self.len, self.len)
            }
            Kind::OppositePairs { .. } => {
                let calls = (evaluations + interpolations + len) * 5.0 * crossovers::call::<F>();
                calls + (evaluations / 4.0 + interpolations / 2.0 + 16.0) * len * len
            }
        }
    }

    pub fn min_scratch(&self) -> usize {
        match self.kind {
            Kind::OppositePairs { .. } => tables_len(self.len / 2) + self.len,
            Kind::RootsOfUnity(_) | Kind::Geometric { .. } => 0,
        }
    }

    pub fn scratch(&self, sizes: &MatrixSizes) -> usize {
        match self.kind {
            Kind::Geometric { .. } => ip_eval::evaluate_scratch::<F>(
                self.len,
                sizes.a_len.max(sizes.b_len),
                PointKind::Geometric,
            )
            .max(ip_eval::interpolate_scratch::<F>(self.len, PointKind::Geometric)),
            Kind::RootsOfUnity(_) | Kind::OppositePairs { .. } => self.min_scratch(),
        }
    }

    pub fn prepare<'a>(&self, scratch: &'a mut [F]) -> Evaluator<'a, F> {
        match self.kind {
            Kind::RootsOfUnity(domain) => Evaluator::RootsOfUnity(domain),
            Kind::Geometric { ratio } => {
                Evaluator::Geometric { points: Points::geometric(F::ONE, ratio), scratch }
            }
            Kind::OppositePairs { ratio } => {
                let (tables, work) = scratch.split_at_mut(tables_len(self.len / 2));
                Evaluator::OppositePairs { pairs: Pairs::new(tables, self.len / 2, ratio), work }
            }
        }
    }
}

/// A scheme with its memory.
pub(super) enum Evaluator<'a, F: Field> {
    RootsOfUnity(Domain<F>),
    Geometric { points: Points<'a, F>, scratch: &'a mut [F] },
    OppositePairs { pairs: Pairs<'a, F>, work: &'a mut [F] },
}

impl<F: Field> Evaluator<'_, F> {
    pub fn evaluate(&mut self, values: &mut [F], poly: &[F]) -> Result<(), Error> {
        match self {
            Self::RootsOfUnity(domain) => {
                values[..poly.len()].copy_from_slice(poly);
                zero(&mut values[poly.len()..]);
                domain.forward_truncated(values)?;
            }
            Self::Geometric { points, scratch } => {
                ip_eval::evaluate(values, poly, *points, scratch)?
            }
            Self::OppositePairs { pairs, work } => pairs.evaluate(values, poly, work),
        }
        Ok(())
    }

    /// `values` is destroyed.
    pub fn interpolate(&mut self, poly: &mut [F], values: &mut [F]) -> Result<(), Error> {
        match self {
            Self::RootsOfUnity(domain) => {
                domain.inverse_truncated(values)?;
                poly.copy_from_slice(&values[..poly.len()]);
            }
            Self::Geometric { points, scratch } => {
                ip_eval::interpolate(poly, *points, values, scratch)?
            }
            Self::OppositePairs { pairs, work } => pairs.interpolate(poly, values, work),
        }
        Ok(())
    }
}
