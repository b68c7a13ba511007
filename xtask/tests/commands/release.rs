//! `regen` keeps what was released, whatever the overlay and the snapshots say.

use serde_json::json;
use unibee_codegen::surface::{self, Surface};
use xtask::release::Release;

use crate::scratch::{KITE_FIELDS, NEW_REPLY, Scratch, kites_with};

const OFFLINE: &[&str] = &["regen", "--offline"];
const ALLOW_BREAKING: &[&str] = &["regen", "--offline", "--allow-breaking"];

/// Commits the checkout, and names that commit as the release in a second one.
fn release(scratch: &Scratch) {
    scratch.init_git();
    scratch.write("RELEASED", &scratch.git(&["rev-parse", "HEAD"]));
    scratch.commit("Name the release");
}

fn released_kites() -> Scratch {
    let scratch = Scratch::with_kites();
    release(&scratch);
    scratch
}

fn rename_field(scratch: &Scratch, field: &str) {
    let entry = format!("shop.Kite: {{fields: {{{field}: {{name: renamed}}}}}}");
    scratch.write("openapi/overlay/models.yaml", &entry);
}

fn remove_snapshot_lines(scratch: &Scratch, containing: &str) {
    for (path, text) in scratch.files() {
        if path.ends_with(".snap") {
            let lines = text.split_inclusive('\n');
            let kept: String = lines.filter(|line| !line.contains(containing)).collect();
            scratch.write(&path, &kept);
        }
    }
}

#[track_caller]
fn assert_stops(scratch: &Scratch, args: &[&str], expected: &[&str]) {
    let before = scratch.files();
    let run = scratch.xtask(args);
    assert_eq!(run.code, 1, "{run:?}");
    for text in expected {
        assert!(run.err.contains(text), "{text} is not in {run:?}");
    }
    assert_eq!(scratch.files(), before);
}

#[test]
fn a_released_item_cannot_change_even_with_the_snapshots_rewritten() {
    let scratch = released_kites();
    rename_field(&scratch, "colour");
    let expected = ["were released in", "models: Kite.colour: String"];
    assert_stops(&scratch, OFFLINE, &expected);

    remove_snapshot_lines(&scratch, "Kite.colour");
    scratch.commit("Hide the change");
    assert_stops(&scratch, OFFLINE, &expected);
    assert_stops(&scratch, &[ALLOW_BREAKING, &["--force"]].concat(), &expected);
}

#[test]
fn an_item_that_came_after_the_release_may_still_change() {
    let scratch = released_kites();
    let with_span = kites_with(&[(KITE_FIELDS, "span", json!({"type": "integer"}))]);
    assert_eq!(scratch.with_document(&["regen"], &with_span).code, 0);
    scratch.commit("Add the span");

    rename_field(&scratch, "span");
    let run = scratch.xtask(OFFLINE);
    assert!(run.code == 0 && run.out.contains("models: Kite.span: i64"), "{run:?}");
    assert!(scratch.surface().contains(&"Kite.renamed: i64".to_owned()));
}

#[test]
fn with_no_release_every_stored_item_is_kept_unless_breaking_is_allowed() {
    let scratch = Scratch::with_kites();
    rename_field(&scratch, "colour");
    let expected = ["Kite.colour", "no file RELEASED", "--allow-breaking"];
    assert_stops(&scratch, OFFLINE, &expected);
    assert_eq!(scratch.xtask(ALLOW_BREAKING).code, 0);
    assert!(!scratch.surface().join("\n").contains("Kite.colour"));
}

#[test]
fn a_shallow_clone_says_that_it_cannot_read_the_release() {
    let origin = released_kites();
    let clone = Scratch::empty();
    let from = origin.root();
    let to = clone.root();
    let from = from.to_str().unwrap();
    let to = to.to_str().unwrap();
    origin.git(&["clone", "--no-local", "--depth", "1", from, to]);

    let advice = "git fetch --unshallow";
    let error = Release::of(&clone.root()).unwrap_err();
    assert!(error.to_string().contains(advice), "{error}");
    let run = clone.xtask(OFFLINE);
    assert!(run.code == 0 && run.out.contains(advice), "{run:?}");
    rename_field(&clone, "colour");
    assert_stops(&clone, OFFLINE, &["Kite.colour", advice]);
}

#[test]
fn only_a_full_hash_names_a_release() {
    let scratch = released_kites();
    for name in ["", "main", "--all", &scratch.files()["RELEASED"][..7]] {
        scratch.write("RELEASED", name);
        let error = Release::of(&scratch.root()).unwrap_err();
        assert!(error.to_string().contains("40 digits"), "{name}: {error}");
    }
}

#[test]
fn a_release_that_lists_no_traits_takes_them_from_the_first_commit_that_does() {
    let scratch = Scratch::with_kites();
    remove_snapshot_lines(&scratch, " implements ");
    remove_snapshot_lines(&scratch, "exhaustive");
    release(&scratch);
    let with_new_model = kites_with(&[(NEW_REPLY, "stock", json!({"type": "integer"}))]);
    assert_eq!(scratch.with_document(&["regen"], &with_new_model).code, 0);
    scratch.commit("List the traits");
    remove_snapshot_lines(&scratch, "Kite implements Clone");
    scratch.commit("Hide a trait");

    let release = Release::of(&scratch.root()).unwrap().unwrap();
    let models = release.surface().unwrap()["models"].join("\n");
    assert!(models.contains("Kite implements Clone") && models.contains("Kite is non-exhaustive"));
    assert!(!models.contains("KitesCreateReply"), "{models}");
}

#[test]
fn an_impl_may_stop_needing_a_feature_but_may_not_start() {
    let only = |line: &str| Surface::from([("models".to_owned(), vec![line.to_owned()])]);
    let always = only("Kite implements Serialize");
    let gated = only("Kite implements Serialize with the feature serialize");
    assert!(surface::lost(&gated, &always).is_empty());
    assert_eq!(surface::lost(&always, &gated), ["models: Kite implements Serialize"]);
}
