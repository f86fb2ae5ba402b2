//! Evaluation of a polynomial much longer than a tree, on several threads.
//!
//! A reduction is one chain of short transforms, which threads cannot share. So the polynomial is
//! cut into parts, f = Σ fⱼ·Xʲᵐ, and each thread reduces one by the same tables. The parts are put
//! together again on their values, where Xᵐ is one power for each point.

use ark_ff::Field;
use ip_field::internal::{add, join, threads, with_tile, worth_sharing};

use super::modulus::{Modulus, Tables};
use super::{REDUCTION_BLOCKS, Sweep, Tree};
use crate::crossovers;
use crate::points::Run;

/// Writes the values of `poly`, of any length, at the points of `run`.
pub(crate) fn evaluate<F: Field>(values: &mut [F], poly: &[F], run: Run<'_, F>, work: &mut [F]) {
    let (tree, work) = Tree::new(run, work);
    let parts = count_parts(run.len, poly, work.len());
    if parts < 2 {
        return tree.evaluate(values, poly, work);
    }
    let (part_len, others_len) = (poly.len() / parts, (parts - 1) * run.len);
    let (root, rest) = tree.root(run.len, work);
    let (tables, rest) = Tables::new(root, rest);
    let (quotients, others) = rest.split_at_mut(rest.len() - others_len);
    Parts { tables, part_len }.write_fractions(values, others, poly, quotients);

    let (work, others) = work.split_at_mut(work.len() - others_len);
    tree.descend(values, Sweep::Others, work);
    for (index, part) in others.chunks_exact_mut(run.len).enumerate() {
        tree.descend(part, Sweep::Others, work);
        run.multiply_by_powers(part, (index + 1) * part_len, |_| {});
        add(values, part);
    }
}

/// Each part takes one block for its quotients, unless a stack tile holds them, and each but the
/// first takes one for its residue.
fn count_parts<F: Field>(len: usize, poly: &[F], work_len: usize) -> usize {
    let is_long = poly.len() / len >= crossovers::shared_reduction_blocks();
    if !(is_long && worth_sharing(size_of_val(poly)) && Modulus::<F>::has_tables(len, work_len)) {
        return 1;
    }
    let free_blocks = work_len / len - (REDUCTION_BLOCKS - 1);
    let blocks_a_part = if len <= crossovers::tile::<F>() { 1 } else { 2 };
    ((free_blocks + 1) / blocks_a_part).min(threads()).min(poly.len() / len)
}

struct Parts<'a, F> {
    tables: Tables<'a, F>,
    /// The length of each part but the last, which may be longer.
    part_len: usize,
}

impl<F: Field> Parts<'_, F> {
    /// Writes what [`Tree::descend`] takes, for the first part of `poly` and for each other one.
    fn write_fractions(&self, first: &mut [F], others: &mut [F], poly: &[F], quotients: &mut [F]) {
        let len = first.len();
        if others.is_empty() {
            let mut write = |quotient: &mut [F]| {
                self.tables.reduce(first, poly, quotient);
                self.tables.divide(first, quotient);
            };
            return match quotients.get_mut(..len) {
                Some(quotient) => write(quotient),
                None => with_tile(len, write),
            };
        }
        let parts = others.len() / len + 1;
        let low_parts = parts / 2;
        let (low_others, rest) = others.split_at_mut((low_parts - 1) * len);
        let (high_first, high_others) = rest.split_at_mut(len);
        let (low, high) = poly.split_at(low_parts * self.part_len);
        let (low_quotients, high_quotients) =
            quotients.split_at_mut(quotients.len() / parts * low_parts);
        join(
            size_of_val(poly),
            || self.write_fractions(first, low_others, low, low_quotients),
            || self.write_fractions(high_first, high_others, high, high_quotients),
        );
    }
}
