//! Rewrites of progenitor's output, as syntax trees. docs/maintaining/overlay.md says what each one
//! is for.

mod fields;
mod functions;
mod ids;
mod models;
mod route_types;

use syn::parse::Parser;
use syn::parse_quote;

use crate::api::Api;
use crate::error::Problem;
use crate::progenitor::Output;

/// The public types: ids and models.
pub fn public_types(output: &mut Output, api: &Api) -> Result<Vec<syn::Item>, Problem> {
    let mut items = ids::rewrite(output, api)?;
    for model in &api.models {
        let item = output.take_struct(&model.name)?;
        items.push(syn::Item::Struct(models::rewrite(item, model)?));
    }
    Ok(items)
}

/// Each route's request type, reply type and function. It must run before [`public_types`], since
/// it copies from some of their structs.
pub fn routes(output: &mut Output, api: &Api) -> Result<Vec<syn::Item>, Problem> {
    let mut items: Vec<syn::Item> = Vec::new();
    let mut block: syn::ItemImpl = parse_quote!(impl Requests {});
    for method in api.methods() {
        let function = output.take_function(&method.operation_id())?;
        let function = functions::Function::open(function)?;
        let request = route_types::request(output, &function, method)?;
        items.push(syn::Item::Struct(request));
        items.extend(route_types::reply(output, method)?.map(syn::Item::Struct));
        block.items.push(syn::ImplItem::Fn(function.rewrite(method)?));
    }
    items.push(syn::Item::Impl(block));
    Ok(items)
}

fn attributes(tokens: proc_macro2::TokenStream) -> syn::Result<Vec<syn::Attribute>> {
    syn::Attribute::parse_outer.parse2(tokens)
}
