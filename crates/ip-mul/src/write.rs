//! Windows written over the output, whose unwritten part is work space.

use crate::crossovers;
use crate::room::{available, longer};
use crate::unwritten::{End, Part, Unwritten};
use crate::values;
use crate::window::schoolbook::write_tiny;
use crate::window::{Operand, Shape, Trimmed, Window, product_len, window_scratch};
use ark_ff::Field;
use ip_field::internal::{Update, convolve, zero};

/// `out[i] = (a·b)[lo + i]`
#[inline]
pub fn write_window<F: Field>(out: &mut [F], a: &[F], b: &[F], lo: usize, scratch: &mut [F]) {
    if lo == 0 && a.len().saturating_mul(b.len()) <= crossovers::tiny_terms::<F>() {
        write_tiny(out, a, b);
    } else if a.len().max(b.len()).max(lo / 2) < crossovers::convolved_directly::<F>() {
        convolve(out, Update::Write, a, b, lo);
    } else {
        write_by_parts(out, a, b, lo, scratch);
    }
}

/// Writes one end of the window with the other end as work space, and then the rest likewise.
fn write_by_parts<F: Field>(out: &mut [F], a: &[F], b: &[F], mut lo: usize, scratch: &mut [F]) {
    let reached = product_len(a.len(), b.len()).saturating_sub(lo);
    let (out, beyond) = out.split_at_mut(reached.min(out.len()));
    let scratch = longer(scratch, beyond);
    let mut out = Unwritten::new(out);
    while let Some(Trimmed { a: a_part, b: b_part, shape }) =
        (Shape { a: a.len(), b: b.len(), out: out.cells.len(), lo }).trimmed()
    {
        let (a, b) = (&a[a_part], &b[b_part]);
        let mut write = |Part { cells, start, free, spare }: Part<F>| {
            zero(cells);
            let (a, b) = (Operand::Read(a), Operand::Read(b));
            Window { acc: cells, a, b, lo: shape.lo + start }.add(&F::ONE, free, spare);
        };
        let wanted = if 2 * shape.out <= available::<F>(scratch.len()) {
            0
        } else if values::suits_full::<F>(shape, scratch.len()) {
            values::write_full(out.cells, a, b, scratch);
            break;
        } else {
            window_scratch::<F>(shape.out, shape.a, shape.b, shape.lo)
        };
        // The end nearer an end of the product has fewer terms, so it is left for last.
        let above = product_len(shape.a, shape.b) - shape.lo - shape.out;
        let kept = if shape.lo <= above { End::Low } else { End::High };
        out.write_part(shape, wanted, kept, scratch, &mut write);
        if kept == End::High {
            lo += shape.out - out.cells.len();
        }
    }
    zero(beyond);
}
