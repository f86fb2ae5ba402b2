//! Transposing a matrix of `m` rows of `r` in place, where `m` is `r` or `2r`, a power of two.

use ip_field::internal::{Direction, bit_reverse_rows};

/// Tiles of this side stay in cache although their rows are a power of two apart.
const TILE: usize = 8;

/// `Forward` makes the `r` columns into rows, and `Inverse` undoes that.
pub fn transpose<T: Copy + Send>(matrix: &mut [T], r: usize, direction: Direction) {
    // Two stacked squares give the two halves of each row. Interleaving them rotates the bits of the
    // half-rows' numbers, which is two bit reversals.
    let is_tall = matrix.len() > r * r;
    if is_tall && direction == Direction::Inverse {
        bit_reverse_rows(matrix, 2 * r);
        bit_reverse_rows(matrix, r);
    }
    matrix.chunks_exact_mut(r * r).for_each(|square| transpose_square(square, r));
    if is_tall && direction == Direction::Forward {
        bit_reverse_rows(matrix, r);
        bit_reverse_rows(matrix, 2 * r);
    }
}

fn transpose_square<T>(square: &mut [T], side: usize) {
    for top in (0..side).step_by(TILE) {
        for left in (0..=top).step_by(TILE) {
            for row in top..side.min(top + TILE) {
                for column in left..row.min(left + TILE) {
                    square.swap(row * side + column, column * side + row);
                }
            }
        }
    }
}
