//! The vector runner, on files made here with ark-poly.

use ark_ff::{BigInteger, PrimeField};
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
use ip_testkit::{Bls381Fr as Fr, random, rng};
use std::{fs, path::Path, process::Command};

fn hex(elements: &[Fr]) -> String {
    let bytes = elements.iter().flat_map(|element| element.into_bigint().to_bytes_be());
    bytes.fold(String::from("0x"), |text, byte| text + &format!("{byte:02x}"))
}

fn vector(spoil: fn(&mut [Fr])) -> String {
    let values =
        Radix2EvaluationDomain::<Fr>::new(8192).unwrap().fft(&random::<Fr>(&mut rng(1), 4096));
    let mut cells =
        Vec::from_iter((0..8192u16).map(|i| values[usize::from(i.reverse_bits() >> 3)]));
    let blob = hex(&cells[..4096]);
    spoil(&mut cells);
    let lines = Vec::from_iter(cells.chunks(64).map(|cell| format!("- '{}'\n", hex(cell))));
    format!("input:\n  blob: '{blob}'\noutput:\n{}", lines.concat())
}

/// The exit code and all that is printed, for a directory with this file or none.
fn run(name: &str, file: Option<&str>) -> (Option<i32>, String) {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&directory).unwrap();
    if let Some(text) = file {
        fs::write(directory.join("vector.yaml"), text).unwrap();
    }
    let output = Command::new(env!("CARGO_BIN_EXE_vectors")).arg(&directory).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn a_right_vector_passes_and_a_wrong_one_fails() {
    let (code, printed) = run("right", Some(&vector(|_| {})));
    assert!(code == Some(0) && printed.contains("7 passed, 0 failed"), "{printed}");
    let (code, printed) = run("wrong", Some(&vector(|cells| cells.swap(8000, 8001))));
    assert!(code == Some(1) && printed.contains("0 passed, 7 failed"), "{printed}");
}

#[test]
fn an_empty_directory_and_a_short_file_are_errors() {
    let (code, printed) = run("empty", None);
    assert!(code == Some(2) && printed.contains("no .yaml file"), "{printed}");
    let (code, printed) = run("short", Some("input:\noutput: null\n"));
    assert!(
        code == Some(2) && printed.contains("vector.yaml: the output: 0 elements, not 8192"),
        "{printed}"
    );
}
