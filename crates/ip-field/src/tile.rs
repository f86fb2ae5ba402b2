//! Work space on the stack, budgeted in bytes.

use ark_ff::Field;
use core::mem::MaybeUninit;

const TILE_BYTES: usize = 16 << 10;
const MIN_TILE_LEN: usize = 16;

#[repr(C, align(64))]
union Room<F: Copy> {
    bytes: [u8; TILE_BYTES],
    least: [F; MIN_TILE_LEN],
}

/// The most elements that a tile holds: a power of two, and at least 16.
pub const fn tile_len<F>() -> usize {
    match TILE_BYTES.checked_div(size_of::<F>()) {
        Some(fit) if fit > MIN_TILE_LEN => 1 << fit.ilog2(),
        _ => MIN_TILE_LEN,
    }
}

/// Runs `work` on `len` zeros on the stack. The frame exists only during the call.
///
/// # Panics
///
/// If `len` exceeds [`tile_len`].
#[inline]
pub fn with_tile<F: Field, R>(len: usize, work: impl FnOnce(&mut [F]) -> R) -> R {
    with_tiles::<1, F, R>(len, work)
}

/// [`with_tile`] on up to `COUNT` tiles, end to end.
#[inline(never)]
pub fn with_tiles<const COUNT: usize, F: Field, R>(
    len: usize,
    work: impl FnOnce(&mut [F]) -> R,
) -> R {
    let mut room = MaybeUninit::<[Room<F>; COUNT]>::uninit();
    // SAFETY: `Room` is aligned for `F` and holds `tile_len` of them, which may be uninitialised.
    let cells = unsafe {
        core::slice::from_raw_parts_mut(room.as_mut_ptr().cast(), COUNT * tile_len::<F>())
    };
    work(initialise(&mut cells[..len], |_| F::ZERO))
}

/// Fills `cells` by `value(index)`, so that a buffer costs only the part that is used.
#[inline(always)]
pub(crate) fn initialise<T>(cells: &mut [MaybeUninit<T>], value: impl Fn(usize) -> T) -> &mut [T] {
    for (index, cell) in cells.iter_mut().enumerate() {
        cell.write(value(index));
    }
    // SAFETY: every cell has just been written, and `MaybeUninit<T>` has the layout of `T`.
    unsafe { &mut *(core::ptr::from_mut(cells) as *mut [T]) }
}
