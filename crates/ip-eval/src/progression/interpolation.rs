//! Interpolation at geometric points in linear work space.
//!
//! The way through the Newton basis is a short product by the series E′ of [`super::newton`], and
//! then its transpose. With room to keep the transform of E′, the two take five transforms of twice
//! the size in place of six, and the diagonals between them merge:
//!
//! ```text
//! coefficients = (E′ ⋆ ((u/t) ∘ (E′ · (v/u)))) / (u ∘ powers of x₀)
//! ```

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{add, copy, invert, mul, scale_by_powers, zero};
use ip_mul::internal::reverse;
use ip_ntt::internal::{Coset, forward, supports};
use ip_toeplitz::internal::End;

use super::chirp::Chirp;
use super::{Geometric, Progression, Triangular, reciprocal};
use crate::convert::{Basis, Conversion, Direction};
use crate::crossovers;
use crate::room::total;
use crate::spectrum::{cyclic_part, negacyclic_part};

/// The work space past which [`interpolate_in_place`] is no faster.
pub(crate) fn interpolation_scratch<F: Field>(len: usize) -> usize {
    Triangular::<F>::full_work(len).max(shared_work::<F>(len).unwrap_or(0))
}

/// The work space with which the transform of E′ is shared, if that pays.
fn shared_work<F: Field>(len: usize) -> Option<usize> {
    let size = len.checked_next_power_of_two()?;
    let pays = size - len <= size / crossovers::SHARED_SERIES_PADDING;
    (pays && supports::<F>(size.checked_mul(2)?)).then(|| total([len, size.saturating_mul(4)]))
}

/// Replaces the values at n ≥ 1 distinct points by the coefficients. Takes n cells of work space.
pub(crate) fn interpolate_in_place<F: Field>(
    x: &mut [F],
    points: Geometric<F>,
    work: &mut [F],
) -> Result<(), Error> {
    if let Some(work) = shared_work::<F>(x.len()).and_then(|cells| work.get_mut(..cells)) {
        with_shared_series(x, points, work);
        return Ok(());
    }
    (Conversion::path(Basis::Values, Basis::Monomial).iter())
        .filter_map(|&conversion| Triangular::of(Progression::Geometric(points), conversion))
        .try_for_each(|matrix| matrix.apply(x, Direction::Plain, work))
}

fn with_shared_series<F: Field>(x: &mut [F], points: Geometric<F>, work: &mut [F]) {
    let (len, size) = (x.len(), x.len().next_power_of_two());
    let (factorials, work) = work.split_at_mut(len);
    let (cyclic, work) = work.split_at_mut(size);
    let (negacyclic, work) = work.split_at_mut(size);
    let (padded, spare) = work.split_at_mut(size);
    let undo = points.reciprocals();

    // From here on `x` holds the 1/uᵢ, and the data is in `padded`.
    End::Low.load(padded, x, 0);
    Progression::Geometric(points).write_factorials(factorials);
    copy(x, factorials);
    invert(x);

    End::Low.load(cyclic, x, 0);
    Chirp::new(-F::ONE, points.ratio).multiply(&mut cyclic[..len]);
    copy(negacyclic, cyclic);
    forward(cyclic, Coset::one());
    forward(negacyclic, Coset::negacyclic(size));
    // The sum of the two residues of a product is twice its low half.
    let mut twice_short_product = |padded: &mut [F]| {
        negacyclic_part(spare, padded, negacyclic);
        cyclic_part(padded, cyclic);
        add(&mut padded[..len], &spare[..len]);
        zero(&mut padded[len..]);
    };

    mul(&mut padded[..len], x);
    twice_short_product(padded);
    mul(&mut padded[..len], factorials);
    let quarter = reciprocal(F::from(4u8));
    Chirp { first: quarter, step: F::ONE, ratio: undo.ratio }.multiply(&mut padded[..len]);
    reverse(&mut padded[..len]);
    twice_short_product(padded);
    reverse(&mut padded[..len]);
    mul(x, &padded[..len]);
    scale_by_powers(x, F::ONE, undo.start);
}
