//! Field elements as integers modulo several 31-bit primes, which have the roots of unity that the
//! field lacks.
//!
//! `prime` has the primes and their kernels, and `basis` the Chinese remainder theorem.

mod basis;
mod prime;

pub use basis::Basis;
pub use prime::{Residue, WordPrime};

use crate::family::is_words;
use crate::slices::entrywise::zero;
use ark_ff::Field;

/// Every word prime has roots of unity of order 2 to this power.
pub(crate) const TWO_ADICITY: u32 = 21;

/// The largest such primes below `2^31`. Their product exceeds any coefficient of a product of
/// polynomials with six-word coefficients.
const PRIMES: [u32; 28] = [
    0x7f000001, 0x7e000001, 0x7d200001, 0x7ce00001, 0x7c800001, 0x78c00001, 0x78000001, 0x77200001,
    0x73200001, 0x70e00001, 0x6f600001, 0x6f400001, 0x6d600001, 0x6c000001, 0x6ac00001, 0x66000001,
    0x65e00001, 0x62a00001, 0x5dc00001, 0x5da00001, 0x5ce00001, 0x5be00001, 0x58800001, 0x55c00001,
    0x54600001, 0x51600001, 0x4f200001, 0x4ec00001,
];

/// Lends `cells` to `work` as bare words, and leaves zeros in them.
///
/// # Panics
///
/// Unless `F` has a [`Basis`].
pub fn with_words<F: Field>(cells: &mut [F], work: impl FnOnce(&mut [u32])) {
    assert!(is_words::<F>());
    // SAFETY: `F` is bare words of at least 32 bits, and any bits make one.
    work(unsafe {
        core::slice::from_raw_parts_mut(cells.as_mut_ptr().cast(), size_of_val(cells) / 4)
    });
    zero(cells);
}
