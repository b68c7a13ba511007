//! A module for each resource, with a method and a call type for each of its routes.

use proc_macro2::TokenStream;
use quote::quote;

use super::parameters::{argument_name, parameter, type_tokens};
use super::{docs, ident};
use crate::api::{Api, Credential, Field, Method, Part, Resource, Role};
use crate::guards::Check;
use crate::naming::{named_args_method, type_name};

const MODELS: &str = "models::";

pub fn all(api: &Api) -> TokenStream {
    let modules = api.resources.iter().map(module);
    let accessors = api.resources.iter().map(|resource| {
        let name = ident(&resource.name);
        let handle = ident(&type_name(&resource.name));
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

fn module(resource: &Resource) -> TokenStream {
    let name = ident(&resource.name);
    let handle = ident(&type_name(&resource.name));
    let doc = docs::paragraphs(&resource.doc);
    let (for_members, for_keys): (Vec<_>, Vec<_>) =
        resource.methods.iter().partition(|method| method.needs == Some(Credential::Member));
    // rustdoc shows impl blocks in the order that they are written.
    let for_keys = for_keys.into_iter().map(constructor);
    let for_members = (!for_members.is_empty()).then(|| {
        let methods = for_members.into_iter().map(constructor);
        quote! {
            /// # With a member's token only
            ///
            /// An API key cannot call these. Log a member in through `auth()`, and make a client
            /// with the token.
            impl #handle { #(#methods)* }
        }
    });
    let calls = resource.methods.iter().map(call);
    quote! {
        #doc
        pub mod #name {
            use crate::generated::prelude::*;

            #doc
            #[derive(Clone, Debug)]
            pub struct #handle(pub(crate) Client);

            impl #handle { #(#for_keys)* }
            #for_members

            #(#calls)*
        }
    }
}

fn constructor(method: &Method) -> TokenStream {
    let name = ident(&method.name);
    let call = ident(&method.call_type());
    let doc = docs::method(method);
    let request = ident(&method.type_name(Role::Request));
    let mut parameters = Vec::new();
    let mut values = Vec::new();
    let mut references = Vec::new();
    for field in method.arguments() {
        let name = ident(argument_name(method, field));
        let field_name = ident(&field.name);
        match field.ty.reference() {
            Some(reference) => {
                references.push(by_any_key(method, field, reference));
                let reference = ident(reference);
                parameters.push(quote!(#name: impl Into<#reference>));
            }
            None => {
                let (ty, value) = parameter(&field.ty, quote!(#name), MODELS);
                values.push(quote!(#field_name: Some(#value)));
                parameters.push(quote!(#name: #ty));
            }
        }
    }
    let fields = if values.is_empty() {
        quote!(routes::#request::default())
    } else {
        quote!(routes::#request { #(#values,)* ..Default::default() })
    };
    let name_with = method.has_named_args.then(|| named_args_fn(method));
    quote! {
        #doc
        #[inline]
        pub fn #name(&self, #(#parameters),*) -> #call {
            #call(TypedCall::new(&self.0, #fields) #(#references)*)
        }
        #name_with
    }
}

fn args_type(method: &Method) -> syn::Ident {
    ident(&type_name(&format!("{} args", method.name)))
}

/// The `_with` form of a method, which takes its arguments as a struct. It is for methods where
/// swapping two arguments of the same type would be costly.
fn named_args_fn(method: &Method) -> TokenStream {
    let name = ident(&method.name);
    let name_with = ident(&named_args_method(&method.name));
    let args = args_type(method);
    let call = ident(&method.call_type());
    let fields = method.arguments().map(|field| ident(argument_name(method, field)));
    let doc =
        format!("[`{name}`](Self::{name}) with named arguments, so that none can be swapped.");
    let editions = docs::editions(method);
    quote! {
        #[doc = #doc]
        #editions
        #[inline]
        pub fn #name_with(&self, args: #args) -> #call { self.#name(#(args.#fields),*) }
    }
}

/// The struct that a `_with` method takes. It is exhaustive, so that users can write it as a
/// literal. That is safe because a released method never gains an argument.
fn named_args(method: &Method) -> TokenStream {
    let fields = method.arguments().map(|field| {
        let name = ident(argument_name(method, field));
        let doc = docs::paragraphs(&field.doc);
        let ty = match field.ty.reference().map(ident) {
            Some(reference) => quote!(#reference),
            None => type_tokens(&field.ty, MODELS),
        };
        quote!(#doc pub #name: #ty)
    });
    let args = args_type(method);
    let name_with = named_args_method(&method.name);
    let doc = format!("The arguments of [`{}::{name_with}`].", type_name(&method.resource));
    quote! {
        #[doc = #doc]
        #[derive(Clone, Debug)]
        pub struct #args { #(#fields),* }
    }
}

/// The call that passes a `UserRef`, `PlanRef` or `SubscriptionRef` to the `TypedCall`. For each
/// kind of key that the route accepts, it also passes a closure that fills that key's field.
fn by_any_key(method: &Method, argument: &Field, reference: &str) -> TokenStream {
    let fill = |field: &Field| {
        let name = ident(&field.name);
        quote!(|fields, key| fields.#name = Some(key.into()))
    };
    // The server ignores case and accents in a user's or a plan's key, and so may find another
    // record. Such a key is sent only where the reply or a guard shows which one it found.
    let is_checked = match reference {
        "SubscriptionRef" => true,
        "UserRef" if method.guards.checks.contains(&Check::OneAccount) => true,
        _ => method.found_at.is_some(),
    };
    let others = method.keys_for(argument).into_iter().map(|key| key.filter(|_| is_checked));
    let others = others.map(|key| key.map(fill).map_or(quote!(None), |fill| quote!(Some(#fill))));
    let with = ident(&format!("with_{}", reference.trim_end_matches("Ref").to_lowercase()));
    let name = ident(argument_name(method, argument));
    let id = fill(argument);
    quote!(.#with(#name.into(), #id, #(#others),*))
}

fn call(method: &Method) -> TokenStream {
    let name = ident(&method.call_type());
    let row = method.output.as_ref().map_or(quote!(()), |ty| type_tokens(ty, MODELS));
    let is_paged = matches!(method.returns.part, Part::Page(_));
    let output = if is_paged { quote!(Page<#row>) } else { row.clone() };
    let link = format!("[`{}::{}`]", type_name(&method.resource), method.name);
    let doc = format!("A call made by {link}. Await it to send it.");
    let setters = method.setters().map(|field| {
        let name = ident(&field.name);
        let doc = docs::setter(field, &method.editions);
        let (ty, value) = parameter(&field.ty, quote!(#name), MODELS);
        quote! {
            #doc
            #[inline]
            pub fn #name(mut self, #name: #ty) -> Self {
                self.0.fields.#name = Some(#value);
                self
            }
        }
    });
    let request = ident(&method.type_name(Role::Request));
    let stream = is_paged.then(|| stream(method, &row));
    let full = method.reply_model.as_deref().filter(|_| method.full).map(ident).map(|model| {
        quote! {
            /// Makes the call return the whole reply, instead of only its main part.
            #[inline]
            pub fn full(self) -> Call<models::#model> { self.0.with_whole_data() }
        }
    });
    let args = method.has_named_args.then(|| named_args(method));
    quote! {
        #args

        #[doc = #doc]
        #[derive(Clone, Debug)]
        #[must_use = "a call does nothing until it is awaited"]
        pub struct #name(pub(crate) TypedCall<routes::#request>);

        impl #name { #(#setters)* #stream #full }

        call!(#name -> #output);
    }
}

fn stream(method: &Method, row: &TokenStream) -> TokenStream {
    let parts = method.row_key.iter().map(|path| {
        let path = path.iter().map(|name| ident(name));
        quote!(&row #(.#path)*)
    });
    let identity =
        if method.row_key.is_empty() { quote!(format!("{row:?}")) } else { quote!((#(#parts,)*)) };
    let sparse = method.sparse_pages;
    quote! {
        /// Walks every page with the same filters, and returns each row once.
        #[inline]
        pub fn stream(self) -> PageStream<#row> {
            PageStream::new(self.0, |row: &#row| row_key(#identity), #sparse)
        }
    }
}
