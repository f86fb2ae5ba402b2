//! The x86-64 back ends. They work on raw words and run-time constants, so they are compiled once,
//! here, and serve any modulus of a supported shape.
//!
//! `lanes` wraps the instruction sets, `arith` builds modular arithmetic on lanes, `shapes` picks
//! the arithmetic for a field, `tables` works out its constants, and `registry` keeps them.

mod arith;
mod constants;
mod lanes;
mod prepared;
mod registry;
mod shapes;
mod tables;

pub(crate) use constants::Constants;
pub(crate) use prepared::Prepared;
pub(crate) use registry::{prepared, word_prime};

use crate::backend::Engine;

/// Whether the CPU has this engine, and its lane operations give the known answers.
pub(crate) fn works(engine: Engine) -> bool {
    match engine {
        Engine::Avx512 => lanes::passes_self_test::<lanes::Avx512, lanes::Avx512Model>(),
        Engine::Avx2 => lanes::passes_self_test::<lanes::Avx2, lanes::Model<4, 29>>(),
        Engine::Avx512Model => cfg!(feature = "_lane-model"),
        Engine::Portable => false,
    }
}
