#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod api;
mod crossovers;
mod in_place;
mod many;
mod reorder;
mod ring;
mod room;
mod transposed;
mod unwritten;
mod values;
mod window;
mod wrapped;
mod write;

pub use api::accumulating::*;
pub use api::factors::*;
pub use api::writing::*;
pub use ip_field::{Error, Needed};

/// Products without checks, for the other `ip-*` crates. **Outside the compatibility promise:** any
/// release may change them.
#[doc(hidden)]
pub mod internal {
    pub use crate::reorder::{reverse, rotate_left, rotate_right};
    pub use crate::room::longer;
    pub use crate::window::{Operand, add_window, product_len, window_scratch};
    pub use crate::wrapped::add_wrapped;
    pub use crate::write::write_window;
}
