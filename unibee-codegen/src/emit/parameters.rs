//! Chooses the parameter type with which a generated function accepts a value.

use proc_macro2::TokenStream;
use quote::quote;

use super::tokens;
use crate::api::{Field, Method};
use crate::types::Type;

/// The type as tokens. `Credits` is written with its path, since a resource has the same name.
pub fn type_tokens(ty: &Type, models: &str) -> TokenStream {
    match ty {
        Type::Credits => quote!(crate::Credits),
        Type::List(inner) if **inner == Type::Credits => quote!(Vec<crate::Credits>),
        Type::Option(inner) if **inner == Type::Credits => quote!(Option<crate::Credits>),
        other => tokens(&other.rust(models)),
    }
}

/// The parameter's type, and the expression that turns `value` into a `ty`.
pub fn parameter(ty: &Type, value: TokenStream, models: &str) -> (TokenStream, TokenStream) {
    let exact = type_tokens(ty, models);
    match ty {
        Type::List(element) => {
            let item = element_type(element, models);
            (
                quote!(impl IntoIterator<Item = #item>),
                quote!(<#exact>::from_iter(#value.into_iter().map(Into::into))),
            )
        }
        Type::JsonMap | Type::Map(_) => {
            let item = match ty {
                Type::Map(element) => element_type(element, models),
                _ => quote!(impl Into<Value>),
            };
            (
                quote!(impl IntoIterator<Item = (impl Into<String>, #item)>),
                quote!(<#exact>::from_iter(#value.into_iter().map(|(k, v)| (k.into(), v.into())))),
            )
        }
        _ if takes_text(ty) || matches!(ty, Type::Id { .. } | Type::Json | Type::JsonText(_)) => {
            (quote!(impl Into<#exact>), quote!(Into::<#exact>::into(#value)))
        }
        _ => (exact, value),
    }
}

/// The type of a list's or map's items. It avoids `impl Into` where it can, so that an empty `[]`
/// needs no type annotation.
fn element_type(ty: &Type, models: &str) -> TokenStream {
    let exact = type_tokens(ty, models);
    if takes_text(ty) { quote!(impl Into<#exact>) } else { exact }
}

fn takes_text(ty: &Type) -> bool {
    matches!(
        ty,
        Type::String
            | Type::Currency
            | Type::Secret(_)
            | Type::Id { text: true, .. }
            | Type::Code { text: true, .. }
    )
}

/// Drops `_id` from an argument that accepts more than an id: `user_id` becomes `user`.
pub fn argument_name<'a>(method: &Method, field: &'a Field) -> &'a str {
    let short = field.name.strip_suffix("_id").filter(|short| {
        field.ty.reference().is_some()
            && crate::naming::value_name(short) == *short
            && method.arguments().all(|other| other.name != *short)
    });
    short.unwrap_or(&field.name)
}
