//! Generates a call to every method, and a round trip through every model, for `replay`.

use unibee_codegen::Api;
use unibee_codegen::api::{Field, Method, Model, Part, live_field};
use unibee_codegen::types::Type;

pub fn source(api: &Api) -> String {
    let methods: String = api.methods().map(|method| method_entry(method, api)).collect();
    let models = api.models.iter().map(|model| {
        let key = model.owner.key();
        format!("Model {{ key: {key:?}, round_trip: round_trip::<models::{}> }},\n", model.name)
    });
    format!(
        "/// Every method.\npub static METHODS: &[Method] = &[\n{methods}];\n\
         /// Every model.\npub static MODELS: &[Model] = &[\n{}];\n",
        models.collect::<String>()
    )
}

fn method_entry(method: &Method, api: &Api) -> String {
    let call = format!(
        "client.{}().{}({})",
        method.resource,
        method.name,
        arguments(method.arguments(), api)
    );
    let part = match &method.returns.part {
        Part::Field(key) | Part::Optional(key) => format!("Part::Field({key:?})"),
        Part::Page(key) => format!("Part::Page({key:?})"),
        _ => "Part::Whole".to_owned(),
    };
    let full = if method.full {
        format!("Some(|client| decoded({call}.full().send(), Part::Whole))")
    } else {
        "None".to_owned()
    };
    format!(
        "Method {{ route: {:?}, full: {full}, call: |client, fill| {{ let call = {call}; \
         decoded(if fill == Fill::Everything {{ call{} }} else {{ call }}.send(), {part}) }} }},\n",
        method.path,
        setters(method.setters(), api),
    )
}

fn arguments<'a>(fields: impl Iterator<Item = &'a Field>, api: &Api) -> String {
    fields.map(|field| sample(&field.ty, api)).collect::<Vec<_>>().join(", ")
}

fn setters<'a>(fields: impl Iterator<Item = &'a Field>, api: &Api) -> String {
    let live = fields.filter(|field| field.successor.is_none());
    live.map(|field| format!(".{}({})", field.name, sample(field.ty.unwrapped(), api))).collect()
}

fn sample(ty: &Type, api: &Api) -> String {
    match ty {
        Type::Integer | Type::Count => "7".to_owned(),
        Type::Float => "1.5".to_owned(),
        Type::Bool => "true".to_owned(),
        Type::Json | Type::JsonText(_) => "json!({\"key\": 1})".to_owned(),
        Type::JsonMap => "[(\"key\", \"text\")]".to_owned(),
        Type::Amount => "Amount::from_minor(7)".to_owned(),
        Type::CreditRate => "CreditRate::from_hundredths(7)".to_owned(),
        Type::Time => "DateTime::UNIX_EPOCH + TimeDelta::days(20_000)".to_owned(),
        Type::Duration => "TimeDelta::days(7)".to_owned(),
        Type::PeriodPayment => "models::PeriodPayment::Paid".to_owned(),
        Type::Credits | Type::BasisPoints | Type::Id { text: false, .. } => {
            format!("{}::new(7)", ty.rust(""))
        }
        Type::Code { name, text: false } => format!("models::{name}::from_code(7)"),
        Type::Secret(_) => "SAMPLE_SECRET".to_owned(),
        Type::String | Type::Currency | Type::Id { .. } | Type::Code { .. } => {
            "\"TEXT\"".to_owned()
        }
        Type::List(inner) => format!("[{}]", sample(inner, api)),
        Type::Map(inner) => format!("[(\"key\", {})]", sample(inner, api)),
        Type::Option(inner) => format!("Some({})", sample(inner, api)),
        Type::Model(name) => {
            let model = api.model_named(name).expect("every model type is in the API");
            let allowed = model.setters().filter(|field| !is_refused(model, field, api));
            format!(
                "models::{name}::new({}){}",
                arguments(model.arguments(), api),
                setters(allowed, api)
            )
        }
    }
}

/// Whether a guard refuses a call that has this field in one of its lists.
fn is_refused(model: &Model, field: &Field, api: &Api) -> bool {
    api.methods().any(|method| {
        method.guards.refuses.as_ref().is_some_and(|refuses| {
            let list = refuses.list.as_ref().and_then(|list| live_field(&method.request, list));
            let of_model = Type::List(Box::new(Type::Model(model.name.clone())));
            list.is_some_and(|list| list.ty == of_model) && refuses.with.contains(&field.wire)
        })
    })
}
