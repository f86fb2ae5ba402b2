//! Checks an instruction set against its model before it is trusted: emulators and virtual
//! machines have got vector instructions wrong.

use super::{Lanes, halves};

/// Words around the edges of lanes and limbs, and a few with no pattern.
const PROBES: [u64; 20] = [
    0x9e37_79b9_7f4a_7c15,
    0,
    u64::MAX,
    1,
    0xbf58_476d_1ce4_e5b9,
    (1 << 52) - 1,
    1 << 52,
    1 << 63,
    0x94d0_49bb_1331_11eb,
    0xffff_ffff,
    0xffff_ffff_0000_0000,
    (1 << 29) - 1,
    0x2545_f491_4f6c_dd1d,
    0x8000_0000_8000_0000,
    0x7fff_ffff_7fff_ffff,
    0x0123_4567_89ab_cdef,
    u64::MAX,
    0xd6e8_feb8_6659_fd93,
    2,
    0xa076_1d64_78bd_642f,
];

type Answers = [[u64; 8]; 48];

/// Whether the CPU has `L`, and each of its operations agrees with `M`.
pub fn passes_self_test<L: Lanes, M: Lanes>() -> bool {
    let (Some(lanes), Some(model)) = (L::detect(), M::detect()) else { return false };
    PROBES.windows(14).all(|probes| {
        let probes = core::hint::black_box(probes);
        answers(lanes, probes) == answers(model, probes)
    })
}

fn answers<L: Lanes>(l: L, probes: &[u64]) -> Answers {
    l.call(
        #[inline(always)]
        || {
            let (x, y, z) = (l.load64(probes), l.load64(&probes[1..]), l.load64(&probes[6..]));
            let (small_x, small_y) = (l.shr64(x, 1), l.shr64(y, 1));
            let verdicts = u64::from(l.any_at_least64(small_x, small_y))
                | u64::from(l.any_at_least64(l.shr64(x, 2), l.splat64(1 << 62))) << 1;
            let four = [x, y, z, small_x];
            let (zipped, unzipped) = (l.zip_four(four), l.unzip_four(four));
            let pairs = [
                [l.load64(&probes[..3]), l.splat64(verdicts)],
                [l.and(x, y), l.or(x, y)],
                [l.add64(x, y), l.sub64(x, y)],
                [l.shl64(x, 13), l.shr64(x, 52)],
                [l.shl64(x, 64), l.splat32(probes[0] as u32)],
                [l.sub_mod64(x, y, z), l.sub_mod32(x, y, z)],
                [l.sub_mod64(x, x, z), l.sub_mod32(x, x, z)],
                [l.add32(x, y), l.sub32(x, y)],
                [l.min32(x, y), l.mul_low32(x, y)],
                [l.mul_halves(x, y), l.mul_low_limb(x, y)],
                [l.high_half(x), l.merge_high_halves(x, y)],
                [l.repeat32(&halves(probes)[..1]), l.repeat32(&halves(probes)[1..3])],
                [l.repeat32(&halves(probes)[1..5]), l.repeat32(&halves(probes)[1..9])],
                l.zip64(x, z),
                l.unzip64(x, z),
                l.zip32(x, z),
                l.unzip32(x, z),
                l.mul_add_limb([z, y], x, y),
                [l.mul_add_halves(z, x, &y), l.mul_add_halves(x, y, &z)],
                [zipped[0], zipped[1]],
                [zipped[2], zipped[3]],
                [unzipped[0], unzipped[1]],
                [unzipped[2], unzipped[3]],
            ];
            let mut answers = [[0; 8]; 48];
            for (answer, register) in answers.iter_mut().zip(pairs.as_flattened()) {
                l.store64(answer, *register);
            }
            l.store64(&mut answers[46][..3], x);
            l.store64(&mut answers[47][..0], x);
            answers
        },
    )
}

#[cfg(test)]
mod tests {
    use super::super::Model;
    use super::passes_self_test;

    #[test]
    fn a_multiplier_that_is_one_bit_short_is_caught() {
        assert!(passes_self_test::<Model<8, 52>, Model<8, 52>>());
        assert!(!passes_self_test::<Model<8, 51>, Model<8, 52>>());
    }
}
