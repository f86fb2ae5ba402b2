//! The values M′(aᵢ) = Πⱼ≠ᵢ (aᵢ − aⱼ), whose inverses are the barycentric weights.

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{invert, mul_differences};

use crate::crossovers::{self, SCALAR_DIFFERENCES};
use crate::derivative::differentiate_monic;
use crate::points::{Points, Run};
use crate::room::{floor_power_of_two, longer};
use crate::scalar;
use crate::tree::{self, Modulus, Sweep, Tree};

/// The work space, in blocks, that [`block_derivatives`] asks for.
pub(crate) const WORK_BLOCKS: usize = 6;

/// Writes M′ at all the points, in any work space.
///
/// Without room for the whole tree it goes block by block, each in the cells of the later ones.
pub(super) fn derivatives<F: Field>(out: &mut [F], run: Run<'_, F>, scratch: &mut [F]) {
    if run.len > crossovers::differences::<F>() && scratch.len() >= tree::least_work(run.len) {
        let (tree, work) = Tree::new(run, scratch);
        return tree.derivative_values(out, work);
    }
    let mut done = 0;
    while done < run.len {
        let left = run.len - done;
        let most = (scratch.len() / WORK_BLOCKS).max(left / (WORK_BLOCKS + 1));
        let len = floor_power_of_two(most.min(left));
        let (before, rest) = run.split_at(done);
        if len <= crossovers::differences::<F>() {
            return by_differences(&mut out[done..], rest, before);
        }
        let (own, after) = rest.split_at(len);
        let (block, free) = out[done..].split_at_mut(len);
        block_derivatives(block, own, &[before, after], longer(free, scratch));
        done += len;
    }
}

/// Writes M′ at the points of `own`, where M is the product over `own` and `others`.
///
/// M is never held whole: its factors are built and multiplied in modulo the block's own product.
pub(crate) fn block_derivatives<F: Field>(
    out: &mut [F],
    own: Run<'_, F>,
    others: &[Run<'_, F>],
    work: &mut [F],
) {
    let factor_len = own.len.max(floor_power_of_two(work.len() / WORK_BLOCKS));
    let (root, rest) = Tree::Streamed(own).root(own.len, work);
    differentiate_monic(out, root);
    let (mut modulus, rest) = Modulus::for_reductions(root, rest);
    for (_, block) in others.iter().flat_map(|run| run.blocks(factor_len)) {
        Tree::Streamed(block).root(block.len, rest);
        modulus.multiply(out, block.len, rest);
    }
    modulus.divide(out, rest);
    let (tree, work) = Tree::new(own, work);
    tree.descend(out, Sweep::Others, work);
}

/// Writes M′ at the points of `own` in quadratic time, where M is the product over both runs.
pub(super) fn by_differences<F: Field>(out: &mut [F], own: Run<'_, F>, others: Run<'_, F>) {
    for (at, piece) in own.blocks(own.points.slice_limit().max(1)) {
        let out = &mut out[at..][..piece.len];
        piece.points.with_slice(piece.len, |points| {
            differences_within(out, points);
            for run in [others, own.split_at(at).0, own.split_at(at + piece.len).1] {
                run.points.for_each_piece(run.len, |_, roots| mul_differences(out, points, roots));
            }
        });
    }
}

/// Writes M′ at all the points in quadratic time.
pub(crate) fn differences_within<F: Field>(out: &mut [F], points: &[F]) {
    if points.len() <= SCALAR_DIFFERENCES {
        return scalar::differences(out, points);
    }
    let mid = floor_power_of_two(points.len() - 1);
    let ((left_out, right_out), (left, right)) = (out.split_at_mut(mid), points.split_at(mid));
    for (out, own, other) in [(left_out, left, right), (right_out, right, left)] {
        differences_within(out, own);
        mul_differences(out, own, other);
    }
}

/// Fails if some M′(aᵢ) is zero, which is when that point repeats.
pub(crate) fn check_derivatives<F: Field>(derivatives: &[F], run: Run<'_, F>) -> Result<(), Error> {
    match Points::Arbitrary(derivatives).position(derivatives.len(), F::ZERO) {
        Some(first) => run.points.check_no_twin("points", run.len, first),
        None => Ok(()),
    }
}

/// Replaces the M′(aᵢ) by the weights, unless a point repeats.
pub(crate) fn invert_derivatives<F: Field>(x: &mut [F], run: Run<'_, F>) -> Result<(), Error> {
    check_derivatives(x, run)?;
    invert(x);
    Ok(())
}
