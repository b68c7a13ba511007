//! Id newtypes and code enums.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{docs, ident};
use crate::api::{Api, Code, CodeValue, Id};

/// The impls that are added to the id newtype that progenitor wrote.
pub fn id(id: &Id) -> TokenStream {
    let name = ident(&id.name);
    if id.text { quote!(text_id!(#name);) } else { quote!(number_id!(#name);) }
}

pub fn code(code: &Code) -> TokenStream {
    let name = ident(&code.name);
    let doc = docs::paragraphs([&code.doc]);
    let names: Vec<_> = code.variants.iter().map(|variant| ident(&variant.name)).collect();
    let values = code.variants.iter().map(|variant| match &variant.value {
        CodeValue::Number(number) => Literal::i64_unsuffixed(*number),
        CodeValue::Text(text) => Literal::string(text),
    });
    let values: Vec<Literal> = values.collect();
    let variant_docs = code.variants.iter().zip(&values).map(|(variant, value)| {
        docs::paragraphs([format!("`{value}`. {}", variant.doc.as_deref().unwrap_or_default())])
    });
    let (inner, copy, impls) = if code.text {
        (quote!(String), None, quote!(text_code))
    } else {
        (quote!(i64), Some(quote!(Copy,)), quote!(number_code))
    };
    quote! {
        #doc
        #[derive(Clone, #copy Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum #name {
            #(#variant_docs #names,)*
            #[doc(hidden)]
            #[non_exhaustive]
            Unrecognized(UnrecognizedCode<#inner>),
        }
        #impls!(#name { #(#names = #values),* });
    }
}

/// Ids are at the crate's root too, beside the references that they convert to.
pub fn exports(api: &Api) -> TokenStream {
    let names = api.ids.iter().map(|id| ident(&id.name));
    quote!(#(#[doc(no_inline)] pub use crate::models::#names;)*)
}
