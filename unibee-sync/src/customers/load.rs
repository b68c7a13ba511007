//! Finds a customer who is not in memory.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::time::timeout;
use unibee_api::ProductId;

use super::Customers;
use super::cache::{Entry, Key, Loaded, Tick};
use super::outage::PROBE_INTERVAL;
use super::unsent::Unsent;
use crate::error::{Error, Result};
use crate::keys::{Aliases, CustomerKey, storable_number};
use crate::store::customers::{self as stored, Asked, Moment};
use crate::upstream::Snapshot;

type Stored = stored::Stored<Snapshot>;

/// How long a check waits to store UniBee's answer. A locked database must not hold up access.
const LONGEST_WRITE: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub(super) struct Load {
    customers: Arc<Customers>,
    name: CustomerKey,
    product: ProductId,
    stored_product: i64,
    is_fresh: bool,
    began: Tick,
}

impl Load {
    pub(super) async fn run(
        customers: &Arc<Customers>,
        key: &Key,
        is_fresh: bool,
    ) -> Result<Entry> {
        customers.upstream.ensure_same_merchant()?;
        let load = Load {
            customers: customers.clone(),
            name: CustomerKey::of(&key.user)?,
            product: key.product,
            stored_product: storable_number("product id", key.product.get())?,
            is_fresh,
            began: customers.cache.tick(),
        };
        let loaded = if customers.store.health().is_down() {
            load.without_database(key).await
        } else {
            match load.through_database().await {
                Err(Error::Database(_)) => load.without_database(key).await,
                outcome => outcome,
            }
        };
        customers.upstream.ensure_same_merchant()?;
        Ok(customers.cache.entry(&load.name, loaded?))
    }

    async fn through_database(&self) -> Result<Loaded> {
        let settings = &self.customers.settings;
        let (now, known) = self.read().await?;
        let is_current = |known: &Stored| !known.is_outdated && known.age < settings.max_age;
        let known = match known {
            Some(known) if !self.is_fresh && is_current(&known) => {
                return self.with_unsent_usage(known, self.began).await;
            }
            known => known,
        };
        let refresh = self.clone().refresh(now, known.clone());
        let Some(known) = known.filter(|known| known.age < settings.max_stale_age) else {
            return refresh.await;
        };
        match self.with_patience(refresh).await {
            Some(loaded) => Ok(loaded),
            None => Ok(self.stale(self.with_unsent_usage(known, self.began).await?)),
        }
    }

    /// What this returns is stale even if UniBee answers, since the unsent usage cannot be counted.
    async fn without_database(&self, key: &Key) -> Result<Loaded> {
        let settings = &self.customers.settings;
        let loaded = |answer, age| {
            self.stale(Loaded {
                answer,
                age,
                is_stale: true,
                good_for: PROBE_INTERVAL,
                tick: self.began,
            })
        };
        let known = self.customers.cache.last_known(key);
        let oldest = settings.max_stale_age.max(settings.max_age);
        let Some(known) = known.filter(|known| known.age() < oldest) else {
            return Ok(loaded(self.ask(None).await?, Duration::ZERO));
        };
        if self.is_fresh || known.age() >= settings.max_age {
            let load = self.clone();
            let before = known.clone();
            let ask = async move { load.ask(Some(&before.answer)).await };
            if let Some(answer) = self.with_patience(ask).await {
                return Ok(loaded(answer, Duration::ZERO));
            }
        }
        Ok(loaded(known.answer.clone(), known.age()))
    }

    /// Asks UniBee and stores the answer. If a later answer is stored by then, it returns that one.
    async fn refresh(self, now: Moment, known: Option<Stored>) -> Result<Loaded> {
        let Customers { store, cache, .. } = &*self.customers;
        let asked = Instant::now();
        let answer = self.ask(known.as_ref().map(|it| &it.answer)).await?;
        let unsent = self.unsent(&answer, now.time).await?;
        unsent.wait_for_sends(store, &answer).await;

        // Any other load was caused by something that every instance hears of by itself.
        let is_news = self.is_fresh;
        let write = Asked {
            user: answer.user.as_ref(),
            name: &self.name,
            product: self.stored_product,
            at: now,
            answer: &answer,
        };
        if let Ok(Err(error)) = timeout(LONGEST_WRITE, stored::write(store, write, is_news)).await {
            tracing::warn!(%error, "cannot store a customer");
        }
        if is_news {
            let names = Aliases::new(&self.name, answer.user.as_ref());
            names.iter().for_each(|name| cache.invalidate(name));
        }

        let tick = cache.tick();
        if let (_, Some(latest)) = self.read().await?
            && latest.asked_at >= now.time
        {
            return self.with_unsent_usage(latest, tick).await;
        }
        let unstored =
            Stored { answer, asked_at: now.time, age: asked.elapsed(), is_outdated: false };
        self.with_unsent_usage(unstored, self.began).await
    }

    async fn ask(&self, before: Option<&Snapshot>) -> Result<Snapshot> {
        let Customers { upstream, outage, .. } = &*self.customers;
        let answer = async {
            upstream.confirm_merchant().await?;
            if before.is_some_and(|before| before.user.is_some()) {
                upstream.fetch_confirmed(&self.name, self.product).await
            } else {
                upstream.fetch(&self.name, self.product).await
            }
        };
        let answer = answer.await;
        match &answer {
            Ok(_) => outage.note_answer(),
            Err(error) => outage.note_failure(&self.name, error),
        }
        answer
    }

    /// Returns `None` if UniBee is down or slow. A slow call goes on in the background.
    async fn with_patience<T: Send + 'static>(
        &self,
        call: impl Future<Output = Result<T>> + Send + 'static,
    ) -> Option<T> {
        let outage = &self.customers.outage;
        let patience = outage.patience(&self.name, self.is_fresh)?;
        let outcome = timeout(patience, tokio::spawn(call)).await;
        let outcome = outcome.inspect_err(|late| outage.note_failure(&self.name, late));
        outcome.ok()?.ok()?.ok()
    }

    async fn read(&self) -> Result<(Moment, Option<Stored>)> {
        stored::read(&self.customers.store, &self.name, self.stored_product).await
    }

    async fn unsent(&self, answer: &Snapshot, asked_at: i64) -> Result<Unsent> {
        let customer = (&self.name, self.stored_product);
        Unsent::read(&self.customers.store, customer, answer, asked_at).await
    }

    async fn with_unsent_usage(&self, mut known: Stored, tick: Tick) -> Result<Loaded> {
        let unsent = self.unsent(&known.answer, known.asked_at).await?;
        unsent.add_to(&mut known.answer);
        let max_age =
            if known.is_outdated { Duration::ZERO } else { self.customers.settings.max_age };
        let good_for = max_age.saturating_sub(known.age);
        Ok(Loaded { answer: known.answer, is_stale: false, age: known.age, good_for, tick })
    }

    fn stale(&self, loaded: Loaded) -> Loaded {
        let left = self.customers.settings.max_stale_age.saturating_sub(loaded.age);
        Loaded { is_stale: true, good_for: left.min(PROBE_INTERVAL), ..loaded }
    }
}
