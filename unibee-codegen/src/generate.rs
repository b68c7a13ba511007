//! Writes the generated code of `unibee-api`, file by file.

use std::panic::resume_unwind;
use std::thread;

use proc_macro2::TokenStream;

use crate::error::{Problem, problem};
use crate::{Api, Document, Error, emit, passes, progenitor};

/// What progenitor writes, after the passes.
pub(crate) struct FromProgenitor {
    /// The ids and the models.
    pub models: Vec<syn::Item>,
    /// Each route's request type, reply type and function.
    routes: Vec<syn::Item>,
}

impl FromProgenitor {
    pub(crate) fn new(api: &Api) -> Result<FromProgenitor, Problem> {
        let mut output = progenitor::run(&Document::of(api, None))?;
        let routes = passes::routes(&mut output, api)?;
        Ok(FromProgenitor { models: passes::public_types(&mut output, api)?, routes })
    }
}

/// Returns each file's name and source text.
pub fn generate(api: &Api) -> Result<Vec<(&'static str, String)>, Error> {
    // By the time that a first build gets here, little else is left to keep a second core busy.
    thread::scope(|scope| {
        let emitted = scope.spawn(|| emitted_sources(api));
        let FromProgenitor { models, routes } = FromProgenitor::new(api)?;
        let mut sources = vec![("models.rs", unparse(models)), ("routes.rs", unparse(routes))];
        sources.extend(emitted.join().unwrap_or_else(|panic| resume_unwind(panic))?);
        Ok(sources)
    })
}

fn emitted_sources(api: &Api) -> Result<[(&'static str, String); 5], Problem> {
    let source = |tokens| parse(tokens).map(unparse);
    Ok([
        ("model_support.rs", source(emit::models::support(api))?),
        ("route_support.rs", source(emit::routes::support(api))?),
        ("resources.rs", source(emit::resources::all(api))?),
        ("events.rs", source(emit::events::kinds(api))?),
        ("exports.rs", source(emit::values::exports(api))?),
    ])
}

pub(crate) fn parse(tokens: TokenStream) -> Result<Vec<syn::Item>, Problem> {
    let file = syn::parse2::<syn::File>(tokens);
    Ok(file.map_err(|error| problem!("generated code does not parse: {error}"))?.items)
}

fn unparse(items: Vec<syn::Item>) -> String {
    let empty: syn::File = syn::parse_quote!();
    prettyplease::unparse(&syn::File { items, ..empty })
}
