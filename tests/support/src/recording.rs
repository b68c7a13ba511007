//! A recording: calls to a real server and its webhooks, as one JSON object a line.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use http::{HeaderMap, HeaderName, HeaderValue};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// What one file holds, in the order of its lines.
#[derive(Default)]
pub struct Recording {
    /// The calls.
    pub exchanges: Vec<Exchange>,
    /// The deliveries.
    pub webhooks: Vec<Webhook>,
}

/// One call, and its reply. A line needs only `path`, `status` and `body`.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Exchange {
    /// Where it stands in its file, from 1.
    #[serde(skip)]
    pub line: usize,
    /// A remark for people who read the file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// Such as `POST`.
    pub method: Option<String>,
    /// The route that was called.
    pub path: String,
    /// What followed the `?`, still encoded.
    pub query: Option<String>,
    /// The request's JSON body, or null.
    #[serde(default)]
    pub request: Value,
    /// What the call was signed in with.
    #[serde(default)]
    pub auth: Auth,
    /// The reply's HTTP status.
    pub status: u16,
    /// The reply's `Content-Type`.
    pub content_type: Option<String>,
    /// The reply's text.
    pub body: String,
}

/// The credential that a call was made with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Auth {
    /// The API key.
    #[default]
    Key,
    /// A member's token.
    Member,
    /// A key that the server does not know.
    Wrong,
    /// Nothing.
    None,
}

/// One delivery of an event.
#[derive(Deserialize)]
pub struct Webhook {
    /// Where it stands in its file, from 1.
    #[serde(skip)]
    pub line: usize,
    headers: BTreeMap<String, String>,
    /// Its exact text.
    pub body: String,
}

impl Recording {
    /// Reads a file. An error names the file, the line and the cause.
    pub fn read(path: &Path) -> Result<Recording> {
        let bytes = std::fs::read(path).map_err(anyhow::Error::from);
        let recording = bytes.and_then(|bytes| Recording::parse(&bytes));
        recording.with_context(|| format!("cannot read {}", path.display()))
    }

    /// Reads a file's bytes, in UTF-8 or UTF-16. Blank lines are skipped.
    pub fn parse(bytes: &[u8]) -> Result<Recording> {
        let mut recording = Recording::default();
        for (line, text) in (1..).zip(unibee_openapi::text::decode(bytes)?.lines()) {
            // Files that were joined end to end have a byte-order mark at each seam.
            let text = text.trim_start_matches('\u{FEFF}').trim();
            if !text.is_empty() {
                let added = recording.add(line, text);
                added.with_context(|| format!("line {line}"))?;
            }
        }
        let is_empty = recording.exchanges.is_empty() && recording.webhooks.is_empty();
        ensure!(!is_empty, "the file is empty");
        Ok(recording)
    }

    fn add(&mut self, line: usize, text: &str) -> Result<()> {
        let keys: BTreeMap<String, IgnoredAny> = from_line(text, "one JSON object")?;
        if keys.contains_key("headers") && !keys.contains_key("path") {
            let webhook = from_line(text, "a recorded webhook")?;
            self.webhooks.push(Webhook { line, ..webhook });
            return Ok(());
        }
        let exchange: Exchange = from_line(text, "a recorded exchange")?;
        let path = &exchange.path;
        ensure!(path.starts_with('/'), "the path {path:?} does not start with a slash");
        self.exchanges.push(Exchange { line, ..exchange });
        Ok(())
    }
}

fn from_line<'a, T: Deserialize<'a>>(text: &'a str, expected: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        // serde_json sees one line at a time, so its own line number would mislead.
        let cause = error.to_string().replace(" at line 1 column", " at column");
        anyhow!("not {expected}: {cause}")
    })
}

impl Exchange {
    /// The envelope's `data`, if the call succeeded.
    pub fn data(&self) -> Option<Value> {
        #[derive(Deserialize)]
        struct Envelope {
            code: i64,
            #[serde(default)]
            data: Value,
        }
        let envelope: Envelope = serde_json::from_str(&self.body).ok()?;
        (envelope.code == 0).then_some(envelope.data)
    }
}

impl Webhook {
    /// Its headers.
    pub fn headers(&self) -> Result<HeaderMap> {
        let parse = |(name, value): (&String, &String)| {
            let invalid = || format!("the header {name:?} is not valid");
            let name = HeaderName::try_from(name).with_context(invalid)?;
            Ok((name, HeaderValue::try_from(value).with_context(invalid)?))
        };
        self.headers.iter().map(parse).collect()
    }

    /// The key that it was signed with, which the server also sends as the bearer token.
    pub fn key(&self) -> &str {
        let mut headers = self.headers.iter();
        let header = headers.find(|(name, _)| name.eq_ignore_ascii_case("authorization"));
        header.map_or("", |(_, value)| value.trim_start_matches("Bearer "))
    }
}
