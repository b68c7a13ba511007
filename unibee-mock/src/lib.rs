//! A UniBee server for tests.
