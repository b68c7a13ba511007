//! Doc attributes. Text reaches the output only as an escaped string literal.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::quote;
use unibee_openapi::Edition;

use crate::api::{Credential, Effect, Field, Method, Model, live_field};
use crate::guards::{Finish, Refuses};

pub const CLOUD_ONLY: &str = "**Cloud only.**";
pub const SELF_HOSTED_ONLY: &str = "**Self-hosted only.**";
pub const NOW_REQUIRED: &str = "**The server requires this.**";
const IGNORED: &str = "**Self-hosted 1.9.0 ignores this.**";

/// One paragraph for each text.
pub fn paragraphs<T: AsRef<str>>(texts: impl IntoIterator<Item = T>) -> TokenStream {
    let texts: Vec<String> = texts.into_iter().map(|text| escape_markdown(text.as_ref())).collect();
    let doc = texts.join("\n\n");
    let lines = doc.lines();
    quote!(#(#[doc = #lines])*)
}

/// Escapes text into one line of Markdown, in which only inline code and emphasis keep their
/// meaning. Without line breaks and fences there can be no code block, and so no doc test.
fn escape_markdown(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let line = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    let has_spans = !line.contains("``") && line.matches('`').count().is_multiple_of(2);
    let mut in_span = false;
    let mut escaped = String::new();
    for c in line.chars() {
        if c == '`' && has_spans {
            in_span = !in_span;
        } else if !in_span && "`~[]<>#\\".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// `within` are the editions of the item's parent, which need no repeating.
fn edition_note(editions: &[Edition], within: &[Edition]) -> Option<&'static str> {
    match editions {
        _ if editions == within => None,
        [Edition::Cloud] => Some(CLOUD_ONLY),
        [Edition::SelfHosted] => Some(SELF_HOSTED_ONLY),
        _ => None,
    }
}

/// The first paragraph, which rustdoc's lists show.
fn summary<'a>(parts: impl IntoIterator<Item = Option<&'a str>>) -> Option<String> {
    let parts: Vec<&str> = parts.into_iter().flatten().collect();
    (!parts.is_empty()).then(|| parts.join(" "))
}

fn dropped(editions: &[Edition]) -> Option<TokenStream> {
    editions.is_empty().then(|| quote!(#[deprecated = "no edition of UniBee has this any more"]))
}

/// Says which editions have a method, unless all do.
pub fn editions(method: &Method) -> TokenStream {
    let note = paragraphs(edition_note(&method.editions, &Edition::ALL));
    let dropped = dropped(&method.editions);
    quote!(#note #dropped)
}

pub fn model(model: &Model) -> TokenStream {
    let doc =
        paragraphs(summary([model.doc.as_deref(), edition_note(&model.editions, &Edition::ALL)]));
    let dropped = dropped(&model.editions);
    quote!(#doc #dropped)
}

pub fn field(field: &Field, within: &[Edition]) -> TokenStream {
    field_with(field, within, None)
}

/// Notes when the field is required. Such a field has a setter, rather than being an argument, only
/// if it was optional when it was released.
pub fn setter(field: &Field, within: &[Edition]) -> TokenStream {
    field_with(field, within, field.required.then_some(NOW_REQUIRED))
}

fn field_with(field: &Field, within: &[Edition], note: Option<&str>) -> TokenStream {
    let summary = summary([
        field.doc.as_deref(),
        edition_note(&field.editions, within),
        field.is_ignored.then_some(IGNORED),
        note,
    ]);
    let spelling = (field.name != field.wire.to_snake_case())
        .then(|| format!("`{}` on the wire.", field.wire));
    let doc = paragraphs(summary.into_iter().chain(spelling));
    let deprecated = match &field.successor {
        Some(successor) => {
            let note = format!("UniBee changed this field's type; use `{successor}`");
            Some(quote!(#[deprecated = #note]))
        }
        None => dropped(&field.editions),
    };
    quote!(#doc #deprecated)
}

pub fn method(method: &Method) -> TokenStream {
    let retry = match method.effect {
        Effect::Read => "It only reads, and is retried.",
        Effect::Repeatable => "A repeat is harmless, so it is retried.",
        Effect::Write => {
            "It is retried only if it never reached the server, or hit the rate limit."
        }
        Effect::Payment => {
            "It can move money, so it is retried only if it never reached the server, or hit the \
             rate limit."
        }
    };
    let summary = summary([
        method.doc.as_deref(),
        method.needs.map(Credential::sentence),
        edition_note(&method.editions, &Edition::ALL),
    ]);
    let arguments = method.arguments().filter_map(|field| {
        let gone = field.editions.is_empty().then_some("The server no longer reads this.");
        let text = self::summary([
            field.doc.as_deref(),
            edition_note(&field.editions, &method.editions),
            field.is_ignored.then_some(IGNORED),
            gone,
        ])?;
        Some(format!("- `{}`: {text}", super::parameters::argument_name(method, field)))
    });
    let warning = method.warning.as_ref().map(|warning| format!("**Take care.** {warning}"));
    let route = format!("`{} {}`. {retry}", method.verb, method.path);
    let texts = summary.into_iter().chain(guards(method));
    let texts = texts.chain(warning).chain(arguments);
    let doc = paragraphs(texts.chain([route]));
    let path = &method.path;
    let dropped = dropped(&method.editions);
    quote!(#doc #[doc(alias = #path)] #dropped)
}

/// A paragraph for each of the method's guards.
fn guards(method: &Method) -> impl Iterator<Item = String> {
    let guards = &method.guards;
    let refuses = guards.refuses.iter().map(|Refuses { list, why, .. }| {
        let when = if list.is_some() { "can fail" } else { "fails" };
        format!(
            "On a self-hosted server it {when} as `Unsupported` without being sent, since {why}."
        )
    });
    let keeps = guards.keeps.iter().map(|keeps| {
        let fields = keeps.fields.iter().chain(&keeps.tied);
        let mut names: Vec<String> = fields
            .filter_map(|kept| live_field(&method.request, kept.sent.first()?))
            .map(|field| format!("`{}`", field.name))
            .collect();
        names.dedup();
        format!(
            "The server can erase what the call leaves out of these fields: {}. Where it would, \
             the SDK reads the stored value first, and sends it with the call.",
            names.join(", ")
        )
    });
    let checks = guards.checks.iter().map(|check| check.sentence());
    let sentences = checks.chain(guards.finish.map(Finish::sentence));
    refuses.chain(sentences.map(str::to_owned)).chain(keeps)
}

#[cfg(test)]
mod tests {
    use super::escape_markdown;

    #[test]
    fn text_cannot_open_a_code_block() {
        assert_eq!(escape_markdown("a\n\n```\npanic!()\n```"), r"a \`\`\` panic!() \`\`\`");
        assert_eq!(escape_markdown("~~~\npanic!()"), r"\~\~\~ panic!()");
        assert_eq!(escape_markdown("\n\n    panic!()"), "panic!()");
    }

    #[test]
    fn code_spans_survive_but_links_and_html_do_not() {
        assert_eq!(escape_markdown("`a[0]` [b] <i>"), r"`a[0]` \[b\] \<i\>");
    }
}
