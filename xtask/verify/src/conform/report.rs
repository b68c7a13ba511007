//! The result for each route, and the printed report.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use unibee_openapi::Edition;

use crate::conform::routes::{ROUTES, Route};

/// A value that later steps need, or the reason why they have to be skipped.
pub type OrSkip<T> = Result<T, Skip>;

/// Why a step was not taken.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Skip {
    /// The route whose step returned no result, where that is the cause.
    pub origin: Option<&'static str>,
    pub why: &'static str,
}

impl Skip {
    pub const UNSUPPORTED: Skip = Skip::because("this server lacks it");

    pub const fn because(why: &'static str) -> Skip {
        Skip { origin: None, why }
    }

    pub fn at(self, origin: &'static str) -> Skip {
        let origin = Some(origin);
        Skip { origin, ..self }
    }

    fn describe_for(self, route: &str) -> String {
        match self.origin.filter(|origin| *origin != route) {
            Some(origin) => format!("it depends on {origin} ({})", self.why),
            None => self.why.to_owned(),
        }
    }
}

pub struct Report {
    edition: Edition,
    /// By a route's path, or by the name of a feature that is no one route.
    rows: BTreeMap<&'static str, Row>,
}

#[derive(Default)]
pub struct Row {
    pub has_succeeded: bool,
    pub was_refused_as_expected: bool,
    pub failures: BTreeSet<String>,
    pub skips: BTreeSet<Skip>,
    /// On an edit, the setters that were given a new value.
    pub setters_tried: Option<BTreeSet<String>>,
    pub remarks: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Verdict {
    Kept,
    Skipped,
    Broken,
}

impl Report {
    pub fn new(edition: Edition) -> Report {
        let rows = ROUTES.iter().map(|route| (route.path, Row::default()));
        let rows = rows.collect();
        Report { edition, rows }
    }

    pub fn row(&mut self, name: &'static str) -> &mut Row {
        self.rows.entry(name).or_default()
    }

    pub fn is_kept(&self) -> bool {
        self.rows.values().all(|row| row.verdict() != Verdict::Broken)
    }

    fn details(&self, name: &str, row: &Row) -> Vec<String> {
        let skips = row.skips.iter().map(|skip| skip.describe_for(name));
        match row.verdict() {
            Verdict::Broken if row.failures.is_empty() => {
                vec!["no scenario has a step for it".into()]
            }
            Verdict::Broken => row.failures.iter().cloned().collect(),
            Verdict::Skipped => skips.take(1).collect(),
            Verdict::Kept => (!row.has_succeeded)
                .then(|| "only a refusal was checked".to_owned())
                .into_iter()
                .chain(self.setters_not_tried(name, row))
                .chain(skips.map(|why| format!("a step was skipped: {why}")))
                .chain(row.remarks.iter().cloned())
                .collect(),
        }
    }

    fn setters_not_tried(&self, name: &str, row: &Row) -> Option<String> {
        let tried = row.setters_tried.as_ref()?;
        let left: Vec<_> = Route::at(name)?
            .setters
            .iter()
            .filter(|setter| setter.editions.contains(&self.edition) && !setter.is_ignored)
            .map(|setter| setter.wire)
            .filter(|wire| !tried.contains(*wire))
            .collect();
        (!left.is_empty()).then(|| format!("setters not tried: {}", left.join(", ")))
    }

    fn count(&self, verdict: Verdict) -> usize {
        let rows = self.rows.values();
        rows.filter(|row| row.verdict() == verdict).count()
    }
}

impl Row {
    /// A route that no scenario calls counts as broken.
    fn verdict(&self) -> Verdict {
        if !self.failures.is_empty() {
            Verdict::Broken
        } else if self.has_succeeded || self.was_refused_as_expected {
            Verdict::Kept
        } else if self.skips.is_empty() {
            Verdict::Broken
        } else {
            Verdict::Skipped
        }
    }
}

/// What is broken comes last, where a terminal leaves it in view.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdicts = [Verdict::Kept, Verdict::Skipped, Verdict::Broken];
        for verdict in verdicts {
            let word = format!("{verdict:?}").to_lowercase();
            for (name, row) in self.rows.iter().filter(|(_, row)| row.verdict() == verdict) {
                // A server's message must not pass for a line of the report.
                let details = self.details(name, row).join("; ");
                let details = details.replace(char::is_control, " ");
                let colon = if details.is_empty() { "" } else { ": " };
                writeln!(f, "{word:<8}{name}{colon}{details}")?;
            }
        }
        let [kept, skipped, broken] = verdicts.map(|verdict| self.count(verdict));
        let routes = ROUTES.len();
        let edition = self.edition;
        let features = self.rows.len() - routes;
        writeln!(
            f,
            "{routes} routes and {features} features, on a {edition} server: \
             {kept} kept, {skipped} skipped, {broken} broken"
        )
    }
}
