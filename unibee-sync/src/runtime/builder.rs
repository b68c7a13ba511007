//! Settings, and the start of an instance.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{Notify, watch};
use tokio_util::task::TaskTracker;
use unibee_api::webhook::{Event, Verifier};
use unibee_api::{Client, ErrorKind};

use super::{Billing, Instance};
use crate::customers::{Cache, Customers, Settings};
use crate::error::{Error, Result};
use crate::events::{Dispatcher, Endpoint, Handler, Inbox};
use crate::maintenance::{Watcher, keep_pruning};
use crate::shutdown::Shutdown;
use crate::store::{Store, state};
use crate::time::FOREVER;
use crate::upstream::Upstream;
use crate::usage::{Outbox, Sender};

/// How long a start waits for UniBee before it goes on without it.
const STARTUP_TIMEOUT: Duration = Duration::from_secs(5);

/// The settings for a [`Billing`], from [`Billing::builder`].
#[must_use = "a builder does nothing until it is started"]
pub struct BillingBuilder {
    unibee: Client,
    store: Store,
    settings: Settings,
    catch_up_every: Duration,
    memory_capacity: usize,
    webhook_url: Option<String>,
    verifier: Option<Verifier>,
    handler: Option<Handler>,
}

impl BillingBuilder {
    pub(super) fn new(unibee: Client, store: Store) -> BillingBuilder {
        BillingBuilder {
            unibee,
            store,
            settings: Settings {
                max_age: Duration::from_secs(60),
                max_stale_age: Duration::from_hours(24),
            },
            catch_up_every: Duration::from_secs(30),
            memory_capacity: 250_000,
            webhook_url: None,
            verifier: None,
            handler: None,
        }
    }

    /// Registers this URL with UniBee for every event, and reads its delivery log for the events
    /// that never arrived. So it works even if UniBee cannot reach the URL, as on a laptop.
    pub fn webhook_url(mut self, url: impl Into<String>) -> Self {
        self.webhook_url = Some(url.into());
        self
    }

    /// How often the delivery log is read. 30 seconds by default.
    pub fn catch_up_every(mut self, interval: Duration) -> Self {
        self.catch_up_every = interval.min(FOREVER);
        self
    }

    /// How long UniBee's answer about a customer is used, if no event comes. 60 seconds by default.
    pub fn max_age(mut self, age: Duration) -> Self {
        self.settings.max_age = age.min(FOREVER);
        self
    }

    /// How old an answer may be, and still be served while UniBee is down. 24 hours by default.
    pub fn max_stale_age(mut self, age: Duration) -> Self {
        self.settings.max_stale_age = age.min(FOREVER);
        self
    }

    /// The most customers that are kept in memory. 250,000 by default.
    pub fn memory_capacity(mut self, customers: usize) -> Self {
        self.memory_capacity = customers;
        self
    }

    /// Checks deliveries with this verifier, such as one that accepts two keys while you replace
    /// one. Unset, it is the client's own.
    pub fn verifier(mut self, verifier: Verifier) -> Self {
        self.verifier = Some(verifier);
        self
    }

    /// Calls `handler` for each event, until it succeeds.
    ///
    /// **It must be safe to repeat.** It is called again after an error, a panic, five minutes
    /// without an end, or a crash, even one that came just after it had succeeded.
    ///
    /// One event is handled on one instance at a time. Up to 32 different events are handled at
    /// once on each instance, in no fixed order. The handler must not block its thread, or
    /// keep SQLite locked, for more than a few seconds: it would lose its hold on the event.
    pub fn on_event<Handled, Failure>(
        mut self,
        handler: impl Fn(Event) -> Handled + Send + Sync + 'static,
    ) -> Self
    where
        Handled: Future<Output = Result<(), Failure>> + Send + 'static,
        Failure: fmt::Display,
    {
        self.handler = Some(Handler::new(handler));
        self
    }

    /// Creates or upgrades the tables, registers the webhook URL and starts the background tasks.
    ///
    /// It needs the database, but not UniBee: in an outage it returns within five seconds, and
    /// does the rest once UniBee is back. A key that UniBee turns down fails the start only if the
    /// database is new, since UniBee also turns keys down while its own database is down.
    pub async fn start(self) -> Result<Billing> {
        if self.catch_up_every.is_zero() {
            return Err(Error::invalid("catch_up_every must be above zero"));
        }
        let verifier = match self.verifier {
            Some(verifier) => verifier,
            None => self.unibee.verifier().map_err(Error::invalid)?,
        };
        let store = self.store;
        let shutdown = Shutdown::new();
        let upstream = Arc::new(Upstream::new(self.unibee, store.clone()));
        let cache = Arc::new(Cache::new(self.memory_capacity));
        let wake_sender = Arc::new(Notify::new());
        let wake_dispatcher = Arc::new(Notify::new());
        let inbox = Arc::new(Inbox::new(store.clone(), cache.clone(), wake_dispatcher.clone()));
        let new_endpoint = |url| Endpoint::new(url, store.clone(), upstream.clone(), inbox.clone());
        let mut endpoint = self.webhook_url.map(new_endpoint).transpose()?;

        store.migrate().await?;
        meet_unibee(&store, &upstream, endpoint.as_mut()).await?;
        let watcher = Watcher::new(
            store.clone(),
            cache.clone(),
            wake_sender.clone(),
            wake_dispatcher.clone(),
        )
        .await?;

        let tasks = TaskTracker::new();
        let stopping = || shutdown.stopping.clone();
        if let Some(handler) = self.handler {
            state::set_has_handler(&store).await?;
            let dispatcher = Dispatcher {
                handler,
                store: store.clone(),
                upstream: upstream.clone(),
                cache: cache.clone(),
                wake: wake_dispatcher,
                shutdown: shutdown.clone(),
            };
            tasks.spawn(dispatcher.run());
        }
        let sender = Sender::new(
            store.clone(),
            upstream.clone(),
            cache.clone(),
            wake_sender.clone(),
            shutdown.clone(),
        );
        tasks.spawn(sender.run());
        tasks.spawn(stopping().run_until_cancelled_owned(watcher.run()));
        let (caught_up, has_caught_up) = watch::channel(endpoint.is_none());
        let max_snapshot_age = self.settings.max_age.max(self.settings.max_stale_age);
        let prune = keep_pruning(store.clone(), max_snapshot_age, has_caught_up);
        tasks.spawn(stopping().run_until_cancelled_owned(prune));
        if let Some(endpoint) = endpoint {
            let catch_up = endpoint.keep_reading(self.catch_up_every, caught_up);
            tasks.spawn(stopping().run_until_cancelled_owned(catch_up));
        }
        tasks.close();

        let customers = Customers::new(
            store.clone(),
            upstream.clone(),
            cache.clone(),
            self.settings,
            stopping(),
        );
        Ok(Billing(Arc::new(Instance {
            customers: Arc::new(customers),
            outbox: Outbox::new(store.clone(), cache.clone(), wake_sender),
            store,
            upstream,
            cache,
            inbox,
            verifier,
            tasks,
            shutdown,
        })))
    }
}

/// Fails only for a mistake that no waiting would mend.
async fn meet_unibee(
    store: &Store,
    upstream: &Upstream,
    endpoint: Option<&mut Endpoint>,
) -> Result<()> {
    let has_worked_before = state::merchant(store).await?.is_some();
    let meet = async {
        upstream.confirm_merchant().await?;
        match endpoint {
            Some(endpoint) => endpoint.register().await.map(drop),
            None => Ok(()),
        }
    };
    let cause = match tokio::time::timeout(STARTUP_TIMEOUT, meet).await {
        Ok(Ok(())) => return Ok(()),
        Ok(Err(error)) => match error.call_kind() {
            // An outage can look like a wrong key or URL, so these fail only a first start.
            Some(ErrorKind::Unauthorized | ErrorKind::Unsupported) if !has_worked_before => {
                return Err(error);
            }
            Some(_) if !error.is_refusal() => error.to_string(),
            _ => return Err(error),
        },
        Err(_) => format!("no answer within {STARTUP_TIMEOUT:?}"),
    };
    tracing::warn!(%cause, "starting without UniBee");
    Ok(())
}

impl fmt::Debug for BillingBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BillingBuilder")
            .field("store", &self.store)
            .field("settings", &self.settings)
            .finish_non_exhaustive()
    }
}
