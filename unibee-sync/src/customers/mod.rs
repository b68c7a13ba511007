//! Access checks: from memory, else from the database, else from UniBee.

mod cache;
mod customer;
mod load;
mod outage;
mod unsent;

use std::collections::HashMap;
use std::fmt;
use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use tokio::sync::watch;
use tokio_util::sync::CancellationToken;
use unibee_api::{ProductId, UserRef};

pub(crate) use self::cache::Cache;
use self::cache::{Entry, Key, Tick};
pub use self::customer::Customer;
use self::load::Load;
use self::outage::Outage;
use crate::error::{Error, Result};
use crate::lock::lock;
use crate::store::Store;
use crate::upstream::Upstream;

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub max_age: Duration,
    pub max_stale_age: Duration,
}

/// A question about one customer, from [`Billing::customer`](crate::Billing::customer). Await it to get the [`Customer`].
#[must_use = "a check does nothing until it is awaited"]
pub struct CustomerCheck {
    customers: Arc<Customers>,
    key: Key,
    is_fresh: bool,
}

pub(crate) struct Customers {
    store: Store,
    upstream: Arc<Upstream>,
    cache: Arc<Cache>,
    settings: Settings,
    stopping: CancellationToken,
    /// The loads that are under way, so that callers with the same question share one. They are
    /// filed by customer, and by whether the load must ask UniBee.
    running: Mutex<HashMap<(Key, bool), Running>>,
    outage: Outage,
}

#[derive(Clone)]
struct Running {
    began: Tick,
    outcome: watch::Receiver<Option<Result<Arc<Entry>>>>,
}

impl Customers {
    pub(crate) fn new(
        store: Store,
        upstream: Arc<Upstream>,
        cache: Arc<Cache>,
        settings: Settings,
        stopping: CancellationToken,
    ) -> Customers {
        Customers {
            store,
            upstream,
            cache,
            settings,
            stopping,
            running: Mutex::default(),
            outage: Outage::default(),
        }
    }

    pub(crate) fn check(self: &Arc<Self>, user: UserRef) -> CustomerCheck {
        let key = Key { user, product: ProductId::default() };
        CustomerCheck { customers: self.clone(), key, is_fresh: false }
    }
}

impl CustomerCheck {
    /// Asks about the subscription in this product. Unset, it is the default product.
    pub fn product_id(mut self, product: impl Into<ProductId>) -> Self {
        self.key.product = product.into();
        self
    }

    /// Asks UniBee, however recent the last answer is, and shares the new one with every instance.
    /// Use it where you expect a change, as when a customer returns from paying.
    pub fn fresh(mut self) -> Self {
        self.is_fresh = true;
        self
    }

    async fn load(self) -> Result<Customer> {
        let arrived = self.customers.cache.next_tick();
        loop {
            let mut running = self.join_or_start();
            let outcome = running.outcome.wait_for(Option::is_some).await;
            let cut_off = || Err(Error::database("the runtime ended during the check"));
            let outcome = outcome.ok().and_then(|outcome| outcome.clone());
            let entry = outcome.unwrap_or_else(cut_off)?;
            // A load that began before this caller came may have missed something. The next one
            // cannot have, so this loop runs twice at most.
            let is_good_enough = !self.is_fresh && self.customers.cache.is_current(&entry);
            if running.began >= arrived || is_good_enough {
                return Ok(self.customer(entry));
            }
        }
    }

    /// A load runs as a task, since the caller that began it may be cancelled while others wait.
    fn join_or_start(&self) -> Running {
        let id = (self.key.clone(), self.is_fresh);
        let mut loads = lock(&self.customers.running);
        let is_alive = |running: &&Running| running.outcome.has_changed().is_ok();
        if let Some(running) = loads.get(&id).filter(is_alive) {
            return running.clone();
        }
        let (report, outcome) = watch::channel(None);
        let began = self.customers.cache.tick();
        let running = Running { began, outcome };
        loads.insert(id.clone(), running.clone());
        let customers = self.customers.clone();
        tokio::spawn(async move {
            let (key, is_fresh) = &id;
            let entry = Load::run(&customers, key, *is_fresh).await.map(Arc::new);
            let mut loads = lock(&customers.running);
            // After a shutdown nothing watches for changes, so memory could not be trusted.
            if let (Ok(entry), false) = (&entry, customers.stopping.is_cancelled()) {
                customers.cache.put(key.clone(), entry.clone());
            }
            loads.remove(&id);
            report.send_replace(Some(entry));
        });
        running
    }

    fn customer(&self, entry: Arc<Entry>) -> Customer {
        let is_stale = entry.is_stale || self.customers.store.health().is_down();
        Customer { entry, is_stale }
    }
}

impl IntoFuture for CustomerCheck {
    type Output = Result<Customer, Error>;
    type IntoFuture = Pin<Box<dyn Future<Output = Self::Output> + Send>>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async move {
            self.customers.upstream.ensure_same_merchant()?;
            let known = self.customers.cache.last_known(&self.key);
            match known.filter(|entry| !self.is_fresh && self.customers.cache.is_current(entry)) {
                Some(entry) => Ok(self.customer(entry)),
                // Boxed, so that the common case does not pay for this larger future.
                None => Box::pin(self.load()).await,
            }
        })
    }
}

impl fmt::Debug for CustomerCheck {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CustomerCheck")
            .field("user", &self.key.user)
            .field("product_id", &self.key.product)
            .field("fresh", &self.is_fresh)
            .finish()
    }
}
