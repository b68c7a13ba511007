//! Generates the models and resource methods from the contract and the overlay.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

fn main() -> ExitCode {
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<(), Box<dyn Error>> {
    let openapi = Path::new(unibee_openapi::DIRECTORY);
    for input in [unibee_codegen::CONTRACT_FILE, "overlay"] {
        println!("cargo::rerun-if-changed={}", openapi.join(input).display());
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").ok_or("cargo did not set OUT_DIR")?);
    for (name, source) in unibee_codegen::generate(&unibee_codegen::load(openapi)?)? {
        std::fs::write(out.join(name), source)?;
    }
    Ok(())
}
