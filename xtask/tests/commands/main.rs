//! `regen`, `drift`, `propose` and `export`, and the release guard that `regen` applies.

mod documents;
mod drift;
mod export;
mod overlay;
#[cfg(unix)]
mod propose;
mod regen;
mod release;
mod released_api;
mod scratch;

use std::sync::LazyLock;

use unibee_codegen::Api;

/// The API as this checkout describes it.
static API: LazyLock<Api> =
    LazyLock::new(|| unibee_codegen::load(unibee_openapi::DIRECTORY.as_ref()).unwrap());
