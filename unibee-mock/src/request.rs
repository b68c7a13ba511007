//! An entry in the mock's request log.

use std::fmt;

use hyper::Method;
use hyper::http::request::Parts;

/// A call that the mock received.
///
/// `Debug` and `Display` show the method, the path and the outcome. They leave out the headers,
/// the query and the body, which can hold keys and passwords.
#[derive(Clone)]
pub struct Request {
    method: Method,
    path: String,
    query: String,
    /// A line for each: the name in lower case, a colon and the value.
    headers: String,
    body: Vec<u8>,
    pub(crate) outcome: String,
}

impl Request {
    /// Copies the headers and the body, since sharing them would keep each connection's whole
    /// buffer alive in the log.
    pub(crate) fn new(head: Parts, body: &[u8]) -> Self {
        let headers = head.headers.iter().flat_map(|(name, value)| {
            [name.as_str(), ":", value.to_str().unwrap_or_default(), "\n"]
        });
        Request {
            path: head.uri.path().to_owned(),
            query: head.uri.query().unwrap_or_default().to_owned(),
            headers: headers.collect(),
            method: head.method,
            body: body.to_vec(),
            outcome: String::new(),
        }
    }

    /// The HTTP method as it was sent, such as `GET` or `POST`.
    pub fn method(&self) -> &str {
        self.method.as_str()
    }

    /// The path, without the query: `/merchant/plan/list`.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The query as it was sent, without the `?`. Empty if there was none.
    pub fn query(&self) -> &str {
        &self.query
    }

    /// The value of the first header with that name, ignoring case.
    pub fn header(&self, name: &str) -> Option<&str> {
        let mut headers = self.headers.lines().filter_map(|line| line.split_once(':'));
        headers.find(|(found, _)| found.eq_ignore_ascii_case(name)).map(|(_, value)| value)
    }

    /// The body as it was sent.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The body as JSON. `None` if it is empty or something else.
    pub fn json(&self) -> Option<serde_json::Value> {
        serde_json::from_slice(&self.body).ok()
    }
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} -> {}", self.method, self.path(), self.outcome)
    }
}

impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Request")
            .field("method", &self.method)
            .field("path", &self.path())
            .field("outcome", &self.outcome)
            .finish_non_exhaustive()
    }
}
