//! Metrics and plans as code.
//!
//! [`Catalog::diff`] says how UniBee differs from a [`Catalog`], and
//! [`Billing::apply`](crate::Billing::apply) makes it match.
//!
//! ```
//! use unibee_api::Amount;
//! use unibee_sync::catalog::{Catalog, Metric, Plan};
//!
//! # async fn demo(unibee: unibee_api::Client, billing: unibee_sync::Billing) -> anyhow::Result<()> {
//! let catalog = Catalog::new()
//!     .metric(Metric::sum("tokens"))
//!     .metric(Metric::sum("storage").charged())
//!     .plan(
//!         Plan::monthly("pro", "Pro", "19.99 EUR".parse()?)
//!             .limit("tokens", 1_000_000)
//!             .feature("sso", true)
//!             .trial_days(14)
//!             .price_per("storage", Amount::from_minor(2)),
//!     )
//!     .plan(Plan::top_up("pack", "5,000 tokens", "9.00 EUR".parse()?).limit("tokens", 5_000));
//!
//! let changes = catalog.diff(&unibee).await?;
//! if !changes.is_empty() {
//!     billing.apply(&catalog).await?;
//! }
//! # Ok(()) }
//! ```

mod changes;
mod contents;
mod declaration;
mod executor;
mod planner;
mod validation;

pub use self::changes::Changes;
pub use self::declaration::{Catalog, Metric, Plan};
pub(crate) use self::executor::{apply, diff};
