//! The command line.

use std::time::{Duration, SystemTime};

pub const USAGE: &str = "\
usage: ip-fuzz [--seed N] [--seconds N] [--cases N]

  --seed N     the seed of the first case; each case takes the next (default: from the clock)
  --seconds N  stop after this long (default: 10, unless --cases is given)
  --cases N    stop after this many cases

Exits with 1 if a case fails, and prints the seed that reproduces it on the same kind of CPU.";

pub struct Options {
    pub seed: u64,
    pub cases: u64,
    pub time: Duration,
}

impl Options {
    /// The options, or `None` if help is asked for.
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Option<Self>, String> {
        let (mut seed, mut seconds, mut cases) = (None, None, None);
        while let Some(flag) = arguments.next() {
            let option = match flag.as_str() {
                "--seed" => &mut seed,
                "--seconds" => &mut seconds,
                "--cases" => &mut cases,
                "--help" | "-h" => return Ok(None),
                _ => return Err(format!("unknown option `{flag}`")),
            };
            let value = arguments.next().ok_or_else(|| format!("`{flag}` needs a number"))?;
            *option = Some(
                value
                    .parse()
                    .map_err(|_| format!("`{flag}` needs a whole number, not `{value}`"))?,
            );
        }
        let clock = || SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_micros() as u64);
        Ok(Some(Self {
            seed: seed.unwrap_or_else(clock),
            cases: cases.unwrap_or(u64::MAX),
            time: Duration::from_secs(seconds.unwrap_or(if cases.is_some() {
                u64::MAX
            } else {
                10
            })),
        }))
    }
}
