//! Reads a crate's source, and finds what each top-level module refers to.
//!
//! It works on tokens rather than on a syntax tree, so that it sees the paths inside macros too.
//! Doc comments and whatever is under `#[cfg(test)]` are left out.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

#[derive(Default)]
pub struct Source {
    /// The top-level modules.
    pub modules: Vec<String>,
    /// The names that lib.rs imports, each with the module or the crate that it comes from.
    pub reexports: BTreeMap<String, String>,
    /// For each path that starts from the crate root, its first segment.
    pub imports: Vec<Mention>,
    pub identifiers: Vec<Mention>,
    pub literals: Vec<Mention>,
}

/// A piece of text in a module.
pub struct Mention {
    /// The top-level module.
    pub module: String,
    /// The file, relative to the source folder.
    pub file: String,
    pub text: String,
}

/// The module that is being read.
struct Scope<'a> {
    folder: &'a Path,
    file: PathBuf,
    path: Vec<String>,
}

/// One leaf of a `use` tree, or a path in code.
struct UsePath {
    segments: Vec<String>,
    alias: Option<String>,
}

impl Source {
    /// `folder` holds the crate's lib.rs.
    pub fn read(folder: &Path) -> Source {
        let mut source = Source::default();
        source.read_file(&Scope { folder, file: "lib.rs".into(), path: Vec::new() });
        source
    }

    fn read_file(&mut self, scope: &Scope) {
        let file = scope.folder.join(&scope.file);
        let text = std::fs::read_to_string(&file);
        let text = text.unwrap_or_else(|error| panic!("{}: {error}", file.display()));
        self.scan(text.parse().unwrap(), scope);
    }

    fn scan(&mut self, tokens: TokenStream, scope: &Scope) {
        let tokens = Vec::from_iter(tokens);
        let mut rest = &tokens[..];
        while let [token, after @ ..] = rest {
            let from_token = rest;
            rest = after;
            match (token, after) {
                (TokenTree::Punct(mark), _) if mark.as_char() == '#' => rest = skip_attribute(rest),
                (TokenTree::Ident(word), [TokenTree::Ident(name), body, tail @ ..])
                    if word == "mod" =>
                {
                    self.scan_module(name.to_string(), body, scope);
                    rest = tail;
                }
                (TokenTree::Ident(word), _) if word == "use" && scope.path.is_empty() => {
                    self.add_reexports(parse_paths(&mut rest));
                }
                (TokenTree::Ident(_), _) => {
                    rest = from_token;
                    parse_paths(&mut rest).iter().for_each(|path| self.add_path(path, scope));
                }
                (TokenTree::Literal(text), _) => self.literals.extend(scope.mention(text)),
                (TokenTree::Group(group), _) => self.scan(group.stream(), scope),
                (TokenTree::Punct(_), _) => {}
            }
        }
    }

    fn scan_module(&mut self, name: String, body: &TokenTree, parent: &Scope) {
        if parent.path.is_empty() {
            self.modules.push(name.clone());
        }
        let folder = parent.folder;
        let path = [&parent.path[..], &[name]].concat();
        if let TokenTree::Group(body) = body {
            return self.scan(body.stream(), &Scope { folder, file: parent.file.clone(), path });
        }
        let stem = PathBuf::from_iter(&path);
        let mut file = stem.with_extension("rs");
        if !folder.join(&file).exists() {
            file = stem.join("mod.rs");
        }
        self.read_file(&Scope { folder, file, path });
    }

    fn add_reexports(&mut self, paths: Vec<UsePath>) {
        for UsePath { mut segments, alias } in paths {
            segments.retain(|segment| segment != "crate" && segment != "self");
            if let Some((origin, name)) = segments.first().zip(segments.last()) {
                self.reexports.insert(alias.unwrap_or_else(|| name.clone()), origin.clone());
            }
        }
    }

    fn add_path(&mut self, path: &UsePath, scope: &Scope) {
        self.identifiers.extend(path.segments.iter().filter_map(|name| scope.mention(name)));
        let mut absolute = match path.segments.first().map(String::as_str) {
            Some("crate") => Vec::new(),
            Some("self" | "super") => scope.path.clone(),
            _ => return,
        };
        for segment in &path.segments {
            match segment.as_str() {
                "crate" | "self" => {}
                "super" => drop(absolute.pop()),
                name => absolute.push(name.to_owned()),
            }
        }
        self.imports.extend(absolute.first().and_then(|name| scope.mention(name)));
    }
}

impl Scope<'_> {
    /// `None` in lib.rs, which may use anything.
    fn mention(&self, text: impl ToString) -> Option<Mention> {
        let module = self.path.first()?.clone();
        Some(Mention { module, file: self.file.display().to_string(), text: text.to_string() })
    }
}

/// Skips a doc comment, or `[cfg(test)]` with the item that follows it.
fn skip_attribute(tokens: &[TokenTree]) -> &[TokenTree] {
    let start = usize::from(tokens.first().is_some_and(|token| is_punct(token, '!')));
    let [TokenTree::Group(attribute), after @ ..] = &tokens[start..] else {
        return tokens;
    };
    let text = attribute.stream().to_string().replace(' ', "");
    if text.starts_with("doc=") {
        return after;
    }
    if text != "cfg(test)" && !text.starts_with("cfg(all(test,") {
        return tokens;
    }
    let ends_item = |token: &TokenTree| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        other => is_punct(other, ';'),
    };
    after.iter().position(ends_item).map_or(&[], |end| &after[end + 1..])
}

/// Takes one path from the start of `tokens`, and expands any braces in it.
fn parse_paths(tokens: &mut &[TokenTree]) -> Vec<UsePath> {
    let mut segments = Vec::new();
    loop {
        match *tokens {
            [TokenTree::Group(group), rest @ ..] if group.delimiter() == Delimiter::Brace => {
                *tokens = rest;
                let inner = Vec::from_iter(group.stream());
                let items = inner.split(|token| is_punct(token, ','));
                let items = items.filter(|item| !item.is_empty());
                let leaves = items.flat_map(|mut item| parse_paths(&mut item));
                let with_prefix = |leaf: UsePath| UsePath {
                    segments: [&segments[..], &leaf.segments].concat(),
                    ..leaf
                };
                return leaves.map(with_prefix).collect();
            }
            [name, rest @ ..] if matches!(name, TokenTree::Ident(_)) || is_punct(name, '*') => {
                segments.push(name.to_string());
                *tokens = rest;
            }
            _ => return vec![UsePath { segments, alias: None }],
        }
        match *tokens {
            [first, second, rest @ ..] if is_punct(first, ':') && is_punct(second, ':') => {
                *tokens = rest;
            }
            [TokenTree::Ident(word), alias, ..] if word == "as" => {
                return vec![UsePath { segments, alias: Some(alias.to_string()) }];
            }
            _ => return vec![UsePath { segments, alias: None }],
        }
    }
}

fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
