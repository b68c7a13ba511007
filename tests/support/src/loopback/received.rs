//! A request, as it came off the socket.

use std::io::{self, BufRead};
use std::time::Instant;

use serde_json::Value;

/// One request.
#[derive(Clone, Debug)]
pub struct Received {
    /// Such as `POST`.
    pub method: String,
    /// The target, up to any `?`.
    pub path: String,
    /// What follows the `?`, still encoded.
    pub query: String,
    /// The body.
    pub body: Vec<u8>,
    /// When its head was read.
    pub at: Instant,
    headers: Vec<(String, String)>,
}

impl Received {
    pub(super) fn read(stream: &mut impl BufRead) -> io::Result<Received> {
        let mut head = Vec::new();
        while !head.ends_with(b"\r\n\r\n") {
            if stream.read_until(b'\n', &mut head)? == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
        }
        let mut headers = [httparse::EMPTY_HEADER; 32];
        let mut parsed = httparse::Request::new(&mut headers);
        parsed.parse(&head).map_err(io::Error::other)?;
        let target = parsed.path.unwrap_or_default();
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let text = |h: &httparse::Header<'_>| {
            (h.name.to_lowercase(), String::from_utf8_lossy(h.value).into_owned())
        };
        let mut request = Received {
            method: parsed.method.unwrap_or_default().to_owned(),
            path: path.to_owned(),
            query: query.to_owned(),
            body: Vec::new(),
            at: Instant::now(),
            headers: parsed.headers.iter().map(text).collect(),
        };
        request.body = vec![
            0;
            request
                .header("content-length")
                .unwrap_or("0")
                .parse()
                .map_err(io::Error::other)?
        ];
        stream.read_exact(&mut request.body)?;
        Ok(request)
    }

    /// A header, by its name in lower case.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    /// The body as JSON, or a null if it is none.
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap_or_default()
    }
}
