//! Quotas: checks a limit and records or reserves usage, in one atomic step in our database.

mod decision;

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::Notify;
use unibee_api::usage::Usage;

pub use self::decision::Granted;
use self::decision::{Allowance, Claim};
use crate::customers::{Cache, Customers, Known, Need, Subject};
use crate::error::{Denial, Error, Result};
use crate::ledger::{Ledgers, Measure, Request};
use crate::store::Connection;
use crate::store::usage::Event;
use crate::time::millis;
use crate::upstream::{Metric, Priority, Upstream};

/// The longest that a hold may last.
const MAX_HOLD: Duration = Duration::from_hours(24);

pub(crate) struct Quotas {
    pub upstream: Arc<Upstream>,
    pub customers: Arc<Customers>,
    pub ledgers: Arc<Ledgers>,
    pub cache: Arc<Cache>,
    pub wake_sender: Arc<Notify>,
}

/// An event, with the snapshot that it is judged by.
struct Case {
    event: Event,
    subject: Subject,
    known: Arc<Known>,
}

impl Quotas {
    pub(crate) async fn consume(&self, usage: &Usage) -> Result<Granted> {
        let granted = self.grant(usage, None).await;
        self.wake_sender.notify_one();
        granted
    }

    pub(crate) async fn reserve(&self, usage: &Usage, time: Duration) -> Result<Granted> {
        if time.is_zero() || time > MAX_HOLD {
            return Err(Error::invalid(
                "a hold must last for more than no time, and 24 hours at most",
            ));
        }
        self.grant(usage, Some(millis(time).max(1))).await
    }

    async fn grant(&self, usage: &Usage, hold_for: Option<i64>) -> Result<Granted> {
        let mut case = self.open(usage).await?;
        let mut is_rechecked = false;
        loop {
            let (request, claim) = self.claim(&case, hold_for).await?;
            let owner = request.partition.customer.clone();
            let decision = self.ledgers.update(request, move |book| claim.decide(book)).await?;
            if decision.is_ok() {
                self.cache.invalidate_usage(&owner);
            }
            if !self.should_retry(&decision, &mut case, &mut is_rechecked).await? {
                return decision;
            }
        }
    }

    pub(crate) async fn consume_in(
        &self,
        connection: &mut impl Connection,
        usage: &Usage,
    ) -> Result<Granted> {
        let mut case = self.open(usage).await?;
        let mut is_rechecked = false;
        loop {
            let (request, claim) = self.claim(&case, None).await?;
            let owner = request.partition.customer.clone();
            let decision =
                self.ledgers.update_in(connection, request, move |book| claim.decide(book)).await;
            if decision.is_ok() {
                self.cache.expect_commit(&owner);
            }
            if !self.should_retry(&decision, &mut case, &mut is_rechecked).await? {
                return decision;
            }
        }
    }

    pub(crate) async fn release(&self, usage: &Usage) -> Result<bool> {
        let case = self.open(usage).await?;
        let metric = self.metric(&case).await?;
        // Only the ids matter here, so the caller may leave the value out.
        let event = Event { value: Some(0), ..case.event.clone() };
        let measure = Measure::of(&event, &metric).map_err(Error::Invalid)?;
        let key = measure.hold_key(&event);
        let request =
            self.customers.request(&case.subject, &case.known, &event.metric_code, Some(metric));
        let owner = request.partition.customer.clone();
        let release = self.ledgers.update(
            Request { event: Some((event, measure)), ..request },
            move |book| {
                let was_held = book.end_hold(&key);
                if was_held {
                    book.announce();
                }
                was_held
            },
        );
        let was_held = release.await?;
        self.cache.invalidate_usage(&owner);
        Ok(was_held)
    }

    async fn open(&self, usage: &Usage) -> Result<Case> {
        let event = Event::new(usage)?;
        let subject = Subject::stored(event.customer.clone(), event.product);
        let known = self.customers.snapshot(&subject, Need::Quota).await?.known;
        Ok(Case { event, subject, known })
    }

    /// A denial is checked once against the latest snapshot, as the customer may just have paid.
    async fn should_retry(
        &self,
        decision: &Result<Granted>,
        case: &mut Case,
        is_rechecked: &mut bool,
    ) -> Result<bool> {
        if !matches!(decision, Err(Error::Denied(_))) || std::mem::replace(is_rechecked, true) {
            return Ok(false);
        }
        self.customers.sync().await?;
        let latest = self.customers.snapshot(&case.subject, Need::Check).await?.known;
        Ok(std::mem::replace(&mut case.known, latest).asked != case.known.asked)
    }

    async fn metric(&self, case: &Case) -> Result<Metric> {
        let code = &case.event.metric_code;
        if let Some(metric) =
            case.known.snapshot.access.as_ref().and_then(|access| access.metric(code))
        {
            return Ok(metric);
        }
        let metric = self.upstream.metric(code, Priority::Normal).await?;
        metric.ok_or_else(|| {
            Error::invalid(format_args!("UniBee has no metric with the code `{code}`"))
        })
    }

    async fn claim(&self, case: &Case, hold_for: Option<i64>) -> Result<(Request, Claim)> {
        let Case { event, subject, known } = case;
        let code = &event.metric_code;
        let metric = self.metric(case).await?;
        let measure = Measure::of(event, &metric).map_err(Error::Invalid)?;
        let allowance = match known.snapshot.access.as_ref().zip(known.observation(code)) {
            Some((access, _))
                if metric.is_charged
                    && access.priced.is_some()
                    && access.priced(code).is_none() =>
            {
                Allowance::Denied(Denial::NotOnPlan)
            }
            Some((access, observation)) => {
                Allowance::Plan { limit: access.limit(code).map(|it| it.allowed), observation }
            }
            None => {
                match self.customers.free_tier(subject, known).and_then(|tier| tier.limit_of(code))
                {
                    Some(limit) => Allowance::Free { limit },
                    None => Allowance::Denied(Denial::NoSubscription),
                }
            }
        };
        let request = self.customers.request(subject, known, code, Some(metric));
        let request = Request { event: Some((event.clone(), measure.clone())), ..request };
        Ok((request, Claim { event: event.clone(), measure, allowance, hold_for }))
    }
}
