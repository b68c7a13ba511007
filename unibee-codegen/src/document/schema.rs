//! Constructors for openapiv3's schemas.

use openapiv3::{
    AdditionalProperties, AnySchema, ArrayType, IntegerFormat, IntegerType, MediaType,
    NumberFormat, NumberType, ObjectType, ReferenceOr, Schema, SchemaData, SchemaKind, Type,
    VariantOrUnknownOrEmpty,
};
use serde_json::Value;
use unibee_openapi::Edition;

pub const JSON: &str = "application/json";

pub fn pointer(name: &str) -> String {
    format!("#/components/schemas/{name}")
}

pub fn reference(name: &str) -> ReferenceOr<Schema> {
    ReferenceOr::Reference { reference: pointer(name) }
}

fn of_kind(schema_kind: SchemaKind) -> Schema {
    Schema { schema_data: SchemaData::default(), schema_kind }
}

pub fn string() -> Schema {
    of_kind(SchemaKind::Type(Type::String(Default::default())))
}

pub fn boolean() -> Schema {
    of_kind(SchemaKind::Type(Type::Boolean(Default::default())))
}

pub fn integer() -> Schema {
    integer_from(None)
}

/// The format is not `uint64`, which OpenAPI lacks: many generators read an unknown one as 32 bits.
pub fn unsigned() -> Schema {
    integer_from(Some(0))
}

fn integer_from(minimum: Option<i64>) -> Schema {
    of_kind(SchemaKind::Type(Type::Integer(IntegerType {
        format: VariantOrUnknownOrEmpty::Item(IntegerFormat::Int64),
        minimum,
        ..IntegerType::default()
    })))
}

pub fn float() -> Schema {
    of_kind(SchemaKind::Type(Type::Number(NumberType {
        format: VariantOrUnknownOrEmpty::Item(NumberFormat::Double),
        ..NumberType::default()
    })))
}

/// A schema with no `type` allows null too.
pub fn any() -> Schema {
    of_kind(SchemaKind::Any(AnySchema::default()))
}

/// OpenAPI 3.0 has no type for null.
fn null() -> Schema {
    of_kind(SchemaKind::Any(AnySchema { enumeration: vec![Value::Null], ..AnySchema::default() }))
}

/// Allows null too. `nullable` has an effect only beside `type`, so it cannot add null to a
/// reference.
pub fn or_null(schema: ReferenceOr<Schema>) -> ReferenceOr<Schema> {
    ReferenceOr::Item(match schema {
        ReferenceOr::Item(mut schema) => {
            schema.schema_data.nullable = matches!(schema.schema_kind, SchemaKind::Type(_));
            schema
        }
        reference => {
            of_kind(SchemaKind::AnyOf { any_of: vec![reference, ReferenceOr::Item(null())] })
        }
    })
}

pub fn list(items: ReferenceOr<Schema>) -> Schema {
    of_kind(SchemaKind::Type(Type::Array(ArrayType {
        items: Some(boxed(items)),
        min_items: None,
        max_items: None,
        unique_items: false,
    })))
}

/// `None` allows values of any type.
pub fn map(values: Option<ReferenceOr<Schema>>) -> Schema {
    let values = values.map_or(AdditionalProperties::Any(true), |values| {
        AdditionalProperties::Schema(Box::new(values))
    });
    of_kind(SchemaKind::Type(Type::Object(ObjectType {
        additional_properties: Some(values),
        ..ObjectType::default()
    })))
}

pub struct Property {
    pub key: String,
    pub schema: ReferenceOr<Schema>,
    pub is_required: bool,
}

impl Property {
    pub fn required(key: &str, schema: ReferenceOr<Schema>) -> Property {
        Property { key: key.to_owned(), schema, is_required: true }
    }
}

/// It allows other keys too, since the server gains fields.
pub fn object(properties: impl IntoIterator<Item = Property>) -> Schema {
    let mut object = ObjectType::default();
    for property in properties {
        if property.is_required {
            object.required.push(property.key.clone());
        }
        object.properties.insert(property.key, boxed(property.schema));
    }
    of_kind(SchemaKind::Type(Type::Object(object)))
}

pub fn described(mut schema: Schema, description: impl Into<String>) -> Schema {
    schema.schema_data.description = Some(description.into());
    schema
}

/// Changes what is said about a schema. OpenAPI 3.0 ignores whatever stands beside a reference, so
/// a reference is first wrapped in `allOf`.
pub fn annotated(
    schema: ReferenceOr<Schema>,
    annotate: impl FnOnce(&mut SchemaData),
) -> ReferenceOr<Schema> {
    let mut schema = match schema {
        ReferenceOr::Item(schema) => schema,
        reference => of_kind(SchemaKind::AllOf { all_of: vec![reference] }),
    };
    annotate(&mut schema.schema_data);
    match schema.schema_kind {
        SchemaKind::AllOf { mut all_of } if schema.schema_data == SchemaData::default() => {
            all_of.swap_remove(0)
        }
        _ => ReferenceOr::Item(schema),
    }
}

pub fn json(schema: ReferenceOr<Schema>) -> (String, MediaType) {
    let media = MediaType { schema: Some(schema), ..MediaType::default() };
    (JSON.to_owned(), media)
}

/// The `x-editions` extension, for an item whose editions differ from its parent's.
pub fn editions(editions: &[Edition], of_parent: &[Edition]) -> Option<(String, Value)> {
    let names = editions.iter().map(|edition| edition.as_str());
    (editions != of_parent).then(|| ("x-editions".to_owned(), names.collect()))
}

fn boxed(schema: ReferenceOr<Schema>) -> ReferenceOr<Box<Schema>> {
    match schema {
        ReferenceOr::Item(schema) => ReferenceOr::boxed_item(schema),
        ReferenceOr::Reference { reference } => ReferenceOr::Reference { reference },
    }
}
