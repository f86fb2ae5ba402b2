//! Changes of basis for any points, as sweeps of the subproduct tree.
//!
//! Newton coefficient i of f is the coefficient of 1/X in f/((X − a₀)⋯(X − aᵢ)). So where Bostan
//! and Schost divide at every node, this divides once and goes down by middle products.

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::mul;
use ip_mul::internal::reverse;

use super::{Basis, Direction};
use crate::barycentric::invert_derivatives;
use crate::points::Run;
use crate::tree::{self, Sweep, Tree};

#[derive(Clone, Copy)]
enum Step {
    /// Multiplies by the barycentric weights, which is its own transpose.
    Weights,
    /// Divides by the root, then reverses: a Hankel matrix, so its own transpose.
    Divide,
    Ascend(Sweep),
    /// Reverses, then descends: the transpose of `Ascend`.
    Descend(Sweep),
}

fn to_monomial(from: Basis) -> &'static [Step] {
    match from {
        Basis::Monomial => &[],
        Basis::Newton => &[Step::Ascend(Sweep::Earlier)],
        Basis::Values => &[Step::Weights, Step::Ascend(Sweep::Others)],
    }
}

fn from_monomial(to: Basis) -> &'static [Step] {
    match to {
        Basis::Monomial => &[],
        Basis::Newton => &[Step::Divide, Step::Descend(Sweep::Later)],
        Basis::Values => &[Step::Divide, Step::Descend(Sweep::Others)],
    }
}

/// The cells that hold the weights, if there are any.
pub(super) fn weights_len(len: usize, from: Basis) -> usize {
    if from == Basis::Values { len } else { 0 }
}

/// Takes [`weights_len`] and [`tree::least_work`] of work space. Fails before it changes `x`.
pub(super) fn convert<F: Field>(
    x: &mut [F],
    [from, to]: [Basis; 2],
    run: Run<'_, F>,
    direction: Direction,
    work: &mut [F],
) -> Result<(), Error> {
    let (weights, work) = work.split_at_mut(weights_len(x.len(), from));
    debug_assert!(work.len() >= tree::least_work(x.len()));
    let (tree, work) = Tree::new(run, work);
    if from == Basis::Values {
        tree.derivative_values(weights, work);
        invert_derivatives(weights, run)?;
    }
    let halves = [to_monomial(from), from_monomial(to)];
    for step in direction.order(&halves).flat_map(|half| direction.order(half)) {
        match (step, direction) {
            (Step::Weights, _) => mul(x, weights),
            (Step::Divide, _) => {
                tree.divide(x, work);
                reverse(x);
            }
            (Step::Ascend(sweep), Direction::Plain)
            | (Step::Descend(sweep), Direction::Transposed) => tree.ascend(x, sweep, work),
            (Step::Descend(sweep) | Step::Ascend(sweep), _) => {
                reverse(x);
                tree.descend(x, sweep, work);
            }
        }
    }
    Ok(())
}
