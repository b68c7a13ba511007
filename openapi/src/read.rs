//! Reads the contract from the YAML that the `write` module produces.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::{
    Contract, ENVELOPE, Edition, Editions, Error, FORMAT, Field, FieldFacts, Object, Route,
    SCHEMA_PREFIX, Verb, WireType,
};

#[derive(Deserialize)]
struct Document {
    #[serde(rename = "x-format")]
    format: u32,
    paths: BTreeMap<String, BTreeMap<Verb, Operation>>,
    components: Components,
}

#[derive(Deserialize)]
struct Components {
    schemas: BTreeMap<String, Schema>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Operation {
    #[serde(rename = "x-editions")]
    editions: Editions,
    #[serde(default)]
    parameters: Vec<Parameter>,
    request_body: Option<Body>,
    responses: BTreeMap<String, Body>,
}

#[derive(Deserialize)]
struct Parameter {
    name: String,
    #[serde(default)]
    required: bool,
    schema: Schema,
}

#[derive(Deserialize)]
struct Body {
    content: BTreeMap<String, Media>,
}

#[derive(Deserialize)]
struct Media {
    schema: Schema,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Schema {
    #[serde(rename = "$ref")]
    reference: Option<String>,
    r#type: Option<String>,
    format: Option<String>,
    all_of: Vec<Schema>,
    items: Option<Box<Schema>>,
    additional_properties: Option<Box<Schema>>,
    properties: BTreeMap<String, Schema>,
    required: Vec<String>,
    #[serde(rename = "x-editions")]
    editions: Editions,
    #[serde(rename = "x-required-in")]
    required_in: Vec<Edition>,
    #[serde(rename = "x-type-in")]
    type_in: BTreeMap<Edition, Schema>,
}

impl Contract {
    /// Parses the text of `unibee.yaml`.
    pub fn from_yaml(text: &str) -> Result<Contract, Error> {
        let document: Document = yaml_serde::from_str(text)?;
        if document.format != FORMAT {
            return Err(Error::UnknownFormat(document.format));
        }
        let mut contract = Contract::default();
        for (path, operations) in document.paths {
            let route = route(operations).map_err(|cause| cause.within(&path))?;
            contract.routes.insert(path, route);
        }
        for (name, schema) in document.components.schemas {
            if name != ENVELOPE {
                let object = schema.object().map_err(|cause| cause.within(&name))?;
                contract.schemas.insert(name, object);
            }
        }
        let in_routes = contract.routes.values().flat_map(|route| [&route.request, &route.reply]);
        let dangling = in_routes
            .chain(contract.schemas.values())
            .flat_map(|object| object.fields.values())
            .filter_map(|field| field.ty.schema())
            .find(|name| !contract.schemas.contains_key(*name));
        match dangling {
            Some(name) => Err(Error::UndefinedSchema(name.to_owned())),
            None => Ok(contract),
        }
    }
}

fn route(operations: BTreeMap<Verb, Operation>) -> Result<Route, Error> {
    let first = operations.values().next().ok_or(Error::Incomplete("it has no operation"))?;
    let mut request = match &first.request_body {
        Some(body) => body.schema()?.object()?,
        None => Object::default(),
    };
    for parameter in &first.parameters {
        let field = parameter.schema.field(parameter.required)?;
        request.fields.insert(parameter.name.clone(), field);
    }
    let envelope =
        first.responses.get("200").ok_or(Error::Incomplete("it has no 200 reply"))?.schema()?;
    let reply = envelope
        .properties
        .get("data")
        .ok_or(Error::Incomplete("its reply has no `data`"))?
        .object()?;
    let verbs = operations.into_iter().map(|(verb, o)| (verb, o.editions)).collect();
    Ok(Route { verbs, request, reply })
}

impl Body {
    fn schema(&self) -> Result<&Schema, Error> {
        let media =
            self.content.get("application/json").ok_or(Error::Incomplete("a body is not JSON"))?;
        Ok(&media.schema)
    }
}

impl Schema {
    fn object(&self) -> Result<Object, Error> {
        let mut object = Object::default();
        for (name, schema) in &self.properties {
            let field = schema.field(self.required.contains(name));
            object.fields.insert(name.clone(), field.map_err(|cause| cause.within(name))?);
        }
        Ok(object)
    }

    fn field(&self, required: bool) -> Result<Field, Error> {
        let mut editions = BTreeMap::new();
        for (edition, prose) in &self.editions {
            let facts = FieldFacts {
                ty: self.type_in.get(edition).unwrap_or(self).wire_type()?,
                required: required || self.required_in.contains(edition),
                prose: prose.clone(),
            };
            editions.insert(*edition, facts);
        }
        Ok(Field { ty: self.wire_type()?, editions })
    }

    fn wire_type(&self) -> Result<WireType, Error> {
        if let Some(reference) = self.all_of.first().unwrap_or(self).reference.as_deref() {
            let name = reference.strip_prefix(SCHEMA_PREFIX).unwrap_or(reference);
            return Ok(WireType::Schema(name.to_owned()));
        }
        let inner = |schema: &Option<Box<Schema>>| {
            let schema = schema
                .as_ref()
                .ok_or(Error::Incomplete("a list or map does not say what it holds"))?;
            schema.wire_type().map(Box::new)
        };
        match self.r#type.as_deref() {
            None => Ok(WireType::Any),
            Some("array") => inner(&self.items).map(WireType::List),
            Some("object") => inner(&self.additional_properties).map(WireType::Map),
            Some("string") if self.format.as_deref() == Some("binary") => Ok(WireType::File),
            Some(scalar @ ("string" | "integer" | "number" | "boolean")) => scalar.parse(),
            Some(other) => Err(Error::UnknownSchemaType(other.to_owned())),
        }
    }
}
