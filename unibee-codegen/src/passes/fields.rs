//! Matches the fields that typify wrote with the API's, and tidies their types.

use std::collections::BTreeMap;

use proc_macro2::TokenTree;
use syn::ext::IdentExt;
use syn::{GenericArgument, PathArguments, parse_quote};

use crate::api::Field;
use crate::emit::{ident, tokens};
use crate::error::{Problem, problem};

/// The type that progenitor gave each field, by the field's name on the wire.
pub struct WrittenTypes(BTreeMap<String, syn::Type>);

impl WrittenTypes {
    pub fn new(fields: impl IntoIterator<Item = (String, syn::Type)>) -> WrittenTypes {
        WrittenTypes(fields.into_iter().collect())
    }

    /// Takes the fields out of a struct.
    pub fn take_from(item: &mut syn::ItemStruct) -> WrittenTypes {
        let fields = std::mem::replace(&mut item.fields, syn::Fields::Unit);
        let by_wire_name = |field: syn::Field| {
            let own_name = field.ident.as_ref()?.unraw().to_string();
            Some((renamed_to(&field).unwrap_or(own_name), field.ty))
        };
        WrittenTypes::new(fields.into_iter().filter_map(by_wire_name))
    }

    /// The field's type with no `Option` in it. What may be null on the wire and what is an
    /// `Option` in Rust are two different things, and the caller decides the second.
    pub fn take(&mut self, field: &Field) -> Result<syn::Type, Problem> {
        // progenitor wrote no type for these: the document leaves out file uploads, and any field
        // that a successor has replaced.
        if field.successor.is_some() || field.is_file() {
            return Ok(syn::parse2(tokens(&field.ty.unwrapped().rust("")))?);
        }
        let written = self.0.remove(&field.wire);
        let missing = || problem!("progenitor wrote no field for `{}`", field.wire);
        Ok(strip_wrappers(written.ok_or_else(missing)?))
    }
}

/// Replaces a struct's fields with these, sorted by their Rust names.
pub fn set_fields(item: &mut syn::ItemStruct, mut fields: Vec<syn::Field>) {
    fields.sort_by_cached_key(|field| field.ident.as_ref().map(ToString::to_string));
    item.semi_token = None;
    item.fields = syn::Fields::Named(syn::FieldsNamed {
        brace_token: Default::default(),
        named: fields.into_iter().collect(),
    });
}

pub fn public_field(field: &Field, ty: &syn::Type) -> syn::Field {
    let name = ident(&field.name);
    parse_quote!(pub #name: #ty)
}

/// The text in `#[serde(rename = "..")]`.
fn renamed_to(field: &syn::Field) -> Option<String> {
    let serde = field.attrs.iter().find(|a| a.path().is_ident("serde"))?;
    let arguments = serde.meta.require_list().ok()?.tokens.clone().into_iter();
    let is_rename = |token: &TokenTree| matches!(token, TokenTree::Ident(name) if name == "rename");
    let name = arguments.skip_while(|token| !is_rename(token)).nth(2)?;
    let name: syn::LitStr = syn::parse2(name.into()).ok()?;
    Some(name.value())
}

/// Without references, `Option` and `Box`, and with short paths: `Option<&'a ::std::vec::Vec<T>>`
/// becomes `Vec<T>`, which is what compiler messages and the snapshots then show.
pub fn strip_wrappers(ty: syn::Type) -> syn::Type {
    let mut path = match ty {
        syn::Type::Reference(reference) => return strip_wrappers(*reference.elem),
        syn::Type::Path(path) => path,
        other => return other,
    };
    let Some(mut last) = path.path.segments.into_iter().next_back() else {
        return parse_quote!(());
    };
    if last.ident == "str" {
        return parse_quote!(String);
    }
    if let PathArguments::AngleBracketed(generics) = &mut last.arguments {
        for argument in &mut generics.args {
            if let GenericArgument::Type(inner) = argument {
                *inner = strip_wrappers(inner.clone());
                if last.ident == "Option" || last.ident == "Box" {
                    return inner.clone();
                }
            }
        }
    }
    path.path = last.into();
    syn::Type::Path(path)
}
