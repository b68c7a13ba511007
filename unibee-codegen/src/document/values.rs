//! The schema of one value: an id, a code, or a number or text with a meaning.

use openapiv3::{ReferenceOr, Schema};
use serde_json::{Value, json};

use super::Writer;
use super::schema::{self, described};
use crate::api::{Code, CodeValue, Variant};
use crate::types::{Form, Type};

/// With a minimum of 0, this format marks an id that is a number.
pub const UNSIGNED_FORMAT: &str = "int64";

impl Writer<'_> {
    pub(super) fn value(&mut self, ty: &Type, form: Form) -> ReferenceOr<Schema> {
        let inline = ReferenceOr::Item;
        match (ty, form) {
            (Type::Option(inner), _) => self.value(inner, form),
            (Type::List(inner), Form::Joined) => {
                let doc = format!("Values of `{}`, joined by commas.", inner.rust(""));
                let name = format!("Joined {}", inner.rust(""));
                self.shared(&name, &ty.rust(""), |_| described(schema::string(), doc))
            }
            (Type::List(inner), _) => inline(schema::list(self.value(inner, form))),
            (Type::Map(inner), _) => inline(schema::map(Some(self.value(inner, form)))),
            (Type::JsonMap, _) => inline(schema::map(None)),
            (Type::Json, _) => inline(schema::any()),
            (Type::Model(name), _) => {
                self.pending_models.push(name.clone());
                schema::reference(name)
            }
            (_, Form::Quoted) => self.with_other_json_type(ty, "AsText", schema::string()),
            (_, Form::Unquoted) => self.with_other_json_type(ty, "AsNumber", schema::integer()),
            (Type::Id { name, .. }, _) => self.id(name),
            (Type::Code { name, .. }, _) => self.code(name),
            (Type::JsonText(inner), _) => {
                let doc = format!("JSON inside a string, or empty. It holds {}.", noun(inner));
                let name = format!("Json text {}", inner.rust(""));
                self.shared(&name, &ty.rust(""), |_| described(schema::string(), doc))
            }
            _ => match unit(ty, form) {
                Some((name, doc)) => {
                    self.shared(name, &ty.rust(""), |_| described(scalar(ty, form), doc))
                }
                None => inline(scalar(ty, form)),
            },
        }
    }

    /// For a number that travels as text, or the other way round.
    fn with_other_json_type(
        &mut self,
        ty: &Type,
        suffix: &str,
        schema: Schema,
    ) -> ReferenceOr<Schema> {
        let rust = ty.rust("");
        let doc = format!("`{rust}`, which this field has in another JSON type than others do.");
        let name = format!("{rust} {suffix}");
        self.shared(&name, &rust, |_| described(schema, doc))
    }

    pub(super) fn id(&mut self, name: &str) -> ReferenceOr<Schema> {
        let Some(id) = self.api.ids.iter().find(|id| id.name == name) else {
            return schema::reference(name);
        };
        let schema = if id.text { schema::string() } else { schema::unsigned() };
        self.add(name, described(schema, &id.doc))
    }

    pub(super) fn code(&mut self, name: &str) -> ReferenceOr<Schema> {
        let code = self.api.codes.iter().find(|code| code.name == name);
        match code.filter(|_| !self.schemas.contains_key(name)) {
            Some(code) => {
                // typify's enums are closed, so the SDK writes its own.
                self.replacements.insert(name.to_owned(), name.to_owned());
                self.add(name, code_table(code))
            }
            None => schema::reference(name),
        }
    }
}

/// Lists the codes without OpenAPI's `enum`, since a client that takes the list as complete would
/// fail when the server adds a code.
fn code_table(code: &Code) -> Schema {
    let value = |variant: &Variant| match &variant.value {
        CodeValue::Number(number) => Value::from(*number),
        CodeValue::Text(text) => Value::from(text.as_str()),
    };
    let mut entries = Vec::new();
    let mut doc = format!("{}\n", code.doc);
    for variant in &code.variants {
        let mut entry = json!({"value": value(variant), "name": variant.name});
        doc += &format!("\n- `{}`: {}", entry["value"], variant.name);
        if let Some(meaning) = &variant.doc {
            entry["description"] = meaning.as_str().into();
            doc += &format!(". {meaning}");
        }
        entries.push(entry);
    }
    let schema = if code.text { schema::string() } else { schema::integer() };
    let mut schema = described(schema, doc);
    schema.schema_data.extensions.insert("x-extensible-enum".to_owned(), entries.into());
    schema
}

/// The JSON type of a value that is no id, code, object or list.
fn scalar(ty: &Type, form: Form) -> Schema {
    match (ty, form) {
        (Type::Time, Form::DateText) => {
            let mut text = schema::string();
            text.schema_data.nullable = true;
            text
        }
        (Type::Secret(inner), _) if **inner == Type::Json => schema::any(),
        (Type::String | Type::Currency | Type::Secret(_), _) => schema::string(),
        (Type::Bool, Form::Plain) => schema::boolean(),
        (Type::Float, _) => schema::float(),
        _ => schema::integer(),
    }
}

/// The name and the meaning of a value whose JSON type does not say enough.
fn unit(ty: &Type, form: Form) -> Option<(&'static str, &'static str)> {
    Some(match (ty, form) {
        (Type::Amount, _) => (
            "Amount",
            "Money in minor units: hundredths, except that JPY, KRW and VND are in whole units.",
        ),
        (Type::Currency, _) => ("Currency", "A currency's code in capitals, such as EUR."),
        (Type::BasisPoints, _) => ("BasisPoints", "A percentage in hundredths: 10000 is 100%."),
        (Type::Credits, _) => {
            ("Credits", "Whole credits in a promo account, and minor units in a main one.")
        }
        (Type::CreditRate, _) => {
            ("CreditRate", "What one credit is worth, in hundredths of a major unit.")
        }
        (Type::Count, _) => ("Count", "How many."),
        (Type::PeriodPayment, _) => (
            "PeriodPayment",
            "0 is unpaid and 1 is paid. A larger number is the deadline, in Unix seconds.",
        ),
        (Type::Time, Form::DateText) => ("DateText", "A time in UTC, as `YYYY-MM-DD HH:MM:SS`."),
        (Type::Time, _) => ("UnixTime", "A time in Unix seconds. In a reply, 0 means none."),
        (Type::Duration, Form::Hours) => ("Hours", "A duration in hours."),
        (Type::Duration, Form::Days) => ("Days", "A duration in days."),
        (Type::Duration, _) => ("Seconds", "A duration in seconds."),
        (Type::Bool, Form::Flag) => ("Flag", "1 for yes, and 0 for no."),
        (Type::Bool, Form::Mark) => ("Mark", "0 for no, and any other number for yes."),
        (Type::Secret(inner), _) if **inner == Type::Json => {
            ("SecretJson", "Any JSON. It may hold secrets, so keep it out of logs.")
        }
        (Type::Secret(_), _) => {
            ("Secret", "A key, token or link that grants access. Keep it out of logs.")
        }
        _ => return None,
    })
}

fn noun(ty: &Type) -> String {
    match ty {
        Type::List(inner) => format!("a list, each item of which is {}", noun(inner)),
        Type::Model(name) => format!("a `{name}`"),
        Type::JsonMap | Type::Map(_) => "an object".to_owned(),
        _ => "any value".to_owned(),
    }
}
