//! Time and peak heap of two ways to the same result, side by side.

use std::time::{Duration, Instant};

use peak_alloc::PeakAlloc;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

pub type Outcome = Result<(), Box<dyn std::error::Error>>;

/// One way's result and what it cost.
pub struct Run<T> {
    pub result: T,
    time: Duration,
    pub peak_bytes: usize,
}

pub fn run<T>(work: impl FnOnce() -> T) -> Run<T> {
    ALLOCATOR.reset_peak_usage();
    let (held, start) = (ALLOCATOR.current_usage(), Instant::now());
    let result = work();
    Run { time: start.elapsed(), result, peak_bytes: ALLOCATOR.peak_usage() - held }
}

pub fn heading<F: ark_ff::Field>(title: &str) {
    println!("{title} (back end: {})", ip_field::backend::<F>());
    println!(
        "{:<34}{:>11}{:>11}{:>9}{:>12}{:>12}",
        "", "stock ms", "our ms", "speed", "stock KiB", "our KiB"
    );
}

pub fn row<S, T>(name: &str, stock: &Run<S>, ours: &Run<T>) {
    let [stock_ms, our_ms] = [stock.time, ours.time].map(|time| time.as_secs_f64() * 1e3);
    let [stock_kib, our_kib] =
        [stock.peak_bytes, ours.peak_bytes].map(|bytes| bytes.div_ceil(1024));
    let speed = stock_ms / our_ms;
    println!("{name:<34}{stock_ms:>11.2}{our_ms:>11.2}{speed:>8.2}×{stock_kib:>12}{our_kib:>12}");
}

/// Prints a check that held, or turns it into the error that ends the example.
pub fn ensure(holds: bool, claim: &str) -> Outcome {
    if !holds {
        return Err(format!("failed: {claim}").into());
    }
    println!("  ok: {claim}");
    Ok(())
}
