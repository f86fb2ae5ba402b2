//! The full product: evaluate both factors on the staircase of the result, multiply, interpolate.

use ark_ff::Field;
use ip_eval::multivariate::Staircase;
use ip_eval::multivariate::internal::{Slab, whole};
use ip_field::internal::{check_len, check_scratch, mul, zero};
use ip_field::{Error, Needed};

use super::grid::{Coefficients, Grid};
use super::rows::{self, RowProduct, count_rows};
use crate::crossovers;

/// `out = a·b`, for polynomials in several variables.
///
/// `out` is written, and `a` and `b` are read. Each is packed on the staircase that follows it,
/// and that of `out` must hold every product of a monomial of `a` by one of `b`.
///
/// By evaluation and interpolation, N coefficients in n variables with fibres up to length d take
/// time O(n·N·M(d)/d). Where it is faster, or the field has fewer than d elements, the product
/// goes row by row instead, in time proportional to the number of pairs of rows. No quasi-linear
/// method in constant space is known, so `scratch` must have
/// [`mul_multivariate_min_scratch`] cells: about N, or none for a product row by row.
///
/// # Errors
///
/// [`Error::Length`] if a slice is not as long as its staircase, [`Error::Variables`] if the
/// staircases differ in their number of variables, [`Error::ProductDoesNotFit`] if that of `out`
/// is too small, and [`Error::Scratch`] below the minimum.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_algebra::{Staircase, mul_multivariate};
/// use ip_algebra::{mul_multivariate_min_scratch, mul_multivariate_scratch};
///
/// let linear = Staircase::total_degree_below(2, 2)?;
/// let quadratic = Staircase::total_degree_below(2, 3)?;
/// let a = [1, 1, 1].map(Fr::from); // 1 + x + y
/// let b = [0, 1, -1].map(Fr::from); // x − y
/// let mut out = [Fr::from(0); 6];
/// let least = mul_multivariate_min_scratch::<Fr>(&quadratic, &linear, &linear);
/// let full = mul_multivariate_scratch::<Fr>(&quadratic, &linear, &linear);
/// let mut scratch = vec![Fr::from(0); full];
/// assert!(least <= full);
/// mul_multivariate(&mut out, &quadratic, &a, &linear, &b, &linear, &mut scratch)?;
/// assert_eq!(out, [0, 1, 1, -1, 0, -1].map(Fr::from)); // x + x² − y − y²
/// # Ok::<(), ip_algebra::Error>(())
/// ```
pub fn mul_multivariate<F: Field>(
    out: &mut [F],
    out_staircase: &Staircase,
    a: &[F],
    a_staircase: &Staircase,
    b: &[F],
    b_staircase: &Staircase,
    scratch: &mut [F],
) -> Result<(), Error> {
    check_len("out", out.len(), Needed::Exactly(out_staircase.len()))?;
    check_len("a", a.len(), Needed::Exactly(a_staircase.len()))?;
    check_len("b", b.len(), Needed::Exactly(b_staircase.len()))?;
    let Some(plan) = Plan::new(out_staircase, a_staircase, b_staircase)? else {
        zero(out);
        return Ok(());
    };
    let Some(grid) = &plan.grid else {
        zero(out);
        RowProduct { out, a, b, scratch }.add(plan.out, plan.a, plan.b);
        return Ok(());
    };
    check_scratch(scratch.len(), min_scratch(grid))?;
    let (b_values, scratch) = scratch.split_at_mut(out.len());
    embed(out, plan.out, a, plan.a);
    grid.evaluate(out, scratch);
    embed(b_values, plan.out, b, plan.b);
    grid.evaluate(b_values, scratch);
    mul(out, b_values);
    grid.interpolate(out, scratch);
    Ok(())
}

/// The scratch length past which more does not speed up [`mul_multivariate`].
///
/// See [the example](mul_multivariate#examples).
pub fn mul_multivariate_scratch<F: Field>(
    out_staircase: &Staircase,
    a_staircase: &Staircase,
    b_staircase: &Staircase,
) -> usize {
    match Plan::<F>::new(out_staircase, a_staircase, b_staircase) {
        Ok(Some(Plan { grid: Some(grid), .. })) => {
            grid.len().saturating_add(grid.pass_scratch(|pass| pass.scratch()))
        }
        _ => rows::scratch::<F>(out_staircase, a_staircase, b_staircase),
    }
}

/// The least scratch length that [`mul_multivariate`] accepts.
///
/// See [the example](mul_multivariate#examples).
pub fn mul_multivariate_min_scratch<F: Field>(
    out_staircase: &Staircase,
    a_staircase: &Staircase,
    b_staircase: &Staircase,
) -> usize {
    match Plan::<F>::new(out_staircase, a_staircase, b_staircase) {
        Ok(Some(Plan { grid: Some(grid), .. })) => min_scratch(&grid),
        _ => 0,
    }
}

fn min_scratch<F: Field>(grid: &Grid<F>) -> usize {
    grid.len().saturating_add(grid.pass_scratch(|pass| pass.min_scratch()))
}

struct Plan<'a, F: Field> {
    out: Slab<'a>,
    a: Slab<'a>,
    b: Slab<'a>,
    /// Absent if the product goes row by row.
    grid: Option<Grid<'a, F>>,
}

impl<'a, F: Field> Plan<'a, F> {
    /// Checks the staircases and chooses the method. There is no plan if a factor is empty.
    fn new(
        staircase: &'a Staircase,
        a: &'a Staircase,
        b: &'a Staircase,
    ) -> Result<Option<Self>, Error> {
        let needed = staircase.variables();
        for (argument, variables) in
            [("a_staircase", a.variables()), ("b_staircase", b.variables())]
        {
            if variables != needed {
                return Err(Error::Variables { argument, variables, needed });
            }
        }
        let (Some(a), Some(b)) = (whole(a), whole(b)) else { return Ok(None) };
        let out = whole(staircase)
            .filter(|out| out.contains_sum(&a, &b))
            .ok_or(Error::ProductDoesNotFit { argument: "out_staircase" })?;
        let (a_rows, b_rows) = (count_rows(a), count_rows(b));
        let naive = a_rows as f64
            * b_rows as f64
            * crossovers::product::<F>(a.len.div_ceil(a_rows), b.len.div_ceil(b_rows));
        let grid = Grid::new(*staircase, Coefficients::Monomial, 1)
            .filter(|grid| crossovers::evaluation_pays(naive, grid.cost()));
        Ok(Some(Self { out, a, b, grid }))
    }
}

/// Repacks a polynomial on a larger staircase.
fn embed<F: Field>(out: &mut [F], larger: Slab, poly: &[F], smaller: Slab) {
    zero(out);
    smaller.for_each_common_run(&larger, &smaller.range(), &mut |run| {
        out[run.there..][..run.len].copy_from_slice(&poly[run.here..][..run.len]);
    });
}
