//! Arithmetic modulo one word prime.

use super::{PRIMES, TWO_ADICITY};
use crate::family::{MAX_WORDS, is_words, word_inverse};
use crate::roots::Direction;
use crate::threads::{for_each_chunk, for_each_part};
use crate::transform::Butterflies;
use ark_ff::Field;
use core::ops::Mul;

/// A number modulo a word prime, in Montgomery form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Residue {
    /// The number times `2^32`, as the kernels store it.
    pub cell: u32,
    modulus: u32,
    inverse: u32,
}

impl Residue {
    pub(crate) const fn one(index: usize) -> Self {
        let modulus = PRIMES[index];
        Self { cell: 0, modulus, inverse: word_inverse(modulus as u64) as u32 }.with_value(1)
    }

    #[allow(dead_code, reason = "only vector code asks")]
    pub(crate) const fn modulus(self) -> u32 {
        self.modulus
    }

    pub(crate) const fn with_cell(self, cell: u32) -> Self {
        Self { cell, ..self }
    }

    pub(crate) const fn with_value(self, value: u32) -> Self {
        self.with_cell((((value as u64) << 32) % self.modulus as u64) as u32)
    }

    #[inline]
    pub(crate) const fn times(self, other: Self) -> Self {
        let product = self.cell as u64 * other.cell as u64;
        let multiple = (product as u32).wrapping_mul(self.inverse) as u64 * self.modulus as u64;
        let (cell, borrow) = ((product >> 32) as u32).overflowing_sub((multiple >> 32) as u32);
        self.with_cell(if borrow { cell.wrapping_add(self.modulus) } else { cell })
    }

    pub(crate) const fn pow(mut self, mut exponent: u32) -> Self {
        let mut power = self.with_value(1);
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = power.times(self);
            }
            self = self.times(self);
            exponent /= 2;
        }
        power
    }

    /// A root of unity of the largest order that we use: the power of a non-residue.
    #[allow(dead_code, reason = "only vector code asks")]
    pub(crate) fn top_root(self) -> Self {
        let is_square = |x: &Self| x.pow(self.modulus / 2) == self.with_value(1);
        let non_residue = (2..).map(|x| self.with_value(x)).find(|x| !is_square(x));
        non_residue.unwrap_or(self).pow(self.modulus >> TWO_ADICITY)
    }
}

impl Mul for Residue {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        self.times(other)
    }
}

/// One prime of a [`Basis`](super::Basis), with its vector kernels.
#[derive(Clone, Copy)]
pub struct WordPrime {
    /// Its transform kernels.
    pub butterflies: Butterflies<u32>,
    /// What the inverse transform must multiply by, besides `1/n`, for the basis to lift its result.
    pub lift_scale: Residue,
}

impl WordPrime {
    /// The root of order `2^log_order`, or its inverse.
    pub fn root(&self, log_order: u32, direction: Direction) -> Residue {
        self.lift_scale.with_cell(self.butterflies.0.roots[direction as usize][log_order as usize])
    }

    /// `2^-exponent`
    pub fn inverse_power_of_two(&self, exponent: u32) -> Residue {
        self.lift_scale.with_cell(self.butterflies.0.inverse_powers_of_two[exponent as usize])
    }

    /// `x[i] *= y[i]`
    pub fn mul(&self, x: &mut [u32], y: &[u32]) {
        let prepared = self.butterflies.0;
        for_each_part(x, 1, |first, x| (prepared.slices.mul)(prepared.constants, x, &y[first..]));
    }

    /// The integers in which `x` is stored, modulo this prime. The length is a multiple of 16.
    pub fn reduce<F: Field>(&self, residues: &mut [u32], x: &[F]) {
        assert!(is_words::<F>() && residues.len() == x.len());
        // SAFETY: `F` is bare words of at least 32 bits, with no padding.
        let words = unsafe { core::slice::from_raw_parts(x.as_ptr().cast(), size_of_val(x) / 4) };
        self.reduce_words(residues, words, size_of::<F>() / 4);
    }

    fn reduce_words(&self, residues: &mut [u32], words: &[u32], words_each: usize) {
        const BATCH: usize = 256;
        const MOST_TERMS: usize = 5;
        let prepared = self.butterflies.0;
        let one = self.lift_scale.with_value(1);
        let radix = one.with_value(one.cell);
        let weights = &mut [one.cell; 2 * MAX_WORDS * 16][..words_each * self.butterflies.lanes()];
        for j in 1..words_each {
            weights[j] = (one.with_cell(weights[j - 1]) * radix).cell;
        }
        for j in words_each..weights.len() {
            weights[j] = weights[j - words_each];
        }
        let terms_each = words_each >> words_each.trailing_zeros();
        for_each_chunk(residues, BATCH, |batch, residues| {
            let words = &words[batch * BATCH * words_each..];
            if terms_each == 1 {
                return (prepared.transforms.word_sums)(
                    prepared.constants,
                    residues,
                    words,
                    weights,
                );
            }
            let terms = &mut [0; MOST_TERMS * BATCH][..residues.len() * terms_each];
            (prepared.transforms.word_sums)(prepared.constants, terms, words, weights);
            let add = |x: u32, y: &u32| (x + y).min((x + y).wrapping_sub(one.modulus));
            for (residue, terms) in residues.iter_mut().zip(terms.chunks_exact(terms_each)) {
                *residue = terms.iter().fold(0, add);
            }
        });
    }
}
