//! One of UniBee's documents, fetched, parsed and reduced to its facts.

mod facts;
mod parse;
mod source;

use std::collections::BTreeMap;

use anyhow::{Context, Result};
pub use source::{CLOUD_DOCUMENT, Source};
use unibee_openapi::{Verb, WireType};

/// What a document says, without the differences in notation that do not count as drift.
#[derive(Debug, Default)]
pub struct Document {
    pub routes: BTreeMap<String, Route>,
    /// Only the schemas that a route uses. An inline one is named after its place.
    pub schemas: BTreeMap<String, Fields>,
}

#[derive(Debug, Default)]
pub struct Route {
    /// Each verb, with its summary and description.
    pub verbs: BTreeMap<Verb, Prose>,
    pub request: Fields,
    pub reply: Fields,
}

pub type Fields = BTreeMap<String, Field>;

#[derive(Clone, Debug)]
pub struct Field {
    pub ty: WireType,
    pub required: bool,
    pub prose: Prose,
}

/// UniBee's own words. They appear in reports, and only their digest in the contract.
#[derive(Clone, Debug, Default)]
pub struct Prose(String);

impl Prose {
    /// Folds white space, since YAML and JSON writers wrap lines differently.
    fn new(text: &str) -> Prose {
        Prose(text.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    pub fn text(&self) -> &str {
        &self.0
    }

    pub fn digest(&self) -> String {
        if self.0.is_empty() {
            return String::new();
        }
        let hash = hmac_sha256::Hash::hash(self.0.as_bytes());
        hash[..4].iter().map(|byte| format!("{byte:02x}")).collect()
    }
}

impl Document {
    pub fn load(source: &Source) -> Result<Document> {
        let read = || {
            let text = unibee_openapi::text::decode(&source.fetch()?)?;
            facts::extract(&parse::openapi(&text)?)
        };
        read().with_context(|| format!("cannot read {source}"))
    }
}
