//! Why the generator stopped.

use std::fmt;

/// Every problem found in one run.
#[derive(Debug)]
pub struct Error(pub Vec<Problem>);

#[derive(Debug)]
pub enum Problem {
    /// An overlay entry, named here, that matches nothing in the contract.
    Unmatched(String),
    Other(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, problem) in self.0.iter().enumerate() {
            let separator = if index == 0 { "" } else { "\n" };
            match problem {
                Problem::Unmatched(entry) => write!(f, "{separator}{entry} matches nothing")?,
                Problem::Other(message) => write!(f, "{separator}{message}")?,
            }
        }
        Ok(())
    }
}

impl std::error::Error for Error {}

impl From<String> for Error {
    fn from(message: String) -> Error {
        Error(vec![Problem::Other(message)])
    }
}
