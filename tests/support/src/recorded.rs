//! The recordings of a real server that are kept in `tests/recordings`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::recording::{Exchange, Recording, Webhook};
use crate::workspace;

/// Where the recording with this file name is.
pub fn recording_path(name: &str) -> PathBuf {
    workspace().join("tests/recordings").join(name)
}

/// A recording's replies, by line number.
pub fn exchanges(name: &str) -> BTreeMap<usize, Exchange> {
    let exchanges = Recording::read(&recording_path(name)).unwrap().exchanges;
    exchanges.into_iter().map(|exchange| (exchange.line, exchange)).collect()
}

/// The calls of every recording.
pub fn recorded_exchanges() -> Vec<Exchange> {
    let files = std::fs::read_dir(workspace().join("tests/recordings")).unwrap();
    let paths = files.map(|file| file.unwrap().path());
    let recordings = paths.filter(|path| path.extension().is_some_and(|end| end == "jsonl"));
    recordings.flat_map(|path| Recording::read(&path).unwrap().exchanges).collect()
}

/// The successful calls of every recording.
pub fn recorded_successes() -> Vec<Exchange> {
    let is_success = |it: &Exchange| it.path.starts_with("/merchant/") && it.data().is_some();
    recorded_exchanges().into_iter().filter(is_success).collect()
}

/// Every recorded webhook delivery.
pub fn deliveries() -> Vec<Webhook> {
    Recording::read(&recording_path("webhooks.jsonl")).unwrap().webhooks
}
