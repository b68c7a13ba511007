//! Hides the value inside typify's id newtypes, so that an id cannot pass for a bare number or
//! text.

use quote::{ToTokens, quote};
use syn::parse_quote;

use super::attributes;
use crate::api::{Api, Id};
use crate::emit::docs;
use crate::error::Problem;
use crate::progenitor::Output;

/// `Deref`, and the conversion from the id to what is inside it, are left out.
const KEPT_TRAITS: [&str; 3] = ["Display", "From", "FromStr"];

pub fn rewrite(output: &mut Output, api: &Api) -> Result<Vec<syn::Item>, Problem> {
    let mut items = Vec::new();
    for id in &api.ids {
        let item = output.take_struct(&id.name)?;
        items.push(syn::Item::Struct(newtype(item, id)?));
    }
    for mut block in std::mem::take(&mut output.impls) {
        if is_kept(&block, api) {
            for item in &mut block.items {
                if let syn::ImplItem::Fn(function) = item {
                    function.attrs.push(parse_quote!(#[inline]));
                }
            }
            items.push(syn::Item::Impl(block));
        }
    }
    Ok(items)
}

fn newtype(mut item: syn::ItemStruct, id: &Id) -> Result<syn::ItemStruct, Problem> {
    let doc = docs::paragraphs([&id.doc]);
    let copy = (!id.text).then(|| quote!(Copy,));
    item.attrs = attributes(quote! {
        #doc
        #[derive(Clone, #copy Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    })?;
    for field in &mut item.fields {
        field.vis = syn::Visibility::Inherited;
    }
    Ok(item)
}

fn is_kept(block: &syn::ItemImpl, api: &Api) -> bool {
    let implemented = block.trait_.as_ref().and_then(|(path, _)| path.segments.last());
    let implementor = block.self_ty.to_token_stream().to_string();
    implemented.is_some_and(|name| KEPT_TRAITS.iter().any(|kept| name.ident == kept))
        && api.ids.iter().any(|id| id.name == implementor)
}
