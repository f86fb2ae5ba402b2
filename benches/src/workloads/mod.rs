//! The workloads: one file a crate, and `headline` for the operations that peers have too.

#[cfg(feature = "field")]
mod field;
#[cfg(feature = "headline")]
mod headline;
#[cfg(feature = "ntt")]
mod ntt;

use crate::List;

const FILES: &[fn(&mut List)] = &[
    #[cfg(feature = "headline")]
    headline::add,
    #[cfg(feature = "field")]
    field::add,
    #[cfg(feature = "ntt")]
    ntt::add,
];

/// The workloads that this build's features select.
pub fn workloads() -> List {
    let mut list = List::default();
    FILES.iter().for_each(|add| add(&mut list));
    list
}

/// The smallest domain with at least `n` points.
#[allow(dead_code, reason = "not every choice of features needs it")]
fn domain<F: ark_ff::Field>(n: usize) -> ip_ntt::Domain<F> {
    ip_ntt::Domain::new(n.next_power_of_two()).expect("the field has the roots")
}
