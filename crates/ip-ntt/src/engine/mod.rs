//! The transform of power-of-two size.
//!
//! A block of `n` coefficients stands for a polynomial modulo `X^n - θ^n`. One layer of butterflies,
//! all with the twiddle `w = θ^(n/2)`, splits it into its residues modulo `X^(n/2) ∓ w`, which are
//! blocks again, for `θ` and `θ·ω_n`. So the only state is `θ`, no table grows with `n`, a coset
//! costs nothing, and going depth first keeps the data in cache. Values end in bit-reversed order.
//!
//! `traversal` orders the work; `vectors` and `operators` are the two ways to do a butterfly, and
//! `words` runs the vectors modulo a prime that is no field type.

mod operators;
mod traversal;
mod vectors;
mod words;

use crate::coset::Coset;
use crate::crossovers;
use ark_ff::{Field, PrimeField};
use ip_field::internal::{Butterflies, Direction, coordinates_mut, inverse_power_of_two};
pub(crate) use operators::Operators;
use traversal::Layers;
pub(crate) use traversal::Transform;
use vectors::Vectors;
pub use words::transform_words;

/// Coefficients to values.
pub fn forward<F: Field>(v: &mut [F], coset: Coset<F>) {
    forward_blocks(v, v.len(), coset);
}

/// Values to coefficients.
pub fn inverse<F: Field>(v: &mut [F], coset: Coset<F>) {
    inverse_blocks(v, v.len(), coset);
}

/// [`inverse`], times `scale` at no extra cost.
pub fn inverse_scaled<F: Field>(v: &mut [F], coset: Coset<F>, scale: F::BasePrimeField) {
    let mut transform = plan(Direction::Inverse, v.len(), coset);
    transform.scale *= scale;
    run(transform, v, 1);
}

/// [`forward`] on each block of `n`. Short blocks share vectors.
pub fn forward_blocks<F: Field>(data: &mut [F], n: usize, coset: Coset<F>) {
    run(plan(Direction::Forward, n, coset), data, 1);
}

/// [`inverse`] on each block of `n`.
pub fn inverse_blocks<F: Field>(data: &mut [F], n: usize, coset: Coset<F>) {
    run(plan(Direction::Inverse, n, coset), data, 1);
}

/// The top layers of [`forward`] alone: block `j` of `block_len` becomes the residue that a
/// transform on `coset.times(Coset::block(j * block_len))` would finish.
pub fn split<F: Field>(v: &mut [F], block_len: usize, coset: Coset<F>) {
    run(plan(Direction::Forward, v.len() / block_len, coset.power(block_len)), v, block_len);
}

/// Undoes [`split`].
pub fn merge<F: Field>(v: &mut [F], block_len: usize, coset: Coset<F>) {
    run(plan(Direction::Inverse, v.len() / block_len, coset.power(block_len)), v, block_len);
}

#[inline]
pub(crate) fn plan<F: Field>(
    direction: Direction,
    n: usize,
    coset: Coset<F>,
) -> Transform<F::BasePrimeField> {
    debug_assert!(n.is_power_of_two() && crate::coset::supports::<F>(n));
    let scale = match direction {
        Direction::Forward => Field::ONE,
        Direction::Inverse => inverse_power_of_two(n.ilog2()),
    };
    Transform { direction, n, shift: coset.shift(direction), scale }
}

/// Transforms the columns of each block of `transform.n` rows of `width`.
#[inline]
pub(crate) fn run<F: Field>(transform: Transform<F::BasePrimeField>, data: &mut [F], width: usize) {
    // An extension's coordinates are just more columns.
    match coordinates_mut(data) {
        Some(cells) => run_in_prime_field(transform, cells, width * F::extension_degree() as usize),
        None => {
            let scale = |x: &mut F, s: &F::BasePrimeField| *x = x.mul_by_base_prime_field(s);
            transform.run(&Operators::for_field(&transform, scale), data, width);
        }
    }
}

#[inline]
fn run_in_prime_field<B: PrimeField>(transform: Transform<B>, data: &mut [B], width: usize) {
    let operators = || Operators::for_field(&transform, |x: &mut B, s: &B| *x *= s);
    if data.len() < crossovers::vector_len::<B>() {
        return operators().leaves(transform, data, width);
    }
    match Butterflies::new() {
        Some(butterflies) => transform.run(&Vectors::new(butterflies, width), data, width),
        None => transform.run(&operators(), data, width),
    }
}
