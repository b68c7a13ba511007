//! A tour of the SDK, from a new plan to its paid invoices.
//!
//! `cargo run --example tour` runs it on the embedded mock. With `-- --server URL` and the key in
//! `UNIBEE_API_KEY`, it runs on that server, and pays by wire transfer.

mod steps;
mod webhooks;

use std::process::ExitCode;

const USAGE: &str = "usage: cargo run --example tour [-- --server URL]";

#[tokio::main]
async fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let output = |line: String| println!("{line}");
    let result = match &args[..] {
        [] => steps::on_mock(output).await,
        [flag, url] if flag == "--server" => match std::env::var("UNIBEE_API_KEY") {
            Ok(key) => steps::on_server(url, &key, output).await,
            Err(_) => Err("--server needs the key in UNIBEE_API_KEY".into()),
        },
        _ => Err(USAGE.into()),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
