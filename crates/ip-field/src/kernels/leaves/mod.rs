//! The last layers of a transform, in which the elements of one vector meet each other.
//!
//! Both methods use Pease's geometry: a layer pairs two halves and zips the results, which rotates
//! the bits of each position left by one. After `d` layers the low `d` bits of a position name its
//! block, so a vector's twiddles are consecutive in one table. After a full turn all is back in place.

mod registers;
mod tile;

pub(crate) use registers::InRegisters;
pub(crate) use tile::InTile;

use super::{Arith, Shuffle};
use crate::roots::Direction;

/// A way to do whole transforms of up to `LEN` elements.
pub(crate) trait Leaves<A: Arith> {
    const LEN: usize;
    /// The cells of the table of twiddles.
    const TABLE_LEN: usize;

    /// Lays out a table that starts with the first `LEN / 2` roots of unity, in bit-reversed order
    /// and factor form.
    fn tabulate(a: A, table: &mut [A::Cell]);

    /// See [`Butterflies::leaves`](crate::transform::Butterflies::leaves).
    fn run(
        a: A,
        direction: Direction,
        data: &mut [A::Cell],
        table: &[A::Cell],
        shifts: &[A::Cell],
        scale: &A::Cell,
    );
}

#[inline(always)]
pub fn tabulate<A: Shuffle>(a: A, table: &mut [A::Cell]) {
    A::Leaves::tabulate(a, table);
}

#[inline(always)]
pub fn leaves<A: Shuffle>(
    a: A,
    direction: Direction,
    data: &mut [A::Cell],
    table: &[A::Cell],
    shifts: &[A::Cell],
    scale: &A::Cell,
) {
    A::Leaves::run(a, direction, data, table, shifts, scale);
}
