//! The product by evaluation, one block of the result at a time.
//!
//! ```text
//! scratch: | values of some columns of b | of some rows of a | of one column of out | evaluator |
//! ```
//!
//! Values stay entry by entry, so the products run along the points and nothing is transposed.
//! Each block of columns evaluates all of `a` again: that is what less scratch costs.

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{mul_add, zero};

use super::MatrixSizes;
use super::scheme::Scheme;
use crate::crossovers::{self, ENTRYWISE, ROWS_AT_ONCE};

pub(super) struct Blocks<F: Field> {
    sizes: MatrixSizes,
    scheme: Scheme<F>,
    rows: usize,
    columns: usize,
}

impl<F: Field> Blocks<F> {
    /// The cheapest plan that fits the scratch, if any beats the product entry by entry.
    pub fn choose(sizes: MatrixSizes, scratch_len: usize) -> Option<Self> {
        let naive = sizes.entry_products() * crossovers::product::<F>(sizes.a_len, sizes.b_len);
        Scheme::candidates(sizes.product_len())
            .filter_map(|scheme| Self::fit(sizes, scheme, scratch_len))
            .min_by(|one, other| one.cost().total_cmp(&other.cost()))
            .filter(|blocks| crossovers::evaluation_pays(naive, blocks.cost()))
    }

    fn fit(sizes: MatrixSizes, scheme: Scheme<F>, scratch_len: usize) -> Option<Self> {
        let entries = scratch_len.checked_sub(scheme.min_scratch())? / scheme.len;
        let columns_beside = |rows: usize| {
            let left = entries.saturating_sub(sizes.inner.saturating_add(1).saturating_mul(rows));
            sizes.columns.min(left / sizes.inner)
        };
        let several = ROWS_AT_ONCE.min(sizes.rows);
        let rows = if columns_beside(several) == sizes.columns { several } else { 1 };
        let columns = columns_beside(rows);
        (columns > 0).then_some(Self { sizes, scheme, rows, columns })
    }

    fn cost(&self) -> f64 {
        let MatrixSizes { rows, inner, columns, .. } = self.sizes;
        let evaluations =
            inner as f64 * (columns as f64 + rows as f64 * columns.div_ceil(self.columns) as f64);
        let entrywise = crossovers::call::<F>() + ENTRYWISE * self.scheme.len as f64;
        self.scheme.cost(evaluations, rows as f64 * columns as f64)
            + self.sizes.entry_products() * entrywise
    }

    pub fn scratch(&self) -> usize {
        let entries = self.sizes.inner * (self.columns + self.rows) + self.rows;
        (entries * self.scheme.len).saturating_add(self.scheme.scratch(&self.sizes))
    }

    /// Writes the first `product_len` coefficients of each entry of `out`.
    pub fn mul(&self, out: &mut [F], a: &[F], b: &[F], scratch: &mut [F]) -> Result<(), Error> {
        let MatrixSizes { rows, inner, columns, a_len, b_len } = self.sizes;
        let (points, out_len) = (self.scheme.len, out.len() / (rows * columns));
        let line = inner * points;
        let (b_values, scratch) = scratch.split_at_mut(self.columns * line);
        let (a_values, scratch) = scratch.split_at_mut(self.rows * line);
        let (sums, scratch) = scratch.split_at_mut(self.rows * points);
        let mut evaluator = self.scheme.prepare(scratch);
        for first in (0..columns).step_by(self.columns) {
            let block = first..columns.min(first + self.columns);
            for (column, values) in block.clone().zip(b_values.chunks_mut(line)) {
                let entries = b.chunks(b_len).skip(column).step_by(columns);
                for (values, entry) in values.chunks_mut(points).zip(entries) {
                    evaluator.evaluate(values, entry)?;
                }
            }
            let a_rows = a.chunks(self.rows * inner * a_len);
            for (out_rows, a_rows) in out.chunks_mut(self.rows * columns * out_len).zip(a_rows) {
                for (values, entry) in a_values.chunks_mut(points).zip(a_rows.chunks(a_len)) {
                    evaluator.evaluate(values, entry)?;
                }
                let sums = &mut sums[..a_rows.len() / (inner * a_len) * points];
                for (column, b_column) in block.clone().zip(b_values.chunks(line)) {
                    rows_times_column(sums, a_values, b_column, points);
                    let entries = out_rows.chunks_mut(out_len).skip(column).step_by(columns);
                    for (entry, sum) in entries.zip(sums.chunks_mut(points)) {
                        evaluator.interpolate(&mut entry[..self.sizes.product_len()], sum)?;
                    }
                }
            }
        }
        Ok(())
    }
}

fn rows_times_column<F: Field>(sums: &mut [F], rows: &[F], column: &[F], points: usize) {
    zero(sums);
    for (k, entry) in column.chunks(points).enumerate() {
        for (sum, row) in sums.chunks_mut(points).zip(rows.chunks(column.len())) {
            mul_add(sum, &row[k * points..][..points], entry);
        }
    }
}
