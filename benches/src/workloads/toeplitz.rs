//! `ip-toeplitz`.

pub fn add(_: &mut crate::List) {}
