//! The contract, the overlay and the snapshots agree. `cargo xtask regen --offline` refreshes them.

use std::collections::BTreeSet;

use unibee_codegen::Overlay;
use unibee_codegen::api::Effect;
use unibee_codegen::pins::Pins;
use unibee_codegen::surface;
use unibee_openapi::Contract;
use unibee_test_support::workspace;

use crate::support::samples::API;

fn read(path: &str) -> String {
    unibee_openapi::text::read(&workspace().join(path)).unwrap()
}

#[test]
fn the_generated_surface_matches_its_snapshots() {
    let surface = surface::of(&API).unwrap();
    for (name, lines) in &surface {
        insta::with_settings!({snapshot_path => "../snapshots/surface", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(name.as_str(), lines.join("\n"));
        });
    }
    let files = std::fs::read_dir(workspace().join("tests/snapshots/surface")).unwrap();
    let stored = files.filter_map(|file| {
        Some(file.ok()?.file_name().to_str()?.strip_suffix(".snap")?.to_owned())
    });
    assert_eq!(stored.collect::<BTreeSet<_>>(), surface.keys().cloned().collect());
}

#[test]
fn the_overlay_has_typed_and_documented_everything() {
    assert!(
        API.unreviewed.is_empty(),
        "see docs/maintaining/overlay.md:\n{}",
        API.unreviewed.join("\n")
    );
}

#[test]
fn everything_is_pinned() {
    let overlay = Overlay::load(&workspace().join("openapi")).unwrap();
    let pins = Pins::of(&API, &overlay).to_yaml().unwrap();
    let is_current = read("openapi/overlay/pins.yaml") == pins;
    assert!(is_current, "run `cargo xtask regen --offline`");
}

#[test]
fn a_route_is_pinned_only_where_the_overlay_is_silent() {
    let [routes, pins] = ["routes", "pins"].map(|file| {
        let text = read(&format!("openapi/overlay/{file}.yaml"));
        yaml_serde::from_str::<serde_json::Value>(&text).unwrap()
    });
    for (path, pin) in pins["routes"].as_object().unwrap() {
        for key in ["method", "args", "returns", "model"] {
            let is_twice = pin.get(key).is_some() && routes[path].get(key).is_some();
            assert!(!is_twice, "{path}: {key}");
        }
    }
}

#[test]
fn the_resources_name_no_wire_key_and_list_the_methods_for_a_key_first() {
    let sources = unibee_codegen::generate(&API).unwrap();
    let (_, source) = sources.iter().find(|(name, _)| *name == "resources.rs").unwrap();
    let is_code = |line: &&str| !line.trim_start().starts_with(['/', '#']);
    let with_text: Vec<&str> = source
        .lines()
        .filter(is_code)
        .filter(|line| line.contains('"') && !line.contains("{row:?}"))
        .collect();
    assert_eq!(with_text, [""; 0]);

    let users = &source[source.find("pub mod users").unwrap()..];
    let place = |method| users.find(&format!("pub fn {method}(")).unwrap();
    assert!(place("update") < place("create_admin_note"));
}

#[test]
fn the_contract_is_as_regen_writes_it() {
    assert!(
        read("openapi/unibee.yaml") == Contract::embedded().to_yaml(),
        "only regen may write the contract"
    );
}

#[test]
fn the_contract_is_valid_openapi_with_no_prose() {
    let text = read("openapi/unibee.yaml");
    let document: openapiv3::OpenAPI = yaml_serde::from_str(&text).unwrap();
    assert_eq!(document.paths.paths.len(), API.methods().count());
    let prose = text
        .lines()
        .map(str::trim)
        .filter(|line| line.starts_with("description:") || line.starts_with("summary:"));
    assert_eq!(prose.collect::<BTreeSet<_>>(), BTreeSet::from(["description: \"\""]));
}

#[test]
fn the_manual_counts_the_repeatable_writes_and_the_payments() {
    let manual = read("docs/errors.md");
    for (effect, label) in
        [(Effect::Repeatable, "| Repeatable write"), (Effect::Payment, "| Payment")]
    {
        let row = manual.lines().find(|line| line.starts_with(label)).unwrap();
        let methods = API.methods().filter(|method| method.effect == effect);
        assert!(row.contains(&format!("| {} routes", methods.count())), "{row}");
    }
}

#[test]
fn every_page_with_a_rust_sample_is_a_doc_test() {
    let pages = ["docs", "docs/maintaining"].into_iter().flat_map(|folder| {
        let entries = std::fs::read_dir(workspace().join(folder)).unwrap();
        entries.map(move |entry| format!("{folder}/{}", entry.unwrap().file_name().display()))
    });
    for path in pages.filter(|path| path.ends_with(".md")) {
        let text = read(&path);
        assert!(
            !text.contains("```rust") || include_str!("doc_samples.rs").contains(&path),
            "{path}"
        );
        assert!(!text.contains(",ignore"), "{path}");
    }
}
