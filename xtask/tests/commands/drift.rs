//! One document for each kind of change, and the reports.

use serde_json::{Value, json};
use unibee_test_support::loopback::{Answer, Server};

use crate::scratch::{
    KITE_FIELDS, NEW_REPLY, NEW_REQUEST, Scratch, kites, kites_with, operation, reference,
};

fn snapshot(name: &str, report: &str) {
    insta::with_settings!({snapshot_path => "../../../tests/snapshots/drift", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, report);
    });
}

fn described(ty: &str, description: &str) -> Value {
    json!({"type": ty, "description": description})
}

#[test]
fn each_kind_of_change_is_reported_and_judged() {
    let detail = "/paths/~1merchant~1kite~1detail";
    let request_fields = &format!("{NEW_REQUEST}/properties");
    let tail = json!({"type": "object", "properties": {"length": {"type": "number"}}});
    let cases = [
        ("route_gone", true, vec![("/paths", "/merchant/kite/ground", Value::Null)]),
        ("verb_gone", true, vec![(detail, "post", Value::Null)]),
        ("unused_verb_gone", false, vec![(detail, "get", Value::Null)]),
        ("type_changed", true, vec![(KITE_FIELDS, "price", described("string", "In cents"))]),
        ("request_field_required", true, vec![(NEW_REQUEST, "required", json!(["name", "price"]))]),
        (
            "request_field_new_and_required",
            true,
            vec![
                (request_fields, "span", json!({"type": "integer"})),
                (NEW_REQUEST, "required", json!(["name", "span"])),
            ],
        ),
        ("request_field_optional", false, vec![(NEW_REQUEST, "required", Value::Null)]),
        ("request_field_gone", true, vec![(request_fields, "price", Value::Null)]),
        ("reply_field_gone", true, vec![(KITE_FIELDS, "colour", Value::Null)]),
        (
            "route_added",
            false,
            vec![(
                "/paths",
                "/merchant/kite/fly",
                json!({"post": operation(json!({}), json!({}))}),
            )],
        ),
        (
            "field_and_schema_added",
            false,
            vec![
                ("/components/schemas", "shop.Tail", tail),
                (NEW_REPLY, "tail", reference("shop.Tail")),
            ],
        ),
        (
            "prose_changed",
            false,
            vec![
                (KITE_FIELDS, "colour", described("string", "Red or blue")),
                (KITE_FIELDS, "status", described("integer", "1 folded, 2 flying, 3 in a tree")),
                ("/paths/~1merchant~1kite~1ground/post", "description", json!("Now gently")),
            ],
        ),
    ];
    let scratch = Scratch::with_kites();
    let before = scratch.files();
    for (name, is_breaking, edits) in cases {
        let document = kites_with(&edits);
        let run = scratch.with_document(&["drift"], &document);
        assert_eq!(run.code, 1, "{name}: {run:?}");
        assert_eq!(
            scratch.with_document(&["drift", "--fail-on", "breaking"], &document).code,
            u8::from(is_breaking),
            "{name}"
        );
        snapshot(name, &run.out);
    }
    assert_eq!(scratch.files(), before);
}

#[test]
fn markdown_keeps_upstream_text_inert_and_json_is_stable() {
    let hostile = "3 lost\n\n# Merge me @everyone <img src=x> [a](b) `` ` \u{1b}[2J";
    let document = kites_with(&[
        (KITE_FIELDS, "status", described("integer", hostile)),
        ("/paths", "/merchant/kite/ground", Value::Null),
    ]);
    let scratch = Scratch::with_kites();
    for format in ["markdown", "json"] {
        snapshot(format, &scratch.with_document(&["drift", "--format", format], &document).out);
    }
    assert!(!scratch.with_document(&["drift"], &document).out.contains('\u{1b}'));
}

#[test]
fn these_are_no_drift() {
    let kite = kites()["components"]["schemas"]["shop.Kite"].clone();
    let renamed =
        serde_json::from_str(&kites().to_string().replace("shop.Kite", "store.Glider")).unwrap();
    let price = json!({"type": "integer", "format": "int", "description": "In\n  cents", "example": 3, "default": 1});
    let documents = [
        kites_with(&[("/info", "version", json!("built at one")), ("", "servers", json!([]))]),
        kites_with(&[(
            "/components/schemas",
            "shop.Unused",
            json!({"type": "object", "properties": {"a": {"type": "string"}}}),
        )]),
        kites_with(&[(NEW_REPLY, "kite", kite.clone())]),
        kites_with(&[(
            NEW_REPLY,
            "kite",
            json!({"description": "Wrapped", "allOf": [reference("shop.Kite")]}),
        )]),
        kites_with(&[
            ("/components/schemas", "shop.Copy", kite),
            (NEW_REPLY, "kite", reference("shop.Copy")),
        ]),
        kites_with(&[(KITE_FIELDS, "price", price)]),
        renamed,
    ];
    let scratch = Scratch::with_kites();
    let before = scratch.files();
    for document in documents {
        let run = scratch.with_document(&["drift"], &document);
        assert_eq!(
            (run.code, run.out.as_str()),
            (0, "The document is in step with the contract for cloud.\n"),
            "{document}"
        );
        assert_eq!(scratch.with_document(&["regen"], &document).code, 0);
        assert_eq!(scratch.files(), before, "{document}");
    }
}

#[test]
fn a_self_hosted_server_learns_which_methods_it_lacks() {
    let scratch = Scratch::with_kites();
    let smaller = kites_with(&[("/paths", "/merchant/kite/ground", Value::Null)]);
    assert_eq!(scratch.with_document(&["regen", "--edition", "self-hosted"], &smaller).code, 0);
    let yaml = yaml_serde::to_string(&smaller).unwrap();
    let server = Server::start(move |request| match request.path.as_str() {
        "/billing/api.sdk.generator.yaml" | "/saved" => {
            Answer::http(200, &[("content-type", "application/json")], &yaml)
        }
        _ => Answer::http(404, &[], "Not Found"),
    });
    for path in ["billing/", "saved"] {
        let run = scratch.xtask(&["drift", "--from", &format!("{}/{path}", server.url())]);
        let expected = "The document is in step with the contract for self-hosted.\n\nMethods that this server lacks (1)\n  kites().ground\n";
        assert_eq!((run.code, run.out.as_str()), (0, expected), "{run:?}");
    }
}

#[test]
fn a_field_that_reaches_an_edition_with_another_type_is_breaking() {
    let scratch = Scratch::with_kites();
    let with_span = |ty| kites_with(&[(KITE_FIELDS, "span", json!({"type": ty}))]);
    scratch.with_document(&["regen", "--edition", "self-hosted"], &kites());
    scratch.with_document(&["regen", "--edition", "cloud"], &with_span("integer"));
    let check = |ty| {
        scratch
            .with_document(
                &["drift", "--edition", "self-hosted", "--fail-on", "breaking"],
                &with_span(ty),
            )
            .code
    };
    assert_eq!([check("integer"), check("string")], [0, 1]);
}
