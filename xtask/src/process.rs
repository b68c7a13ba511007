//! Runs other programs, such as git.

use std::ffi::OsStr;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};

/// What the program printed. It is an error if the program fails.
pub fn output(directory: &Path, program: impl AsRef<OsStr>, args: &[&str]) -> Result<String> {
    let name = format!("`{} {}`", program.as_ref().to_string_lossy(), args.first().unwrap_or(&""));
    let output = Command::new(program).args(args).current_dir(directory).output();
    let output = output.with_context(|| format!("cannot run {name}"))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        bail!("{name} failed: {}", errors.trim());
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// Like [`output`], without the white space around it.
pub fn trimmed_output(
    directory: &Path,
    program: impl AsRef<OsStr>,
    args: &[&str],
) -> Result<String> {
    Ok(output(directory, program, args)?.trim().to_owned())
}
