//! Each route's own request type and reply type, which stay private to the SDK.

use quote::quote;
use syn::parse_quote;

use super::attributes;
use super::fields::{WrittenTypes, public_field, set_fields};
use super::functions::Function;
use crate::api::{Method, Part, Role, TOTAL};
use crate::emit::ident;
use crate::error::Problem;
use crate::progenitor::Output;
use crate::types::Type;

/// Every field becomes an `Option`, even a required one, since an id may have to be looked up
/// first. That also tells a list that was set to be empty from one that was not set.
pub fn request(
    output: &mut Output,
    function: &Function,
    method: &Method,
) -> Result<syn::ItemStruct, Problem> {
    let name = method.type_name(Role::Request);
    let (item, mut types) = if output.has_struct(&name) {
        let mut item = output.take_struct(&name)?;
        let types = WrittenTypes::take_from(&mut item);
        (item, types)
    } else {
        // progenitor makes a query's fields the function's arguments, and writes no struct.
        let name = ident(&name);
        (parse_quote!(struct #name;), function.query_types())
    };
    let mut fields = Vec::new();
    for field in method.filled_fields() {
        let ty = types.take(field).map_err(|why| why.within(&name))?;
        fields.push(public_field(field, &parse_quote!(Option<#ty>)));
    }
    private(item, fields)
}

/// `None` for a route whose call returns a public model whole, or returns nothing.
pub fn reply(output: &mut Output, method: &Method) -> Result<Option<syn::ItemStruct>, Problem> {
    let Some(part) = method.reply_part() else {
        return Ok(None);
    };
    let mut item = output.copy_struct(&method.type_name(Role::Reply))?;
    item.ident = ident(&part.name);
    let mut types = WrittenTypes::take_from(&mut item);
    let is_page = matches!(method.returns.part, Part::Page(_));
    let mut fields = Vec::new();
    for field in &part.fields {
        let mut ty = types.take(field).map_err(|why| why.within(&part.name))?;
        if is_page && field.wire == TOTAL {
            // Signed and optional, so that a missing or negative total does not stop the paging.
            ty = parse_quote!(Option<i64>);
        } else if is_page {
            count_nulls(&mut ty);
        } else if let Type::Option(_) = field.ty {
            ty = parse_quote!(Option<#ty>);
        }
        fields.push(public_field(field, &ty));
    }
    private(item, fields).map(Some)
}

/// Turns `Vec<T>` into `Rows<T>`. A null row is dropped, but still counts toward the total.
fn count_nulls(list: &mut syn::Type) {
    if let syn::Type::Path(list) = list {
        for segment in &mut list.path.segments {
            segment.ident = ident("Rows");
        }
    }
}

fn private(mut item: syn::ItemStruct, fields: Vec<syn::Field>) -> Result<syn::ItemStruct, Problem> {
    item.attrs = attributes(quote!(#[derive(Default)]))?;
    item.vis = parse_quote!(pub(crate));
    set_fields(&mut item, fields);
    Ok(item)
}
