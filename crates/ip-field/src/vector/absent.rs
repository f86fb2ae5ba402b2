//! Stands in for the vector back ends on targets that have none, and under `--cfg ip_portable`.

use crate::backend::Engine;

mod prepared;
pub(crate) use prepared::Prepared;

pub(crate) struct Constants;

impl Constants {
    pub const UNUSED: Self = Self;
}

#[inline(always)]
pub(crate) fn prepared<F>() -> Option<&'static Prepared<F>> {
    None
}

pub(crate) fn works(_: Engine) -> bool {
    false
}

pub(crate) fn word_prime(_: usize) -> Option<&'static Prepared<u32>> {
    None
}
