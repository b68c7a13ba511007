//! A UniBee billing server for tests. It keeps state, has a clock that you can move, sends signed
//! webhooks and fails on demand. It is not made by UniBee.
//!
//! ```
//! use std::time::Duration;
//! use unibee_mock::{Fault, MockServer};
//!
//! # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
//! let mock = MockServer::start().await;
//! // Give `mock.url()` and `mock.api_key()` to the code under test.
//! mock.fail_next("/merchant/invoice/refund", Fault::DropAfterApplying);
//! mock.stub("/merchant/vat/country_list", serde_json::json!({"vatCountryList": []}));
//! mock.advance(Duration::from_secs(31 * 86_400)).await;
//! assert!(mock.requests().is_empty());
//! # });
//! ```
//!
//! It follows the rules of a self-hosted UniBee 1.9.0, in production mode or as a
//! [sandbox](Builder::sandbox), for products, plans, users, gateways, discounts, promo credit,
//! checkouts, subscriptions, invoices, payments, refunds, metrics and webhook endpoints. Its
//! checkout and payment links open a page with Pay and Decline buttons, and its invoices have a
//! PDF. It never fakes a success: any other route, and any field whose effect it would ignore, is
//! refused with a message that starts with [`NOT_MODELLED`], unless the route has a
//! [stub](MockServer::stub).

mod billing;
mod builder;
mod clock;
mod contract;
mod error;
mod fault;
mod http;
mod rate_limit;
mod request;
mod routes;
mod server;
mod state;
mod views;
mod webhook;

pub use crate::builder::Builder;
pub use crate::error::Error;
pub use crate::fault::Fault;
pub use crate::request::Request;
pub use crate::server::MockServer;
pub use crate::webhook::WebhookOrder;

/// How the message starts when the mock refuses a call that it cannot answer truthfully.
pub const NOT_MODELLED: &str = "not modelled by unibee-mock";

/// Letters and digits, as in UniBee's keys and ids.
fn random_alphanumeric(length: usize) -> String {
    std::iter::repeat_with(fastrand::alphanumeric).take(length).collect()
}
