//! Long integers, one a lane, as `N` registers of limbs: the steps that `Limbed` is made of.
//!
//! A limb may hold carries above its `LIMB_BITS`. The value is taken modulo `2^(N·LIMB_BITS)`, so
//! whatever piles up in the top limb is dropped.

use super::inlined;
use crate::vector::constants::{LimbConstants, Limbs, RECIPROCAL_BITS, bits_at};
use crate::vector::lanes::Lanes;

#[derive(Clone, Copy)]
pub struct Long<L, const N: usize> {
    pub l: L,
    pub constants: &'static LimbConstants,
}

/// A long product in the making: `N` columns and the one above them.
#[derive(Clone, Copy)]
pub struct Columns<R, const N: usize> {
    pub low: [R; N],
    top: R,
}

// Indices name the limbs' weights, and constant bounds let the compiler unroll the loops.
#[allow(clippy::needless_range_loop)]
impl<L: Lanes, const N: usize> Long<L, N> {
    const BITS: u32 = L::LIMB_BITS;

    #[inline(always)]
    pub fn zero(self) -> [L::Reg; N] {
        [self.l.splat64(0); N]
    }

    #[inline(always)]
    pub fn columns(self, low: [L::Reg; N]) -> Columns<L::Reg, N> {
        Columns { low, top: self.l.splat64(0) }
    }

    #[inline(always)]
    pub fn splat(self, limbs: &Limbs) -> [L::Reg; N] {
        let mut x = self.zero();
        for i in 0..N {
            x[i] = self.l.splat64(limbs[i]);
        }
        x
    }

    #[inline(always)]
    pub fn splat_words(self, words: &[u64]) -> [L::Reg; N] {
        let mut x = self.zero();
        for i in 0..N {
            x[i] = self.l.splat64(bits_at(words, i as u32 * Self::BITS, Self::BITS));
        }
        x
    }

    #[inline(always)]
    pub fn cut<const WORDS: usize>(self, words: &[L::Reg; WORDS]) -> [L::Reg; N] {
        let l = self.l;
        let mut x = self.zero();
        for i in 0..N {
            let start = i as u32 * Self::BITS;
            let (word, offset) = (start as usize / 64, start % 64);
            x[i] = l.shr64(words[word], offset);
            if offset + Self::BITS > 64 && word + 1 < WORDS {
                x[i] = l.or(x[i], l.shl64(words[word + 1], 64 - offset));
            }
            x[i] = self.masked(x[i]);
        }
        x
    }

    /// Undoes [`Self::cut`]. `x` has no carries.
    #[inline(always)]
    pub fn join<const WORDS: usize>(self, x: &[L::Reg; N]) -> [L::Reg; WORDS] {
        let l = self.l;
        let mut words = [l.splat64(0); WORDS];
        for i in 0..N {
            let start = i as u32 * Self::BITS;
            let (word, offset) = (start as usize / 64, start % 64);
            words[word] = l.or(words[word], l.shl64(x[i], offset));
            if offset + Self::BITS > 64 && word + 1 < WORDS {
                words[word + 1] = l.shr64(x[i], 64 - offset);
            }
        }
        words
    }

    /// `x·2^bits`, for `x` without carries and `bits` below a limb.
    #[inline(always)]
    pub fn shifted(self, x: &[L::Reg; N], bits: u32) -> [L::Reg; N] {
        let l = self.l;
        let mut y = self.zero();
        for i in 0..N {
            y[i] = self.masked(l.shl64(x[i], bits));
            if i > 0 {
                y[i] = l.or(y[i], l.shr64(x[i - 1], Self::BITS - bits));
            }
        }
        y
    }

    #[inline(always)]
    pub fn add(self, x: &[L::Reg; N], y: &[L::Reg; N]) -> [L::Reg; N] {
        let mut sum = *x;
        for i in 0..N {
            sum[i] = self.l.add64(x[i], y[i]);
        }
        sum
    }

    /// `x + bias - y`, where no limb of `y` exceeds that of `bias`.
    #[inline(always)]
    pub fn sub(self, x: &[L::Reg; N], y: &[L::Reg; N], bias: &Limbs) -> [L::Reg; N] {
        let mut difference = self.add(x, &self.splat(bias));
        for i in 0..N {
            difference[i] = self.l.sub64(difference[i], y[i]);
        }
        difference
    }

    /// The same value, with every carry moved up.
    #[inline(always)]
    pub fn carried(self, x: &[L::Reg; N]) -> [L::Reg; N] {
        let mut x = self.carried_to_top(x);
        x[N - 1] = self.masked(x[N - 1]);
        x
    }

    /// `sum += x·y`
    #[inline(always)]
    pub fn add_row(self, sum: &mut Columns<L::Reg, N>, x: L::Reg, y: &[L::Reg; N]) {
        for i in 0..N - 1 {
            [sum.low[i], sum.low[i + 1]] =
                self.l.mul_add_limb([sum.low[i], sum.low[i + 1]], x, y[i]);
        }
        [sum.low[N - 1], sum.top] = self.l.mul_add_limb([sum.low[N - 1], sum.top], x, y[N - 1]);
    }

    /// Divides `sum` by one limb's range, modulo `p`: a step of Montgomery's reduction.
    #[inline(always)]
    pub fn step(self, sum: &mut Columns<L::Reg, N>) {
        let l = self.l;
        let multiple = l.mul_low_limb(sum.low[0], l.splat64(self.constants.negated_inverse));
        self.add_row(sum, multiple, &self.splat(&self.constants.modulus));
        let carry = l.shr64(sum.low[0], Self::BITS);
        for i in 0..N - 1 {
            sum.low[i] = sum.low[i + 1];
        }
        sum.low[N - 1] = sum.top;
        sum.low[0] = l.add64(sum.low[0], carry);
        sum.top = l.splat64(0);
    }

    /// `x·y / 2^(N·LIMB_BITS)` modulo `p`, for operands without carries.
    #[inline(always)]
    pub fn montgomery(self, x: &[L::Reg; N], y: &[L::Reg; N]) -> Columns<L::Reg, N> {
        let mut sum = self.columns(self.zero());
        for i in 0..N {
            self.add_row(&mut sum, x[i], y);
            self.step(&mut sum);
        }
        sum
    }

    /// `x mod p`, for `x < 16p`. The leading bits give the quotient, except once in about a million
    /// random values, and for exact multiples of `p`, when it is one short.
    #[inline(always)]
    pub fn reduced(self, x: &[L::Reg; N]) -> [L::Reg; N] {
        let (l, window) = (self.l, &self.constants.window);
        let x = self.carried(x);
        let scaled = l.mul_halves(self.leading_bits(&x), l.splat64(window.reciprocal));
        let x = self.minus_multiple(&x, l.shr64(scaled, RECIPROCAL_BITS));
        if !l.any_at_least64(self.leading_bits(&x), l.splat64(window.modulus)) {
            return x;
        }
        let wrapped = self.carried_to_top(&self.add(&x, &self.splat(&self.constants.negated)));
        self.minus_multiple(&x, l.shr64(wrapped[N - 1], Self::BITS))
    }

    inlined! {
        fn masked(self, limb: L::Reg) -> L::Reg {
            self.l.and(limb, self.l.splat64((1 << Self::BITS) - 1))
        }

        fn carried_to_top(self, x: &[L::Reg; N]) -> [L::Reg; N] {
            let mut x = *x;
            for i in 0..N - 1 {
                x[i + 1] = self.l.add64(x[i + 1], self.l.shr64(x[i], Self::BITS));
                x[i] = self.masked(x[i]);
            }
            x
        }

        fn leading_bits(self, x: &[L::Reg; N]) -> L::Reg {
            let (l, window) = (self.l, &self.constants.window);
            let low = l.shr64(x[window.low_limb], window.right_shift);
            l.or(low, l.shl64(x[window.high_limb], window.left_shift))
        }

        fn minus_multiple(self, x: &[L::Reg; N], multiple: L::Reg) -> [L::Reg; N] {
            let mut sum = self.columns(*x);
            self.add_row(&mut sum, multiple, &self.splat(&self.constants.negated));
            self.carried(&sum.low)
        }
    }
}
