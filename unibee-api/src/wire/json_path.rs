//! The JSON path to a value that could not be decoded.

use std::fmt;

const MAX_STEPS: usize = 16;
const MAX_KEY_LENGTH: usize = 64;

/// The steps are added as the error is passed up, innermost first, so a successful decode does no
/// work for them.
#[derive(Default)]
pub(super) struct JsonPath(Vec<String>);

impl JsonPath {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[cold]
    pub(super) fn key(&mut self, key: &str) {
        let shown: String = key.chars().take(MAX_KEY_LENGTH).collect();
        self.0.push(format!(".{}", shown.escape_debug()));
    }

    #[cold]
    pub(super) fn index(&mut self, index: usize) {
        self.0.push(format!("[{index}]"));
    }
}

impl fmt::Display for JsonPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = self.0.iter().rev().take(MAX_STEPS);
        f.write_str(steps.map(String::as_str).collect::<String>().trim_start_matches('.'))
    }
}
