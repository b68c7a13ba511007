//! Runs progenitor, and picks out of its output what the SDK keeps.

use progenitor_impl::{GenerationSettings, Generator, InterfaceStyle};

use crate::api::Api;
use crate::error::{Problem, problem};

/// The parts of progenitor's output that the passes go on with.
pub struct Output {
    pub structs: Vec<syn::ItemStruct>,
    pub methods: Vec<syn::ImplItemFn>,
}

pub fn run(api: &Api) -> Result<Output, Problem> {
    let (document, replacements) = crate::document::restate(api);
    let mut settings = GenerationSettings::new();
    settings
        .with_interface(InterfaceStyle::Positional)
        .with_map_type("BTreeMap");
    for (rust, component) in &replacements {
        settings.with_replacement(component, rust, std::iter::empty());
    }
    let tokens = Generator::new(&settings).generate_tokens(&document);
    let tokens = tokens.map_err(|error| problem!("progenitor failed: {error}"))?;
    let file: syn::File = syn::parse2(tokens)
        .map_err(|error| problem!("progenitor's output does not parse: {error}"))?;

    let mut output = Output {
        structs: Vec::new(),
        methods: Vec::new(),
    };
    for item in file.items {
        match item {
            syn::Item::Mod(module) if module.ident == "types" => {
                for item in module.content.into_iter().flat_map(|(_, items)| items) {
                    if let syn::Item::Struct(item) = item {
                        output.structs.push(item);
                    }
                }
            }
            syn::Item::Impl(block) if block.trait_.is_none() => {
                output
                    .methods
                    .extend(block.items.into_iter().filter_map(|item| match item {
                        syn::ImplItem::Fn(method) if method.sig.asyncness.is_some() => Some(method),
                        _ => None,
                    }));
            }
            _ => {}
        }
    }
    Ok(output)
}
