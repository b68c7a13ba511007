//! Reads a recording: one exchange a line, as JSON.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

/// One call to the real server, and its reply.
#[derive(Deserialize)]
pub struct Exchange {
    #[serde(skip)]
    pub(crate) line: usize,
    pub(crate) method: String,
    pub(crate) path: String,
    pub(crate) query: Option<String>,
    #[serde(default)]
    pub(crate) request: Value,
    #[serde(default)]
    pub(crate) auth: Auth,
    status: u16,
    body: String,
    #[serde(skip)]
    pub(crate) reply: Reply,
}

/// The credential that a call was made with.
#[derive(Clone, Copy, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Auth {
    #[default]
    Key,
    Member,
    Wrong,
    None,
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
        let plain = |_| Reply {
            message: body.to_owned(),
            ..Reply::default()
        };
        Reply {
            status,
            ..serde_json::from_str(body).unwrap_or_else(plain)
        }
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

/// Reads a file of exchanges. The error names the line and the cause.
pub fn read(file: &Path) -> Result<Vec<Exchange>, String> {
    parse(&std::fs::read(file).map_err(|error| error.to_string())?)
}

/// Reads exchanges from a file's bytes, in UTF-8 or UTF-16. Blank lines are skipped.
pub fn parse(bytes: &[u8]) -> Result<Vec<Exchange>, String> {
    let text = unibee_openapi::text::decode(bytes)?;
    // Files that were joined end to end have a byte-order mark at each seam.
    let lines = (1..).zip(
        text.lines()
            .map(|line| line.trim_start_matches('\u{FEFF}').trim()),
    );
    let story: Vec<_> = lines
        .filter(|(_, text)| !text.is_empty())
        .map(|(line, text)| exchange(line, text).map_err(|cause| format!("line {line}: {cause}")))
        .collect::<Result<_, _>>()?;
    if story.is_empty() {
        Err("the file has no exchanges".to_owned())
    } else {
        Ok(story)
    }
}

fn exchange(line: usize, text: &str) -> Result<Exchange, String> {
    let exchange: Exchange = serde_json::from_str(text).map_err(|error| {
        format!(
            "not a recorded exchange: {}",
            error.to_string().replace(" at line 1 column", " at column")
        )
    })?;
    if !exchange.path.starts_with('/') {
        return Err(format!(
            "the path `{}` does not start with a slash",
            exchange.path
        ));
    }
    Ok(Exchange {
        line,
        reply: Reply::new(exchange.status, &exchange.body),
        ..exchange
    })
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
