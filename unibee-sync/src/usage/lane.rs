//! One turn of one lane: sends its oldest events in order, and settles each before the next.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use futures_util::future::try_join_all;
use quick_cache::sync::Cache;
use serde::Deserialize;
use unibee_api::usage::Recorded;
use unibee_api::{ErrorKind, ProductId};

use super::counted::RecentlyCounted;
use super::permit::{Permit, SendingUsers};
use super::queue::{self, Lane, Queued};
use super::settle::{Outcome, Settled};
use crate::batch::Batcher;
use crate::customers::ask_carefully;
use crate::error::{Error, Result};
use crate::names::{Identity, Name, Names};
use crate::shared::Shared;

const IDENTITIES_KEPT: usize = 50_000;

/// An external id or an email can pass to another user, so an identity is not trusted for long.
const IDENTITY_LIFETIME: Duration = Duration::from_mins(5);

/// What the lanes of one instance share.
pub(super) struct Lanes {
    shared: Arc<Shared>,
    settled: Batcher<Settled>,
    identities: Cache<Name, (Instant, Identity)>,
    sending: SendingUsers,
    answers: AtomicU64,
    counted: RecentlyCounted,
}

/// What is known of the first event of a turn.
#[derive(Clone, Copy)]
pub(super) struct FirstEvent {
    /// If it may have been sent before, the latest time at which it was.
    pub sent_by: Option<Instant>,
    /// Whether one more server fault is to count as a refusal.
    pub is_last_try: bool,
}

/// Why a turn ended with events still to send.
pub(super) enum Halt {
    /// Another lane of the same user and metric is sending.
    Busy,
    Failed {
        error: Error,
        at_first_event: bool,
    },
}

impl From<Error> for Halt {
    fn from(error: Error) -> Halt {
        let at_first_event = true;
        Halt::Failed { error, at_first_event }
    }
}

impl Lanes {
    pub(super) fn new(shared: Arc<Shared>) -> Lanes {
        Lanes {
            settled: Batcher::new(&shared.store, Settled::write_all),
            identities: Cache::new(IDENTITIES_KEPT),
            sending: SendingUsers::default(),
            answers: AtomicU64::new(0),
            counted: RecentlyCounted::default(),
            shared,
        }
    }

    /// How often UniBee has counted or refused an event.
    pub(super) fn answers(&self) -> u64 {
        self.answers.load(Ordering::Relaxed)
    }

    pub(super) async fn take_turn(&self, lane: &Lane, first: FirstEvent) -> Result<(), Halt> {
        let store = &self.shared.store;
        let oldest = async |identity: Option<&Identity>| {
            let names = Names::new(&lane.customer, identity);
            queue::oldest(store, &names, &lane.metric_code).await
        };
        let mut identity = self.known_identity(&lane.customer);
        let user = match identity.as_ref().map(|it| it.id).or(lane.customer.user_id()) {
            Some(user) => user,
            None => {
                // Read first, so that only events from before the lookup are refused by it.
                let events = oldest(None).await?;
                match self.identify(&lane.customer).await {
                    Ok(Some(found)) => identity.insert(found).id,
                    Ok(None) => return self.refuse(&events, "user not found in UniBee").await,
                    Err(error) if error.is_refusal() => {
                        return self.refuse(&events, &error.to_string()).await;
                    }
                    Err(error) => return Err(error.into()),
                }
            }
        };
        let permit = self.sending.permit(user, &lane.metric_code).ok_or(Halt::Busy)?;
        let mut events = oldest(identity.as_ref()).await?;
        // A lane by id needs no lookup, unless earlier events may wait under another name.
        if identity.is_none() && queue::has_other_names(store).await? {
            match self.identify(&lane.customer).await {
                Err(error) if error.is_refusal() => {}
                found => events = oldest(found?.as_ref()).await?,
            }
        }
        for (place, event) in events.iter().enumerate() {
            if self.shared.stopping.is_cancelled() {
                break;
            }
            let at_first_event = place == 0;
            let sent = self.send(&permit, event, Some(first).filter(|_| at_first_event));
            sent.await.map_err(|error| Halt::Failed { error, at_first_event })?;
        }
        Ok(())
    }

    fn known_identity(&self, name: &Name) -> Option<Identity> {
        let (asked, identity) = self.identities.get(name)?;
        (asked.elapsed() < IDENTITY_LIFETIME).then_some(identity)
    }

    async fn identify(&self, name: &Name) -> Result<Option<Identity>> {
        let user = ask_carefully(&self.shared.unibee, name, ProductId::default()).await?.user;
        if let Some(user) = &user {
            self.identities.insert(name.clone(), (Instant::now(), user.clone()));
        }
        Ok(user)
    }

    async fn refuse(&self, events: &[Queued], reason: &str) -> Result<(), Halt> {
        let refuse = |event| {
            let reason = reason.to_owned();
            self.settle(event, event.customer.clone(), Outcome::Refused { reason })
        };
        try_join_all(events.iter().map(refuse)).await?;
        Ok(())
    }

    async fn send(
        &self,
        permit: &Permit<'_>,
        event: &Queued,
        first: Option<FirstEvent>,
    ) -> Result<()> {
        let outcome = match &event.properties {
            Ok(_) => self.outcome(permit, event, first).await?,
            Err(error) => {
                Outcome::Refused { reason: format!("the properties cannot be read: {error}") }
            }
        };
        self.settle(event, Name::id(permit.user), outcome).await
    }

    async fn outcome(
        &self,
        permit: &Permit<'_>,
        event: &Queued,
        first: Option<FirstEvent>,
    ) -> Result<Outcome> {
        let (unibee, user) = (&self.shared.unibee, permit.user);
        let reply = {
            let _turn = permit.beside_other_metrics().await;
            unibee.usage().record(event.usage(user)).send().await
        };
        let error = match reply {
            Ok(reply) if *reply == Recorded::Duplicate => {
                return Ok(self.recount(permit, event).await);
            }
            Ok(reply) => {
                let total = total_in(reply.raw_body());
                return Ok(Outcome::Counted { total });
            }
            Err(error) => error,
        };
        let (kind, reason) = (error.kind(), error.to_string());
        let was_repeated = error.may_have_applied() && error.attempts() > 1;
        let sent_by = (was_repeated.then(Instant::now)).or(first.and_then(|it| it.sent_by));
        let is_given_up = kind == ErrorKind::ServerFault && first.is_some_and(|it| it.is_last_try);
        let error = Error::from(error);
        if !error.is_refusal() && !is_given_up {
            return Err(error);
        }
        if let Some(sent_by) = sent_by
            && self.counted.has(unibee, user, event, sent_by).await?
        {
            return Ok(self.recount(permit, event).await);
        }
        Ok(Outcome::Refused { reason })
    }

    /// For an event that UniBee had already. If the first call was cut off, UniBee may have stored
    /// the event and left it out of the running total that it checks limits against. So UniBee is
    /// asked to add up its stored events again, while none of the user's is on its way.
    async fn recount(&self, permit: &Permit<'_>, event: &Queued) -> Outcome {
        let _turn = permit.alone().await;
        let metrics = self.shared.unibee.metrics().by_user(permit.user);
        let metrics = metrics.product_id(event.product_id.unsigned_abs());
        // Invoices are made from the stored events, so a failure here must not hold up the rest.
        if let Err(error) = metrics.reload_cache(true).await {
            tracing::warn!(%error, user = %permit.user, "UniBee's running total may be too low");
        }
        Outcome::Counted { total: None }
    }

    async fn settle(&self, event: &Queued, customer: Name, outcome: Outcome) -> Result<()> {
        self.answers.fetch_add(1, Ordering::Relaxed);
        if let Outcome::Refused { reason } = &outcome {
            tracing::warn!(event = %event.event_id, %reason, "UniBee refused usage, which is kept");
        }
        let settled = Settled::new(event, customer.clone(), outcome);
        self.settled.write(settled).await?;
        self.shared.memory.forget(&customer);
        Ok(())
    }
}

/// The running total in a reply. Without one the event is counted all the same.
fn total_in(body: &[u8]) -> Option<i64> {
    #[derive(Deserialize)]
    struct Envelope {
        data: Data,
    }
    #[derive(Deserialize)]
    struct Data {
        #[serde(rename = "merchantMetricEvent")]
        event: Counted,
    }
    #[derive(Deserialize)]
    struct Counted {
        used: i64,
    }
    let envelope: Envelope = serde_json::from_slice(body).ok()?;
    Some(envelope.data.event.used)
}
