//! Sequences given by the quotient of each term by the one before.

use ark_ff::Field;
use ip_field::internal::{add_constant, invert, mul, scale, tile_len, with_tile};

use super::chirp::triangular_power;
use super::{Gaps, Geometric, Progression, reciprocal};
use crate::points::{Points, Run};

/// Independent chains of products that keep the multiplier busy.
const CHAINS: usize = 4;

/// Replaces `x[i]` by `start`·`x[0]`⋯`x[i]`.
pub(crate) fn running_products<F: Field>(x: &mut [F], start: F) {
    let mut product = start;
    // The latency of a product is only worth hiding when it is one word wide.
    let chain_len = if size_of::<F>() <= 8 && x.len() >= 256 { x.len() / CHAINS } else { 0 };
    let (chains, rest) = x.split_at_mut(CHAINS * chain_len);
    if chain_len > 0 {
        let mut products = [F::ONE; CHAINS];
        for i in 0..chain_len {
            for (chain, product) in products.iter_mut().enumerate() {
                let cell = &mut chains[chain * chain_len + i];
                *product *= *cell;
                *cell = *product;
            }
        }
        for chain in chains.chunks_exact_mut(chain_len) {
            scale(chain, product);
            product = chain[chain_len - 1];
        }
    }
    for cell in rest {
        product *= *cell;
        *cell = product;
    }
}

/// The product of the `z` − aᵢ.
pub(crate) fn product_of_differences<F: Field>(z: F, run: Run<'_, F>) -> F {
    let piece_len = tile_len::<F>() / 2;
    let product: F = with_tile(2 * piece_len.min(run.len), |tile: &mut [F]| {
        let (products, differences) = tile.split_at_mut(tile.len() / 2);
        products.fill(F::ONE);
        for (_, piece) in run.blocks(piece_len) {
            let differences = &mut differences[..piece.len];
            piece.points.fill(differences);
            add_constant(differences, -z);
            mul(&mut products[..piece.len], differences);
        }
        products.iter().product()
    });
    if run.len.is_multiple_of(2) { product } else { -product }
}

/// A finite sequence with tᵢ₊₁ = tᵢ·numeratorᵢ/denominatorᵢ, read from left to right.
pub(crate) struct Terms<F: 'static> {
    next: F,
    left: usize,
    numerators: Gaps<F>,
    denominators: Gaps<F>,
}

impl<F: Field> Terms<F> {
    /// The barycentric weights of n ≥ 1 distinct points: wᵢ₊₁/wᵢ = q·δᵢ₊₁₋ₙ/δᵢ₊₁.
    pub fn weights(progression: Progression<F>, run: Run<'_, F>) -> Self {
        let (first, others) = run.split_at(1);
        let numerators = match progression {
            Progression::Arithmetic { step } => {
                let lowest = -step * F::from(others.len as u64);
                Gaps::new(Points::arithmetic(lowest, step), F::ZERO)
            }
            Progression::Geometric(Geometric { ratio, .. }) => {
                scaled_gaps(ratio, others.len, ratio)
            }
        };
        Self {
            next: reciprocal(product_of_differences(first.points.get(0), others)),
            left: run.len,
            numerators,
            denominators: progression.gaps(),
        }
    }

    /// The n low coefficients of the product of the X − aᵢ over n distinct points:
    /// mⱼ₊₁/mⱼ = (q/x₀)·δⱼ₋ₙ/δⱼ₊₁.
    pub fn product(points: Geometric<F>, len: usize) -> Self {
        let Geometric { start, ratio } = points;
        Self {
            next: (-start).pow([len as u64]) * triangular_power(ratio, len),
            left: len,
            numerators: scaled_gaps(ratio, len, ratio * reciprocal(start)),
            denominators: Progression::Geometric(points).gaps(),
        }
    }

    /// Writes the next terms.
    pub fn read(&mut self, out: &mut [F]) {
        with_tile(out.len().min(tile_len::<F>()), |quotients: &mut [F]| {
            for piece in out.chunks_mut(tile_len::<F>()) {
                self.left -= piece.len();
                // The quotient after the last term may be a division by zero.
                let count = piece.len() - usize::from(self.left == 0);
                let quotients = &mut quotients[..count];
                self.denominators.read(quotients);
                invert(quotients);
                self.numerators.read(&mut piece[..count]);
                mul(quotients, &piece[..count]);
                running_products(quotients, self.next);
                let (first, later) = piece.split_at_mut(1);
                first[0] = self.next;
                later.copy_from_slice(&quotients[..later.len()]);
                self.next = quotients.last().copied().unwrap_or(self.next);
            }
        });
    }
}

/// `factor` times the geometric gaps from index −`back` on.
fn scaled_gaps<F: Field>(ratio: F, back: usize, factor: F) -> Gaps<F> {
    let lowest = factor * reciprocal(ratio).pow([back as u64]);
    Gaps::new(Points::geometric(lowest, ratio), factor)
}
