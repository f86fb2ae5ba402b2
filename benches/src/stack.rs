//! Measures the stack that a call uses: paint the free stack, call, and see how much paint is gone.

use std::hint::black_box;

/// What the library promises to stay under, in a release build.
pub const LIMIT_BYTES: usize = 128 << 10;

const PAINTED_WORDS: usize = 4 * LIMIT_BYTES / size_of::<u64>();
const PAINT: u64 = 0xa5c3_96e1_5a3c_691e;

/// The bytes of stack that `call` touches, to within a frame, or 512 KiB if they are more.
///
/// The calling thread must have that much stack free.
pub fn peak_bytes(call: &mut dyn FnMut()) -> usize {
    let deepest = paint();
    black_box(call)();
    let mut untouched = 0;
    // SAFETY: the words lie in this thread's stack, and stay mapped since `paint` wrote them. No
    // live frame owns them, so to the language they are foreign memory, which is read as volatile.
    while untouched < PAINTED_WORDS && unsafe { deepest.add(untouched).read_volatile() } == PAINT {
        untouched += 1;
    }
    (PAINTED_WORDS - untouched) * size_of::<u64>()
}

/// Returns the lowest painted address. Stacks grow downwards on every target that Rust supports.
#[inline(never)]
fn paint() -> *const u64 {
    let mut area = [PAINT; PAINTED_WORDS];
    std::ptr::with_exposed_provenance(black_box(&mut area).as_ptr().expose_provenance())
}
