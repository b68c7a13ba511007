//! `cargo xtask conform` and `cargo xtask replay --against-mock`.

mod binary;
mod conform;
mod mock_replay;
