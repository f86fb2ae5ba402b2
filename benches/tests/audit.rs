//! The audit must catch each kind of breach, and pass an operation that keeps the contract.

use ark_ff::{AdditiveGroup, Field};
use ip_benches::audit::{Breach, Report};
use ip_benches::{Case, List, restored, written};
use ip_field::Error;
use ip_testkit::{BabyBear, alloc::Counting};
use std::hint::black_box;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

type Operation =
    fn(out: &mut [BabyBear], a: &mut [BabyBear], scratch: &mut [BabyBear]) -> Result<(), Error>;

fn breaches(operation: Operation) -> Vec<Breach> {
    let mut list = List::default();
    let mut report = Report::default();
    let case = move |n| {
        Case::new([written(n), restored(n)], move |[out, a], scratch| operation(out, a, scratch))
            .scratch(n)
    };
    report.audit(list.on("BabyBear").add("operation", case), 100);
    report.findings.into_iter().map(|finding| finding.breach).collect()
}

fn use_stack<const BYTES: usize>(
    _: &mut [BabyBear],
    _: &mut [BabyBear],
    _: &mut [BabyBear],
) -> Result<(), Error> {
    black_box(&mut [1u8; BYTES]);
    Ok(())
}

#[test]
fn passes_an_operation_within_its_stack() {
    assert_eq!(breaches(use_stack::<{ 100 << 10 }>), []);
}

#[test]
fn catches_a_stack_overrun() {
    let found = breaches(use_stack::<{ 130 << 10 }>);
    let Some(Breach::Stack(bytes)) = found.first() else { panic!("found {found:?}") };
    assert!((129 << 10..134 << 10).contains(bytes), "{bytes} bytes");
}

#[test]
fn catches_an_allocation_that_happens_only_without_scratch() {
    let found = breaches(|_, a, scratch| {
        if scratch.is_empty() {
            black_box(a.to_vec());
        }
        Ok(())
    });
    assert_eq!(found, [Breach::Heap(1)]);
}

#[test]
fn catches_an_argument_that_is_not_restored() {
    let found = breaches(|_, a, _| {
        a[99] += BabyBear::ONE;
        Ok(())
    });
    assert_eq!(found.first(), Some(&Breach::Changed(1)));
}

#[test]
fn catches_a_result_that_depends_on_the_scratch() {
    let found = breaches(|out, _, scratch| {
        out[0] = scratch.first().copied().unwrap_or(BabyBear::ZERO);
        Ok(())
    });
    assert_eq!(found, [Breach::OtherResult, Breach::OtherResult]);
}

#[test]
fn catches_an_error() {
    let found = breaches(|_, _, _| Err(Error::ZeroDivisor { argument: "a" }));
    assert!(matches!(found[0], Breach::Failed(_)));
}
