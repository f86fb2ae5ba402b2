//! Products modulo `X^n - f`.

use crate::crossovers;
use crate::ring::{self, Ring, Wrap};
use crate::window::{
    Homes, Memory, Operand, Shape, Window, add_residue, add_window, product_len, window_scratch,
};
use crate::write::write_window;
use ark_ff::Field;
use ip_field::internal::{add_fold, zero};
use ip_ntt::internal::Coset;

/// `acc += s·a·b mod X^acc.len() - f`. It is quasi-linear unless both operands are longer than `acc`.
pub fn add_wrapped<F: Field>(
    acc: &mut [F],
    mut a: Operand<F>,
    mut b: Operand<F>,
    f: F,
    s: F,
    scratch: &mut [F],
) {
    let (n, len) = (acc.len(), product_len(a.len(), b.len()));
    if n == 0 {
    } else if len <= n || f.is_zero() {
        add_window(acc, a, b, 0, s, scratch);
    } else if let Some((ring, homes)) = one_ring(n, &a, &b, f, scratch.len()) {
        add_residue(Window { acc, a, b, lo: 0 }, ring, homes, &s, scratch);
    } else if let Some((product, scratch)) = scratch.split_at_mut_checked(len) {
        write_window(product, &a, &b, 0, scratch);
        add_fold(acc, product, f, s);
    } else {
        let mut weight = s;
        for lo in (0..len).step_by(n) {
            add_window(acc, a.reborrow(), b.reborrow(), lo, weight, scratch);
            weight *= f;
        }
    }
}

/// `out = a·b mod X^out.len() - f`, for operands no longer than `out`.
pub fn write_wrapped<F: Field>(out: &mut [F], a: &[F], b: &[F], f: F, scratch: &mut [F]) {
    let (n, len) = (out.len(), product_len(a.len(), b.len()));
    let (read_a, read_b) = (Operand::Read(a), Operand::Read(b));
    let wraps = len > n && !f.is_zero();
    if wraps && (scratch.len() >= len || one_ring(n, &read_a, &read_b, f, scratch.len()).is_some())
    {
        zero(out);
        return add_wrapped(out, read_a, read_b, f, F::ONE, scratch);
    }
    write_window(out, a, b, 0, scratch);
    if wraps {
        add_window(out, read_a, read_b, n, f, scratch);
    }
}

pub fn wrapped_scratch<F: Field>(n: usize, a_len: usize, b_len: usize) -> usize {
    let len = product_len(a_len, b_len);
    let for_product = window_scratch::<F>(len, a_len, b_len, 0);
    if len <= n {
        return for_product;
    }
    let for_ring =
        if n.is_power_of_two() && n < usize::MAX >> 8 { 2 * n + ring::scratch::<F>(n) } else { 0 };
    for_product.saturating_add(len).max(for_ring)
}

/// The ring, if the modulus is `X^(2^k) ± 1`, the operands are long enough to gain from that, and
/// the memory has room.
fn one_ring<F: Field>(
    n: usize,
    a: &Operand<F>,
    b: &Operand<F>,
    f: F,
    free: usize,
) -> Option<(Ring<F>, Homes)> {
    let wrap =
        [(F::ONE, Wrap::Cyclic), (F::NEG_ONE, Wrap::Negacyclic)].into_iter().find(|w| w.0 == f)?.1;
    if !n.is_power_of_two()
        || a.len().min(b.len()) <= crossovers::schoolbook::<F>(n) / 2
        || F::ONE == F::NEG_ONE
    {
        return None;
    }
    let ring = Ring { size: n, coset: Coset::one(), wrap };
    let shape = Shape { a: a.len(), b: b.len(), out: n, lo: 0 };
    let memory =
        Memory { free, spare: 0, writable_a: a.writable_len(), writable_b: b.writable_len() };
    Some((ring, Homes::find::<F>(shape, memory, n, ring.has_roots(), None)?))
}
