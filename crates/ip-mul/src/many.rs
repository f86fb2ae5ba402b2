//! The product of many factors.
//!
//! With work space as long as the result, it is a product tree whose levels alternate between the
//! two. With less, the output's unwritten cells hold one batch of factors at a time, which is
//! multiplied in place into what has been written:
//!
//! ```text
//! | product so far | its growth | work space | batch |
//! ```

use crate::crossovers;
use crate::in_place;
use crate::room::longer;
use crate::values;
use crate::window::window_scratch;
use crate::write::write_window;
use ark_ff::Field;
use ip_field::internal::{copy, join, scale, with_tile, worth_sharing, zero};

/// The degree of a batch in this much room, which holds it, the product's growth, and half as much.
fn batch_degree(room: usize) -> usize {
    room / 5 * 2
}

/// A list of factors, none of them empty.
#[derive(Clone, Copy)]
pub enum Factors<'a, F> {
    Listed(&'a [&'a [F]]),
    /// `X - root` for each.
    Roots(&'a [F]),
    Power {
        base: &'a [F],
        exponent: usize,
    },
}

impl<'a, F: Field> Factors<'a, F> {
    fn count(self) -> usize {
        match self {
            Self::Listed(list) => list.len(),
            Self::Roots(roots) => roots.len(),
            Self::Power { exponent, .. } => exponent,
        }
    }

    /// The length of the product, if that fits.
    pub fn product_len(self) -> Option<usize> {
        match self {
            Self::Listed(list) => {
                list.iter().try_fold(1usize, |len, f| len.checked_add(f.len() - 1))
            }
            Self::Roots(roots) => roots.len().checked_add(1),
            Self::Power { base, exponent } => {
                (base.len() - 1).checked_mul(exponent)?.checked_add(1)
            }
        }
    }

    fn degree(self) -> usize {
        self.product_len().map_or(usize::MAX, |len| len - 1)
    }

    /// The longest run of first factors within `degree`, but at least one, and the others.
    fn take(self, degree: usize) -> (Self, Self) {
        match self {
            Self::Listed(list) => {
                let mut left = Some(degree);
                let fits = |f: &&&[F]| {
                    left = left.and_then(|left| left.checked_sub(f.len() - 1));
                    left.is_some()
                };
                let (first, others) = list.split_at(list.iter().take_while(fits).count().max(1));
                (Self::Listed(first), Self::Listed(others))
            }
            Self::Roots(roots) => {
                let (first, others) = roots.split_at(degree.clamp(1, roots.len()));
                (Self::Roots(first), Self::Roots(others))
            }
            Self::Power { base, exponent } => {
                let first = (degree / (base.len() - 1)).clamp(1, exponent);
                (
                    Self::Power { base, exponent: first },
                    Self::Power { base, exponent: exponent - first },
                )
            }
        }
    }

    /// The only factor, if there is one and it is written out.
    fn single(self) -> Option<&'a [F]> {
        match self {
            Self::Listed(&[factor]) | Self::Power { base: factor, exponent: 1 } => Some(factor),
            _ => None,
        }
    }

    /// Multiplies `x` by the factors, which are all constants.
    #[inline(never)]
    fn scale(self, x: &mut [F]) {
        match self {
            Self::Listed(list) => scale(x, list.iter().map(|f| f[0]).product()),
            Self::Roots(_) => {}
            Self::Power { base, exponent } => scale(x, base[0].pow([exponent as u64])),
        }
    }

    /// Writes the product to `out`, which has exactly its length.
    pub fn write(self, out: &mut [F], work: &mut [F]) {
        match self {
            _ if out.len() == 1 => {
                out[0] = F::ONE;
                self.scale(out);
            }
            Self::Roots(roots) if roots.len() <= crossovers::roots_one_by_one() => {
                one_by_one(out, roots)
            }
            _ => match self.single() {
                Some(factor) => copy(out, factor),
                None if work.len() > out.len() => self.write_by_halves(out, work),
                None if out.len() < crossovers::tile::<F>() => {
                    with_tile(out.len() + 1, |tile| self.write_by_halves(out, tile));
                }
                None => self.write_by_batches(out, work),
            },
        }
    }

    fn write_by_halves(self, out: &mut [F], work: &mut [F]) {
        if let Self::Power { base, exponent } = self {
            let root = Self::Power { base, exponent: exponent / 2 };
            let (half, rest) = work.split_at_mut(root.degree() + 1);
            root.write(half, longer(out, rest));
            write_window(out, half, half, 0, rest);
            if exponent % 2 == 1 {
                in_place::multiply(out, base, work);
            }
            return;
        }
        let (low, high) = self.take((out.len() - 1) / 2);
        if low.degree() == 0 || high.degree() == 0 {
            let (constants, others) = if low.degree() == 0 { (low, high) } else { (high, low) };
            others.write(out, work);
            return constants.scale(out);
        }
        let (low_product, rest) = work.split_at_mut(low.degree() + 1);
        let (high_product, rest) = rest.split_at_mut(high.degree() + 1);
        let bytes = size_of_val(out);
        if worth_sharing(bytes) && rest.len() > high_product.len() {
            join(bytes, || low.write(low_product, out), || high.write(high_product, rest));
        } else {
            low.write(low_product, longer(out, rest));
            high.write(high_product, longer(out, rest));
        }
        write_window(out, low_product, high_product, 0, rest);
    }

    fn write_by_batches(self, out: &mut [F], work: &mut [F]) {
        let (first, mut others) = self.take((out.len() / 2).max(work.len()).saturating_sub(2));
        let mut len = first.degree() + 1;
        let (product, rest) = out.split_at_mut(len);
        first.write(product, longer(rest, work));
        while others.count() > 0 {
            let in_tile = crossovers::tile::<F>().saturating_sub(3) / 2;
            let batch;
            (batch, others) =
                others.take(batch_degree(work.len().max(out.len() - len)).max(in_tile));
            batch.multiply_into(out, len, work);
            len += batch.degree();
        }
    }

    /// Multiplies the first `len` cells of `out` by the factors. The other cells are unwritten.
    fn multiply_into(self, out: &mut [F], len: usize, work: &mut [F]) {
        let degree = self.degree();
        let multiply = |out: &mut [F], factor: &[F], work: &mut [F]| {
            let (product, rest) = out.split_at_mut(len + degree);
            let room = longer(rest, work);
            zero(&mut product[len..]);
            if values::suits_multiply::<F>(product.len(), factor.len(), room.len()) {
                values::multiply(product, factor, room);
            } else {
                in_place::multiply(product, factor, room);
            }
        };
        let write_and_multiply = |out: &mut [F], factor: &mut [F], work: &mut [F]| {
            self.write(factor, longer(&mut out[len..], work));
            multiply(out, factor, work);
        };
        if let Some(factor) = self.single() {
            multiply(out, factor, work);
        } else if out.len() - len > 2 * degree {
            let (out, factor) = out.split_at_mut(out.len() - degree - 1);
            write_and_multiply(out, factor, work);
        } else if let Some((factor, work)) = work.split_at_mut_checked(degree + 1) {
            write_and_multiply(out, factor, work);
        } else {
            with_tile(2 * degree + 3, |tile| {
                let (factor, room) = tile.split_at_mut(degree + 1);
                write_and_multiply(out, factor, longer(room, work));
            });
        }
    }
}

#[inline(never)]
fn one_by_one<F: Field>(out: &mut [F], roots: &[F]) {
    out[0] = F::ONE;
    for (degree, root) in roots.iter().enumerate() {
        out[degree + 1] = F::ONE;
        let mut below = F::ZERO;
        for cell in &mut out[..degree] {
            (*cell, below) = (below - *cell * root, *cell);
        }
        out[degree] = below - root;
    }
}

/// The scratch past which a product of this length gets no faster.
pub fn scratch<F: Field>(len: usize) -> usize {
    if len < crossovers::tile::<F>() {
        return 0;
    }
    let half = len / 2 + 1;
    window_scratch::<F>(len, half, half, 0).saturating_add(len).saturating_add(1)
}
