//! UniBee's merchant API as data: the contract, which holds the facts from UniBee's OpenAPI
//! document, and the overlay, which holds our corrections to it.
//!
//! This crate supports `unibee-api` and `unibee-mock`, which pin its exact version. It has no
//! public API of its own.
#![doc(hidden)]

mod contract;
mod error;
mod read;
pub mod text;
mod wire_type;
mod write;

pub use contract::{Contract, Edition, Editions, Field, FieldFacts, Object, Route, Verb};
pub use error::Error;
pub use wire_type::WireType;

/// The folder that holds `unibee.yaml` and `overlay/`, wherever cargo unpacked this crate.
pub const DIRECTORY: &str = env!("CARGO_MANIFEST_DIR");

/// The version of the contract's file format.
const FORMAT: u32 = 1;

const SCHEMA_PREFIX: &str = "#/components/schemas/";

/// The component that describes the fields around `data` in every reply.
const ENVELOPE: &str = "ReplyEnvelope";

#[cfg(feature = "embedded")]
impl Contract {
    /// The contract that this crate was built with, parsed on first use.
    pub fn embedded() -> &'static Contract {
        static CONTRACT: std::sync::LazyLock<Contract> = std::sync::LazyLock::new(|| {
            Contract::from_yaml(include_str!("../unibee.yaml")).expect("regen wrote this contract")
        });
        &CONTRACT
    }
}
