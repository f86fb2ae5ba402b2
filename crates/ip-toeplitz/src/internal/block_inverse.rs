//! The first terms of `1/g`, kept to divide one block after another.

use ark_ff::Field;
use ip_field::internal::{add, copy, inverse_power_of_two, mul, zero};
use ip_ntt::internal::{Coset, forward, inverse_scaled, supports};

use super::{Divisor, End, solve};
use crate::crossovers;

/// `1/g mod X^len`, as terms or already transformed.
pub struct BlockInverse<'a, F> {
    end: End,
    len: usize,
    form: Form<'a, F>,
}

enum Form<'a, F> {
    Terms(&'a [F]),
    /// Its values modulo `X^k − 1` and then `X^k + 1`, where `k` is `len` rounded up to a power of
    /// two. A block then takes four transforms of size `k`, not six.
    Spectrum(&'a [F]),
}

impl<'a, F: Field> BlockInverse<'a, F> {
    /// The cells that the transformed form keeps and works in, if it is worth having.
    pub fn spectral_room(len: usize) -> Option<usize> {
        let room = len.checked_next_power_of_two()?.checked_mul(4)?;
        (len >= crossovers::least_spectral_block() && supports::<F>(room / 2)).then_some(room)
    }

    /// Inverts `g` to `len` terms at the start of `scratch`, and returns the rest of it too. The
    /// result is transformed if `room` cells are enough for that.
    pub fn new(
        len: usize,
        room: usize,
        g: &mut Divisor<'_, F>,
        scratch: &'a mut [F],
    ) -> (Self, &'a mut [F]) {
        let end = g.series.end;
        if Self::spectral_room(len).is_none_or(|needed| needed > room) {
            let (terms, free) = scratch.split_at_mut(len);
            write_inverse(terms, g, free);
            return (Self { end, len, form: Form::Terms(terms) }, free);
        }
        // Placed so that a block's quotient is exactly one half of the product.
        let half = len.next_power_of_two();
        let start = if end == End::Low { 0 } else { half + 1 - len };
        let (terms, free) = scratch[start..].split_at_mut(len);
        write_inverse(terms, g, free);
        let (spectrum, free) = scratch.split_at_mut(2 * half);
        zero(&mut spectrum[..start]);
        zero(&mut spectrum[start + len..]);
        forward(spectrum, Coset::one());
        (Self { end, len, form: Form::Spectrum(spectrum) }, free)
    }

    /// The most terms that [`divide`](Self::divide) takes.
    pub fn block_len(&self) -> usize {
        self.len
    }

    /// `x ← x/g mod X^x.len()`. Scratch has at least as many cells as the inverse keeps.
    #[inline(never)]
    pub fn divide(&self, x: &mut [F], scratch: &mut [F]) {
        match self.form {
            Form::Terms(terms) => {
                let (dividend, free) = scratch.split_at_mut(x.len());
                copy(dividend, x);
                self.end.write_product(x, dividend, terms, free);
            }
            Form::Spectrum(spectrum) => self.divide_on_cosets(x, spectrum, scratch),
        }
    }

    /// The low half of a product is the mean of its two residues, and the high one half their
    /// difference.
    fn divide_on_cosets(&self, x: &mut [F], spectrum: &[F], scratch: &mut [F]) {
        let (end, size) = (self.end, spectrum.len() / 2);
        let half: F::BasePrimeField = inverse_power_of_two(1);
        let weights = [half, if end == End::Low { half } else { -half }];
        for (i, residue) in scratch[..2 * size].chunks_exact_mut(size).enumerate() {
            let coset = Coset::block(i * size);
            end.load(residue, x, 0);
            forward(residue, coset);
            mul(residue, &spectrum[i * size..][..size]);
            inverse_scaled(residue, coset, weights[i]);
        }
        copy(x, end.terms(&scratch[..size], 0..x.len()));
        add(x, end.terms(&scratch[size..2 * size], 0..x.len()));
    }
}

/// Fills `out` with the first terms of `1/g`.
fn write_inverse<F: Field>(out: &mut [F], g: &mut Divisor<'_, F>, scratch: &mut [F]) {
    if out.len() <= g.inverse.len() {
        g.series.end.load(out, g.inverse, 0);
    } else {
        g.series.end.load(out, &[F::ONE], 0);
        solve(out, g, scratch);
    }
}
