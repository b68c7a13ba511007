//! Plays the requests of a recording to a fresh mock, and compares the replies.
//!
//! The mock's clock is set to the recording's own times, and the recording's ids are exchanged for
//! the mock's. Two replies match if they have the same HTTP status, code and refusal, and the same
//! amounts, currencies, statuses, quantities, totals and number of rows.

mod compare;
mod exception;
mod ids;
mod player;
mod race;
mod recording;
mod report;
mod sandbox;
mod timestamps;

pub use exception::Exception;
pub use player::replay;
pub use recording::{Exchange, exchanges_of};
pub use report::{Outcome, Report, Verdict};
