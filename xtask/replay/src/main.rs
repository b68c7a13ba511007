//! `cargo xtask replay`. Exit 0 if all is well, 1 if anything failed or was lost, and 2 if a file
//! cannot be read.

use std::io::Write;
use std::process::ExitCode;

use unibee_replay::Tally;

fn main() -> ExitCode {
    match replay() {
        Ok(tally) => {
            // A closed pipe must not change the exit code.
            let _ = write!(std::io::stdout(), "{tally}");
            u8::from(!tally.is_clean()).into()
        }
        Err(why) => {
            eprintln!("error: {why:#}");
            2.into()
        }
    }
}

fn replay() -> anyhow::Result<Tally> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let files: Vec<_> = std::env::args_os().skip(1).collect();
    anyhow::ensure!(!files.is_empty(), "name at least one FILE.jsonl");
    let mut tally = Tally::default();
    for file in files {
        runtime.block_on(tally.replay(file.as_ref()))?;
    }
    Ok(tally)
}
