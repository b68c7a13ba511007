//! Sends one batch, and decides from the replies what has become of it.

use std::time::{Duration, Instant};

use unibee_api::ErrorKind;

use super::failures::{Cause, Failures};
use super::parcel::Parcel;
use super::settle::{OverLimit, Settlement};
use crate::error::{Error, Result};
use crate::ledger::{Ledger, Tally};
use crate::store::Store;
use crate::store::queue::{self, Refusal};
use crate::store::usage::SendMode;
use crate::upstream::{Access, Confirmation, Found, Sent, Total, Upstream};

pub(super) enum Verdict {
    Settle(Settlement),
    /// With `wait`, the failure seems to be this batch's own, and not an outage.
    TryLater {
        error: Error,
        wait: Option<Duration>,
    },
}

pub(super) struct Attempt<'a> {
    pub store: &'a Store,
    pub upstream: &'a Upstream,
    pub failures: &'a Failures,
    pub ledger: &'a Ledger,
    pub parcel: Parcel<'a>,
    /// If the batch may have been counted already, the latest time at which it was sent.
    pub sent_by: Option<Instant>,
    /// When this instance took the sender's lease.
    pub leader_since: Instant,
}

impl Attempt<'_> {
    pub(super) async fn run(mut self) -> Result<Verdict> {
        let key = self.parcel.key;
        let seq = self.parcel.batch.last_seq;
        self.sent_by = self.sent_by.max(self.failures.last_fault(key, seq));
        match self.send().await {
            Err(error @ Error::UniBee(_)) => {
                Ok(Verdict::TryLater { error, wait: self.failures.note_fault(key, seq, false) })
            }
            other => other,
        }
    }

    async fn send(&mut self) -> Result<Verdict> {
        if let Err(reason) = self.parcel.event.properties() {
            return self.refuse(reason, false).await;
        }
        let key = self.parcel.key;
        let seq = self.parcel.batch.last_seq;
        let is_hopeless = self.failures.is_hopeless(key, seq);
        let mut is_bare = is_hopeless && self.parcel.has_properties();
        let mut confirmation = Confirmation::new(self.upstream);
        loop {
            let usage = self.parcel.usage(is_bare);
            let sent = self.upstream.send_usage(self.parcel.user(), usage).await;
            if sent.is_ok() && matches!(confirmation.last(), Some(Cause::Refusal(_))) {
                self.upstream.note_unsteady();
            }
            let failure = match sent {
                Ok(Sent::Counted(total)) => return Ok(self.settle_counted(total, is_bare).await),
                Ok(Sent::Duplicate) => return self.settle_duplicate().await,
                Err(failure) => failure,
            };
            let kind = failure.kind();
            // A proxy that turns a request down, as too large for instance, is like a fault.
            let is_fault = kind == ErrorKind::ServerFault
                || kind == ErrorKind::Http
                    && failure.status().is_some_and(|it| (400..500).contains(&it));
            if failure.may_have_applied() && (failure.attempts() > 1 || kind != ErrorKind::Rejected)
            {
                self.sent_by = Some(Instant::now());
            }
            let said = failure.usage_limit().map(|limit| (limit.used, limit.allowed));
            let message = failure.message().unwrap_or_default().to_owned();
            let error = Error::from(failure);
            let cause = match kind {
                _ if !error.is_refusal() => Cause::Fault,
                ErrorKind::LimitReached => Cause::OverLimit,
                _ => Cause::Refusal(message),
            };
            let is_suspect =
                self.parcel.has_suspect_ids() || !is_bare && self.parcel.has_suspect_properties();
            if kind == ErrorKind::Unauthorized || kind == ErrorKind::ServerFault && !is_suspect {
                self.upstream.note_unsteady();
            }
            let is_given_up = is_hopeless && kind != ErrorKind::RateLimited;
            if !error.is_refusal() && !is_fault && !is_given_up {
                return Err(error);
            }
            if is_fault && !is_bare && self.parcel.has_suspect_properties() {
                is_bare = true;
                continue;
            }
            if !is_fault && self.is_stored().await? {
                return self.settle_as_stored().await;
            }
            let is_repeat = match cause {
                // Faults have a count of their own, in `Failures`.
                Cause::Fault => confirmation.last() == Some(&cause),
                _ if confirmation.last().is_some() => false,
                _ => self.failures.repeats_confirmed_refusal(self.store, key, &cause).await,
            };
            if !is_repeat {
                confirmation.note(cause.clone());
                // This follows the last refusal too, since an outage may have begun just before it.
                self.upstream.probe_after_pause().await?;
            }
            if !is_repeat && !confirmation.is_believed() {
                if kind == ErrorKind::LimitReached {
                    // The application may have sent the event by other means, and filled the limit.
                    if self.parcel.row.is_some()
                        && self.sent_by.is_none()
                        && self.find(self.leader_since).await? == Found::Stored
                    {
                        return self.settle_as_stored().await;
                    }
                    // UniBee's cached limit lags behind an upgrade.
                    self.recount().await?;
                }
                continue;
            }
            if !error.is_refusal() {
                return self.after_confirmed_fault(error, is_hopeless).await;
            }
            if !is_repeat {
                self.failures.note_confirmed_refusal(key, cause);
            }
            if kind == ErrorKind::LimitReached {
                return self.refuse_for_limit(error.to_string(), said).await;
            }
            return self.refuse(error.to_string(), !is_repeat).await;
        }
    }

    async fn settle_counted(&self, mut total: Option<Total>, is_bare: bool) -> Verdict {
        if is_bare {
            tracing::warn!(event = %self.parcel.event.event_id, "usage was counted without its properties, which UniBee cannot store");
        }
        if total.as_ref().is_some_and(|total| self.ledger.is_missed_by(total)) {
            total = self.total_after(self.recount().await).or(total);
        }
        self.failures.note_success(self.parcel.key);
        Verdict::Settle(Settlement::Counted(total))
    }

    async fn after_confirmed_fault(&self, error: Error, is_hopeless: bool) -> Result<Verdict> {
        let has_suspect_ids = self.parcel.has_suspect_ids();
        if (has_suspect_ids || is_hopeless) && self.is_stored().await? {
            return self.settle_as_stored().await;
        }
        if has_suspect_ids {
            return Ok(self.substitute("UniBee cannot store its id"));
        }
        if is_hopeless && self.failures.may_set_aside() {
            return self.refuse(error.to_string(), false).await;
        }
        Ok(Verdict::TryLater {
            error,
            wait: self.failures.note_fault(self.parcel.key, self.parcel.batch.last_seq, true),
        })
    }

    /// UniBee has an event with this id, or with one that it takes for the same.
    async fn settle_duplicate(&self) -> Result<Verdict> {
        let Parcel { batch, .. } = self.parcel;
        // No other event can have an id that we made up. Count-unique values that look alike are
        // told apart when they enter the ledger.
        let is_unambiguous =
            batch.merged_id.is_some() || batch.is_substituted || self.parcel.unique().is_some();
        let found = if is_unambiguous { Found::Stored } else { self.find(Instant::now()).await? };
        match found {
            Found::Lookalike => Ok(self.substitute("UniBee takes its id for another event's")),
            Found::Stored => self.settle_as_stored().await,
            Found::Missing if self.sent_by.is_some() => self.settle_as_stored().await,
            Found::Missing => {
                let reason = "UniBee has an older event with this id, or with one that differs only in case or accents";
                self.refuse(reason.to_owned(), false).await
            }
        }
    }

    /// An earlier call stored the event. If that call was cut off, UniBee may have left the event
    /// out of the running total that it checks limits against, so it is asked to count again.
    async fn settle_as_stored(&self) -> Result<Verdict> {
        let mut recounted = self.recount().await;
        if !matches!(recounted, Ok(Some(_))) {
            // In an outage this fails, and the batch stays open until the recount can be had.
            self.upstream.probe_after_pause().await?;
            recounted = self.recount().await;
        }
        let total = self.total_after(recounted);
        self.failures.note_success(self.parcel.key);
        Ok(Verdict::Settle(Settlement::Counted(total)))
    }

    async fn recount(&self) -> Result<Option<Access>> {
        self.upstream
            .recount(self.parcel.user(), self.parcel.key.product.unsigned_abs().into())
            .await
    }

    /// Invoices are made from the stored events, so a recount that fails must not hold up the rest.
    fn total_after(&self, recounted: Result<Option<Access>>) -> Option<Total> {
        let warn = |error: &Error| tracing::warn!(%error, user = %self.parcel.user(), "UniBee's running total may be too low");
        Total::recounted(&recounted.inspect_err(warn).ok()??, &self.parcel.event.metric_code)
    }

    async fn is_stored(&self) -> Result<bool> {
        match self.sent_by {
            Some(sent_by) => Ok(self.find(sent_by).await? == Found::Stored),
            None => Ok(false),
        }
    }

    async fn find(&self, sent_by: Instant) -> Result<Found> {
        let Parcel { event, .. } = &self.parcel;
        self.upstream
            .find_event(self.parcel.user(), &event.metric_code, &self.parcel.event_id(), sent_by)
            .await
    }

    fn substitute(&self, why: &str) -> Verdict {
        tracing::warn!(event = %self.parcel.event.event_id, "usage is sent under a substitute id, as {why}");
        Verdict::Settle(Settlement::Substituted)
    }

    /// The ids and amounts of the batch's rows, in order.
    async fn rows(&self) -> Result<Vec<(i64, i64)>> {
        match self.parcel.row {
            Some(row) => Ok(vec![(row.id, row.amount.unwrap_or(0))]),
            None => queue::amounts(self.store, self.parcel.key, self.parcel.seqs.clone()).await,
        }
    }

    async fn refuse(&self, reason: String, is_news: bool) -> Result<Verdict> {
        let ids = self.rows().await?.into_iter().map(|(id, _)| id).collect();
        Ok(self.refusal(ids, reason, None, None, is_news))
    }

    /// Of merged rows, those that UniBee would have taken one by one stay in the batch.
    async fn refuse_for_limit(&self, reason: String, said: Option<(i64, u64)>) -> Result<Verdict> {
        let rows = self.rows().await?;
        let mut rest = Tally::default();
        let mut refused = Vec::new();
        for &(id, amount) in &rows {
            let with_it = self.ledger.aggregate(rest.amount, amount);
            let fits = |(used, limit): (i64, u64)| {
                let reached =
                    if self.ledger.is_additive() { used.saturating_add(with_it) } else { amount };
                reached.unsigned_abs() <= limit
            };
            if said.is_some_and(fits) {
                rest = Tally { events: rest.events + 1, amount: with_it };
            } else {
                refused.push((id, amount));
            }
        }
        // If all seem to fit, the message does not explain the refusal, and the same would come again.
        if refused.is_empty() {
            refused = rows;
            rest = Tally::default();
        }
        let amount =
            refused.iter().fold(0, |so_far, (_, amount)| self.ledger.aggregate(so_far, *amount));
        let ids = refused.into_iter().map(|(id, _)| id).collect();
        let rest = Some(rest).filter(|rest| rest.events > 0);
        Ok(self.refusal(ids, reason, Some(OverLimit { amount, said }), rest, false))
    }

    fn refusal(
        &self,
        ids: Vec<i64>,
        reason: String,
        over_limit: Option<OverLimit>,
        rest: Option<Tally>,
        is_news: bool,
    ) -> Verdict {
        let Parcel { event, batch, row, .. } = &self.parcel;
        tracing::warn!(event = %event.event_id, events = ids.len(), %reason, "UniBee refused usage, which is kept");
        let mode = match row {
            None => SendMode::MayMerge,
            Some(_) if batch.is_substituted => SendMode::Substitute,
            Some(_) => SendMode::Alone,
        };
        let refusal = Refusal { ids, reason, is_over_limit: over_limit.is_some(), mode };
        Verdict::Settle(Settlement::Refused {
            refusal,
            over_limit,
            rest,
            unique: self.parcel.unique(),
            is_news,
        })
    }
}
