//! The moduli `X^k - w` of a chunked product, and the weights that put their residues together.
//!
//! In `Y = X^k` the `t` residues are values at the points `w`, so block `u` of the product is their
//! sum, each weighted by coefficient `u` of its Lagrange polynomial.

use crate::ring::{Ring, Wrap};
use ark_ff::{Field, One, Zero};
use ip_field::internal::{Direction, inverse_power_of_two, invert, reciprocal};
use ip_ntt::internal::{Coset, supports};

/// The most chunks of a plan.
pub const MAX_CHUNKS: usize = 32;

type Base<F> = <F as Field>::BasePrimeField;

/// Whether the points are all the roots of unity of order `count`.
pub fn is_cyclic<F: Field>(size: usize, count: usize) -> bool {
    count <= 2 || (count.is_power_of_two() && supports::<F>(count * size))
}

/// Up to `count` rings of this size with different moduli. A tiny field may have fewer.
pub fn rings<F: Field>(size: usize, count: usize) -> impl Iterator<Item = Ring<F>> + Clone {
    let on_roots = supports::<F>(count.next_power_of_two() * size);
    let mut next_shift = Base::<F>::one();
    let mut shifts = [Base::<F>::one(); MAX_CHUNKS / 2];
    let mut coset = Coset::one();
    (0..count).map_while(move |j| {
        if on_roots {
            return Some(Ring { size, coset: Coset::block(j * size), wrap: Wrap::Cyclic });
        }
        if j % 2 == 1 {
            return Some(Ring { size, coset, wrap: Wrap::Negacyclic });
        }
        if j > 0 {
            // The moduli are ±θ^size, for small integers θ whose powers differ even when squared.
            let power = |shift: Base<F>| shift.pow([2 * size as u64]);
            let is_new = |shift: &Base<F>| !shift.is_zero() && !shifts.contains(&power(*shift));
            let step = || {
                next_shift += Base::<F>::one();
                next_shift
            };
            let shift = core::iter::repeat_with(step).take(8).find(is_new)?;
            shifts[j / 2] = power(shift);
            coset = Coset::new(shift, reciprocal(shift)?);
        }
        Some(Ring { size, coset, wrap: Wrap::Cyclic })
    })
}

/// What block `u` of a side is multiplied by.
#[derive(Clone, Copy, PartialEq)]
pub enum Weights<'a, B> {
    /// `first·ratio^u`
    Powers {
        first: B,
        ratio: B,
    },
    Listed(&'a [B]),
}

impl<B: Field> Weights<'_, B> {
    pub fn powers(ratio: B) -> Self {
        Self::Powers { first: B::ONE, ratio }
    }

    pub fn first(self) -> B {
        self.iter().next().unwrap_or(B::ZERO)
    }

    pub fn iter(self) -> impl Iterator<Item = B> {
        let mut weights = self;
        core::iter::from_fn(move || match &mut weights {
            Self::Powers { first, ratio } => Some(core::mem::replace(first, *first * *ratio)),
            Self::Listed(list) => list.split_off_first().copied(),
        })
    }

    /// Each weight after the first, divided by the first, which is not zero.
    pub fn relative(self) -> impl Iterator<Item = B> {
        let (weights, scale) = match self {
            Self::Powers { ratio, .. } => (Self::powers(ratio), B::ONE),
            Self::Listed(_) => (self, reciprocal(self.first()).unwrap_or(B::ZERO)),
        };
        weights.iter().skip(1).map(move |weight| weight * scale)
    }
}

/// The Lagrange polynomials of up to [`MAX_CHUNKS`] points.
pub struct Lagrange<B> {
    count: usize,
    points: [B; MAX_CHUNKS],
    /// `Π (Y - point)`, without its leading 1.
    vanishing: [B; MAX_CHUNKS],
    /// One over its derivative at each point.
    scales: [B; MAX_CHUNKS],
    current: [B; MAX_CHUNKS],
}

impl<B: Field> Lagrange<B> {
    pub fn new(listed: impl Iterator<Item = B>) -> Self {
        let ones = [B::ONE; MAX_CHUNKS];
        let mut this =
            Self { count: 0, points: ones, vanishing: ones, scales: ones, current: ones };
        for point in listed {
            let j = this.count;
            for i in 0..j {
                let difference = point - this.points[i];
                this.scales[j] *= difference;
                this.scales[i] *= -difference;
            }
            let mut below = B::ZERO;
            for coeff in &mut this.vanishing[..=j] {
                (*coeff, below) = (below - point * *coeff, *coeff);
            }
            this.points[j] = point;
            this.count += 1;
        }
        invert(&mut this.scales[..this.count]);
        this
    }

    /// The coefficients of polynomial `j`, from `first` up.
    pub fn weights(&mut self, j: usize, first: usize) -> Weights<'_, B> {
        let mut quotient = B::ONE;
        for u in (first..self.count).rev() {
            self.current[u] = quotient * self.scales[j];
            quotient = quotient * self.points[j] + self.vanishing[u];
        }
        Weights::Listed(&self.current[first..self.count])
    }
}

/// The same for the roots of unity of order `count`, where they repeat with that period.
pub fn cyclic_weights<F: Field>(
    ring: &Ring<F>,
    count: usize,
    first: usize,
) -> Weights<'static, Base<F>> {
    let ratio = ring.modulus(Direction::Inverse);
    let scale: Base<F> = inverse_power_of_two(count.ilog2());
    let first = if first == 0 { scale } else { scale * ratio.pow([first as u64]) };
    Weights::Powers { first, ratio }
}
