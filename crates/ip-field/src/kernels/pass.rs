//! Up to three layers of a transform in one sweep over memory.

use super::butterflies::{LOW, LOW_OF_4, MID, TOP, TOP_OF_4, forward, inverse};
use super::{Arith, MULTIPLIER_BYTES};
use crate::roots::Direction;
use crate::tile::{Room, initialise};

/// Three layers take seven multipliers.
pub const fn max_layers<A: Arith>() -> u32 {
    if 7 * size_of::<A::Multiplier>() <= MULTIPLIER_BYTES { 3 } else { 2 }
}

/// Vectors loaded from a multiple of this do not straddle cache lines.
const CACHE_LINE: usize = 64;

#[inline(always)]
pub fn pass<A: Arith>(
    a: A,
    direction: Direction,
    rows: &mut [&mut [A::Cell]],
    twiddles: &[A::Cell],
) {
    let mut room = Room::<A::Multiplier, MULTIPLIER_BYTES, 3>::new();
    let w = &*initialise(
        &mut room.cells()[..twiddles.len()],
        #[inline(always)]
        |i| a.multiplier(&twiddles[i]),
    );
    let len = rows[0].len();
    let misalignment = rows[0].as_ptr().align_offset(CACHE_LINE) % A::LANES;
    let head = if len >= 32 * A::LANES { misalignment } else { 0 };

    // Written out, so that the vectors of a column stay in registers.
    macro_rules! sweep {
        ($butterflies:ident, [$($row:literal)*], $($wiring:expr),*) => {{
            let mut rows = rows.iter_mut();
            let rows = [$(&mut rows.next().expect(stringify!($row))[..len]),*];
            let w = &w[..rows.len() - 1];
            let (mut start, mut width) = (0, if head > 0 { head } else { len.min(A::LANES) });
            while width > 0 {
                let (at, whole) = (start..start + width, start..start + A::LANES);
                let mut v = if width == A::LANES {
                    [$(a.load(&rows[$row][whole.clone()])),*]
                } else {
                    [$(load_part(a, &rows[$row][at.clone()])),*]
                };
                $($butterflies(a, &mut v, w, $wiring);)*
                if width == A::LANES {
                    $(a.store(&mut rows[$row][whole.clone()], &v[$row]);)*
                } else {
                    $(store_part(a, &mut rows[$row][at.clone()], v[$row]);)*
                }
                start += width;
                width = (len - start).min(A::LANES);
            }
        }};
    }
    match (rows.len(), direction) {
        (2, Direction::Forward) => sweep!(forward, [0 1], [[0, 1, 0]]),
        (2, Direction::Inverse) => sweep!(inverse, [0 1], [[0, 1, 0]]),
        (4, Direction::Forward) => sweep!(forward, [0 1 2 3], TOP_OF_4, LOW_OF_4),
        (4, Direction::Inverse) => sweep!(inverse, [0 1 2 3], LOW_OF_4, TOP_OF_4),
        (8, Direction::Forward) if const { max_layers::<A>() == 3 } => {
            sweep!(forward, [0 1 2 3 4 5 6 7], TOP[0], TOP[1], MID[0], MID[1], LOW[0], LOW[1]);
        }
        (8, Direction::Inverse) if const { max_layers::<A>() == 3 } => {
            sweep!(inverse, [0 1 2 3 4 5 6 7], LOW[0], LOW[1], MID[0], MID[1], TOP[0], TOP[1]);
        }
        (count, _) => unreachable!("a pass over {count} rows"),
    }
}

#[inline(always)]
fn load_part<A: Arith>(a: A, cells: &[A::Cell]) -> A::Vector {
    a.seldom(
        #[inline(always)]
        move || a.load(cells),
    )
}

#[inline(always)]
fn store_part<A: Arith>(a: A, cells: &mut [A::Cell], x: A::Vector) {
    a.seldom(
        #[inline(always)]
        move || a.store(cells, &x),
    );
}
