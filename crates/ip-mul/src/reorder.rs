//! Permutations in place, shared between threads.

use ip_field::internal::{bit_reverse_rows, for_each_chunk, join, worth_sharing};

/// Reverses `x`.
pub fn reverse<T: Send>(x: &mut [T]) {
    let half = x.len() / 2;
    let (low, rest) = x.split_at_mut(half);
    let middle = rest.len() - half;
    swap_mirrored(low, &mut rest[middle..]);
}

fn swap_mirrored<T: Send>(low: &mut [T], high: &mut [T]) {
    let (len, bytes) = (low.len(), 2 * size_of_val(low));
    if len < 2 || !worth_sharing(bytes) {
        return low.iter_mut().zip(high.iter_mut().rev()).for_each(|(x, y)| core::mem::swap(x, y));
    }
    let (outer_low, inner_low) = low.split_at_mut(len / 2);
    let (inner_high, outer_high) = high.split_at_mut(len - len / 2);
    join(bytes, || swap_mirrored(outer_low, outer_high), || swap_mirrored(inner_low, inner_high));
}

/// Moves the first `by` cells to the end.
pub fn rotate_left<T: Send>(x: &mut [T], by: usize) {
    if by == 0 || by == x.len() || !worth_sharing(size_of_val(x)) {
        return x.rotate_left(by);
    }
    reverse(&mut x[..by]);
    reverse(&mut x[by..]);
    reverse(x);
}

/// Moves the last `by` cells to the start.
pub fn rotate_right<T: Send>(x: &mut [T], by: usize) {
    rotate_left(x, x.len() - by);
}

/// Transposes a matrix with rows of `width`. Both sides are powers of two.
pub fn transpose<T: Copy + Send>(matrix: &mut [T], width: usize) {
    // Reversing all bits of an index swaps its row and column, and leaves each of them reversed.
    let height = matrix.len() / width;
    bit_reverse_rows(matrix, 1);
    for_each_chunk(matrix, height, |_, row| bit_reverse_rows(row, 1));
    bit_reverse_rows(matrix, height);
}
