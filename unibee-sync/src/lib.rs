//! What a service that bills through [UniBee](https://unibee.dev) keeps between calls: who may do
//! what, the events that came in, and the usage that is still to go out.
//!
//! All three live in your own SQLite or PostgreSQL database, so they survive a crash or an outage,
//! and any number of instances can share them.
//!
//! ```no_run
//! use unibee_api::usage::Usage;
//! use unibee_api::webhook::Event;
//! use unibee_api::{Client, UserRef};
//! use unibee_sync::{Billing, Store};
//!
//! # async fn demo(unibee: Client) -> Result<(), unibee_sync::Error> {
//! let store = Store::connect("sqlite://billing.db").await?;
//! let billing = Billing::builder(unibee, store)
//!     .webhook_url("https://app.example.com/unibee")
//!     .on_event(|event: Event| async move {
//!         println!("{}", event.name);
//!         Ok::<(), std::io::Error>(())
//!     })
//!     .start()
//!     .await?;
//!
//! let usage = Usage::new(UserRef::external("u-17"), "tokens", "request-991").value(150);
//! match billing.consume(usage).await {
//!     Ok(granted) => println!("{:?} tokens are left", granted.remaining()),
//!     Err(error) if error.denial().is_some() => println!("{error}"),
//!     Err(error) => return Err(error),
//! }
//! # Ok(()) }
//! ```
//!
//! | To | See |
//! |---|---|
//! | Declare plans | [`catalog`], [`Billing::apply`] |
//! | Check access | [`Billing::customer`], [`Customer`] |
//! | Enforce a limit | [`Billing::consume`], [`Billing::reserve`] |
//! | Handle events | [`Billing::receive`], [`BillingBuilder::on_event`] |
//! | Record usage | [`Billing::record`], [`Billing::record_in`] |
//! | Watch it | [`Billing::status`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `sqlite` (default) | SQLite, compiled in |
//! | `postgres` | PostgreSQL, with TLS by rustls and *ring* |
//! | `postgres-no-tls` | PostgreSQL, with only the TLS that you turn on in your own dependency on sqlx |
//! | `axum` | `Billing::webhook()`, a route for axum 0.8, and `Error` as a response |

// With no database compiled in, nothing can make a `Store`.
#![cfg_attr(not(any(feature = "sqlite", feature = "postgres-no-tls")), allow(unused))]

// Each group of modules uses only the groups above it. docs/maintaining/code-map.md has the rules.
mod error;
mod keys;
mod lock;
mod shutdown;
mod time;

mod store;

mod upstream;

pub mod catalog;
mod customers;
mod events;
mod ledger;
mod maintenance;
mod quotas;
mod usage;

mod runtime;

pub use customers::{Customer, CustomerCheck, FakeCustomer, FreeTier};
pub use error::{Denial, Error};
pub use events::FailedEvent;
pub use maintenance::Status;
pub use quotas::Granted;
pub use runtime::{Billing, BillingBuilder};
#[doc(no_inline)]
pub use sqlx;
pub use store::{Connection, Store};
pub use upstream::Standing;
pub use usage::{PendingUsage, RefusedUsage};
