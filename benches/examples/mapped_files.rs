//! Multiplies two polynomials that are held in files, into a third file.
//!
//! With no scratch the product touches its three slices and the stack alone, so the slices can be
//! memory maps, and the system may page them in and out as it likes.
//!
//! `cargo run --release -p ip-benches --example mapped_files [log2 of the length]`

use ark_ff::UniformRand;
use ip_testkit::{Bn254Fr as Fr, oracle::horner, rng};
use memmap2::MmapMut;
use std::{error::Error, fs, io, path::PathBuf, time::Instant};

/// Coefficients in a temporary file, as they lie in memory. That is no format for exchange:
/// arkworks does not promise its layout from one build to the next.
struct MappedPolynomial {
    path: PathBuf,
    map: MmapMut,
}

impl MappedPolynomial {
    fn create(name: &str, len: usize) -> io::Result<Self> {
        let path = std::env::temp_dir().join(format!("polynomial-{}-{name}", std::process::id()));
        let file = fs::File::create_new(&path)?;
        file.set_len((len * size_of::<Fr>()) as u64)?;
        // SAFETY: the file is new and has this process's name, so nothing else changes it.
        Ok(Self { map: unsafe { MmapMut::map_mut(&file) }?, path })
    }

    fn coefficients(&mut self) -> &mut [Fr] {
        let len = self.map.len() / size_of::<Fr>();
        // SAFETY: a map starts on a page boundary, and this one is borrowed for as long as the
        // slice. It holds zeros or elements written through here, and an `Fr` is four plain words.
        unsafe { std::slice::from_raw_parts_mut(self.map.as_mut_ptr().cast(), len) }
    }
}

impl Drop for MappedPolynomial {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let log_len = std::env::args().nth(1).map_or(Some(20), |text| text.parse().ok());
    let log_len: u32 =
        log_len.filter(|&log| log <= 27).ok_or("the argument is a number from 0 to 27")?;
    let len = 1 << log_len;

    let mut rng = rng(1);
    let mut a = MappedPolynomial::create("a", len)?;
    let mut b = MappedPolynomial::create("b", len)?;
    let mut product = MappedPolynomial::create("product", 2 * len - 1)?;
    a.coefficients().fill_with(|| Fr::rand(&mut rng));
    b.coefficients().fill_with(|| Fr::rand(&mut rng));

    let start = Instant::now();
    ip_mul::mul(product.coefficients(), a.coefficients(), b.coefficients(), &mut [])?;
    let elapsed = start.elapsed();
    product.map.flush()?;

    let z = Fr::rand(&mut rng);
    if horner(product.coefficients(), z)
        != horner(a.coefficients(), z) * horner(b.coefficients(), z)
    {
        return Err("the product is wrong at a random point".into());
    }
    println!("2^{log_len} × 2^{log_len} coefficients in {elapsed:.2?}, checked at a random point");
    println!("The product took {} KiB in {}", product.map.len() >> 10, product.path.display());
    Ok(())
}
