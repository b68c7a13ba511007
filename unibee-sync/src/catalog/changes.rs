//! The writes that make UniBee match a catalog, and how they read.

use std::fmt;

use crate::upstream::Write;

/// How UniBee differs from a catalog. `Display` writes a line for each change, and marks those that
/// reach existing subscribers. The wording is for people, and may change.
#[derive(Clone, Default, PartialEq)]
pub struct Changes {
    pub(super) writes: Vec<Write>,
    lines: Vec<String>,
    /// Whether what instances know of customers or metrics is out of date afterwards.
    pub(super) affects_checks: bool,
}

impl Changes {
    /// Whether UniBee matches the catalog.
    pub fn is_empty(&self) -> bool {
        self.writes.is_empty()
    }

    pub(super) fn describe(&mut self, subject: &str, change: impl fmt::Display) {
        self.lines.push(format!("{subject}: {change}"));
    }

    pub(super) fn describe_for_subscribers(&mut self, subject: &str, change: impl fmt::Display) {
        self.describe(subject, format_args!("{change} (reaches existing subscribers)"));
        self.affects_checks = true;
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.lines.join("\n"))
    }
}

impl fmt::Debug for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.lines).finish()
    }
}
