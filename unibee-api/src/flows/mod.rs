//! The hand-written parts that name particular routes and models.
//!
//! A function that reaches a model is `#[inline]`, so that the model's decoder becomes machine code
//! only in a program that calls it.

mod lookup;
mod model_methods;
pub mod quote;
mod references;
pub mod usage;
pub mod webhook;

pub use references::{PlanRef, SubscriptionRef, UserRef};
