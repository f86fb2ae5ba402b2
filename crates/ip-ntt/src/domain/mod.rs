//! The public face of the transforms.

mod elements;
mod extend;
mod transforms;

pub use elements::Scalable;

use crate::coset::{Coset, power};
use ark_ff::Field;
use ip_field::internal::{Direction, as_base, bit_reverse_rows, check_len, two_adicity};
use ip_field::{Error, Needed};

/// The points `offset·g^i` for `i < size`, where `g` is a root of unity of order `size`, a power of
/// two. They are those of ark-poly's `Radix2EvaluationDomain`.
///
/// Every transform takes `O(size · log size)` time and constant space. `g` lies in the prime field,
/// also when `F` is an extension.
///
/// ```
/// use ark_bn254::Fr;
/// use ip_ntt::Domain;
///
/// let coset = Domain::new(2)?.coset(Fr::from(5))?;
/// assert_eq!([coset.element(0), coset.element(1)], [Fr::from(5), Fr::from(-5)]);
/// assert_eq!((coset.size(), coset.offset(), coset.generator()), (2, Fr::from(5), Fr::from(-1)));
/// # Ok::<(), ip_ntt::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Domain<F: Field> {
    size: usize,
    offset: F,
    inverse_offset: F,
}

impl<F: Field> Domain<F> {
    /// The smallest subgroup with at least `len` points, as in ark-poly.
    ///
    /// # Errors
    /// [`Error::Domain`] if the field has none.
    ///
    /// ```
    /// # use {ark_bn254::Fr, ip_ntt::Domain};
    /// assert_eq!(Domain::<Fr>::new(20)?.size(), 32);
    /// assert!(Domain::<Fr>::new(1 << 29).is_err());
    /// # Ok::<(), ip_ntt::Error>(())
    /// ```
    pub fn new(len: usize) -> Result<Self, Error> {
        let size = len
            .checked_next_power_of_two()
            .filter(|&size| crate::coset::supports::<F>(size))
            .ok_or(Error::Domain { len, two_adicity: two_adicity::<F>() })?;
        Ok(Self { size, offset: F::ONE, inverse_offset: F::ONE })
    }

    /// The domain of the same size with this offset, in place of the one it has. It costs one
    /// inversion. See [`Domain`] for an example.
    ///
    /// # Errors
    /// [`Error::NotInvertible`] if `offset` is zero.
    pub fn coset(&self, offset: F) -> Result<Self, Error> {
        let inverse_offset = ip_field::internal::reciprocal(offset)
            .ok_or(Error::NotInvertible { argument: "offset", index: 0 })?;
        Ok(Self { size: self.size, offset, inverse_offset })
    }

    /// The number of points.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The ratio `g` of each point to the one before.
    pub fn generator(&self) -> F {
        self.root(Direction::Forward)
    }

    /// The first point.
    pub fn offset(&self) -> F {
        self.offset
    }

    /// `offset·g^index`, in `O(log index)` time.
    pub fn element(&self, index: usize) -> F {
        self.offset * self.generator().pow([index as u64])
    }

    fn root(&self, direction: Direction) -> F {
        F::from_base_prime_field(ip_field::internal::two_adic_root(self.size.ilog2(), direction))
    }

    /// `offset^size`: the points are the roots of `X^size` minus this.
    fn modulus(&self) -> F {
        power(self.offset, self.size)
    }

    fn check(&self, argument: &'static str, len: usize) -> Result<(), Error> {
        check_len(argument, len, Needed::Exactly(self.size))
    }

    /// Runs `transform` on the coset. The butterflies take an offset only from the prime field; any
    /// other goes into the coefficients, by `twist(data, ratio)`: coefficient `i` times `ratio^i`.
    #[inline]
    fn on_coset<T>(
        &self,
        direction: Direction,
        data: &mut [T],
        twist: impl Fn(&mut [T], F),
        transform: impl FnOnce(&mut [T], Coset<F>),
    ) {
        if let (Some(shift), Some(inverse)) = (as_base(self.offset), as_base(self.inverse_offset)) {
            transform(data, Coset::new(shift, inverse));
        } else if direction == Direction::Forward {
            twist(data, self.offset);
            transform(data, Coset::one());
        } else {
            transform(data, Coset::one());
            twist(data, self.inverse_offset);
        }
    }
}

/// Replaces `v` by its bit-reversal permutation: entry `i` swaps with the entry whose index has the
/// same `log2(v.len())` bits in reverse. It takes linear time and constant space.
///
/// # Errors
/// [`Error::Length`] unless the length is a power of two.
///
/// ```
/// let mut v = [0, 1, 2, 3, 4, 5, 6, 7];
/// ip_ntt::bit_reverse_in_place(&mut v)?;
/// assert_eq!(v, [0, 4, 2, 6, 1, 5, 3, 7]);
/// # Ok::<(), ip_ntt::Error>(())
/// ```
pub fn bit_reverse_in_place<T: Copy + Send>(v: &mut [T]) -> Result<(), Error> {
    check_len("v", v.len(), Needed::PowerOfTwo)?;
    bit_reverse_rows(v, 1);
    Ok(())
}

/// Runs a transform whose values are in bit-reversed order so that they are in natural order.
#[inline]
fn in_natural_order<T: Copy + Send>(
    direction: Direction,
    matrix: &mut [T],
    width: usize,
    transform: impl FnOnce(&mut [T]),
) {
    if direction == Direction::Inverse {
        bit_reverse_rows(matrix, width);
    }
    transform(matrix);
    if direction == Direction::Forward {
        bit_reverse_rows(matrix, width);
    }
}
