//! `cargo xtask export` writes a document that is valid, true, and of use to other generators.

mod stock;
mod validator;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use serde_json::{Value, json};
use unibee_codegen::Document;
use unibee_openapi::Edition;
use unibee_test_support::recorded::{deliveries, recorded_exchanges, recorded_successes};

use crate::API;
use crate::scratch::Scratch;
use validator::Validator;

/// Runs the command on this checkout. Returns its exit code, and the file or else its errors.
fn export(file: &str, flags: &[&str]) -> (u8, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(file);
    let args = [&["xtask", "export", "--to", path.to_str().unwrap()], flags].concat();
    let mut errors = Vec::new();
    let code = xtask::run(args, &mut Vec::new(), &mut errors);
    let text = std::fs::read(&path).unwrap_or(errors);
    (code, String::from_utf8(text).unwrap())
}

fn exported(flags: &[&str]) -> Value {
    let (code, text) = export("unibee.json", flags);
    assert_eq!(code, 0, "{text}");
    serde_json::from_str(&text).unwrap()
}

/// The export with no flags, which most tests read.
static DOCUMENT: LazyLock<Value> = LazyLock::new(|| exported(&[]));

fn operation<'a>(document: &'a Value, path: &str) -> &'a Value {
    let verbs = document["paths"][path].as_object();
    let verbs = verbs.unwrap_or_else(|| panic!("the document lacks {path}"));
    verbs.values().next().unwrap()
}

/// The name of the schema that a route's success has.
fn response_name<'a>(document: &'a Value, path: &str) -> &'a str {
    let media = &operation(document, path)["responses"]["200"]["content"]["application/json"];
    let reference = media["schema"]["$ref"].as_str().unwrap();
    reference.rsplit('/').next().unwrap()
}

fn references<'a>(value: &'a Value, found: &mut BTreeSet<&'a str>) {
    match value {
        Value::Object(keys) => {
            if let Some(reference) = keys.get("$ref") {
                assert_eq!(keys.len(), 1, "OpenAPI 3.0 ignores the rest of {value}");
                found.insert(reference.as_str().unwrap());
            }
            keys.values().for_each(|value| references(value, found));
        }
        Value::Array(items) => items.iter().for_each(|item| references(item, found)),
        _ => {}
    }
}

#[test]
fn it_writes_the_document_that_progenitor_reads_as_json_or_as_yaml() {
    let generated_from = serde_json::to_value(Document::of(&API, None).openapi).unwrap();
    assert_eq!(*DOCUMENT, generated_from);
    let (_, yaml) = export("unibee.YML", &[]);
    assert!(yaml.starts_with("openapi: 3.0.3\n"));
    assert_eq!(yaml_serde::from_str::<Value>(&yaml).unwrap(), generated_from);
}

#[test]
fn each_edition_is_whole_openapi_with_its_own_routes() {
    for edition in Edition::ALL {
        let document = exported(&["--edition", edition.as_str()]);
        let parsed: openapiv3::OpenAPI = serde_json::from_value(document.clone()).unwrap();
        let operations = parsed.operations();
        let ids: BTreeSet<_> =
            operations.map(|(_, _, it)| it.operation_id.clone().unwrap()).collect();
        let routes = API.methods().filter(|it| it.editions.contains(&edition));
        assert_eq!(ids.len(), routes.count());

        let mut used = BTreeSet::new();
        references(&document, &mut used);
        let defined = parsed.components.unwrap().schemas.into_keys();
        let defined: BTreeSet<_> =
            defined.map(|name| format!("#/components/schemas/{name}")).collect();
        assert_eq!(used, defined.iter().map(String::as_str).collect());
    }
}

#[test]
fn every_recorded_success_is_valid() {
    let successes = recorded_successes();
    assert!(successes.len() >= 225);
    for document in [&*DOCUMENT, &exported(&["--edition", "self-hosted"])] {
        let validator = Validator::new(document);
        for exchange in &successes {
            let schema = format!("/components/schemas/{}", response_name(document, &exchange.path));
            let errors = validator.errors(&schema, &exchange.body.parse().unwrap());
            assert_eq!(errors, None, "{}, line {}", exchange.path, exchange.line);
        }
    }
}

#[test]
fn every_recorded_refusal_is_valid() {
    let validator = Validator::new(&DOCUMENT);
    let mut refusals = 0;
    for exchange in recorded_exchanges() {
        // A route that the server lacks answers in plain text.
        if exchange.data().is_none() && exchange.status != 404 {
            let body = exchange.body.parse().unwrap();
            let errors = validator.errors("/components/schemas/Refusal", &body);
            assert_eq!(errors, None, "{}, line {}", exchange.path, exchange.line);
            refusals += 1;
        }
    }
    assert!(refusals >= 80);
}

/// Strict validators refuse any other `nullable`, and the rest ignore it.
#[test]
fn nullable_stands_only_beside_a_type() {
    fn check(value: &Value) {
        match value {
            Value::Object(keys) => {
                assert!(value["nullable"] != true || value["type"].is_string(), "{value}");
                keys.values().for_each(check);
            }
            Value::Array(items) => items.iter().for_each(check),
            _ => {}
        }
    }
    check(&DOCUMENT);
}

#[test]
fn every_recorded_webhook_is_valid() {
    let validator = Validator::new(&DOCUMENT);
    for delivery in deliveries() {
        let body: Value = delivery.body.parse().unwrap();
        let name = body["eventType"].as_str().unwrap();
        let schema =
            format!("/x-webhooks/{name}/post/requestBody/content/application~1json/schema");
        assert_eq!(validator.errors(&schema, &body), None, "line {}", delivery.line);
    }
}

#[test]
fn a_wrong_type_a_missing_field_and_a_null_are_not_valid_but_a_new_code_is() {
    let validator = Validator::new(&DOCUMENT);
    let created = recorded_successes().into_iter().find(|it| it.path == "/merchant/plan/new");
    let plan = created.unwrap().data().unwrap()["plan"].take();
    let is_valid_with = |key: &str, value: Option<Value>| {
        let mut plan = plan.as_object().unwrap().clone();
        plan.remove(key);
        plan.extend(value.map(|value| (key.to_owned(), value)));
        validator.errors("/components/schemas/Plan", &plan.into()).is_none()
    };
    assert!(!is_valid_with("amount", Some(json!("19.99"))));
    assert!(!is_valid_with("amount", Some(Value::Null)));
    assert!(!is_valid_with("amount", None));
    let unknown_status = 77;
    assert!(is_valid_with("status", Some(json!(unknown_status))));
    assert!(is_valid_with("metadata", Some(Value::Null)));
}

#[test]
fn it_has_the_corrections() {
    let document = &*DOCUMENT;
    let schemas = &document["components"]["schemas"];
    // UniBee's own document requires neither `name` nor the kinds, and has an array of arrays.
    let required = schemas["DiscountsCreateRequest"]["required"].as_array();
    assert!(required.unwrap().contains(&json!("name")));
    let charges = &schemas["PlansUpdateRequest"]["properties"]["metricMeteredCharge"];
    assert!(charges["items"]["$ref"].is_string(), "{charges}");
    assert_eq!(schemas["User"]["properties"]["vATNumber"]["x-name"], "vat_number");

    let statuses = schemas["RefundStatus"]["x-extensible-enum"].as_array().unwrap();
    assert!(statuses.iter().any(|it| it["value"] == 40 && it["name"] == "Cancelled"));

    let parameters = operation(document, "/merchant/discount/list")["parameters"].as_array();
    assert!(parameters.unwrap().iter().any(|it| it["name"] == "status[]"));
    let login = operation(document, "/merchant/auth/sso/login");
    assert_eq!(login["security"], json!([]));
    assert!(document.get("servers").is_none());
}

#[test]
fn it_refuses_a_file_of_another_kind_and_its_own_sources() {
    let (code, errors) = export("unibee.txt", &[]);
    assert!(code == 2 && errors.contains("must end in .json"), "{errors}");

    let scratch = Scratch::with_kites();
    let before = scratch.files();
    let contract = scratch.root().join("openapi/unibee.yaml");
    let run = scratch.xtask(&["export", "--to", contract.to_str().unwrap()]);
    assert!(run.code == 2 && run.err.contains("is made from"), "{run:?}");
    assert_eq!(scratch.files(), before);
}
