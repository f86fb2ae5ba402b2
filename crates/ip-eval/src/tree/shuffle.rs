//! Moving blocks between two halves of an array and alternate places in another.

use ark_ff::Field;
use ip_field::internal::for_each_chunk;

/// The cells that one thread moves at a time.
const CHUNK_LEN: usize = 1 << 12;

/// Calls `$shuffle` with short block lengths as constants, so that a copy is a move and not a call.
macro_rules! with_constant {
    ($shuffle:ident($block:expr, $($argument:expr),*)) => {
        match $block {
            1 => $shuffle(1, $($argument),*),
            2 => $shuffle(2, $($argument),*),
            4 => $shuffle(4, $($argument),*),
            8 if size_of::<F>() <= 8 => $shuffle(8, $($argument),*),
            16 if size_of::<F>() <= 8 => $shuffle(16, $($argument),*),
            32 if size_of::<F>() <= 4 => $shuffle(32, $($argument),*),
            block => $shuffle(block, $($argument),*),
        }
    };
}

/// Writes blocks of the two halves of `halves` in turn.
pub(super) fn interleave<F: Field>(mixed: &mut [F], halves: &[F], block: usize) {
    let chunk_len = CHUNK_LEN.max(2 * block);
    for_each_chunk(mixed, chunk_len, |index, chunk| {
        let first = &halves[index * chunk_len / 2..];
        with_constant!(zip(block, chunk, first, &first[halves.len() / 2..]));
    });
}

/// Undoes [`interleave`].
pub(super) fn deinterleave<F: Field>(halves: &mut [F], mixed: &[F], block: usize) {
    let chunk_len = CHUNK_LEN.max(block);
    for (side, half) in halves.chunks_exact_mut(mixed.len() / 2).enumerate() {
        for_each_chunk(half, chunk_len, |index, chunk| {
            with_constant!(unzip(block, chunk, &mixed[2 * index * chunk_len + side * block..]));
        });
    }
}

#[inline(always)]
fn zip<F: Copy>(block: usize, mixed: &mut [F], first: &[F], second: &[F]) {
    let sources = first.chunks_exact(block).zip(second.chunks_exact(block));
    for (pair, (first, second)) in mixed.chunks_exact_mut(2 * block).zip(sources) {
        pair[..block].copy_from_slice(first);
        pair[block..].copy_from_slice(second);
    }
}

/// Writes every other block of `mixed`, from the first on.
#[inline(always)]
fn unzip<F: Copy>(block: usize, out: &mut [F], mixed: &[F]) {
    // The last block may have no other after it.
    let (most, last) = out.split_at_mut(out.len() - block);
    last.copy_from_slice(&mixed[2 * most.len()..][..block]);
    for (out, pair) in most.chunks_exact_mut(block).zip(mixed.chunks_exact(2 * block)) {
        out.copy_from_slice(&pair[..block]);
    }
}
