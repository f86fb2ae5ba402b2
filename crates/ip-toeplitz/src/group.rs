//! A Toeplitz matrix over `F` times a vector of group elements, such as curve points.
//!
//! The vector is transformed in scratch. The matrix is transformed in its own cells, one coset at
//! a time, and restored, so no field scratch is needed.

use ark_ff::{Field, Zero};
use ip_field::Error;
use ip_field::internal::{add_fold, check_scratch, for_each_chunk, inverse_power_of_two};
use ip_ntt::internal::{Coset, forward, inverse};
use ip_ntt::{Domain, Scalable, bit_reverse};

use crate::internal::floor_power_of_two;
use crate::toeplitz::Shape;
use crate::{Toeplitz, crossovers};

/// Group elements scaled by one task, when there are threads.
const TASK_LEN: usize = 64;

impl<F: Field> Toeplitz<'_, F> {
    /// `c = M·b` for group elements that `F` can scale, such as the points of a curve whose
    /// scalar field is `F`.
    ///
    /// `c` is written and `b` is read. With `N` the power of two at or above `rows + columns − 1`,
    /// this takes `O(N log N)` group operations and `N` cells of scratch, which here holds group
    /// elements. They cannot stand in for the matrix's transform as field elements do, so there
    /// is a minimum: [`mul_group_min_scratch`](Self::mul_group_min_scratch).
    ///
    /// # Errors
    /// [`Error::Length`] unless `c` has one cell a row and `b` one a column, [`Error::Scratch`]
    /// below the minimum, and [`Error::Domain`] if the minimum is not 0 and `F` has no root of
    /// unity of order `N`.
    ///
    /// ```
    /// # use ip_testkit::{F97, elements};
    /// # use ip_toeplitz::Toeplitz;
    /// // Any module over the field will do; here it is the field itself.
    /// let (mut diagonals, b) = (elements::<F97>(&[1, 2, 3, 4]), elements::<F97>(&[1, 0, 10]));
    /// let mut c = elements(&[0; 2]);
    /// let mut scratch = vec![F97::from(0); Toeplitz::<F97>::mul_group_min_scratch(2, 3)];
    /// Toeplitz::new(&mut diagonals, 2, 3)?.mul_group(&mut c, &b, &mut scratch)?;
    /// assert_eq!(c, elements(&[13, 24]));
    /// # Ok::<(), ip_toeplitz::Error>(())
    /// ```
    pub fn mul_group<T: Scalable<F> + Zero>(
        &mut self,
        c: &mut [T],
        b: &[T],
        scratch: &mut [T],
    ) -> Result<(), Error> {
        self.check_lengths(c, b)?;
        let size = Self::mul_group_min_scratch(c.len(), b.len());
        check_scratch(scratch.len(), size)?;
        if size == 0 {
            self.sum_terms(c, b);
            return Ok(());
        }
        let domain = Domain::<F>::new(size)?;
        let product = &mut scratch[..size];
        product[..b.len()].copy_from_slice(b);
        product[b.len()..].fill(T::zero());
        self.reverse_if_transposed(&mut product[..b.len()]);

        domain.forward_group(product)?;
        bit_reverse(product)?;
        scale_by_transform(product, self.entries);
        bit_reverse(product)?;
        // An inverse transform would scale every point once more; the matrix has carried that.
        domain.forward_group(product)?;
        product[1..].reverse();

        match self.shape {
            Shape::Middle => c.copy_from_slice(&product[b.len() - 1..][..c.len()]),
            Shape::Wrapped(f) => {
                let (low, high) = product.split_at(c.len());
                c.copy_from_slice(low);
                for (sum, &wrapped) in c.iter_mut().zip(&high[..b.len() - 1]) {
                    *sum = *sum + scaled(wrapped, f);
                }
            }
        }
        self.reverse_if_transposed(c);
        Ok(())
    }

    /// The scratch that [`mul_group`](Self::mul_group) needs: `rows + columns − 1` rounded up to
    /// a power of two, or 0 for a matrix with only a few rows or columns.
    ///
    /// ```
    /// # use {ip_testkit::F97, ip_toeplitz::Toeplitz};
    /// assert_eq!(Toeplitz::<F97>::mul_group_min_scratch(16, 16), 32);
    /// ```
    pub fn mul_group_min_scratch(rows: usize, columns: usize) -> usize {
        if rows.min(columns) <= crossovers::group_terms() {
            return 0;
        }
        (rows - 1).saturating_add(columns).checked_next_power_of_two().unwrap_or(usize::MAX)
    }

    /// The scratch length past which [`mul_group`](Self::mul_group) gains nothing: its minimum.
    pub fn mul_group_scratch(rows: usize, columns: usize) -> usize {
        Self::mul_group_min_scratch(rows, columns)
    }

    fn sum_terms<T: Scalable<F> + Zero>(&self, c: &mut [T], b: &[T]) {
        let (rows, columns) = (c.len(), b.len());
        for (i, sum) in c.iter_mut().enumerate() {
            *sum = T::zero();
            for (j, &term) in b.iter().enumerate() {
                let (i, j) = if self.transposed { (rows - 1 - i, columns - 1 - j) } else { (i, j) };
                let entry = match self.shape {
                    Shape::Middle => self.entries[columns - 1 + i - j],
                    Shape::Wrapped(_) if i >= j => self.entries[i - j],
                    Shape::Wrapped(f) => f * self.entries[columns + i - j],
                };
                *sum = *sum + scaled(term, entry);
            }
        }
    }
}

fn scaled<F, T: Scalable<F>>(mut element: T, scalar: F) -> T {
    element *= scalar;
    element
}

/// Scales each of `values` by the value of `poly` at the same point, in bit-reversed order, over
/// their number. `poly` is restored, and holds at least a quarter as many cells as `values`.
fn scale_by_transform<F: Field, T: Scalable<F>>(values: &mut [T], poly: &mut [F]) {
    let len = floor_power_of_two(poly.len());
    let share = F::from_base_prime_field(inverse_power_of_two(values.len().ilog2()));
    let (low, high) = poly.split_at_mut(len);
    for (index, values) in values.chunks_exact_mut(len).enumerate() {
        let coset = Coset::block(index * len);
        let wrap = coset.modulus(len);
        add_fold(low, high, wrap, wrap);
        forward(low, coset);
        for_each_chunk(values, TASK_LEN, |task, values| {
            for (value, &scalar) in values.iter_mut().zip(&low[task * TASK_LEN..]) {
                *value *= scalar * share;
            }
        });
        inverse(low, coset);
        add_fold(low, high, wrap, -wrap);
    }
}
