//! The JSON path to a failure.

use std::fmt;

const SHOWN_STEPS: usize = 16;
const SHOWN_KEY_LENGTH: usize = 64;

/// Written as the error unwinds, innermost step first, so that success pays nothing for it.
#[derive(Default)]
pub(super) struct Trail(Vec<String>);

impl Trail {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[cold]
    pub(super) fn key(&mut self, key: &str) {
        let shown: String = key.chars().take(SHOWN_KEY_LENGTH).collect();
        self.0.push(format!(".{}", shown.escape_debug()));
    }

    #[cold]
    pub(super) fn index(&mut self, index: usize) {
        self.0.push(format!("[{index}]"));
    }
}

impl fmt::Display for Trail {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = self.0.iter().rev().take(SHOWN_STEPS);
        f.write_str(steps.map(String::as_str).collect::<String>().trim_start_matches('.'))
    }
}
