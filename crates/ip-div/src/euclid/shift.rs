//! `r ← r·X^count mod b`, in the cells of `r`.
//!
//! The top of `r` turns into the quotient `q`, and that into the bottom of the result. What `q·b`
//! adds to the cells between is a middle product. But once the top and the bottom of `q·b` are both
//! known, its middle follows from a product modulo `X^K − 1`, which costs half as much.

use ark_ff::Field;
use ip_field::internal::{add_fold, negate, scale};
use ip_mul::internal::{Operand, add_window, add_wrapped, rotate_left, rotate_right};
use ip_ntt::internal::supports;
use ip_toeplitz::internal::{Divisor, End, Series, floor_power_of_two, multiply, solve};

use super::sparse::Binomial;
use crate::crossovers;

/// `count` is at most `deg b`, unless `b` is a binomial.
#[inline(never)]
pub(crate) fn shift<F: Field>(r: &mut [F], count: usize, b: &mut Divisor<'_, F>, room: &mut [F]) {
    if let Some(binomial) = Binomial::detect(b) {
        let (turns, count) = (count / r.len(), count % r.len());
        rotate_right(r, count);
        scale(&mut r[..count], binomial.wrap());
        return scale(r, binomial.wrap().pow([turns as u64]));
    }
    let (step, mut left) = (best_count::<F>(r.len(), room.len()), count);
    while step < r.len() && left >= step {
        by_wrapped_product(r, step, b, room);
        left -= step;
    }
    if left > 0 {
        by_middle_product(r, left, b, room);
    }
}

/// The count at which a shift costs least for each place, with this much room.
pub(super) fn best_count<F: Field>(degree: usize, room: usize) -> usize {
    let size = floor_power_of_two(degree / 2);
    let wraps = room < degree && degree >= crossovers::wrapped_shift() && supports::<F>(size);
    if wraps { degree - size } else { degree }
}

fn by_middle_product<F: Field>(r: &mut [F], count: usize, b: &mut Divisor<'_, F>, room: &mut [F]) {
    rotate_right(r, count);
    let (q, kept) = r.split_at_mut(count);
    solve(q, b, room);
    negate(q);
    add_window(kept, Operand::Restored(q), b.series.rest.reborrow(), count, F::ONE, room);
    multiply(q, &mut Series::new(End::Low, b.series.rest.reborrow()), room);
}

/// `K = deg b − count` is a power of two.
fn by_wrapped_product<F: Field>(r: &mut [F], count: usize, b: &mut Divisor<'_, F>, room: &mut [F]) {
    rotate_right(r, count);
    let (q, kept) = r.split_at_mut(count);
    // The top of r and the head of b both lie K places above the kept cells.
    add_fold(kept, q, F::ONE, F::ONE);
    solve(q, b, room);
    negate(q);
    add_fold(kept, q, F::ONE, b.series.head);

    let offset = count % kept.len();
    rotate_right(kept, offset);
    add_wrapped(kept, Operand::Restored(q), b.series.rest.reborrow(), F::ONE, F::ONE, room);
    multiply(q, &mut Series::new(End::Low, b.series.rest.reborrow()), room);
    add_fold(kept, q, F::ONE, -F::ONE);
    rotate_left(kept, offset);
}
