//! A tree too large for its memory, whose nodes are computed when they are needed.

use ark_ff::Field;
use ip_field::internal::copy;

use super::node::Children;
use super::{Sweep, Tree, least_work, levels};
use crate::points::Run;
use crate::room::power_of_two_below;

/// Splits off a power of two, but never much more than half: each half must be lighter.
fn halves<F: Field>(run: Run<'_, F>) -> (Run<'_, F>, Run<'_, F>) {
    run.split_at(power_of_two_below(run.len - run.len.div_ceil(3)))
}

/// Writes the product of the X − aᵢ without its leading 1. Takes n cells of work space.
pub(crate) fn product<F: Field>(root: &mut [F], run: Run<'_, F>, work: &mut [F]) {
    if run.len == 1 {
        root[0] = -run.points.get(0);
    } else if levels::apply::<F>(run.len) && work.len() >= least_work(run.len) {
        levels::product(root, run.points, work);
    } else {
        let left_len = products_of_halves(root, run, work);
        multiply_in_place(root, left_len, work);
    }
}

/// Writes the products of the halves side by side, and returns the length of the left one.
fn products_of_halves<F: Field>(both: &mut [F], run: Run<'_, F>, work: &mut [F]) -> usize {
    let (left_run, right_run) = halves(run);
    let (left, right) = both.split_at_mut(left_run.len);
    product(left, left_run, work);
    product(right, right_run, work);
    left_run.len
}

fn multiply_in_place<F: Field>(both: &mut [F], left_len: usize, work: &mut [F]) {
    let (root, work) = work.split_at_mut(both.len());
    Children::side_by_side(both, left_len).multiply(root, work);
    copy(both, root);
}

/// Goes up, and leaves the product in `root`. Takes n cells of work space.
pub(super) fn ascend<F: Field>(
    x: &mut [F],
    root: &mut [F],
    run: Run<'_, F>,
    sweep: Sweep,
    work: &mut [F],
) {
    if run.len == 1 {
        product(root, run, work);
    } else if levels::apply::<F>(run.len) && work.len() >= least_work(run.len) {
        levels::ascend_building(x, root, run.points, sweep, work);
    } else {
        let (left_run, right_run) = halves(run);
        let (left_x, right_x) = x.split_at_mut(left_run.len);
        let (left, right) = root.split_at_mut(left_run.len);
        ascend(left_x, left, left_run, sweep, work);
        ascend(right_x, right, right_run, sweep, work);
        Children { left, right }.merge(x, sweep, work);
        multiply_in_place(root, left_run.len, work);
    }
}

pub(super) fn descend<F: Field>(x: &mut [F], run: Run<'_, F>, sweep: Sweep, work: &mut [F]) {
    if run.len == 1 {
        return;
    }
    let (both, rest) = work.split_at_mut(run.len);
    let left_len = products_of_halves(both, run, rest);
    Children::side_by_side(both, left_len).split(x, sweep, rest);

    let (left_x, right_x) = x.split_at_mut(left_len);
    let (left_run, right_run) = halves(run);
    for (x, run) in [(left_x, left_run), (right_x, right_run)] {
        let (tree, work) = Tree::new(run, work);
        tree.descend(x, sweep, work);
    }
}
