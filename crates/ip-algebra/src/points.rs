//! Finding distinct points in a field that may be small.

use ark_ff::{FftField, Field};
use ip_eval::Points;
use ip_field::internal::characteristic_reaches;

/// An element of multiplicative order at least `order`, if one is found at once.
pub(crate) fn element_of_order_at_least<F: Field>(order: usize) -> Option<F> {
    if characteristic_reaches::<F>(order.checked_add(1)?) {
        return Some(F::from_base_prime_field(F::BasePrimeField::GENERATOR));
    }
    const CANDIDATES: u64 = 8;
    let degree = usize::try_from(F::extension_degree()).ok().filter(|&degree| degree > 1)?;
    (0..CANDIDATES).find_map(|constant| {
        let coordinates =
            (0..degree).map(|i| F::BasePrimeField::from(if i == 0 { constant } else { 1 }));
        let candidate = F::from_base_prime_field_elems(coordinates)?;
        let mut powers = core::iter::successors(Some(candidate), |power| Some(*power * candidate));
        (!powers.by_ref().take(order - 1).any(|power| power.is_one())).then_some(candidate)
    })
}

/// At least `count` distinct points in progression, unless the field is too small.
pub(crate) fn distinct_points<F: Field>(count: usize) -> Option<Points<'static, F>> {
    match element_of_order_at_least(count) {
        Some(ratio) => Some(Points::geometric(F::ONE, ratio)),
        None => characteristic_reaches::<F>(count).then(|| Points::arithmetic(F::ZERO, F::ONE)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ip_testkit::F289;

    #[test]
    fn a_small_extension_has_distinct_powers_up_to_its_size() {
        for order in [1, 16, 17, 33, 97, 288] {
            let ratio = element_of_order_at_least::<F289>(order).unwrap();
            assert!((1..order as u64).all(|i| ratio.pow([i]) != F289::ONE), "{order}");
        }
        assert_eq!(element_of_order_at_least::<F289>(289), None);
    }
}
