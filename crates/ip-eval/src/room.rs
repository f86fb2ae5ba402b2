//! Where an algorithm finds its work space.

use ark_ff::Field;
use ip_field::Error;
use ip_field::internal::{check_scratch, tile_len, with_tile};

pub(crate) use ip_mul::internal::longer;
pub(crate) use ip_toeplitz::internal::floor_power_of_two;

/// The least scratch of an operation that needs `cells` of work space.
pub(crate) fn unless_in_tile<F: Field>(cells: usize) -> usize {
    if cells <= tile_len::<F>() { 0 } else { cells }
}

/// Runs `task` on at least `cells` of work space: the scratch, or failing that a stack tile.
pub(crate) fn with_cells<F: Field, R>(
    cells: usize,
    scratch: &mut [F],
    task: impl FnOnce(&mut [F]) -> Result<R, Error>,
) -> Result<R, Error> {
    check_scratch(scratch.len(), unless_in_tile::<F>(cells))?;
    if scratch.len() >= cells { task(scratch) } else { with_tile(cells, task) }
}

/// A sum of sizes that saturates.
pub(crate) fn total<const N: usize>(sizes: [usize; N]) -> usize {
    sizes.into_iter().fold(0, usize::saturating_add)
}
