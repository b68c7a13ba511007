//! The lines that say which traits a type implements, and whether it is exhaustive.
//!
//! A derive, an `impl` block and a macro all give the same line, so that moving between them
//! changes none. The crate in `tests/surface-proof` makes the compiler check each such line.

use syn::punctuated::Punctuated;
use syn::{Attribute, Item, Path, Token};

use super::{is_public, source};

const IMPLEMENTS: &str = " implements ";
const WITH_FEATURE: &str = " with the feature ";
const EXHAUSTIVE: &str = " is exhaustive";
const NON_EXHAUSTIVE: &str = " is non-exhaustive";

/// The traits that a user can name. Any other is taken to be private to the SDK.
const PUBLIC_TRAITS: &[&str] = &[
    "AsRef",
    "Borrow",
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Deref",
    "Deserialize",
    "Display",
    "Eq",
    "From",
    "FromStr",
    "Hash",
    "IntoFuture",
    "IntoIterator",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "Serialize",
    "TryFrom",
];

/// The public traits that each macro in unibee-api's `generated` module implements.
fn implemented_by_macro(name: &str) -> Vec<&'static str> {
    const ID: &[&str] = &["Deserialize", "From<&Self>", "Serialize"];
    const CODE: &[&str] = &["Default", "Deserialize", "Display", "Serialize"];
    const FROM_TEXT: &[&str] = &["From<&String>", "From<&str>", "From<String>", "FromStr"];
    match name {
        "call" => vec!["IntoFuture"],
        "model" => vec!["Deserialize", "Serialize with the feature serialize"],
        "number_id" => ID.to_vec(),
        "text_id" => [ID, &["AsRef<str>", "From<&String>", "From<&str>"]].concat(),
        "number_code" => CODE.to_vec(),
        "text_code" => [CODE, FROM_TEXT].concat(),
        _ => Vec::new(),
    }
}

/// The name of the type in a line that `lines` wrote. `None` for any other line.
pub fn subject(line: &str) -> Option<&str> {
    let implementor = line.split_once(IMPLEMENTS).map(|(name, _)| name);
    implementor
        .or_else(|| line.strip_suffix(EXHAUSTIVE))
        .or_else(|| line.strip_suffix(NON_EXHAUSTIVE))
}

/// The line as it would be if its impl needed no feature.
pub(super) fn without_feature(line: &str) -> &str {
    line.split_once(WITH_FEATURE).map_or(line, |(line, _)| line)
}

pub(super) fn lines(items: &[Item]) -> Vec<String> {
    let public_types: Vec<PublicType<'_>> = items.iter().filter_map(PublicType::of).collect();
    let is_public_type = |name: &str| public_types.iter().any(|ty| ty.name == name);

    let derived = public_types.iter().flat_map(PublicType::derives);
    let written = items.iter().flat_map(written_impls);
    derived
        .chain(written)
        .filter(|found| is_public_type(&found.type_name) && found.is_public_trait())
        .map(|found| found.line())
        .chain(public_types.iter().filter_map(PublicType::exhaustiveness))
        .collect()
}

struct PublicType<'a> {
    name: String,
    attributes: &'a [Attribute],
    has_private_field: bool,
}

impl PublicType<'_> {
    fn of(item: &Item) -> Option<PublicType<'_>> {
        match item {
            Item::Struct(item) if is_public(&item.vis) => Some(PublicType {
                name: item.ident.to_string(),
                attributes: &item.attrs,
                has_private_field: item.fields.iter().any(|field| !is_public(&field.vis)),
            }),
            Item::Enum(item) if is_public(&item.vis) => Some(PublicType {
                name: item.ident.to_string(),
                attributes: &item.attrs,
                has_private_field: false,
            }),
            _ => None,
        }
    }

    /// A struct with a private field gets no line, since users can neither build nor match it.
    fn exhaustiveness(&self) -> Option<String> {
        let is_marked = named(self.attributes, "non_exhaustive").next().is_some();
        let wording = if is_marked { NON_EXHAUSTIVE } else { EXHAUSTIVE };
        (!self.has_private_field).then(|| format!("{}{wording}", self.name))
    }

    /// Reads `#[derive(..)]` and `#[cfg_attr(feature = "..", derive(..))]`.
    fn derives(&self) -> Vec<Impl> {
        let always = named(self.attributes, "derive").map(|derive| (derive.meta.clone(), None));
        let conditional = named(self.attributes, "cfg_attr").flat_map(|attribute| {
            let feature = feature_of(attribute);
            let parts = arguments::<syn::Meta>(&attribute.meta).into_iter();
            parts
                .filter(|part| part.path().is_ident("derive"))
                .map(move |derive| (derive, feature.clone()))
        });
        let mut found = Vec::new();
        for (derive, feature) in always.chain(conditional) {
            found.extend(arguments::<Path>(&derive).iter().map(|path| Impl {
                type_name: self.name.clone(),
                trait_name: trait_name(path, &self.name),
                feature: feature.clone(),
            }));
        }
        found
    }
}

struct Impl {
    type_name: String,
    /// With its type arguments, as in `From<u64>`.
    trait_name: String,
    feature: Option<String>,
}

impl Impl {
    fn is_public_trait(&self) -> bool {
        let bare_name = self.trait_name.split(['<', ' ']).next();
        bare_name.is_some_and(|name| PUBLIC_TRAITS.contains(&name))
    }

    fn line(&self) -> String {
        let line = format!("{}{IMPLEMENTS}{}", self.type_name, self.trait_name);
        match &self.feature {
            Some(feature) => format!("{line}{WITH_FEATURE}{feature}"),
            None => line,
        }
    }
}

/// What an `impl` block or a macro call implements.
fn written_impls(item: &Item) -> Vec<Impl> {
    let (type_name, traits, attributes) = match item {
        Item::Impl(block) => {
            let type_name = source(&block.self_ty);
            let traits = block.trait_.iter();
            let traits = traits.map(|(path, _)| trait_name(path, &type_name));
            (type_name.clone(), traits.collect(), &block.attrs)
        }
        Item::Macro(call) => {
            // Each of these macros takes the type's name first.
            let type_name = source(call.mac.tokens.clone().into_iter().next());
            let traits = implemented_by_macro(&source(&call.mac.path));
            let traits: Vec<String> = traits.into_iter().map(str::to_owned).collect();
            (type_name, traits, &call.attrs)
        }
        _ => return Vec::new(),
    };
    let feature = named(attributes, "cfg").find_map(feature_of);
    let to_impl =
        |trait_name| Impl { type_name: type_name.clone(), trait_name, feature: feature.clone() };
    traits.into_iter().map(to_impl).collect()
}

/// One spelling for each trait: `::std::convert::From<&PlanId>` on `PlanId` is `From<&Self>`.
fn trait_name(path: &Path, type_name: &str) -> String {
    source(path.segments.last())
        .replace("<'de>", "")
        .replace("::std::string::", "")
        .replace(&format!("<&{type_name}>"), "<&Self>")
}

fn named<'a>(attributes: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attributes.iter().filter(move |attribute| attribute.path().is_ident(name))
}

/// The list between an attribute's parentheses.
fn arguments<T: syn::parse::Parse>(attribute: &syn::Meta) -> Vec<T> {
    let list = attribute
        .require_list()
        .and_then(|list| list.parse_args_with(Punctuated::<T, Token![,]>::parse_terminated));
    list.into_iter().flatten().collect()
}

/// The feature that a `cfg` or `cfg_attr` asks for. Any other condition is given as it is written.
fn feature_of(attribute: &Attribute) -> Option<String> {
    let condition = source(arguments::<syn::Meta>(&attribute.meta).first()?);
    let feature = condition.trim_start_matches("feature = ").trim_matches('"');
    Some(feature.to_owned())
}

#[cfg(test)]
mod tests {
    use quote::quote;

    fn lines_of(code: proc_macro2::TokenStream) -> Vec<String> {
        let mut lines = super::lines(&syn::parse2::<syn::File>(code).unwrap().items);
        lines.sort();
        lines
    }

    #[test]
    fn a_derive_an_impl_and_a_macro_give_the_same_lines() {
        let expected = [
            "Kite implements Deserialize",
            "Kite implements Serialize with the feature serialize",
            "Kite is non-exhaustive",
        ];
        let kite = quote! { #[non_exhaustive] pub struct Kite { pub span: u64 } };
        let derived = quote! {
            #[derive(::serde::Deserialize)]
            #[cfg_attr(feature = "serialize", derive(serde::Serialize))]
            #kite
        };
        let written = quote! {
            #kite
            impl<'de> serde::Deserialize<'de> for Kite {}
            #[cfg(feature = "serialize")]
            impl Serialize for Kite {}
        };
        for code in [derived, written, quote!(#kite model!(Kite);)] {
            assert_eq!(lines_of(code), expected);
        }
    }

    #[test]
    fn what_users_cannot_name_gets_no_line() {
        let code = quote! {
            pub struct KiteId(u64);
            impl Fields for KiteId {}
            impl ::std::convert::From<&KiteId> for KiteId {}
            #[derive(Clone)]
            pub(crate) struct Hidden;
            pub enum Wind { Calm }
        };
        assert_eq!(lines_of(code), ["KiteId implements From<&Self>", "Wind is exhaustive"]);
    }
}
