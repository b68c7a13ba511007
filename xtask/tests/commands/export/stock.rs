//! A client from progenitor as it comes, with none of our settings or passes.

use std::process::Command;

use progenitor_impl::Generator;
use serde_json::{Value, json};
use unibee_test_support::cargo::{cargo, run, target};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::recorded::recorded_successes;
use unibee_test_support::workspace;

use super::{exported, response_name};

const MANIFEST: &str = r#"
[package]
name = "stock-client"
edition = "2024"
[[bin]]
name = "stock-client"
path = "main.rs"
[dependencies]
progenitor-client = "=0.16.1"
reqwest = { version = "0.13", default-features = false, features = ["json", "query"] }
serde = { version = "1", features = ["derive"] }
serde_json = "1"
tokio = { version = "1", features = ["macros", "rt"] }
[profile.dev]
debug = false
"#;

/// It decodes each body of `bodies.json` as the type that is named beside it, and makes one call.
fn program(document: &Value) -> String {
    let paths = document["paths"].as_object().unwrap().keys();
    let arms: String = paths
        .map(|path| response_name(document, path))
        .map(|name| format!("{name:?} => serde_json::from_str::<types::{name}>(body).map(drop),\n"))
        .collect();
    format!(
        r#"
        #[allow(warnings)]
        mod client;
        use client::types;

        #[tokio::main(flavor = "current_thread")]
        async fn main() {{
            let bodies: Vec<(String, String)> = serde_json::from_str(include_str!("bodies.json")).unwrap();
            for (name, body) in &bodies {{
                let decoded = match name.as_str() {{ {arms} _ => unreachable!() }};
                decoded.unwrap_or_else(|error| panic!("{{name}}: {{error}}"));
            }}
            let unibee = client::Client::new(&std::env::args().nth(1).unwrap()).unwrap();
            let users = unibee.users_count(None, None).await.unwrap().into_inner().data.total;
            println!("{{}} decoded, {{users}} users", bodies.len());
        }}
        "#
    )
}

#[test]
#[ignore = "slow"]
fn it_compiles_and_decodes_every_recorded_success() {
    let document = exported(&[]);
    let successes = recorded_successes();
    let openapi = serde_json::from_value(document.clone()).unwrap();
    let client = Generator::default().generate_tokens(&openapi).unwrap();
    let bodies = successes.iter().map(|it| json!([response_name(&document, &it.path), it.body]));

    let folder = tempfile::tempdir().unwrap();
    let lock_file = std::fs::read_to_string(workspace().join("Cargo.lock")).unwrap();
    for (name, text) in [
        ("Cargo.toml", MANIFEST.to_owned()),
        ("Cargo.lock", lock_file),
        ("main.rs", program(&document)),
        ("client.rs", prettyplease::unparse(&syn::parse2(client).unwrap())),
        ("bodies.json", bodies.collect::<Value>().to_string()),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    cargo(folder.path(), &["build"]);

    let server = Server::script([Answer::data(json!({"total": 3}))]);
    let mut program = Command::new(target().join("debug/stock-client"));
    let printed = run(program.arg(server.url()).env("NO_PROXY", "127.0.0.1"));
    assert_eq!(printed, Ok(format!("{} decoded, 3 users\n", successes.len())));
}
