//! A set of points with everything computed that does not depend on the polynomial.

use ark_ff::Field;
use ip_div::internal::{inverse, rem_monic};
use ip_field::internal::{check_len, copy, mul, zero};
use ip_field::{Error, Needed};
use ip_mul::internal::{Operand, reverse};
use ip_toeplitz::internal::End;

use crate::barycentric::invert_derivatives;
use crate::evaluate::{prefers_horner, write_values};
use crate::points::{PointKind, Points, Run};
use crate::progression::Geometric;
use crate::room::{longer, total};
use crate::tree::{self, Sweep, Tree};

/// Points prepared for many evaluations and interpolations, in memory that the caller lends.
///
/// The subproduct tree, the inverse of its root and the barycentric weights are computed once.
/// The methods take `&self`, so threads with their own scratch can share one set.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::Prepared;
///
/// let (points, zero) = ([1, 2, 3, 4].map(Fr::from), Fr::from(0));
/// let mut memory = vec![zero; Prepared::<Fr>::memory_len(4)];
/// let mut scratch = vec![zero; Prepared::<Fr>::new_scratch(4)];
/// let prepared = Prepared::new(&mut memory, &points, 4, &mut scratch)?;
/// assert_eq!(prepared.weights()?[3] * Fr::from(3 * 2), Fr::from(1));
///
/// let mut values = [zero; 4];
/// let mut scratch = vec![zero; Prepared::<Fr>::evaluate_scratch(4, 3)];
/// prepared.evaluate(&mut values, &[1, 2, 3].map(Fr::from), &mut scratch)?;
/// assert_eq!(values, [6, 17, 34, 57].map(Fr::from));
///
/// let mut poly = [zero; 4];
/// let mut scratch = vec![zero; Prepared::<Fr>::interpolate_scratch(4)];
/// prepared.interpolate(&mut poly, &values, &mut scratch)?;
/// assert_eq!(poly, [1, 2, 3, 0].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Prepared<'a, F: Field> {
    run: Run<'a, F>,
    tree: &'a [F],
    /// The first n terms of the inverse of the reversed root.
    root_inverse: &'a [F],
    weights: Result<&'a [F], Error>,
}

impl<'a, F: Field> Prepared<'a, F> {
    /// The cells that [`Self::new`] needs for `count` points: about (1.25·log₂ n + 4)·n.
    ///
    /// See [the example](Prepared#examples).
    pub fn memory_len(count: usize) -> usize {
        total([tree::storage_len::<F>(count), count, count, tree::least_work(count)])
    }

    /// Prepares the first `count` points in O(M(n) log n) time.
    ///
    /// `memory` is written, and stays borrowed. `points` is read. They may repeat, in which case
    /// only evaluation succeeds. Any scratch will do; see [`Self::new_scratch`].
    ///
    /// # Errors
    ///
    /// [`Error::Length`] if a slice of points does not have `count` entries, or `memory` is shorter
    /// than [`Self::memory_len`].
    ///
    /// See [the example](Prepared#examples).
    pub fn new(
        memory: &'a mut [F],
        points: impl Into<Points<'a, F>>,
        count: usize,
        scratch: &mut [F],
    ) -> Result<Self, Error> {
        let points = points.into();
        points.check_len("points", Needed::Exactly(count))?;
        check_len("memory", memory.len(), Needed::AtLeast(Self::memory_len(count)))?;
        let run = Run::new(points, count);
        if count == 0 {
            return Ok(Self { run, tree: &[], root_inverse: &[], weights: Ok(&[]) });
        }
        let (root_inverse, memory) = memory.split_at_mut(count);
        let (weights, memory) = memory.split_at_mut(count);
        let (cells, work) = memory.split_at_mut(tree::storage_len::<F>(count));
        let work = longer(work, scratch);
        let tree = Tree::build(cells, run, work);
        let (root, rest) = tree.root(count, work);
        tree::reverse_monic(root);
        inverse(root_inverse, root, rest);
        tree.derivative_values(weights, work);
        let weights = invert_derivatives(weights, run).map(|()| &*weights);
        Ok(Self { run, tree: cells, root_inverse, weights })
    }

    /// The scratch past which [`Self::new`] is no faster for `count` points.
    ///
    /// See [the example](Prepared#examples).
    pub fn new_scratch(count: usize) -> usize {
        tree::full_work(count)
    }

    /// The barycentric weights 1 / Πⱼ≠ᵢ (aᵢ − aⱼ), in constant time.
    ///
    /// # Errors
    ///
    /// [`Error::RepeatedPoint`] if two points are equal.
    ///
    /// See [the example](Prepared#examples).
    pub fn weights(&self) -> Result<&'a [F], Error> {
        self.weights
    }

    /// As [`evaluate`](crate::evaluate) at these points: `values` is written and `poly` is read.
    ///
    /// Using what was prepared takes O(M(n) log n) time and two cells of scratch a point. With fewer,
    /// or where Horner's rule or the chirp transform is faster, this is the plain function.
    ///
    /// # Errors
    ///
    /// [`Error::Length`] unless `values` has one cell a point.
    ///
    /// See [the example](Prepared#examples).
    pub fn evaluate(&self, values: &mut [F], poly: &[F], scratch: &mut [F]) -> Result<(), Error> {
        let len = self.run.len;
        check_len("values", values.len(), Needed::Exactly(len))?;
        // A prepared tree costs about half of a new one.
        let is_small = prefers_horner::<F>(2 * len, 2 * poly.len(), PointKind::Arbitrary);
        if is_small || !self.uses_tree(scratch) {
            write_values(values, poly, self.run.points, scratch);
            return Ok(());
        }
        if poly.len() <= len {
            End::Low.load(values, poly, 0);
        } else {
            rem_monic(values, poly, Operand::Read(&self.tree[..len]), scratch);
        }
        reverse(values);
        ip_mul::mul_low_in_place(values, self.root_inverse, scratch)?;
        reverse(values);
        Tree::Stored(self.tree).descend(values, Sweep::Others, scratch);
        Ok(())
    }

    /// The scratch past which [`Self::evaluate`] is no faster, for `count` points and `poly_len`
    /// coefficients.
    ///
    /// See [the example](Prepared#examples).
    pub fn evaluate_scratch(count: usize, poly_len: usize) -> usize {
        let reduction = ip_div::rem_scratch::<F>(poly_len, total([count, 1]));
        let chirp = crate::evaluate_scratch::<F>(count, poly_len, PointKind::Geometric);
        tree::full_work(count).max(reduction).max(chirp)
    }

    /// As [`interpolate`](crate::interpolate) at these points: `poly` is written and `values` is
    /// read. Time and scratch are as in [`Self::evaluate`].
    ///
    /// # Errors
    ///
    /// [`Error::Length`] unless `values` has one cell a point and `poly` at least as many, and
    /// [`Error::RepeatedPoint`] if two points are equal. Nothing is written then.
    ///
    /// See [the example](Prepared#examples).
    pub fn interpolate(
        &self,
        poly: &mut [F],
        values: &[F],
        scratch: &mut [F],
    ) -> Result<(), Error> {
        let len = self.run.len;
        check_len("values", values.len(), Needed::Exactly(len))?;
        check_len("poly", poly.len(), Needed::AtLeast(len))?;
        let weights = self.weights?;
        if len == 0 || !self.uses_tree(scratch) {
            return crate::interpolate(poly, self.run.points, values, scratch);
        }
        let (poly, beyond) = poly.split_at_mut(len);
        copy(poly, values);
        mul(poly, weights);
        Tree::Stored(self.tree).ascend(poly, Sweep::Others, scratch);
        zero(beyond);
        Ok(())
    }

    /// The scratch past which [`Self::interpolate`] is no faster for `count` points.
    ///
    /// See [the example](Prepared#examples).
    pub fn interpolate_scratch(count: usize) -> usize {
        tree::full_work(count).max(crate::interpolate_scratch::<F>(count, PointKind::Geometric))
    }

    fn uses_tree(&self, scratch: &[F]) -> bool {
        scratch.len() >= tree::least_work(self.run.len) && Geometric::of(self.run.points).is_none()
    }
}

impl<F: Field> core::fmt::Debug for Prepared<'_, F> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut fields = f.debug_struct("Prepared");
        fields.field("kind", &self.run.points.kind()).field("count", &self.run.len);
        fields.finish_non_exhaustive()
    }
}
