//! The program behind `cargo xtask conform` and `cargo xtask replay`.
//!
//! It exits with 0 if all is well, 1 if a check failed, and 2 if it could not run.

use std::ffi::OsString;
use std::io::{Write, stderr, stdout};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, anyhow};
use unibee_test_support::recording::Recording;
use unibee_verify::replay::Summary;
use unibee_verify::{conform, mock_replay};

const COULD_NOT_RUN: u8 = 2;

const USAGE: &str = "the arguments are `conform FLAGS...`, `replay FILE.jsonl...` or \
                     `mock-replay FILE.jsonl...`";

fn main() -> ExitCode {
    let args = Vec::from_iter(std::env::args_os().skip(1));
    let code = match &args[..] {
        [command, ..] if command == "conform" => {
            conform::run(&args, |name| std::env::var(name).ok(), &mut stdout(), &mut stderr())
        }
        [command, files @ ..] if command == "replay" && !files.is_empty() => {
            exit_code(replay(files))
        }
        [command, files @ ..] if command == "mock-replay" && !files.is_empty() => {
            let codes = files.iter().map(|file| exit_code(replay_against_mock(file.as_ref())));
            codes.max().unwrap_or_default()
        }
        _ => exit_code(Err(anyhow!(USAGE))),
    };
    code.into()
}

fn exit_code(passed: Result<bool>) -> u8 {
    match passed {
        Ok(passed) => u8::from(!passed),
        Err(error) => {
            eprintln!("error: {error:#}");
            COULD_NOT_RUN
        }
    }
}

/// Returns whether the SDK decoded everything in the files without loss.
fn replay(files: &[OsString]) -> Result<bool> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let mut summary = Summary::default();
    for file in files {
        runtime.block_on(summary.replay(file.as_ref()))?;
    }
    // A closed pipe must not change the exit code.
    let _ = write!(stdout(), "{summary}");
    Ok(summary.is_clean())
}

/// Returns whether the mock's replies matched the recorded ones.
fn replay_against_mock(file: &Path) -> Result<bool> {
    let exchanges = mock_replay::exchanges_of(Recording::read(file)?);
    let report = exchanges.and_then(|exchanges| mock_replay::replay(&exchanges));
    let report = report.with_context(|| format!("cannot play {}", file.display()))?;
    let _ = writeln!(stdout(), "{}\n{report}", file.display());
    Ok(report.differed() == 0)
}
