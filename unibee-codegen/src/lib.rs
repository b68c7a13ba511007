//! The build-time generator of `unibee-api`.
//!
//! `resolve` joins the contract and the overlay into an [`Api`]. `progenitor` turns that into
//! types and request builders, `passes` rewrite those, and `emit` adds the resource methods.
//!
//! `unibee-api` pins this crate's exact version. It has no public API of its own.
#![doc(hidden)]

pub mod api;
mod document;
mod emit;
mod error;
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
pub use error::{Error, Problem};
pub use overlay::Overlay;
pub use resolve::{absorbs, resolve};

/// The contract's file, inside the `openapi` folder.
pub const CONTRACT_FILE: &str = "unibee.yaml";

/// The generated modules of `unibee-api`.
pub struct Generated {
    pub models: syn::File,
    pub requests: syn::File,
    pub resources: syn::File,
    pub events: syn::File,
    /// What the crate's root re-exports.
    pub exports: syn::File,
}

pub fn load_contract(directory: &Path) -> Result<Contract, Error> {
    let path = directory.join(CONTRACT_FILE);
    let contract = Contract::from_yaml(&text::read(&path)?);
    Ok(contract.map_err(|cause| cause.within(path.display()))?)
}

/// Resolves the contract and the overlay in an `openapi` folder.
pub fn load(directory: &Path) -> Result<Api, Error> {
    resolve(&load_contract(directory)?, &Overlay::load(directory)?)
}

pub fn generate(api: &Api) -> Result<Generated, Error> {
    let output = progenitor::run(api)?;
    let mut models = file(emit::models::support(api))?;
    models
        .items
        .extend(passes::models::rewrite(output.structs, api)?);
    let requests = passes::requests::rewrite(output.methods)?;
    Ok(Generated {
        models,
        requests: syn::parse_quote!(#requests),
        resources: file(emit::resources::all(api))?,
        events: file(emit::events::kinds(api))?,
        exports: file(emit::values::exports(api))?,
    })
}

fn file(tokens: proc_macro2::TokenStream) -> Result<syn::File, Error> {
    Ok(syn::parse2(tokens)
        .map_err(|error| error::problem!("generated code does not parse: {error}"))?)
}

impl Generated {
    /// Each module's file name and source text.
    pub fn sources(&self) -> [(&'static str, String); 5] {
        [
            ("models.rs", &self.models),
            ("requests.rs", &self.requests),
            ("resources.rs", &self.resources),
            ("events.rs", &self.events),
            ("exports.rs", &self.exports),
        ]
        .map(|(name, file)| (name, prettyplease::unparse(file)))
    }
}
