//! Seeded inputs and digests of results, on plain limbs so that every peer can share them.

/// The entries of one argument: they look random, but none is zero and none repeats.
///
/// One generator thus serves for divisors, series and interpolation points alike. Arguments with
/// different `stream` numbers below 8 share no entry among their first 2^26.
#[derive(Clone, Copy, Debug)]
pub struct Inputs {
    /// The position of the argument among the operation's inputs.
    pub stream: usize,
    /// The bit length of the modulus. Entries are at most `2^(modulus_bits - 1)`.
    pub modulus_bits: u32,
}

impl Inputs {
    /// How many 64-bit limbs an entry has.
    pub fn limb_count(self) -> usize {
        self.modulus_bits.div_ceil(64) as usize
    }

    /// Writes entry `index` to the first [`Self::limb_count`] limbs, low limb first.
    pub fn write(self, index: usize, limbs: &mut [u64]) {
        let mut state = ((self.stream as u64) << 26) + index as u64;
        let mut bits_left = self.modulus_bits - 1;
        for limb in &mut limbs[..self.limb_count()] {
            let bits = bits_left.min(64);
            state = permute(state, bits);
            *limb = state;
            bits_left -= bits;
        }
        limbs[0] = limbs[0].saturating_add(1);
    }
}

/// A bijection on integers of `bits` bits: each of its three steps can be undone.
fn permute(mut x: u64, bits: u32) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mask = u64::MAX.checked_shr(64 - bits).unwrap_or(0);
    for _ in 0..3 {
        x = x.wrapping_add(ODD).wrapping_mul(ODD) & mask;
        x ^= x >> (bits / 2 + 1);
    }
    x
}

/// A hash of the canonical limbs of a result, which is how two processes compare theirs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Digest(pub u64);

impl Digest {
    /// Appends limbs to the hashed sequence.
    pub fn absorb(&mut self, limbs: &[u64]) {
        for limb in limbs {
            self.0 = permute(self.0 ^ limb, 64);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn entries_are_distinct_nonzero_and_below_the_modulus() {
        let mut seen = HashSet::new();
        for stream in 0..8 {
            let inputs = Inputs { stream, modulus_bits: 30 };
            for index in 0..20_000 {
                let mut limbs = [0];
                inputs.write(index, &mut limbs);
                assert!((1..=1 << 29).contains(&limbs[0]));
                assert!(seen.insert(limbs[0]));
            }
        }
    }

    #[test]
    fn a_digest_sees_order_and_trailing_zeros() {
        let digests = [&[1, 2][..], &[2, 1], &[1, 2, 0]].map(|limbs| {
            let mut digest = Digest::default();
            digest.absorb(limbs);
            digest.0
        });
        assert_eq!(HashSet::from(digests).len(), 3);
    }
}
