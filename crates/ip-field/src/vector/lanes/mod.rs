//! The few lane operations that all vector arithmetic is written in.

mod avx2;
mod avx512;
mod model;
mod self_test;

pub use avx2::Avx2;
pub use avx512::Avx512;
pub use model::Model;
pub use self_test::passes_self_test;

pub type Avx512Model = Model<8, 52>;

/// Proof that the CPU has an instruction set, which makes its operations safe to call.
///
/// A register is `WORDS` lanes of 64 bits, or twice as many of 32. All arithmetic wraps.
pub trait Lanes: Copy + 'static {
    type Reg: Copy;
    const WORDS: usize;
    /// The width of the limbs that [`Self::mul_add_limb`] takes.
    const LIMB_BITS: u32;

    fn detect() -> Option<Self>;
    /// Runs `work` in a function that is compiled for this instruction set, which the optimiser may
    /// inline. `work` must be `#[inline(always)]`, as must all that it calls.
    fn enable<R>(self, work: impl FnOnce() -> R) -> R;

    /// [`Self::enable`], always out of line. It takes a second function, since the compiler ignores
    /// `inline(never)` on one with target features.
    #[inline(never)]
    fn call<R>(self, work: impl FnOnce() -> R) -> R {
        self.enable(work)
    }

    /// Reads at most one register's worth; the other lanes are zero.
    fn load32(self, src: &[u32]) -> Self::Reg;
    /// Writes at most one register's worth.
    fn store32(self, dst: &mut [u32], x: Self::Reg);
    /// `src` over and over. Its length is a power of two, and at most one register's worth.
    fn repeat32(self, src: &[u32]) -> Self::Reg;
    fn splat64(self, x: u64) -> Self::Reg;

    fn and(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    fn or(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    fn add64(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    fn sub64(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    /// Shifts by 64 or more give zero.
    fn shl64(self, x: Self::Reg, bits: u32) -> Self::Reg;
    fn shr64(self, x: Self::Reg, bits: u32) -> Self::Reg;
    /// `x - y`, plus `p` if that borrows.
    fn sub_mod64(self, x: Self::Reg, y: Self::Reg, p: Self::Reg) -> Self::Reg;
    /// Whether `x ≥ y` in any lane. Both are below `2^63`.
    fn any_at_least64(self, x: Self::Reg, y: Self::Reg) -> bool;
    /// `x0 y0 x1 y1 …`
    fn zip64(self, x: Self::Reg, y: Self::Reg) -> [Self::Reg; 2];
    /// The even lanes of both, then the odd ones.
    fn unzip64(self, x: Self::Reg, y: Self::Reg) -> [Self::Reg; 2];

    fn add32(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    fn sub32(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    fn min32(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    fn mul_low32(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    fn sub_mod32(self, x: Self::Reg, y: Self::Reg, p: Self::Reg) -> Self::Reg;
    fn zip32(self, x: Self::Reg, y: Self::Reg) -> [Self::Reg; 2];
    fn unzip32(self, x: Self::Reg, y: Self::Reg) -> [Self::Reg; 2];

    /// The 64-bit products of the words' low halves.
    fn mul_halves(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;
    /// Each word's high half, in both its halves.
    fn high_half(self, x: Self::Reg) -> Self::Reg;
    /// The high halves of `even` in the even 32-bit lanes, and those of `odd` in the odd ones.
    fn merge_high_halves(self, even: Self::Reg, odd: Self::Reg) -> Self::Reg;

    /// Adds the product of two limbs to two adjacent columns of a long product. A narrow
    /// multiplier leaves all of it in the first.
    fn mul_add_limb(self, columns: [Self::Reg; 2], x: Self::Reg, y: Self::Reg) -> [Self::Reg; 2];
    /// The product modulo one limb. Higher bits of the operands are ignored.
    fn mul_low_limb(self, x: Self::Reg, y: Self::Reg) -> Self::Reg;

    /// `sum` plus [`Self::mul_halves`], for a `y` that is read from memory each time.
    #[inline(always)]
    fn mul_add_halves(self, sum: Self::Reg, x: Self::Reg, y: &Self::Reg) -> Self::Reg {
        self.add64(sum, self.mul_halves(x, *y))
    }

    /// `w0 x0 y0 z0 w1 …`, in lanes of 64 bits.
    #[inline(always)]
    fn zip_four(self, [w, x, y, z]: [Self::Reg; 4]) -> [Self::Reg; 4] {
        let ([a, c], [b, d]) = (self.zip64(w, y), self.zip64(x, z));
        let ([first, second], [third, fourth]) = (self.zip64(a, b), self.zip64(c, d));
        [first, second, third, fourth]
    }

    /// Undoes [`Self::zip_four`].
    #[inline(always)]
    fn unzip_four(self, [first, second, third, fourth]: [Self::Reg; 4]) -> [Self::Reg; 4] {
        let ([a, b], [c, d]) = (self.unzip64(first, second), self.unzip64(third, fourth));
        let ([w, y], [x, z]) = (self.unzip64(a, c), self.unzip64(b, d));
        [w, x, y, z]
    }

    #[inline(always)]
    fn splat32(self, x: u32) -> Self::Reg {
        self.repeat32(&[x])
    }

    #[inline(always)]
    fn load64(self, src: &[u64]) -> Self::Reg {
        self.load32(halves(src))
    }

    #[inline(always)]
    fn store64(self, dst: &mut [u64], x: Self::Reg) {
        // SAFETY: as in `halves`, and any two `u32` make a `u64`.
        let dst =
            unsafe { core::slice::from_raw_parts_mut(dst.as_mut_ptr().cast(), 2 * dst.len()) };
        self.store32(dst, x);
    }
}

/// The low and the high half of each word.
#[inline(always)]
pub fn halves(words: &[u64]) -> &[u32] {
    // SAFETY: a `u64` is two `u32`, and at least as aligned.
    unsafe { core::slice::from_raw_parts(words.as_ptr().cast(), 2 * words.len()) }
}

/// Defines methods of [`Lanes`] whose bodies are intrinsics on registers.
macro_rules! intrinsics {
    ($this:ident; $($name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name($this, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves that the CPU has these instructions, and they touch no memory.
            unsafe { $body }
        }
    )*};
}
use intrinsics;
