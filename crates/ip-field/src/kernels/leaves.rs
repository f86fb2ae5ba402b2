//! The last layers of a transform, on a tile that stays in vector form throughout.
//!
//! Every layer has the same geometry (Pease's): it pairs the first half of the tile with the second
//! and zips the results, which rotates the bits of each position left by one. After `d` layers the
//! low `d` bits of a position name its block, so a vector's twiddles are consecutive in one table,
//! and lanes need no special last layers. After a full turn all is back in place.
//!
//! Blocks shorter than the tile go side by side: turns without butterflies move the bits that
//! number the blocks out of the way.

use super::Shuffle;
use crate::roots::Direction;
use crate::tile::initialise;

/// Sums grow by `2p` a layer going forward, and double going back; these many layers fit in `16p`.
const FORWARD_LOOSE_LAYERS: usize = 7;
const INVERSE_LOOSE_LAYERS: usize = 3;

/// `twiddles` is in factor form. For each `d < log2(LANES)` it has one vector that repeats the
/// first `2^d` roots in bit-reversed order, and then comes the plain list of those roots.
#[inline(always)]
pub fn leaves<A: Shuffle>(
    a: A,
    direction: Direction,
    mut data: &mut [A::Cell],
    twiddles: &[A::Cell],
    shifts: &[A::Cell],
    scale: &A::Cell,
) {
    let mut room = A::leaf();
    while !data.is_empty() {
        let count = (1 << data.len().div_ceil(A::LANES).ilog2()).clamp(2, A::LEAF_VECTORS);
        let cells;
        (cells, data) = data.split_at_mut(data.len().min(count * A::LANES));
        let vectors = initialise(
            &mut room.as_mut()[..count],
            #[inline(always)]
            |i| match cells.get(i * A::LANES..(i + 1) * A::LANES) {
                Some(whole) => a.load(whole),
                None => a.load(cells.get(i * A::LANES..).unwrap_or_default()),
            },
        );
        let mut tile = Tile { a, vectors, rotation: 0 };
        match direction {
            Direction::Forward => tile.forward(twiddles, shifts),
            Direction::Inverse => tile.inverse(twiddles, shifts, scale),
        }
        for (i, cells) in cells.chunks_mut(A::LANES).enumerate() {
            a.store(cells, &tile.vectors[tile.place(i)]);
        }
    }
}

/// A zipped pair goes back where it came from, so the vectors' own order rotates instead.
struct Tile<'a, A: Shuffle> {
    a: A,
    vectors: &'a mut [A::Vector],
    rotation: u32,
}

/// Runs `$body` on each pair that has the twiddles of `$group`, of `$groups` in all.
macro_rules! for_each_pair {
    ($tile:ident, $group:expr, $groups:expr, |$x:ident, $y:ident| $body:block) => {{
        let half = $tile.vectors.len() / 2;
        let distance = $tile.place(half);
        let mut pair = $group;
        while pair < half {
            let first = $tile.place(pair);
            let ($x, $y) = (&$tile.vectors[first], &$tile.vectors[first + distance]);
            [$tile.vectors[first], $tile.vectors[first + distance]] = $body;
            pair += $groups;
        }
    }};
}

/// Runs `$body` on each pair of a layer, with `$twiddled(v)` multiplying `v` by the pair's twiddle.
macro_rules! for_each_butterfly {
    ($tile:ident, $layer:expr, $twiddles:expr, $shift:expr,
     |$x:ident, $y:ident, $twiddled:ident| $body:block) => {{
        let a = $tile.a;
        let groups = (1usize << $layer).div_ceil(A::LANES);
        let table = &$twiddles[$layer.min(A::LANES.ilog2() as usize) * A::LANES..];
        let seldom = $tile.vectors.len() <= 4 * groups;
        for group in 0..groups {
            let factor = a.mul(&a.load(&table[group * A::LANES..][..A::LANES]), $shift);
            if seldom {
                macro_rules! $twiddled {
                    ($v:expr) => {
                        a.mul_once($v, &factor)
                    };
                }
                for_each_pair!($tile, group, groups, |$x, $y| $body);
            } else {
                let multiplier = a.prepare(&factor);
                macro_rules! $twiddled {
                    ($v:expr) => {
                        a.mul_by($v, &multiplier)
                    };
                }
                for_each_pair!($tile, group, groups, |$x, $y| $body);
            }
        }
    }};
}

impl<A: Shuffle> Tile<'_, A> {
    #[inline(always)]
    fn index_bits(&self) -> u32 {
        self.vectors.len().trailing_zeros()
    }

    /// Where vector `i` is kept: `i` rotated right.
    #[inline(always)]
    fn place(&self, i: usize) -> usize {
        ((i << self.index_bits() | i) >> self.rotation) & (self.vectors.len() - 1)
    }

    #[inline(always)]
    fn turn(&mut self) {
        self.rotation = if self.rotation + 1 == self.index_bits() { 0 } else { self.rotation + 1 };
    }

    #[inline(always)]
    fn turn_back(&mut self) {
        self.rotation = self.rotation.checked_sub(1).unwrap_or(self.index_bits() - 1);
    }

    #[inline(always)]
    fn idle_turns(&self, layers: usize) -> usize {
        (self.index_bits() + A::LANES.ilog2()) as usize - layers
    }

    #[inline(always)]
    fn forward(&mut self, twiddles: &[A::Cell], shifts: &[A::Cell]) {
        let a = self.a;
        for _ in 0..self.idle_turns(shifts.len()) {
            for_each_pair!(self, 0, 1, |x, y| { a.zip(x, y) });
            self.turn();
        }
        for (layer, shift) in shifts.iter().enumerate() {
            let shift = a.splat(shift);
            for_each_butterfly!(self, layer, twiddles, &shift, |x, y, twiddled| {
                let product = twiddled!(y);
                let x = if layer == FORWARD_LOOSE_LAYERS { a.reduce(x) } else { *x };
                a.zip(&a.add(&x, &product), &a.sub(&x, &product))
            });
            self.turn();
        }
    }

    #[inline(always)]
    fn inverse(&mut self, twiddles: &[A::Cell], shifts: &[A::Cell], scale: &A::Cell) {
        let a = self.a;
        // The top layer has a single twiddle, so `scale` costs least there.
        let top_shift = a.reduce(&a.mul(&a.splat(&shifts[0]), &a.splat(scale)));
        for (done, layer) in (1..shifts.len()).rev().enumerate() {
            let shift = a.splat(&shifts[layer]);
            let is_full = (done + 1) % INVERSE_LOOSE_LAYERS == 0;
            self.turn_back();
            for_each_butterfly!(self, layer, twiddles, &shift, |x, y, twiddled| {
                let [x, y] = a.unzip(x, y);
                let sum = a.add(&x, &y);
                [if is_full { a.reduce(&sum) } else { sum }, twiddled!(&a.sub_sum(&x, &y))]
            });
        }
        let (scale, twiddle) = (a.multiplier(scale), a.prepare(&a.factor(&top_shift)));
        self.turn_back();
        for_each_pair!(self, 0, 1, |x, y| {
            let [x, y] = a.unzip(x, y);
            [a.mul_by(&a.add(&x, &y), &scale), a.mul_by(&a.sub_sum(&x, &y), &twiddle)]
        });
        for _ in 0..self.idle_turns(shifts.len()) {
            self.turn_back();
            for_each_pair!(self, 0, 1, |x, y| { a.unzip(x, y) });
        }
    }
}
