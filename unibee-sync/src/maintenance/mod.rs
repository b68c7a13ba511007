//! Looks after the database as a whole: what is waiting, what has changed, and what must go.

mod forget;
mod prune;
mod status;
mod watch;

pub(crate) use self::forget::forget;
pub(crate) use self::prune::keep_pruning;
pub use self::status::Status;
pub(crate) use self::status::status;
pub(crate) use self::watch::Watcher;
