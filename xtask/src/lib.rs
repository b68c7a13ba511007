//! Maintainers' commands. They are a library so that the tests can run them.

mod compare;
mod document;
mod drift;
mod export;
mod merge;
mod process;
mod project;
mod propose;
mod regen;
pub mod release;
mod report;

use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{anyhow, ensure};
use clap::{Args, Parser, Subcommand};
use unibee_openapi::Edition;

use document::{CLOUD_DOCUMENT, Document, Source};
use project::Project;

/// Maintainers' commands for unibee-api
#[derive(Parser)]
#[command(name = "cargo xtask", bin_name = "cargo xtask")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Work on another checkout's openapi/ and tests/snapshots/
    #[arg(long, global = true, value_name = "DIR")]
    root: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Pull a document into the contract, pin what is new, and refresh the snapshots
    Regen {
        #[command(flatten)]
        input: Input,
        /// Use no network. Without --from, only refresh the pins and the snapshots
        #[arg(long)]
        offline: bool,
        #[command(flatten)]
        overrides: regen::Overrides,
    },
    /// Compare a document with the contract. Exit 0 in step, 1 drifted, 2 could not check
    Drift {
        #[command(flatten)]
        input: Input,
        #[arg(long, value_enum, default_value_t)]
        format: report::Format,
        /// Which findings make the exit code 1
        #[arg(long, value_enum, default_value_t)]
        fail_on: drift::FailOn,
    },
    /// On drift, regenerate, push a branch, and open or update its pull request
    Propose {
        #[command(flatten)]
        input: Input,
        /// The GitHub CLI to call
        #[arg(long, default_value = "gh", value_name = "PROGRAM")]
        gh: PathBuf,
    },
    /// Write the corrected OpenAPI document, for generators in other languages
    Export {
        /// Where to write it: JSON or YAML, by the extension
        #[arg(long, value_name = "FILE")]
        to: PathBuf,
        /// cloud or self-hosted [default: both, with a mark on what only one has]
        #[arg(long)]
        edition: Option<Edition>,
    },
    /// Decode recorded replies and webhooks with the SDK. Exit 1 if any failed or lost a value
    Replay {
        /// Play the recorded requests to a fresh mock instead, and compare its replies
        #[arg(long)]
        against_mock: bool,
        #[arg(required = true, value_name = "FILE.jsonl")]
        files: Vec<OsString>,
    },
    /// Drive a test server through the SDK. Exit 0 promises kept, 1 broken, 2 could not run
    #[command(disable_help_flag = true)]
    Conform {
        /// See `cargo xtask conform --help`
        #[arg(allow_hyphen_values = true)]
        flags: Vec<OsString>,
    },
    /// Measure build time and speed beside the baselines. Exit 1 if a ratio falls short
    Bench {
        /// Run one row: crate, cold, binary, decode, call, stream, meter, shared, customer, record,
        /// drain or backlog
        #[arg(long, value_name = "ROW")]
        only: Option<OsString>,
    },
}

#[derive(Args)]
struct Input {
    /// A file, a document's URL, or a server's base URL [default: the cloud's document]
    #[arg(long, value_name = "FILE_OR_URL")]
    from: Option<String>,
    /// cloud or self-hosted [default: the one whose routes are closest to the document's]
    #[arg(long)]
    edition: Option<Edition>,
    /// How long a download may take
    #[arg(long, default_value_t = 30, value_name = "SECONDS", value_parser = clap::value_parser!(u64).range(1..=3600))]
    timeout: u64,
}

/// A document, and the edition that it describes.
struct Upstream {
    document: Document,
    edition: Edition,
}

/// The exit codes of the two kinds of [`Failure`].
const EXIT_STOPPED: u8 = 1;
const EXIT_ERROR: u8 = 2;

/// Why a command ended early.
enum Failure {
    /// The command ran, and a check told it to stop.
    Stopped(String),
    /// The command could not run.
    Error(anyhow::Error),
}

/// What a command prints, and its exit code.
type Outcome = Result<(String, u8), Failure>;

/// Runs a command line, whose first word is the program's name, and returns the exit code.
pub fn run<'a>(
    args: impl IntoIterator<Item = impl Into<OsString> + Clone>,
    out: &'a mut dyn Write,
    err: &'a mut dyn Write,
) -> u8 {
    let outcome = match Cli::try_parse_from(args) {
        Ok(cli) => dispatch(cli),
        Err(usage) if usage.use_stderr() => {
            Err(anyhow!(usage.to_string().replacen("error: ", "", 1)).into())
        }
        Err(help) => Ok((help.to_string(), 0)),
    };
    let (stream, text, code) = match outcome {
        Ok((text, code)) => (out, text, code),
        Err(Failure::Stopped(why)) => (err, format!("stopped: {why}\n"), EXIT_STOPPED),
        Err(Failure::Error(why)) => {
            let why = report::printable(&format!("{why:#}"));
            (err, format!("error: {why}\n"), EXIT_ERROR)
        }
    };
    // A closed pipe must not change the exit code.
    let _ = stream.write_all(text.as_bytes());
    code
}

fn dispatch(cli: Cli) -> Outcome {
    let project = Project::at(cli.root);
    match cli.command {
        Command::Regen { input, offline, overrides } => {
            let upstream = match (offline, &input.from) {
                (true, None) => None,
                _ => Some(input.load(&project, offline)?),
            };
            regen::run(&project, upstream.as_ref(), overrides).map(|summary| (summary, 0))
        }
        Command::Drift { input, format, fail_on } => {
            drift::run(&project, &input.load(&project, false)?, format, fail_on)
        }
        Command::Propose { input, gh } => {
            propose::run(&project, &input.load(&project, false)?, &gh)
        }
        Command::Export { to, edition } => Ok((export::run(&project, &to, edition)?, 0)),
        // These link the SDK, which xtask must not: it has to run when the SDK does not build.
        Command::Replay { against_mock: true, files } => verify("mock-replay", files),
        Command::Replay { files, .. } => verify("replay", files),
        Command::Conform { flags } => verify("conform", flags),
        Command::Bench { only } => Project::run_package(&["unibee-bench", "--release"], only),
    }
}

fn verify(command: &str, args: Vec<OsString>) -> Outcome {
    Project::run_package(&["unibee-verify"], [command.into()].into_iter().chain(args))
}

impl Input {
    fn load(&self, project: &Project, offline: bool) -> anyhow::Result<Upstream> {
        ensure!(
            self.from.is_some() || self.edition != Some(Edition::SelfHosted),
            "--edition self-hosted needs --from, with that server's URL or document"
        );
        let location = self.from.as_deref().unwrap_or(CLOUD_DOCUMENT);
        let source = Source::new(location, Duration::from_secs(self.timeout))?;
        let is_url = matches!(source, Source::Url { .. });
        ensure!(!(offline && is_url), "--offline cannot read a URL");
        let document = Document::load(&source)?;
        let edition = match (self.edition, &self.from) {
            (Some(edition), _) => edition,
            (None, None) => Edition::Cloud,
            (None, Some(_)) => compare::closest_edition(&project.contract()?, &document),
        };
        Ok(Upstream { document, edition })
    }
}

impl<E: Into<anyhow::Error>> From<E> for Failure {
    fn from(why: E) -> Failure {
        Failure::Error(why.into())
    }
}
