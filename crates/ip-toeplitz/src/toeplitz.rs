//! Toeplitz and f-circulant matrices, and their products with vectors.
//!
//! Dumas and Grenet, *In-place fast polynomial modular remainder*, reduce each of these to
//! f-circulant products. Here a Toeplitz product is one window of a polynomial product and an
//! f-circulant product is one wrapped product, both from `ip-mul`. A transpose is the same product
//! on reversed vectors.

use ark_ff::Field;
use ip_field::internal::{check_len, zero};
use ip_field::{Error, Needed};
use ip_mul::internal::{Operand, add_window, add_wrapped, window_scratch};

/// A matrix that is constant along each diagonal, as a view of a slice.
///
/// The entries are *restored*: operations use them as work space and hand them back.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let mut diagonals = elements::<F97>(&[1, 2, 3, 4]);
/// let matrix = ip_toeplitz::Toeplitz::new(&mut diagonals, 2, 3)?;
/// assert_eq!((matrix.rows(), matrix.columns()), (2, 3));
/// # Ok::<(), ip_toeplitz::Error>(())
/// ```
#[derive(Debug)]
pub struct Toeplitz<'a, F> {
    pub(crate) entries: &'a mut [F],
    pub(crate) shape: Shape<F>,
    pub(crate) transposed: bool,
    rows: usize,
    columns: usize,
}

/// Which part of the polynomial product `entries·b` the matrix gives, before any transposition.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape<F> {
    /// The coefficients from `b.len() − 1` on.
    Middle,
    /// The remainder by `X^n − f`.
    Wrapped(F),
}

impl<'a, F: Field> Toeplitz<'a, F> {
    /// The `rows × columns` matrix `M[i][j] = t[columns − 1 + i − j]`, where `t` is `diagonals`,
    /// listed from the top right corner to the bottom left.
    ///
    /// ```text
    /// t2 t1 t0
    /// t3 t2 t1
    /// ```
    ///
    /// # Errors
    /// [`Error::Length`] unless there are `rows + columns − 1` diagonals (none for an empty
    /// matrix), and [`Error::Overflow`] if that number overflows.
    ///
    /// ```
    /// # use ip_testkit::{F97, elements};
    /// # use ip_toeplitz::Toeplitz;
    /// let mut diagonals = elements::<F97>(&[1, 2, 3, 4]);
    /// assert!(Toeplitz::new(&mut diagonals, 2, 3).is_ok());
    /// assert!(Toeplitz::new(&mut diagonals, 3, 3).is_err());
    /// ```
    pub fn new(diagonals: &'a mut [F], rows: usize, columns: usize) -> Result<Self, Error> {
        let needed = match rows.min(columns) {
            0 => 0,
            _ => (rows - 1).checked_add(columns).ok_or(Error::Overflow { argument: "columns" })?,
        };
        check_len("diagonals", diagonals.len(), Needed::Exactly(needed))?;
        Ok(Self { entries: diagonals, shape: Shape::Middle, transposed: false, rows, columns })
    }

    /// The square f-circulant matrix with first column `a`: the product by `a` modulo `X^n − f`.
    /// It is circulant for `f = 1`, negacyclic for `f = −1` and lower triangular for `f = 0`.
    ///
    /// ```text
    /// a0 f·a2 f·a1
    /// a1   a0 f·a2
    /// a2   a1   a0
    /// ```
    ///
    /// For the convention that gives the first *row*, take the [`transpose`](Self::transpose).
    ///
    /// ```
    /// # use ip_testkit::{F97, elements};
    /// let (mut a, mut b) = (elements::<F97>(&[1, 2, 3]), elements(&[0, 1, 0]));
    /// let mut c = elements(&[0; 3]);
    /// ip_toeplitz::Toeplitz::circulant(&mut a, F97::from(10)).mul(&mut c, &mut b, &mut [])?;
    /// assert_eq!(c, elements(&[30, 1, 2]));
    /// # Ok::<(), ip_toeplitz::Error>(())
    /// ```
    pub fn circulant(a: &'a mut [F], f: F) -> Self {
        let (rows, columns) = (a.len(), a.len());
        Self { entries: a, shape: Shape::Wrapped(f), transposed: false, rows, columns }
    }

    /// The transposed matrix, in constant time: no entry moves.
    ///
    /// ```
    /// # use ip_testkit::{F97, elements};
    /// let mut diagonals = elements::<F97>(&[1, 2, 3, 4]);
    /// let matrix = ip_toeplitz::Toeplitz::new(&mut diagonals, 2, 3)?.transpose();
    /// assert_eq!((matrix.rows(), matrix.columns()), (3, 2));
    /// # Ok::<(), ip_toeplitz::Error>(())
    /// ```
    #[must_use]
    pub fn transpose(self) -> Self {
        Self { transposed: !self.transposed, rows: self.columns, columns: self.rows, ..self }
    }

    /// The length of a product `M·b`.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The length of a vector `b` that the matrix can multiply.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// `c = M·b`.
    ///
    /// `c` is written and `b` is restored. Time `O(M(rows + columns))` and constant space with
    /// any scratch; see [`mul_scratch`](Self::mul_scratch).
    ///
    /// # Errors
    /// [`Error::Length`] unless `c` has one cell a row and `b` one a column.
    ///
    /// ```
    /// # use ip_testkit::{F97, elements};
    /// let (mut diagonals, mut b) = (elements::<F97>(&[1, 2, 3, 4]), elements(&[1, 0, 10]));
    /// let mut c = elements(&[0; 2]);
    /// ip_toeplitz::Toeplitz::new(&mut diagonals, 2, 3)?.mul(&mut c, &mut b, &mut [])?;
    /// assert_eq!(c, elements(&[13, 24]));
    /// # Ok::<(), ip_toeplitz::Error>(())
    /// ```
    pub fn mul(&mut self, c: &mut [F], b: &mut [F], scratch: &mut [F]) -> Result<(), Error> {
        self.check_lengths(c, b)?;
        zero(c);
        self.mul_add(c, b, scratch)
    }

    /// `c += M·b`.
    ///
    /// `c` is accumulated into and `b` is restored. Time `O(M(rows + columns))` and constant
    /// space with any scratch; see [`mul_scratch`](Self::mul_scratch).
    ///
    /// # Errors
    /// [`Error::Length`] unless `c` has one cell a row and `b` one a column.
    ///
    /// ```
    /// # use ip_testkit::{F97, elements};
    /// let (mut diagonals, mut b) = (elements::<F97>(&[1, 2, 3, 4]), elements(&[1, 0, 10]));
    /// let mut c = elements(&[50, 60]);
    /// ip_toeplitz::Toeplitz::new(&mut diagonals, 2, 3)?.mul_add(&mut c, &mut b, &mut [])?;
    /// assert_eq!(c, elements(&[63, 84]));
    /// # Ok::<(), ip_toeplitz::Error>(())
    /// ```
    pub fn mul_add(&mut self, c: &mut [F], b: &mut [F], scratch: &mut [F]) -> Result<(), Error> {
        self.check_lengths(c, b)?;
        if self.entries.is_empty() {
            return Ok(());
        }
        self.reverse_if_transposed(c);
        self.reverse_if_transposed(b);
        let start = b.len() - 1;
        let (entries, vector) = (Operand::Restored(self.entries), Operand::Restored(b));
        match self.shape {
            Shape::Middle => add_window(c, entries, vector, start, F::ONE, scratch),
            Shape::Wrapped(f) => add_wrapped(c, entries, vector, f, F::ONE, scratch),
        }
        self.reverse_if_transposed(b);
        self.reverse_if_transposed(c);
        Ok(())
    }

    /// The scratch length past which [`mul`](Self::mul) and [`mul_add`](Self::mul_add) gain
    /// nothing, for any matrix of this size.
    ///
    /// ```
    /// # use ip_testkit::F97;
    /// let scratch = vec![F97::from(0); ip_toeplitz::Toeplitz::<F97>::mul_scratch(200, 300)];
    /// ```
    pub fn mul_scratch(rows: usize, columns: usize) -> usize {
        let diagonals = rows.saturating_add(columns).saturating_sub(1);
        let middle = window_scratch::<F>(rows, diagonals, columns, columns.saturating_sub(1));
        if rows == columns {
            middle.max(ip_mul::mul_wrapped_add_scratch::<F>(rows, rows, rows))
        } else {
            middle
        }
    }

    pub(crate) fn check_lengths<T>(&self, c: &[T], b: &[T]) -> Result<(), Error> {
        check_len("c", c.len(), Needed::Exactly(self.rows))?;
        check_len("b", b.len(), Needed::Exactly(self.columns))
    }

    pub(crate) fn reverse_if_transposed<T>(&self, vector: &mut [T]) {
        if self.transposed {
            vector.reverse();
        }
    }
}
