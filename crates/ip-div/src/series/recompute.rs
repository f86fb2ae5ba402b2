//! The quotient of read-only series, in `O(M(n))` time with no scratch.
//!
//! Giorgi, Grenet and Roche (*Fast in-place algorithms for polynomial operations: division,
//! evaluation, interpolation*, Algorithms 1 and 2) work in the unwritten output, so their steps
//! shrink with it and the last terms cost a factor `log n`. Here the first half of the quotient
//! is found that way. Once it has been carried into the second half it is no longer needed, so its
//! first quarter is given up as scratch, and computed again at the end:
//!
//! ```text
//! |   quotient    |    scratch    |
//! |   quotient    |   residual    |
//! |scratch|       |   quotient    |
//! | again |       |               |
//! ```

use ark_ff::Field;
use ip_mul::internal::longer;
use ip_toeplitz::internal::{Divisor, is_short, solve, solve_scratch};

/// `out = f/g mod X^out.len()`, counting terms from the divisor's end.
pub(crate) fn divide<F: Field>(out: &mut [F], f: &[F], g: &mut Divisor<'_, F>, scratch: &mut [F]) {
    let (end, len, degree) = (g.series.end, out.len(), g.series.degree());
    if len <= g.inverse.len() && !is_short::<F>(len, degree) {
        end.write_product(out, f, g.inverse, scratch);
    } else if scratch.len() >= solve_scratch::<F>(len, degree).min(len / 2) {
        end.load(out, f, 0);
        solve(out, g, scratch);
    } else {
        let (first_half, unwritten) = end.split(out, len / 2);
        divide(first_half, f, g, longer(unwritten, scratch));
        finish(out, len / 2, f, g, scratch);
    }
}

/// Completes a quotient of which `out` holds the first `known` terms, at least one.
pub(super) fn finish<F: Field>(
    out: &mut [F],
    known: usize,
    f: &[F],
    g: &mut Divisor<'_, F>,
    scratch: &mut [F],
) {
    let end = g.series.end;
    let (done, residual) = end.split(out, known);
    end.load(residual, f, known);
    g.series.carry(residual, done, -F::ONE, scratch);

    let wanted = solve_scratch::<F>(residual.len(), g.series.degree());
    let spare = wanted.min(known).min(residual.len().div_ceil(2));
    // Two more levels of halving cost about as much as computing the spare terms again.
    if scratch.len() >= spare / 4 {
        solve(residual, g, scratch);
    } else {
        let given_up = end.terms_mut(done, 0..spare);
        solve(residual, g, given_up);
        divide(given_up, f, g, scratch);
    }
}
