//! The generator's errors.

use std::fmt;

/// Every problem found in one run.
#[derive(Debug)]
pub struct Error(pub Vec<Problem>);

#[derive(Debug, thiserror::Error)]
pub enum Problem {
    /// An overlay entry, named here, that matches nothing in the contract.
    #[error("{0} matches nothing")]
    Unmatched(String),
    #[error(transparent)]
    Unreadable(#[from] unibee_openapi::Error),
    #[error(transparent)]
    Syntax(#[from] syn::Error),
    #[error("{0}")]
    Other(String),
}

impl Problem {
    /// Says in which file, route or field this happened.
    pub(crate) fn within(self, place: impl fmt::Display) -> Problem {
        Problem::Other(format!("{place}: {self}"))
    }
}

/// A [`Problem::Other`], with the arguments of `format!`.
macro_rules! problem {
    ($($message:tt)+) => {
        $crate::Problem::Other(format!($($message)+))
    };
}
pub(crate) use problem;

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.0.iter().map(Problem::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Error {}

impl<T: Into<Problem>> From<T> for Error {
    fn from(problem: T) -> Error {
        Error(vec![problem.into()])
    }
}
