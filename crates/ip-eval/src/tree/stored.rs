//! A tree held in memory.
//!
//! ```text
//! a subtree that runs by levels:  | product | levels ...                 |
//! any other:                      | product | left subtree | right subtree |
//! ```
//!
//! The left subtree takes the largest power of two, so only nodes on the right edge are ragged.

use ark_ff::Field;
use ip_field::internal::join;

use super::node::Children;
use super::{Sweep, levels};
use crate::points::Run;
use crate::room::{floor_power_of_two, total};

/// The cells that the tree of `len` points takes.
pub(crate) fn storage_len<F: Field>(len: usize) -> usize {
    if len <= 1 {
        return len;
    }
    if levels::apply::<F>(len) {
        return total([len, levels::storage_len(len)]);
    }
    let left_len = left_len(len);
    let left = storage_len::<F>(left_len);
    let right = if len - left_len == left_len { left } else { storage_len::<F>(len - left_len) };
    total([len, left, right])
}

fn left_len(len: usize) -> usize {
    floor_power_of_two(len - 1)
}

/// Shares work space of at least 2n between the children, in proportion to their sizes.
fn share<F>(work: &mut [F], len: usize) -> (&mut [F], &mut [F]) {
    work.split_at_mut(work.len() / len * left_len(len))
}

/// The two subtrees of a node of `len` points, and their products.
fn open<F: Field>(cells: &[F], len: usize) -> (&[F], &[F], Children<'_, F>) {
    let left_len = left_len(len);
    let (left, right) = cells[len..].split_at(storage_len::<F>(left_len));
    (left, right, Children { left: &left[..left_len], right: &right[..len - left_len] })
}

pub(super) fn build<F: Field>(cells: &mut [F], run: Run<'_, F>, work: &mut [F]) {
    let bytes = size_of_val(cells);
    let (root, below) = cells.split_at_mut(run.len);
    if run.len == 1 {
        root[0] = -run.points.get(0);
    } else if levels::apply::<F>(run.len) {
        levels::build(root, below, run.points, work);
    } else {
        let (left_run, right_run) = run.split_at(left_len(run.len));
        let (left, right) = below.split_at_mut(storage_len::<F>(left_run.len));
        let (left_work, right_work) = share(work, run.len);
        join(bytes, || build(left, left_run, left_work), || build(right, right_run, right_work));
        Children { left: &left[..left_run.len], right: &right[..right_run.len] }
            .multiply(root, work);
    }
}

pub(super) fn ascend<F: Field>(x: &mut [F], cells: &[F], sweep: Sweep, work: &mut [F]) {
    let len = x.len();
    if levels::apply::<F>(len) {
        levels::ascend(x, &cells[len..], sweep, work);
    } else if len > 1 {
        let (left, right, children) = open(cells, len);
        let (left_x, right_x) = x.split_at_mut(left_len(len));
        let (left_work, right_work) = share(work, len);
        join(
            size_of_val(cells),
            || ascend(left_x, left, sweep, left_work),
            || ascend(right_x, right, sweep, right_work),
        );
        children.merge(x, sweep, work);
    }
}

pub(super) fn descend<F: Field>(x: &mut [F], cells: &[F], sweep: Sweep, work: &mut [F]) {
    let len = x.len();
    if levels::apply::<F>(len) {
        levels::descend(x, &cells[len..], sweep, work);
    } else if len > 1 {
        let (left, right, children) = open(cells, len);
        children.split(x, sweep, work);
        let (left_x, right_x) = x.split_at_mut(left_len(len));
        let (left_work, right_work) = share(work, len);
        join(
            size_of_val(cells),
            || descend(left_x, left, sweep, left_work),
            || descend(right_x, right, sweep, right_work),
        );
    }
}
