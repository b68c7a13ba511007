//! Rewrites of progenitor's output, as syntax trees.

pub mod models;
pub mod requests;
