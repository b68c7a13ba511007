//! The maintainers' commands that link the SDK or the mock. `cargo xtask` runs them as a separate
//! program, because it has to work when the SDK does not build.

pub mod conform;
pub mod mock_replay;
pub mod replay;
