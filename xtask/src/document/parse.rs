//! Parses a document into a JSON tree. The text is untrusted, so its size and depth are limited.

use anyhow::{Error, Result, anyhow, bail};
use serde_json::Value;

const MAX_DEPTH: usize = 100;
const MAX_NODES: usize = 4_000_000;

/// Parses JSON or YAML, whatever the file was called, and checks that it is OpenAPI 3.
pub fn openapi(text: &str) -> Result<Value> {
    let tree = match text.trim_start().chars().next() {
        None => bail!("it is empty"),
        Some('<') => bail!("it is an HTML page, perhaps a login page"),
        // YAML in flow style starts the same way as JSON.
        Some('{' | '[') => json(text).or_else(|cause| yaml(text).map_err(|_| cause))?,
        Some(_) => yaml(text)?,
    };
    if depth(&tree) > MAX_DEPTH {
        return Err(too_deep());
    }
    if tree.get("swagger").is_some() {
        bail!("it is Swagger 2, and only OpenAPI 3 is read");
    }
    let version = match tree.get("openapi") {
        Some(Value::String(version)) => version.clone(),
        Some(version) => version.to_string(),
        None => {
            bail!("it has no `openapi` key: it is cut off, or no OpenAPI document");
        }
    };
    if !version.starts_with('3') {
        bail!("it is OpenAPI {version}, and only OpenAPI 3 is read");
    }
    if is_cut_inside_paths(text, &tree) {
        bail!("its YAML is cut off: it ends inside `paths`");
    }
    Ok(tree)
}

/// YAML has no closing mark, but UniBee always writes `security` or `servers` after its paths.
fn is_cut_inside_paths(text: &str, tree: &Value) -> bool {
    let last_key = text.lines().rfind(|line| line.starts_with(|c: char| c.is_ascii_alphabetic()));
    tree["info"]["title"] == "OpenAPI UniBee"
        && ["security", "servers"].iter().all(|key| tree.get(key).is_none())
        && last_key.is_some_and(|line| line.starts_with("paths:"))
}

fn json(text: &str) -> Result<Value> {
    serde_json::from_str(text).map_err(|error| match error.to_string() {
        cause if error.is_eof() => anyhow!("its JSON is cut off: {cause}"),
        cause if cause.contains("recursion limit") => too_deep(),
        cause => anyhow!("its JSON is not valid: {cause}"),
    })
}

fn yaml(text: &str) -> Result<Value> {
    let options = serde_saphyr::options! {
        budget: serde_saphyr::budget! {
            max_depth: MAX_DEPTH,
            max_nodes: MAX_NODES,
            max_events: 2 * MAX_NODES,
        },
        strict_booleans: true,
        with_snippet: false,
    };
    serde_saphyr::from_str_with_options(text, options).map_err(|error| {
        let cause = error.to_string();
        let lower = cause.to_lowercase();
        if (lower.contains("alias") || lower.contains("anchor"))
            && (lower.contains("limit") || lower.contains("budget"))
        {
            anyhow!("its YAML aliases expand without bound (an alias bomb): {cause}")
        } else if lower.contains("depth") || lower.contains("recursion limit") {
            too_deep()
        } else {
            anyhow!("its YAML is cut off or not valid: {cause}")
        }
    })
}

fn too_deep() -> Error {
    anyhow!("it is nested deeper than {MAX_DEPTH} levels")
}

fn depth(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        Value::Object(map) => 1 + map.values().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}
