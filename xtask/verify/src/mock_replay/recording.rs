//! A recording's exchanges, with each reply taken out of its envelope.

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use serde_json::Value;
pub use unibee_test_support::recording::Auth;
use unibee_test_support::recording::Recording;

/// One call to the real server, and its reply.
pub struct Exchange {
    pub(crate) line: usize,
    pub(crate) method: String,
    pub(crate) path: String,
    pub(crate) query: Option<String>,
    pub(crate) request: Value,
    pub(crate) auth: Auth,
    pub(crate) reply: Reply,
}

#[derive(Default, Deserialize)]
pub struct Reply {
    #[serde(skip)]
    pub status: u16,
    /// `None` where the body is no envelope. It is then all in `message`.
    pub code: Option<i64>,
    pub message: String,
    #[serde(default)]
    pub data: Value,
}

impl Reply {
    pub fn new(status: u16, body: &str) -> Self {
        let plain = |_| Reply { message: body.to_owned(), ..Reply::default() };
        Reply { status, ..serde_json::from_str(body).unwrap_or_else(plain) }
    }

    pub fn succeeded(&self) -> bool {
        self.code == Some(0)
    }
}

impl Exchange {
    /// Whether the real server may have charged a card, although it answered with an error.
    pub(crate) fn failed_after_charging(&self) -> bool {
        let Reply { code, message, .. } = &self.reply;
        let bills = ["/create_submit", "/update_submit", "/renew"]
            .iter()
            .any(|end| self.path.ends_with(end));
        let raced = *code == Some(68)
            || message.contains("invoice not paid")
            || message.contains("invoice not success");
        bills && raced
    }
}

/// The calls of a recording, in order.
pub fn exchanges_of(recording: Recording) -> Result<Vec<Exchange>> {
    ensure!(!recording.exchanges.is_empty(), "the file has no exchanges");
    let opened = |recorded: unibee_test_support::recording::Exchange| {
        let line = recorded.line;
        let no_method = || format!("line {line}: the exchange has no `method`");
        Ok(Exchange {
            line,
            method: recorded.method.with_context(no_method)?,
            path: recorded.path,
            query: recorded.query,
            request: recorded.request,
            auth: recorded.auth,
            reply: Reply::new(recorded.status, &recorded.body),
        })
    };
    recording.exchanges.into_iter().map(opened).collect()
}

/// Every value under `data`, with the name of the field that holds it.
pub fn values(data: &Value) -> impl Iterator<Item = (&str, &Value)> {
    let mut pending = vec![("", data)];
    std::iter::from_fn(move || {
        let (key, value) = pending.pop()?;
        match value {
            Value::Object(_) if key.eq_ignore_ascii_case("metadata") => {}
            Value::Object(fields) => {
                pending.extend(fields.iter().map(|(name, field)| (name.as_str(), field)))
            }
            Value::Array(items) => pending.extend(items.iter().map(|item| (key, item))),
            _ => {}
        }
        Some((key, value))
    })
}
