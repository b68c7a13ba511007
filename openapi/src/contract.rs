//! The contract's data model. The modules `read` and `write` convert it from and to YAML.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Error, WireType};

/// Every route and schema that any edition has, or once had.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contract {
    /// By path.
    pub routes: BTreeMap<String, Route>,
    /// By UniBee's name for the schema.
    pub schemas: BTreeMap<String, Object>,
}

/// A build of the UniBee server.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Edition {
    Cloud,
    SelfHosted,
}

/// The editions that have an item. Each maps to a digest of the item's description in that edition,
/// which is empty if it has none.
pub type Editions = BTreeMap<Edition, String>;

/// An HTTP method. Where a route has several that are equally good, the SDK uses the one that is
/// declared first here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verb {
    Post,
    Get,
    Put,
    Patch,
    Delete,
}

/// One path. All of its verbs take the same fields and give the same reply.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Route {
    pub verbs: BTreeMap<Verb, Editions>,
    pub request: Object,
    /// The envelope's `data`.
    pub reply: Object,
}

/// A JSON object with known keys.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Object {
    pub fields: BTreeMap<String, Field>,
}

/// One key of an object.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The type in the first edition that has the field, or in the last that had it.
    pub ty: WireType,
    /// Empty once every edition has dropped the field.
    pub editions: BTreeMap<Edition, FieldFacts>,
}

/// What one edition says of a field.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldFacts {
    pub ty: WireType,
    pub required: bool,
    /// A digest of the description, or empty.
    pub prose: String,
}

impl Edition {
    pub const ALL: [Edition; 2] = [Edition::Cloud, Edition::SelfHosted];

    pub fn as_str(self) -> &'static str {
        match self {
            Edition::Cloud => "cloud",
            Edition::SelfHosted => "self-hosted",
        }
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl FromStr for Edition {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Edition::ALL
            .into_iter()
            .find(|edition| edition.as_str() == name)
            .ok_or_else(|| Error::UnknownEdition(name.to_owned()))
    }
}

impl Verb {
    pub const ALL: [Verb; 5] = [Verb::Post, Verb::Get, Verb::Put, Verb::Patch, Verb::Delete];

    /// In upper case, as HTTP writes it.
    pub fn as_str(self) -> &'static str {
        match self {
            Verb::Post => "POST",
            Verb::Get => "GET",
            Verb::Put => "PUT",
            Verb::Patch => "PATCH",
            Verb::Delete => "DELETE",
        }
    }

    /// Whether fields travel as a JSON body rather than in the query.
    pub fn has_body(self) -> bool {
        !matches!(self, Verb::Get | Verb::Delete)
    }
}

impl fmt::Display for Verb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl Route {
    /// The editions that offer the route under any verb.
    pub fn editions(&self) -> Vec<Edition> {
        Edition::ALL
            .into_iter()
            .filter(|edition| self.verbs.values().any(|has| has.contains_key(edition)))
            .collect()
    }

    /// The verb that the SDK sends: the one that most editions offer, and POST on a tie.
    pub fn verb(&self) -> Verb {
        self.verbs
            .iter()
            .min_by_key(|(_, editions)| std::cmp::Reverse(editions.len()))
            .map_or(Verb::Post, |(verb, _)| *verb)
    }
}

impl Object {
    /// The editions that have any of the fields.
    pub fn editions(&self) -> Vec<Edition> {
        Edition::ALL
            .into_iter()
            .filter(|edition| self.fields.values().any(|f| f.editions.contains_key(edition)))
            .collect()
    }
}

impl Field {
    /// Whether every edition that has the field marks it as required.
    pub fn required(&self) -> bool {
        !self.editions.is_empty() && self.editions.values().all(|facts| facts.required)
    }
}
