//! Polynomials whose length is not the domain's, and low-degree extension.

use super::Domain;
use crate::coset::Coset;
use crate::crossovers;
use crate::engine::forward;
use ark_ff::Field;
use ip_field::internal::{
    Direction, bit_reverse_rows, check_len, copy, fold, for_each_chunk, scale_by_powers, zero,
};
use ip_field::{Error, Needed};

impl<F: Field> Domain<F> {
    /// Writes `values[i] = poly(offset·g^i)`. `poly` is read, and may have any length: a long one is
    /// reduced modulo `X^size - offset^size`, never truncated.
    ///
    /// It takes `O(poly.len() + size · log size)` time and constant space.
    ///
    /// # Errors
    /// [`Error::Length`] unless `values` has the domain's size.
    ///
    /// ```
    /// # use {ark_bn254::Fr, ip_ntt::Domain};
    /// let mut values = [0, 0].map(Fr::from);
    /// Domain::new(2)?.evaluate(&mut values, &[1, 2, 3].map(Fr::from))?;
    /// assert_eq!(values, [6, 2].map(Fr::from));
    /// # Ok::<(), ip_ntt::Error>(())
    /// ```
    pub fn evaluate(&self, values: &mut [F], poly: &[F]) -> Result<(), Error> {
        self.check("values", values.len())?;
        let len = poly.len().min(self.size);
        fold(&mut values[..len], poly, self.modulus());
        self.forward_short(values, len);
        Ok(())
    }

    /// Low-degree extension. Reads the `values` on this domain of a polynomial of degree below
    /// `size`, and writes its values on `larger` to `out`.
    ///
    /// It takes `O(N log N)` time for `N` points of `larger`, and constant space.
    ///
    /// # Errors
    /// [`Error::Length`] if a slice does not have its domain's size, or `larger` is the smaller.
    ///
    /// ```
    /// # use {ark_bn254::Fr, ip_ntt::Domain};
    /// let (domain, larger) = (Domain::new(2)?, Domain::new(4)?.coset(Fr::from(5))?);
    /// let mut out = [Fr::from(0); 4];
    /// domain.extend(&mut out, &[1, -1].map(Fr::from), &larger)?; // the polynomial X
    /// assert_eq!(out, [0, 1, 2, 3].map(|i| larger.element(i)));
    /// # Ok::<(), ip_ntt::Error>(())
    /// ```
    pub fn extend(&self, out: &mut [F], values: &[F], larger: &Self) -> Result<(), Error> {
        self.check_extension(values, larger)?;
        larger.check("out", out.len())?;
        copy(&mut out[..self.size], values);
        self.natural(Direction::Inverse, &mut out[..self.size], 1);
        larger.forward_short(out, self.size);
        Ok(())
    }

    /// [`extend`](Self::extend), without ever holding the whole extension. `larger` is made of
    /// `k = larger.size() / size` cosets of this size; `visit(j, coset, values)` gets each in turn,
    /// and `values[i]` is the value at `coset.element(i)`, which is `larger.element(j + i·k)`.
    ///
    /// `values` is restored. A coset costs two transforms with no scratch, and one with
    /// [enough](Self::extend_by_cosets_scratch).
    ///
    /// # Errors
    /// [`Error::Length`] if `values` does not have the domain's size, or `larger` is the smaller.
    ///
    /// ```
    /// # use {ark_bn254::Fr, ip_ntt::Domain};
    /// let (domain, larger) = (Domain::<Fr>::new(2)?, Domain::new(8)?);
    /// let mut values = [1, -1].map(Fr::from); // the polynomial X
    /// let visit = |j, _: &Domain<Fr>, on_coset: &[Fr]| assert_eq!(on_coset[0], larger.element(j));
    /// let mut scratch = vec![Fr::from(0); domain.extend_by_cosets_scratch()];
    /// domain.extend_by_cosets(&mut values, &larger, visit, &mut scratch)?;
    /// # Ok::<(), ip_ntt::Error>(())
    /// ```
    pub fn extend_by_cosets(
        &self,
        values: &mut [F],
        larger: &Self,
        mut visit: impl FnMut(usize, &Self, &[F]),
        scratch: &mut [F],
    ) -> Result<(), Error> {
        self.check_extension(values, larger)?;
        self.natural(Direction::Inverse, values, 1);
        let mut coset = Self { size: self.size, ..*larger };
        for j in 0..larger.size / self.size {
            if let Some(buffer) = scratch.get_mut(..self.size) {
                copy(buffer, values);
                coset.natural(Direction::Forward, buffer, 1);
                visit(j, &coset, buffer);
            } else {
                coset.natural(Direction::Forward, values, 1);
                visit(j, &coset, values);
                coset.natural(Direction::Inverse, values, 1);
            }
            coset.offset *= larger.root(Direction::Forward);
            coset.inverse_offset *= larger.root(Direction::Inverse);
        }
        self.natural(Direction::Forward, values, 1);
        Ok(())
    }

    /// The scratch length past which [`extend_by_cosets`](Self::extend_by_cosets) gains nothing:
    /// the domain's size. That method's example calls this one.
    pub fn extend_by_cosets_scratch(&self) -> usize {
        self.size
    }

    fn check_extension(&self, values: &[F], larger: &Self) -> Result<(), Error> {
        self.check("values", values.len())?;
        check_len("larger", larger.size, Needed::AtLeast(self.size))
    }

    /// The forward transform of `v[..len]`, padded with zeros. Its top layers would only copy.
    fn forward_short(&self, v: &mut [F], len: usize) {
        let block_len = len.next_power_of_two().max(crossovers::least_block()).min(self.size);
        zero(&mut v[len..block_len]);
        let twist = |v: &mut [F], ratio| scale_by_powers(&mut v[..len], F::ONE, ratio);
        self.on_coset(Direction::Forward, v, twist, |v, coset| {
            let (first, rest) = v.split_at_mut(block_len);
            for_each_chunk(rest, block_len, |i, block| {
                copy(block, first);
                forward(block, coset.times(Coset::block((i + 1) * block_len)));
            });
            forward(first, coset);
        });
        bit_reverse_rows(v, 1);
    }
}
