//! `ip-div`, but for the operations of `headline`.

pub fn add(_: &mut crate::List) {}
