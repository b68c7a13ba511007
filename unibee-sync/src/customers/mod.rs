//! Access checks: from memory, else from the database, else from UniBee.

mod answer;
mod customer;
mod load;
mod memory;
mod outage;
mod stored;
mod unsent;

use std::collections::HashMap;
use std::fmt;
use std::pin::Pin;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex};

use tokio::sync::watch;
use unibee_api::{ProductId, UserRef};

pub(crate) use self::answer::ask_carefully;
pub use self::customer::Customer;
use self::load::Load;
pub(crate) use self::memory::Memory;
use self::memory::{Entry, Key, Tick};
use self::outage::Outage;
use crate::Billing;
use crate::error::{Error, Result};
use crate::shared::{Shared, lock};

/// A question about one customer, from [`Billing::customer`]. Await it to get the [`Customer`].
#[must_use = "a check does nothing until it is awaited"]
pub struct CustomerCheck {
    shared: Arc<Shared>,
    key: Key,
    is_fresh: bool,
}

/// The loads that are under way, so that callers with the same question share one.
#[derive(Default)]
pub(crate) struct Loads {
    /// By customer, and by whether the load must ask UniBee.
    running: Mutex<HashMap<(Key, bool), Running>>,
    outage: Outage,
}

#[derive(Clone)]
struct Running {
    began: Tick,
    outcome: watch::Receiver<Option<Result<Arc<Entry>>>>,
}

impl Billing {
    /// What this customer may do.
    ///
    /// Someone whom UniBee does not know is a customer with no access, and no error. While UniBee
    /// is down, the last known state is given and [marked as stale](Customer::is_stale). If there
    /// is none, the check fails.
    pub fn customer(&self, user: impl Into<UserRef>) -> CustomerCheck {
        CustomerCheck {
            shared: self.shared().clone(),
            key: Key { user: user.into(), product: ProductId::default() },
            is_fresh: false,
        }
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
        let arrived = self.shared.memory.next_tick();
        loop {
            let mut running = self.join_or_start();
            let outcome = running.outcome.wait_for(Option::is_some).await;
            let cut_off = || Err(Error::database("the runtime ended during the check"));
            let outcome = outcome.ok().and_then(|outcome| outcome.clone());
            let entry = outcome.unwrap_or_else(cut_off)?;
            // A load that began before this caller came may have missed something. The next one
            // cannot have, so this loop runs twice at most.
            let is_good_enough = !self.is_fresh && self.shared.memory.is_current(&entry);
            if running.began >= arrived || is_good_enough {
                return Ok(self.customer(entry));
            }
        }
    }

    /// A load runs as a task, since the caller that began it may be cancelled while others wait.
    fn join_or_start(&self) -> Running {
        let id = (self.key.clone(), self.is_fresh);
        let mut loads = lock(&self.shared.loads.running);
        let is_alive = |running: &&Running| running.outcome.has_changed().is_ok();
        if let Some(running) = loads.get(&id).filter(is_alive) {
            return running.clone();
        }
        let (report, outcome) = watch::channel(None);
        let began = self.shared.memory.tick();
        let running = Running { began, outcome };
        loads.insert(id.clone(), running.clone());
        let shared = self.shared.clone();
        tokio::spawn(async move {
            let (key, is_fresh) = &id;
            let entry = Load::run(&shared, key, *is_fresh).await.map(Arc::new);
            let mut loads = lock(&shared.loads.running);
            // After a shutdown nothing watches for changes, so memory could not be trusted.
            if let (Ok(entry), false) = (&entry, shared.stopping.is_cancelled()) {
                shared.memory.put(key.clone(), entry.clone());
            }
            loads.remove(&id);
            report.send_replace(Some(entry));
        });
        running
    }

    fn customer(&self, entry: Arc<Entry>) -> Customer {
        let is_stale = entry.is_stale || self.shared.is_database_down.load(Ordering::Relaxed);
        Customer { entry, is_stale }
    }
}

impl IntoFuture for CustomerCheck {
    type Output = Result<Customer, Error>;
    type IntoFuture = Pin<Box<dyn Future<Output = Self::Output> + Send>>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async move {
            let known = self.shared.memory.last_known(&self.key);
            match known.filter(|entry| !self.is_fresh && self.shared.memory.is_current(entry)) {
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
