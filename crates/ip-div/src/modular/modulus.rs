//! A divisor prepared for many reductions.

use ark_ff::Field;
use ip_field::internal::check_len;
use ip_field::{Error, Needed};
use ip_mul::internal::Operand;
use ip_toeplitz::internal::{Divisor, End, Series, solve_scratch, trimmed_len, with_room};

use crate::euclid::{divisor, long_rem};
use crate::room::fit;
use crate::series::recompute;

/// A nonzero polynomial to work modulo, with its inverse kept in memory that the caller lends.
///
/// It only reads what it borrows, so it can be copied and shared between threads.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let (b, mut memory) = (elements::<F97>(&[1, 0, 1, 0]), elements(&[0; 2]));
/// let modulus = ip_div::Modulus::new(&b, &mut memory, &mut [])?;
/// assert_eq!(modulus.degree(), 2);
/// # Ok::<(), ip_div::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Modulus<'a, F> {
    coefficients: &'a [F],
    lead_inverse: F,
    inverse: &'a [F],
}

impl<'a, F: Field> Modulus<'a, F> {
    /// Prepares `b`, of degree `d`.
    ///
    /// `b` is read. Up to `d` cells of `memory` are written with the top of `⌊X^(2d−1)/b⌋`. Any
    /// length will do, `&mut []` included; with `d` cells, no reduction has to invert `b` again.
    /// Time `O(M(d))` and constant space; see [`new_scratch`](Self::new_scratch).
    ///
    /// # Errors
    /// [`Error::ZeroDivisor`] if `b` is zero.
    pub fn new(b: &'a [F], memory: &'a mut [F], scratch: &mut [F]) -> Result<Self, Error> {
        let mut prepared = divisor(Operand::Read(b))?;
        let degree = prepared.series.degree();
        let (inverse, _) = memory.split_at_mut(degree.min(memory.len()));
        with_room(scratch, solve_scratch::<F>(inverse.len(), degree), |room| {
            recompute::divide(inverse, &[F::ONE], &mut prepared, room);
        });
        Ok(Self { coefficients: &b[..=degree], lead_inverse: prepared.head_inverse, inverse })
    }

    /// The scratch length past which [`new`](Self::new) gains nothing, for `b` trimmed to `b_len`.
    pub fn new_scratch(b_len: usize) -> usize {
        let degree = b_len.saturating_sub(1);
        solve_scratch::<F>(degree, degree)
    }

    /// The true degree: the number of cells that a residue needs.
    pub fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    pub(super) fn divisor(&self) -> Divisor<'a, F> {
        let series = Series::new(End::High, Operand::Read(self.coefficients));
        Divisor { series, head_inverse: self.lead_inverse, inverse: self.inverse }
    }

    /// `poly` without its high zeros, if it is reduced.
    pub(super) fn residue<'b>(
        &self,
        argument: &'static str,
        poly: &'b [F],
    ) -> Result<&'b [F], Error> {
        let len = trimmed_len(poly);
        check_len(argument, len, Needed::AtMost(self.degree()))?;
        Ok(&poly[..len])
    }
}

/// `r = a mod modulus`.
///
/// `r` is written and `a` is read. This is [`rem_read_only`](crate::rem_read_only) with the
/// inverse already at hand, and has its bounds; see [`reduce_scratch`].
///
/// # Errors
/// [`Error::Length`] if `r` has fewer cells than the degree of the modulus.
///
/// ```
/// # use ip_testkit::{F97, elements};
/// let (b, mut r) = (elements::<F97>(&[2, -3, 1]), elements(&[0; 2]));
/// let modulus = ip_div::Modulus::new(&b, &mut [], &mut [])?;
/// ip_div::reduce(&mut r, &elements(&[1, 2, 3, 4]), &modulus, &mut [])?;
/// assert_eq!(r, elements(&[68, 39]));
/// # Ok::<(), ip_div::Error>(())
/// ```
pub fn reduce<F: Field>(
    r: &mut [F],
    a: &[F],
    modulus: &Modulus<'_, F>,
    scratch: &mut [F],
) -> Result<(), Error> {
    let r = fit("r", r, modulus.degree())?;
    long_rem::rem_with_room(r, a, &mut modulus.divisor(), scratch);
    Ok(())
}

/// The scratch length past which [`reduce`] gains nothing, for a modulus trimmed to `modulus_len`.
pub fn reduce_scratch<F: Field>(a_len: usize, modulus_len: usize) -> usize {
    crate::rem_scratch::<F>(a_len, modulus_len)
}
