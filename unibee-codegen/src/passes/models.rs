//! Makes typify's structs the public models.
//!
//! typify's serde derives are removed: they are the largest part of the build, and cannot express
//! UniBee's conventions, such as null for an empty list. `emit::models` writes their replacement.

use quote::quote;
use syn::parse_quote;

use super::attributes;
use super::fields::{WrittenTypes, public_field, set_fields};
use crate::api::Model;
use crate::emit::docs;
use crate::error::Problem;
use crate::types::Type;

pub fn rewrite(mut item: syn::ItemStruct, model: &Model) -> Result<syn::ItemStruct, Problem> {
    let doc = docs::model(model);
    item.attrs =
        attributes(quote!(#doc #[derive(Clone, Debug, Default, PartialEq)] #[non_exhaustive]))?;
    let mut types = WrittenTypes::take_from(&mut item);
    let mut fields = Vec::new();
    for field in &model.fields {
        let ty = types.take(field).map_err(|why| why.within(&model.name))?;
        let ty = match &field.ty {
            // Without the boxes, the optional objects of one invoice would take kilobytes of stack.
            wanted if wanted.is_boxed() => parse_quote!(Option<Box<#ty>>),
            Type::Option(_) => parse_quote!(Option<#ty>),
            _ => ty,
        };
        let mut written = public_field(field, &ty);
        written.attrs = attributes(docs::field(field, &model.editions))?;
        fields.push(written);
    }
    set_fields(&mut item, fields);
    Ok(item)
}
