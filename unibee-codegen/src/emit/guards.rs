//! A route's guards, as constants for unibee-api's `generated::guard`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{ident, variant};
use crate::api::{Api, Role};
use crate::guards::{Condition, Guards, Keeps, Kept, Refuses};

/// The calls that add the guards to a `Route`.
pub fn added_to_route(guards: &Guards, api: &Api) -> TokenStream {
    let checks = guards.checks.iter().map(variant);
    let before: Vec<TokenStream> = guards
        .refuses
        .iter()
        .map(refuses)
        .chain(checks.map(|check| quote!(#check)))
        .chain(guards.keeps.iter().filter_map(|entry| keeps(entry, api)))
        .collect();
    let before = (!before.is_empty()).then(|| quote!(.guarded_by(&[#(&guard::#before),*])));
    let finish = guards.finish.map(variant).into_iter();
    quote!(#before #(.finished_by(&guard::#finish))*)
}

fn refuses(Refuses { list, with, why }: &Refuses) -> TokenStream {
    let entries = optional(list, |list| quote!((#list, &[#(#with),*])));
    quote!(RefuseCall { entries: #entries, why: #why })
}

fn keeps(keeps: &Keeps, api: &Api) -> Option<TokenStream> {
    let read = ident(&api.method(&keeps.read)?.type_name(Role::Request));
    let by = &keeps.by;
    let from = &keeps.from;
    let if_sent = optional(&keeps.if_sent, condition);
    let if_stored = optional(&keeps.if_stored, condition);
    let fields = keeps.fields.iter().map(kept);
    let tied = keeps.tied.iter().map(kept);
    let tied_to = optional(&keeps.tied_to, kept);
    Some(quote! {
        PreserveFields {
            read: guard::empty_call::<#read>,
            by: &[#(#by),*],
            from: &[#(#from),*],
            if_sent: #if_sent,
            if_stored: #if_stored,
            fields: &[#(#fields),*],
            tied: &[#(#tied),*],
            tied_to: #tied_to,
        }
    })
}

fn kept(kept: &Kept) -> TokenStream {
    let sent = &kept.sent;
    let stored = &kept.stored;
    let is_json_text = kept.is_json_text;
    quote!(guard::PreservedField { sent: &[#(#sent),*], stored: &[#(#stored),*], is_json_text: #is_json_text })
}

fn condition(condition: &Condition) -> TokenStream {
    match condition {
        Condition::IsSet(path) => quote!(guard::Condition::IsSet(&[#(#path),*])),
        Condition::IsEmpty(path) => quote!(guard::Condition::IsEmpty(&[#(#path),*])),
        Condition::Equals(path, number) => quote!(guard::Condition::Equals(&[#(#path),*], #number)),
    }
}

fn optional<T>(value: &Option<T>, write: impl Fn(&T) -> TokenStream) -> TokenStream {
    let value = value.as_ref().map(write);
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}
