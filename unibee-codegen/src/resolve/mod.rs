//! Joins the contract and the overlay. A hand-written entry wins over a pin, and a pin over a rule.

mod field_types;
mod fields;
mod guards;
mod models;
mod returns;
mod routes;
mod values;

use std::collections::{BTreeMap, BTreeSet};

pub use field_types::absorbs;
use unibee_openapi::Contract;

use crate::api::Api;
use crate::naming::{RESERVED_TYPES, Scope, type_name};
use crate::types::Type;
use crate::{Error, Overlay, Problem};

pub fn resolve(contract: &Contract, overlay: &Overlay) -> Result<Api, Error> {
    let mut resolver = Resolver {
        contract,
        overlay,
        type_names: Scope::reserving(RESERVED_TYPES),
        value_types: BTreeMap::new(),
        model_names: BTreeMap::new(),
        used: BTreeSet::new(),
        unreviewed: Vec::new(),
        problems: Vec::new(),
    };
    let ids = resolver.ids();
    let codes = resolver.codes();
    let schemas = resolver.schemas();
    resolver.name_models(&schemas);
    let mut models = resolver.models(&schemas);
    let resources = resolver.resources(&mut models);
    let events = resolver.events();
    resolver.report_unused();
    models.sort_by(|a, b| a.name.cmp(&b.name));
    if !resolver.problems.is_empty() {
        return Err(Error(resolver.problems));
    }
    Ok(Api { ids, codes, models, resources, events, unreviewed: resolver.unreviewed })
}

struct Resolver<'a> {
    contract: &'a Contract,
    overlay: &'a Overlay,
    type_names: Scope,
    /// The ids and codes, by name.
    value_types: BTreeMap<String, Type>,
    /// By schema name, or by route for a reply's struct.
    model_names: BTreeMap<String, String>,
    /// The shared entries that some field has used.
    used: BTreeSet<Shared>,
    unreviewed: Vec<String>,
    problems: Vec<Problem>,
}

/// An overlay entry that many fields may use.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Shared {
    Typed(String),
    Plain(String),
    ValueType(String),
}

impl Resolver<'_> {
    fn problem(&mut self, message: String) {
        self.problems.push(Problem::Other(message));
    }

    fn unmatched(&mut self, entry: String) {
        self.problems.push(Problem::Unmatched(entry));
    }

    /// Reports each key for which `exists` is false, as an entry under `place` that matches
    /// nothing.
    fn require<'k>(
        &mut self,
        place: &str,
        keys: impl IntoIterator<Item = &'k String>,
        exists: impl Fn(&str) -> bool,
    ) {
        for key in keys.into_iter().filter(|key| !exists(key)) {
            self.unmatched(format!("{place}: `{key}`"));
        }
    }

    fn note<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.problems.push(problem)).ok()
    }

    fn claim_type(&mut self, name: &str, holder: String) {
        let claimed = self.type_names.claim(name, type_name, holder);
        self.note(claimed);
    }

    fn report_unused(&mut self) {
        let Overlay { fields, ids, codes, .. } = self.overlay;
        let used = std::mem::take(&mut self.used);
        let is_used = |kind: fn(String) -> Shared| {
            let used = &used;
            move |name: &str| used.contains(&kind(name.to_owned()))
        };
        self.require("overlay/fields.yaml, typed", fields.typed.keys(), is_used(Shared::Typed));
        self.require("overlay/fields.yaml, plain", &fields.plain, is_used(Shared::Plain));
        self.require("overlay/ids.yaml", ids.keys(), is_used(Shared::ValueType));
        self.require("overlay/codes.yaml", codes.keys(), is_used(Shared::ValueType));
    }
}
