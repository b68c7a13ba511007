//! Builds crates outside the workspace.

use std::path::{Path, PathBuf};
use std::process::Command;

/// Shared between the tests, so that dependencies are built once.
pub fn target() -> PathBuf {
    // A test binary is TARGET/debug/deps/NAME.
    let test_binary = std::env::current_exe().unwrap();
    test_binary.ancestors().nth(3).unwrap().join("tmp/consumer")
}

/// What the command printed: its output, or on failure its errors.
pub fn run(command: &mut Command) -> Result<String, String> {
    let output = command.output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    if output.status.success() {
        Ok(text(&output.stdout) + &text(&output.stderr))
    } else {
        Err(text(&output.stderr))
    }
}

/// Runs cargo in `folder` and returns what it printed. It panics if cargo fails.
pub fn cargo(folder: &Path, args: &[&str]) -> String {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(args)
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", target())
        .env("CARGO_TERM_COLOR", "never");
    run(&mut cargo).unwrap_or_else(|errors| panic!("{errors}"))
}
