//! The build-time generator of `unibee-api`.
//!
//! `resolve` joins the contract and the overlay into an [`Api`], and `document` writes that as one
//! OpenAPI document. `progenitor` generates the types and the functions from it, `passes` adapt
//! them, and `emit` adds what progenitor cannot express.
//!
//! `unibee-api` pins this crate's exact version. It has no public API of its own.
#![doc(hidden)]

pub mod api;
mod document;
mod emit;
mod error;
mod generate;
pub mod guards;
mod naming;
pub mod overlay;
mod passes;
pub mod pins;
mod progenitor;
mod resolve;
pub mod surface;
pub mod types;

use std::path::Path;

use unibee_openapi::{Contract, text};

pub use api::Api;
pub use document::Document;
pub use error::{Error, Problem};
pub use generate::generate;
pub use overlay::Overlay;
pub use resolve::{absorbs, resolve};

/// The contract's file, inside the `openapi` folder.
pub const CONTRACT_FILE: &str = "unibee.yaml";

pub fn load_contract(directory: &Path) -> Result<Contract, Error> {
    let path = directory.join(CONTRACT_FILE);
    let contract = Contract::from_yaml(&text::read(&path)?);
    Ok(contract.map_err(|cause| cause.within(path.display()))?)
}

/// Resolves the contract and the overlay in an `openapi` folder.
pub fn load(directory: &Path) -> Result<Api, Error> {
    resolve(&load_contract(directory)?, &Overlay::load(directory)?)
}
