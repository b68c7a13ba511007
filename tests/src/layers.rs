//! Inside unibee-api, a module uses only its own layer and those below it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use unibee_test_support::workspace;

/// From the ground up. Whatever is not named here is a feature, and may use them all.
const LAYERS: &[&[&str]] = &[
    &["background", "clock", "error", "lock", "values", "wire"],
    &["transport"],
    &["client"],
    &["call"],
    &["paging", "reference"],
];

fn files_of(module: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(module) {
        Ok(entries) => entries.flat_map(|entry| files_of(&entry.unwrap().path())).collect(),
        Err(_) => vec![module.with_extension("rs")],
    }
}

/// What follows each `crate::` outside comments. A list in braces returns an empty name.
fn modules_used(source: &str) -> impl Iterator<Item = &str> {
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    let paths = code.flat_map(|line| line.split("crate::").skip(1));
    paths.filter_map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_').next())
}

#[test]
fn no_module_reaches_above_its_layer() {
    let mut allowed = BTreeSet::new();
    for layer in LAYERS {
        allowed.extend(layer.iter().copied());
        let source = workspace().join("unibee-api/src");
        for file in layer.iter().flat_map(|module| files_of(&source.join(module))) {
            for used in modules_used(&std::fs::read_to_string(&file).unwrap()) {
                assert!(allowed.contains(used), "{} uses `crate::{used}`", file.display());
            }
        }
    }
}
