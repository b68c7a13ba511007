//! Plays recorded requests to the mock.
