//! Webhooks: their bodies, their queue and their delivery.

mod outbox;
mod payload;
mod send;

pub use self::outbox::{Outbox, WebhookOrder};
pub use self::send::{Target, deliver};
