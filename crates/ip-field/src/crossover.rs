//! The switch with which tests send small inputs down the paths meant for large ones.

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
