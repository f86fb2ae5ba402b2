//! Modular arithmetic on lanes, one module for each shape of element.

mod limbed;
mod limbs;
mod word32;
mod word64;
mod words;

pub use limbed::Limbed;
pub use word32::Word32;
pub use word64::Word64;

use super::lanes::Lanes;

/// Runs `kernel` in a function compiled for `L`.
#[inline(always)]
fn on_lanes<L: Lanes, R>(kernel: impl FnOnce(L) -> R) -> R {
    let lanes = L::detect().expect("a table is handed out only for an engine that works");
    lanes.call(
        #[inline(always)]
        || kernel(lanes),
    )
}

/// Defines methods that must be inlined to get the instruction set of their caller.
///
/// Unoptimised, each inlined copy would keep its own stack slots, and a kernel's frame would take
/// megabytes. So a debug build leaves the inlining to the optimiser, if that runs.
macro_rules! inlined {
    ($($(#[$doc:meta])* $visibility:vis fn $name:ident $(<const $count:ident: usize>)? ($this:ident $($argument:tt)*) $(-> $result:ty)? $body:block)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        $visibility fn $name $(<const $count: usize>)? ($this $($argument)*) $(-> $result)? {
            if const { cfg!(debug_assertions) } { $this.l.enable(#[inline(always)] move || $body) } else { $body }
        }
    )*};
}
use inlined;
