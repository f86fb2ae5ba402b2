//! Windows written over the output, whose unwritten part is work space.

use crate::crossovers::{self};
use crate::full;
use crate::window::schoolbook::write_tiny;
use crate::window::{Operand, Shape, Trimmed, add_window, longer, product_len, window_scratch};
use ark_ff::Field;
use ip_field::internal::zero;

/// `out[i] = (a·b)[lo + i]`
#[inline]
pub fn write_window<F: Field>(out: &mut [F], a: &[F], b: &[F], lo: usize, scratch: &mut [F]) {
    if lo == 0 && a.len().saturating_mul(b.len()) <= crossovers::tiny_terms::<F>() {
        write_tiny(out, a, b);
    } else {
        write_by_parts(out, a, b, lo, scratch);
    }
}

/// Writes one end of the window with the other end as scratch, and then the rest likewise.
fn write_by_parts<F: Field>(mut out: &mut [F], a: &[F], b: &[F], mut lo: usize, scratch: &mut [F]) {
    let write = |out: &mut [F], lo: usize, scratch: &mut [F]| {
        zero(out);
        add_window(out, Operand::Read(a), Operand::Read(b), lo, F::ONE, scratch);
    };
    loop {
        let shape = Shape { a: a.len(), b: b.len(), out: out.len(), lo };
        let Some(Trimmed { a: a_part, b: b_part, shape }) = shape.trimmed() else {
            return zero(out);
        };
        let beyond;
        (out, beyond) = out.split_at_mut(shape.out);
        if beyond.len() > scratch.len() {
            write_by_parts(out, a, b, lo, beyond);
            return zero(beyond);
        }
        zero(beyond);
        let room = scratch.len().max(crossovers::stack_room::<F>());
        if 2 * out.len() <= room {
            return write(out, lo, scratch);
        }
        if full::is_best::<F>(shape, scratch.len()) {
            return full::write(out, &a[a_part], &b[b_part], scratch);
        }
        let kept = window_scratch::<F>(shape.out, shape.a, shape.b, shape.lo).min(out.len() / 2);
        if kept <= room {
            return write(out, lo, scratch);
        }
        // The end nearer an end of the product has fewer terms, so it is left for last.
        if shape.lo <= product_len(shape.a, shape.b) - shape.lo - shape.out {
            let (rest, now) = out.split_at_mut(kept);
            write(now, lo + kept, longer(rest, scratch));
            out = rest;
        } else {
            let (now, rest) = out.split_at_mut(shape.out - kept);
            write(now, lo, longer(rest, scratch));
            lo += now.len();
            out = rest;
        }
    }
}
