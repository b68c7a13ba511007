//! Makes typify's structs the public models.
//!
//! Its serde derives go: they are the largest part of the build, and cannot express the wire's
//! habits. `emit::models` writes their replacement.

use quote::quote;
use syn::parse::Parser;
use syn::{GenericArgument, PathArguments, parse_quote};

use crate::api::{Api, Model};
use crate::emit::docs;
use crate::error::{Problem, problem};

pub fn rewrite(structs: Vec<syn::ItemStruct>, api: &Api) -> Result<Vec<syn::Item>, Problem> {
    if structs.len() != api.models.len() {
        return Err(problem!(
            "progenitor wrote {} structs for {} models",
            structs.len(),
            api.models.len()
        ));
    }
    let rewrite_one = |mut item: syn::ItemStruct| {
        let name = item.ident.to_string();
        let model = api
            .model_named(&name)
            .ok_or(problem!("progenitor wrote the unknown struct {name}"))?;
        rewrite_struct(&mut item, model)?;
        Ok(syn::Item::Struct(item))
    };
    structs.into_iter().map(rewrite_one).collect()
}

fn rewrite_struct(item: &mut syn::ItemStruct, model: &Model) -> Result<(), Problem> {
    let attributes = |tokens| syn::Attribute::parse_outer.parse2(tokens);
    let doc = docs::model(model);
    item.attrs =
        attributes(quote!(#doc #[derive(Clone, Debug, Default, PartialEq)] #[non_exhaustive]))?;
    for generated in &mut item.fields {
        let name = generated
            .ident
            .as_ref()
            .map(ToString::to_string)
            .unwrap_or_default();
        let field = model.fields.iter().find(|field| field.name == name);
        let field = field
            .ok_or_else(|| problem!("progenitor wrote the unknown field {}.{name}", model.name))?;
        generated.attrs = attributes(docs::field(field, &model.editions))?;
        shorten(&mut generated.ty);
        if field.ty.is_boxed() {
            // Inline, the optional objects of one invoice would take kilobytes of stack.
            let model = crate::emit::tokens(&field.ty.unwrapped().rust(""));
            generated.ty = parse_quote!(Option<Box<#model>>);
        }
    }
    Ok(())
}

/// `::std::vec::Vec<T>` becomes `Vec<T>`, which compiler messages and snapshots then show.
fn shorten(ty: &mut syn::Type) {
    let syn::Type::Path(syn::TypePath { path, .. }) = ty else {
        return;
    };
    let Some(mut last) = path.segments.last().cloned() else {
        return;
    };
    if let PathArguments::AngleBracketed(generics) = &mut last.arguments {
        for argument in &mut generics.args {
            if let GenericArgument::Type(inner) = argument {
                shorten(inner);
            }
        }
    }
    *path = last.into();
}
