//! An allocator that counts. A binary opts in with
//! `#[global_allocator] static ALLOCATOR: Counting = Counting;`.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

/// The system's allocator, with a count for each thread.
pub struct Counting;

/// What a piece of work took from the heap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    /// Calls that asked for memory.
    pub allocations: usize,
    /// The most that it held at once.
    pub peak_bytes: usize,
}

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static HELD: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

fn record(growth: isize) {
    ALLOCATIONS.set(ALLOCATIONS.get() + 1);
    HELD.set(HELD.get() + growth);
    PEAK.set(PEAK.get().max(HELD.get()));
}

// SAFETY: every call goes to `System` unchanged, and the counters never allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize);
        // SAFETY: the caller's promise is the one that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        record(size as isize - layout.size() as isize);
        // SAFETY: the caller's promise is the one that `System` needs.
        unsafe { System.realloc(ptr, layout, size) }
    }

    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        HELD.set(HELD.get() - layout.size() as isize);
        // SAFETY: the caller's promise is the one that `System` needs.
        unsafe { System.dealloc(ptr, layout) }
    }
}

/// What `work` takes from the heap on this thread.
///
/// # Panics
///
/// If [`Counting`] is not the global allocator, since the answer would always be zero.
pub fn measure(work: impl FnOnce()) -> Usage {
    let before_probe = ALLOCATIONS.get();
    drop(std::hint::black_box(Box::new(0u8)));
    assert!(ALLOCATIONS.get() > before_probe, "`Counting` is not the global allocator");

    let (allocations, held) = (ALLOCATIONS.get(), HELD.get());
    PEAK.set(held);
    work();
    Usage { allocations: ALLOCATIONS.get() - allocations, peak_bytes: (PEAK.get() - held) as usize }
}
