//! A report as text, Markdown or JSON.

use super::{Finding, Format, Report, Severity};

const SECTIONS: [(Severity, &str); 3] = [
    (Severity::Breaking, "Breaking"),
    (Severity::Review, "Review"),
    (Severity::Additive, "Additive"),
];

impl Report {
    pub fn render(&self, format: Format) -> serde_json::Result<String> {
        match format {
            Format::Text => Ok(self.text()),
            Format::Markdown => Ok(self.markdown()),
            Format::Json => Ok(serde_json::to_string_pretty(self)? + "\n"),
        }
    }

    pub fn headline(&self) -> String {
        let Report { edition, counts, .. } = self;
        if self.findings.is_empty() {
            format!("The document is in step with the contract for {edition}.")
        } else {
            format!(
                "The document has drifted from the contract for {edition}: {} breaking, {} to review, {} additive.",
                counts.breaking, counts.review, counts.additive
            )
        }
    }

    fn sections(&self) -> impl Iterator<Item = (&str, Vec<&Finding>)> {
        let of = |severity| {
            self.findings.iter().filter(move |f| f.severity == severity).collect::<Vec<_>>()
        };
        SECTIONS
            .map(|(severity, title)| (title, of(severity)))
            .into_iter()
            .filter(|(_, found)| !found.is_empty())
    }

    fn text(&self) -> String {
        let mut lines = vec![self.headline()];
        for (title, findings) in self.sections() {
            lines.push(format!("\n{title}"));
            for finding in findings {
                lines.push(format!("  {}: {}", finding.place(), finding.what));
                lines.push(format!(
                    "    Rust: {}",
                    finding.rust_item.as_deref().unwrap_or("no item yet")
                ));
                lines.extend(finding.text.iter().map(|text| format!("    Text: {text}")));
                lines.push(format!("    Next: {}", finding.action));
            }
        }
        if !self.methods_lacking.is_empty() {
            lines
                .push(format!("\nMethods that this server lacks ({})", self.methods_lacking.len()));
            lines.extend(self.methods_lacking.iter().map(|method| format!("  {method}")));
        }
        printable(&lines.join("\n")) + "\n"
    }

    fn markdown(&self) -> String {
        let mut lines = vec![self.headline()];
        for (title, findings) in self.sections() {
            lines.push(format!("\n## {title}\n"));
            for finding in findings {
                let item = finding.rust_item.as_deref().map_or("no item yet".to_owned(), code_span);
                // `what` can hold a schema's name, and `[name]` would be read as a link.
                let what = finding.what.replace('[', "\\[").replace('_', "\\_");
                lines.push(format!(
                    "- {} ({item}): {what}. {}",
                    code_span(&finding.place()),
                    finding.action
                ));
                lines.extend(
                    finding.text.iter().map(|text| format!("  - New text: {}", code_span(text))),
                );
            }
        }
        if !self.methods_lacking.is_empty() {
            let methods: Vec<String> =
                self.methods_lacking.iter().map(|method| code_span(method)).collect();
            lines.push(format!("\n## Methods that this server lacks\n\n{}", methods.join(", ")));
        }
        printable(&lines.join("\n")) + "\n"
    }
}

impl Finding {
    fn place(&self) -> String {
        let words =
            [self.route.as_deref(), self.schema.as_deref(), self.part, self.field.as_deref()];
        words.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }
}

/// Inside a span that it cannot close, text makes no link, image, mention or HTML.
fn code_span(text: &str) -> String {
    match longest_backtick_run(text) {
        0 => format!("`{text}`"),
        run => format!("{0} {text} {0}", "`".repeat(run + 1)),
    }
}

pub fn code_block(text: &str) -> String {
    format!(
        "{0}text\n{1}\n{0}\n",
        "`".repeat(longest_backtick_run(text).max(2) + 1),
        printable(text.trim_end())
    )
}

fn longest_backtick_run(text: &str) -> usize {
    text.split(|c| c != '`').map(str::len).max().unwrap_or(0)
}

/// Keeps a document from sending escape sequences to the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{FFFD}")
}
