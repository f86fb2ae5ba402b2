//! `cargo xtask audit --large`: the memory contract at scale.
//!
//! Each trial runs in a child process whose address space is capped at its operands and results plus
//! 64 MiB. The child checks its result at random points, by Horner's rule on the field's operators.

use ark_ff::{AdditiveGroup, Field, UniformRand};
use ark_poly::univariate::{DenseOrSparsePolynomial, DensePolynomial};
use ip_bench_protocol::ark::inputs;
use ip_benches::stack;
use ip_testkit::{BabyBear, Bn254Fr, oracle::horner, rng};
use std::process::{Command, ExitCode, Output};
use std::{error::Error, time::Instant};

const ALLOWANCE_BYTES: usize = 64 << 20;

/// A run at size `n`, which panics if anything is amiss.
type Run = fn(n: usize);

struct Trial {
    name: &'static str,
    size: usize,
    /// The size of the operands and results, for each unit of `n`.
    bytes_per_unit: usize,
    ours: Run,
    ark_poly: Option<Run>,
}

const WIDE: usize = size_of::<Bn254Fr>();
const WORD: usize = size_of::<BabyBear>();

#[rustfmt::skip]
const TRIALS: [Trial; 4] = [
    Trial { name: "product, BN254", size: 1 << 24, bytes_per_unit: 4 * WIDE, ours: multiply, ark_poly: Some(ark_multiply) },
    Trial { name: "division, BN254", size: 1 << 24, bytes_per_unit: 5 * WIDE, ours: divide, ark_poly: Some(ark_divide) },
    Trial { name: "evaluation, BabyBear", size: 1 << 20, bytes_per_unit: 3 * WORD, ours: evaluate, ark_poly: None },
    Trial { name: "interpolation, BabyBear", size: 1 << 20, bytes_per_unit: 3 * WORD, ours: interpolate, ark_poly: None },
];

fn measured(mut call: impl FnMut() -> Result<(), ip_field::Error>) {
    let start = Instant::now();
    let stack_bytes = stack::peak_bytes(&mut || call().expect("the input is valid"));
    print!("{:.1} s, {} KiB of stack", start.elapsed().as_secs_f64(), stack_bytes >> 10);
    assert!(stack_bytes < stack::LIMIT_BYTES, "{stack_bytes} bytes of stack");
}

/// Checks `a·b + c = d`. Two polynomials that differ agree at a random point once in 2^229 times.
fn check_identity([a, b, c, d]: [&[Bn254Fr]; 4]) {
    let mut rng = rng(1);
    for z in [(); 2].map(|()| Bn254Fr::rand(&mut rng)) {
        assert!(horner(a, z) * horner(b, z) + horner(c, z) == horner(d, z), "wrong result");
    }
}

fn check_values<F: Field>(poly: &[F], points: &[F], values: &[F]) {
    let mut rng = rng(1);
    for i in [(); 64].map(|()| u32::rand(&mut rng) as usize % points.len()) {
        assert!(horner(poly, points[i]) == values[i], "wrong result at point {i}");
    }
}

fn multiply(n: usize) {
    let (a, b, mut out) = (inputs(0, n), inputs(1, n), vec![Bn254Fr::ZERO; 2 * n - 1]);
    measured(|| ip_mul::mul(&mut out, &a, &b, &mut []));
    check_identity([&a, &b, &[], &out]);
}

fn divide(n: usize) {
    let (a, b) = (inputs(0, 2 * n), inputs(1, n + 1));
    let (mut q, mut r) = (vec![Bn254Fr::ZERO; n], vec![Bn254Fr::ZERO; n]);
    measured(|| ip_div::div_rem(&mut q, &mut r, &a, &b, &mut []));
    check_identity([&q, &b, &r, &a]);
}

fn evaluate(n: usize) {
    let (poly, points, mut values) = (inputs(0, n), inputs(1, n), vec![BabyBear::ZERO; n]);
    measured(|| ip_eval::evaluate(&mut values, &poly, &points[..], &mut []));
    check_values(&poly, &points, &values);
}

fn interpolate(n: usize) {
    let (points, values, mut poly) = (inputs(0, n), inputs(1, n), vec![BabyBear::ZERO; n]);
    measured(|| ip_eval::interpolate(&mut poly, &points[..], &values, &mut []));
    check_values(&poly, &points, &values);
}

fn ark_polynomial(stream: usize, len: usize) -> DensePolynomial<Bn254Fr> {
    DensePolynomial { coeffs: inputs(stream, len) }
}

fn ark_multiply(n: usize) {
    let (a, b) = (ark_polynomial(0, n), ark_polynomial(1, n));
    check_identity([&a, &b, &[], &(&a * &b)]);
    print!("fits");
}

fn ark_divide(n: usize) {
    let (a, b) = (ark_polynomial(0, 2 * n), ark_polynomial(1, n + 1));
    let division = DenseOrSparsePolynomial::from(&a).divide_with_q_and_r(&(&b).into());
    let (q, r) = division.expect("the divisor is not zero");
    check_identity([&q, &b, &r, &a]);
    print!("fits");
}

impl Trial {
    fn cap_bytes(&self, n: usize) -> usize {
        self.bytes_per_unit * n + ALLOWANCE_BYTES
    }
}

/// Caps this process's memory, and keeps it from dumping a core of that size when it runs out.
#[cfg(target_os = "linux")]
fn cap_memory(bytes: usize) -> std::io::Result<()> {
    for (resource, most) in [(libc::RLIMIT_AS, bytes as libc::rlim_t), (libc::RLIMIT_CORE, 0)] {
        // SAFETY: the call only reads the limit that it is given.
        if unsafe { libc::setrlimit(resource, &libc::rlimit { rlim_cur: most, rlim_max: most }) }
            != 0
        {
            return Err(std::io::Error::last_os_error());
        }
    }
    Ok(())
}

#[cfg(not(target_os = "linux"))]
fn cap_memory(_: usize) -> std::io::Result<()> {
    Err(std::io::Error::other("only Linux can be relied on to cap a process's memory"))
}

fn child(side: &str, name: &str, n: usize) -> Result<(), Box<dyn Error>> {
    let trial = TRIALS.iter().find(|trial| trial.name == name).ok_or("no such trial")?;
    let run = if side == "ours" { trial.ours } else { trial.ark_poly.ok_or("no such trial")? };
    cap_memory(trial.cap_bytes(n))?;
    run(n);
    Ok(())
}

/// Runs one side of a trial in a child, prints how it went, and tells whether it succeeded.
fn spawn(side: &str, trial: &Trial, n: usize) -> std::io::Result<bool> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args([side, trial.name, &n.to_string()]).env("RUST_BACKTRACE", "0");
    let Output { status, stdout, stderr } = command.output()?;
    if status.success() {
        println!("    {side:<9} {}, result checked", String::from_utf8_lossy(&stdout));
    } else {
        let message = String::from_utf8_lossy(&stderr);
        let lines = message.lines().filter(|line| !line.is_empty() && !line.starts_with("note:"));
        println!("    {side:<9} fails, {status}: {}", Vec::from_iter(lines).join(" "));
    }
    Ok(status.success())
}

fn parent(most: usize) -> std::io::Result<ExitCode> {
    let mut all_passed = true;
    for trial in &TRIALS {
        let n = trial.size.min(most);
        println!("{}, n = {n}, no scratch, capped at {} MiB", trial.name, trial.cap_bytes(n) >> 20);
        all_passed &= spawn("ours", trial, n)?;
        if trial.ark_poly.is_some() {
            spawn("ark-poly", trial, n)?;
        } else {
            println!("    ark-poly  has no fast form of it");
        }
    }
    Ok(ExitCode::from(u8::from(!all_passed)))
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    Ok(match Vec::from_iter(std::env::args().skip(1)).as_slice() {
        [] => parent(usize::MAX)?,
        [most] => parent(most.parse()?)?,
        [side, name, n] => child(side, name, n.parse()?).map(|()| ExitCode::SUCCESS)?,
        _ => return Err("expected at most a largest size".into()),
    })
}
