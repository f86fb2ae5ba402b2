//! The subproduct tree, in as much memory as there is.
//!
//! After Bostan and Schost, *Polynomial evaluation and interpolation on special sets of points*,
//! and Gauthier, *Fast multipoint evaluation on n arbitrary points*. Write M for the product of
//! the X − aᵢ over the n points of a node. Every map that needs the tree is made of three:
//!
//! - [`Tree::ascend`] sends c to Σ cᵢ·Pᵢ, where a [`Sweep`] says which factors of M make up Pᵢ;
//! - [`Tree::descend`] sends u to the coefficients of Xⁿ⁻¹ in the u·Pᵢ, which is the transpose;
//! - [`Tree::divide`] sends f to the first n terms of f/M in powers of 1/X.
//!
//! Going down therefore takes middle products where Gauthier takes remainders, and the only
//! division is at the root. A product is stored without its leading 1, in n cells.
//!
//! A tree that does not fit is not stored: the products of its two halves are computed, used and
//! dropped, and each half tries again in the same memory. After log log n halvings a subtree fits,
//! so work space 2n costs that many more constructions of the tree. This takes the place of
//! Lemmas 3.1 to 3.3 of Giorgi, Grenet and Roche, *Fast in-place algorithms for polynomial
//! operations: division, evaluation, interpolation*, which pay for a reduction per group of points.

mod levels;
mod modulus;
mod node;
mod parts;
mod shuffle;
mod stored;
mod streamed;

use ark_ff::Field;
use ip_field::internal::copy;
use ip_toeplitz::internal::End;

use crate::derivative::differentiate_monic;
use crate::points::Run;
use crate::room::total;
pub(crate) use modulus::{Modulus, REDUCTION_BLOCKS, reverse_monic};
pub(crate) use parts::evaluate;
pub(crate) use stored::storage_len;
use streamed::Crew;

/// Which factors X − aⱼ make up the polynomial Pᵢ.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sweep {
    /// Those with j ≠ i: the numerators of the Lagrange basis.
    Others,
    /// Those with j < i: the Newton basis.
    Earlier,
    /// Those with j > i.
    Later,
}

impl Sweep {
    /// The factor that the left child of a node takes from the right one, unless it is 1.
    fn of_right<T>(self, product: T) -> Option<T> {
        (self != Self::Earlier).then_some(product)
    }

    /// The factor that the right child of a node takes from the left one, unless it is 1.
    fn of_left<T>(self, product: T) -> Option<T> {
        (self != Self::Later).then_some(product)
    }
}

/// The tree of n ≥ 1 points. Each method takes slices of n cells, and `work` of [`least_work`].
#[derive(Clone, Copy)]
pub(crate) enum Tree<'a, F> {
    Stored(&'a [F]),
    Streamed(Run<'a, F>),
}

/// The work space that a tree of `len` points cannot do without.
pub(crate) fn least_work(len: usize) -> usize {
    len.saturating_mul(2)
}

/// The work space past which a stored tree of `len` points gains nothing.
pub(crate) fn full_work(len: usize) -> usize {
    len.saturating_mul(4)
}

/// The memory for a stored tree and its full work space.
pub(crate) fn full_memory<F: Field>(len: usize) -> usize {
    total([storage_len::<F>(len), full_work(len)])
}

/// Writes the product of the X − aᵢ without its leading 1. Takes n cells of work space.
pub(crate) fn product<F: Field>(root: &mut [F], run: Run<'_, F>, work: &mut [F]) {
    streamed::product(root, run, Crew::new(work));
}

impl<'a, F: Field> Tree<'a, F> {
    /// Stores the tree in `memory` if it fits. Returns it with the work space that is left.
    pub fn new<'m: 'a>(run: Run<'a, F>, memory: &'m mut [F]) -> (Self, &'m mut [F]) {
        let storage = storage_len::<F>(run.len);
        if memory.len() < total([storage, least_work(run.len)]) {
            return (Self::Streamed(run), memory);
        }
        let (cells, work) = memory.split_at_mut(storage);
        (Self::build(cells, run, work), work)
    }

    /// Stores the tree in `cells`, of [`storage_len`].
    pub fn build(cells: &'a mut [F], run: Run<'_, F>, work: &mut [F]) -> Self {
        stored::build(cells, run, work);
        Self::Stored(cells)
    }

    /// Writes M, without its leading 1, into the first `len` cells of `work`. Returns those and the
    /// rest.
    pub fn root<'w>(&self, len: usize, work: &'w mut [F]) -> (&'w mut [F], &'w mut [F]) {
        let (root, work) = work.split_at_mut(len);
        match *self {
            Self::Stored(cells) => copy(root, &cells[..len]),
            Self::Streamed(run) => product(root, run, work),
        }
        (root, work)
    }

    /// Replaces c by the coefficients of Σ cᵢ·Pᵢ.
    pub fn ascend(&self, x: &mut [F], sweep: Sweep, work: &mut [F]) {
        match *self {
            Self::Stored(cells) => stored::ascend(x, cells, sweep, work),
            Self::Streamed(run) => {
                let (root, work) = work.split_at_mut(x.len());
                streamed::ascend(x, root, run, sweep, Crew::new(work));
            }
        }
    }

    /// Replaces the polynomial u by the coefficients of Xⁿ⁻¹ in the u·Pᵢ.
    pub fn descend(&self, x: &mut [F], sweep: Sweep, work: &mut [F]) {
        match *self {
            Self::Stored(cells) => stored::descend(x, cells, sweep, work),
            Self::Streamed(run) => streamed::descend(x, run, sweep, Crew::new(work)),
        }
    }

    /// Replaces f by the quotient of f·Xⁿ by M.
    pub fn divide(&self, x: &mut [F], work: &mut [F]) {
        let (root, work) = self.root(x.len(), work);
        Modulus::Coefficients(root).divide(x, work);
    }

    /// Writes the values of `poly`, of any length.
    fn evaluate(&self, values: &mut [F], poly: &[F], work: &mut [F]) {
        if poly.len() <= values.len() {
            End::Low.load(values, poly, 0);
            self.divide(values, work);
        } else {
            let (root, rest) = self.root(values.len(), work);
            let (mut modulus, rest) = Modulus::for_reductions(root, rest);
            modulus.reduce(values, poly, rest);
            modulus.divide(values, rest);
        }
        self.descend(values, Sweep::Others, work);
    }

    /// Writes the values of M′.
    pub fn derivative_values(&self, values: &mut [F], work: &mut [F]) {
        let (root, rest) = self.root(values.len(), work);
        differentiate_monic(values, root);
        Modulus::Coefficients(root).divide(values, rest);
        self.descend(values, Sweep::Others, work);
    }
}
