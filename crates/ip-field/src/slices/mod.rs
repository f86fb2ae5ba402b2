//! Operations on slices of any field: they choose a back end, share out threads, and see an
//! extension field as its coordinates where the operation is linear over the prime field.

pub mod entrywise;
pub mod powers;
pub mod sums;

use crate::crossover::vector_work;
use crate::family::{as_base, is_flat};
use crate::kernels::{Scalar, SliceKernels};
use crate::vector::{self, Constants};
use ark_ff::Field;

struct Chosen<F: 'static> {
    kernels: &'static SliceKernels<F>,
    constants: &'static Constants,
}

/// The kernels that suit `work` elements' worth of arithmetic.
#[inline]
fn choose<F: Field>(work: usize) -> Chosen<F> {
    match (work >= vector_work()).then(vector::prepared::<F>).flatten() {
        Some(prepared) => Chosen { kernels: prepared.slices, constants: prepared.constants },
        None => Chosen {
            kernels: &const { SliceKernels::of::<Scalar<F>>() },
            constants: &Constants::UNUSED,
        },
    }
}

/// Whether `F` is a proper extension whose coordinates can be worked on directly.
#[inline]
fn is_tower<F: Field>() -> bool {
    F::extension_degree() > 1 && is_flat::<F>()
}

/// `s` in the prime field, if that lets the coordinates of a tower be scaled directly.
#[inline]
fn tower_scalar<F: Field>(s: F) -> Option<F::BasePrimeField> {
    is_tower::<F>().then(|| as_base(s)).flatten()
}

/// The coordinates of a slice of a tower.
#[inline]
fn flat<F: Field>(x: &[F]) -> &[F::BasePrimeField] {
    crate::family::coordinates(x).expect("a tower is flat")
}

#[inline]
fn flat_mut<F: Field>(x: &mut [F]) -> &mut [F::BasePrimeField] {
    crate::family::coordinates_mut(x).expect("a tower is flat")
}

/// Calls a kernel from the table that suits `$work`.
macro_rules! run {
    ($work:expr, $kernel:ident($($argument:expr),*)) => {{
        let chosen = $crate::slices::choose($work);
        (chosen.kernels.$kernel)(chosen.constants, $($argument),*)
    }};
}
use run;
