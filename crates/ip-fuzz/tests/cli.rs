//! A short seeded run, and the command line.

use std::process::{Command, Output};

fn fuzz(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_ip-fuzz")).args(arguments).output().expect("the fuzzer starts")
}

#[test]
fn a_seeded_run_finds_no_fault() {
    let output = fuzz(&["--seed", "1", "--cases", "1000"]);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert!(String::from_utf8_lossy(&output.stdout).contains("1000 cases"));
}

#[test]
fn bad_options_are_named() {
    for arguments in [&["--sede", "1"][..], &["--cases"], &["--seconds", "-1"]] {
        let output = fuzz(arguments);
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(&format!("`{}`", arguments[0])));
    }
}
