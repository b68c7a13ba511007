//! What the crates' manifests turn on and off.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use unibee_test_support::cargo::cargo;
use unibee_test_support::workspace;

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    manifest_path: PathBuf,
    targets: Vec<Target>,
}

#[derive(Deserialize)]
struct Target {
    src_path: PathBuf,
    test: bool,
    doctest: bool,
}

fn lines_under(path: &Path) -> Vec<String> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| lines_under(&entry.unwrap().path())).collect(),
        Err(_) => {
            let text = std::fs::read_to_string(path).unwrap();
            text.lines().map(|line| line.trim().to_owned()).collect()
        }
    }
}

/// Some crates turn off their unit tests or doc tests, because even an empty run has to be
/// compiled. A test that was added to such a crate would never run, and nothing else would say so.
#[test]
fn no_crate_has_tests_that_its_manifest_turns_off() {
    let metadata = cargo(workspace(), &["metadata", "--quiet", "--no-deps", "--format-version=1"]);
    for package in serde_json::from_str::<Metadata>(&metadata).unwrap().packages {
        let src = package.manifest_path.with_file_name("src");
        let targets = || package.targets.iter().filter(|target| target.src_path.starts_with(&src));
        let lines = lines_under(&src);
        let has_line = |starts: &[&str]| {
            lines.iter().any(|line| starts.iter().any(|start| line.starts_with(start)))
        };
        assert!(
            targets().any(|target| target.test) || !has_line(&["#[test]", "#[tokio::test"]),
            "remove `test = false` from the manifest of {}",
            package.name
        );
        assert!(
            targets().any(|target| target.doctest) || !has_line(&["/// ```", "//! ```"]),
            "remove `doctest = false` from the manifest of {}",
            package.name
        );
    }
}

#[test]
fn only_the_features_that_promise_a_crypto_provider_bring_one_in() {
    for (package, feature, has_ring) in [
        ("unibee-api", "rustls", true),
        ("unibee-api", "rustls-no-provider", false),
        ("unibee-sync", "postgres", true),
        ("unibee-sync", "sqlite,axum,postgres-no-tls,unibee-api/rustls-no-provider", false),
    ] {
        let flags = ["tree", "--quiet", "--edges=no-dev", "--prefix=none", "--no-default-features"];
        let selection = ["--package", package, "--features", feature];
        let tree = cargo(workspace(), &[&flags[..], &selection].concat());
        let has = |name| tree.lines().any(|line| line.split(' ').next() == Some(name));
        assert!(has("rustls") && !has("aws-lc-rs"), "{feature}");
        assert_eq!(has("ring"), has_ring, "{feature}");
    }
}
