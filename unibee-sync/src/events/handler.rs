//! Calls the application's handler for each stored event.
//!
//! An instance holds an event by keeping its `due_at` in the future. If the instance dies, the event
//! comes due again, and any other can take it.

use std::any::Any;
use std::fmt::Display;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use tokio::task::JoinSet;
use tokio::time::{sleep, timeout};
use unibee_api::webhook::Event;

use super::Incoming;
use crate::error::{Result, storable_reason};
use crate::lease::Lease;
use crate::shared::Shared;
use crate::store::{Row, Sql};
use crate::timing::{OUTAGE_PAUSE, millis, pause_after};

const MOST_AT_ONCE: u8 = 32;
const HOLD_FOR: Duration = Duration::from_secs(10);
const TIME_LIMIT: Duration = Duration::from_mins(5);
const LONGEST_PAUSE: Duration = Duration::from_mins(10);

/// After a failure of the database, an event whose hold has run out may well have been handled, by
/// an instance that could not yet write that down. It gets this long to do so.
const GRACE_AFTER_FAILURE: Duration = Duration::from_secs(3);

/// An event that still has a holder was left by a crash. That counts as a failure, so that an event
/// which kills its process shows among the failed ones.
const TAKE: &str = "
    WITH due AS MATERIALIZED (
        SELECT event_id FROM unibee_sync_events
        WHERE handled_at IS NULL AND due_at <= {now} AND (holder IS NULL OR $4 = 0)
        ORDER BY due_at LIMIT $3 {skip_locked}
    )
    UPDATE unibee_sync_events SET
        failures = failures + CASE WHEN holder IS NULL THEN 0 ELSE 1 END,
        reason = CASE WHEN holder IS NULL THEN reason ELSE 'its instance stopped while handling it' END,
        holder = $1, due_at = {now} + $2
    WHERE event_id IN (SELECT event_id FROM due)
    RETURNING event_id, name, body, failures";

const KEEP: &str = "
    UPDATE unibee_sync_events SET due_at = {now} + $2 WHERE holder = $1 AND event_id = $3
    RETURNING holder";

const SUCCEED: &str = "
    UPDATE unibee_sync_events SET handled_at = {now}, body = NULL, reason = NULL, holder = NULL
    WHERE event_id = $1";

const TRY_LATER: &str = "
    UPDATE unibee_sync_events SET
        due_at = {now} + $3, failures = failures + $4, reason = coalesce($5, reason), holder = NULL
    WHERE holder = $1 AND event_id = $2";

type Call = dyn Fn(Event) -> BoxFuture<'static, Result<(), String>> + Send + Sync;

#[derive(Clone)]
pub(crate) struct Handler(Arc<Call>);

/// An event that this instance holds.
struct Held {
    id: String,
    name: String,
    body: String,
    failures: u32,
    lease: Lease,
}

impl Handler {
    pub(crate) fn new<Handled, Failure: Display>(
        handler: impl Fn(Event) -> Handled + Send + Sync + 'static,
    ) -> Handler
    where
        Handled: Future<Output = Result<(), Failure>> + Send + 'static,
    {
        Handler(Arc::new(move |event| {
            let handled = handler(event);
            Box::pin(async { handled.await.map_err(|failure| format!("{failure:#}")) })
        }))
    }

    /// Notes that events are wanted from now on, and gives the task that handles them.
    pub(crate) async fn start(self, shared: Arc<Shared>) -> Result<impl Future<Output = ()>> {
        let note = "UPDATE unibee_sync_state SET has_handler = 1 WHERE has_handler = 0";
        shared.store.write(Sql::new(note)).await?;
        Ok(self.run(shared))
    }

    async fn run(self, shared: Arc<Shared>) {
        let mut running = JoinSet::new();
        while !shared.stopping.is_cancelled() && shared.refuse_other_merchant().is_ok() {
            while running.try_join_next().is_some() {}
            let room = usize::from(MOST_AT_ONCE) - running.len();
            if room > 0 {
                match take(&shared, room).await {
                    Ok(events) => events.into_iter().for_each(|held| {
                        running.spawn(self.clone().handle(shared.clone(), held));
                    }),
                    Err(_) => shared.note_database_failure(),
                }
            }
            tokio::select! {
                () = shared.stopping.cancelled() => {}
                () = shared.wake_handlers.notified() => {}
                Some(_) = running.join_next() => {}
            }
        }
        while running.join_next().await.is_some() {}
    }

    async fn handle(self, shared: Arc<Shared>, mut held: Held) {
        let (id, holder) = (held.id.clone(), held.lease.holder());
        let try_later = |pause, reason: Option<&String>| {
            let later = Sql::new(TRY_LATER).number(holder).text(&id).number(millis(pause));
            let reason = reason.map(|reason| storable_reason(reason));
            later.number(i64::from(reason.is_some())).optional_text(reason)
        };
        let call = self.call(&shared, held.body.as_bytes(), &held.id, &held.name);
        let outcome = tokio::select! {
            biased;
            () = shared.aborting.cancelled() => {
                let _ = shared.store.write(try_later(Duration::ZERO, None)).await;
                return;
            }
            outcome = call => outcome,
            // Another instance may take the event now, so the handler must not go on.
            () = held.lease.keep(&shared.store, |lease| lease.bind(KEEP).text(&id)) => {
                Err("the handler was cancelled, as the database could not be reached".to_owned())
            }
        };
        if let Err(reason) = &outcome {
            tracing::warn!(event = %id, name = %held.name, %reason, "an event's handler failed");
        }
        let pause = pause_after(held.failures.saturating_add(1), LONGEST_PAUSE);
        let note = || match &outcome {
            Ok(()) => Sql::new(SUCCEED).text(&id),
            Err(reason) => try_later(pause, Some(reason)),
        };
        // Until this is written, the event would be handled again.
        let mut failures = 0;
        while shared.store.write(note()).await.is_err() && !shared.aborting.is_cancelled() {
            shared.note_database_failure();
            failures += 1;
            sleep(pause_after(failures, OUTAGE_PAUSE)).await;
        }
    }

    async fn call(&self, shared: &Shared, body: &[u8], id: &str, name: &str) -> Result<(), String> {
        let stored =
            Incoming::new(body, Some(id), Some(name)).map_err(|error| error.to_string())?;
        // This instance may not have heard of the change yet, and the handler may well ask.
        stored.customers.iter().for_each(|name| shared.memory.forget(name));
        let event = stored.event().map_err(|error| error.to_string())?;
        let handled = AssertUnwindSafe(async { (self.0)(event).await }).catch_unwind();
        let late = |_| format!("the handler did not end within {TIME_LIMIT:?}");
        let outcome = timeout(TIME_LIMIT, handled).await.map_err(late)?;
        outcome.unwrap_or_else(|panic| Err(format!("the handler panicked: {}", message(&*panic))))
    }
}

async fn take(shared: &Shared, room: usize) -> Result<Vec<Held>> {
    let lease = Lease::new(HOLD_FOR);
    let is_in_grace = shared.has_database_failed_within(GRACE_AFTER_FAILURE);
    let take = lease.bind(TAKE).number(room as i64);
    let take = take.number(i64::from(is_in_grace));
    let held = |row: Row| {
        Ok(Held {
            id: row.text("event_id")?,
            name: row.text("name")?,
            body: row.text("body")?,
            failures: u32::try_from(row.number("failures")?).unwrap_or(u32::MAX),
            lease: lease.clone(),
        })
    };
    shared.store.write(take).await?.into_iter().map(held).collect()
}

fn message(panic: &(dyn Any + Send)) -> &str {
    let owned = panic.downcast_ref::<String>().map(String::as_str);
    owned.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message")
}
