//! Elements of 4 to 6 words, recut into limbs that suit the multiplier: 52 bits with IFMA, and 29
//! with AVX2. The limbs have at least four bits to spare, which is what lets vectors be loose.
//!
//! A multiplier `w` is prepared as `w·2^((i+2)·LIMB_BITS) mod p` for each limb `i`. A product by it
//! is then one row for each limb and only two Montgomery steps, instead of one for each limb.

use super::limbs::Long;
use super::{inlined, on_lanes};
use crate::kernels::{Arith, Shuffle};
use crate::vector::constants::Constants;
use crate::vector::lanes::Lanes;
use core::mem::MaybeUninit;

#[derive(Clone, Copy)]
pub struct Limbed<L, const WORDS: usize, const N: usize> {
    l: L,
    constants: &'static Constants,
}

/// Defines methods that are compiled once, not into every kernel: each is hundreds of instructions.
macro_rules! outlined {
    ($(fn $name:ident($this:ident, $($argument:ident: $type:ty),*) $(-> $result:ty)? $body:block)*) => {$(
        #[inline(always)]
        fn $name($this, $($argument: $type),*) $(-> $result)? {
            $this.l.call(#[inline(always)] move || $body)
        }
    )*};
}

/// The most words in a register.
const MAX_LANES: usize = 8;

impl<L: Lanes, const WORDS: usize, const N: usize> Limbed<L, WORDS, N> {
    inlined! {
        fn long(self) -> Long<L, N> {
            Long { l: self.l, constants: &self.constants.limbs }
        }

        /// Word `i` of each cell, in register `i`.
        fn gather(self, cells: &[[u64; WORDS]]) -> [L::Reg; WORDS] {
            let l = self.l;
            let mut words = [l.splat64(0); WORDS];
            if WORDS == 4 && cells.len() >= L::WORDS {
                let (flat, n) = (cells.as_flattened(), L::WORDS);
                let [a, b] = l.unzip64(l.load64(&flat[..n]), l.load64(&flat[n..2 * n]));
                let [c, d] = l.unzip64(l.load64(&flat[2 * n..3 * n]), l.load64(&flat[3 * n..4 * n]));
                [words[0], words[2]] = l.unzip64(a, c);
                [words[1], words[3]] = l.unzip64(b, d);
                return words;
            }
            let mut columns = [[0; MAX_LANES]; WORDS];
            for (lane, cell) in cells.iter().take(L::WORDS).enumerate() {
                for (column, word) in columns.iter_mut().zip(cell) {
                    column[lane] = *word;
                }
            }
            for (register, column) in words.iter_mut().zip(&columns) {
                *register = l.load64(column);
            }
            words
        }

        /// Undoes `gather`.
        fn scatter(self, cells: &mut [[u64; WORDS]], words: &[L::Reg; WORDS]) {
            let l = self.l;
            if WORDS == 4 && cells.len() >= L::WORDS {
                let ([a, c], [b, d]) = (l.zip64(words[0], words[2]), l.zip64(words[1], words[3]));
                let registers = [l.zip64(a, b), l.zip64(c, d)];
                let flat = &mut cells.as_flattened_mut()[..4 * L::WORDS];
                for (dst, register) in flat.chunks_exact_mut(L::WORDS).zip(registers.as_flattened()) {
                    l.store64(dst, *register);
                }
                return;
            }
            let mut columns = [[0; MAX_LANES]; WORDS];
            for (column, register) in columns.iter_mut().zip(words) {
                l.store64(column, *register);
            }
            for (lane, cell) in cells.iter_mut().take(L::WORDS).enumerate() {
                for (word, column) in cell.iter_mut().zip(&columns) {
                    *word = column[lane];
                }
            }
        }
    }
}

impl<L: Lanes, const WORDS: usize, const N: usize> Arith for Limbed<L, WORDS, N> {
    type Cell = [u64; WORDS];
    type Vector = [L::Reg; N];
    type Multiplier = [[L::Reg; N]; N];
    const LANES: usize = L::WORDS;

    #[inline(always)]
    fn enter<R>(constants: &'static Constants, kernel: impl FnOnce(Self) -> R) -> R {
        on_lanes(
            #[inline(always)]
            |l| kernel(Self { l, constants }),
        )
    }

    inlined! {
        fn zero(self) -> Self::Vector {
            self.long().zero()
        }

        fn splat(self, cell: &Self::Cell) -> Self::Vector {
            self.long().splat_words(cell)
        }

        fn add(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector {
            self.long().add(x, y)
        }

        fn sub(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector {
            self.long().sub(x, y, &self.constants.limbs.twice)
        }

        fn sub_sum(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector {
            self.long().sub(x, y, &self.constants.limbs.eight_times)
        }

        fn factor(self, x: &Self::Vector) -> Self::Vector {
            self.mul(x, &self.long().splat_words(&self.constants.unit_factor))
        }
    }

    outlined! {
        fn load(self, cells: &[Self::Cell]) -> Self::Vector {
            self.long().cut(&self.gather(cells))
        }

        fn store(self, cells: &mut [Self::Cell], x: &Self::Vector) {
            self.scatter(cells, &self.long().join(&self.long().reduced(x)));
        }

        fn reduce(self, x: &Self::Vector) -> Self::Vector {
            self.long().reduced(x)
        }

        fn mul(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector {
            let long = self.long();
            let radix_gap = N as u32 * L::LIMB_BITS - 64 * WORDS as u32;
            long.carried(&long.montgomery(x, &long.shifted(y, radix_gap)).low)
        }

        fn prepare(self, factor: &Self::Vector) -> Self::Multiplier {
            let long = self.long();
            let mut rows = [*factor; N];
            let mut row = long.columns(*factor);
            for cell in rows[..N - 1].iter_mut().rev() {
                long.step(&mut row);
                *cell = long.carried(&row.low);
            }
            rows
        }

        fn mul_by(self, x: &Self::Vector, multiplier: &Self::Multiplier) -> Self::Vector {
            let long = self.long();
            let mut sum = long.columns(long.zero());
            for (limb, row) in long.carried(x).iter().zip(multiplier) {
                long.add_row(&mut sum, *limb, row);
            }
            long.step(&mut sum);
            long.step(&mut sum);
            long.carried(&sum.low)
        }

        fn mul_once(self, x: &Self::Vector, factor: &Self::Vector) -> Self::Vector {
            let long = self.long();
            let mut sum = long.montgomery(&long.carried(x), factor);
            long.step(&mut sum);
            long.carried(&sum.low)
        }
    }
}

const LEAF_VECTORS: usize = 32;

impl<L: Lanes, const WORDS: usize, const N: usize> Shuffle for Limbed<L, WORDS, N> {
    const LEAF_VECTORS: usize = LEAF_VECTORS;
    type Leaf = [MaybeUninit<Self::Vector>; LEAF_VECTORS];

    inlined! {
        fn leaf() -> Self::Leaf {
            [const { MaybeUninit::uninit() }; LEAF_VECTORS]
        }

        fn zip(self, x: &Self::Vector, y: &Self::Vector) -> [Self::Vector; 2] {
            let (mut low, mut high) = (*x, *y);
            for i in 0..N {
                [low[i], high[i]] = self.l.zip64(x[i], y[i]);
            }
            [low, high]
        }

        fn unzip(self, x: &Self::Vector, y: &Self::Vector) -> [Self::Vector; 2] {
            let (mut even, mut odd) = (*x, *y);
            for i in 0..N {
                [even[i], odd[i]] = self.l.unzip64(x[i], y[i]);
            }
            [even, odd]
        }
    }
}
