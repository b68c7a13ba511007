//! The files that a replay reads: one JSON object a line.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use unibee_api::http::{HeaderMap, HeaderName, HeaderValue};

use crate::loopback::Answer;

/// One line of a recording.
#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "a reply (path, status, body) or a webhook (headers, body)"
)]
pub enum Entry {
    /// A call's reply.
    Exchange(Exchange),
    /// A delivery.
    Webhook(Webhook),
}

/// A recorded reply.
#[derive(Deserialize)]
pub struct Exchange {
    /// The route that was called.
    pub path: String,
    /// The HTTP status.
    pub status: u16,
    /// The reply's text.
    pub body: String,
}

/// A recorded delivery.
#[derive(Deserialize)]
pub struct Webhook {
    headers: BTreeMap<String, String>,
    /// Its exact text.
    pub body: String,
}

impl Exchange {
    /// The reply, to be served again.
    pub fn answer(&self) -> Answer {
        Answer::http(self.status, &[], &self.body)
    }
}

impl Webhook {
    /// Its headers.
    pub fn headers(&self) -> Result<HeaderMap, String> {
        let parse = |(name, value): (&String, &String)| {
            let pair = HeaderName::try_from(name)
                .ok()
                .zip(HeaderValue::try_from(value).ok());
            pair.ok_or(format!("the header {name:?} is not valid"))
        };
        self.headers.iter().map(parse).collect()
    }

    /// The key that it was signed with, which the server also sends as the bearer token.
    pub fn key(&self) -> &str {
        let header = self
            .headers
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case("authorization"));
        header.map_or("", |(_, value)| value.trim_start_matches("Bearer "))
    }
}

/// Each entry of a file, with its line number.
pub fn read(path: &Path) -> Result<Vec<(usize, Entry)>, String> {
    let text = unibee_openapi::text::read(path)?;
    let lines = (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.trim().is_empty());
    let parse = |(number, line): (usize, &str)| match serde_json::from_str(
        line.trim_start_matches('\u{FEFF}'),
    ) {
        Ok(entry) => Ok((number, entry)),
        Err(error) => Err(format!(
            "{}:{number}: not one JSON object of a recording: {error}",
            path.display()
        )),
    };
    let entries: Vec<_> = lines.map(parse).collect::<Result<_, _>>()?;
    match entries.is_empty() {
        true => Err(format!("{} is empty", path.display())),
        false => Ok(entries),
    }
}
