//! `cargo xtask vectors <directory>`: EIP-7594 cell vectors, through the public API.
//!
//! A blob is a polynomial's values on a domain, and its cells are the values on the domain of twice
//! the size, both in bit-reversed order.

mod file;

use ark_ff::{AdditiveGroup, Field};
use file::{BLOB_LEN, CELL_COUNT, CELL_LEN, Input, Vector};
use ip_eval::{recover_in_place, recover_in_place_min_scratch, recover_in_place_scratch};
use ip_ntt::{Domain, bit_reverse_in_place};
use ip_testkit::Bls381Fr as Fr;
use std::{error::Error, fs, path::Path, path::PathBuf, process::ExitCode};

const EXTENDED_LEN: usize = CELL_COUNT * CELL_LEN;

/// Gives the index of the `i`th of the 64 cells that survive.
type Pattern = fn(usize) -> usize;

const PATTERNS: [(&str, Pattern); 6] = [
    ("the first half", |i| i),
    ("the second half", |i| CELL_COUNT / 2 + i),
    ("the middle half", |i| CELL_COUNT / 4 + i),
    ("the odd cells", |i| 2 * i + 1),
    ("every 37th cell", |i| 37 * i % CELL_COUNT),
    // Triangular numbers are distinct modulo a power of two.
    ("scattered cells", |i| i * (i + 1) / 2 % CELL_COUNT),
];

fn extend(blob: &[Fr]) -> Result<Vec<Fr>, ip_field::Error> {
    let mut values = blob.to_vec();
    Domain::<Fr>::new(BLOB_LEN)?.inverse_bit_reversed(&mut values)?;
    values.resize(EXTENDED_LEN, Fr::ZERO);
    Domain::<Fr>::new(EXTENDED_LEN)?.forward_bit_reversed(&mut values)?;
    Ok(values)
}

/// Whether the given cells lead to `expected`, with the least and with full scratch.
fn recovers<'a>(
    cells: impl Iterator<Item = (usize, &'a [Fr])>,
    expected: &[Fr],
) -> Result<bool, ip_field::Error> {
    let mut given = vec![Fr::ONE; EXTENDED_LEN];
    let mut known = vec![false; EXTENDED_LEN];
    for (index, cell) in cells {
        given[index * CELL_LEN..][..CELL_LEN].copy_from_slice(cell);
        known[index * CELL_LEN..][..CELL_LEN].fill(true);
    }
    bit_reverse_in_place(&mut given)?;
    bit_reverse_in_place(&mut known)?;
    for scratch_len in [
        recover_in_place_min_scratch::<Fr>(EXTENDED_LEN),
        recover_in_place_scratch::<Fr>(EXTENDED_LEN),
    ] {
        let mut values = given.clone();
        recover_in_place(
            &mut values,
            &known,
            BLOB_LEN,
            &Domain::new(EXTENDED_LEN)?,
            &mut vec![Fr::ONE; scratch_len],
        )?;
        bit_reverse_in_place(&mut values)?;
        if values != expected {
            return Ok(false);
        }
    }
    Ok(true)
}

struct Check {
    name: String,
    passed: bool,
}

fn checks(path: &Path) -> Result<Vec<Check>, Box<dyn Error>> {
    let Vector { input, expected } = file::parse(&fs::read_to_string(path)?)?;
    let mut checks = vec![match input {
        Input::Blob(blob) => {
            Check { name: "extend the blob".into(), passed: extend(&blob)? == expected }
        }
        Input::Cells { indices, joined } => Check {
            name: "recover from the given cells".into(),
            passed: recovers(indices.into_iter().zip(joined.chunks(CELL_LEN)), &expected)?,
        },
    }];
    for (name, pattern) in PATTERNS {
        let cells = (0..CELL_COUNT / 2)
            .map(pattern)
            .map(|index| (index, &expected[index * CELL_LEN..][..CELL_LEN]));
        checks.push(Check {
            name: format!("recover from {name}"),
            passed: recovers(cells, &expected)?,
        });
    }
    Ok(checks)
}

fn yaml_files(directory: &Path) -> Result<Vec<PathBuf>, Box<dyn Error>> {
    let mut paths = fs::read_dir(directory)?
        .map(|entry| Ok(entry?.path()))
        .collect::<std::io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "yaml"));
    paths.sort();
    if paths.is_empty() { Err("it holds no .yaml file".into()) } else { Ok(paths) }
}

/// Returns how many checks failed.
fn run() -> Result<usize, String> {
    let directory = PathBuf::from(std::env::args_os().nth(1).ok_or("expected a directory")?);
    let (mut passed, mut failed) = (0, 0);
    for path in
        yaml_files(&directory).map_err(|error| format!("{}: {error}", directory.display()))?
    {
        for check in checks(&path).map_err(|error| format!("{}: {error}", path.display()))? {
            let (count, word) =
                if check.passed { (&mut passed, "ok") } else { (&mut failed, "FAILED") };
            *count += 1;
            println!(
                "{}: {} ... {word}",
                path.file_name().unwrap_or_default().display(),
                check.name
            );
        }
    }
    println!("vectors: {passed} passed, {failed} failed");
    Ok(failed)
}

fn main() -> ExitCode {
    match run() {
        Ok(failed) => ExitCode::from(u8::from(failed > 0)),
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::from(2)
        }
    }
}
