//! The hand-written parts that name particular routes and models.

mod lookup;
mod model_methods;
pub mod quote;
mod references;
pub mod usage;
pub mod webhook;

pub use references::{PlanRef, SubscriptionRef, UserRef};
