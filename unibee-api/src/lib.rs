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
//! What a route needs is an argument, the rest are setters, and awaiting a call sends it. To find
//! a method, search these docs for its route, such as `/merchant/plan/new`.
//!
//! | To | See |
//! |---|---|
//! | Connect | [`Client`], [`ClientBuilder`] |
//! | Call a route | [`resources`], [`models`] |
//! | Handle a failure | [`Error`], and above all [`Error::may_have_applied`] |
//! | Read a long list | [`Page`], [`PageStream`] |
//! | Bill exactly the price that you showed | [`quote`] |
//! | Record usage | [`usage`] |
//! | Receive events | [`webhook`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `rustls` (default) | TLS, with the process's crypto provider or else *ring* |
//! | `native-tls` | The platform's TLS. It wins if both are on |
//! | `blocking` | `.blocking()` on every call and stream |
//! | `axum` | An extractor for webhook events, for axum 0.8 |
//! | `serialize` | `Serialize` on models, in the wire's spelling and with secrets in clear |

mod background;
mod call;
mod client;
mod error;
mod generated;
mod paging;
mod transport;
mod values;
mod wire;

pub use call::{Call, Raw, Reply};
pub use client::{Client, ClientBuilder, PRODUCTION, SANDBOX};
pub use error::{Error, ErrorKind, UsageLimit};
pub use generated::{models, resources};
#[cfg(feature = "blocking")]
pub use paging::PageIter;
pub use paging::{Page, PageStream};
pub use values::{
    Amount, BasisPoints, CreditRate, Credits, Currency, JsonText, Money, ParseMoneyError, Secret,
};
#[doc(no_inline)]
pub use {chrono, http, serde_json};

include!(concat!(env!("OUT_DIR"), "/exports.rs"));

// Everything above builds on any contract. The flows name today's routes.
mod flows;
pub use flows::{PlanRef, SubscriptionRef, UserRef, quote, usage, webhook};
