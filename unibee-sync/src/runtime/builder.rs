//! The settings of an instance.

use std::collections::HashSet;
use std::fmt;
use std::time::Duration;

use unibee_api::Client;
use unibee_api::webhook::{Event, Verifier};

use super::Billing;
use super::start::{Config, start};
use crate::customers::{FreeTier, Settings};
use crate::error::Result;
use crate::events::Handler;
use crate::store::Store;
use crate::time::FOREVER;

/// The settings for a [`Billing`], from [`Billing::builder`].
#[must_use = "a builder does nothing until it is started"]
pub struct BillingBuilder(Config);

impl BillingBuilder {
    pub(super) fn new(unibee: Client, store: Store) -> BillingBuilder {
        BillingBuilder(Config {
            unibee,
            store,
            settings: Settings {
                max_age: Duration::from_secs(60),
                max_stale_age: Duration::from_hours(24),
                free_tier: None,
            },
            catch_up_every: Duration::from_secs(30),
            memory_capacity: 250_000,
            merged_metrics: HashSet::new(),
            webhook_url: None,
            verifier: None,
            handler: None,
        })
    }

    /// Registers this URL with UniBee for every event, and reads its delivery log for the events
    /// that never arrived. So it works even if UniBee cannot reach the URL, as on a laptop.
    pub fn webhook_url(mut self, url: impl Into<String>) -> Self {
        self.0.webhook_url = Some(url.into());
        self
    }

    /// How often the delivery log is read. 30 seconds by default.
    pub fn catch_up_every(mut self, interval: Duration) -> Self {
        self.0.catch_up_every = interval.min(FOREVER);
        self
    }

    /// How long UniBee's answer about a customer is used, if no event comes. 60 seconds by default.
    ///
    /// When more answers age than UniBee's rate limit can refresh, they are served as
    /// [stale](crate::Customer::is_stale) meanwhile.
    pub fn max_age(mut self, age: Duration) -> Self {
        self.0.settings.max_age = age.min(FOREVER);
        self
    }

    /// How old an answer may be, and still be served while UniBee is down. 24 hours by default.
    pub fn max_stale_age(mut self, age: Duration) -> Self {
        self.0.settings.max_stale_age = age.min(FOREVER);
        self
    }

    /// The most customers that are kept in memory. 250,000 by default.
    pub fn memory_capacity(mut self, customers: usize) -> Self {
        self.0.memory_capacity = customers;
        self
    }

    /// Sends what waits for one customer and one of these metrics as one event, without its
    /// properties: the sum for a sum metric, the greatest for max, and the last for latest.
    ///
    /// UniBee takes about 50 calls a second, so this is what lets a busy metric keep up. Nothing is
    /// held back to make an event larger. The start fails if UniBee counts one of these metrics'
    /// events one by one, as it does for count and count-unique.
    ///
    /// ```
    /// # fn demo(builder: unibee_sync::BillingBuilder) -> unibee_sync::BillingBuilder {
    /// builder.merge_usage(["tokens", "storage"])
    /// # }
    /// ```
    pub fn merge_usage(
        mut self,
        metric_codes: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        self.0.merged_metrics.extend(metric_codes.into_iter().map(Into::into));
        self
    }

    /// What whoever has no live subscription may use. Without one, they may use nothing.
    pub fn free_tier(mut self, tier: FreeTier) -> Self {
        self.0.settings.free_tier = Some(tier);
        self
    }

    /// Checks deliveries with this verifier, such as one that accepts two keys while you replace
    /// one. Unset, it is the client's own.
    pub fn verifier(mut self, verifier: Verifier) -> Self {
        self.0.verifier = Some(verifier);
        self
    }

    /// Calls `handler` for each event, until it succeeds.
    ///
    /// **It must be safe to repeat.** It is called again after an error, a panic, five minutes
    /// without an end, or a crash, even one that came just after it had succeeded.
    ///
    /// One event is handled on one instance at a time. Up to 32 different events are handled at
    /// once on each instance, in no fixed order, and one more for each kind that would otherwise have
    /// to wait for those. The handler must not block its thread, or
    /// keep SQLite locked, for more than a few seconds: it would lose its hold on the event.
    pub fn on_event<Handled, Failure>(
        mut self,
        handler: impl Fn(Event) -> Handled + Send + Sync + 'static,
    ) -> Self
    where
        Handled: Future<Output = Result<(), Failure>> + Send + 'static,
        Failure: fmt::Display,
    {
        self.0.handler = Some(Handler::new(handler));
        self
    }

    /// Creates or upgrades the tables, registers the webhook URL and starts the background tasks.
    ///
    /// It needs the database, but not UniBee: in an outage it returns within five seconds, and
    /// does the rest once UniBee is back. A key that UniBee turns down fails the start only if the
    /// database is new, since UniBee also turns keys down while its own database is down.
    pub async fn start(self) -> Result<Billing> {
        start(self.0).await
    }
}

impl fmt::Debug for BillingBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BillingBuilder")
            .field("store", &self.0.store)
            .field("settings", &self.0.settings)
            .finish_non_exhaustive()
    }
}
