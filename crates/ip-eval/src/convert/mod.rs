//! Changes between monomial coefficients, Newton coefficients and values.

pub(crate) mod falling;
mod general;
pub(crate) mod quadratic;

use ark_ff::Field;
use ip_field::internal::{check_scratch, tile_len};
use ip_field::{Error, Needed};

use crate::points::{PointKind, Points, Run};
use crate::progression::{Progression, Triangular};
use crate::room::total;
use crate::{crossovers, tree};

/// What n field elements say about a polynomial f of degree below n, given points a₀, a₁, …
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::{Basis, Points, convert_in_place};
///
/// let mut data = [0, 0, 1].map(Fr::from);
/// let points = Points::arithmetic(Fr::from(1), Fr::from(1));
/// convert_in_place(&mut data, Basis::Monomial, Basis::Values, points, &mut [])?;
/// assert_eq!(data, [1, 4, 9].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Basis {
    /// Its coefficients on 1, X, X², …
    Monomial,
    /// Its coefficients on 1, X − a₀, (X − a₀)(X − a₁), …
    Newton,
    /// Its values f(a₀), f(a₁), …
    Values,
}

/// The conversions whose matrix is triangular, so that they suit fibres of any length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// Coefficients on monomials become coefficients on the Newton basis.
    MonomialToNewton,
    /// Coefficients on the Newton basis become coefficients on monomials.
    NewtonToMonomial,
    /// Coefficients on the Newton basis become values.
    NewtonToValues,
    /// Values become coefficients on the Newton basis.
    ValuesToNewton,
}

impl Conversion {
    /// The way from one basis to another, through the Newton basis.
    pub fn path(from: Basis, to: Basis) -> &'static [Self] {
        use Basis::{Monomial, Newton, Values};
        match (from, to) {
            (Monomial, Newton) => &[Self::MonomialToNewton],
            (Monomial, Values) => &[Self::MonomialToNewton, Self::NewtonToValues],
            (Newton, Monomial) => &[Self::NewtonToMonomial],
            (Newton, Values) => &[Self::NewtonToValues],
            (Values, Monomial) => &[Self::ValuesToNewton, Self::NewtonToMonomial],
            (Values, Newton) => &[Self::ValuesToNewton],
            (Monomial, Monomial) | (Newton, Newton) | (Values, Values) => &[],
        }
    }
}

/// Whether a linear map is applied as it is or transposed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Plain,
    Transposed,
}

impl Direction {
    /// The steps of a map in the order they run: a transpose takes them backwards.
    pub fn order<T: Copy>(self, steps: &[T]) -> impl Iterator<Item = T> {
        (0..steps.len()).map(move |i| match self {
            Self::Plain => steps[i],
            Self::Transposed => steps[steps.len() - 1 - i],
        })
    }
}

/// Changes the basis in which `data` gives a polynomial of n = `data.len()` coefficients.
///
/// - `data` is replaced.
/// - `points` is read. They may repeat, unless `from` is [`Basis::Values`].
/// - `scratch` needs [`convert_in_place_min_scratch`] cells: no fast change of basis in constant
///   space is known. [`evaluate`](crate::evaluate) and [`interpolate`](crate::interpolate), which
///   write to a second slice, need none.
///
/// With full scratch, the time is O(M(n)) for distinct geometric points, and between Newton
/// coefficients and values for distinct arithmetic points. It is O(M(n) log n) otherwise. The least
/// scratch costs a constant factor more in the first case, and log log n in the second.
///
/// # Errors
///
/// [`Error::Length`] if a slice of points is not as long as `data`, [`Error::Scratch`] below the
/// least scratch, and [`Error::RepeatedPoint`] if values are given at points that repeat.
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::Basis::{Monomial, Newton};
/// use ip_eval::PointKind::Arbitrary;
/// use ip_eval::{convert_in_place, convert_in_place_min_scratch, convert_in_place_scratch};
///
/// let points = [1, 2, 5].map(Fr::from);
/// let mut data = [0, 0, 1].map(Fr::from);
/// let least = convert_in_place_min_scratch::<Fr>(3, Monomial, Newton, Arbitrary);
/// let full = convert_in_place_scratch::<Fr>(3, Monomial, Newton, Arbitrary);
/// let mut scratch = vec![Fr::from(0); full];
/// assert!(least <= full);
/// convert_in_place(&mut data, Monomial, Newton, &points, &mut scratch)?;
/// assert_eq!(data, [1, 3, 1].map(Fr::from)); // X² = 1 + 3(X − 1) + (X − 1)(X − 2)
/// # Ok::<(), ip_eval::Error>(())
/// ```
pub fn convert_in_place<'a, F: Field>(
    data: &mut [F],
    from: Basis,
    to: Basis,
    points: impl Into<Points<'a, F>>,
    scratch: &mut [F],
) -> Result<(), Error> {
    convert(data, [from, to], points.into(), Direction::Plain, scratch)
}

/// Multiplies `data` by the transpose of the matrix that [`convert_in_place`] applies.
///
/// The arguments, costs and errors are those of [`convert_in_place`]. From [`Basis::Monomial`] to
/// [`Basis::Values`] the result is the power sums Σᵢ `data[i]`·aᵢʲ, and the other way round it
/// solves that transposed Vandermonde system.
///
/// # Errors
///
/// As for [`convert_in_place`].
///
/// # Examples
///
/// ```
/// use ark_bn254::Fr;
/// use ip_eval::Basis::{Monomial, Values};
/// use ip_eval::PointKind::Arbitrary;
/// use ip_eval::{convert_transposed_in_place, convert_transposed_in_place_scratch};
/// use ip_eval::convert_transposed_in_place_min_scratch;
///
/// let points = [1, 2, 3].map(Fr::from);
/// let mut data = [1, 1, 1].map(Fr::from);
/// let least = convert_transposed_in_place_min_scratch::<Fr>(3, Monomial, Values, Arbitrary);
/// let full = convert_transposed_in_place_scratch::<Fr>(3, Monomial, Values, Arbitrary);
/// let mut scratch = vec![Fr::from(0); full];
/// assert!(least <= full);
/// convert_transposed_in_place(&mut data, Monomial, Values, &points, &mut scratch)?;
/// assert_eq!(data, [3, 1 + 2 + 3, 1 + 4 + 9].map(Fr::from));
/// # Ok::<(), ip_eval::Error>(())
/// ```
pub fn convert_transposed_in_place<'a, F: Field>(
    data: &mut [F],
    from: Basis,
    to: Basis,
    points: impl Into<Points<'a, F>>,
    scratch: &mut [F],
) -> Result<(), Error> {
    convert(data, [from, to], points.into(), Direction::Transposed, scratch)
}

/// The scratch past which [`convert_in_place`] is no faster on `data_len` entries.
///
/// For a progression this assumes distinct points. One that repeats is treated as arbitrary points.
///
/// See [the example](convert_in_place#examples).
pub fn convert_in_place_scratch<F: Field>(
    data_len: usize,
    from: Basis,
    to: Basis,
    kind: PointKind,
) -> usize {
    let has_closed_form = match kind {
        PointKind::Arbitrary => false,
        PointKind::Arithmetic => from != Basis::Monomial && to != Basis::Monomial,
        PointKind::Geometric => true,
    };
    let full = if from == to {
        0
    } else if has_closed_form {
        Triangular::<F>::full_work(data_len)
    } else {
        total([general::weights_len(data_len, from), tree::full_memory::<F>(data_len)])
    };
    full.max(convert_in_place_min_scratch::<F>(data_len, from, to, kind))
}

/// The least scratch of [`convert_in_place`]: at most 3·`data_len`, and 0 if `data_len` fits a
/// stack tile.
///
/// See [the example](convert_in_place#examples).
pub fn convert_in_place_min_scratch<F: Field>(
    data_len: usize,
    from: Basis,
    to: Basis,
    kind: PointKind,
) -> usize {
    if from == to || data_len <= tile_len::<F>() {
        return 0;
    }
    // From values the points are distinct, so a closed form that exists always applies.
    match (from, to, kind) {
        (Basis::Values, _, PointKind::Geometric)
        | (Basis::Values, Basis::Newton, PointKind::Arithmetic) => {
            Triangular::<F>::least_work(data_len)
        }
        _ => general_work(data_len, from),
    }
}

/// The scratch past which [`convert_transposed_in_place`] is no faster on `data_len` entries.
///
/// See [the example](convert_transposed_in_place#examples).
pub fn convert_transposed_in_place_scratch<F: Field>(
    data_len: usize,
    from: Basis,
    to: Basis,
    kind: PointKind,
) -> usize {
    convert_in_place_scratch::<F>(data_len, from, to, kind)
}

/// The least scratch of [`convert_transposed_in_place`], which is that of [`convert_in_place`].
///
/// See [the example](convert_transposed_in_place#examples).
pub fn convert_transposed_in_place_min_scratch<F: Field>(
    data_len: usize,
    from: Basis,
    to: Basis,
    kind: PointKind,
) -> usize {
    convert_in_place_min_scratch::<F>(data_len, from, to, kind)
}

fn general_work(len: usize, from: Basis) -> usize {
    total([general::weights_len(len, from), tree::least_work(len)])
}

fn convert<F: Field>(
    x: &mut [F],
    [from, to]: [Basis; 2],
    points: Points<'_, F>,
    direction: Direction,
    scratch: &mut [F],
) -> Result<(), Error> {
    let len = x.len();
    points.check_len("points", Needed::Exactly(len))?;
    check_scratch(scratch.len(), convert_in_place_min_scratch::<F>(len, from, to, points.kind()))?;
    let path = Conversion::path(from, to);
    if path.is_empty() || len == 0 {
        return Ok(());
    }

    if points.kind() != PointKind::Arbitrary {
        match points.check_distinct("points", len, &mut []) {
            Err(repeated) if from == Basis::Values => return Err(repeated),
            Ok(()) if len > crossovers::closed_form::<F>() && scratch.len() >= len => {
                let matrix = |conversion| Triangular::of(Progression::of(points)?, conversion);
                if path.iter().all(|&conversion| matrix(conversion).is_some()) {
                    return direction
                        .order(path)
                        .filter_map(matrix)
                        .try_for_each(|matrix| matrix.apply(x, direction, scratch));
                }
            }
            _ => {}
        }
    }

    let is_small = len <= crossovers::quadratic::<F>().min(points.slice_limit());
    if !is_small && scratch.len() >= general_work(len, from) {
        return general::convert(x, [from, to], Run::new(points, len), direction, scratch);
    }
    if from == Basis::Values {
        points.check_distinct("points", len, scratch)?;
    }
    points.with_slice(len, |points| {
        direction
            .order(path)
            .for_each(|conversion| quadratic::convert(x, points, conversion, direction));
    });
    Ok(())
}
