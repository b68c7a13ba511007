//! One struct for each schema.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use unibee_openapi::{Field, FieldFacts, Object, WireType};

use super::Resolver;
use super::fields::ObjectContext;
use crate::api::{Model, Owner};
use crate::naming;
use crate::overlay::Derivation;

type Schemas<'a> = BTreeMap<&'a str, Cow<'a, Object>>;

impl<'a> Resolver<'a> {
    /// The contract's schemas, and those that the overlay derives from them.
    pub(super) fn schemas(&mut self) -> Schemas<'a> {
        let given = self.contract.schemas.iter();
        let mut schemas: Schemas =
            given.map(|(name, o)| (name.as_str(), Cow::Borrowed(o))).collect();
        for (name, entry) in &self.overlay.models {
            if let (Some(derivation), false) = (&entry.derive, schemas.contains_key(name.as_str()))
            {
                schemas.insert(name, Cow::Owned(self.derived(name, derivation)));
            }
        }
        let exists = |name: &str| schemas.contains_key(name);
        self.require("overlay/models.yaml", self.overlay.models.keys(), exists);
        self.require("overlay/pins.yaml", self.overlay.pins.models.keys(), exists);
        schemas
    }

    fn derived(&mut self, name: &str, derivation: &Derivation) -> Object {
        let place = format!("overlay/models.yaml, under {name} > derive");
        let known = &self.contract.schemas;
        let sources = derivation.with.values().chain([&derivation.from]);
        self.require(&place, sources, |schema| known.contains_key(schema));
        let mut object = known.get(&derivation.from).cloned().unwrap_or_default();
        self.require(&place, &derivation.without, |wire| object.fields.contains_key(wire));
        object.fields.retain(|wire, _| !derivation.without.contains(wire));
        let editions = object.editions();
        for (wire, schema) in &derivation.with {
            let ty = WireType::Schema(schema.clone());
            let facts = FieldFacts { ty: ty.clone(), required: false, prose: String::new() };
            let editions = editions.iter().map(|edition| (*edition, facts.clone())).collect();
            object.fields.insert(wire.clone(), Field { ty, editions });
        }
        object
    }

    /// Claims the names from the overlay and the pins first, so that a new schema cannot take one.
    pub(super) fn name_models(&mut self, schemas: &Schemas<'_>) {
        let overlay = self.overlay;
        let of_schemas = schemas.keys().map(|schema| {
            let written = overlay.models.get(*schema).and_then(|entry| entry.name.as_ref());
            (*schema, written.or_else(|| overlay.pins.models.get(*schema)?.name.as_ref()))
        });
        let of_replies = self.contract.routes.keys().map(|path| {
            let written = overlay.routes.get(path).and_then(|entry| entry.model.as_ref());
            (
                path.as_str(),
                written.or(overlay.pins.routes.get(path).and_then(|p| p.model.as_ref())),
            )
        });
        for (key, name) in of_schemas.chain(of_replies) {
            if let Some(name) = name {
                self.claim_type(name, key.to_owned());
                self.model_names.insert(key.to_owned(), name.clone());
            }
        }
        for schema in schemas.keys().map(|schema| (*schema).to_owned()) {
            if !self.model_names.contains_key(&schema) {
                let name = self.type_names.choose(naming::model_names(&schema), schema.clone());
                self.model_names.insert(schema, name);
            }
        }
    }

    pub(super) fn models(&mut self, schemas: &Schemas<'_>) -> Vec<Model> {
        let inputs = self.schemas_in_requests(schemas);
        let mut models = Vec::new();
        for (schema, object) in schemas {
            let entry = self.overlay.models.get(*schema);
            let pin = self.overlay.pins.models.get(*schema);
            // By default, `new` takes the required fields, with two exceptions. A struct that is
            // already pinned gains no arguments, since that would change its fields' types. A
            // nested object is no argument, since it might contain this struct and so need its
            // `Box`.
            let required = object.fields.iter().filter(|(_, field)| {
                pin.is_none() && field.required() && !matches!(field.ty, WireType::Schema(_))
            });
            let by_rule =
                inputs.contains(*schema).then(|| required.map(|(wire, _)| wire.clone()).collect());
            let new =
                entry.and_then(|e| e.new.clone()).or(pin.and_then(|p| p.new.clone())).or(by_rule);
            let place = format!("overlay/models.yaml, under {schema} > new");
            self.require(&place, new.iter().flatten(), |wire| object.fields.contains_key(wire));
            let doc = entry.and_then(|entry| entry.doc.clone());
            if doc.is_none() {
                self.unreviewed.push(format!("{schema}: the model needs a doc"));
            }
            let owner = Owner::Schema((*schema).to_owned());
            let editions = object.editions();
            let fields = self.fields(&ObjectContext {
                owner: owner.clone(),
                object,
                editions: &editions,
                entries: entry.map(|entry| &entry.fields),
                pins: pin.map(|pin| &pin.fields),
                new: new.as_deref(),
            });
            self.refuse_successors(&owner, &fields, new.iter().flatten());
            let name = self.model_names[*schema].clone();
            models.push(Model { owner, name, doc, editions, fields, new });
        }
        models
    }

    /// Every schema that a request can hold, at any depth, or that a released setter takes.
    fn schemas_in_requests(&self, schemas: &Schemas<'a>) -> BTreeSet<String> {
        let held = |object: &Object| -> Vec<String> {
            let editions = object.fields.values().flat_map(|field| field.editions.values());
            let types =
                object.fields.values().map(|f| &f.ty).chain(editions.map(|facts| &facts.ty));
            types.filter_map(|ty| ty.schema().map(str::to_owned)).collect()
        };
        let mut pending: Vec<String> =
            self.contract.routes.values().flat_map(|r| held(&r.request)).collect();
        let pinned = self.overlay.pins.models.iter().filter(|(_, pin)| pin.new.is_some());
        let written = self.overlay.models.iter().filter(|(_, entry)| entry.new.is_some());
        pending.extend(pinned.map(|(name, _)| name).chain(written.map(|(name, _)| name)).cloned());
        let mut found = BTreeSet::new();
        while let Some(schema) = pending.pop() {
            if let (Some(object), true) =
                (schemas.get(schema.as_str()), found.insert(schema.clone()))
            {
                pending.extend(held(object));
            }
        }
        found
    }

    /// Reports a successor on an argument or a return value, where a second field cannot be added
    /// without changing the signature.
    pub(super) fn refuse_successors<'w>(
        &mut self,
        owner: &Owner,
        fields: &[crate::api::Field],
        in_signature: impl IntoIterator<Item = &'w String>,
    ) {
        for wire in in_signature {
            if fields.iter().any(|field| field.wire == *wire && field.successor.is_some()) {
                self.problem(format!(
                    "{owner}, field `{wire}`: an argument or a return value cannot have a successor. \
                     Only a breaking release can follow this change: delete the field's pin."
                ));
            }
        }
    }
}
