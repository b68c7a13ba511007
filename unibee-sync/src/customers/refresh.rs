//! Asks UniBee about a customer, once for all who want to know, and stores the reply.

use std::collections::HashMap;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use futures_util::future::{AbortHandle, Abortable};
use tokio::sync::watch;

use tokio::time::{sleep, timeout};

use super::cache::Key;
use super::entry::{Entry, Known};
use super::lanes::Urgency;
use super::{Customers, Subject};
use crate::error::Result;
use crate::keys::{Aliases, CustomerKey};
use crate::ledger::Ledger;
use crate::lock::lock;
use crate::store::customers::{self, Reply};
use crate::store::ledgers;
use crate::time::{MAX_OUTAGE_BACKOFF, backoff, millis};
use crate::upstream::{Period, Priority, Question, Snapshot};

/// How long a refresh waits to store UniBee's reply. A locked database must not hold up access, so
/// after that the reply is served from memory while the write goes on.
const WRITE_TIMEOUT: Duration = Duration::from_secs(1);
const MAX_WRITE_TRIES: u32 = 5;

type Outcome = Option<Result<Entry>>;

/// The refreshes that are queued or under way, one at most for each name and product.
#[derive(Default)]
pub(super) struct Refreshes(Mutex<HashMap<(CustomerKey, i64), Running>>);

struct Running {
    urgency: Urgency,
    began: Instant,
    report: Arc<watch::Sender<Outcome>>,
    task: AbortHandle,
}

/// A refresh that a caller has joined.
pub(super) struct Refresh {
    pub began: Instant,
    outcome: watch::Receiver<Outcome>,
}

impl Refresh {
    /// Returns `None` if it was replaced by a more urgent one.
    pub(super) async fn outcome(mut self) -> Outcome {
        self.outcome.wait_for(Option::is_some).await.ok()?.clone()
    }
}

/// Takes a refresh off the list when its task ends, in whatever way.
struct Registration {
    customers: Arc<Customers>,
    subject: Subject,
    urgency: Urgency,
    report: Arc<watch::Sender<Outcome>>,
}

impl Drop for Registration {
    fn drop(&mut self) {
        self.customers.lanes.count(self.urgency).fetch_sub(1, Relaxed);
        let id = (self.subject.customer.clone(), self.subject.product);
        let mut running = lock(&self.customers.refreshes.0);
        if running.get(&id).is_some_and(|it| Arc::ptr_eq(&it.report, &self.report)) {
            running.remove(&id);
        }
    }
}

impl Customers {
    /// Like `refresh`, unless too many of this urgency are queued already.
    pub(super) fn try_refresh(
        self: &Arc<Self>,
        subject: &Subject,
        urgency: Urgency,
    ) -> Option<Refresh> {
        (!self.lanes.is_full(urgency)).then(|| self.refresh(subject, urgency))
    }

    /// Joins the customer's refresh, or starts one. A less urgent one is cancelled in its favour.
    ///
    /// It runs as a task, since the caller that began it may be cancelled while others wait.
    pub(super) fn refresh(self: &Arc<Self>, subject: &Subject, urgency: Urgency) -> Refresh {
        let id = (subject.customer.clone(), subject.product);
        let mut running = lock(&self.refreshes.0);
        let is_joinable = |it: &&Running| it.urgency >= urgency && it.report.borrow().is_none();
        if let Some(joined) = running.get(&id).filter(is_joinable) {
            return Refresh { began: joined.began, outcome: joined.report.subscribe() };
        }
        let (report, outcome) = watch::channel(None);
        let report = Arc::new(report);
        let began = Instant::now();
        self.lanes.count(urgency).fetch_add(1, Relaxed);
        let registration = Registration {
            customers: self.clone(),
            subject: subject.clone(),
            urgency,
            report: report.clone(),
        };
        let (task, cancellation) = AbortHandle::new_pair();
        let replaced = running.insert(id, Running { urgency, began, report, task });
        // A runtime that has ended drops the task at once, and the registration then takes this lock.
        drop(running);
        if let Some(replaced) = replaced {
            replaced.task.abort();
        }
        tokio::spawn(Abortable::new(registration.run(began), cancellation));
        Refresh { began, outcome }
    }

    async fn ask(
        self: &Arc<Self>,
        subject: &Subject,
        urgency: Urgency,
        priority: Priority,
        began: Instant,
    ) -> Result<Entry> {
        let slot = self.cache.slot(&subject.key);
        let asked_at = Instant::now();
        let (before, now) = self.read_or_recall(subject, &slot).await;
        let previous = before.known.as_deref();
        // Another instance may have asked while this was queued, or this one under another name.
        let is_forced = matches!(urgency, Urgency::Fresh | Urgency::Usage);
        if previous.is_some_and(|it| {
            it.is_asked_since(began) && urgency != Urgency::Fresh
                || !is_forced && self.is_current(&before)
        }) {
            return Ok(before);
        }

        // Usage is refused for good, so an old "no such user" does not vouch for a new one.
        let vouches = |known: &&Known| {
            urgency != Urgency::Usage || known.snapshot.user.is_some() || self.is_current(&before)
        };
        let question = Question {
            customer: &subject.customer,
            product: subject.key.product,
            priority,
            previous: previous.filter(vouches).map(|known| &known.snapshot),
            counted: self.counted(subject, previous).await,
            is_fresh: urgency == Urgency::Fresh,
            is_marked: before.is_marked,
        };
        let fetched = self.upstream.fetch_confirmed(&question).await;
        let snapshot =
            fetched.inspect_err(|error| self.outage.note_failure(&subject.customer, error))?;
        self.outage.note_answer();

        let is_news = previous.is_none_or(|previous| !previous.snapshot.agrees_with(&snapshot));
        let snapshot = Snapshot { took_millis: millis(asked_at.elapsed()) + 1, ..snapshot };
        let known = Arc::new(Known { snapshot, asked: now, age_at: (asked_at, Duration::ZERO) });
        let aliases = Aliases::new(&subject.customer, known.snapshot.user.as_ref());
        let write = tokio::spawn(self.clone().store(subject.clone(), known.clone(), is_news));
        let _ = timeout(WRITE_TIMEOUT, write).await;

        for alias in aliases.iter().filter(|alias| **alias != subject.customer) {
            if let Some(slot) =
                self.cache.existing_slot(&Key { user: alias.user(), product: subject.key.product })
            {
                slot.offer(self.new_entry(subject, Some(known.clone())));
            }
        }
        slot.offer(self.new_entry(subject, Some(known)));
        aliases.iter().for_each(|alias| self.cache.invalidate(alias));
        // A later snapshot may be stored by now, or an event may have come during the call.
        Ok(self.read_or_recall(subject, &slot).await.0)
    }

    /// What the customer's ledgers know UniBee to have counted.
    async fn counted(
        &self,
        subject: &Subject,
        previous: Option<&Known>,
    ) -> Vec<(String, Period, i64)> {
        let user = previous
            .filter(|known| known.snapshot.access.is_some())
            .and_then(|known| known.snapshot.user.as_ref());
        let Some(user) = user.filter(|_| !self.store.health().is_down()) else {
            return Vec::new();
        };
        let found =
            ledgers::of_owner::<Ledger>(&self.store, &CustomerKey::id(user.id), subject.product)
                .await;
        let counted = |(code, ledger): (String, Ledger)| {
            Some((code, ledger.period.clone()?, ledger.counted()))
        };
        found.into_iter().flatten().filter_map(counted).collect()
    }

    async fn store(self: Arc<Self>, subject: Subject, known: Arc<Known>, announce: bool) {
        for tries in 1..=MAX_WRITE_TRIES {
            if self.store.health().is_down() {
                return;
            }
            let reply = Reply {
                customer: &subject.customer,
                product: subject.product,
                asked: known.asked,
                user: known.snapshot.user.as_ref(),
                snapshot: &known.snapshot,
            };
            match customers::write(&self.store, reply, announce).await {
                Ok(()) => return,
                Err(error) if tries == 1 => tracing::warn!(%error, "cannot store a customer"),
                Err(_) => {}
            }
            sleep(backoff(tries, MAX_OUTAGE_BACKOFF)).await;
        }
    }
}

impl Registration {
    async fn run(self, began: Instant) {
        let Registration { customers, subject, urgency, report } = &self;
        // With nothing to fall back on, a refresh serves only those who wait. If all have gone
        // before its turn, it is dropped, so that a flood of names cannot fill memory.
        let is_only_for_waiters = *urgency >= Urgency::Unknown;
        let (_permit, priority) = tokio::select! {
            biased;
            turn = customers.lanes.enter(*urgency) => turn,
            () = report.closed(), if is_only_for_waiters => return,
        };
        report.send_replace(Some(customers.ask(subject, *urgency, priority, began).await));
    }
}
