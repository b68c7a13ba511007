//! The schemas of models, requests and replies: which keys are always there, and which can be null.

use heck::ToSnakeCase;
use openapiv3::{ReferenceOr, Schema, SchemaData};
use unibee_openapi::Edition;

use super::schema::{self, Property};
use super::{Writer, is_in};
use crate::api::{Field, Method, Model, Owner, Part};
use crate::types::{Form, Sentinel, Type};

impl Writer<'_> {
    pub(super) fn add_pending_models(&mut self) {
        while let Some(name) = self.pending_models.pop() {
            if !self.schemas.contains_key(&name)
                && let Some(model) = self.api.model_named(&name)
            {
                let schema = self.model(model);
                self.add(&name, schema);
            }
        }
    }

    fn model(&mut self, model: &Model) -> Schema {
        let mut schema = match (&model.owner, self.api.method(model.owner.key())) {
            (Owner::Reply(_), Some(method)) => self.reply(method),
            _ => schema::object(self.properties(&model.fields, &model.editions, |field| {
                let is_required = match &model.new {
                    Some(arguments) => arguments.contains(&field.wire),
                    None => is_always_sent(field, &model.editions),
                };
                (is_required, can_be_null(field))
            })),
        };
        let data = &mut schema.schema_data;
        data.description = model.doc.clone();
        self.mark_editions(data, &model.editions, &Edition::ALL);
        schema
    }

    pub(super) fn reply(&mut self, method: &Method) -> Schema {
        let returns = &method.returns;
        schema::object(self.properties(&method.reply, &method.editions, |field| {
            let is_the_result = matches!(&returns.part, Part::Field(wire) if *wire == field.wire);
            let is_nullable = match field.ty.unwrapped() {
                Type::Model(_) if returns.unless.is_some() => true,
                Type::Model(_) if is_the_result => false,
                _ => can_be_null(field),
            };
            (is_always_sent(field, &method.editions), is_nullable)
        }))
    }

    pub(super) fn request(&mut self, method: &Method) -> Vec<Property> {
        self.properties(&method.request, &method.editions, |field| {
            let has_other_keys = method.keys_for(field).iter().any(Option::is_some);
            (method.args.contains(&field.wire) && !has_other_keys, false)
        })
    }

    /// `presence` says whether a field is required, and whether it is nullable.
    fn properties(
        &mut self,
        fields: &[Field],
        of_parent: &[Edition],
        presence: impl Fn(&Field) -> (bool, bool),
    ) -> Vec<Property> {
        let mut properties = Vec::new();
        for field in fields {
            if field.successor.is_none() && !field.is_file() && is_in(self.edition, &field.editions)
            {
                let (is_required, is_nullable) = presence(field);
                properties.push(Property {
                    key: field.wire.clone(),
                    schema: self.field(field, of_parent, is_nullable),
                    is_required,
                });
            }
        }
        properties
    }

    fn field(
        &mut self,
        field: &Field,
        of_parent: &[Edition],
        is_nullable: bool,
    ) -> ReferenceOr<Schema> {
        let schema = match field.ty.unwrapped() {
            Type::List(item) if field.has_null_items => {
                let item = schema::or_null(self.value(item, field.form));
                ReferenceOr::Item(schema::list(item))
            }
            ty => self.value(ty, field.form),
        };
        let schema = if is_nullable { schema::or_null(schema) } else { schema };
        schema::annotated(schema, |data| {
            data.description = description(field);
            if field.name != field.wire.to_snake_case() {
                data.extensions.insert("x-name".to_owned(), field.name.as_str().into());
            }
            self.mark_editions(data, &field.editions, of_parent);
        })
    }

    fn mark_editions(&self, data: &mut SchemaData, editions: &[Edition], of_parent: &[Edition]) {
        data.deprecated = editions.is_empty();
        if self.edition.is_none() {
            data.extensions.extend(schema::editions(editions, of_parent));
        }
    }
}

/// Self-hosted 1.9.0 writes every key, even for an empty value. We do not know whether the cloud
/// does so for the fields that only it has.
fn is_always_sent(field: &Field, of_parent: &[Edition]) -> bool {
    field.editions == of_parent
        && field.editions.contains(&Edition::SelfHosted)
        && !field.is_omitted_if_empty
}

/// The server writes null for an empty list or map, and for an object that is not there.
fn can_be_null(field: &Field) -> bool {
    match &field.ty {
        _ if field.form == Form::Joined => false,
        Type::Model(_) => false,
        ty => {
            matches!(ty.unwrapped(), Type::Model(_) | Type::List(_) | Type::Map(_) | Type::JsonMap)
        }
    }
}

fn description(field: &Field) -> Option<String> {
    let none = match field.sentinel {
        // The shared schema for times already says what 0 means.
        _ if *field.ty.unwrapped() == Type::Time => None,
        Sentinel::Never => None,
        Sentinel::Zero => Some("0 means none."),
        Sentinel::Blank => Some("Empty means none."),
        Sentinel::MinusOne => Some("-1 means none."),
    };
    let ignored = field.is_ignored.then_some("Self-hosted 1.9.0 ignores this.");
    let sentences = [field.doc.as_deref(), none, ignored];
    let sentences: Vec<&str> = sentences.into_iter().flatten().collect();
    (!sentences.is_empty()).then(|| sentences.join(" "))
}
