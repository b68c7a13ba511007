//! Generates each route's settings, and the code that writes its request and reads its reply.

use proc_macro2::TokenStream;
use quote::quote;

use super::{guards, ident, models, tokens, variant, wire};
use crate::api::{Api, Method, Model, Part, Role};

pub fn support(api: &Api) -> TokenStream {
    let routes = api.methods().map(|method| {
        let part = method.reply_part();
        let operation = operation(method, part.as_ref(), api);
        let decoding = part.as_ref().map(models::decoding);
        let paged = part.and_then(|part| paged(method, &part));
        let quotable = quotable(method, api);
        quote!(#operation #decoding #paged #quotable)
    });
    quote!(#(#routes)*)
}

fn operation(method: &Method, part: Option<&Model>, api: &Api) -> TokenStream {
    let request = ident(&method.type_name(Role::Request));
    let reply = tokens(&method.reply_type());
    let function = ident(&method.operation_id());
    let given = method.output.as_ref().map(|ty| tokens(&ty.rust("")));
    let field = part.and_then(|part| part.fields.first());
    let (output, picked) = match (&method.returns.part, given, field) {
        (_, None, _) => (quote!(()), quote!()),
        (Part::Page(_), Some(row), _) => (quote!(Page<#row>), quote!(Self::page(reply).into())),
        (_, Some(value), Some(field)) => {
            let name = ident(&field.name);
            (value, quote!(reply.#name))
        }
        (_, Some(whole), None) => (whole, quote!(reply)),
    };
    let writes = method.filled_fields().map(|field| {
        let key = &field.wire;
        let name = ident(&field.name);
        let wire = wire(field);
        quote!(params.set_if_some(#key, &self.#name, #wire);)
    });
    let route = route(method);
    let guards = guards::added_to_route(&method.guards, api);
    quote! {
        impl Operation for #request {
            type Reply = #reply;
            type Output = #output;
            const ROUTE: &'static Route = &#route #guards;
            #[inline]
            fn write(&self, params: &mut Params) { #(#writes)* }
            #[inline]
            fn payload(&self) -> Payload<#reply> { Requests::NEW.#function(self) }
            #[inline]
            fn output(reply: #reply) -> #output { #picked }
        }
    }
}

/// The `Route` constant. Only the settings that differ from those of `Route::new` are written.
fn route(method: &Method) -> TokenStream {
    let effect = variant(method.effect);
    let mut route = quote!(Route::new(Effect::#effect));
    if method.writes_before_checks {
        route.extend(quote!(.writing_before_checks()));
    }
    if let Some(credential) = method.needs.map(variant) {
        route.extend(quote!(.needing(Credential::#credential)));
    }
    if !method.messages.is_empty() {
        let texts = method.messages.keys();
        let kinds = method.messages.values().map(variant);
        route.extend(quote!(.with_messages(&[#((#texts, ErrorKind::#kinds)),*])));
    }
    if let Some(keys) = &method.found_at {
        route.extend(quote!(.found_at(&[#(#keys),*])));
    }
    if method.quote.is_some() {
        route.extend(quote!(.with_field_message(&CURRENCY_CHANGED)));
    }
    if let Some(key) = &method.returns.unless {
        route.extend(quote!(.none_if_null(#key)));
    }
    route
}

fn paged(method: &Method, part: &Model) -> Option<TokenStream> {
    let Part::Page(_) = method.returns.part else {
        return None;
    };
    let request = ident(&method.type_name(Role::Request));
    let row = tokens(&method.output.as_ref()?.rust(""));
    let mut names = part.fields.iter().map(|field| ident(&field.name));
    let rows = names.next()?;
    let total = names.next().map_or(quote!(None), |name| quote!(reply.#name));
    Some(quote! {
        impl Paged for #request {
            type Row = #row;
            #[inline]
            fn page(reply: Self::Reply) -> CountedPage<#row> {
                CountedPage { rows: reply.#rows, total: #total }
            }
        }
    })
}

fn quotable(method: &Method, api: &Api) -> Option<TokenStream> {
    let rule = method.quote.as_ref()?;
    let request = ident(&method.type_name(Role::Request));
    let preview = ident(&api.method(&rule.preview)?.type_name(Role::Request));
    let neutral = &rule.neutral;
    let unpriced = &rule.unpriced;
    Some(quote! {
        impl Quotable for #request {
            type Preview = #preview;
            const NEUTRAL: &'static [&'static str] = &[#(#neutral),*];
            const UNPRICED: &'static [&'static str] = &[#(#unpriced),*];
        }
    })
}
