//! A typed SDK for [UniBee](https://unibee.dev), the subscription-billing server. It is not
//! UniBee's own.
//!
//! ```no_run
//! use unibee_api::models::IntervalUnit;
//! use unibee_api::{Amount, Client, Currency};
//!
//! # async fn demo() -> Result<(), unibee_api::Error> {
//! let unibee = Client::from_env()?;
//! let plan = unibee
//!     .plans()
//!     .create("Pro", Amount::from_minor(1999), Currency::EUR)
//!     .interval_unit(IntervalUnit::Month)
//!     .interval_count(1)
//!     .await?;
//! unibee.plans().activate(plan.id).await?;
//! # Ok(()) }
//! ```
//!
//! A route's required fields are arguments, its optional fields are setters, and awaiting a call
//! sends it. To find a method, search these docs for its route, such as `/merchant/plan/new`.
//!
//! | To | See |
//! |---|---|
//! | Connect | [`Client`], [`ClientBuilder`] |
//! | Call a route | [`resources`], [`models`] |
//! | Handle a failure | [`Error`], and above all [`Error::may_have_applied`] |
//! | Read a long list | [`Page`], [`PageStream`] |
//! | Send a customer to the hosted checkout | [`checkout`] |
//! | Bill exactly the price that you showed | [`quote`] |
//! | Record usage | [`usage`] |
//! | Receive events | [`webhook`] |
//! | See a year of billing on a test server | [`test_clock`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `rustls` (default) | TLS, with the process's crypto provider or else *ring* |
//! | `rustls-no-provider` | The same without *ring*. Install a provider before you build a client |
//! | `native-tls` | The platform's TLS. It wins over rustls |
//! | `blocking` | `.blocking()` on every call and stream |
//! | `axum` | An extractor for webhook events, for axum 0.8 |
//! | `serialize` | `Serialize` on models, as UniBee's JSON and with secrets in plain text |

// The modules are grouped in layers. None uses a layer that is listed after its own.

// The base: values, JSON encoding and decoding, errors and time.
mod background;
mod cache;
mod clock;
mod error;
mod lock;
mod values;
mod wire;

// HTTP: sends a prepared request, and returns its decoded reply or an error.
mod transport;

// What generated code calls.
mod call;
mod client;
mod paging;
mod reference;

// The models and the resources.
mod generated;

pub use call::{Call, Reply};
pub use client::{Client, ClientBuilder, PRODUCTION, SANDBOX};
pub use error::{Error, ErrorKind, UsageLimit};
pub use generated::{models, resources};
#[cfg(feature = "blocking")]
pub use paging::PageIter;
pub use paging::{Page, PageStream};
pub use raw::Raw;
pub use reference::{PlanRef, SubscriptionRef, UserRef};
#[doc(hidden)]
pub use transport::Priority;
pub use values::{
    Amount, BasisPoints, CreditRate, Credits, Currency, JsonText, Money, ParseMoneyError, Secret,
};
#[doc(no_inline)]
pub use {bytes, chrono, http, serde_json};

include!(concat!(env!("OUT_DIR"), "/exports.rs"));

// Features, which name particular routes and models. A function that reaches a model is
// `#[inline]`, so that the model's decoder becomes machine code only in a program that calls it.
pub mod checkout;
mod filtered_lists;
mod guards;
mod health;
mod model_methods;
mod pdf;
pub mod quote;
mod raw;
pub mod test_clock;
pub mod usage;
pub mod webhook;
