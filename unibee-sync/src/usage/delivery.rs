//! One turn of one ledger: sends the front of its queue in order, and settles each batch before the
//! next.
//!
//! A batch is written to the ledger before it is first sent. So whoever finds one there knows that
//! it may have been sent, and sends exactly the same again.

use std::collections::{HashSet, VecDeque};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use tokio_util::sync::CancellationToken;
use unibee_api::models::AggregationKind;

use super::attempt::{Attempt, Verdict};
use super::failures::Failures;
use super::parcel::Parcel;
use super::scheduler::{Turn, Worker};
use super::settle::{self, Settlement};
use crate::customers::Cache;
use crate::error::{Error, Result, storable_reason};
use crate::keys::random_id;
use crate::ledger::{Batch, Ledger, Ledgers, Request};
use crate::lock::lock;
use crate::store::Store;
use crate::store::ledgers::{self, LedgerKey};
use crate::store::queue::{self, Queued};
use crate::store::usage::{Event, SendMode};
use crate::time::between;
use crate::upstream::{USAGE_PRIORITY, Upstream};

/// How many single events of one ledger are sent before the other ledgers get their turn.
const EVENTS_PER_TURN: i64 = 32;

const MAX_MERGED_EVENTS: i64 = 100_000;
const LEDGERS_PER_SCAN: i64 = 64;
const PAUSE_BETWEEN_ROUNDS: Duration = Duration::from_millis(10);

/// An invoice takes any event of the last second as the latest. So an event of a latest metric that
/// may turn out to be the last one gets a second of its own. That is each of the last few in the
/// queue, since those after it could be refused.
const LATEST_GAP: Duration = Duration::from_millis(1_100);
const LATEST_GAP_FOR_LAST: i64 = 3;

pub(crate) struct DeliveryWorker {
    store: Store,
    upstream: Arc<Upstream>,
    ledgers: Arc<Ledgers>,
    cache: Arc<Cache>,
    merged_metrics: HashSet<String>,
    stopping: CancellationToken,
    leadership: Mutex<Leadership>,
    failures: Failures,
}

/// State for as long as this instance holds the sender's lease.
#[derive(Clone, Copy)]
struct Leadership {
    began: Instant,
    /// Version 1 may have sent any row up to this one.
    last_inherited_id: i64,
}

/// One turn's view of its ledger.
struct Cursor<'a> {
    key: &'a LedgerKey,
    ledger: Ledger,
    /// The database's time when the ledger was read.
    now: i64,
    /// Rows from the front of the queue that have been read ahead.
    rows: VecDeque<Queued>,
    leadership: Leadership,
}

impl Worker for DeliveryWorker {
    type Key = LedgerKey;

    const CONCURRENCY: usize = 32;

    async fn scan(&self, after: &LedgerKey) -> Result<Vec<LedgerKey>> {
        ledgers::queued_after(&self.store, after, LEDGERS_PER_SCAN).await
    }

    async fn run(&self, key: &LedgerKey) -> Result<Turn> {
        let Some((ledger, now)) = ledgers::read::<Ledger>(&self.store, key).await? else {
            return Ok(Turn::Done);
        };
        let leadership = *lock(&self.leadership);
        let mut cursor = Cursor { key, ledger, now, rows: VecDeque::new(), leadership };
        let mut is_inherited = cursor.ledger.batch.is_some();
        if !is_inherited {
            if let Some(wait) = cursor.gap(self.is_merged(&cursor)) {
                return Ok(Turn::Wait(wait));
            }
            let Some(batch) = self.next_batch(&mut cursor).await? else {
                return Ok(Turn::Done);
            };
            if !self.advance(&mut cursor, None, Some(batch)).await? {
                return Ok(Turn::More);
            }
        }
        for sent in 1.. {
            let Some(batch) = cursor.ledger.batch.clone() else {
                break;
            };
            let settlement = match self.deliver(&mut cursor, &batch, is_inherited).await? {
                Verdict::Settle(settlement) => settlement,
                Verdict::TryLater { error, wait } => {
                    self.note_failure(&cursor, &error).await;
                    return wait.map(Turn::Wait).ok_or(error);
                }
            };
            is_inherited = false;
            let is_next_wanted = !settlement.keeps_batch_open()
                && batch.merged_id.is_none()
                && sent < EVENTS_PER_TURN
                && !self.stopping.is_cancelled();
            let next = cursor.after(&batch).filter(|_| is_next_wanted);
            let is_refusal = settlement.is_refusal();
            let is_own = self.advance(&mut cursor, Some((batch, settlement)), next).await?;
            if is_refusal {
                self.failures.note_settled_refusal(&self.store, key).await;
            }
            if !is_own {
                break;
            }
        }
        Ok(if cursor.ledger.sent_seq < cursor.ledger.last_seq && !self.is_merged(&cursor) {
            Turn::More
        } else {
            Turn::Done
        })
    }

    fn pause(_: Duration) -> Duration {
        PAUSE_BETWEEN_ROUNDS
    }
}

impl DeliveryWorker {
    pub(crate) fn new(
        store: Store,
        upstream: Arc<Upstream>,
        ledgers: Arc<Ledgers>,
        cache: Arc<Cache>,
        merged_metrics: HashSet<String>,
        stopping: CancellationToken,
    ) -> DeliveryWorker {
        let leadership =
            Mutex::new(Leadership { began: Instant::now(), last_inherited_id: i64::MAX });
        DeliveryWorker {
            store,
            upstream,
            ledgers,
            cache,
            merged_metrics,
            stopping,
            leadership,
            failures: Failures::default(),
        }
    }

    pub(super) fn begin_leadership(&self, last_inherited_id: i64) {
        *lock(&self.leadership) = Leadership { began: Instant::now(), last_inherited_id };
    }

    fn is_merged(&self, cursor: &Cursor<'_>) -> bool {
        self.merged_metrics.contains(&cursor.key.partition.metric_code)
            && cursor.ledger.aggregation.is_some_and(can_be_merged)
    }

    /// The batch for the front of the queue, or `None` if that is empty.
    async fn next_batch(&self, cursor: &mut Cursor<'_>) -> Result<Option<Batch>> {
        let Ledger { sent_seq, last_seq, aggregation, .. } = cursor.ledger;
        if sent_seq == last_seq {
            return Ok(None);
        }
        let is_merged = self.is_merged(cursor);
        let last_inherited_id = cursor.leadership.last_inherited_id;
        let seqs = sent_seq + 1..=last_seq.min(sent_seq + MAX_MERGED_EVENTS);
        if is_merged
            && let Some(run) =
                queue::first_run(&self.store, cursor.key, seqs.clone(), last_inherited_id).await?
        {
            let amount = match aggregation {
                Some(AggregationKind::Latest) => run.last,
                Some(AggregationKind::Max) => run.max,
                _ => run.sum,
            };
            let merged_id = Some(format!("merged-{:016x}{:016x}", random_id(), random_id()));
            return Ok(Some(Batch {
                last_seq: run.last_seq,
                events: run.events,
                amount,
                merged_id,
                ..Batch::default()
            }));
        }
        let rows = queue::read(&self.store, cursor.key, seqs.clone(), EVENTS_PER_TURN).await?;
        let must_go_alone = |row: &Queued| {
            !is_merged || row.mode != SendMode::MayMerge || row.id <= last_inherited_id
        };
        let is_empty = rows.is_empty();
        cursor.rows = rows.into_iter().take_while(must_go_alone).collect();
        // Rows can leave the queue by other ways. A batch with no event moves past where they were.
        let gap = is_empty.then(|| Batch { last_seq: *seqs.end(), ..Batch::default() });
        Ok(cursor.rows.front().map(single).or(gap))
    }

    async fn deliver(
        &self,
        cursor: &mut Cursor<'_>,
        batch: &Batch,
        is_inherited: bool,
    ) -> Result<Verdict> {
        let key = cursor.key;
        let seqs = cursor.ledger.sent_seq + 1..=batch.last_seq;
        let row = match &batch.merged_id {
            Some(_) => None,
            None => {
                if cursor.rows.front().is_none_or(|row| row.seq != batch.last_seq) {
                    cursor.rows = queue::read(&self.store, key, batch.last_seq..=batch.last_seq, 1)
                        .await?
                        .into();
                }
                let Some(row) = cursor.rows.front() else {
                    return Ok(Verdict::Settle(Settlement::Skipped));
                };
                Some(row)
            }
        };
        let event = match row {
            Some(row) => row.event.clone(),
            None => Event::merged(key, batch.merged_id.clone().unwrap_or_default(), batch.amount),
        };
        let is_maybe_sent =
            is_inherited || row.is_some_and(|row| row.id <= cursor.leadership.last_inherited_id);
        // Without its definition the event is sent all the same, and only its properties cannot be cut.
        let metric = self.upstream.known_metrics().await?.get(&event.metric_code).cloned();
        let parcel = Parcel { key, batch, seqs, row, event, metric };
        let leader_since = cursor.leadership.began;
        let sent_by = is_maybe_sent.then_some(leader_since);
        let DeliveryWorker { store, upstream, failures, .. } = self;
        Attempt { store, upstream, failures, ledger: &cursor.ledger, parcel, sent_by, leader_since }
            .run()
            .await
    }

    /// Settles one batch and opens the next, in one transaction. Returns false if the ledger was not
    /// as expected, because another instance has taken over meanwhile.
    async fn advance(
        &self,
        cursor: &mut Cursor<'_>,
        settled: Option<(Batch, Settlement)>,
        next: Option<Batch>,
    ) -> Result<bool> {
        let product = cursor.key.product;
        let sent_seq = cursor.ledger.sent_seq;
        let is_settling = settled.is_some();
        let update = self.ledgers.update(Request::new(cursor.key.partition.clone()), move |book| {
            let now = book.now;
            let ledger = book.ledger(product);
            let is_own = ledger.sent_seq == sent_seq
                && ledger.batch.as_ref() == settled.as_ref().map(|(batch, _)| batch);
            if is_own {
                if let Some((_, settlement)) = &settled {
                    settle::apply(book, product, settlement);
                }
                if let Some(next) = &next {
                    book.ledger(product).batch = Some(Batch { opened_at: now, ..next.clone() });
                }
            }
            (is_own, book.ledger(product).clone(), now)
        });
        let is_own;
        (is_own, cursor.ledger, cursor.now) = update.await?;
        cursor.rows.retain(|row| row.seq > cursor.ledger.sent_seq);
        if is_settling {
            self.cache.invalidate(&cursor.key.partition.customer);
        }
        Ok(is_own)
    }

    /// Keeps the reason where an operator can see it.
    async fn note_failure(&self, cursor: &Cursor<'_>, error: &Error) {
        let reason = Some(storable_reason(&error.to_string()));
        if cursor.ledger.last_failure != reason {
            let product = cursor.key.product;
            let request = Request::new(cursor.key.partition.clone());
            let _ = self
                .ledgers
                .update(request, move |book| book.ledger(product).last_failure.clone_from(&reason))
                .await;
        }
    }
}

impl Cursor<'_> {
    fn needs_gap(&self, events_left: i64) -> bool {
        self.ledger.aggregation == Some(AggregationKind::Latest)
            && events_left <= LATEST_GAP_FOR_LAST
    }

    /// How long the front of the queue must still wait.
    fn gap(&self, is_merged: bool) -> Option<Duration> {
        let since = between(self.ledger.counted_at, self.now);
        let events_left = if is_merged { 1 } else { self.ledger.queued.events };
        LATEST_GAP.checked_sub(since).filter(|_| self.needs_gap(events_left))
    }

    /// The batch that follows this one, if its row has been read and it can go at once.
    fn after(&self, batch: &Batch) -> Option<Batch> {
        let next = self.rows.iter().find(|row| row.seq > batch.last_seq);
        next.filter(|_| !self.needs_gap(self.ledger.queued.events - 1)).map(single)
    }
}

fn single(row: &Queued) -> Batch {
    let is_substituted = row.mode == SendMode::Substitute;
    Batch {
        last_seq: row.seq,
        events: 1,
        amount: row.amount.unwrap_or(0),
        is_substituted,
        ..Batch::default()
    }
}

/// A count is always 1, and a count-unique metric takes one value in each event.
fn can_be_merged(aggregation: AggregationKind) -> bool {
    matches!(aggregation, AggregationKind::Sum | AggregationKind::Max | AggregationKind::Latest)
}

/// Fails if UniBee has one of these metrics, and its events cannot be merged.
pub(crate) async fn check_merged_metrics(
    upstream: &Upstream,
    codes: &HashSet<String>,
) -> Result<()> {
    for code in codes {
        match upstream.metric(code, USAGE_PRIORITY).await? {
            Some(metric) if !can_be_merged(metric.aggregation) => {
                return Err(Error::invalid(format_args!(
                    "the usage of `{code}` cannot be merged, as UniBee counts its events one by one; only sum, max and latest metrics can be"
                )));
            }
            Some(_) => {}
            None => {
                tracing::warn!(metric = %code, "`merge_usage` names a metric that UniBee does not have")
            }
        }
    }
    Ok(())
}
