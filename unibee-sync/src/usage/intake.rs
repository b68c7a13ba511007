//! Finds out whose the pending rows are, and moves them into that user's ledger.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{Notify, Semaphore};

use super::scheduler::{Turn, Worker};
use crate::customers::{Cache, Customers, Known, Need, Subject};
use crate::error::Result;
use crate::keys::{Aliases, Partition};
use crate::ledger::{Intake, Ledgers, Request};
use crate::store::{Store, usage};
use crate::upstream::{USAGE_PRIORITY, Upstream};

/// How many turns may be waiting for UniBee, so that they cannot crowd out those that need no call.
const MAX_LOOKUPS: usize = 64;
const LOOKUP_PAUSE: Duration = Duration::from_millis(100);

/// How many ledgers take rows in at once. Grants and settlements share their transactions, and must
/// not wait for a long one.
const MAX_TAKING_IN: usize = 16;

const MIN_PAUSE: Duration = Duration::from_millis(10);
const MAX_PAUSE: Duration = Duration::from_secs(1);

pub(crate) struct IntakeWorker {
    store: Store,
    upstream: Arc<Upstream>,
    customers: Arc<Customers>,
    ledgers: Arc<Ledgers>,
    cache: Arc<Cache>,
    lookups: Semaphore,
    taking_in: Semaphore,
    /// Told of each ledger that has got rows.
    pub(super) queued: Notify,
}

/// A partition that has pending rows, and the product of one of them.
type Key = (Partition, i64);

impl Worker for IntakeWorker {
    type Key = Key;

    const CONCURRENCY: usize = MAX_LOOKUPS + 2 * MAX_TAKING_IN;

    async fn scan(&self, (after, _): &Key) -> Result<Vec<Key>> {
        let keys = usage::pending_after(&self.store, after).await?;
        if !keys.is_empty() {
            // A check on another instance may just have found that a name has a new user.
            self.customers.sync().await?;
        }
        Ok(keys)
    }

    async fn run(&self, (partition, product): &Key) -> Result<Turn> {
        let subject = Subject::stored(partition.customer.clone(), *product);
        let is_by_id = partition.customer.user_id().is_some();
        let may_be_free = self.customers.has_free_limit(&partition.metric_code);
        let mut known = if is_by_id && !may_be_free {
            self.customers.stored(&subject).await
        } else {
            self.customers.current(&subject).await
        };
        known.take_if(|known| known.snapshot.user.is_none() && !may_be_free);
        // Usage by id needs no lookup, unless earlier events may wait under the user's other names.
        if known.is_none()
            && (!is_by_id || may_be_free || usage::has_pending_by_name(&self.store).await?)
        {
            let Ok(_lookup) = self.lookups.try_acquire() else {
                return Ok(Turn::Wait(LOOKUP_PAUSE));
            };
            known = self.look_up(&subject, partition, may_be_free).await?;
            if known.is_none() {
                return Ok(Turn::More);
            }
        }
        self.take_in(&subject, partition, known.as_deref()).await
    }

    /// Each ledger costs the same to open for one row as for many. So when there are many ledgers,
    /// rows are left to gather, which keeps the database free for the application.
    fn pause(round: Duration) -> Duration {
        (round * 4).clamp(MIN_PAUSE, MAX_PAUSE)
    }
}

impl IntakeWorker {
    pub(crate) fn new(
        store: Store,
        upstream: Arc<Upstream>,
        customers: Arc<Customers>,
        ledgers: Arc<Ledgers>,
        cache: Arc<Cache>,
    ) -> IntakeWorker {
        IntakeWorker {
            store,
            upstream,
            customers,
            ledgers,
            cache,
            lookups: Semaphore::new(MAX_LOOKUPS),
            taking_in: Semaphore::new(MAX_TAKING_IN),
            queued: Notify::new(),
        }
    }

    /// If UniBee has no such user, this refuses the rows. It returns `None` if there is nothing to
    /// take in.
    async fn look_up(
        &self,
        subject: &Subject,
        partition: &Partition,
        may_be_free: bool,
    ) -> Result<Option<Arc<Known>>> {
        // Read first, so that only rows from before the lookup are refused by it.
        let Some(up_to) = usage::last_pending(&self.store, partition).await? else {
            return Ok(None);
        };
        let stored = self.customers.stored(subject).await;
        let was_unknown = stored.is_none_or(|known| known.snapshot.user.is_none());
        let need = if was_unknown && !may_be_free { Need::UsageNow } else { Need::Usage };
        let reason = match self.customers.snapshot(subject, need).await {
            Ok(served) if served.known.snapshot.user.is_some() => return Ok(Some(served.known)),
            Ok(served)
                if may_be_free && self.customers.free_tier(subject, &served.known).is_some() =>
            {
                if self.upstream.metric(&partition.metric_code, USAGE_PRIORITY).await?.is_some() {
                    return Ok(Some(served.known));
                }
                "metric not found in UniBee".to_owned()
            }
            Ok(_) => "user not found in UniBee".to_owned(),
            // Such as several users with one name.
            Err(error) if error.is_about_the_name() => error.to_string(),
            Err(error) => return Err(error),
        };
        let events = usage::refuse_pending(&self.store, partition, up_to, &reason).await?;
        tracing::warn!(events, metric = %partition.metric_code, %reason, "usage was refused, and is kept");
        self.cache.invalidate_usage(&partition.customer);
        Ok(None)
    }

    async fn take_in(
        &self,
        subject: &Subject,
        partition: &Partition,
        known: Option<&Known>,
    ) -> Result<Turn> {
        let code = &partition.metric_code;
        let metric = match known.and_then(|known| known.snapshot.access.as_ref()?.metric(code)) {
            Some(metric) => Some(metric),
            None => self.upstream.metric(code, USAGE_PRIORITY).await?,
        };
        let request = match known {
            Some(known) => self.customers.request(subject, known, code, metric),
            None => {
                let intake = Intake {
                    aliases: Aliases::new(&partition.customer, None),
                    metric,
                    is_free: false,
                };
                Request { intake: Some(intake), ..Request::new(partition.clone()) }
            }
        };
        let _turn = self.taking_in.acquire().await;
        let has_more = self.ledgers.take_in(request).await?;
        self.queued.notify_one();
        Ok(if has_more { Turn::More } else { Turn::Done })
    }
}
