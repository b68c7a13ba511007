//! A module for each resource, with a method and a call type for each of its routes.

use proc_macro2::TokenStream;
use quote::quote;

use super::parameters::{argument_name, parameter, spell};
use super::{docs, ident, variant, wire};
use crate::api::{Api, Method, Part, Resource, live_field};
use crate::naming::type_name;

const MODELS: &str = "models::";

pub fn all(api: &Api) -> TokenStream {
    let modules = api.resources.iter().map(|resource| module(resource, api));
    let accessors = api.resources.iter().map(|resource| {
        let (name, handle) = (ident(&resource.name), ident(&type_name(&resource.name)));
        let doc = docs::paragraphs(&resource.doc);
        quote! {
            #doc
            #[inline]
            pub fn #name(&self) -> #name::#handle { #name::#handle(self.clone()) }
        }
    });
    quote! {
        /// # Resources
        impl crate::Client { #(#accessors)* }
        #(#modules)*
    }
}

fn module(resource: &Resource, api: &Api) -> TokenStream {
    let (name, handle) = (ident(&resource.name), ident(&type_name(&resource.name)));
    let doc = docs::paragraphs(&resource.doc);
    let methods = resource.methods.iter().map(constructor);
    let calls = resource.methods.iter().map(|method| call(method, api));
    quote! {
        #doc
        pub mod #name {
            use crate::generated::prelude::*;

            #doc
            #[derive(Clone, Debug)]
            pub struct #handle(pub(crate) Client);

            impl #handle { #(#methods)* }

            #(#calls)*
        }
    }
}

fn constructor(method: &Method) -> TokenStream {
    let (name, call, doc) = (
        ident(&method.name),
        ident(&method.call_type()),
        docs::method(method),
    );
    let (parameters, steps): (Vec<_>, Vec<_>) = method
        .arguments()
        .map(|field| {
            let (key, name) = (&field.wire, ident(argument_name(method, field)));
            match field.ty.reference().map(ident) {
                Some(reference) => {
                    let keys = &method.keys;
                    let step =
                        quote!(.with_key(#key, Into::<#reference>::into(#name), &[#(#keys),*]));
                    (quote!(#name: impl Into<#reference>), step)
                }
                None => {
                    let ((ty, value), wire) =
                        (parameter(&field.ty, quote!(#name), MODELS), wire(field));
                    (quote!(#name: #ty), quote!(.with(#key, &#value, #wire)))
                }
            }
        })
        .unzip();
    quote! {
        #doc
        #[inline]
        pub fn #name(&self, #(#parameters),*) -> #call {
            #call(Request::new(&self.0, #call::ROUTE) #(#steps)*)
        }
    }
}

fn call(method: &Method, api: &Api) -> TokenStream {
    let name = ident(&method.call_type());
    let row = method
        .output
        .as_ref()
        .map_or(quote!(()), |ty| spell(ty, MODELS));
    let is_paged = matches!(method.returns.part, Part::Page(_));
    let output = if is_paged {
        quote!(Page<#row>)
    } else {
        row.clone()
    };
    let link = format!("[`{}::{}`]", type_name(&method.resource), method.name);
    let doc = format!("A call made by {link}. Await it to send it.");
    let setters = method.setters().map(|field| {
        let (key, name, doc) = (
            &field.wire,
            ident(&field.name),
            docs::setter(field, &method.editions),
        );
        let ((ty, value), wire) = (parameter(&field.ty, quote!(#name), MODELS), wire(field));
        quote! {
            #doc
            #[inline]
            pub fn #name(self, #name: #ty) -> Self { Self(self.0.with(#key, &#value, #wire)) }
        }
    });
    let (route, quote_rule) = (route(method), quote_rule(method, api));
    let stream = is_paged.then(|| stream(method, &row));
    let full = method
        .reply_model
        .as_deref()
        .filter(|_| method.full)
        .map(ident)
        .map(|model| {
            quote! {
                /// Gives every field of the reply instead.
                #[inline]
                pub fn full(self) -> Call<models::#model> { Call::new(self.0.whole()) }
            }
        });
    quote! {
        #[doc = #doc]
        #[derive(Clone, Debug)]
        #[must_use = "a call does nothing until it is awaited"]
        pub struct #name(pub(crate) Request);

        impl #name { #route #quote_rule #(#setters)* #stream #full }

        call!(#name -> #output);
    }
}

fn route(method: &Method) -> TokenStream {
    let Method {
        path,
        writes_before_checks,
        ..
    } = method;
    let (effect, build) = (variant(method.effect), ident(&method.operation_id()));
    let needs = match method.needs.map(variant) {
        Some(credential) => quote!(Some(Credential::#credential)),
        None => quote!(None),
    };
    let (messages, kinds) = (
        method.messages.keys(),
        method.messages.values().map(variant),
    );
    let shape = match (&method.returns.part, &method.returns.unless) {
        (_, Some(key)) => quote!(Unless(#key)),
        (Part::Nothing, _) => quote!(Nothing),
        (Part::Whole | Part::Model(_), _) => quote!(Whole),
        (Part::Page(key), _) => quote!(Page(#key)),
        (Part::Field(key) | Part::Optional(key), _) => {
            let wire = live_field(&method.reply, key).map(wire);
            quote!(Field(#key, #wire))
        }
    };
    quote! {
        pub(crate) const ROUTE: &'static Route = &Route {
            path: #path,
            effect: Effect::#effect,
            rules: Rules {
                writes_before_checks: #writes_before_checks,
                needs: #needs,
                messages: &[#((#messages, ErrorKind::#kinds)),*],
            },
            shape: Shape::#shape,
            build: Requests::#build,
        };
    }
}

fn quote_rule(method: &Method, api: &Api) -> Option<TokenStream> {
    let rule = method.quote.as_ref()?;
    let preview = api.method(&rule.preview)?;
    let (module, call) = (ident(&preview.resource), ident(&preview.call_type()));
    let (neutral, unpriced) = (&rule.neutral, &rule.unpriced);
    Some(quote! {
        pub(crate) const QUOTE: &'static QuoteRule = &QuoteRule {
            preview: super::#module::#call::ROUTE,
            neutral: &[#(#neutral),*],
            unpriced: &[#(#unpriced),*],
        };
    })
}

fn stream(method: &Method, row: &TokenStream) -> TokenStream {
    let parts = method.row_key.iter().map(|path| {
        let path = path.iter().map(|name| ident(name));
        quote!(&row #(.#path)*)
    });
    let identity = match method.row_key.is_empty() {
        true => quote!(format!("{row:?}")),
        false => quote!((#(#parts,)*)),
    };
    let sparse = method.sparse_pages;
    quote! {
        /// Walks every page with the same filters, and gives each row once.
        #[inline]
        pub fn stream(self) -> PageStream<#row> {
            PageStream::new(self.0, |row: &#row| row_key(#identity), #sparse)
        }
    }
}
