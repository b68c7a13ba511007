//! Keeps a request's secrets out of text that the server, or a proxy, sends back.

use crate::call::Request;

/// Shorter values would match ordinary words and numbers.
const SHORTEST: usize = 6;

pub(super) fn redact(request: &Request, text: &str) -> String {
    let headers = request
        .client
        .shared
        .connection
        .headers
        .values()
        .chain(request.headers.values());
    let in_headers = headers
        .filter(|value| value.is_sensitive())
        .filter_map(|value| value.to_str().ok());
    let in_headers = in_headers.map(|value| value.trim_start_matches("Bearer "));
    let in_fields = request.params.notes.secrets.iter().map(String::as_str);
    in_headers
        .chain(in_fields)
        .fold(text.to_owned(), |text, secret| match secret.len() {
            SHORTEST.. => text.replace(secret, "[redacted]"),
            // The server's validator puts a value that it repeats in backticks.
            _ => text.replace(&format!("`{secret}`"), "[redacted]"),
        })
}
