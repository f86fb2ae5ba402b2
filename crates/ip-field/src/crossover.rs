//! The switch with which tests send small inputs down the paths meant for large ones.

use crate::backend::lanes;
use ark_ff::Field;
use core::sync::atomic::{AtomicUsize, Ordering};

static CEILING: AtomicUsize = AtomicUsize::new(usize::MAX);

/// Which crossovers are in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Crossovers {
    /// Those in each crate's table.
    Measured,
    /// None above 2.
    Lowered,
}

/// What crossovers are measured for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    /// Vectors of elements of one word.
    Words,
    /// Vectors of eight elements of several words.
    EightWide,
    /// Vectors of four such elements, which beat scalar code only in long runs of products.
    FourWide,
    /// The field's own operators.
    Operators,
}

impl Arithmetic {
    /// That of `F` on the back end in use.
    #[inline]
    pub fn of<F: Field>() -> Self {
        match lanes::<F>() {
            1 => Self::Operators,
            _ if size_of::<F>() <= size_of::<u64>() => Self::Words,
            4 => Self::FourWide,
            _ => Self::EightWide,
        }
    }
}

/// Sets the crossovers of the whole process. For tests, while no operation is running.
pub fn set_crossovers(crossovers: Crossovers) {
    let ceiling = match crossovers {
        Crossovers::Measured => usize::MAX,
        Crossovers::Lowered => 2,
    };
    CEILING.store(ceiling, Ordering::Relaxed);
}

/// `measured`, unless a test has lowered the crossovers.
#[inline]
pub fn crossover(measured: usize) -> usize {
    measured.min(CEILING.load(Ordering::Relaxed))
}

/// The work, in elements, from which a vector kernel repays its start.
#[inline]
pub(crate) fn vector_work() -> usize {
    crossover(8)
}

/// The bytes of work from which handing half to another thread pays.
#[cfg(feature = "parallel")]
#[inline]
pub(crate) fn shared_bytes() -> usize {
    crossover(128 << 10).max(1 << 10)
}
