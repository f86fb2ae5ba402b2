//! Scratch minimums, and fitting outputs to results.

use ark_ff::Field;
use ip_field::internal::{check_len, zero};
use ip_field::{Error, Needed};
use ip_toeplitz::internal::tile_room;

/// The scratch that a caller must lend for `cells` of work space: none if the stack has them.
pub(crate) fn unless_on_stack<F: Field>(cells: usize) -> usize {
    if cells <= tile_room::<F>() { 0 } else { cells }
}

/// The first `len` cells of an output, after zeroing the others. This writes, so it must be the
/// last check of a call.
#[inline]
pub(crate) fn fit<'a, F: Field>(
    argument: &'static str,
    out: &'a mut [F],
    len: usize,
) -> Result<&'a mut [F], Error> {
    check_len(argument, out.len(), Needed::AtLeast(len))?;
    let (result, surplus) = out.split_at_mut(len);
    if !surplus.is_empty() {
        zero(surplus);
    }
    Ok(result)
}
