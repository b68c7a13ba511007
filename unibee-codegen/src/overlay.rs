//! The overlay's files, as written. docs/maintaining/overlay.md describes each key.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use unibee_openapi::text;

use crate::Error;
use crate::api::{CodeValue, Credential, Effect, Refusal};
use crate::error::{Problem, problem};
use crate::guards::{Check, Finish, Refuses};
use crate::pins::Pins;

#[derive(Clone, Default)]
pub struct Overlay {
    pub ids: BTreeMap<String, IdEntry>,
    pub codes: BTreeMap<String, CodeEntry>,
    pub fields: FieldsByName,
    pub models: BTreeMap<String, ModelEntry>,
    pub resources: BTreeMap<String, String>,
    pub routes: BTreeMap<String, RouteEntry>,
    pub events: BTreeMap<String, EventEntry>,
    pub pins: Pins,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IdEntry {
    pub wire: IdWire,
    pub doc: String,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum IdWire {
    Integer,
    String,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CodeEntry {
    pub doc: String,
    pub values: BTreeMap<String, VariantEntry>,
}

#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "a code, or a list of a code and a doc")]
pub enum VariantEntry {
    Bare(CodeValue),
    Documented(CodeValue, String),
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct FieldsByName {
    pub typed: FieldEntries,
    pub plain: Vec<String>,
}

pub type FieldEntries = BTreeMap<String, FieldEntry>;

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct FieldEntry {
    pub r#type: Option<String>,
    pub name: Option<String>,
    pub doc: Option<String>,
    pub optional: Option<bool>,
    /// Whether self-hosted 1.9.0 takes the field, and does nothing with it.
    pub ignored: bool,
    /// Whether the server leaves the key out of a reply when its value is empty.
    pub omitted_if_empty: bool,
    /// Whether a list in a reply can hold nulls.
    pub null_items: bool,
    /// The type that the wire has changed to since the field was pinned.
    pub wire: Option<String>,
    /// A second Rust field, for a wire type that the first cannot hold.
    pub successor: Option<Box<FieldEntry>>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ModelEntry {
    pub name: Option<String>,
    pub doc: Option<String>,
    pub new: Option<Vec<String>>,
    pub derive: Option<Derivation>,
    pub fields: FieldEntries,
}

/// A schema that UniBee's document lacks, described by how it differs from one that is there.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Derivation {
    pub from: String,
    pub without: Vec<String>,
    pub with: BTreeMap<String, String>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RouteEntry {
    pub method: Option<String>,
    pub doc: Option<String>,
    pub warning: Option<String>,
    pub effect: Option<Effect>,
    pub writes_before_checks: bool,
    pub needs: Option<Credential>,
    pub messages: BTreeMap<String, Refusal>,
    pub args: Option<Vec<String>>,
    pub keys: Vec<String>,
    pub found_at: Option<String>,
    pub hide: Vec<String>,
    pub returns: Option<String>,
    pub model: Option<String>,
    pub full: bool,
    pub row_key: Vec<String>,
    pub sparse_pages: bool,
    pub preview: Option<String>,
    pub price_neutral: Vec<String>,
    pub named_args: bool,
    pub refuses: Option<Refuses>,
    pub checks: Vec<Check>,
    pub keeps: Option<KeepsEntry>,
    pub finish: Option<Finish>,
    pub request: FieldEntries,
    pub reply: FieldEntries,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct KeepsEntry {
    pub read: String,
    pub by: Vec<String>,
    pub from: String,
    pub if_sent: Option<String>,
    pub if_stored: Option<String>,
    #[serde(default)]
    pub fields: Vec<String>,
    #[serde(default)]
    pub tied: Vec<String>,
    pub tied_to: Option<String>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EventEntry {
    pub name: String,
    pub payload: String,
    pub doc: Option<String>,
}

impl Overlay {
    /// Reads `overlay/` in an `openapi` folder. A missing file counts as an empty one.
    pub fn load(directory: &Path) -> Result<Overlay, Error> {
        let overlay = directory.join("overlay");
        let loaded = Overlay {
            ids: read(&overlay.join("ids.yaml"))?,
            codes: read(&overlay.join("codes.yaml"))?,
            fields: read(&overlay.join("fields.yaml"))?,
            models: read(&overlay.join("models.yaml"))?,
            resources: read(&overlay.join("resources.yaml"))?,
            routes: read(&overlay.join("routes.yaml"))?,
            events: read(&overlay.join("events.yaml"))?,
            pins: read(&directory.join(Pins::FILE))?,
        };
        loaded.pins.check_format()?;
        Ok(loaded)
    }
}

fn read<T: DeserializeOwned + Default>(path: &Path) -> Result<T, Problem> {
    if !path.exists() {
        return Ok(T::default());
    }
    let text = text::read(path)?;
    let failed = |error: yaml_serde::Error| problem!("{}: {error}", path.display());
    // A typed map would keep the last of two equal keys; the untyped reading refuses them.
    match yaml_serde::from_str(&text).map_err(failed)? {
        yaml_serde::Value::Null => Ok(T::default()),
        _ => yaml_serde::from_str(&text).map_err(failed),
    }
}
