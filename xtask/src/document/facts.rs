//! Extracts the routes, fields and types from a document's JSON tree.
//!
//! This reads the tree by hand because UniBee's documents are not valid OpenAPI (`type: file`,
//! `properties` beside a scalar type), so a strict reader refuses them or picks the wrong kind.

use anyhow::{Context, Error, Result, anyhow, bail};
use serde_json::{Map, Value};
use unibee_openapi::{Verb, WireType};

use super::{Document, Field, Fields, Prose, Route};

/// Bounds the walk through references, which the document's own nesting does not.
const MAX_REFERENCE_DEPTH: usize = 100;

pub fn extract(root: &Value) -> Result<Document> {
    let paths = root.get("paths").and_then(Value::as_object).filter(|paths| !paths.is_empty());
    let paths = paths.context("it lists no routes: it may be cut off")?;
    let mut reader = Reader { root, document: Document::default(), depth: 0 };
    for (path, item) in paths.iter().filter(|(path, _)| !path.starts_with("x-")) {
        let route = reader.route(path, item).with_context(|| format!("{path:?}"))?;
        reader.document.routes.insert(path.clone(), route);
    }
    Ok(reader.document)
}

struct Reader<'a> {
    root: &'a Value,
    document: Document,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn route(&mut self, path: &str, item: &'a Value) -> Result<Route> {
        let plain = |c: char| c.is_ascii_alphanumeric() || "/_-.".contains(c);
        if !path.starts_with('/') || !path.chars().all(plain) {
            bail!("only plain paths, with no parameters in them, are supported");
        }
        let item = self.follow(item)?.1;
        let mut route = Route::default();
        for verb in Verb::ALL {
            let Some(operation) = item.get(verb.as_str().to_lowercase()) else {
                continue;
            };
            let reply = self.reply(operation, path)?;
            let request = self.request(item, operation, path)?;
            if route.verbs.is_empty() {
                (route.request, route.reply) = (request, reply);
            }
            let prose =
                format!("{} {}", text(operation, "summary"), text(operation, "description"));
            route.verbs.insert(verb, Prose::new(&prose));
        }
        if route.verbs.is_empty() {
            bail!("it has no operation: the document may be cut off");
        }
        Ok(route)
    }

    fn request(&mut self, item: &'a Value, operation: &'a Value, path: &str) -> Result<Fields> {
        let place = format!("{path}.request");
        let mut fields = match operation.get("requestBody") {
            Some(body) => self.fields(self.body_schema(body)?, &place)?,
            None => Fields::new(),
        };
        for parameter in list(item, "parameters").iter().chain(list(operation, "parameters")) {
            let parameter = self.follow(parameter)?.1;
            if text(parameter, "in") != "query" {
                continue;
            }
            let name = text(parameter, "name");
            let schema =
                parameter.get("schema").with_context(|| format!("{name:?} has no schema"))?;
            let required = parameter.get("required") == Some(&Value::Bool(true));
            let mut field = self.field(name, schema, required, &place)?;
            if parameter.get("description").is_some() {
                field.prose = Prose::new(text(parameter, "description"));
            }
            fields.insert(name.to_owned(), field);
        }
        Ok(fields)
    }

    fn reply(&mut self, operation: &'a Value, path: &str) -> Result<Fields> {
        let response = operation.pointer("/responses/200");
        let response = response.context("it has no 200 reply: the document may be cut off")?;
        let envelope = self.properties(self.body_schema(response)?)?;
        let data = envelope.iter().find(|property| property.name == "data");
        let data = data.context("its reply has no `data`: the document may be cut off")?.schema;
        match text(self.follow(data)?.1, "type") {
            "object" | "" => self.fields(data, &format!("{path}.reply")),
            other => Err(anyhow!("its reply's `data` is of type {other:?}, not an object")),
        }
    }

    fn body_schema(&self, body: &'a Value) -> Result<&'a Value> {
        let content = self.follow(body)?.1.get("content").and_then(Value::as_object);
        content
            .and_then(|content| content.get("application/json").or(content.values().next()))
            .and_then(|media| media.get("schema"))
            .filter(|schema| schema.is_object())
            .context("a body has no schema: the document may be cut off")
    }

    fn fields(&mut self, schema: &'a Value, place: &str) -> Result<Fields> {
        let mut fields = Fields::new();
        for Property { name, schema, required } in self.properties(schema)? {
            fields.insert(name.to_owned(), self.field(name, schema, required, place)?);
        }
        Ok(fields)
    }

    fn field(
        &mut self,
        name: &str,
        schema: &'a Value,
        required: bool,
        place: &str,
    ) -> Result<Field> {
        if name.is_empty() || !name.chars().all(|c| c.is_ascii_graphic()) {
            bail!("the field name {name:?} is not printable ASCII");
        }
        if self.depth >= MAX_REFERENCE_DEPTH {
            return Err(too_many_references());
        }
        self.depth += 1;
        let ty = self.wire_type(schema, &format!("{place}.{name}"), 0);
        self.depth -= 1;
        let ty = ty.with_context(|| name.to_owned())?;
        // Generators drop or keep the words beside a reference as they please, so none count.
        let prose = match ty {
            WireType::Schema(_) | WireType::Any => Prose::default(),
            _ if schema.get("description").is_some() => Prose::new(text(schema, "description")),
            _ => Prose::new(text(self.follow(schema)?.1, "description")),
        };
        Ok(Field { ty, required, prose })
    }

    fn wire_type(&mut self, schema: &'a Value, place: &str, nesting: usize) -> Result<WireType> {
        if nesting >= MAX_REFERENCE_DEPTH {
            return Err(too_many_references());
        }
        let (name, schema) = self.follow(schema)?;
        let format = text(schema, "format");
        match type_name(schema)? {
            "file" => Ok(WireType::File),
            "string" if format == "binary" || format.contains("UploadFile") => Ok(WireType::File),
            scalar @ ("string" | "integer" | "number" | "boolean") => Ok(scalar.parse()?),
            "array" => {
                let items = schema.get("items").context("an array has no `items`")?;
                Ok(match self.wire_type(items, place, nesting + 1)? {
                    // UniBee's exporter writes a Go pointer to a slice as an array of arrays.
                    flat @ WireType::List(_) if !format.contains("[][]") => flat,
                    element => WireType::List(Box::new(element)),
                })
            }
            "object" | "" if !self.properties(schema)?.is_empty() => {
                let name = schema_name(name.unwrap_or(place));
                if !self.document.schemas.contains_key(&name) {
                    // Entered first, so that a schema may refer to itself.
                    self.document.schemas.insert(name.clone(), Fields::new());
                    let fields = self.fields(schema, &name)?;
                    self.document.schemas.insert(name.clone(), fields);
                }
                Ok(WireType::Schema(name))
            }
            "object" | "" => Ok(match schema.get("additionalProperties") {
                Some(Value::Bool(true)) => WireType::Map(Box::new(WireType::Any)),
                Some(values @ Value::Object(_)) => {
                    WireType::Map(Box::new(self.wire_type(values, place, nesting + 1)?))
                }
                _ => WireType::Any,
            }),
            other => Err(anyhow!("{other:?} is no OpenAPI type")),
        }
    }

    /// An object's own properties, and those of its `allOf` parts.
    fn properties(&self, schema: &'a Value) -> Result<Vec<Property<'a>>> {
        let mut found = Vec::new();
        let mut parts = vec![schema];
        for _ in 0..MAX_REFERENCE_DEPTH {
            let Some(part) = parts.pop() else {
                return Ok(found);
            };
            let part = self.follow(part)?.1;
            parts.extend(list(part, "allOf"));
            let properties = part.get("properties").and_then(Value::as_object);
            found.extend(properties.into_iter().flat_map(Map::iter).map(|(name, schema)| {
                let required = list(part, "required").iter().any(|listed| listed == name);
                Property { name, schema, required }
            }));
        }
        Err(too_many_references())
    }

    /// Follows references to their target, and returns the last name on the way.
    fn follow(&self, mut value: &'a Value) -> Result<(Option<&'a str>, &'a Value)> {
        let mut name = None;
        for _ in 0..MAX_REFERENCE_DEPTH {
            if let ([only], None) = (list(value, "allOf"), value.get("properties")) {
                value = only;
            } else if let Some(reference) = value.get("$ref").and_then(Value::as_str) {
                let target = reference.strip_prefix('#').and_then(|p| self.root.pointer(p));
                value =
                    target.with_context(|| format!("the reference {reference:?} is dangling"))?;
                name = reference.rsplit('/').next();
            } else if value.is_object() {
                return Ok((name, value));
            } else {
                bail!("an entry is empty or no mapping: the document may be cut off");
            }
        }
        Err(too_many_references())
    }
}

struct Property<'a> {
    name: &'a str,
    schema: &'a Value,
    required: bool,
}

/// The `type`, which OpenAPI 3.1 may list beside `null`. Empty where there is none.
fn type_name(schema: &Value) -> Result<&str> {
    let listed = list(schema, "type").iter().filter_map(Value::as_str);
    match listed.filter(|name| *name != "null").collect::<Vec<_>>()[..] {
        [] => Ok(text(schema, "type")),
        [only] => Ok(only),
        _ => Err(anyhow!("a value with several types is not supported")),
    }
}

/// A name that OpenAPI allows for a component, and that no wire type or the envelope has.
fn schema_name(raw: &str) -> String {
    let allowed = |c: char| c.is_ascii_alphanumeric() || "._-".contains(c);
    let name = raw.trim_start_matches('/').replace(|c| !allowed(c), ".");
    match name.parse() {
        Ok(WireType::Schema(_)) if name != "ReplyEnvelope" => name,
        _ => format!("schema.{name}"),
    }
}

fn too_many_references() -> Error {
    anyhow!("references loop, or are nested deeper than {MAX_REFERENCE_DEPTH} levels")
}

fn text<'a>(value: &'a Value, key: &str) -> &'a str {
    value.get(key).and_then(Value::as_str).unwrap_or_default()
}

fn list<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    value.get(key).and_then(Value::as_array).map_or(&[], Vec::as_slice)
}
