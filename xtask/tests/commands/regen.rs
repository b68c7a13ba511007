//! A regeneration never breaks a program that compiled before.

use serde_json::{Value, json};
use unibee_codegen::surface::signature;

use crate::scratch::{
    KITE_FIELDS, NEW_REPLY, NEW_REQUEST, Scratch, kites, kites_with, operation, reference,
};

/// Regenerates, checks that no signature went, and returns the lines that are new or have new
/// notes.
fn regenerate(scratch: &Scratch, args: &[&str], document: &Value) -> Vec<String> {
    let before = scratch.surface();
    let run = scratch.with_document(&[&["regen"], args].concat(), document);
    assert_eq!(run.code, 0, "{run:?}");
    let after = scratch.surface();
    for line in &before {
        assert!(after.iter().any(|kept| signature(kept) == signature(line)), "{line} is gone");
    }
    assert!(scratch.xtask(&["regen", "--offline"]).out.contains(" 0 files changed"));
    after.into_iter().filter(|line| !before.contains(line)).collect()
}

fn changes(edits: &[(&str, &str, Value)]) -> Vec<String> {
    regenerate(&Scratch::with_kites(), &[], &kites_with(edits))
}

fn post(request: Value, data: Value) -> Value {
    json!({"post": operation(request, data)})
}

#[test]
fn the_same_input_gives_the_same_bytes_and_no_prose() {
    let files = Scratch::with_kites().files();
    assert_eq!(Scratch::with_kites().files(), files);
    assert!(
        files.values().all(|text| !text.contains("In cents") && !text.contains("Does a thing"))
    );
}

#[test]
fn what_is_dropped_stays_and_is_deprecated() {
    let changed = changes(&[
        ("/paths", "/merchant/kite/ground", Value::Null),
        (KITE_FIELDS, "status", Value::Null),
    ]);
    assert_eq!(
        changed,
        [
            "Kite.status: KiteStatus // deprecated",
            "Kites::ground(&self, kite_id: i64) -> GroundCall // deprecated"
        ]
    );
}

#[test]
fn a_newly_required_field_stays_a_setter_and_says_so() {
    let changed = changes(&[(NEW_REQUEST, "required", json!(["name", "price"]))]);
    assert_eq!(changed, ["CreateCall::price(self, price: Amount) -> Self // required"]);
}

#[test]
fn a_reply_that_gains_a_field_keeps_its_type_and_gains_full() {
    assert_eq!(
        changes(&[(NEW_REPLY, "stock", json!({"type": "integer"}))]),
        [
            "KitesCreateReply implements Clone",
            "KitesCreateReply implements Debug",
            "KitesCreateReply implements Default",
            "KitesCreateReply implements Deserialize",
            "KitesCreateReply implements PartialEq",
            "KitesCreateReply implements Serialize with the feature serialize",
            "KitesCreateReply is a struct // cloud only",
            "KitesCreateReply is non-exhaustive",
            "KitesCreateReply.kite: Option<Box<Kite>>",
            "KitesCreateReply.stock: i64",
            "CreateCall::full(self) -> Call<models::KitesCreateReply>",
        ]
    );
}

#[test]
fn a_newcomer_gives_way_on_a_clash() {
    let other_kite = json!({"type": "object", "properties": {"type": {"type": "string"}, "2nd": {"type": "boolean"}, "fn": {"type": "number"}}});
    let changed = changes(&[
        ("/components/schemas", "rival.Kite", other_kite),
        (
            "/paths",
            "/merchant/kite/box/new",
            post(
                json!({"properties": {"timeout": {"type": "integer"}}}),
                json!({"kite": reference("rival.Kite")}),
            ),
        ),
        (KITE_FIELDS, "Colour", json!({"type": "string"})),
    ]);
    for expected in [
        "Kite.colour_field: String",
        "RivalKite.kind: String",
        "RivalKite.x_2nd: bool",
        "RivalKite.fn_: f64",
        "Kites::create_box(&self) -> CreateBoxCall // cloud only",
        "CreateBoxCall::timeout_field(self, timeout_field: i64) -> Self",
    ] {
        assert!(changed.iter().any(|line| line == expected), "{expected} is not in {changed:#?}");
    }
}

#[test]
fn a_number_stays_as_optional_as_it_was_when_an_edition_gains_or_drops_it() {
    let scratch = Scratch::with_kites();
    let with_span = kites_with(&[(KITE_FIELDS, "span", json!({"type": "integer"}))]);
    regenerate(&scratch, &["--edition", "self-hosted"], &kites());
    assert_eq!(
        regenerate(&scratch, &["--edition", "cloud"], &with_span),
        ["Kite.span: Option<i64> // cloud only"]
    );
    assert_eq!(
        regenerate(&scratch, &["--edition", "self-hosted"], &with_span),
        ["Kite.span: Option<i64>"]
    );
    let without_price = kites_with(&[
        (KITE_FIELDS, "span", json!({"type": "integer"})),
        (KITE_FIELDS, "price", Value::Null),
    ]);
    assert_eq!(
        regenerate(&scratch, &["--edition", "cloud"], &without_price),
        ["Kite.price: Amount // self-hosted only"]
    );
}

#[test]
fn a_model_that_turns_up_in_a_request_keeps_its_fields() {
    let changed =
        changes(&[(&format!("{NEW_REQUEST}/properties"), "like", reference("shop.Kite"))]);
    assert!(changed.contains(&"Kite::new() -> Self".to_owned()), "{changed:#?}");
}

#[test]
fn a_changed_type_stops_it_until_the_entry_that_it_names_is_added() {
    let list = json!({"type": "array", "items": {"type": "number"}});
    let cases = [
        ("price", json!({"type": "string"}), vec![]),
        ("price", json!({"type": "number"}), vec![]),
        ("colour", list, vec!["Kite.colour: String // deprecated", "Kite.colour_v2: Vec<f64>"]),
    ];
    for (field, ty, expected) in cases {
        let scratch = Scratch::with_kites();
        let document = kites_with(&[(KITE_FIELDS, field, ty)]);
        let before = scratch.files();
        let run = scratch.with_document(&["regen"], &document);
        assert!(
            run.code == 1 && run.err.contains("overlay/models.yaml, under shop.Kite > fields:"),
            "{run:?}"
        );
        assert_eq!(scratch.files(), before);

        let entry = run.err.lines().find(|line| line.starts_with("    ")).unwrap();
        scratch.write("openapi/overlay/models.yaml", &format!("shop.Kite:\n  fields:\n{entry}\n"));
        assert_eq!(regenerate(&scratch, &[], &document), expected);
    }
}

#[test]
fn no_settlement_leaves_an_amount_at_zero_or_an_edition_unreadable() {
    let scratch = Scratch::with_kites();
    regenerate(&scratch, &["--edition", "self-hosted"], &kites());
    let stop = |field| {
        let document = kites_with(&[(KITE_FIELDS, field, json!({"type": "boolean"}))]);
        scratch.with_document(&["regen", "--edition", "cloud"], &document).err
    };
    assert!(stop("price").contains("Only a breaking release"));
    assert!(stop("colour").contains("successor: {name: colour_v2, wire: \"any\"}"));
}

#[test]
fn an_excerpt_is_refused_unless_it_is_forced() {
    let excerpt = kites_with(&[
        ("/paths", "/merchant/kite/ground", Value::Null),
        ("/paths", "/merchant/kite/detail", Value::Null),
    ]);
    let scratch = Scratch::with_kites();
    let before = scratch.files();
    let run = scratch.with_document(&["regen"], &excerpt);
    assert!(run.code == 1 && run.err.contains("cloud has 3 routes, and would keep 1"), "{run:?}");
    assert_eq!(scratch.files(), before);
    assert_eq!(regenerate(&scratch, &["--force"], &excerpt).len(), 2);
}

#[test]
fn it_ends_with_what_the_overlay_has_yet_to_do() {
    let document = kites_with(&[(
        "/paths",
        "/merchant/kite/fly",
        post(json!({"properties": {"height": {"type": "integer"}}}), json!({})),
    )]);
    let scratch = Scratch::with_kites();
    let out = scratch.with_document(&["regen"], &document).out;
    let to_do = out.split_once("has yet to type or document").unwrap().1;
    assert!(
        out.contains("1 additive")
            && to_do.contains("/merchant/kite/fly: the route needs a doc and an effect"),
        "{out}"
    );
    assert!(
        to_do.contains("/merchant/kite/fly request: the field `height` (integer)")
            && !to_do.contains("`price`"),
        "{out}"
    );
    assert!(
        scratch.surface().contains(&"FlyCall sends /merchant/kite/fly // POST Write".to_owned())
    );
}

#[test]
fn a_contract_can_be_rebuilt_from_nothing_under_its_overlay() {
    let scratch = Scratch::with_kites();
    let more = kites_with(&[(KITE_FIELDS, "span", json!({"type": "integer"}))]);
    regenerate(&scratch, &["--edition", "self-hosted"], &more);
    let before = scratch.files();
    std::fs::remove_file(scratch.root().join("openapi/unibee.yaml")).unwrap();
    assert!(
        scratch
            .with_document(&["regen", "--edition", "cloud"], &kites())
            .out
            .contains("pull that one next")
    );
    assert_eq!(scratch.with_document(&["regen", "--edition", "self-hosted"], &more).code, 0);
    assert_eq!(scratch.files(), before);
}
