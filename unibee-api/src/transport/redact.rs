//! Keeps a request's secrets out of text that the server, or a proxy, sends back.

use super::response::Exchange;

/// Shorter values would match ordinary words and numbers.
const MIN_SECRET_LENGTH: usize = 6;

impl Exchange<'_> {
    pub(super) fn redact(&self, text: &str) -> String {
        let from_client = self.transport.connections.headers().values();
        let in_headers = from_client
            .chain(self.request.options.headers.values())
            .filter(|value| value.is_sensitive())
            .filter_map(|value| value.to_str().ok())
            .map(|value| value.trim_start_matches("Bearer "));
        let in_fields = self.request.secrets.iter().map(String::as_str);
        in_headers.chain(in_fields).fold(text.to_owned(), |text, secret| match secret.len() {
            MIN_SECRET_LENGTH.. => text.replace(secret, "[redacted]"),
            // The server's validator puts a value that it repeats in backticks.
            _ => text.replace(&format!("`{secret}`"), "[redacted]"),
        })
    }
}
