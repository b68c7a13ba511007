//! Merges one edition's document into the contract. Nothing is ever removed from the contract: an
//! item that the document lacks is only marked as missing from that edition.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use unibee_openapi::{Contract, Edition, Field, FieldFacts, Object, WireType};

use crate::document::{Document, Fields};

/// The contract with the document merged in.
pub struct Merged {
    pub contract: Contract,
    /// For each schema of the contract that the document has, the document's name for it.
    pub schema_sources: BTreeMap<String, String>,
}

pub fn merge(old: &Contract, document: &Document, edition: Edition) -> Merged {
    let mut merger =
        Merger { old, document, edition, sources: BTreeMap::new(), pending: VecDeque::new() };
    let mut contract = without_edition(old, edition);
    // What the contract knows goes first, so that a renamed schema is recognised by its place
    // before a new field can bring it in under the new name.
    for pass in [Pass::KnownFields, Pass::AllFields] {
        merger.pending.extend(merger.sources.keys().cloned());
        for (path, given) in &document.routes {
            let route = contract.routes.entry(path.clone()).or_default();
            for (verb, prose) in &given.verbs {
                route.verbs.entry(*verb).or_default().insert(edition, prose.digest());
            }
            merger.fields(&mut route.request, &given.request, pass);
            merger.fields(&mut route.reply, &given.reply, pass);
        }
        while let Some(name) = merger.pending.pop_front() {
            let given = &document.schemas[&merger.sources[&name]];
            merger.fields(contract.schemas.entry(name).or_default(), given, pass);
        }
    }
    Merged { contract, schema_sources: merger.sources }
}

fn without_edition(old: &Contract, edition: Edition) -> Contract {
    let mut contract = old.clone();
    let mut objects: Vec<&mut Object> = contract.schemas.values_mut().collect();
    for route in contract.routes.values_mut() {
        for editions in route.verbs.values_mut() {
            editions.remove(&edition);
        }
        objects.extend([&mut route.request, &mut route.reply]);
    }
    for field in objects.into_iter().flat_map(|object| object.fields.values_mut()) {
        field.editions.remove(&edition);
        reconcile_type(field);
    }
    contract
}

fn reconcile_type(field: &mut Field) {
    if let Some(first) = field.editions.values().next() {
        field.ty = first.ty.clone();
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Pass {
    KnownFields,
    AllFields,
}

struct Merger<'a> {
    old: &'a Contract,
    document: &'a Document,
    edition: Edition,
    sources: BTreeMap<String, String>,
    pending: VecDeque<String>,
}

impl Merger<'_> {
    fn fields(&mut self, object: &mut Object, given: &Fields, pass: Pass) {
        for (name, given) in given {
            let known = object.fields.get(name);
            if known.map_or(pass == Pass::KnownFields, |f| f.editions.contains_key(&self.edition)) {
                continue;
            }
            let ty = match given.ty.schema() {
                Some(source) => {
                    let schema = self.identify(source, known.and_then(|field| field.ty.schema()));
                    given.ty.with_leaf(WireType::Schema(schema))
                }
                None => given.ty.clone(),
            };
            let blank = || Field { ty: ty.clone(), editions: BTreeMap::new() };
            let field = object.fields.entry(name.clone()).or_insert_with(blank);
            let facts = FieldFacts { ty, required: given.required, prose: given.prose.digest() };
            field.editions.insert(self.edition, facts);
            reconcile_type(field);
        }
    }

    /// The contract's name for a schema of the document. Names are not on the wire, so a schema
    /// that was renamed, copied or inlined is still the one that the contract has in that place.
    fn identify(&mut self, source: &str, in_place: Option<&str>) -> String {
        let matched = self.sources.iter().find(|(_, known)| *known == source);
        let name = match (in_place, matched) {
            (Some(name), _) if self.is_compatible(source, name) => name,
            (_, Some((name, _))) if !self.old.schemas.contains_key(source) => name,
            _ => source,
        }
        .to_owned();
        if !self.sources.contains_key(&name) {
            self.sources.insert(name.clone(), source.to_owned());
            self.pending.push_back(name.clone());
        }
        name
    }

    fn is_compatible(&self, source: &str, name: &str) -> bool {
        let own_name = self.document.schemas.contains_key(name).then_some(name);
        match self.sources.get(name).map(String::as_str).or(own_name) {
            Some(other) => self.same_shape(source, other, &mut BTreeSet::new()),
            None => true,
        }
    }

    fn same_shape(&self, a: &str, b: &str, assumed: &mut BTreeSet<(String, String)>) -> bool {
        if a == b || !assumed.insert((a.to_owned(), b.to_owned())) {
            return true;
        }
        let a = &self.document.schemas[a];
        let b = &self.document.schemas[b];
        a.keys().eq(b.keys())
            && a.values().zip(b.values()).all(|(a, b)| {
                a.required == b.required
                    && match (a.ty.schema(), b.ty.schema()) {
                        (Some(inner_a), Some(inner_b)) => {
                            a.ty.with_leaf(WireType::Any) == b.ty.with_leaf(WireType::Any)
                                && self.same_shape(inner_a, inner_b, assumed)
                        }
                        _ => a.ty == b.ty,
                    }
            })
    }
}
