//! The Boolean cube: multilinear coefficients to values and back.
//!
//! On the points 0 and 1 the Newton basis is the monomial one, and the pass along an axis adds each
//! cell to its neighbour across that axis. Three axes share one pass, and going depth first keeps
//! the passes in cache.

use core::array::from_fn;

use ark_ff::Field;
use ip_field::internal::{
    Direction, add, check_len, for_each_chunk, lanes, sub, subset_sums, tile_len, with_tile,
};
use ip_field::{Error, Needed};

/// Replaces the coefficients of a multilinear polynomial by its values on {0, 1}ⁿ.
///
/// `data` is replaced. Bit k of an index is the exponent of variable k before, and its value
/// after, which is the order of ark-poly's `DenseMultilinearExtension`. It takes n·2ⁿ⁻¹ additions
/// and constant space.
///
/// # Errors
///
/// [`Error::Length`] if the length is not a power of two.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::multivariate::evaluate_on_cube_in_place;
///
/// let mut data = [1, 2, 4, 8].map(Fr::from); // 1 + 2x + 4y + 8xy
/// evaluate_on_cube_in_place(&mut data)?;
/// assert_eq!(data, [1, 3, 5, 15].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
pub fn evaluate_on_cube_in_place<F: Field>(data: &mut [F]) -> Result<(), Error> {
    check_len("data", data.len(), Needed::PowerOfTwo)?;
    all_axes(data, Direction::Forward);
    Ok(())
}

/// Replaces values on {0, 1}ⁿ by the coefficients of their multilinear extension.
///
/// This is the inverse of [`evaluate_on_cube_in_place`], with the same order, time and space.
///
/// # Errors
///
/// [`Error::Length`] if the length is not a power of two.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::multivariate::interpolate_on_cube_in_place;
///
/// let mut data = [0, 1, 1, 0].map(Fr::from); // x xor y
/// interpolate_on_cube_in_place(&mut data)?;
/// assert_eq!(data, [0, 1, 1, -2].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
pub fn interpolate_on_cube_in_place<F: Field>(data: &mut [F]) -> Result<(), Error> {
    check_len("data", data.len(), Needed::PowerOfTwo)?;
    all_axes(data, Direction::Inverse);
    Ok(())
}

/// The number of rows that one pass combines, where there are that many.
const RADIX: usize = 8;
/// The side of the squares that a transposition moves.
const SQUARE: usize = 4;

fn all_axes<F: Field>(data: &mut [F], direction: Direction) {
    let rows = data.len() / tile_len::<F>();
    if rows <= 1 {
        return all_axes_of_tile(data, direction);
    }
    let row_len = data.len() / rows.min(RADIX);
    for_each_chunk(data, row_len, |_, row| all_axes(row, direction));
    across_rows(data, row_len, direction);
}

/// The first axes pair cells within a vector, so they run on the transpose.
#[inline(never)]
fn all_axes_of_tile<F: Field>(data: &mut [F], direction: Direction) {
    if lanes::<F>() == 1 || data.len() < SQUARE * tile_columns::<F>() {
        across_rows(data, 1, direction);
    } else {
        across_rows(data, tile_columns::<F>(), direction);
        with_tile(data.len(), |transpose| match data.len() {
            // As a constant, the shape takes every bounds check out of the transpositions.
            len if len == tile_len::<F>() => {
                first_axes(data, transpose, tile_len::<F>(), direction)
            }
            len => first_axes(data, transpose, len, direction),
        });
    }
}

/// A power of [`RADIX`] that fills the widest vector.
const fn tile_columns<F>() -> usize {
    if size_of::<F>() <= 4 { RADIX * RADIX } else { RADIX }
}

#[inline(always)]
fn first_axes<F: Field>(data: &mut [F], transpose: &mut [F], len: usize, direction: Direction) {
    let (data, transpose) = (&mut data[..len], &mut transpose[..len]);
    let rows = len / tile_columns::<F>();
    write_transpose(transpose, data, tile_columns::<F>());
    across_rows(transpose, rows, direction);
    write_transpose(data, transpose, rows);
}

/// Runs the axes that the row number of a matrix spans.
fn across_rows<F: Field>(matrix: &mut [F], mut row_len: usize, direction: Direction) {
    while matrix.len() / row_len >= RADIX {
        row_len *= RADIX;
        matrix.chunks_exact_mut(row_len).for_each(|rows| subset_sums(direction, rows));
    }
    while row_len < matrix.len() {
        for rows in matrix.chunks_exact_mut(2 * row_len) {
            let (low, high) = rows.split_at_mut(row_len);
            match direction {
                Direction::Forward => add(high, low),
                Direction::Inverse => sub(high, low),
            }
        }
        row_len *= 2;
    }
}

/// Goes by small squares, which the compiler transposes in registers.
#[inline(always)]
fn write_transpose<F: Copy>(out: &mut [F], matrix: &[F], columns: usize) {
    let rows = matrix.len() / columns;
    for (strip, out) in out.chunks_exact_mut(SQUARE * rows).enumerate() {
        let (out, _) = out.as_chunks_mut::<SQUARE>();
        for (i, band) in matrix.chunks_exact(SQUARE * columns).enumerate() {
            let (band, _) = band.as_chunks::<SQUARE>();
            let square: [_; SQUARE] = from_fn(|row| band[row * (columns / SQUARE) + strip]);
            for column in 0..SQUARE {
                out[column * (rows / SQUARE) + i] = from_fn(|row| square[row][column]);
            }
        }
    }
}
