//! The rules for what a module may refer to. Each returns a sentence for every place that breaks
//! it.

use std::collections::{BTreeMap, BTreeSet};

use super::source::{Mention, Source};

/// The top-level modules of each layer, from the ground up.
pub type Layers<'a> = &'a [&'a [&'a str]];

/// The modules that each module uses.
type Graph<'a> = BTreeMap<&'a str, BTreeSet<&'a str>>;

/// Every module is in a layer, none uses a layer above its own, and no modules form a ring.
///
/// `included_from` is the module whose items lib.rs exports with `include!`, which is not read.
pub fn layering(source: &Source, layers: Layers, included_from: Option<&str>) -> Vec<String> {
    let layer_of = |module: &str| layers.iter().position(|layer| layer.contains(&module));
    let is_module = |name: &str| source.modules.iter().any(|module| module == name);
    let mut problems = BTreeSet::new();
    for module in source.modules.iter().filter(|module| layer_of(module).is_none()) {
        problems.insert(format!("`{module}` is in no layer"));
    }
    for listed in layers.concat().into_iter().filter(|listed| !is_module(listed)) {
        problems.insert(format!("`{listed}` is in a layer, but is no module"));
    }

    let mut graph = Graph::new();
    for Mention { module, file, text } in &source.imports {
        let used = match source.reexports.get(text) {
            _ if is_module(text) => Some(text.as_str()),
            Some(origin) => Some(origin.as_str()),
            None => included_from.filter(|_| text != "*"),
        };
        let Some(used) = used else {
            problems
                .insert(format!("{file} uses `{text}` from lib.rs, which is above every layer"));
            continue;
        };
        if layer_of(used).zip(layer_of(module)).is_some_and(|(used, own)| used > own) {
            problems.insert(format!("{file} uses `{used}`, which is in a higher layer"));
        } else if used != module {
            graph.entry(module).or_default().insert(used);
        }
    }
    let ring = graph.keys().find_map(|start| find_ring(&graph, &mut vec![start]));
    problems.extend(ring.map(|ring| format!("these modules form a ring: {}", ring.join(" -> "))));
    problems.into_iter().collect()
}

/// Follows every import from the end of `path`, until one leads back into it.
fn find_ring<'a>(graph: &Graph<'a>, path: &mut Vec<&'a str>) -> Option<Vec<&'a str>> {
    for &next in graph.get(path.last()?)? {
        if let Some(start) = path.iter().position(|module| *module == next) {
            return Some([&path[start..], &[next]].concat());
        }
        path.push(next);
        if let Some(ring) = find_ring(graph, path) {
            return Some(ring);
        }
        path.pop();
    }
    None
}

/// No module but `store` holds SQL, or calls one of sqlx's functions that take it.
pub fn sql_only_in(source: &Source, store: &str) -> Vec<String> {
    const STATEMENTS: [&[&str]; 10] = [
        &["SELECT "],
        &["INSERT ", "INTO "],
        &["UPDATE ", "SET "],
        &["DELETE FROM "],
        &[" TABLE "],
        &["CREATE ", "INDEX "],
        &["WHERE "],
        &["PRAGMA "],
        &["LISTEN "],
        &[".sql\""],
    ];
    const FUNCTIONS: [&str; 4] = ["query_as", "query_scalar", "raw_sql", "QueryBuilder"];
    let is_sql = |text: &str| STATEMENTS.iter().any(|words| words.iter().all(|w| text.contains(w)));
    let literals = source.literals.iter().filter(|literal| is_sql(&literal.text));
    let calls = source.identifiers.iter().filter(|name| FUNCTIONS.contains(&name.text.as_str()));
    let outside = literals.chain(calls).filter(|mention| mention.module != store);
    outside.map(|Mention { file, text, .. }| format!("{file} has SQL: {text}")).collect()
}

/// None of `modules` has the identifier `name`.
pub fn never_named_in(source: &Source, name: &str, modules: &[&str]) -> Vec<String> {
    let mentions = source.identifiers.iter().filter(|mention| mention.text == name);
    let mentions = mentions.filter(|mention| modules.contains(&mention.module.as_str()));
    let problems = mentions.map(|mention| format!("{} names `{name}`", mention.file));
    BTreeSet::from_iter(problems).into_iter().collect()
}
