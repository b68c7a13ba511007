//! Generates each model's decoder and encoder, and the builders of a struct that is sent in
//! requests.

use proc_macro2::TokenStream;
use quote::quote;

use super::parameters::parameter;
use super::{docs, ident, values, wire};
use crate::api::{Api, Field, Model};
use crate::types::Type;

pub fn support(api: &Api) -> TokenStream {
    let ids = api.ids.iter().map(values::id);
    let codes = api.codes.iter().map(values::code);
    let decoding = api.models.iter().map(decoding);
    let names = api.models.iter().map(|model| ident(&model.name));
    let encoding = api.models.iter().map(encoding);
    let builders = api.models.iter().filter(|model| model.new.is_some()).map(builders);
    quote!(#(#ids)* #(#codes)* #(#decoding model!(#names);)* #(#encoding)* #(#builders)*)
}

/// One `match` from key to field. The visitor that drives it is shared by all models.
pub fn decoding(model: &Model) -> TokenStream {
    let name = ident(&model.name);
    let live = || model.fields.iter().filter(|field| field.successor.is_none());
    let arms = live().map(|field| {
        let key = &field.wire;
        let name = ident(&field.name);
        let wire = wire(field);
        quote!(#key => Slot(&mut self.#name, #wire),)
    });
    let is_required =
        |field: &&Field| matches!(field.ty, Type::Model(_)) && !field.editions.is_empty();
    let required: Vec<&String> = live().filter(is_required).map(|field| &field.wire).collect();
    let required = (!required.is_empty()).then(
        || quote!(#[inline] fn required(&self) -> &'static [&'static str] { &[#(#required),*] }),
    );
    quote! {
        impl Fields for #name {
            #[inline(always)]
            fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
                Some(match key { #(#arms)* _ => return None })
            }
            #required
        }
    }
}

fn encoding(model: &Model) -> TokenStream {
    let name = ident(&model.name);
    let puts = model.fields.iter().map(|field| {
        let key = &field.wire;
        let name = ident(&field.name);
        let wire = wire(field);
        let is_setter = model.setters().any(|setter| setter.name == field.name);
        // A struct that was first released as part of a reply has fields that are not `Option`s.
        // There, an empty value counts as not set.
        let put = match (is_setter, field.may_be_absent) {
            (true, true) => quote!(put_if_set),
            (true, false) => quote!(put_unless_empty),
            (false, _) => quote!(put),
        };
        quote!(out.#put(#key, &self.#name, #wire);)
    });
    let only_for_users = model.new.is_none().then(|| quote!(#[cfg(feature = "serialize")]));
    quote! {
        #only_for_users
        impl WriteFields for #name {
            #[inline]
            fn write_fields(&self, out: &mut FieldWriter<'_>) { #(#puts)* }
        }
    }
}

fn builders(model: &Model) -> TokenStream {
    let name = ident(&model.name);
    let (parameters, values): (Vec<_>, Vec<_>) = model
        .arguments()
        .map(|field| {
            let name = ident(&field.name);
            let (ty, value) = parameter(&field.ty, quote!(#name), "");
            (quote!(#name: #ty), quote!(#name: #value))
        })
        .unzip();
    let setters = model.setters().map(|field| {
        let name = ident(&field.name);
        let doc = docs::setter(field, &model.editions);
        let (ty, value) = parameter(field.ty.unwrapped(), quote!(#name), "");
        let value = match &field.ty {
            ty if ty.is_boxed() => quote!(Some(Box::new(#value))),
            Type::Option(_) => quote!(Some(#value)),
            _ => value,
        };
        quote! {
            #doc
            #[inline]
            #[must_use]
            pub fn #name(mut self, #name: #ty) -> Self {
                self.#name = #value;
                self
            }
        }
    });
    quote! {
        impl #name {
            /// Takes the fields that the server requires. Any other is sent only if you set it.
            #[inline]
            pub fn new(#(#parameters),*) -> Self {
                Self { #(#values,)* ..Self::default() }
            }
            #(#setters)*
        }
    }
}
