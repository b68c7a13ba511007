//! Inside unibee-api and unibee-sync, a module uses only its own layer and those below it, and no
//! modules use each other in a ring.

mod rules;
mod source;

use rules::{Layers, layering, never_named_in, sql_only_in};
use source::Source;
use unibee_test_support::workspace;

const API_LAYERS: Layers = &[
    &["background", "cache", "clock", "error", "lock", "values", "wire"],
    &["transport"],
    &["call", "client", "paging", "reference"],
    &["generated"],
    &[
        "checkout",
        "filtered_lists",
        "guards",
        "health",
        "model_methods",
        "pdf",
        "quote",
        "raw",
        "test_clock",
        "usage",
        "webhook",
    ],
];

const SYNC_JOBS: &[&str] =
    &["catalog", "customers", "events", "ledger", "maintenance", "quotas", "usage"];
const SYNC_LAYERS: Layers = &[
    &["error", "keys", "lock", "shutdown", "time"],
    &["store"],
    &["upstream"],
    SYNC_JOBS,
    &["runtime"],
];

/// All SQL is in the store, and every call to UniBee goes through `upstream`.
fn sync_problems(source: &Source) -> Vec<String> {
    let without_client = [SYNC_JOBS, &["store"]].concat();
    [
        layering(source, SYNC_LAYERS, None),
        sql_only_in(source, "store"),
        never_named_in(source, "Client", &without_client),
    ]
    .concat()
}

#[test]
fn no_module_reaches_above_its_layer() {
    let source = Source::read(&workspace().join("unibee-api/src"));
    let problems = layering(&source, API_LAYERS, Some("generated"));
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}

#[test]
fn unibee_sync_keeps_its_layers_its_sql_and_its_calls_in_place() {
    let problems = sync_problems(&Source::read(&workspace().join("unibee-sync/src")));
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}

fn source_of(files: &[(&str, &str)]) -> Source {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let file = folder.path().join(name);
        std::fs::create_dir_all(file.parent().unwrap()).unwrap();
        std::fs::write(file, text).unwrap();
    }
    Source::read(folder.path())
}

/// The problems of a crate in which `code` is in low/inner.rs, a layer below `high`.
fn problems_with(code: &str) -> Vec<String> {
    let source = source_of(&[
        ("lib.rs", "mod high; mod low; pub use high::{Top, Other as Renamed}; pub use low::Base;"),
        ("high.rs", "use crate::{Base, low::inner};"),
        ("low/mod.rs", "pub(crate) mod inner;"),
        ("low/inner.rs", code),
    ]);
    layering(&source, &[&["low"], &["high"]], None)
}

#[test]
fn an_import_that_runs_upward_is_found_however_it_is_written() {
    for code in [
        "use crate::high::Top;",
        "use crate::{low::Base, high::{self, Top}};",
        "use {std::fmt, crate::high};",
        "use super::super::high::*;",
        "mod nested { use super::super::super::high; }",
        "use crate::Top;",
        "use crate::{Base as B, Renamed};",
        "fn f(_: Vec<crate::Top>) {}",
        "fn f() { println!(\"{}\", crate::high::NAME); }",
        "macro_rules! m { () => { $crate::high::f() }; }",
        "#[cfg(test)] mod tests {} use crate::Top;",
    ] {
        let expected = ["low/inner.rs uses `high`, which is in a higher layer"];
        assert_eq!(problems_with(code), expected, "{code}");
    }
    assert_eq!(
        problems_with("use crate::*;"),
        ["low/inner.rs uses `*` from lib.rs, which is above every layer"]
    );
}

#[test]
fn comments_tests_and_paths_within_a_module_are_no_imports() {
    for code in [
        "/// See [`crate::high`].\nuse super::Base; // crate::high",
        "mod nested { use super::super::high; }",
        "#[cfg(test)] mod tests { use crate::high; }",
        "pub(crate) fn f(&self) { self.high; other::high(); }",
    ] {
        assert_eq!(problems_with(code), [""; 0], "{code}");
    }
}

#[test]
fn a_ring_within_a_layer_is_found() {
    let problems = |code_of_c| {
        let source = source_of(&[
            ("lib.rs", "mod a; mod b; mod c; pub use a::A;"),
            ("a.rs", "use crate::{b, c};"),
            ("b.rs", "use super::c::C;"),
            ("c.rs", code_of_c),
        ]);
        layering(&source, &[&["a", "b", "c"]], None)
    };
    assert_eq!(problems(""), [""; 0]);
    assert_eq!(problems("use crate::A;"), ["these modules form a ring: a -> b -> c -> a"]);
}

#[test]
fn the_layers_list_every_module_and_nothing_else() {
    let source = source_of(&[("lib.rs", "mod listed {} mod added {}")]);
    assert_eq!(
        layering(&source, &[&["listed", "removed"]], None),
        ["`added` is in no layer", "`removed` is in a layer, but is no module"]
    );
}

#[test]
fn sql_outside_the_store_and_a_client_outside_upstream_are_found() {
    let problems = |module: &str, code: &str| {
        let declare = |name| format!("mod {name} {{ {} }}", if name == module { code } else { "" });
        let lib: String = SYNC_LAYERS.concat().into_iter().map(declare).collect();
        sync_problems(&source_of(&[("lib.rs", &lib)]))
    };
    let sql = "const OLD: &str = \"DELETE FROM events\";";
    assert_eq!(problems("store", sql), [""; 0]);
    assert_eq!(problems("events", sql), ["lib.rs has SQL: \"DELETE FROM events\""]);

    let client = "use unibee_api::{Client as Sdk, Error};";
    assert_eq!(problems("upstream", client), [""; 0]);
    assert_eq!(problems("store", client), ["lib.rs names `Client`"]);
    assert_eq!(problems("usage", client), ["lib.rs names `Client`"]);
}
