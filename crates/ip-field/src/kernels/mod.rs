//! Every kernel, written once over [`Arith`], and the tables of their compiled instances.

mod butterflies;
mod convolve;
mod entrywise;
mod leaves;
mod pass;
mod scalar;
mod sums;
mod word_sums;

pub use convolve::{MAX_CONVOLVED, Update};
pub(crate) use leaves::{InRegisters, InTile, Leaves};
pub(crate) use scalar::Scalar;
pub(crate) use sums::NARROW_VECTORS;

use crate::roots::Direction;
use crate::vector::Constants;

/// The most lanes of any arithmetic.
pub(crate) const MAX_LANES: usize = 16;

/// The multipliers that one sweep uses must leave room in the L1 cache.
const MULTIPLIER_BYTES: usize = 18 << 10;

/// How many tight terms can be added to a reduced vector before it must be reduced again.
const LOOSE_TERMS: usize = 7;

/// Arithmetic on several field elements at once.
///
/// A vector may be *loose*: congruent to its value but up to `16p`. A *tight* one is below `2p`,
/// a *reduced* one below `p`. Memory holds only reduced values.
pub(crate) trait Arith: Copy {
    /// An element in memory.
    type Cell: Copy + PartialEq + 'static;
    type Vector: Copy;
    /// Multipliers made ready for [`Self::mul_by`].
    type Multiplier: Copy;
    const LANES: usize;
    /// From this many terms, [`Self::sum_of_products`] beats prepared multipliers.
    const SUMS_BEST_FROM: usize = usize::MAX;

    /// Whether the registers hold several vectors. If not, kernels loop over vectors in memory, one
    /// product at a time: written out, the compiler would move every limb to the stack and back.
    const IN_REGISTERS: bool = true;

    /// Runs `kernel` with this arithmetic's instruction set switched on.
    fn enter<R>(constants: &'static Constants, kernel: impl FnOnce(Self) -> R) -> R;

    /// Runs `work`, which is rarely needed: out of line, if this arithmetic's code is long.
    #[inline(always)]
    fn seldom<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    fn zero(self) -> Self::Vector;
    fn splat(self, cell: &Self::Cell) -> Self::Vector;
    /// At most `LANES` cells; the other lanes are zero.
    fn load(self, cells: &[Self::Cell]) -> Self::Vector;
    /// Reduces a loose vector, and writes its first lanes.
    fn store(self, cells: &mut [Self::Cell], x: &Self::Vector);

    /// The bounds add.
    fn add(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector;
    /// `y` is tight. The bound of `x` grows by `2p`.
    fn sub(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector;
    /// Reduced × reduced is tight.
    fn mul(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector;

    /// The tight *factor form* of a reduced vector: its value times a constant that suits the next
    /// two methods. So a product of a value and a factor form is a factor form.
    fn factor(self, x: &Self::Vector) -> Self::Vector;
    fn prepare(self, factor: &Self::Vector) -> Self::Multiplier;
    /// Loose × prepared is tight.
    fn mul_by(self, x: &Self::Vector, multiplier: &Self::Multiplier) -> Self::Vector;

    /// Two of [`Self::mul_by`], which an arithmetic with long waits in it can interleave.
    #[inline(always)]
    fn mul_both_by(self, x: [&Self::Vector; 2], w: [&Self::Multiplier; 2]) -> [Self::Vector; 2] {
        [self.mul_by(x[0], w[0]), self.mul_by(x[1], w[1])]
    }

    /// [`Self::mul_by`] for a factor that is used too seldom to prepare.
    #[inline(always)]
    fn mul_once(self, x: &Self::Vector, factor: &Self::Vector) -> Self::Vector {
        self.mul_by(x, &self.prepare(factor))
    }

    /// Loose to reduced.
    #[inline(always)]
    fn reduce(self, x: &Self::Vector) -> Self::Vector {
        *x
    }

    /// `y` is a sum of up to four tight vectors. The bound of `x` grows by `8p`, and the result is
    /// fit only for [`Self::mul_by`] and [`Self::mul_once`] if vectors are [in registers](Self::IN_REGISTERS).
    #[inline(always)]
    fn sub_sum(self, x: &Self::Vector, y: &Self::Vector) -> Self::Vector {
        self.sub(x, y)
    }

    /// `x + y` and `x - y` for a tight `y`, fit only for [`Self::mul_by`] and [`Word::settle`].
    #[inline(always)]
    fn lazy_sum_difference(self, x: &Self::Vector, y: &Self::Vector) -> [Self::Vector; 2] {
        [self.add(x, y), self.sub(x, y)]
    }

    /// The reduced sum of `count` products of reduced vectors.
    #[inline(always)]
    fn sum_of_products(
        self,
        count: usize,
        factors: impl Fn(usize) -> [Self::Vector; 2],
    ) -> Self::Vector {
        let mut sum = self.zero();
        for i in 0..count {
            let [x, y] = factors(i);
            sum = self.add(&sum, &self.mul(&x, &y));
            if (i + 1).is_multiple_of(LOOSE_TERMS) || i + 1 == count {
                // Reducing a copy lets `sum` itself stay in registers.
                sum = self.reduce(&{ sum });
            }
        }
        sum
    }

    /// Updates one cell by `Σ x[i]·y[len - 1 - i]`, for slices of one length.
    #[inline(always)]
    fn antidiagonal(
        self,
        cell: &mut Self::Cell,
        update: Update,
        x: &[Self::Cell],
        y: &[Self::Cell],
    ) {
        let sum = self.sum_of_products(
            x.len(),
            #[inline(always)]
            |i| [self.splat(&x[i]), self.splat(&y[y.len() - 1 - i])],
        );
        update.apply(self, core::slice::from_mut(cell), &sum);
    }

    #[inline(always)]
    fn multiplier(self, cell: &Self::Cell) -> Self::Multiplier {
        self.prepare(&self.factor(&self.splat(cell)))
    }
}

/// An [`Arith`] that can also move elements between lanes, as transforms need.
pub(crate) trait Shuffle: Arith {
    type Leaves: Leaves<Self>;

    /// `x0 y0 x1 y1 …`, in two vectors.
    fn zip(self, x: &Self::Vector, y: &Self::Vector) -> [Self::Vector; 2];
    /// Undoes [`Self::zip`].
    fn unzip(self, x: &Self::Vector, y: &Self::Vector) -> [Self::Vector; 2];
}

/// Prepared multipliers in memory, as two cells each at the same index of two slices.
pub(crate) type Planes<'a, C> = [&'a [C]; 2];

/// An arithmetic whose vectors are single registers, and always reduced.
pub(crate) trait Word: Shuffle {
    fn store_planes(self, planes: [&mut [Self::Cell]; 2], multiplier: &Self::Multiplier);
    /// The `period` multipliers from `start` on, repeated in all lanes. `period` is a constant
    /// power of two, and the planes have one cell to spare.
    fn repeated(self, planes: Planes<Self::Cell>, start: usize, period: usize) -> Self::Multiplier;

    /// Reduces a result of [`Arith::lazy_sum_difference`].
    #[inline(always)]
    fn settle(self, x: &Self::Vector) -> Self::Vector {
        *x
    }
}

/// Repeats `$body` for each `$i` below `$count`, written out. Arrays stay in registers only if every
/// index is a constant from the start; the compiler unrolls a loop too late for that.
macro_rules! unrolled {
    ($i:ident in [$($index:literal)*] => $body:expr) => {{$({
        let $i: usize = $index;
        $body;
    })*}};
    ($i:ident < $count:expr => $body:expr) => {
        unrolled!($i, $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13)
    };
    ($i:ident, $count:expr, $body:expr, $($index:literal)*) => {{$(
        if const { $index < $count } {
            let $i: usize = $index;
            $body;
        }
    )*}};
}
pub(crate) use unrolled;

/// Runs `$body` for each `$range` of at most one vector in `0..$len`. Where a vector is a single
/// register the body is short, and is compiled twice so that the main loop sees a constant length.
macro_rules! for_each_vector {
    ($arith:ty, $len:expr, |$range:ident| $body:block) => {{
        let (len, lanes) = ($len, <$arith>::LANES);
        let mut start = 0;
        if const { size_of::<<$arith>::Vector>() <= 64 && <$arith>::LANES > 1 } {
            while len - start >= lanes {
                let $range = || start..start + lanes;
                $body
                start += lanes;
            }
        }
        while start < len {
            let $range = || start..len.min(start + lanes);
            $body
            start += lanes;
        }
    }};
}
use for_each_vector;

/// Declares a table of kernels on cells `C`, and how to compile it for an arithmetic.
///
/// A table has a fixed layout, and its kernels take `C` only behind references. So one compiled
/// for raw words can be called on any field that is stored as those words.
macro_rules! table {
    ($table:ident for $bound:ident {
        $($constant:ident: $constant_type:ty = $value:expr;)*
        --
        $($module:ident::$kernel:ident($($argument:ident: $type:ty),*);)*
    }) => {
        #[repr(C)]
        pub(crate) struct $table<C> {
            $(pub $constant: $constant_type,)*
            $(pub $kernel: fn(&'static Constants, $($type),*),)*
        }

        impl<C> $table<C> {
            pub const fn of<A: $bound<Cell = C>>() -> Self {
                Self {
                    $($constant: $value,)*
                    $($kernel: |constants, $($argument),*| {
                        A::enter(
                            constants,
                            #[inline(always)]
                            |arith| $module::$kernel(arith, $($argument),*),
                        )
                    },)*
                }
            }
        }
    };
}

table!(SliceKernels for Arith {
    lanes: usize = A::LANES;
    --
    entrywise::add(x: &mut [C], y: &[C]);
    entrywise::sub(x: &mut [C], y: &[C]);
    entrywise::negate(x: &mut [C]);
    entrywise::add_constant(x: &mut [C], c: &C);
    entrywise::sum_difference(x: &mut [C], y: &mut [C]);
    entrywise::subset_sums(direction: Direction, rows: &mut [&mut [C]; 8]);
    entrywise::scale(x: &mut [C], s: &C);
    entrywise::mul(x: &mut [C], y: &[C]);
    entrywise::mul_add(acc: &mut [C], x: &[C], y: &[C]);
    entrywise::scale_by_powers(x: &mut [C], first: &[C], step: &C);
    sums::dot(partial_sums: &mut [C], x: &[C], y: &[C]);
    sums::add_combination(acc: &mut [C], src: &[C], stride: usize, coeffs: &[C]);
    convolve::convolve(out: &mut [C], update: Update, long: &[C], short: &[C], lo: usize);
    sums::fold_narrow(out: &mut [C], src: &[C], w: &C);
    sums::horner(values: &mut [C], poly: &[C], points: &[C]);
    sums::mul_differences(acc: &mut [C], points: &[C], roots: &[C]);
});

table!(TransformKernels for Shuffle {
    leaf_len: usize = A::Leaves::LEN;
    table_len: usize = A::Leaves::TABLE_LEN;
    pass_layers: u32 = pass::max_layers::<A>();
    --
    word_sums::word_sums(sums: &mut [C], words: &[C], weights: &[C]);
    pass::pass(direction: Direction, rows: &mut [&mut [C]], twiddles: &[C]);
    leaves::tabulate(table: &mut [C]);
    leaves::leaves(direction: Direction, data: &mut [C], table: &[C], shifts: &[C], scale: &C);
});
