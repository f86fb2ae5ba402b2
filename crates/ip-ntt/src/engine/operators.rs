//! Butterflies on an element type's own operators: the portable path, and curve points.

use super::traversal::{Layers, Transform};
use crate::crossovers::{self, MAX_PORTABLE_LEAF_LAYERS};
use ark_ff::PrimeField;
use core::ops::{Add, Sub};
use ip_field::internal::{Direction, two_adic_root};

/// Scaling a curve point costs about this many field products for each byte of it.
const GROUP_WEIGHT: usize = 512;

pub struct Operators<B, S> {
    /// Multiplies a cell by a twiddle.
    scale: S,
    leaf_len: usize,
    weight: usize,
    /// In a layer, the twiddle of block `j + 1` is that of block `j` times `ratios[k]`, where `j`
    /// ends in `k` ones.
    ratios: [B; MAX_PORTABLE_LEAF_LAYERS - 1],
}

impl<B: PrimeField, S> Operators<B, S> {
    #[inline]
    pub fn for_field(transform: &Transform<B>, scale: S) -> Self {
        let leaf_len = crossovers::portable_leaf_len();
        // Not bounded by `leaf_len`: short transforms go to `leaves` without asking for it.
        let layers = transform.n.min(1 << MAX_PORTABLE_LEAF_LAYERS).ilog2();
        let mut ratios = [B::ONE; MAX_PORTABLE_LEAF_LAYERS - 1];
        if layers > 1 {
            let mut root: B = two_adic_root(layers, transform.direction);
            for ratio in ratios[1..layers as usize - 1].iter_mut().rev() {
                let square = root.square();
                *ratio = -(root * square);
                root = square;
            }
            ratios[0] = root;
        }
        Self { scale, leaf_len, weight: 1, ratios }
    }

    /// Every butterfly is worth a thread, so there are no leaves to speak of.
    pub fn for_group(scale: S) -> Self {
        Self { scale, leaf_len: 1, weight: GROUP_WEIGHT, ratios: [B::ONE; _] }
    }

    #[inline(always)]
    fn butterflies<T>(&self, direction: Direction, low: &mut [T], high: &mut [T], twiddle: &B)
    where
        T: Copy + Add<Output = T> + Sub<Output = T>,
        S: Fn(&mut T, &B),
    {
        let pairs = low.iter_mut().zip(high);
        match direction {
            _ if *twiddle == B::ONE => pairs.for_each(|(x, y)| (*x, *y) = (*x + *y, *x - *y)),
            Direction::Forward => pairs.for_each(|(x, y)| {
                (self.scale)(y, twiddle);
                (*x, *y) = (*x + *y, *x - *y);
            }),
            Direction::Inverse => pairs.for_each(|(x, y)| {
                (*x, *y) = (*x + *y, *x - *y);
                (self.scale)(y, twiddle);
            }),
        }
    }
}

impl<T, B: PrimeField, S> Layers<T, B> for Operators<B, S>
where
    T: Copy + Add<Output = T> + Sub<Output = T>,
    S: Fn(&mut T, &B) + Sync,
{
    fn leaf_len(&self) -> usize {
        self.leaf_len
    }

    fn pass_layers(&self) -> u32 {
        1
    }

    fn weight(&self) -> usize {
        self.weight
    }

    fn pass(&self, direction: Direction, rows: &mut [&mut [T]], twiddles: &[B]) {
        if let [low, high] = rows {
            self.butterflies(direction, low, high, &twiddles[0]);
        }
    }

    #[inline(never)]
    fn leaves(&self, transform: Transform<B>, data: &mut [T], width: usize) {
        let layers = transform.n.ilog2();
        // Unlike `chunks_exact_mut`, these loops start without a division.
        for block in data.chunks_mut(transform.n * width) {
            for step in 0..layers {
                let half = match transform.direction {
                    Direction::Forward => transform.n >> (step + 1),
                    Direction::Inverse => 1 << step,
                };
                let mut twiddle = crate::coset::power(transform.shift, half);
                for (j, cells) in block.chunks_mut(2 * half * width).enumerate() {
                    if j > 0 {
                        twiddle *= self.ratios[j.trailing_zeros() as usize];
                    }
                    let (low, high) = cells.split_at_mut(half * width);
                    self.butterflies(transform.direction, low, high, &twiddle);
                }
            }
            if transform.scale != B::ONE {
                block.iter_mut().for_each(|x| (self.scale)(x, &transform.scale));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{coset::Coset, engine::plan};
    use ip_field::internal::reverse_bits;
    use ip_testkit::{BabyBear, oracle::horner, random, rng, with_low_crossovers};

    #[test]
    fn leaves_are_right_above_the_crossover() {
        let poly = random::<BabyBear>(&mut rng(1), 16);
        let root: BabyBear = two_adic_root(4, Direction::Forward);
        let point = |i| core::iter::repeat_n(root, reverse_bits(i, 4)).product();
        let expected: [_; 16] = core::array::from_fn(|i| horner(&poly, point(i)));

        let transform = plan::<BabyBear>(Direction::Forward, 16, Coset::one());
        let scale = |x: &mut BabyBear, s: &BabyBear| *x *= s;
        let operators = with_low_crossovers(|| Operators::for_field(&transform, scale));
        let mut values = poly.clone();
        operators.leaves(transform, &mut values, 1);
        assert_eq!(values, expected);
    }
}
