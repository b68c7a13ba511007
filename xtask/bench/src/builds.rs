//! The build benchmarks: the `crate`, `cold` and `binary` rows. The programs are built, and never
//! run.

use std::process::Command;

use progenitor_impl::{GenerationSettings, Generator, InterfaceStyle};

use crate::measure::{Figure, Goal, interleaved_medians, workspace};
use crate::scratch::{Cost, Scratch};
use anyhow::Result;

const TOKIO: &str = "tokio = { version = \"1\", features = [\"macros\", \"rt-multi-thread\"] }\n";

const OUR_PROGRAM: &str = r#"
#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let page = unibee_api::Client::from_env()?.subscriptions().list().await?;
    page.items.iter().for_each(|detail| println!("{}", detail.subscription.id));
    Ok(())
}"#;

const STRIPE: &str = r#"
async-stripe = "=1.0.0-rc.10"
async-stripe-billing = { version = "=1.0.0-rc.10", features = ["subscription"] }
"#;

const STRIPE_PROGRAM: &str = r#"
#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let client = stripe::Client::new(std::env::var("STRIPE_KEY")?);
    let page = stripe_billing::subscription::ListSubscription::new().send(&client).await?;
    page.data.iter().for_each(|subscription| println!("{}", subscription.id));
    Ok(())
}"#;

const PROGENITOR: &str = r#"
progenitor-client = "=0.16.1"
reqwest = { version = "0.13", default-features = false, features = ["json", "query"] }
serde = { version = "1", features = ["derive"] }
serde_json = "1"
"#;

fn our_dependency() -> String {
    format!("unibee-api = {{ path = {:?} }}\n", workspace().join("unibee-api"))
}

pub fn crate_row() -> Result<Vec<Figure>> {
    let alone = |scratch: Scratch, package| {
        scratch.cargo(&["build"])?;
        scratch.cargo(&["clean", "--package", package])?;
        scratch.cargo(&["build"])
    };
    let ours = alone(Scratch::new(&our_dependency(), "lib.rs", "")?, "unibee-api")?;
    let plain = alone(Scratch::new(PROGENITOR, "lib.rs", &plain_progenitor_output()?)?, "scratch")?;
    Ok(vec![
        Figure::new("seconds", [ours.seconds, plain.seconds], Goal::AtMost(0.3)),
        Figure::new("peak MB", [ours.peak_megabytes, plain.peak_megabytes], Goal::AtMost(0.35)),
    ])
}

/// The contract as it is, but for the operation ids that progenitor needs.
fn plain_progenitor_output() -> Result<String> {
    let contract = unibee_openapi::text::read(&workspace().join("openapi/unibee.yaml"))?;
    let mut document: openapiv3::OpenAPI = yaml_serde::from_str(&contract)?;
    for (path, item) in &mut document.paths.paths {
        let openapiv3::ReferenceOr::Item(item) = item else {
            continue;
        };
        for (verb, operation) in [("get", &mut item.get), ("post", &mut item.post)] {
            if let Some(operation) = operation {
                operation.operation_id = Some(format!("{verb}{}", path.replace('/', "_")));
            }
        }
    }
    let tokens = Generator::new(GenerationSettings::new().with_interface(InterfaceStyle::Builder))
        .generate_tokens(&document)?;
    Ok(format!("#![allow(warnings)]\n{}", prettyplease::unparse(&syn::parse2(tokens)?)))
}

/// Our program and async-stripe's, each with the cost of its release build. Two rows share them.
#[derive(Default)]
pub struct Programs(Option<[(Scratch, Cost); 2]>);

impl Programs {
    fn released(&mut self) -> Result<&[(Scratch, Cost); 2]> {
        let build = |dependencies: &str, program| -> Result<_> {
            let scratch = Scratch::new(&format!("{TOKIO}{dependencies}"), "main.rs", program)?;
            scratch.cargo(&["build", "--release"]).map(|cost| (scratch, cost))
        };
        let programs = match self.0.take() {
            Some(programs) => programs,
            None => [build(&our_dependency(), OUR_PROGRAM)?, build(STRIPE, STRIPE_PROGRAM)?],
        };
        Ok(self.0.insert(programs))
    }

    pub fn cold_row(&mut self) -> Result<Vec<Figure>> {
        let programs = self.released()?;
        // The two are close here, so one build of each would leave the verdict to noise.
        let debug = interleaved_medians(3, |contender| {
            let scratch = &programs[contender].0;
            scratch.cargo(&["clean", "--profile", "dev"])?;
            Ok(scratch.cargo(&["build"])?.seconds)
        })?;
        let [(_, our_release), (_, stripe_release)] = programs;
        Ok(vec![
            Figure::new("seconds, debug", debug, Goal::AtMost(1.0)),
            Figure::new(
                "seconds, release",
                [our_release.seconds, stripe_release.seconds],
                Goal::AtMost(0.5),
            ),
        ])
    }

    pub fn binary_row(&mut self) -> Result<Vec<Figure>> {
        let stripped = |scratch: &Scratch| -> Result<f64> {
            let binary = scratch.path("target/release/scratch");
            if !Command::new("strip").arg(&binary).status()?.success() {
                return Err(anyhow::anyhow!("`strip` failed"));
            }
            Ok(std::fs::metadata(binary)?.len() as f64 / 1e6)
        };
        let [(ours, _), (stripe, _)] = self.released()?;
        Ok(vec![Figure::new(
            "MB, stripped",
            [stripped(ours)?, stripped(stripe)?],
            Goal::AtMost(0.25),
        )])
    }
}
