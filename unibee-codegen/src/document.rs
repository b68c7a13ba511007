//! Restates the resolved API as the OpenAPI document that progenitor reads.

use std::collections::BTreeMap;

use openapiv3::{
    AdditionalProperties, ArrayType, Components, IntegerType, MediaType, ObjectType, OpenAPI,
    Operation, Parameter, ParameterData, ParameterSchemaOrContent, PathItem, ReferenceOr,
    RequestBody, Response, Schema, SchemaData, SchemaKind, StatusCode, Type as Kind,
    VariantOrUnknownOrEmpty,
};
use unibee_openapi::Verb;

use crate::api::{Api, Method, Model};
use crate::types::Type;

/// Hand-written types, each with the placeholder component that typify replaces by it.
pub type Replacements = BTreeMap<String, String>;

pub fn restate(api: &Api) -> (OpenAPI, Replacements) {
    let mut document = OpenAPI {
        openapi: "3.0.3".to_owned(),
        ..OpenAPI::default()
    };
    let (mut components, mut replacements) = (Components::default(), Replacements::new());
    for model in &api.models {
        components
            .schemas
            .insert(model.name.clone(), model_schema(model, &mut replacements));
    }
    let params = placeholder("Params".to_owned(), &mut replacements);
    for method in api.methods() {
        document.paths.paths.insert(
            method.path.clone(),
            ReferenceOr::Item(path_item(method, params.clone())),
        );
    }
    for name in replacements.values() {
        components
            .schemas
            .insert(name.clone(), of_kind(Kind::Object(ObjectType::default())));
    }
    document.components = Some(components);
    (document, replacements)
}

/// Every route takes one `Params`, which its typed setters fill. A struct for each route would
/// cost build time, and `extra()`, paging and quotes would each need code for every route.
fn path_item(method: &Method, params: ReferenceOr<Schema>) -> PathItem {
    let mut operation = Operation {
        operation_id: Some(method.operation_id()),
        ..Operation::default()
    };
    // The transport reads the envelope, so progenitor needs no type for the reply.
    operation.responses.responses.insert(
        StatusCode::Code(200),
        ReferenceOr::Item(Response::default()),
    );
    if method.verb.has_body() {
        let mut body = RequestBody {
            required: true,
            ..RequestBody::default()
        };
        body.content.insert(
            "application/json".to_owned(),
            MediaType {
                schema: Some(params),
                ..MediaType::default()
            },
        );
        operation.request_body = Some(ReferenceOr::Item(body));
    } else {
        operation
            .parameters
            .push(ReferenceOr::Item(exploded_query(params)));
    }
    let mut item = PathItem::default();
    *match method.verb {
        Verb::Post => &mut item.post,
        Verb::Get => &mut item.get,
        Verb::Put => &mut item.put,
        Verb::Patch => &mut item.patch,
        Verb::Delete => &mut item.delete,
    } = Some(operation);
    item
}

fn exploded_query(schema: ReferenceOr<Schema>) -> Parameter {
    let parameter_data = ParameterData {
        name: "query".to_owned(),
        required: true,
        format: ParameterSchemaOrContent::Schema(schema),
        explode: Some(true),
        description: None,
        deprecated: None,
        example: None,
        examples: Default::default(),
        extensions: Default::default(),
    };
    Parameter::Query {
        parameter_data,
        allow_reserved: false,
        style: Default::default(),
        allow_empty_value: None,
    }
}

fn model_schema(model: &Model, replacements: &mut Replacements) -> ReferenceOr<Schema> {
    let closed = Some(AdditionalProperties::Any(false));
    let mut object = ObjectType {
        additional_properties: closed,
        ..ObjectType::default()
    };
    for field in &model.fields {
        object.required.push(field.name.clone());
        object
            .properties
            .insert(field.name.clone(), boxed(schema(&field.ty, replacements)));
    }
    of_kind(Kind::Object(object))
}

fn schema(ty: &Type, replacements: &mut Replacements) -> ReferenceOr<Schema> {
    let integer = |format: &str| {
        let format = VariantOrUnknownOrEmpty::from(Some(format.to_owned()));
        Kind::Integer(IntegerType {
            format,
            ..IntegerType::default()
        })
    };
    of_kind(match ty {
        Type::String => Kind::String(Default::default()),
        Type::Integer => integer("int64"),
        Type::Count => integer("uint64"),
        Type::Float => Kind::Number(Default::default()),
        Type::Bool => Kind::Boolean(Default::default()),
        Type::List(inner) => {
            let items = Some(boxed(schema(inner, replacements)));
            Kind::Array(ArrayType {
                items,
                min_items: None,
                max_items: None,
                unique_items: false,
            })
        }
        Type::Map(inner) => {
            let values = AdditionalProperties::Schema(Box::new(schema(inner, replacements)));
            Kind::Object(ObjectType {
                additional_properties: Some(values),
                ..ObjectType::default()
            })
        }
        Type::Option(inner) => {
            return ReferenceOr::Item(Schema {
                schema_data: SchemaData {
                    nullable: true,
                    ..SchemaData::default()
                },
                schema_kind: SchemaKind::AllOf {
                    all_of: vec![schema(inner, replacements)],
                },
            });
        }
        Type::Model(name) => return component(name),
        hand_written => return placeholder(hand_written.rust(""), replacements),
    })
}

fn placeholder(rust: String, replacements: &mut Replacements) -> ReferenceOr<Schema> {
    let next = format!("HandWrittenType{}", replacements.len());
    component(replacements.entry(rust).or_insert(next))
}

fn component(name: &str) -> ReferenceOr<Schema> {
    ReferenceOr::Reference {
        reference: format!("#/components/schemas/{name}"),
    }
}

fn of_kind(kind: Kind) -> ReferenceOr<Schema> {
    ReferenceOr::Item(Schema {
        schema_data: SchemaData::default(),
        schema_kind: SchemaKind::Type(kind),
    })
}

fn boxed(schema: ReferenceOr<Schema>) -> ReferenceOr<Box<Schema>> {
    match schema {
        ReferenceOr::Item(schema) => ReferenceOr::boxed_item(schema),
        ReferenceOr::Reference { reference } => ReferenceOr::Reference { reference },
    }
}
