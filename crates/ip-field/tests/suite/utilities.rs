//! Inversion, roots, reordering, tiles and messages.

use ark_ff::{FftField, Field};
use ip_field::internal::{bit_reverse_rows, reverse_bits, tile_len};
use ip_field::{Error, Needed, batch_invert_in_place, root_of_unity};
use ip_testkit::*;

fn inverts<F: Field>() {
    for_each_engine(|| {
        for len in (0..20).chain([tile_len::<F>() - 1, tile_len::<F>() + 3]) {
            let mut x = random::<F>(&mut rng(len as u64), len);
            x.iter_mut().filter(|x| x.is_zero()).for_each(|x| *x = F::ONE);
            let mut inverses = x.clone();
            batch_invert_in_place(&mut inverses).unwrap();
            assert!(x.iter().zip(inverses).all(|(x, inverse)| inverse * x == F::ONE));
        }
    });
}
for_fields!(inverts: F97, BabyBear, Bn254Fr, Bn254Fq2);

#[test]
fn a_zero_stops_inversion_before_anything_changes() {
    let mut x = elements::<F97>(&[2, 3, 0, 4]);
    assert_eq!(
        batch_invert_in_place(&mut x),
        Err(Error::NotInvertible { argument: "values", index: 2 })
    );
    assert_eq!(x, elements(&[2, 3, 0, 4]));
}

fn roots_are_arkworks_own<F: FftField>() {
    for_each_engine(|| {
        for log in 0..usize::BITS {
            assert_eq!(root_of_unity::<F>(1 << log).ok(), F::get_root_of_unity(1 << log));
        }
    });
}
for_fields!(roots_are_arkworks_own: F3, F97, BabyBear, Goldilocks, Bn254Fr, Bls381Fr, FourLimbsLeast);

#[test]
fn rows_go_to_their_reversed_index() {
    for (bits, width) in (0..=17).map(|bits| (bits, 1)).chain([(0, 3), (9, 3), (7, 40), (3, 3000)])
    {
        let mut matrix: Vec<usize> = (0..width << bits).collect();
        bit_reverse_rows(&mut matrix, width);
        let source = |i: usize| reverse_bits(i / width, bits) * width + i % width;
        assert!(matrix.iter().enumerate().all(|(i, &cell)| cell == source(i)), "{bits} {width}");
    }
    assert_eq!([0, 1, 3, 6].map(|i| reverse_bits(i, 3)), [0, 4, 6, 3]);
}

#[test]
fn tiles_are_budgeted_in_bytes() {
    assert_eq!(
        [tile_len::<BabyBear>(), tile_len::<Bn254Fr>(), tile_len::<Bls381Fq12>()],
        [4096, 512, 16]
    );
}

#[test]
fn messages_name_the_argument_what_it_was_and_what_was_needed() {
    let short = Error::Length { argument: "out", len: 3, needed: Needed::AtLeast(5) };
    assert_eq!(short.to_string(), "`out` has length 3, but it must be at least 5");
    let odd = root_of_unity::<F97>(6).unwrap_err();
    assert_eq!(odd.to_string(), "`order` is 6, but it must be a power of two");
}
