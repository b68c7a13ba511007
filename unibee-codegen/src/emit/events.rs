//! The enum of webhook events.

use proc_macro2::TokenStream;
use quote::quote;

use super::{docs, ident, tokens};
use crate::api::Api;

pub fn kinds(api: &Api) -> TokenStream {
    let names: Vec<_> = api.events.iter().map(|event| ident(&event.name)).collect();
    let wires = api.events.iter().map(|event| &event.wire);
    let payloads = api.events.iter().map(|event| tokens(&event.payload.rust("models::")));
    let variant_docs = api.events.iter().map(|event| {
        docs::paragraphs([format!(
            "`{}`. {}",
            event.wire,
            event.doc.as_deref().unwrap_or_default()
        )])
    });
    quote! {
        /// What happened, with the object that it happened to.
        ///
        /// An event that this version does not know matches only `_`. Its name and JSON stay
        /// readable on the [`Event`](super::Event).
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub enum EventKind {
            #(#variant_docs #names(Box<#payloads>),)*
            /// `invoice.paid` for a credit note: money went back to the customer.
            CreditNoteRefunded(Box<models::InvoiceDetail>),
            #[doc(hidden)]
            #[non_exhaustive]
            Unrecognized,
        }

        impl EventKind {
            #[inline]
            pub(crate) fn decode(name: &str, json: &str) -> Result<Self, DecodeError> {
                match name {
                    #(#wires => payload(json, Self::#names),)*
                    _ => Ok(Self::Unrecognized),
                }
            }

            #[cfg(feature = "serialize")]
            #[inline]
            pub(crate) fn payload(&self) -> Option<&dyn Encode> {
                match self {
                    #(Self::#names(payload) => Some(&**payload),)*
                    Self::CreditNoteRefunded(payload) => Some(&**payload),
                    Self::Unrecognized => None,
                }
            }
        }
    }
}
