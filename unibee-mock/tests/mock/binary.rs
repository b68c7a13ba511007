//! The `unibee-mock` program.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};

/// Ends the server even if the test fails.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        drop(self.0.kill());
        drop(self.0.wait());
    }
}

fn program(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_unibee-mock"));
    command.args(arguments).stdout(Stdio::piped());
    command
}

#[test]
fn it_prints_its_url_its_key_and_a_line_for_each_request() {
    let mut server = Running(program(&["--port", "0", "--api-key=k-1"]).spawn().unwrap());
    let mut lines = BufReader::new(server.0.stdout.take().unwrap()).lines().map(Result::unwrap);
    let address = lines.next().unwrap().replace("UNIBEE_BASE_URL=http://", "");
    assert_eq!(lines.next().unwrap(), "UNIBEE_API_KEY=k-1");

    let mut stream = TcpStream::connect(address).unwrap();
    write!(stream, "GET /merchant/plan/list?count=1 HTTP/1.0\r\nAuthorization: Bearer k-1\r\n\r\n")
        .unwrap();
    let mut reply = String::new();
    stream.read_to_string(&mut reply).unwrap();
    assert!(reply.contains(r#""plans":null"#), "{reply}");
    assert_eq!(lines.next().unwrap(), "GET /merchant/plan/list -> 200");
}

#[test]
fn it_can_be_a_sandbox_on_a_given_address() {
    let arguments = ["--sandbox", "--host", "127.0.0.1", "--api-key=k-1"];
    let mut server = Running(program(&arguments).spawn().unwrap());
    let mut first_line = String::new();
    BufReader::new(server.0.stdout.take().unwrap()).read_line(&mut first_line).unwrap();

    let mut stream =
        TcpStream::connect(first_line.trim().replace("UNIBEE_BASE_URL=http://", "")).unwrap();
    let call = "GET /merchant/checkout/get_link?checkoutId=1&planId=2 HTTP/1.0";
    write!(stream, "{call}\r\nHost: billing.test\r\nAuthorization: Bearer k-1\r\n\r\n").unwrap();
    let mut reply = String::new();
    stream.read_to_string(&mut reply).unwrap();
    let link = "http://billing.test/hosted/checkout?checkoutId=1&planId=2&env=sandbox";
    assert!(reply.contains(link), "{reply}");
}

#[test]
fn it_names_what_keeps_it_from_starting() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    let cases: [(&[&str], &str); 7] = [
        (&["--host", "hidden"], "--host takes an IP address"),
        (&["--sandbox=hidden"], "--sandbox takes no value"),
        (&["--port", &port], "cannot listen on 127.0.0.1"),
        (&["--port", "70000"], "--port takes a number"),
        (&["--api-key"], "--api-key needs a value"),
        (&["--api-key", "hidden key"], "printable ASCII"),
        (&["hidden"], "without its option"),
    ];
    for (arguments, cause) in cases {
        let output = program(arguments).output().unwrap();
        let error = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(error.contains(cause) && !error.contains("hidden"), "{error}");
    }
}
