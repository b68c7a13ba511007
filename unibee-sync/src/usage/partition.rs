//! One turn of one partition: sends its oldest events in order, and settles each before the next.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use futures_util::future::try_join_all;
use quick_cache::sync::Cache;
use tokio_util::sync::CancellationToken;
use unibee_api::{ErrorKind, ProductId};

use super::permit::{Permit, SendingUsers};
use crate::customers;
use crate::error::{Error, Result};
use crate::keys::{Aliases, CustomerKey, Identity};
use crate::store::usage::{self as queue, Outcome, Partition, Queued, Settled};
use crate::store::{Batcher, Store};
use crate::upstream::{Sent, Upstream};

const IDENTITIES_KEPT: usize = 50_000;

/// An external id or an email can pass to another user, so an identity is not trusted for long.
const IDENTITY_LIFETIME: Duration = Duration::from_mins(5);

/// What the partitions of one instance share.
pub(super) struct Partitions {
    store: Store,
    upstream: Arc<Upstream>,
    cache: Arc<customers::Cache>,
    stopping: CancellationToken,
    settled: Batcher<Settled>,
    identities: Cache<CustomerKey, (Instant, Identity)>,
    sending: SendingUsers,
    answers: AtomicU64,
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
    /// Another partition of the same user and metric is sending.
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

impl Partitions {
    pub(super) fn new(
        store: Store,
        upstream: Arc<Upstream>,
        cache: Arc<customers::Cache>,
        stopping: CancellationToken,
    ) -> Partitions {
        Partitions {
            settled: queue::settler(&store),
            identities: Cache::new(IDENTITIES_KEPT),
            sending: SendingUsers::default(),
            answers: AtomicU64::new(0),
            store,
            upstream,
            cache,
            stopping,
        }
    }

    /// How often UniBee has counted or refused an event.
    pub(super) fn answers(&self) -> u64 {
        self.answers.load(Ordering::Relaxed)
    }

    pub(super) async fn take_turn(
        &self,
        partition: &Partition,
        first: FirstEvent,
    ) -> Result<(), Halt> {
        let store = &self.store;
        let oldest = async |identity: Option<&Identity>| {
            let names = Aliases::new(&partition.customer, identity);
            queue::oldest(store, &names, &partition.metric_code).await
        };
        let mut identity = self.known_identity(&partition.customer);
        let user = match identity.as_ref().map(|it| it.id).or(partition.customer.user_id()) {
            Some(user) => user,
            None => {
                // Read first, so that only events from before the lookup are refused by it.
                let events = oldest(None).await?;
                match self.identify(&partition.customer).await {
                    Ok(Some(found)) => identity.insert(found).id,
                    Ok(None) => return self.refuse(&events, "user not found in UniBee").await,
                    Err(error) if error.is_refusal() => {
                        return self.refuse(&events, &error.to_string()).await;
                    }
                    Err(error) => return Err(error.into()),
                }
            }
        };
        let permit = self.sending.permit(user, &partition.metric_code).ok_or(Halt::Busy)?;
        let mut events = oldest(identity.as_ref()).await?;
        // A partition by id needs no lookup, unless earlier events may wait under another name.
        if identity.is_none() && queue::has_other_names(store).await? {
            match self.identify(&partition.customer).await {
                Err(error) if error.is_refusal() => {}
                found => events = oldest(found?.as_ref()).await?,
            }
        }
        for (place, event) in events.iter().enumerate() {
            if self.stopping.is_cancelled() {
                break;
            }
            let at_first_event = place == 0;
            let sent = self.send(&permit, event, Some(first).filter(|_| at_first_event));
            sent.await.map_err(|error| Halt::Failed { error, at_first_event })?;
        }
        Ok(())
    }

    fn known_identity(&self, name: &CustomerKey) -> Option<Identity> {
        let (asked, identity) = self.identities.get(name)?;
        (asked.elapsed() < IDENTITY_LIFETIME).then_some(identity)
    }

    async fn identify(&self, name: &CustomerKey) -> Result<Option<Identity>> {
        let user = self.upstream.fetch_confirmed(name, ProductId::default()).await?.user;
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
        self.settle(event, CustomerKey::id(permit.user), outcome).await
    }

    async fn outcome(
        &self,
        permit: &Permit<'_>,
        event: &Queued,
        first: Option<FirstEvent>,
    ) -> Result<Outcome> {
        let user = permit.user;
        let reply = {
            let _turn = permit.beside_other_metrics().await;
            self.upstream.send_usage(event.usage(user)).await
        };
        let error = match reply {
            Ok(Sent::Duplicate) => return Ok(self.recount(permit, event).await),
            Ok(Sent::Counted { total }) => return Ok(Outcome::Counted { total }),
            Err(error) => error,
        };
        let kind = error.kind();
        let reason = error.to_string();
        let was_repeated = error.may_have_applied() && error.attempts() > 1;
        let sent_by = was_repeated.then(Instant::now).or(first.and_then(|it| it.sent_by));
        let is_given_up = kind == ErrorKind::ServerFault && first.is_some_and(|it| it.is_last_try);
        let error = Error::from(error);
        if !error.is_refusal() && !is_given_up {
            return Err(error);
        }
        if let Some(sent_by) = sent_by
            && self.upstream.has_counted(user, &event.metric_code, &event.event_id, sent_by).await?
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
        // Invoices are made from the stored events, so a failure here must not hold up the rest.
        if let Err(error) =
            self.upstream.recount(permit.user, event.product_id.unsigned_abs().into()).await
        {
            tracing::warn!(%error, user = %permit.user, "UniBee's running total may be too low");
        }
        Outcome::Counted { total: None }
    }

    async fn settle(&self, event: &Queued, customer: CustomerKey, outcome: Outcome) -> Result<()> {
        self.answers.fetch_add(1, Ordering::Relaxed);
        if let Outcome::Refused { reason } = &outcome {
            tracing::warn!(event = %event.event_id, %reason, "UniBee refused usage, which is kept");
        }
        let settled = Settled::new(event, customer.clone(), outcome);
        self.settled.write(settled).await?;
        self.cache.invalidate(&customer);
        Ok(())
    }
}
