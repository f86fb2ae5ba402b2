//! `ip-eval` in several variables.

pub fn add(_: &mut crate::List) {}
