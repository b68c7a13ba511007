//! `cargo xtask export`.

use std::path::Path;

use anyhow::{Result, bail};
use unibee_codegen::Document;
use unibee_openapi::Edition;

use crate::project::{Changes, Project};

/// Writes the corrected document, and returns a summary.
pub fn run(project: &Project, to: &Path, edition: Option<Edition>) -> Result<String> {
    let extension = to.extension().unwrap_or_default().to_ascii_lowercase();
    let is_json = match extension.to_str() {
        Some("json") => true,
        Some("yaml" | "yml") => false,
        _ => bail!("{} must end in .json, .yaml or .yml", to.display()),
    };
    if project.is_source(to) {
        bail!("{} is one of the files that the document is made from", to.display());
    }
    let api = unibee_codegen::load(&project.openapi())?;
    let document = Document::of(&api, edition).openapi;
    let text = if is_json {
        serde_json::to_string_pretty(&document)? + "\n"
    } else {
        yaml_serde::to_string(&document)?
    };
    Project::apply(Changes::from([(to.to_owned(), Some(text))]))?;
    let routes = document.paths.paths.len();
    Ok(format!("Wrote {routes} routes to {}.\n", to.display()))
}
