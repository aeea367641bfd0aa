//! The examples, run as their users run them.

mod lox;
mod small;

use std::path::{Path, PathBuf};
use std::process::Command;

struct Outcome {
    code: i32,
    stdout: String,
    stderr: String,
}

fn build(example: &str) -> PathBuf {
    escargot::CargoBuild::new()
        .example(example)
        .run()
        .unwrap()
        .path()
        .to_owned()
}

fn run(binary: &Path, arguments: &[&str]) -> Outcome {
    let output = Command::new(binary).args(arguments).output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome {
        code: output.status.code().expect("it crashed"),
        stdout,
        stderr,
    }
}

#[track_caller]
fn assert_fails(outcome: &Outcome, code: i32, parts: &[&str]) {
    assert_eq!(outcome.code, code, "{}", outcome.stderr);
    assert!(
        parts.iter().all(|part| outcome.stderr.contains(part)),
        "{parts:?} in {}",
        outcome.stderr
    );
}
