//! `ip-algebra`.

pub fn add(_: &mut crate::List) {}
