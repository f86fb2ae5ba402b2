//! Reads the little of YAML that the vectors use: quoted hexadecimal strings and one list of numbers.

use ark_ff::{BigInt, PrimeField};
use ip_testkit::Bls381Fr as Fr;

pub const BLOB_LEN: usize = 4096;
pub const CELL_LEN: usize = 64;
pub const CELL_COUNT: usize = 128;

/// Hexadecimal digits in an element.
const DIGITS: usize = 64;

pub enum Input {
    Blob(Vec<Fr>),
    Cells { indices: Vec<usize>, joined: Vec<Fr> },
}

pub struct Vector {
    pub input: Input,
    /// All the cells, joined.
    pub expected: Vec<Fr>,
}

pub fn parse(text: &str) -> Result<Vector, String> {
    let (input, output) = text.split_once("output:").ok_or("there is no `output:`")?;
    // Proofs may follow the cells.
    let expected =
        elements("the output", hex_strings(output).take(CELL_COUNT), CELL_COUNT * CELL_LEN)?;
    let input = match input.split_once("cell_indices:") {
        None => Input::Blob(elements("the blob", hex_strings(input), BLOB_LEN)?),
        Some((_, rest)) => {
            let list = rest.split(['[', ']']).nth(1).ok_or("`cell_indices` is not a list")?;
            let index = |text: &str| text.trim().parse().ok().filter(|&index| index < CELL_COUNT);
            let indices: Option<Vec<usize>> = list.split(',').map(index).collect();
            let indices =
                indices.ok_or(format!("a cell index is not a number below {CELL_COUNT}"))?;
            let joined = elements("the cells", hex_strings(input), indices.len() * CELL_LEN)?;
            Input::Cells { indices, joined }
        }
    };
    Ok(Vector { input, expected })
}

fn hex_strings(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\'', '"']).filter_map(|piece| piece.strip_prefix("0x"))
}

fn elements<'a>(
    name: &str,
    strings: impl Iterator<Item = &'a str>,
    len: usize,
) -> Result<Vec<Fr>, String> {
    let elements: Option<Vec<Fr>> =
        strings.flat_map(|hex| hex.as_bytes().chunks(DIGITS)).map(element).collect();
    match elements.ok_or(format!("{name}: an entry is not a reduced 32-byte element"))? {
        elements if elements.len() == len => Ok(elements),
        elements => Err(format!("{name}: {} elements, not {len}", elements.len())),
    }
}

fn element(digits: &[u8]) -> Option<Fr> {
    let digits: &[u8; DIGITS] = digits.try_into().ok()?;
    let mut limbs = [0; 4];
    for (limb, digits) in limbs.iter_mut().zip(digits.rchunks(16)) {
        *limb = u64::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()?;
    }
    Fr::from_bigint(BigInt(limbs))
}
