//! Writing a run as a recording, without its secrets and without UniBee's own prose.

use std::collections::{HashMap, HashSet};
use std::fs::OpenOptions;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;
use unibee_test_support::recording::Exchange;

use crate::conform::secrets::{HIDDEN, Secrets, embedded_json, is_secret_field};

/// Fields in which the server returns sentences that are not ours to copy.
const PROSE_FIELDS: [&str; 7] = [
    "content",
    "description",
    "languageData",
    "templateContent",
    "templateDescription",
    "templateTitle",
    "title",
];

pub struct File<'a>(&'a Path);

impl<'a> File<'a> {
    /// Fails before the scenarios run, rather than after, if the file cannot be written.
    pub fn check(path: &'a Path) -> Result<File<'a>> {
        let was_there = path.symlink_metadata().is_ok();
        let opened = OpenOptions::new().create(true).append(true).open(path);
        opened.with_context(|| format!("cannot write {}", path.display()))?;
        if !was_there {
            // A run that cannot start must leave no empty recording behind.
            std::fs::remove_file(path)?;
        }
        Ok(File(path))
    }

    pub fn write(&self, exchanges: &[Exchange], secrets: &Secrets) -> Result<()> {
        let mut own_texts = HashSet::new();
        for exchange in exchanges {
            collect_texts(&exchange.request, &mut own_texts);
        }
        let cleaner = Cleaner { secrets, own_texts };
        let mut lines = String::new();
        for exchange in without_repeats(exchanges) {
            lines += &serde_json::to_string(&cleaner.exchange(exchange))?;
            lines.push('\n');
        }
        let written = std::fs::write(self.0, lines);
        written.with_context(|| format!("cannot write {}", self.0.display()))
    }
}

/// Leaves out each success that only repeats the last answer to the same request.
fn without_repeats(exchanges: &[Exchange]) -> impl Iterator<Item = &Exchange> {
    let mut last_answers = HashMap::new();
    exchanges.iter().filter(move |exchange| {
        let question = (&exchange.path, &exchange.query, &exchange.request);
        let answer = exchange.data();
        let is_repeat = last_answers.insert(question, answer.clone()) == Some(answer.clone());
        !(is_repeat && answer.is_some())
    })
}

fn collect_texts<'a>(value: &'a Value, texts: &mut HashSet<&'a str>) {
    match value {
        Value::String(text) => drop(texts.insert(text)),
        Value::Array(items) => items.iter().for_each(|item| collect_texts(item, texts)),
        Value::Object(fields) => fields.values().for_each(|item| collect_texts(item, texts)),
        _ => {}
    }
}

struct Cleaner<'a> {
    secrets: &'a Secrets,
    /// The texts that the scenarios themselves sent.
    own_texts: HashSet<&'a str>,
}

impl Cleaner<'_> {
    fn exchange(&self, exchange: &Exchange) -> Exchange {
        let mut clean = exchange.clone();
        self.value("", &mut clean.request);
        clean.query = clean.query.map(|query| self.secrets.replace_in(&query));
        clean.body = self.text("", &exchange.body);
        clean
    }

    fn value(&self, field: &str, value: &mut Value) {
        match value {
            Value::String(text) => *text = self.text(field, text),
            Value::Array(items) => items.iter_mut().for_each(|item| self.value(field, item)),
            Value::Object(fields) => {
                fields.iter_mut().for_each(|(name, item)| self.value(name, item));
            }
            _ => {}
        }
    }

    fn text(&self, field: &str, text: &str) -> String {
        if PROSE_FIELDS.contains(&field) && !self.own_texts.contains(text) {
            return String::new();
        }
        if let Some(original) = embedded_json(text) {
            let mut clean = original.clone();
            self.value(field, &mut clean);
            // Writing it again sorts its keys, so the server's own text stays wherever it can.
            let is_same = clean == original;
            return self.secrets.replace_in(&if is_same {
                text.to_owned()
            } else {
                clean.to_string()
            });
        }
        match self.secrets.replace_in(text) {
            same if same == text && !text.is_empty() && is_secret_field(field) => HIDDEN.to_owned(),
            replaced => replaced,
        }
    }
}
