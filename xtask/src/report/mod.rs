//! Findings of drift. The JSON form is documented in docs/maintaining/drift.md, and only ever gains
//! keys.

mod render;

use clap::ValueEnum;
use serde::Serialize;
use unibee_openapi::Edition;

pub use render::{code_block, printable};

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Markdown,
    Json,
}

#[derive(Serialize)]
pub struct Report {
    format: u32,
    pub edition: Edition,
    pub counts: Counts,
    pub findings: Vec<Finding>,
    /// Every method whose route the document lacks, whether or not that is drift.
    pub methods_lacking: Vec<String>,
}

#[derive(Serialize)]
pub struct Counts {
    pub breaking: usize,
    pub review: usize,
    pub additive: usize,
}

#[derive(Serialize)]
pub struct Finding {
    pub severity: Severity,
    pub change: Change,
    pub route: Option<String>,
    pub schema: Option<String>,
    pub part: Option<&'static str>,
    pub field: Option<String>,
    pub rust_item: Option<String>,
    pub what: String,
    /// UniBee's new description.
    pub text: Option<String>,
    pub action: &'static str,
    #[serde(skip)]
    pub has_unit: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Breaking,
    Review,
    Additive,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Change {
    RouteAdded,
    RouteGone,
    VerbAdded,
    VerbGone,
    SchemaAdded,
    FieldAdded,
    FieldGone,
    FieldRequired,
    FieldOptional,
    TypeChanged,
    ProseChanged,
}

impl Report {
    pub fn new(
        edition: Edition,
        mut findings: Vec<Finding>,
        methods_lacking: Vec<String>,
    ) -> Report {
        // New codes and units show only in prose, so those fields lead their section.
        findings.sort_by_key(|finding| (finding.severity, !finding.has_unit));
        let count =
            |severity| findings.iter().filter(|finding| finding.severity == severity).count();
        let counts = Counts {
            breaking: count(Severity::Breaking),
            review: count(Severity::Review),
            additive: count(Severity::Additive),
        };
        Report { format: 1, edition, counts, findings, methods_lacking }
    }
}

impl Change {
    pub fn action(self, severity: Severity, has_unit: bool) -> &'static str {
        match (self, severity) {
            (Change::RouteAdded, _) => {
                "Run regen, and give a new route its entry in overlay/routes.yaml."
            }
            (Change::SchemaAdded, _) => {
                "Run regen, and give a new model its entry in overlay/models.yaml."
            }
            (Change::FieldAdded, _) => {
                "Run regen, and type a new field or mark it plain in overlay/fields.yaml."
            }
            (Change::RouteGone, _) => {
                "Calls fail as Unsupported. Run regen: the method stays, and is deprecated once no edition has it."
            }
            (Change::FieldGone, _) => {
                "The field is ignored, or reads as empty. Run regen: it stays, and is deprecated once no edition has it."
            }
            (Change::VerbGone, Severity::Breaking) => {
                "Calls fail as Unsupported. Run regen, which moves to a verb that remains."
            }
            (Change::FieldRequired, Severity::Breaking) => {
                "Calls without it are refused. Run regen: it stays a setter, and its doc says so."
            }
            (Change::TypeChanged, Severity::Breaking) => {
                "Calls fail or misread. Run regen, which stops and names the overlay entry to add."
            }
            (Change::ProseChanged, _) if has_unit => {
                "Check the text for a new code or another unit, mend the overlay, and run regen."
            }
            (Change::ProseChanged, _) => "Check the text against the overlay's doc, and run regen.",
            _ => "No call is affected. Run regen to record it.",
        }
    }
}
