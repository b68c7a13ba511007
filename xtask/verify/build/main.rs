//! Generates tables of the whole API, so that the checks cover every route without listing any.

mod calls;
mod routes;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};

fn main() -> Result<()> {
    let openapi = Path::new(unibee_openapi::DIRECTORY);
    for input in [unibee_codegen::CONTRACT_FILE, "overlay"] {
        println!("cargo::rerun-if-changed={}", openapi.join(input).display());
    }
    let api = unibee_codegen::load(openapi).map_err(|error| anyhow!("{error}"))?;
    let out = PathBuf::from(std::env::var_os("OUT_DIR").context("cargo did not set OUT_DIR")?);
    std::fs::write(out.join("routes.rs"), routes::source(&api))?;
    std::fs::write(out.join("calls.rs"), calls::source(&api))?;
    Ok(())
}
