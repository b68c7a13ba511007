//! The future that `Billing::customer` returns.

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;
use std::time::Instant;

use unibee_api::{ProductId, UserRef};

use super::entry::{Entry, LastAnswer};
use super::{Customer, Customers, Key, Need, Subject};
use crate::error::{Error, Result};

/// A question about one customer, from [`Billing::customer`](crate::Billing::customer). Await it to
/// get the [`Customer`].
#[must_use = "a check does nothing until it is awaited"]
pub struct CustomerCheck {
    customers: Arc<Customers>,
    key: Key,
    is_fresh: bool,
}

impl CustomerCheck {
    pub(crate) fn new(customers: Arc<Customers>, user: UserRef) -> CustomerCheck {
        CustomerCheck {
            customers,
            key: Key { user, product: ProductId::default() },
            is_fresh: false,
        }
    }

    /// Asks about the subscription in this product. Unset, it is the default product.
    pub fn product_id(mut self, product: impl Into<ProductId>) -> Self {
        self.key.product = product.into();
        self
    }

    /// Asks UniBee, however recent the last answer is, and shares the new one with every instance.
    /// Use it where you expect a change, as when a customer returns from paying.
    ///
    /// UniBee then counts the customer's limits and usage again, so do not use it for each request.
    pub fn fresh(mut self) -> Self {
        self.is_fresh = true;
        self
    }

    fn in_memory(&self) -> Option<Customer> {
        let customers = &self.customers;
        // Reading the clock makes the processor finish all earlier reads. Done first, it lets those
        // below overlap, and with many customers each of them misses the processor's cache.
        let now = Instant::now();
        let LastAnswer { view, buckets, snapshot_tick, current_until } =
            customers.cache.last_answer(&self.key).filter(|_| !self.is_fresh)?;
        let holds = current_until.is_none_or(|until| now < until)
            && customers.cache.is_snapshot_unchanged(&buckets, snapshot_tick)
            && customers.is_up_to_date(&view, &buckets);
        holds.then(|| Customer { view, is_stale: customers.store.health().is_down() })
    }

    async fn load(self) -> Result<Customer> {
        let CustomerCheck { customers, key, is_fresh } = self;
        let subject = Subject::new(key)?;
        let served =
            customers.snapshot(&subject, if is_fresh { Need::Fresh } else { Need::Check }).await?;
        let (view, lacks_usage) = customers.view(&subject, served.known).await;
        let is_of_view = |entry: &Entry| {
            !entry.is_marked && entry.known.as_ref().is_some_and(|it| Arc::ptr_eq(it, &view.known))
        };
        if !lacks_usage
            && let Some(entry) = customers.cache.slot(&subject.key).entry().filter(is_of_view)
        {
            let answer = LastAnswer {
                view: view.clone(),
                buckets: entry.buckets,
                snapshot_tick: entry.tick,
                current_until: customers.current_until(&view.known),
            };
            customers.cache.set_last_answer(&subject.key, answer);
        }
        Ok(Customer {
            view,
            is_stale: served.is_stale || lacks_usage || customers.store.health().is_down(),
        })
    }
}

impl IntoFuture for CustomerCheck {
    type Output = Result<Customer, Error>;
    type IntoFuture = Pin<Box<dyn Future<Output = Self::Output> + Send>>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async move {
            self.customers.upstream.ensure_same_merchant()?;
            match self.in_memory() {
                Some(customer) => Ok(customer),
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
