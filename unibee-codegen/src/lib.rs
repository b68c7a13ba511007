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
pub use overlay::Overlay;
pub use resolve::{absorbs, resolve};

/// The contract's file, inside the `openapi` folder.
pub const CONTRACT_FILE: &str = "unibee.yaml";

/// The generated code of `unibee-api`, file by file.
pub struct Generated {
    /// From progenitor: the ids and the models.
    pub models: syn::File,
    /// From progenitor: each route's request type, reply type and function.
    pub routes: syn::File,
    /// The codes, and each model's codec and builders.
    pub model_support: syn::File,
    /// What the overlay says of each route, and the code that writes its request and reads its
    /// reply.
    pub route_support: syn::File,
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
    let mut output = progenitor::run(&Document::of(api, None))?;
    let routes = passes::routes(&mut output, api)?;
    let models = passes::public_types(&mut output, api)?;
    Ok(Generated {
        models: file_of(models),
        routes: file_of(routes),
        model_support: file(emit::models::support(api))?,
        route_support: file(emit::routes::support(api))?,
        resources: file(emit::resources::all(api))?,
        events: file(emit::events::kinds(api))?,
        exports: file(emit::values::exports(api))?,
    })
}

fn file(tokens: proc_macro2::TokenStream) -> Result<syn::File, Error> {
    Ok(syn::parse2(tokens)
        .map_err(|error| error::problem!("generated code does not parse: {error}"))?)
}

fn file_of(items: Vec<syn::Item>) -> syn::File {
    let empty: syn::File = syn::parse_quote!();
    syn::File { items, ..empty }
}

impl Generated {
    /// Each module's file name and source text.
    pub fn sources(&self) -> [(&'static str, String); 7] {
        [
            ("models.rs", &self.models),
            ("routes.rs", &self.routes),
            ("model_support.rs", &self.model_support),
            ("route_support.rs", &self.route_support),
            ("resources.rs", &self.resources),
            ("events.rs", &self.events),
            ("exports.rs", &self.exports),
        ]
        .map(|(name, file)| (name, prettyplease::unparse(file)))
    }
}
