//! Staircases and the conversions on them, against their definitions.

mod conversions;
mod cube;
mod errors;
mod shapes;
mod staircases;
