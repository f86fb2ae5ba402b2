//! Products of matrices of polynomials, by evaluation and interpolation.
//!
//! After Bostan and Schost, *Polynomial evaluation and interpolation on special sets of points*.
//! The paper uses geometric points throughout. Here roots of unity come first, and short entries
//! take the geometric points in opposite pairs.

mod blocks;
mod pairs;
mod scheme;

use ark_ff::Field;
use ip_field::internal::{check_len, zero};
use ip_field::{Error, Needed};
use ip_mul::internal::{Operand, add_window, window_scratch};

use blocks::Blocks;

/// The sizes in a product of polynomial matrices.
///
/// A matrix is stored row after row, and each entry as its coefficients from low to high.
///
/// See [the example](mul_matrices#examples).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MatrixSizes {
    /// The rows of the left factor, and of the product.
    pub rows: usize,
    /// The columns of the left factor, and the rows of the right one.
    pub inner: usize,
    /// The columns of the right factor, and of the product.
    pub columns: usize,
    /// The coefficients in each entry of the left factor.
    pub a_len: usize,
    /// The coefficients in each entry of the right factor.
    pub b_len: usize,
}

impl MatrixSizes {
    /// The coefficients in each entry of the product: `a_len + b_len − 1`, or 0 if either is 0.
    ///
    /// See [the example](mul_matrices#examples).
    pub fn product_len(&self) -> usize {
        ip_mul::internal::product_len(self.a_len, self.b_len)
    }

    fn entry_products(&self) -> f64 {
        self.rows as f64 * self.inner as f64 * self.columns as f64
    }

    fn has_no_terms(&self) -> bool {
        [self.rows, self.inner, self.columns, self.product_len()].contains(&0)
    }
}

/// `out = a·b`, for matrices of polynomials.
///
/// `out` is written, and `a` and `b` are read; [`MatrixSizes`] gives their layout. The entries of
/// `out` share its length equally, and are filled with zeros past [`MatrixSizes::product_len`].
///
/// For n × n matrices with entries of length d, full scratch is about 2d·n² cells and the time is
/// O(n³·d + n²·M(d)). The points are roots of unity if the field has enough, and geometric
/// otherwise. With less scratch the product goes by blocks of columns. Below about 4d·n cells, in
/// a field with fewer than 2d elements, or where it is faster, it goes entry by entry, in time
/// O(n³·M(d)) and constant space.
///
/// # Errors
///
/// [`Error::Length`] if a slice does not agree with `sizes`, and [`Error::Overflow`] if no slice
/// could.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_algebra::{MatrixSizes, mul_matrices, mul_matrices_scratch};
///
/// let sizes = MatrixSizes { rows: 1, inner: 2, columns: 1, a_len: 2, b_len: 2 };
/// let row = [1, 1, 0, 1].map(Fr::from); // (1 + X, X)
/// let column = [1, -1, 2, 0].map(Fr::from); // (1 − X, 2)
/// let mut out = vec![Fr::from(0); sizes.product_len()];
/// let mut scratch = vec![Fr::from(0); mul_matrices_scratch::<Fr>(sizes)];
/// mul_matrices(&mut out, &row, &column, sizes, &mut scratch)?;
/// assert_eq!(out, [1, 2, -1].map(Fr::from));
/// # Ok::<(), ip_algebra::Error>(())
/// ```
pub fn mul_matrices<F: Field>(
    out: &mut [F],
    a: &[F],
    b: &[F],
    sizes: MatrixSizes,
    scratch: &mut [F],
) -> Result<(), Error> {
    let MatrixSizes { rows, inner, columns, a_len, b_len } = sizes;
    check_len("a", a.len(), Needed::Exactly(cells(rows, inner, a_len)?))?;
    check_len("b", b.len(), Needed::Exactly(cells(inner, columns, b_len)?))?;
    check_len("out", out.len(), Needed::AtLeast(cells(rows, columns, sizes.product_len())?))?;
    match cells(rows, columns, 1)? {
        0 => check_len("out", out.len(), Needed::Exactly(0))?,
        entries => check_len("out", out.len(), Needed::MultipleOf(entries))?,
    }
    zero(out);
    if sizes.has_no_terms() {
        return Ok(());
    }
    match Blocks::choose(sizes, scratch.len()) {
        Some(blocks) => blocks.mul(out, a, b, scratch)?,
        None => add_entry_by_entry(out, a, b, sizes, scratch),
    }
    Ok(())
}

/// The scratch length past which more does not speed up [`mul_matrices`].
///
/// See [the example](mul_matrices#examples).
pub fn mul_matrices_scratch<F: Field>(sizes: MatrixSizes) -> usize {
    if sizes.has_no_terms() {
        return 0;
    }
    match Blocks::<F>::choose(sizes, usize::MAX) {
        Some(blocks) => blocks.scratch(),
        None => window_scratch::<F>(sizes.product_len(), sizes.a_len, sizes.b_len, 0),
    }
}

fn cells(rows: usize, columns: usize, entry_len: usize) -> Result<usize, Error> {
    (rows.checked_mul(columns))
        .and_then(|entries| entries.checked_mul(entry_len))
        .ok_or(Error::Overflow { argument: "sizes" })
}

fn add_entry_by_entry<F: Field>(
    out: &mut [F],
    a: &[F],
    b: &[F],
    sizes: MatrixSizes,
    scratch: &mut [F],
) {
    let MatrixSizes { rows, inner, columns, a_len, b_len } = sizes;
    let out_len = out.len() / (rows * columns);
    for (out_row, a_row) in out.chunks_mut(columns * out_len).zip(a.chunks(inner * a_len)) {
        for (a, b_row) in a_row.chunks(a_len).zip(b.chunks(columns * b_len)) {
            for (out, b) in out_row.chunks_mut(out_len).zip(b_row.chunks(b_len)) {
                add_window(out, Operand::Read(a), Operand::Read(b), 0, F::ONE, scratch);
            }
        }
    }
}
