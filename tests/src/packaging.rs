//! A program outside the checkout builds and makes a call. These tests fetch crates and take
//! minutes, so they run only when asked for, as CI does.

use std::process::Command;

use serde_json::json;
use unibee_test_support::cargo::{cargo, run, target};
use unibee_test_support::loopback::Answer;
use unibee_test_support::{KEY, workspace};

use crate::support::{answering, tls};

const VERSION: &str = env!("CARGO_PKG_VERSION");

const PUBLISHED: [&str; 5] =
    ["unibee-api", "unibee-codegen", "unibee-mock", "unibee-openapi", "unibee-sync"];

struct Consumer {
    folder: tempfile::TempDir,
    name: &'static str,
}

impl Consumer {
    /// `source` says where unibee-api comes from.
    fn new(name: &'static str, source: &str, rest: &str) -> Consumer {
        let folder = tempfile::tempdir().unwrap();
        let manifest = format!(
            r#"
            [package]
            name = "{name}"
            edition = "2024"
            [[bin]]
            name = "{name}"
            path = "main.rs"
            [features]
            default = ["unibee-api/default"]
            native-tls = ["unibee-api/native-tls"]
            both-providers = ["default", "dep:rustls"]
            no-provider = ["unibee-api/rustls-no-provider", "dep:rustls"]
            [dependencies]
            unibee-api = {{ {source}, default-features = false }}
            tokio = {{ version = "1", features = ["macros", "rt"] }}
            rustls = {{ version = "0.23", optional = true, features = ["aws_lc_rs", "ring"] }}
            [profile.dev]
            debug = false
            {rest}
            "#
        );
        std::fs::write(folder.path().join("Cargo.toml"), manifest).unwrap();
        std::fs::write(folder.path().join("main.rs"), include_str!("../consumer/main.rs")).unwrap();
        // The same versions as the workspace, so that a new release elsewhere cannot fail this.
        std::fs::copy(workspace().join("Cargo.lock"), folder.path().join("Cargo.lock")).unwrap();
        Consumer { folder, name }
    }

    fn build(&self, flags: &[&str]) -> String {
        cargo(self.folder.path(), &[&["build"], flags].concat())
    }

    fn call(&self, url: &str, environment: &[(&str, &str)]) -> Result<String, String> {
        let mut program = Command::new(target().join("debug").join(self.name));
        run(program
            .env("UNIBEE_BASE_URL", url)
            .env("UNIBEE_API_KEY", KEY)
            .envs(environment.iter().copied()))
    }

    fn assert_it_calls(&self) {
        let (server, _) = answering(json!({"total": 3}));
        assert_eq!(
            self.call(&server.url(), &[("HTTP_PROXY", "http://127.0.0.1:1")]),
            Ok("3\n".to_owned())
        );
        assert_eq!(server.requests()[0].header("authorization"), Some(&*format!("Bearer {KEY}")));
    }
}

#[test]
#[ignore = "slow"]
fn it_installs_from_its_packages() {
    let mut package = vec!["package", "--no-verify", "--allow-dirty"];
    package.extend(PUBLISHED.iter().flat_map(|name| ["--package", name]));
    cargo(workspace(), &package);
    let unpacked = tempfile::tempdir().unwrap();
    let patches = PUBLISHED.map(|name| {
        let package = target().join(format!("package/{name}-{VERSION}.crate"));
        run(Command::new("tar").arg("-xzf").arg(package).current_dir(&unpacked)).unwrap();
        let folder = unpacked.path().join(format!("{name}-{VERSION}"));
        assert!(
            folder.join("LICENSE-MIT").exists() && folder.join("LICENSE-APACHE").exists(),
            "{name}"
        );
        assert!(name != "unibee-sync" || folder.join("migrations/1.sqlite.sql").exists());
        format!("{name} = {{ path = {folder:?} }}\n")
    });
    let rest = format!(
        "[dependencies.unibee-mock]\nversion = \"{VERSION}\"\n[patch.crates-io]\n{}",
        patches.concat()
    );
    let consumer = Consumer::new("from-packages", &format!("version = \"{VERSION}\""), &rest);
    consumer.build(&[]);
    consumer.assert_it_calls();
}

#[test]
#[ignore = "slow"]
fn it_installs_from_git_and_is_not_built_twice() {
    let url = reqwest::Url::from_directory_path(workspace()).unwrap();
    let consumer = Consumer::new("from-git", &format!("git = \"{url}\""), "");
    consumer.build(&[]);
    consumer.assert_it_calls();

    std::fs::write(consumer.folder.path().join("main.rs"), "fn main() {}").unwrap();
    let log = consumer.build(&[]);
    assert_eq!(log.lines().filter(|line| line.contains("Compiling")).count(), 1, "{log}");
}

#[test]
#[ignore = "slow"]
fn tls_works_with_each_feature_and_with_both_rustls_providers() {
    let consumer =
        Consumer::new("with-tls", &format!("path = {:?}", workspace().join("unibee-api")), "");
    let answer = Answer::data(json!({"total": 3}));
    let server = tls::serve("127.0.0.1", answer.clone());
    let stranger = tls::serve("127.0.0.1", answer);
    let trusting = ("ROOT_PEM", server.root_pem.as_str());
    for feature in ["default", "native-tls", "both-providers"] {
        consumer.build(&["--no-default-features", "--features", feature]);
        assert_eq!(consumer.call(&server.url, &[trusting]), Ok("3\n".to_owned()), "{feature}");
        assert_eq!(
            consumer.call(&server.url, &[trusting, ("INSTALL_PROVIDER", "1")]),
            Ok("3\n".to_owned()),
            "{feature}"
        );
        assert!(
            consumer.call(&stranger.url, &[trusting]).unwrap_err().contains("certificate"),
            "{feature}"
        );
    }

    // Its rustls has the same features as in the last build, so only the SDK is compiled again.
    consumer.build(&["--no-default-features", "--features", "no-provider"]);
    let installing = ("INSTALL_PROVIDER", "1");
    assert_eq!(consumer.call(&server.url, &[trusting, installing]), Ok("3\n".to_owned()));
    let error = consumer.call(&stranger.url, &[trusting, installing]).unwrap_err();
    assert!(error.contains("certificate"), "{error}");
    for url in [server.url.as_str(), "http://127.0.0.1:1"] {
        let error = consumer.call(url, &[]).unwrap_err();
        assert!(error.starts_with("Error: ") && error.contains("no rustls crypto"), "{error}");
    }

    consumer.build(&["--no-default-features"]);
    consumer.assert_it_calls();
    assert!(consumer.call(&server.url, &[]).unwrap_err().contains("TLS needs the feature"));
}
