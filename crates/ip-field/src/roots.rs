//! Roots of unity of power-of-two order. They always come from the base prime field.

use crate::error::Error;
use crate::vector;
use ark_ff::{BigInteger, FftField, Field, PrimeField};

/// The generator of the subgroup of `order` elements: the one that ark-poly's radix-2 domains use.
/// It takes a number of products linear in the field's two-adicity, and no heap.
///
/// # Errors
/// [`Error::Invalid`] if `order` is not a power of two, and [`Error::Domain`] if the base prime
/// field has no such subgroup.
///
/// ```
/// use ark_bn254::Fr;
///
/// let i = ip_field::root_of_unity::<Fr>(4)?;
/// assert_eq!(i * i, Fr::from(-1));
/// # Ok::<(), ip_field::Error>(())
/// ```
pub fn root_of_unity<F: Field>(order: usize) -> Result<F, Error> {
    if !order.is_power_of_two() {
        return Err(Error::Invalid { argument: "order", value: order, needed: "a power of two" });
    }
    let two_adicity = two_adicity::<F>();
    if order.ilog2() > two_adicity {
        return Err(Error::Domain { len: order, two_adicity });
    }
    Ok(F::from_base_prime_field(two_adic_root(order.ilog2(), Direction::Forward)))
}

/// Which way a transform goes. The inverse runs on the inverse roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From coefficients to values.
    Forward,
    /// From values to coefficients.
    Inverse,
}

/// The largest `k` for which `2^k` divides `p - 1`.
#[inline]
pub const fn two_adicity<F: Field>() -> u32 {
    F::BasePrimeField::TWO_ADICITY
}

/// The root of order `2^log_order`, or its inverse. The field must have it.
#[inline]
pub fn two_adic_root<B: PrimeField>(log_order: u32, direction: Direction) -> B {
    debug_assert!(log_order <= B::TWO_ADICITY);
    vector::prepared::<B>()
        .and_then(|prepared| prepared.roots[direction as usize].get(log_order as usize).copied())
        .unwrap_or_else(|| compute_root(log_order, direction))
}

/// `2^-exponent`, in odd characteristic.
#[inline]
pub fn inverse_power_of_two<B: PrimeField>(exponent: u32) -> B {
    vector::prepared::<B>()
        .and_then(|prepared| prepared.inverse_powers_of_two.get(exponent as usize).copied())
        .unwrap_or_else(|| half::<B>().pow([u64::from(exponent)]))
}

pub(crate) fn half<B: PrimeField>() -> B {
    let mut half = B::MODULUS_MINUS_ONE_DIV_TWO;
    half.add_with_carry(&1u64.into());
    B::from_bigint(half).unwrap_or(B::ONE)
}

pub(crate) fn compute_root<B: PrimeField>(log_order: u32, direction: Direction) -> B {
    // arkworks starts from the mixed-radix root where a field has one, and so must we.
    let mut root = match (B::LARGE_SUBGROUP_ROOT_OF_UNITY, B::SMALL_SUBGROUP_BASE) {
        (Some(mixed), Some(base)) => (0..B::SMALL_SUBGROUP_BASE_ADICITY.unwrap_or(0))
            .fold(mixed, |root, _| root.pow([u64::from(base)])),
        _ => B::TWO_ADIC_ROOT_OF_UNITY,
    };
    for _ in log_order..B::TWO_ADICITY {
        root.square_in_place();
    }
    match direction {
        Direction::Forward => root,
        // root^(order - 1)
        Direction::Inverse => (0..log_order).fold(B::ONE, |power, _| power.square() * root),
    }
}
