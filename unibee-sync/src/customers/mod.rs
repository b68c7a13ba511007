//! What is known of each customer: from memory, else from the database, else from UniBee.

mod balances;
mod cache;
mod check;
mod customer;
mod entry;
mod fake;
mod free_tier;
mod lanes;
mod outage;
mod read;
mod refresh;

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::time::timeout_at;

pub(crate) use self::cache::{Cache, Key, MAX_LISTED};
pub use self::check::CustomerCheck;
pub use self::customer::Customer;
use self::entry::Entry;
pub(crate) use self::entry::Known;
pub use self::fake::FakeCustomer;
pub use self::free_tier::FreeTier;
use self::lanes::{Lanes, Urgency};
use self::outage::Outage;
use self::refresh::Refreshes;
use crate::error::{Error, Result};
use crate::keys::{Aliases, CustomerKey, Partition, storable_number};
use crate::ledger::{Intake, Ledgers, Request};
use crate::store::customers::Reader;
use crate::store::{Batcher, Store};
use crate::upstream::{Metric, Snapshot, Upstream};

/// A "no" that came just when a change was expected is asked about again after this long.
const PROVISIONAL_MAX_AGE: Duration = Duration::from_secs(10);

/// A caller joins a refresh that began before it came, then one that it starts itself. The rest is
/// for refreshes that are replaced by more urgent ones.
const MAX_REFRESHES_AWAITED: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub max_age: Duration,
    pub max_stale_age: Duration,
    pub free_tier: Option<FreeTier>,
}

pub(crate) struct Customers {
    store: Store,
    reader: Batcher<Reader<Snapshot>>,
    upstream: Arc<Upstream>,
    ledgers: Arc<Ledgers>,
    cache: Arc<Cache>,
    settings: Settings,
    refreshes: Refreshes,
    lanes: Lanes,
    outage: Outage,
}

/// A customer in one product, in each of the forms that are needed.
#[derive(Clone)]
pub(crate) struct Subject {
    key: Key,
    pub customer: CustomerKey,
    product: i64,
}

impl Subject {
    pub(crate) fn new(key: Key) -> Result<Subject> {
        Ok(Subject {
            customer: CustomerKey::of(&key.user)?,
            product: storable_number("product id", key.product.get())?,
            key,
        })
    }

    /// From the columns of a row.
    pub(crate) fn stored(customer: CustomerKey, product: i64) -> Subject {
        Subject {
            key: Key { user: customer.user(), product: product.unsigned_abs().into() },
            customer,
            product,
        }
    }
}

/// What a snapshot is wanted for, which decides whether the caller waits for a new one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Need {
    /// A quota. It does not wait because a snapshot has aged.
    Quota,
    /// A check. It waits for that too, as long as calls are plentiful.
    Check,
    /// Like a check, at the priority of usage. It is not served a snapshot that an event has marked.
    Usage,
    /// Like `Usage`, and UniBee is asked in any case.
    UsageNow,
    /// UniBee is asked in any case, and rebuilds its cached limits.
    Fresh,
}

pub(crate) struct Served {
    pub known: Arc<Known>,
    pub is_stale: bool,
}

impl Customers {
    pub(crate) fn new(
        store: Store,
        upstream: Arc<Upstream>,
        ledgers: Arc<Ledgers>,
        cache: Arc<Cache>,
        settings: Settings,
    ) -> Customers {
        Customers {
            reader: Batcher::new(Reader::new(store.clone())),
            store,
            upstream,
            ledgers,
            cache,
            settings,
            refreshes: Refreshes::default(),
            lanes: Lanes::new(),
            outage: Outage::default(),
        }
    }

    /// The customer's snapshot. It fails only if UniBee cannot be asked and none is young enough.
    pub(crate) async fn snapshot(
        self: &Arc<Self>,
        subject: &Subject,
        need: Need,
    ) -> Result<Served> {
        let arrived = Instant::now();
        let must_ask = matches!(need, Need::Fresh | Need::UsageNow);
        let mut entry = self.entry(subject).await;
        for _ in 0..MAX_REFRESHES_AWAITED {
            self.upstream.ensure_same_merchant()?;
            if let Some(known) = &entry.known
                && (known.is_asked_since(arrived) || !must_ask && self.is_current(&entry))
            {
                return Ok(Served { known: known.clone(), is_stale: false });
            }
            let fallback = entry.known.clone().filter(|known| self.may_serve(known, &entry, need));
            let Some(fallback) = fallback else {
                let urgency = match need {
                    Need::Fresh => Urgency::Fresh,
                    Need::Usage | Need::UsageNow => Urgency::Usage,
                    Need::Quota | Need::Check => Urgency::Unknown,
                };
                let replaced = self.refresh(subject, urgency).outcome().await.transpose()?;
                entry = match replaced {
                    Some(entry) => entry,
                    None => self.entry(subject).await,
                };
                continue;
            };
            match self.try_to_refresh(subject, &entry, need).await {
                Some(refreshed) => entry = refreshed,
                None => return Ok(Served { known: fallback, is_stale: true }),
            }
        }
        Err(Error::database("the runtime ended during the check"))
    }

    /// The snapshot that is stored, however old. It makes no call.
    pub(crate) async fn stored(&self, subject: &Subject) -> Option<Arc<Known>> {
        self.entry(subject).await.known
    }

    /// The snapshot, if it can be used without asking UniBee.
    pub(crate) async fn current(&self, subject: &Subject) -> Option<Arc<Known>> {
        let entry = self.entry(subject).await;
        entry.known.clone().filter(|_| self.is_current(&entry))
    }

    /// Hears at once of what other instances have learnt, which would otherwise take a moment.
    pub(crate) async fn sync(&self) -> Result<()> {
        self.cache.sync(&self.store).await
    }

    /// Makes the next use of each customer read the database.
    pub(crate) fn invalidate_all(&self) {
        self.cache.invalidate_all();
    }

    fn is_current(&self, entry: &Entry) -> bool {
        let known = entry.known.as_ref().filter(|_| !entry.is_marked);
        known.is_some_and(|known| self.current_until(known).is_none_or(|it| Instant::now() < it))
    }

    /// When a snapshot becomes too old, or `None` if it never does.
    fn current_until(&self, known: &Known) -> Option<Instant> {
        let mut max_age = self.settings.max_age;
        if known.snapshot.is_provisional {
            max_age = max_age.min(PROVISIONAL_MAX_AGE);
        }
        let (instant, age) = known.age_at;
        instant.checked_add(max_age.saturating_sub(age))
    }

    fn may_serve(&self, known: &Known, entry: &Entry, need: Need) -> bool {
        match need {
            Need::UsageNow => false,
            // The name may have passed to another user, and usage can wait.
            Need::Usage if entry.is_marked => false,
            _ => known.age() < self.settings.max_stale_age,
        }
    }

    /// Starts a refresh for a caller that has a snapshot to fall back on. Returns `None` if that is
    /// to be served, because UniBee is down or slow or because calls are scarce.
    async fn try_to_refresh(
        self: &Arc<Self>,
        subject: &Subject,
        entry: &Entry,
        need: Need,
    ) -> Option<Entry> {
        let patience = self.outage.patience(&subject.customer, need == Need::Fresh)?;
        let is_always_asked = self.settings.max_age.is_zero();
        let urgency = if need == Need::Fresh {
            Urgency::Fresh
        } else if entry.is_marked
            || need != Need::Quota && (is_always_asked || self.lanes.can_spare_a_call())
        {
            Urgency::Awaited
        } else {
            Urgency::Aged
        };
        let is_worth_waiting = self.lanes.is_worth_waiting_for(urgency);
        let refresh = self.try_refresh(subject, urgency).filter(|_| is_worth_waiting)?;
        // Those who join a slow refresh do not each wait the whole time again.
        let from = if need == Need::Fresh { Instant::now() } else { refresh.began };
        match timeout_at((from + patience).into(), refresh.outcome()).await {
            Ok(Some(outcome)) => outcome.ok(),
            Ok(None) => Some(self.entry(subject).await),
            Err(late) => {
                self.outage.note_failure(&subject.customer, &late);
                None
            }
        }
    }

    /// The free tier, if it applies to this customer.
    pub(crate) fn free_tier(&self, subject: &Subject, known: &Known) -> Option<&FreeTier> {
        self.settings
            .free_tier
            .as_ref()
            .filter(|_| subject.product == 0 && known.snapshot.access.is_none())
    }

    /// Whether anyone's usage of this metric can be free.
    pub(crate) fn has_free_limit(&self, metric_code: &str) -> bool {
        self.settings.free_tier.as_ref().is_some_and(|tier| tier.limit_of(metric_code).is_some())
    }

    /// Names the book of a customer and metric, with what it takes to bring that up to date.
    pub(crate) fn request(
        &self,
        subject: &Subject,
        known: &Known,
        metric_code: &str,
        metric: Option<Metric>,
    ) -> Request {
        let user = known.snapshot.user.as_ref();
        let owner = user.map_or_else(|| subject.customer.clone(), |user| CustomerKey::id(user.id));
        let is_free = self.free_tier(subject, known).is_some()
            && self.has_free_limit(metric_code)
            && metric.is_some();
        Request {
            intake: Some(Intake {
                aliases: Aliases::new(&subject.customer, user),
                metric,
                is_free,
            }),
            ..Request::new(Partition { customer: owner, metric_code: metric_code.to_owned() })
        }
    }
}
