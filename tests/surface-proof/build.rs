//! Turns the lines of the surface snapshots into calls of the macros in `src/lib.rs`.

use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;

const SNAPSHOTS: &str = "../snapshots/surface";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={SNAPSHOTS}");
    let mut source = String::new();
    for entry in std::fs::read_dir(SNAPSHOTS)? {
        let path = entry?.path();
        let file_name = path.file_name().unwrap_or_default().to_string_lossy();
        let Some(snapshot) = file_name.strip_suffix(".snap") else {
            continue;
        };
        let module = match snapshot.strip_prefix("resource_") {
            Some(resource) => format!("resources::{resource}"),
            None if snapshot == "events" => "webhook".to_owned(),
            None => "models".to_owned(),
        };
        for line in std::fs::read_to_string(&path)?.lines() {
            if let Some(check) = check_for(&module, line) {
                writeln!(source, "{check}")?;
            }
        }
    }
    if source.is_empty() {
        return Err(format!("{SNAPSHOTS} has no line to check").into());
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").ok_or("cargo did not set OUT_DIR")?);
    Ok(std::fs::write(out.join("checks.rs"), source)?)
}

/// `None` for a field, a variant or a method, whose line is read straight off the generated code.
fn check_for(module: &str, line: &str) -> Option<String> {
    let signature = line.split(" // ").next()?;
    let (name, claim) = signature.split_once(' ')?;
    let ty = format!("{module}::{name}");
    if let Some(implemented) = claim.strip_prefix("implements ") {
        return Some(trait_check(&ty, implemented));
    }
    if let Some(output) = claim.strip_prefix("gives ") {
        return Some(format!("call!({ty}, {output});"));
    }
    match claim {
        "is a struct" | "is an enum" => {
            Some(format!("implements!({ty}, Send + Sync + Unpin + 'static);"))
        }
        "holds a number" => Some(format!("number_id!({ty});")),
        "holds text" => Some(format!("text_id!({ty});")),
        _ => code_check(module, name, claim),
    }
}

fn trait_check(ty: &str, implemented: &str) -> String {
    let (name, condition) = match implemented.split_once(" with the feature ") {
        Some((name, feature)) => (name, format!("#[cfg(feature = {feature:?})] ")),
        None => (implemented, String::new()),
    };
    let bound = match name {
        "Deserialize" => "DeserializeOwned".to_owned(),
        _ => name.replace("Self", ty).replace('&', "&'a "),
    };
    format!("{condition}implements!({ty}, for<'a> {bound});")
}

/// For a line such as `PlanStatus::Active = 2`.
fn code_check(module: &str, variant: &str, claim: &str) -> Option<String> {
    let code = variant.split_once("::")?.0;
    let value = claim.strip_prefix("= ")?;
    let check = if value.starts_with('"') { "text_code" } else { "number_code" };
    Some(format!("{check}!({module}::{code});"))
}
