//! The mock as a program, for a client in any language.

use std::io::Write;
use std::net::IpAddr;
use std::process::ExitCode;

use unibee_mock::{Builder, MockServer};

const USAGE: &str = "\
Usage: unibee-mock [--port N] [--api-key KEY] [--sandbox] [--host ADDRESS]

Serves a UniBee merchant API until it is stopped. The clock, the faults and the
stubs are worked through the routes under /mock.

  --port N        The port. The default, 0, takes a free one
  --api-key KEY   The key that calls must bring. The default is a random one
  --sandbox       Behave as a server that is not in production, with a test clock
  --host ADDRESS  The IP address to listen on, such as 0.0.0.0 in a container.
                  The default is 127.0.0.1. The payment pages and the test clock
                  need no key, so keep it on a network that you trust";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os()
        .skip(1)
        .map(|argument| argument.to_string_lossy().into_owned())
        .collect();
    if arguments.iter().any(|argument| matches!(argument.as_str(), "--help" | "-h")) {
        print_line(USAGE);
        return ExitCode::SUCCESS;
    }
    let started =
        configure(&arguments).map_err(|cause| format!("{cause}\n\n{USAGE}")).and_then(|builder| {
            builder
                .on_request(|request| print_line(request))
                .start()
                .map_err(|error| error.to_string())
        });
    match started {
        Ok(mock) => {
            print_line(format!(
                "UNIBEE_BASE_URL={}\nUNIBEE_API_KEY={}",
                mock.url(),
                mock.api_key()
            ));
            loop {
                std::thread::park();
            }
        }
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::from(2)
        }
    }
}

/// Takes `--name value` and `--name=value`. A stray argument is not echoed, as it may be a key.
fn configure(arguments: &[String]) -> Result<Builder, String> {
    let mut builder = MockServer::builder();
    let mut arguments = arguments.iter().map(String::as_str);
    while let Some(argument) = arguments.next() {
        let (name, attached) =
            argument.split_once('=').map_or((argument, None), |(name, value)| (name, Some(value)));
        let mut value =
            || attached.or_else(|| arguments.next()).ok_or(format!("{name} needs a value"));
        builder = match name {
            "--port" => {
                builder.port(value()?.parse().map_err(|_| "--port takes a number from 0 to 65535")?)
            }
            "--api-key" => builder.api_key(value()?),
            "--host" => builder.host(
                value()?
                    .parse::<IpAddr>()
                    .map_err(|_| "--host takes an IP address, such as 0.0.0.0")?,
            ),
            "--sandbox" if attached.is_none() => builder.sandbox(),
            "--sandbox" => return Err("--sandbox takes no value".to_owned()),
            _ if name.starts_with('-') => return Err(format!("unknown option {name}")),
            _ => return Err("a value was given without its option".to_owned()),
        };
    }
    Ok(builder)
}

/// Unlike `println!`, this does not panic when stdout is closed, as when it is piped to `head`.
fn print_line(text: impl std::fmt::Display) {
    drop(writeln!(std::io::stdout(), "{text}"));
}
