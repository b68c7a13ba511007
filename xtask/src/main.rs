//! `cargo xtask`.

use std::io::{stderr, stdout};
use std::process::ExitCode;

fn main() -> ExitCode {
    xtask::run(std::env::args_os(), &mut stdout(), &mut stderr()).into()
}
