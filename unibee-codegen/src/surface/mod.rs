//! The generated public API as text: one line an item, one file a resource.
//!
//! It is read off the generated syntax, so it shows what users compile against. What follows
//! `//` on a line may change without breaking them.

mod traits;

use std::collections::{BTreeMap, BTreeSet};

use quote::{ToTokens, quote};
use syn::{Attribute, ImplItem, Item, Visibility};

use crate::emit::docs::{CLOUD_ONLY, NOW_REQUIRED, SELF_HOSTED_ONLY};
use crate::generate::{FromProgenitor, parse};
use crate::{Api, Error, emit};

pub use traits::subject as trait_line_subject;

/// Each file's name, and its lines.
pub type Surface = BTreeMap<String, Vec<String>>;

pub fn of(api: &Api) -> Result<Surface, Error> {
    let mut surface = Surface::new();
    let mut models = FromProgenitor::new(api)?.models;
    models.extend(parse(emit::models::support(api))?);
    let resources = parse(emit::resources::all(api))?;
    surface.insert("models".to_owned(), lines(&models));
    surface.insert("client".to_owned(), lines(&resources));
    surface.insert("events".to_owned(), lines(&parse(emit::events::kinds(api))?));
    for (item, resource) in resources.iter().filter_map(module).zip(&api.resources) {
        let mut lines = lines(item);
        lines.extend(resource.methods.iter().map(|method| {
            let call = method.call_type();
            format!("{call} sends {} // {} {:?}", method.path, method.verb, method.effect)
        }));
        lines.sort();
        surface.insert(format!("resource_{}", resource.name), lines);
    }
    Ok(surface)
}

/// The part of a line that a program can depend on.
pub fn signature(line: &str) -> &str {
    line.split_once(" // ").map_or(line, |(signature, _)| signature)
}

/// The signatures in `old` that `new` no longer has, each as `file: signature`.
pub fn lost(old: &Surface, new: &Surface) -> Vec<String> {
    let mut lost = Vec::new();
    for (file, old_lines) in old {
        let new_lines = new.get(file).into_iter().flatten();
        let kept: BTreeSet<&str> = new_lines.map(|line| signature(line)).collect();
        for item in old_lines.iter().map(|line| signature(line)) {
            // An impl that stops needing its feature breaks nobody.
            if !kept.contains(item) && !kept.contains(traits::without_feature(item)) {
                lost.push(format!("{file}: {item}"));
            }
        }
    }
    lost
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn module(item: &Item) -> Option<&[Item]> {
    let Item::Mod(module) = item else { return None };
    Some(&module.content.as_ref()?.1)
}

fn lines(items: &[Item]) -> Vec<String> {
    let mut lines = Vec::new();
    let mut put = |line: String, attributes: &[Attribute]| lines.push(line + &notes(attributes));
    for item in items {
        match item {
            Item::Struct(item) if is_public(&item.vis) => {
                put(format!("{} is a struct", item.ident), &item.attrs);
                for field in item.fields.iter().filter(|field| is_public(&field.vis)) {
                    put(
                        format!("{}.{}: {}", item.ident, source(&field.ident), source(&field.ty)),
                        &field.attrs,
                    );
                }
            }
            Item::Enum(item) if is_public(&item.vis) => {
                put(format!("{} is an enum", item.ident), &item.attrs);
                for variant in
                    item.variants.iter().filter(|variant| variant.ident != "Unrecognized")
                {
                    put(
                        format!("{}::{}{}", item.ident, variant.ident, source(&variant.fields)),
                        &variant.attrs,
                    );
                }
            }
            Item::Impl(block) if block.trait_.is_none() => {
                for item in &block.items {
                    if let ImplItem::Fn(method) = item
                        && is_public(&method.vis)
                    {
                        let syn::Signature { ident, inputs, output, .. } = &method.sig;
                        let signature = source(quote!(#ident(#inputs) #output))
                            .replace("mut self", "self")
                            .replace("&self,)", "&self)");
                        put(format!("{}::{signature}", source(&block.self_ty)), &method.attrs);
                    }
                }
            }
            Item::Macro(item) => macro_lines(&item.mac).into_iter().for_each(|line| put(line, &[])),
            _ => {}
        }
    }
    lines.extend(traits::lines(items));
    lines.sort();
    lines
}

fn macro_lines(call: &syn::Macro) -> Vec<String> {
    let text = source(&call.tokens);
    match source(&call.path).as_str() {
        "call" => vec![text.replacen(" -> ", " gives ", 1)],
        "number_id" => vec![format!("{text} holds a number")],
        "text_id" => vec![format!("{text} holds text")],
        "number_code" | "text_code" => {
            let (name, values) = text.trim_end_matches(" }").split_once(" { ").unwrap_or_default();
            values.split(", ").map(|value| format!("{name}::{value}")).collect()
        }
        _ => Vec::new(),
    }
}

fn notes(attributes: &[Attribute]) -> String {
    let text = attributes.iter().map(|a| a.to_token_stream().to_string()).collect::<String>();
    let deprecated = attributes.iter().any(|attribute| attribute.path().is_ident("deprecated"));
    let notes = [
        (text.contains(CLOUD_ONLY), "cloud only"),
        (text.contains(SELF_HOSTED_ONLY), "self-hosted only"),
        (text.contains(NOW_REQUIRED), "required"),
        (deprecated, "deprecated"),
    ];
    let notes: Vec<&str> =
        notes.iter().filter(|(holds, _)| *holds).map(|(_, note)| *note).collect();
    if notes.is_empty() { String::new() } else { format!(" // {}", notes.join(", ")) }
}

/// Tokens print with a space around each, which Rust's own style does not have.
fn source(tokens: impl ToTokens) -> String {
    let tight = [
        (" :: ", "::"),
        (" <", "<"),
        ("< ", "<"),
        (" >", ">"),
        (" ,", ","),
        (" :", ":"),
        ("& ", "&"),
        (" (self", "(self"),
        (" (&", "(&"),
        (" (mut", "(mut"),
        ("new (", "new("),
    ];
    let text = tokens.to_token_stream().to_string();
    tight.iter().fold(text, |text, (loose, tight)| text.replace(loose, tight))
}
