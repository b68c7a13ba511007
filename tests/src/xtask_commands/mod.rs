//! `regen`, `drift` and `propose`, on small documents of our own.

mod documents;
mod drift;
#[cfg(unix)]
mod propose;
mod regen;
mod release;
