//! `cargo xtask semver`: has the public API changed incompatibly since a revision?

use crate::cargo::{self, cargo};
use crate::{Options, Outcome};
use anyhow::{Result, ensure};
use std::process::Command;

pub fn run(options: Options) -> Result<Outcome> {
    let revision = options.only_operand("the git revision to compare with")?;
    let mut resolve = Command::new("git");
    resolve.current_dir(cargo::root()).args([
        "rev-parse",
        "--quiet",
        "--verify",
        &format!("{revision}^{{commit}}"),
    ]);
    ensure!(
        resolve.output()?.status.success(),
        "`{revision}` is not a revision of this repository"
    );
    ensure!(
        cargo().args(["semver-checks", "--version"]).output()?.status.success(),
        "cargo-semver-checks is missing. Run:\n    cargo install --locked cargo-semver-checks"
    );
    // With --workspace it passes over the crates that are not published.
    let status =
        cargo().args(["semver-checks", "--workspace", "--baseline-rev", &revision]).status()?;
    Ok(Outcome::passed_if(status.success()))
}
