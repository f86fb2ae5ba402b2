//! Up to three layers of a transform in one sweep over memory.

use super::{Arith, for_each_vector};
use crate::roots::Direction;
use crate::tile::initialise;
use core::mem::MaybeUninit;

/// Three layers take seven multipliers, which must leave room in the L1 cache.
pub const fn max_layers<A: Arith>() -> u32 {
    if 7 * size_of::<A::Multiplier>() <= 20 << 10 { 3 } else { 2 }
}

#[inline(always)]
pub fn pass<A: Arith>(
    a: A,
    direction: Direction,
    rows: &mut [&mut [A::Cell]],
    twiddles: &[A::Cell],
) {
    // Written out, so that the vectors of a column stay in registers.
    macro_rules! layers {
        ([$($row:literal)*], $twiddles:literal, [$($forward:tt)*], [$($inverse:tt)*]) => {
            {
                let mut room = [const { MaybeUninit::uninit() }; $twiddles];
                let w = &*initialise(&mut room, #[inline(always)] |i| a.multiplier(&twiddles[i]));
                let len = rows[0].len();
                let mut rows = rows.iter_mut();
                let rows = [$(&mut rows.next().expect(stringify!($row))[..len]),*];
                match direction {
                    Direction::Forward => for_each_vector!(A, len, |at| {
                        let mut v = [$(a.load(&rows[$row][at()])),*];
                        $(forward(a, &mut v, w, $forward);)*
                        $(a.store(&mut rows[$row][at()], &v[$row]);)*
                    }),
                    Direction::Inverse => for_each_vector!(A, len, |at| {
                        let mut v = [$(a.load(&rows[$row][at()])),*];
                        $(inverse(a, &mut v, w, $inverse);)*
                        $(a.store(&mut rows[$row][at()], &v[$row]);)*
                    }),
                }
            }
        };
    }
    match rows.len() {
        2 => layers!([0 1], 1, [[0, 1, 0]], [[0, 1, 0]]),
        4 => layers!([0 1 2 3], 3,
            [[0, 2, 0] [1, 3, 0] [0, 1, 1] [2, 3, 2]],
            [[0, 1, 1] [2, 3, 2] [0, 2, 0] [1, 3, 0]]),
        8 if const { max_layers::<A>() == 3 } => layers!([0 1 2 3 4 5 6 7], 7,
            [[0, 4, 0] [1, 5, 0] [2, 6, 0] [3, 7, 0] [0, 2, 1] [1, 3, 1]
             [4, 6, 2] [5, 7, 2] [0, 1, 3] [2, 3, 4] [4, 5, 5] [6, 7, 6]],
            [[0, 1, 3] [2, 3, 4] [4, 5, 5] [6, 7, 6] [0, 2, 1] [1, 3, 1]
             [4, 6, 2] [5, 7, 2] [0, 4, 0] [1, 5, 0] [2, 6, 0] [3, 7, 0]]),
        count => unreachable!("a pass over {count} rows"),
    }
}

/// Which two rows meet, and under which twiddle.
type Wiring = [usize; 3];

#[inline(always)]
fn forward<A: Arith>(a: A, v: &mut [A::Vector], w: &[A::Multiplier], [i, j, k]: Wiring) {
    let product = a.mul_by(&v[j], &w[k]);
    v[j] = a.sub(&v[i], &product);
    v[i] = a.add(&v[i], &product);
}

#[inline(always)]
fn inverse<A: Arith>(a: A, v: &mut [A::Vector], w: &[A::Multiplier], [i, j, k]: Wiring) {
    let difference = a.sub_sum(&v[i], &v[j]);
    v[i] = a.add(&v[i], &v[j]);
    v[j] = a.mul_by(&difference, &w[k]);
}
