//! The code that goes around progenitor's.
//!
//! Functions are `#[inline]` or generic, so that only those which a program calls become machine
//! code. What is the same for every item is a macro in unibee-api's `generated` module.

pub mod docs;
pub mod events;
mod guards;
pub mod models;
mod parameters;
pub mod resources;
pub mod routes;
pub mod values;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::api::Field;
use crate::types::{Form, Sentinel};

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// Parses the output of `Type::rust`. That cannot fail, since the names in it have been checked.
pub fn tokens(source: &str) -> TokenStream {
    source.parse().expect("a spelled type is valid Rust")
}

/// The variant of the runtime's enum that has the same name as `value`.
fn variant(value: impl std::fmt::Debug) -> Ident {
    ident(&format!("{value:?}"))
}

/// How the field is encoded in JSON.
fn wire(field: &Field) -> TokenStream {
    if (field.form, field.sentinel) == (Form::Plain, Sentinel::Never) {
        return quote!(PLAIN);
    }
    let form = variant(field.form);
    let sentinel = variant(field.sentinel);
    quote!(Wire(Form::#form, Sentinel::#sentinel))
}
