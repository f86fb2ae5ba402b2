//! Measured figures, as they are kept in JSON. Every table and plot is derived from these.

use super::model::{Key, Run};
use crate::cargo::Listed;
use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use std::{fs, path::Path};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Timing {
    #[serde(flatten)]
    pub run: Run,
    /// The time of one call, in each round.
    pub seconds: Vec<f64>,
    /// Peak heap and lent scratch, without the operands and results.
    pub extra_bytes: usize,
}

impl Timing {
    /// Noise only ever adds time, so the least is the figure.
    pub fn best(&self) -> f64 {
        self.seconds.iter().copied().fold(f64::INFINITY, f64::min)
    }

    /// How far the median round is above the fastest, as a fraction.
    pub fn spread(&self) -> Option<f64> {
        let mut sorted = self.seconds.clone();
        sorted.sort_by(f64::total_cmp);
        (sorted.len() > 1).then(|| sorted[sorted.len() / 2] / sorted[0] - 1.0)
    }
}

pub fn fastest<'a>(timings: impl IntoIterator<Item = &'a Timing>) -> Option<&'a Timing> {
    timings.into_iter().min_by(|a, b| a.best().total_cmp(&b.best()))
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MeasuredRow {
    #[serde(flatten)]
    pub key: Key,
    pub timings: Vec<Timing>,
}

impl MeasuredRow {
    pub fn timing(&self, run: &Run) -> Option<&Timing> {
        self.timings.iter().find(|timing| timing.run == *run)
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Figures {
    pub cpu: String,
    pub catalog: Vec<Listed>,
    pub rows: Vec<MeasuredRow>,
}

impl Figures {
    /// No figures yet, for this machine.
    pub fn new(catalog: Vec<Listed>) -> Self {
        let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
        let entry = |name: &str| {
            let mut entries = info.lines().filter_map(|line| line.split_once(':'));
            entries.find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim())
        };
        let cpu = match ["model name", "cpu family", "model"].map(entry) {
            [Some(name), Some(family), Some(model)] => {
                format!("{name} (family {family}, model {model})")
            }
            _ => std::env::consts::ARCH.into(),
        };
        Self { cpu, catalog, rows: Vec::new() }
    }

    pub fn load(path: &Path) -> Result<Self> {
        let text =
            fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
        serde_json::from_str(&text)
            .with_context(|| format!("{} does not hold benchmark figures", path.display()))
    }

    /// Replaces the file in one step, so that an interrupted run leaves it whole.
    pub fn save(&self, path: &Path) -> Result<()> {
        let partial = path.with_extension("partial");
        let written = fs::write(&partial, serde_json::to_string(self)?)
            .and_then(|()| fs::rename(&partial, path));
        written.with_context(|| format!("cannot write {}", path.display()))
    }

    /// Takes in later figures, whose rows replace those of the same name.
    pub fn merge(&mut self, later: Self) -> Result<()> {
        ensure!(
            self.cpu == later.cpu,
            "the figures are from two CPUs: {} and {}",
            self.cpu,
            later.cpu
        );
        self.catalog.retain(|listed| later.listed(&listed.operation, &listed.field).is_none());
        self.rows.retain(|row| later.row(&row.key).is_none());
        self.catalog.extend(later.catalog);
        self.rows.extend(later.rows);
        Ok(())
    }

    pub fn row(&self, key: &Key) -> Option<&MeasuredRow> {
        self.rows.iter().find(|row| row.key == *key)
    }

    pub fn listed(&self, operation: &str, field: &str) -> Option<&Listed> {
        self.catalog.iter().find(|listed| listed.is(operation, field))
    }

    /// A timing's extra memory in units of `n` coefficients.
    pub fn extra_memory(&self, timing: &Timing) -> f64 {
        let Run { operation, field, size, .. } = &timing.run;
        let element_bytes =
            self.listed(operation, field).map_or(f64::NAN, |listed| listed.element_bytes as f64);
        timing.extra_bytes as f64 / element_bytes / *size as f64
    }
}
