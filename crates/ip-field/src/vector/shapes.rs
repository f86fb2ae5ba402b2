//! Which compiled arithmetic serves which field.

use super::arith::{Limbed, Word32, Word64};
use super::constants::Cut;
use super::lanes::{self, Lanes};
use crate::backend::Engine;
use crate::kernels::{Shuffle, SliceKernels, TransformKernels};

const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

/// The tables of one arithmetic, with the type of their cells forgotten.
pub struct Shape {
    pub slices: *const SliceKernels<()>,
    pub transforms: *const TransformKernels<()>,
    /// How a modulus of several words is cut.
    pub cut: Option<Cut>,
    /// The kernels' Montgomery radix is 2 to this power.
    pub radix_bits: u32,
    /// The factor form of 1 is stored as 2 to this power.
    pub factor_bits: u32,
}

/// The shape for elements of `bytes` bytes, if there is one.
pub fn shape(engine: Engine, bytes: usize, modulus: &[u64]) -> Option<Shape> {
    match engine {
        Engine::Avx512 => on_lanes::<lanes::Avx512, 5, 7, 8>(bytes, modulus),
        Engine::Avx2 => on_lanes::<lanes::Avx2, 9, 12, 14>(bytes, modulus),
        #[cfg(feature = "_lane-model")]
        Engine::Avx512Model => on_lanes::<lanes::Avx512Model, 5, 7, 8>(bytes, modulus),
        _ => None,
    }
}

/// The constants are the limbs that hold 4, 5 and 6 words with four bits to spare.
fn on_lanes<L: Lanes, const OF_4: usize, const OF_5: usize, const OF_6: usize>(
    bytes: usize,
    modulus: &[u64],
) -> Option<Shape> {
    Some(match (bytes, modulus) {
        (4, &[p]) if p < 1 << 31 => word::<Word32<L, false>>(),
        (4, &[p]) if p < 1 << 32 => word::<Word32<L, true>>(),
        (8, [GOLDILOCKS]) => word::<Word64<L, true>>(),
        (8, [_]) => word::<Word64<L, false>>(),
        (32, [_, _, _, 1..=u64::MAX]) => limbed::<L, 4, OF_4>(),
        (40, [_, _, _, _, 1..=u64::MAX]) => limbed::<L, 5, OF_5>(),
        (48, [_, _, _, _, _, 1..=u64::MAX]) => limbed::<L, 6, OF_6>(),
        _ => return None,
    })
}

fn word<A: Shuffle>() -> Shape {
    let bits = 8 * size_of::<A::Cell>() as u32;
    let slices: &'static _ = &const { SliceKernels::of::<A>() };
    let transforms: &'static _ = &const { TransformKernels::of::<A>() };
    Shape {
        slices: core::ptr::from_ref(slices).cast(),
        transforms: core::ptr::from_ref(transforms).cast(),
        cut: None,
        radix_bits: bits,
        factor_bits: bits,
    }
}

fn limbed<L: Lanes, const WORDS: usize, const LIMBS: usize>() -> Shape {
    let radix_bits = LIMBS as u32 * L::LIMB_BITS;
    Shape {
        cut: Some(Cut { bits: L::LIMB_BITS }),
        radix_bits,
        factor_bits: radix_bits + L::LIMB_BITS,
        ..word::<Limbed<L, WORDS, LIMBS>>()
    }
}
