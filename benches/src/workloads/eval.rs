//! `ip-eval` in one variable, but for the operations of `headline`.

pub fn add(_: &mut crate::List) {}
