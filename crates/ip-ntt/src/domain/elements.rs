//! Transforms of elements that the field scales: those of an extension, and of a group.

use super::{Domain, in_natural_order};
use crate::engine::{Operators, plan};
use ark_ff::Field;
use core::ops::{Add, MulAssign, Sub};
use ip_field::Error;
use ip_field::internal::Direction;

/// Elements that can be added, subtracted and scaled by `F`, such as curve points in projective
/// form. Every type with these operators has it, arkworks' `DomainCoeff` types among them.
///
/// ```
/// fn takes<T: ip_ntt::Scalable<ark_bn254::Fr>>() {}
/// takes::<ark_bn254::G1Projective>();
/// ```
pub trait Scalable<F>:
    Copy + Send + Sync + Add<Output = Self> + Sub<Output = Self> + MulAssign<F>
{
}

impl<F, T> Scalable<F> for T where
    T: Copy + Send + Sync + Add<Output = T> + Sub<Output = T> + MulAssign<F>
{
}

impl<F: Field> Domain<F> {
    /// [`forward`](Self::forward) on elements of an extension `E` of the prime field `F`, which are
    /// replaced. It costs one transform over `F` for each coordinate.
    ///
    /// # Errors
    /// [`Error::Length`] unless `v` has the domain's size.
    ///
    /// ```
    /// use ark_bn254::{Fq, Fq2};
    ///
    /// let domain = ip_ntt::Domain::<Fq>::new(2)?;
    /// let (x, y) = (Fq2::new(1.into(), 2.into()), Fq2::new(3.into(), 4.into()));
    /// let mut v = [x, y];
    /// domain.forward_extension(&mut v)?;
    /// assert_eq!(v, [x + y, x - y]);
    /// domain.inverse_extension(&mut v)?;
    /// assert_eq!(v, [x, y]);
    /// # Ok::<(), ip_ntt::Error>(())
    /// ```
    pub fn forward_extension<E: Field<BasePrimeField = F>>(
        &self,
        v: &mut [E],
    ) -> Result<(), Error> {
        self.embedded(E::from_base_prime_field).forward(v)
    }

    /// Undoes [`forward_extension`](Self::forward_extension), which has an example.
    ///
    /// # Errors
    /// [`Error::Length`] unless `v` has the domain's size.
    pub fn inverse_extension<E: Field<BasePrimeField = F>>(
        &self,
        v: &mut [E],
    ) -> Result<(), Error> {
        self.embedded(E::from_base_prime_field).inverse(v)
    }

    /// Replaces `v` by `v[i] = Σ_j (offset·g^i)^j · v[j]`. It allocates only if `T`'s operators do,
    /// as those of arkworks' curves do.
    ///
    /// # Errors
    /// [`Error::Length`] unless `v` has the domain's size.
    ///
    /// ```
    /// use ark_bn254::{Fr, G1Projective};
    /// use ark_ec::PrimeGroup;
    ///
    /// let (domain, g) = (ip_ntt::Domain::<Fr>::new(2)?, G1Projective::generator());
    /// let mut v = [g + g, g];
    /// domain.forward_group(&mut v)?;
    /// assert_eq!(v, [g + g + g, g]);
    /// domain.inverse_group(&mut v)?;
    /// assert_eq!(v, [g + g, g]);
    /// # Ok::<(), ip_ntt::Error>(())
    /// ```
    pub fn forward_group<T: Scalable<F>>(&self, v: &mut [T]) -> Result<(), Error> {
        self.group(Direction::Forward, v)
    }

    /// Undoes [`forward_group`](Self::forward_group), which has an example.
    ///
    /// # Errors
    /// [`Error::Length`] unless `v` has the domain's size.
    pub fn inverse_group<T: Scalable<F>>(&self, v: &mut [T]) -> Result<(), Error> {
        self.group(Direction::Inverse, v)
    }

    fn embedded<E: Field>(&self, embed: impl Fn(F) -> E) -> Domain<E> {
        Domain {
            size: self.size,
            offset: embed(self.offset),
            inverse_offset: embed(self.inverse_offset),
        }
    }

    fn group<T: Scalable<F>>(&self, direction: Direction, v: &mut [T]) -> Result<(), Error> {
        self.check("v", v.len())?;
        let twist = |v: &mut [T], ratio: F| {
            let mut power = F::ONE;
            for x in &mut v[1..] {
                power *= ratio;
                *x *= power;
            }
        };
        let scale = |x: &mut T, s: &F::BasePrimeField| *x *= F::from_base_prime_field(*s);
        in_natural_order(direction, v, 1, |v| {
            self.on_coset(direction, v, twist, |v, coset| {
                plan(direction, self.size, coset).run(&Operators::for_group(scale), v, 1);
            });
        });
        Ok(())
    }
}
