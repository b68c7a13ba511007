//! `cargo xtask bench`. Exit 0 if every ratio holds, 1 if one falls short, and 2 on an error.

mod builds;
mod call;
mod decode;
mod measure;
mod meter;
mod scratch;
mod server;
mod stream;
mod sync;

use std::process::ExitCode;

use anyhow::{Result, bail};
use measure::Figure;

const ROWS: [&str; 15] = [
    "decode", "call", "stream", "meter", "shared", "customer", "record", "consume", "merged",
    "crowd", "drain", "backlog", "crate", "cold", "binary",
];

fn main() -> ExitCode {
    match run() {
        Ok(holds) => u8::from(!holds).into(),
        Err(error) => {
            eprintln!("error: {error:#}");
            2.into()
        }
    }
}

fn run() -> Result<bool> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let rows = match &args[..] {
        [] => ROWS.to_vec(),
        [row] if ROWS.contains(&row.as_str()) => vec![row.as_str()],
        [flag, url] if flag == stream::CHILD_FLAG => return stream::child(url).map(|()| true),
        [flag, database, url, events] if flag == sync::CHILD_FLAG => {
            return sync::child(database, url, events.parse()?).map(|()| true);
        }
        [flag, database, checks] if flag == sync::crowd::CHILD_FLAG => {
            return sync::crowd::child(database, checks.parse()?).map(|()| true);
        }
        _ => bail!("the rows are {}", ROWS.join(", ")),
    };
    println!("{}", Figure::heading());
    let mut programs = builds::Programs::default();
    let mut holds = true;
    for row in rows {
        let figures = match row {
            "decode" => decode::row(),
            "call" => call::row(),
            "stream" => stream::row(),
            "meter" => meter::row(),
            "shared" => meter::shared_row(),
            "customer" => sync::customer::row(),
            "record" => sync::record::row(),
            "consume" => sync::consume::row(),
            "merged" => sync::merged::row(),
            "crowd" => sync::crowd::row(),
            "drain" => sync::sending::drain_row(),
            "backlog" => sync::sending::backlog_row(),
            "crate" => builds::crate_row(),
            "cold" => programs.cold_row(),
            _ => programs.binary_row(),
        };
        for figure in figures? {
            println!("{}", figure.line(row));
            holds &= figure.holds();
        }
    }
    Ok(holds)
}
