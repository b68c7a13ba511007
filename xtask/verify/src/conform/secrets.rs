//! Finding the secrets of a run, and replacing each by the same stand-in wherever it appears.

use std::collections::BTreeMap;

use aho_corasick::{AhoCorasick, MatchKind};
use anyhow::Result;
use regex::Regex;
use serde_json::Value;
use unibee_api::Secret;
use unibee_test_support::recording::Exchange;

use crate::conform::routes::SECRET_FIELDS;

/// Patterns that match a secret in any text: API keys and webhook secrets, login tokens,
/// password hashes, and the tokens in links.
const SECRET_PATTERNS: &str = r"(?x)
    \b ub(?:wk)?_ (?:test_)? [[:alnum:]]{32}
    | UniBee\.Portal\. [\w.-]+
    | \$2[aby]\$ \d\d \$ [[:alnum:]./]{53}
    | [?&] (?:st|session|token|secret) = (?<token> [\w.%-]{8,} )";

/// Anything shorter, such as a member's number in a log, would match where it is no secret. It is
/// replaced only in its own field.
const MIN_SEARCH_LENGTH: usize = 8;

/// What stands in for a short secret.
pub const HIDDEN: &str = "hidden";

pub struct Secrets {
    finder: AhoCorasick,
    stand_ins: Vec<String>,
}

impl Secrets {
    pub fn find(exchanges: &[Exchange], credentials: &[&Secret]) -> Result<Secrets> {
        let mut search =
            Search { shapes: Regex::new(SECRET_PATTERNS)?, stand_ins: BTreeMap::new() };
        for credential in credentials {
            search.add(credential.expose());
        }
        for exchange in exchanges {
            search.walk(&exchange.request, false);
            search.walk(&exchange.body.as_str().into(), false);
        }
        let (secrets, stand_ins): (Vec<_>, _) = search.stand_ins.into_iter().unzip();
        let mut finder = AhoCorasick::builder();
        let finder = finder.match_kind(MatchKind::LeftmostLongest).build(secrets)?;
        Ok(Secrets { finder, stand_ins })
    }

    pub fn replace_in(&self, text: &str) -> String {
        self.finder.replace_all(text, &self.stand_ins)
    }
}

struct Search {
    shapes: Regex,
    stand_ins: BTreeMap<String, String>,
}

impl Search {
    fn walk(&mut self, value: &Value, is_secret: bool) {
        match value {
            Value::Array(items) => items.iter().for_each(|item| self.walk(item, is_secret)),
            Value::Object(fields) => {
                for (name, value) in fields {
                    self.walk(value, is_secret_field(name));
                }
            }
            Value::String(text) => match embedded_json(text) {
                Some(inner) => self.walk(&inner, is_secret),
                None => self.read(text, is_secret),
            },
            _ => {}
        }
    }

    fn read(&mut self, text: &str, is_secret: bool) {
        let found = self.shapes.captures_iter(text);
        let found = found.filter_map(|found| found.name("token").or(found.get(0)));
        for secret in found.collect::<Vec<_>>() {
            self.add(secret.as_str());
        }
        if is_secret && text.len() >= MIN_SEARCH_LENGTH {
            self.add(text);
        }
    }

    fn add(&mut self, secret: &str) {
        let number = self.stand_ins.len() + 1;
        let stand_in = || {
            if secret.starts_with("http") {
                format!("https://example.com/secret-{number}")
            } else {
                format!("secret-{number}")
            }
        };
        self.stand_ins.entry(secret.to_owned()).or_insert_with(stand_in);
    }
}

/// The overlay knows the typed fields. A gateway's own, such as `stripeClientSecret`, go by name.
pub fn is_secret_field(name: &str) -> bool {
    SECRET_FIELDS.contains(&name) || name.ends_with("Secret") || name.ends_with("Token")
}

/// The object or list that a string holds as JSON.
pub fn embedded_json(text: &str) -> Option<Value> {
    let is_nested = text.trim_start().starts_with(['{', '[']);
    is_nested.then(|| serde_json::from_str(text).ok())?
}
