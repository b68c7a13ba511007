//! Measurements with their goals, and the sampling of speeds.

use std::path::Path;

use anyhow::{Context, Result};
use unibee_test_support::recording::Recording;

/// One measurement beside its baseline.
pub struct Figure {
    pub what: String,
    pub ours: f64,
    pub baseline: f64,
    pub goal: Goal,
}

/// What `ours / baseline` must reach.
#[derive(Clone, Copy)]
pub enum Goal {
    AtMost(f64),
    AtLeast(f64),
    Shown,
}

impl Figure {
    pub fn new(what: impl Into<String>, [ours, baseline]: [f64; 2], goal: Goal) -> Figure {
        Figure { what: what.into(), ours, baseline, goal }
    }

    pub fn holds(&self) -> bool {
        match self.goal {
            Goal::AtMost(limit) => self.ours / self.baseline <= limit,
            Goal::AtLeast(limit) => self.ours / self.baseline >= limit,
            Goal::Shown => true,
        }
    }

    pub fn heading() -> String {
        format!(
            "{:<9}{:<50}{:>11}{:>11}{:>9}  must be",
            "row", "figure", "ours", "baseline", "ratio"
        )
    }

    pub fn line(&self, row: &str) -> String {
        let Figure { what, ours, baseline, .. } = self;
        let goal = match self.goal {
            Goal::AtMost(limit) => format!("<= {limit}"),
            Goal::AtLeast(limit) => format!(">= {limit}"),
            Goal::Shown => String::new(),
        };
        let verdict = if self.holds() { "" } else { "  FALLS SHORT" };
        format!(
            "{row:<9}{what:<50}{ours:>11.1}{baseline:>11.1}{:>9.3}  {goal}{verdict}",
            ours / baseline
        )
    }
}

/// Samples each contender in turn, round after round, so that noise hits them all alike.
pub fn interleaved_medians<const N: usize>(
    rounds: usize,
    mut sample: impl FnMut(usize) -> Result<f64>,
) -> Result<[f64; N]> {
    let mut samples = [(); N].map(|()| Vec::new());
    for round in 0..rounds {
        for contender in (0..N).map(|place| (place + round) % N) {
            samples[contender].push(sample(contender)?);
        }
    }
    Ok(samples.map(median))
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

pub fn runtime() -> Result<tokio::runtime::Runtime> {
    Ok(tokio::runtime::Builder::new_current_thread().enable_all().build()?)
}

pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap_or(Path::new("."))
}

/// The body of the largest recorded invoice list.
pub fn invoice_list() -> Result<String> {
    let recording = Recording::read(&workspace().join("tests/recordings/exchanges.jsonl"))?;
    let exchanges = recording.exchanges.into_iter();
    let lists = exchanges.filter(|exchange| exchange.path == "/merchant/invoice/list");
    let largest = lists.map(|list| list.body).max_by_key(String::len);
    largest.context("no invoice list is recorded")
}

/// The most memory that this process has had resident. A parent's `wait4` would count the memory
/// that it was forked with.
pub fn peak_megabytes() -> Result<f64> {
    let status = std::fs::read_to_string("/proc/self/status").context("this row needs Linux")?;
    let (_, rest) = status.split_once("VmHWM:").context("the kernel tells no peak")?;
    let kibibytes: f64 = rest.split_whitespace().next().unwrap_or_default().parse()?;
    Ok(kibibytes * 1024.0 / 1e6)
}
