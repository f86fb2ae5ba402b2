//! A tree too large for its memory, whose nodes are computed when they are needed.

use ark_ff::Field;
use ip_field::internal::{copy, join, threads, worth_sharing};

use super::node::Children;
use super::{Sweep, Tree, least_work, levels};
use crate::crossovers::TREE_PASSES;
use crate::points::Run;
use crate::room::floor_power_of_two;

/// Work space, and the number of threads that may share it.
///
/// Halves that run at once have half the work space each, and so rebuild more. They therefore do
/// so only until every thread has a subtree.
pub(super) struct Crew<'a, F> {
    work: &'a mut [F],
    threads: usize,
}

impl<'a, F: Field> Crew<'a, F> {
    pub fn new(work: &'a mut [F]) -> Self {
        Self { work, threads: threads() }
    }

    fn splits(&self, run: Run<'_, F>) -> bool {
        self.threads > 1 && worth_sharing(cost_in_bytes(run))
    }

    fn suits_levels(&self, run: Run<'_, F>) -> bool {
        levels::apply::<F>(run.len) && self.work.len() >= least_work(run.len) && !self.splits(run)
    }

    /// Runs `task` on each half of `run`, with the matching one of `parts`.
    fn on_halves<T: Send>(
        &mut self,
        run: Run<'_, F>,
        parts: (T, T),
        task: impl Fn(T, Run<'_, F>, Crew<'_, F>) + Sync,
    ) {
        let (left, right) = run.split_at(left_len(run));
        if !self.splits(run) {
            task(parts.0, left, Crew { work: self.work, threads: 1 });
            return task(parts.1, right, Crew { work: self.work, threads: 1 });
        }
        let (left_work, right_work) = self.work.split_at_mut(self.work.len() / run.len * left.len);
        let threads = self.threads.div_ceil(2);
        join(
            cost_in_bytes(run),
            || task(parts.0, left, Crew { work: left_work, threads }),
            || task(parts.1, right, Crew { work: right_work, threads }),
        );
    }
}

fn cost_in_bytes<F>(run: Run<'_, F>) -> usize {
    run.len.saturating_mul(size_of::<F>() * TREE_PASSES)
}

/// Splits off a power of two, but never much more than half: each half must be lighter.
fn left_len<F>(run: Run<'_, F>) -> usize {
    floor_power_of_two(run.len - run.len.div_ceil(3))
}

/// Writes the product of the X − aᵢ without its leading 1. Takes n cells of work space.
pub(super) fn product<F: Field>(root: &mut [F], run: Run<'_, F>, mut crew: Crew<'_, F>) {
    if run.len == 1 {
        root[0] = -run.points.get(0);
    } else if crew.suits_levels(run) {
        levels::product(root, run.points, crew.work);
    } else {
        crew.on_halves(run, root.split_at_mut(left_len(run)), product);
        multiply_in_place(root, left_len(run), crew.work);
    }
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
    mut crew: Crew<'_, F>,
) {
    if run.len == 1 {
        product(root, run, crew);
    } else if crew.suits_levels(run) {
        levels::ascend_building(x, root, run.points, sweep, crew.work);
    } else {
        let left_len = left_len(run);
        let ((left_x, right_x), (left, right)) =
            (x.split_at_mut(left_len), root.split_at_mut(left_len));
        crew.on_halves(run, ([left_x, left], [right_x, right]), |[x, root], run, crew| {
            ascend(x, root, run, sweep, crew);
        });
        Children::side_by_side(root, left_len).merge(x, sweep, crew.work);
        multiply_in_place(root, left_len, crew.work);
    }
}

pub(super) fn descend<F: Field>(x: &mut [F], run: Run<'_, F>, sweep: Sweep, mut crew: Crew<'_, F>) {
    if run.len == 1 {
        return;
    }
    let left_len = left_len(run);
    let (both, work) = crew.work.split_at_mut(run.len);
    Crew { work, threads: crew.threads }.on_halves(run, both.split_at_mut(left_len), product);
    Children::side_by_side(both, left_len).split(x, sweep, work);

    crew.on_halves(
        run,
        x.split_at_mut(left_len),
        |x, run, Crew { work, threads }| match Tree::new(run, work) {
            (Tree::Streamed(_), work) => descend(x, run, sweep, Crew { work, threads }),
            (stored, work) => stored.descend(x, sweep, work),
        },
    );
}
