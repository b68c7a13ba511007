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

pub use crate::mock_replay::exception::Exception;
pub use crate::mock_replay::player::replay;
pub use crate::mock_replay::recording::{Exchange, story};
pub use crate::mock_replay::report::{Outcome, Report, Verdict};
