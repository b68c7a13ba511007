//! Runs billing scenarios on a test server through the SDK, and checks the SDK's promises.
//!
//! The `scenarios` make their calls through a `Runner`, which notes each outcome in the `Report`. A
//! `Watch` reads a record before and after a call. The `Proxy` keeps every exchange.

mod decoding;
mod diff;
mod options;
mod production;
mod proxy;
mod record_checks;
mod recorder;
mod report;
mod routes;
mod runner;
mod scenarios;
mod secrets;

use std::ffi::OsString;
use std::io::Write;

use anyhow::{Context, Result};
use clap::Parser;

use options::{Flags, Target};
pub use production::is_production_host;
use proxy::Proxy;
use runner::Runner;
use secrets::Secrets;

const EXIT_KEPT: u8 = 0;
const EXIT_BROKEN: u8 = 1;
const EXIT_COULD_NOT_RUN: u8 = 2;

/// Runs a command line, whose first word is the program's name, and returns the exit code.
///
/// `variable` reads the environment. The report goes to `out`, and progress and errors to `err`.
/// It starts a runtime of its own, so it must not be called inside one.
pub fn run(
    args: impl IntoIterator<Item = impl Into<OsString> + Clone>,
    variable: impl Fn(&str) -> Option<String>,
    out: &mut dyn Write,
    err: &mut dyn Write,
) -> u8 {
    let outcome = match Flags::try_parse_from(args) {
        Ok(flags) => conform(&flags, &variable, err),
        Err(usage) if usage.use_stderr() => Ok((usage.to_string(), EXIT_COULD_NOT_RUN)),
        Err(help) => Ok((help.to_string(), EXIT_KEPT)),
    };
    let (text, code) =
        outcome.unwrap_or_else(|why| (format!("error: {why:#}\n"), EXIT_COULD_NOT_RUN));
    // A closed pipe must not change the exit code.
    let _ = match code {
        EXIT_COULD_NOT_RUN => err.write_all(text.as_bytes()),
        _ => out.write_all(text.as_bytes()),
    };
    code
}

fn conform(
    flags: &Flags,
    variable: &dyn Fn(&str) -> Option<String>,
    progress: &mut dyn Write,
) -> Result<(String, u8)> {
    let target = Target::new(flags, variable)?;
    let recording = flags.record.as_deref().map(recorder::File::check);
    let recording = recording.transpose()?;
    let runtime = tokio::runtime::Runtime::new().context("cannot start a runtime")?;
    let proxy = runtime.block_on(Proxy::start(&target.url, target.calls_per_second))?;

    let runner = Runner::new(&runtime, &proxy, &target)?;
    scenarios::run(&runner, progress);
    let mut report = runner.into_report();

    let exchanges = proxy.exchanges();
    let secrets = Secrets::find(&exchanges, &target.credentials())?;
    if let Some(recording) = recording {
        recording.write(&exchanges, &secrets)?;
    }
    proxy.ensure_server_answers()?;
    runtime.block_on(decoding::check(&exchanges, &mut report));
    let code = if report.is_kept() { EXIT_KEPT } else { EXIT_BROKEN };
    Ok((secrets.replace_in(&report.to_string()), code))
}
