//! What a replay found.

use std::collections::BTreeMap;
use std::fmt;

use crate::mock_replay::Exception;

/// How many differences are printed for one exchange.
const MAX_DIFFERENCES_SHOWN: usize = 8;

/// How the mock's reply compares with the recorded one.
#[derive(Debug, PartialEq)]
pub enum Verdict {
    /// Everything that is compared is the same.
    Matched,
    /// It is the same but for these known exceptions.
    Excepted(Vec<Exception>),
    /// The mock lacks the route or a field, or a record that the exchange depends on.
    NotModelled(String),
    /// Each difference, with its place in the reply.
    Differed(Vec<String>),
}

/// The verdict on one exchange.
#[derive(Debug)]
pub struct Outcome {
    /// Counted from 1.
    pub line: usize,
    /// The route that was called.
    pub path: String,
    /// How the replies compare.
    pub verdict: Verdict,
}

/// The outcome of every exchange, in order.
#[derive(Debug)]
pub struct Report(pub Vec<Outcome>);

impl Report {
    /// How many exchanges matched, without any exception.
    pub fn matched(&self) -> usize {
        self.count(|verdict| matches!(verdict, Verdict::Matched))
    }

    /// How many exchanges differed.
    pub fn differed(&self) -> usize {
        self.count(|verdict| matches!(verdict, Verdict::Differed(_)))
    }

    /// How many exchanges the mock could not answer.
    pub fn not_modelled(&self) -> usize {
        self.count(|verdict| matches!(verdict, Verdict::NotModelled(_)))
    }

    /// How many exchanges needed an exception.
    pub fn excepted(&self) -> usize {
        self.count(|verdict| matches!(verdict, Verdict::Excepted(_)))
    }

    fn count(&self, counts: fn(&Verdict) -> bool) -> usize {
        self.0.iter().filter(|outcome| counts(&outcome.verdict)).count()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines_by_reason = BTreeMap::<String, Vec<String>>::new();
        for Outcome { line, path, verdict } in &self.0 {
            let mut list =
                |reason| lines_by_reason.entry(reason).or_default().push(line.to_string());
            match verdict {
                Verdict::Matched => {}
                Verdict::Excepted(exceptions) => exceptions
                    .iter()
                    .for_each(|exception| list(format!("excepted, as {exception}"))),
                Verdict::NotModelled(what) => list(format!("not modelled, {what}")),
                Verdict::Differed(differences) => {
                    writeln!(f, "  line {line}, {path} differs:")?;
                    differences
                        .iter()
                        .take(MAX_DIFFERENCES_SHOWN)
                        .try_for_each(|difference| writeln!(f, "    {difference}"))?;
                    if differences.len() > MAX_DIFFERENCES_SHOWN {
                        writeln!(f, "    and {} more", differences.len() - MAX_DIFFERENCES_SHOWN)?;
                    }
                }
            }
        }
        for (reason, lines) in lines_by_reason {
            writeln!(f, "  {reason}: line {}", lines.join(", "))?;
        }
        let matched = self.matched();
        let differed = self.differed();
        let not_modelled = self.not_modelled();
        let excepted = self.excepted();
        write!(
            f,
            "{} exchanges: {matched} matched, {differed} differed, {not_modelled} not modelled, {excepted} excepted",
            self.0.len()
        )
    }
}
