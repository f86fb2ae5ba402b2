//! Which fields get vectors. A silent fall-back to the portable path fails here.

use ip_field::internal::{Engine, available_engines, lanes};
use ip_field::{Backend, backend};
use ip_testkit::*;

fn backends() -> Vec<Backend> {
    let of = |engine| match engine {
        Engine::Avx512 | Engine::Avx512Model => Backend::Avx512,
        Engine::Avx2 => Backend::Avx2,
        Engine::Portable => Backend::Portable,
    };
    available_engines().map(of).collect()
}

fn seen<F: ark_ff::Field>() -> Vec<Backend> {
    let mut seen = Vec::new();
    for_each_engine(|| seen.push(backend::<F>()));
    seen
}

fn gets_vectors<F: ark_ff::Field>() {
    assert_eq!(seen::<F>(), backends());
}
for_fields!(gets_vectors: F3, BabyBear, P998244353, Mersenne31, P1000000007, P2281701377, Goldilocks,
    P62Bits, Fp64NearWord, Bn254Fr, Bn254Fq, Bls381Fr, Secp256k1Fr, FourLimbsLeast, FiveLimbs,
    Bls381Fq, BabyBear2, Bn254Fq12);

fn stays_portable<F: ark_ff::Field>() {
    assert!(seen::<F>().iter().all(|&backend| backend == Backend::Portable));
    assert_eq!(lanes::<F>(), 1);
}
for_fields!(stays_portable: F127, F2, TwoLimbs, PlainBabyBear);

#[cfg(all(target_arch = "x86_64", not(ip_portable)))]
#[test]
fn each_instruction_set_of_this_cpu_passes_its_self_test() {
    let has = |engine| available_engines().any(|available| available == engine);
    assert_eq!(has(Engine::Avx2), is_x86_feature_detected!("avx2"));
    assert_eq!(has(Engine::Avx512), is_x86_feature_detected!("avx512ifma"));
    assert!(has(Engine::Avx512Model));
}

#[test]
fn many_threads_may_race_to_a_fields_first_use() {
    let start = std::sync::Barrier::new(16);
    let x = random::<FourLimbsFull>(&mut rng(3), 100);
    let expected = oracle::horner(&x, x[7]);
    std::thread::scope(|scope| {
        for _ in 0..16 {
            scope.spawn(|| {
                start.wait();
                assert_eq!(ip_field::internal::evaluate(&x, x[7]), expected);
            });
        }
    });
}
