//! `cargo xtask conform`. Exit 0 if every promise was kept, 1 if one was broken, and 2 if the
//! story could not be told.

use std::io::{stderr, stdout};
use std::process::ExitCode;

fn main() -> ExitCode {
    let variable = |name: &str| std::env::var(name).ok();
    unibee_conform::run(std::env::args_os(), variable, &mut stdout(), &mut stderr()).into()
}
