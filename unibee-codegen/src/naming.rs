//! Rust names for what the overlay has not named, and the check that names are unique.

use std::collections::BTreeMap;

use heck::{ToPascalCase, ToSnakeCase};

use crate::error::{Problem, problem};

/// Methods that every call or request struct has, or that the hand-written layer may add.
pub const RESERVED_SETTERS: &[&str] = &[
    "blocking",
    "clone",
    "confirming",
    "default",
    "extra",
    "full",
    "header",
    "into",
    "into_future",
    "new",
    "on_behalf_of",
    "quote",
    "send",
    "stream",
    "timeout",
];

/// Methods that a resource has, or may have, from the hand-written layer.
pub const RESERVED_METHODS: &[&str] = &["clone", "into", "list_paid", "of_payment", "pdf"];

/// Methods of `Client`.
pub const RESERVED_RESOURCES: &[&str] = &[
    "base_url",
    "builder",
    "clone",
    "from_env",
    "into",
    "new",
    "raw",
    "usage",
    "checkout_link",
    "test_clock",
    "verifier",
    "priority",
    "with_priority",
];

/// Names that generated code takes from the standard library and from the hand-written layer.
pub const RESERVED_TYPES: &[&str] = &[
    "Amount",
    "BTreeMap",
    "BasisPoints",
    "Box",
    "Call",
    "Client",
    "Clone",
    "CountedPage",
    "Credential",
    "CreditRate",
    "Credits",
    "Currency",
    "DateTime",
    "Debug",
    "Default",
    "Effect",
    "Err",
    "Error",
    "ErrorKind",
    "FieldWriter",
    "Fields",
    "Form",
    "From",
    "Hash",
    "Into",
    "IntoIterator",
    "JsonText",
    "Map",
    "None",
    "Ok",
    "Operation",
    "Option",
    "Page",
    "PageStream",
    "Paged",
    "Params",
    "PartialEq",
    "Payload",
    "PeriodPayment",
    "PlanRef",
    "Quotable",
    "Request",
    "Requests",
    "Result",
    "Route",
    "Rows",
    "Rules",
    "Secret",
    "Self",
    "Sentinel",
    "Skip",
    "Slot",
    "Some",
    "String",
    "SubscriptionRef",
    "TimeDelta",
    "TypedCall",
    "UnrecognizedCode",
    "UserRef",
    "Utc",
    "Value",
    "Vec",
    "Wire",
    "WriteFields",
];

/// A snake-case identifier that typify leaves as it is.
pub fn value_name(text: &str) -> String {
    let name = prefix_if_needed(text).to_snake_case();
    match syn::parse_str::<syn::Ident>(&name) {
        Ok(_) if name != "gen" => name,
        _ => format!("{name}_"),
    }
}

/// A Pascal-case identifier that typify leaves as it is.
pub fn type_name(text: &str) -> String {
    // Converted twice, so that typify's own conversion changes nothing: "a_b" gives "AB" the first
    // time, and "Ab" from then on.
    prefix_if_needed(text).to_pascal_case().to_pascal_case()
}

fn prefix_if_needed(text: &str) -> String {
    let text = text.replace(|c: char| !c.is_ascii_alphanumeric(), " ");
    match text.trim_start().chars().next() {
        Some(first) if first.is_ascii_alphabetic() => text,
        _ => format!("x {text}"),
    }
}

/// A route's words after `/merchant`.
fn words(path: &str) -> Vec<&str> {
    let path = path.strip_prefix("/merchant/").unwrap_or(path);
    path.split('/').filter(|word| !word.is_empty()).collect()
}

pub fn resource_name(path: &str) -> String {
    let name = match words(path)[..] {
        [] | [_] => "merchant".to_owned(),
        ["payment", "refund", _, ..] => "refunds".to_owned(),
        ["metric", "event", _, ..] => "metric_events".to_owned(),
        [uncounted @ ("auth" | "vat"), ..] => uncounted.to_owned(),
        [first, ..] => value_name(&plural(first)),
    };
    if resource_name_is_taken(&name) { format!("{name}_resource") } else { name }
}

pub fn resource_name_is_taken(name: &str) -> bool {
    let as_type = type_name(name);
    // The resource `Credits` may share its name with the unit, which is always written with its
    // path.
    RESERVED_RESOURCES.contains(&name) || (name != "credits" && RESERVED_TYPES.contains(&&*as_type))
}

/// The name of the form of a method that takes its arguments as a struct.
pub fn named_args_method(method: &str) -> String {
    format!("{method}_with")
}

fn plural(noun: &str) -> String {
    match noun.strip_suffix('y') {
        Some(stem) if !stem.ends_with(['a', 'e', 'o', 'u']) => format!("{stem}ies"),
        _ if noun.ends_with('s') => noun.to_owned(),
        _ if ["ch", "sh", "x"].iter().any(|end| noun.ends_with(end)) => format!("{noun}es"),
        _ => format!("{noun}s"),
    }
}

/// Candidate names for a route's method, shortest first. Each starts with the action in the path's
/// last segment, and adds one more of the segments before it.
pub fn method_names(path: &str) -> Vec<String> {
    let words = words(path);
    let (last, before) = words.split_last().unwrap_or((&"index", &[]));
    let action = match last.strip_suffix("_submit").unwrap_or(last) {
        "new" => "create",
        "detail" => "get",
        "edit" => "update",
        other => other,
    };
    let name = |start| value_name(&format!("{action} {}", before[start..].join(" ")));
    (0..=before.len()).rev().map(name).collect()
}

/// Candidate names for a schema's struct: its last word, then that word with more and more of its
/// package in front, and lastly that word with `Model` after it.
pub fn model_names(schema: &str) -> Vec<String> {
    let noise = ["unibee", "api", "bean", "internal"];
    let words: Vec<&str> = schema.split('.').filter(|word| !noise.contains(word)).collect();
    let name = |start| type_name(words[start..].join(" ").trim_end_matches("Req"));
    let mut names: Vec<String> = (0..words.len()).rev().map(name).collect();
    names.push(type_name(&format!("{} model", words.last().unwrap_or(&""))));
    names
}

/// The names that are taken in one scope, each with a description of its holder for error messages.
#[derive(Default)]
pub struct Scope(BTreeMap<String, String>);

impl Scope {
    pub fn reserving(names: &[impl AsRef<str>]) -> Scope {
        Scope(names.iter().map(|name| (key(name.as_ref()), "the SDK itself".to_owned())).collect())
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(&key(name))
    }

    /// Takes a name that the overlay gives. `style` is `type_name` or `value_name`.
    pub fn claim(
        &mut self,
        name: &str,
        style: fn(&str) -> String,
        holder: String,
    ) -> Result<(), Problem> {
        let proper = style(name);
        if name != proper {
            return Err(problem!(
                "{holder} is named `{name}`, which is no good Rust name: try `{proper}`"
            ));
        }
        match self.0.insert(key(name), holder.clone()) {
            Some(first) => Err(problem!("{first} and {holder} have one Rust name, `{name}`")),
            None => Ok(()),
        }
    }

    /// Takes the first free candidate, or else the last one with a number.
    pub fn choose(&mut self, candidates: Vec<String>, holder: String) -> String {
        let last = candidates.last().map_or("x", |name| name.trim_end_matches('_')).to_owned();
        let mut names = candidates.into_iter().chain((2u32..).map(|n| format!("{last}{n}")));
        let name = names.find(|name| !self.has(name)).unwrap_or_default();
        self.0.insert(key(&name), holder);
        name
    }
}

/// `line_1` and `line1` count as one name, since both give the type name `Line1`.
fn key(name: &str) -> String {
    name.to_pascal_case()
}
