//! Runs progenitor on the corrected document, and sorts its output for the passes.

use std::collections::BTreeMap;

use progenitor_impl::{GenerationSettings, Generator, InterfaceStyle, TypeImpl};
use schemars::schema::{InstanceType, NumberValidation, SchemaObject};

use crate::document::{Document, UNSIGNED_FORMAT};
use crate::error::{Problem, problem};

/// The parts of progenitor's output that the SDK uses. Its client and its errors are left behind.
#[derive(Default)]
pub struct Output {
    /// By name.
    structs: BTreeMap<String, syn::ItemStruct>,
    /// The trait impls for those structs.
    pub impls: Vec<syn::ItemImpl>,
    /// By operation id.
    functions: BTreeMap<String, syn::ImplItemFn>,
}

pub fn run(document: &Document) -> Result<Output, Problem> {
    let mut settings = GenerationSettings::new();
    let number_traits = [TypeImpl::Display, TypeImpl::FromStr].into_iter();
    settings.with_interface(InterfaceStyle::Positional).with_map_type("BTreeMap").with_conversion(
        unsigned(),
        "u64",
        number_traits,
    );
    for (schema, rust) in &document.replacements {
        settings.with_replacement(schema, rust, std::iter::empty());
    }
    let tokens = Generator::new(&settings).generate_tokens(&document.openapi);
    let tokens = tokens.map_err(|error| problem!("progenitor failed: {error}"))?;
    let mut output = Output::default();
    output.collect(syn::parse2::<syn::File>(tokens)?.items);
    Ok(output)
}

/// The schema of an id that is a number, which typify would otherwise make an `i64`.
fn unsigned() -> SchemaObject {
    let from_zero = NumberValidation { minimum: Some(0.0), ..NumberValidation::default() };
    SchemaObject {
        instance_type: Some(InstanceType::Integer.into()),
        format: Some(UNSIGNED_FORMAT.to_owned()),
        number: Some(Box::new(from_zero)),
        ..SchemaObject::default()
    }
}

impl Output {
    fn collect(&mut self, items: Vec<syn::Item>) {
        for item in items {
            match item {
                syn::Item::Mod(module) if module.ident == "types" => {
                    self.collect_types(module.content.unwrap_or_default().1);
                }
                syn::Item::Impl(block) if block.trait_.is_none() => {
                    for item in block.items {
                        if let syn::ImplItem::Fn(function) = item
                            && function.sig.asyncness.is_some()
                        {
                            let name = function.sig.ident.to_string();
                            self.functions.insert(name, function);
                        }
                    }
                }
                _ => {}
            }
        }
    }

    fn collect_types(&mut self, items: Vec<syn::Item>) {
        for item in items {
            match item {
                syn::Item::Struct(item) => drop(self.structs.insert(item.ident.to_string(), item)),
                syn::Item::Impl(block) => self.impls.push(block),
                _ => {}
            }
        }
    }

    pub fn has_struct(&self, name: &str) -> bool {
        self.structs.contains_key(name)
    }

    pub fn copy_struct(&self, name: &str) -> Result<syn::ItemStruct, Problem> {
        let found = self.structs.get(name).cloned();
        found.ok_or_else(|| problem!("progenitor wrote no struct {name}"))
    }

    pub fn take_struct(&mut self, name: &str) -> Result<syn::ItemStruct, Problem> {
        let found = self.structs.remove(name);
        found.ok_or_else(|| problem!("progenitor wrote no struct {name}"))
    }

    pub fn take_function(&mut self, operation_id: &str) -> Result<syn::ImplItemFn, Problem> {
        let found = self.functions.remove(operation_id);
        found.ok_or_else(|| problem!("progenitor wrote no function {operation_id}"))
    }
}
