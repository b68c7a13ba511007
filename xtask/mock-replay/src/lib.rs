//! Plays the requests of a recorded story to a fresh mock, and compares the replies.
//!
//! The mock's clock is set to the story's own times, and the story's ids are exchanged for the
//! mock's. Two replies match if they have the same HTTP status, code and refusal, and the same
//! amounts, currencies, statuses, quantities, totals and number of rows.

mod compare;
mod exception;
mod ids;
mod player;
mod race;
mod recording;
mod report;
mod sandbox;
mod times;

pub use crate::exception::Exception;
pub use crate::player::replay;
pub use crate::recording::{Exchange, story};
pub use crate::report::{Outcome, Report, Verdict};
