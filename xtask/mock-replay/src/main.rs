//! `cargo xtask replay --against-mock FILE.jsonl...`

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Context;
use unibee_mock_replay::{Report, replay, story};
use unibee_recording::Recording;

const DIFFERED: u8 = 1;
const UNREADABLE: u8 = 2;

fn main() -> ExitCode {
    let files: Vec<_> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    if files.is_empty() {
        eprintln!("usage: unibee-mock-replay FILE.jsonl...");
        return ExitCode::from(UNREADABLE);
    }
    let worst = files.iter().map(|file| match play(file) {
        Ok(report) => {
            // The exit code still tells the result to a reader that has gone away.
            drop(writeln!(std::io::stdout(), "{}\n{report}", file.display()));
            if report.differed() > 0 { DIFFERED } else { 0 }
        }
        Err(cause) => {
            eprintln!("error: {cause:#}");
            UNREADABLE
        }
    });
    ExitCode::from(worst.max().unwrap_or(0))
}

fn play(file: &Path) -> anyhow::Result<Report> {
    let report = story(Recording::read(file)?).and_then(|story| replay(&story));
    report.with_context(|| format!("cannot play {}", file.display()))
}
