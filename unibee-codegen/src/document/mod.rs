//! The corrected OpenAPI document: the contract and the overlay as one.
//!
//! progenitor generates the SDK from it, and `cargo xtask export` writes it out. It describes the
//! wire as it is, so any generator can use it. Where the SDK has a type of its own for a schema,
//! that is a setting for progenitor, and no part of the document.

mod events;
mod objects;
mod operations;
mod schema;
mod values;

use std::collections::BTreeMap;

use openapiv3::{Components, Info, OpenAPI, ReferenceOr, Schema, SecurityScheme};
use unibee_openapi::Edition;

use crate::api::{Api, Role};
use crate::naming::Scope;

pub use values::UNSIGNED_FORMAT;

const OPENAPI_VERSION: &str = "3.0.3";
const SECURITY_SCHEME: &str = "bearer";

const DESCRIPTION: &str = "\
UniBee's merchant API, corrected to what the server really does. It is not UniBee's own document.

It names no server: use your own server's base URL, or the cloud's.

Every reply is an envelope, and a call succeeded only if its `code` is 0. With an API key a refusal \
has HTTP status 400 or 401. With a member's token it has status 200, and is a `Refusal` too. A \
refused write may have been applied all the same, so do not retry one blindly: `x-effect` is `read` \
or `repeatable` where a repeat is harmless.

`x-editions` marks what only the cloud or only a self-hosted server has. `x-name` is a plainer name \
for a field. `x-extensible-enum` lists the known values of a code, and others may come. `x-webhooks` \
has the events.";

pub struct Document {
    pub openapi: OpenAPI,
    /// The schemas for which the SDK needs no generated type, each with the Rust type that it uses.
    pub replacements: BTreeMap<String, String>,
}

impl Document {
    /// With an edition, the document has only what that edition has. Without one it has everything,
    /// and marks what every edition has dropped as deprecated.
    pub fn of(api: &Api, edition: Option<Edition>) -> Document {
        let mut writer = Writer::new(api, edition);
        let paths = writer.paths();
        let webhooks = writer.webhooks();
        if edition.is_none() {
            writer.add_unreferenced();
        }
        writer.add_pending_models();

        let mut components = Components::default();
        components.schemas.extend(writer.schemas);
        let bearer = SecurityScheme::HTTP {
            scheme: "bearer".to_owned(),
            bearer_format: None,
            description: Some("An API key, or a member's token.".to_owned()),
            extensions: Default::default(),
        };
        components.security_schemes.insert(SECURITY_SCHEME.to_owned(), ReferenceOr::Item(bearer));
        let openapi = OpenAPI {
            openapi: OPENAPI_VERSION.to_owned(),
            info: info(edition),
            paths,
            components: Some(components),
            security: Some(vec![[(SECURITY_SCHEME.to_owned(), Vec::new())].into()]),
            tags: tags(api, edition),
            extensions: [("x-webhooks".to_owned(), webhooks)].into(),
            ..OpenAPI::default()
        };
        let replacements = writer.replacements;
        Document { openapi, replacements }
    }
}

fn info(edition: Option<Edition>) -> Info {
    let suffix = edition.map(|edition| format!(" ({edition})"));
    Info {
        title: format!("UniBee merchant API{}", suffix.unwrap_or_default()),
        description: Some(DESCRIPTION.to_owned()),
        version: env!("CARGO_PKG_VERSION").to_owned(),
        ..Info::default()
    }
}

/// One tag for each resource.
fn tags(api: &Api, edition: Option<Edition>) -> Vec<openapiv3::Tag> {
    let present = api.resources.iter().filter(|resource| {
        let mut methods = resource.methods.iter();
        methods.any(|method| is_in(edition, &method.editions))
    });
    let tag = |resource: &crate::api::Resource| openapiv3::Tag {
        name: resource.name.clone(),
        description: resource.doc.clone(),
        ..Default::default()
    };
    present.map(tag).collect()
}

/// Whether the document for `wanted` has an item that these editions have.
fn is_in(wanted: Option<Edition>, editions: &[Edition]) -> bool {
    wanted.is_none_or(|wanted| editions.contains(&wanted))
}

/// Adds each schema when it is first referred to, so that one edition's document has no others.
struct Writer<'a> {
    api: &'a Api,
    edition: Option<Edition>,
    schemas: BTreeMap<String, ReferenceOr<Schema>>,
    replacements: BTreeMap<String, String>,
    /// The models that have been referred to, and may not be in `schemas` yet.
    pending_models: Vec<String>,
    /// The name that each shared schema got, by its preferred name, such as `Amount`. The two
    /// differ if the preferred name was taken.
    shared: BTreeMap<String, String>,
    taken_names: Scope,
}

impl<'a> Writer<'a> {
    fn new(api: &'a Api, edition: Option<Edition>) -> Writer<'a> {
        let of_routes =
            api.methods().flat_map(|method| Role::ALL.map(|role| method.type_name(role)));
        let names: Vec<String> = api
            .ids
            .iter()
            .map(|id| id.name.clone())
            .chain(api.codes.iter().map(|code| code.name.clone()))
            .chain(api.models.iter().map(|model| model.name.clone()))
            .chain(of_routes)
            .collect();
        Writer {
            api,
            edition,
            schemas: BTreeMap::new(),
            replacements: BTreeMap::new(),
            pending_models: Vec::new(),
            shared: BTreeMap::new(),
            taken_names: Scope::reserving(&names),
        }
    }

    /// The SDK keeps every released type, even one that no route uses any more.
    fn add_unreferenced(&mut self) {
        let api = self.api;
        self.pending_models.extend(api.models.iter().map(|model| model.name.clone()));
        for id in &api.ids {
            self.id(&id.name);
        }
        for code in &api.codes {
            self.code(&code.name);
        }
    }

    fn add(&mut self, name: &str, schema: Schema) -> ReferenceOr<Schema> {
        self.schemas.insert(name.to_owned(), ReferenceOr::Item(schema));
        schema::reference(name)
    }

    /// Refers to a schema that many places share, and that the SDK reads as the Rust type `rust`.
    fn shared(
        &mut self,
        wanted_name: &str,
        rust: &str,
        schema: impl FnOnce(&mut Self) -> Schema,
    ) -> ReferenceOr<Schema> {
        if let Some(name) = self.shared.get(wanted_name) {
            return schema::reference(name);
        }
        let names = vec![crate::naming::type_name(wanted_name)];
        let name = self.taken_names.choose(names, String::new());
        self.shared.insert(wanted_name.to_owned(), name.clone());
        self.replacements.insert(name.clone(), rust.to_owned());
        let schema = schema(self);
        self.add(&name, schema)
    }
}
