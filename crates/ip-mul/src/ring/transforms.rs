//! The ring product where the field has the roots of unity.
//!
//! All three sides go through the top layers of their transforms in place, until two blocks fit the
//! work space. Only those layers have to be undone: the rest run once, on copies.

use super::with_room;
use crate::crossovers;
use ark_ff::Field;
use ip_field::internal::{add_scaled, copy, for_each_chunk, mul};
use ip_ntt::internal::{Coset, forward, inverse, merge, split};

/// The largest block of which two copies fit.
pub fn block_len<F: Field>(size: usize, free: usize) -> usize {
    size.min(1 << (free.max(crossovers::stack_room::<F>()) / 2).ilog2())
}

#[inline(never)]
pub fn add_product<F: Field>(
    acc: &mut [F],
    a: &mut [F],
    b: &mut [F],
    coset: Coset<F>,
    s: &F,
    free: &mut [F],
) {
    let len = block_len::<F>(acc.len(), free.len());
    for side in [&mut *acc, a, b] {
        split(side, len, coset);
    }
    let add_block = |j: usize, acc: &mut [F], free: &mut [F]| {
        let coset = coset.times(Coset::block(j * len));
        with_room(2 * len, free, |room| {
            let (x, y) = room[..2 * len].split_at_mut(len);
            for (values, side) in [(&mut *x, &*a), (y, &*b)] {
                copy(values, &side[j * len..][..len]);
                forward(values, coset);
            }
            mul(x, y);
            inverse(x, coset);
            add_scaled(acc, x, *s);
        });
    };
    if 2 * len <= crossovers::stack_room::<F>() && len < acc.len() {
        for_each_chunk(acc, len, |j, acc| add_block(j, acc, &mut []));
    } else {
        acc.chunks_mut(len).enumerate().for_each(|(j, acc)| add_block(j, acc, free));
    }
    for side in [acc, a, b] {
        merge(side, len, coset);
    }
}
