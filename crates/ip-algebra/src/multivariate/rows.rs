//! The naive product: one univariate product for each pair of rows along axis 0.

use ark_ff::Field;
use ip_eval::multivariate::Staircase;
use ip_eval::multivariate::internal::{Slab, spine};
use ip_mul::internal::{Operand, add_window, window_scratch};

/// Where a row lies in its staircase.
#[derive(Clone, Copy)]
pub(super) struct Place {
    /// The total degree of its first monomial.
    pub degree: usize,
    /// The number of divisors of its first monomial.
    pub divisors: usize,
}

/// Visits the rows of a slab, from the last to the first.
pub(super) fn for_each_row(slab: Slab, visit: &mut impl FnMut(Slab, Place)) {
    walk(slab, Place { degree: 0, divisors: 1 }, visit);
}

fn walk(mut slab: Slab, place: Place, visit: &mut impl FnMut(Slab, Place)) {
    while slab.variables > 1 && slab.len > 1 {
        for exponent in (1..slab.extent()).rev() {
            let place = Place {
                degree: place.degree + exponent,
                divisors: place.divisors * (exponent + 1),
            };
            walk(slab.slice(exponent), place, visit);
        }
        slab = slab.slice(0);
    }
    visit(slab, place);
}

pub(super) fn count_rows(slab: Slab) -> usize {
    let mut rows = 0;
    for_each_row(slab, &mut |_, _| rows += 1);
    rows
}

pub(super) fn longest_row(staircase: &Staircase) -> usize {
    spine(staircase).last().map_or(1, |row| row.len)
}

pub(super) fn scratch<F: Field>(out: &Staircase, a: &Staircase, b: &Staircase) -> usize {
    window_scratch::<F>(longest_row(out), longest_row(a), longest_row(b), 0)
}

/// The coefficients of a product and of its factors.
pub(super) struct RowProduct<'a, F> {
    pub out: &'a mut [F],
    pub a: &'a [F],
    pub b: &'a [F],
    pub scratch: &'a mut [F],
}

impl<F: Field> RowProduct<'_, F> {
    /// Adds the terms of the product of slabs `a` and `b` that lie in the slab `out`.
    pub fn add(&mut self, mut out: Slab, mut a: Slab, mut b: Slab) {
        while out.variables > 1 && out.len > 1 {
            let (a_extent, b_extent) = (a.extent(), b.extent());
            for k in 1..out.extent().min(a_extent + b_extent - 1) {
                let slice = out.slice(k);
                for i in k.saturating_sub(b_extent - 1)..a_extent.min(k + 1) {
                    self.add(slice, a.slice(i), b.slice(k - i));
                }
            }
            (out, a, b) = (out.slice(0), a.slice(0), b.slice(0));
        }
        let len = out.len;
        let (a, b) = (&self.a[a.start..][..a.len.min(len)], &self.b[b.start..][..b.len.min(len)]);
        add_row_product(&mut self.out[out.range()], a, b, self.scratch);
    }
}

#[inline(never)]
fn add_row_product<F: Field>(out: &mut [F], a: &[F], b: &[F], scratch: &mut [F]) {
    add_window(out, Operand::Read(a), Operand::Read(b), 0, F::ONE, scratch);
}
