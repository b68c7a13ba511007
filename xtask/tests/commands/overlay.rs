//! A mistake in the overlay stops the generator, with a message that names it.

use crate::scratch::Scratch;

fn with_file(file: &str, text: &str) -> Result<unibee_codegen::Api, String> {
    let scratch = Scratch::with_kites();
    scratch.write(&format!("openapi/overlay/{file}.yaml"), text);
    unibee_codegen::load(&scratch.root().join("openapi")).map_err(|error| error.to_string())
}

#[test]
fn each_mistake_is_named() {
    let cases = [
        (
            "routes",
            "/merchant/kite/soar: {}",
            "overlay/routes.yaml: `/merchant/kite/soar` matches nothing",
        ),
        (
            "routes",
            "/merchant/kite/new: {args: [title]}",
            "under /merchant/kite/new: `title` matches nothing",
        ),
        (
            "routes",
            "/merchant/kite/new: {keeps: {read: /merchant/kite/soar, by: [], from: kite}}",
            "`/merchant/kite/soar` matches nothing",
        ),
        (
            "routes",
            "/merchant/kite/new: {keeps: {read: /merchant/kite/detail, by: [], from: kite, fields: [tail]}}",
            "`kite.tail` matches nothing",
        ),
        (
            "routes",
            "/merchant/kite/new: {keeps: {read: /merchant/kite/detail, by: [], from: kite, if_sent: tail}}",
            "`tail` must be `FIELD is set`",
        ),
        ("routes", "/merchant/kite/new: {checks: [Sturdy]}", "unknown variant `Sturdy`"),
        ("routes", "/merchant/kite/new: {returns: field glider}", "`glider` matches nothing"),
        ("routes", "/merchant/kite/new: {returns: page kite}", "`kite` is no list of objects"),
        (
            "routes",
            "/merchant/kite/new: {method: kites.get}",
            "/merchant/kite/detail and /merchant/kite/new have one Rust name, `get`",
        ),
        (
            "routes",
            "/merchant/kite/new: {method: \"kites.a() {} fn b\"}",
            "is no usable `resource.method`",
        ),
        ("routes", "/merchant/kite/new: {efect: read}", "unknown field `efect`"),
        ("routes", "/merchant/kite/new: {}\n/merchant/kite/new: {}", "duplicate entry"),
        (
            "routes",
            "/merchant/kite/new: {request: {price: {name: timeout}}}",
            "the SDK itself and `price` of /merchant/kite/new request have one Rust name",
        ),
        (
            "models",
            "shop.Kite: {fields: {wings: {}}}",
            "under shop.Kite > fields: `wings` matches nothing",
        ),
        (
            "models",
            "shop.Kite: {fields: {price: {name: colour}}}",
            "`colour` of shop.Kite and `price` of shop.Kite have one Rust name",
        ),
        ("models", "shop.Kite: {fields: {price: {name: Price}}}", "no good Rust name"),
        ("models", "shop.Kite: {name: kite}", "no good Rust name: try `Kite`"),
        (
            "models",
            "shop.Kite: {name: KiteStatus}",
            "the code table KiteStatus and shop.Kite have one Rust name",
        ),
        (
            "models",
            "shop.Kite: {fields: {colour: {type: hours}}}",
            "`hours` is unknown, or does not fit `string`",
        ),
        (
            "fields",
            "typed: {status: {type: KiteStatus}}\nplain: [wings]",
            "plain: `wings` matches nothing",
        ),
        (
            "fields",
            "typed: {status: {type: KiteStatus}, price: {type: Amuont}}",
            "the unknown type `Amuont`",
        ),
        (
            "fields",
            "typed: {status: {type: KiteStatus}, colour: {type: hours}}",
            "typed: `colour` matches nothing",
        ),
        ("fields", "", "overlay/codes.yaml: `KiteStatus` matches nothing"),
        ("codes", "KiteStatus: {doc: x, values: {Up: 1, Down: 1}}", "share a name or a code"),
        ("pins", "{format: 2, routes: {}, models: {}}", "has format 2; this version reads 1"),
    ];
    for (file, text, expected) in cases {
        let error = with_file(file, text).err().unwrap_or_else(|| panic!("{text} was accepted"));
        assert!(error.contains(expected), "{text}: {error}");
    }
}

#[test]
fn a_doc_can_become_neither_code_nor_a_doc_test() {
    let doc = r#""\"] fn injected() {} */ \n\n```\nassert!(false);\n```\n\n    indented();\r~~~""#;
    let api = with_file(
        "models",
        &format!("shop.Kite: {{doc: {doc}, fields: {{colour: {{doc: {doc}}}}}}}"),
    )
    .unwrap();
    let (_, source) = &unibee_codegen::generate(&api).unwrap()[0];
    let lines: Vec<&str> = source
        .lines()
        .filter(|line| ["injected", "assert!", "indented"].iter().any(|word| line.contains(word)))
        .collect();
    assert_eq!(lines.len(), 2, "{lines:?}");
    for line in lines {
        assert!(
            line.trim_start().starts_with("///") && !line.contains("```") && !line.contains("~~~"),
            "{line}"
        );
    }
}
