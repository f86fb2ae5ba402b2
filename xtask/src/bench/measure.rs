//! Times the runs of a row in turn, each in a worker process of its own.

use super::figures::{MeasuredRow, Timing};
use super::model::{Row, Run};
use crate::cargo::{Build, Program};
use anyhow::{Context, Result, anyhow, ensure};
use ip_bench_protocol::FirstCall;
use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Stdio};

/// How long to go on timing a run.
#[derive(Clone, Copy)]
pub struct Effort {
    pub rounds: usize,
    pub seconds: f64,
}

struct Worker {
    child: Child,
    replies: BufReader<ChildStdout>,
}

impl Worker {
    fn start(program: &Program, run: &Run) -> Result<Self> {
        let mut command = program.command();
        // Only the build with feature `parallel` has a pool.
        command.args(run.job().to_arguments()).env("RAYON_NUM_THREADS", "2");
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let replies = BufReader::new(child.stdout.take().expect("it is piped"));
        Ok(Self { child, replies })
    }

    fn reply(&mut self) -> Result<String> {
        let mut line = String::new();
        ensure!(
            self.replies.read_line(&mut line)? > 0,
            "the worker ended with {}",
            self.child.wait()?
        );
        Ok(line)
    }

    fn time(&mut self) -> Result<f64> {
        writeln!(self.child.stdin.as_ref().expect("it is piped"))?;
        Ok(self.reply()?.trim().parse()?)
    }
}

impl Drop for Worker {
    /// Waiting closes the worker's input, which ends it. It must be gone before the next row starts.
    fn drop(&mut self) {
        let _ = self.child.wait();
    }
}

struct Entrant {
    worker: Worker,
    first: FirstCall,
    timing: Timing,
}

impl Entrant {
    fn start(program: &Program, run: &Run, effort: Effort) -> Result<Self> {
        let mut worker = Worker::start(program, run)?;
        let first: FirstCall =
            worker.reply()?.parse().map_err(|message: String| anyhow!(message))?;
        // The first call warms up, unless it is too long to repeat. The C peers fill tables and
        // buffers in it, which would flatter us, so they get a second call more readily.
        let too_long =
            effort.seconds.max(if run.side.build() == Build::CPeers { 5.0 } else { 1.0 });
        let seconds = Vec::from_iter((first.seconds >= too_long).then_some(first.seconds));
        Ok(Self {
            worker,
            first,
            timing: Timing { run: run.clone(), seconds, extra_bytes: first.extra_bytes },
        })
    }

    fn wants_round(&self, effort: Effort) -> bool {
        let seconds = &self.timing.seconds;
        seconds.is_empty() || self.first.seconds + seconds.iter().sum::<f64>() < effort.seconds
    }
}

/// Measures the row's runs, and fails if two that compute the same thing disagree.
pub fn measure(
    row: &Row,
    programs: &BTreeMap<Build, Program>,
    effort: Effort,
) -> Result<MeasuredRow> {
    let mut entrants: Vec<Entrant> = Vec::new();
    for run in &row.runs {
        let name = |run: &Run| run.job().to_arguments().join(" ");
        let entrant =
            Entrant::start(&programs[&run.side.build()], run, effort).with_context(|| name(run))?;
        if let Some(earlier) =
            entrants.iter().find(|earlier| earlier.timing.run.computes_the_same(run))
        {
            let agree = earlier.first.digest == entrant.first.digest;
            ensure!(
                agree,
                "the results of `{}` and `{}` differ",
                name(&earlier.timing.run),
                name(run)
            );
        }
        entrants.push(entrant);
    }
    for _ in 0..effort.rounds {
        for entrant in entrants.iter_mut().filter(|entrant| entrant.wants_round(effort)) {
            let seconds = entrant.worker.time()?;
            entrant.timing.seconds.push(seconds);
        }
    }
    Ok(MeasuredRow {
        key: row.key.clone(),
        timings: entrants.into_iter().map(|entrant| entrant.timing).collect(),
    })
}
