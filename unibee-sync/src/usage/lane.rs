//! One turn of one lane: sends its oldest events in order, and settles each before the next.

use std::collections::HashSet;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use futures_util::future::try_join_all;
use quick_cache::sync::Cache;
use serde::Deserialize;
use unibee_api::models::MetricEventDetail;
use unibee_api::{ErrorKind, ProductId, UserId};

use super::queue::{self, Lane, Queued};
use super::settle::{Outcome, Settled};
use crate::batch::Batcher;
use crate::customers::ask;
use crate::error::{Error, Result};
use crate::names::{Identity, Name, Names};
use crate::shared::{Shared, lock};

const IDENTITIES_KEPT: usize = 50_000;

/// An external id or an email can pass to another user, so an identity is not trusted for long.
const IDENTITY_LIFETIME: Duration = Duration::from_mins(5);

/// How far back UniBee's list is searched for an event that it may have counted.
const SEARCH_PAGES: u64 = 10;
const SEARCH_PAGE_SIZE: u64 = 500;

/// What the lanes of one instance share.
pub(super) struct Lanes {
    shared: Arc<Shared>,
    settled: Batcher<Settled>,
    identities: Cache<Name, (Instant, Identity)>,
    /// One user can have a lane under each of their names, and only one of those may send.
    sending: Mutex<HashSet<(UserId, String)>>,
    answers: AtomicU64,
}

/// What is known of the first event of a turn.
#[derive(Clone, Copy)]
pub(super) struct FirstEvent {
    pub may_have_been_sent: bool,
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
        Halt::Failed {
            error,
            at_first_event,
        }
    }
}

struct Exclusive<'a>(&'a Lanes, (UserId, String));

impl Drop for Exclusive<'_> {
    fn drop(&mut self) {
        lock(&self.0.sending).remove(&self.1);
    }
}

impl Lanes {
    pub(super) fn new(shared: Arc<Shared>) -> Lanes {
        Lanes {
            settled: Batcher::new(&shared.store, Settled::write_all),
            identities: Cache::new(IDENTITIES_KEPT),
            sending: Mutex::default(),
            answers: AtomicU64::new(0),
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
        let user = match identity
            .as_ref()
            .map(|it| it.id)
            .or(lane.customer.user_id())
        {
            Some(user) => user,
            None => {
                // Read first, so that only events from before the lookup are refused by it.
                let events = oldest(None).await?;
                match self.identify(&lane.customer).await? {
                    Some(found) => identity.insert(found).id,
                    None => return Ok(self.refuse_unknown(&events).await?),
                }
            }
        };
        let _exclusive = self.exclusive(user, lane).ok_or(Halt::Busy)?;
        let mut events = oldest(identity.as_ref()).await?;
        // A lane by id needs no lookup, unless earlier events may wait under another name.
        if identity.is_none() && queue::has_other_names(store).await? {
            events = oldest(self.identify(&lane.customer).await?.as_ref()).await?;
        }
        for (place, event) in events.iter().enumerate() {
            if self.shared.stopping.is_cancelled() {
                break;
            }
            let at_first_event = place == 0;
            let sent = self.send(user, event, Some(first).filter(|_| at_first_event));
            sent.await.map_err(|error| Halt::Failed {
                error,
                at_first_event,
            })?;
        }
        Ok(())
    }

    fn exclusive(&self, user: UserId, lane: &Lane) -> Option<Exclusive<'_>> {
        let key = (user, lane.metric_code.clone());
        let is_free = lock(&self.sending).insert(key.clone());
        is_free.then(|| Exclusive(self, key))
    }

    fn known_identity(&self, name: &Name) -> Option<Identity> {
        let (asked, identity) = self.identities.get(name)?;
        (asked.elapsed() < IDENTITY_LIFETIME).then_some(identity)
    }

    async fn identify(&self, name: &Name) -> Result<Option<Identity>> {
        let user = ask(&self.shared.unibee, name, ProductId::default())
            .await?
            .user;
        if let Some(user) = &user {
            self.identities
                .insert(name.clone(), (Instant::now(), user.clone()));
        }
        Ok(user)
    }

    async fn refuse_unknown(&self, events: &[Queued]) -> Result<()> {
        let refuse = |event| {
            let reason = "user not found in UniBee".to_owned();
            self.settle(event, event.customer.clone(), Outcome::Refused { reason })
        };
        try_join_all(events.iter().map(refuse)).await.map(drop)
    }

    async fn send(&self, user: UserId, event: &Queued, first: Option<FirstEvent>) -> Result<()> {
        let outcome = match &event.properties {
            Ok(_) => self.outcome(user, event, first).await?,
            Err(error) => Outcome::Refused {
                reason: format!("the properties cannot be read: {error}"),
            },
        };
        self.settle(event, Name::id(user), outcome).await
    }

    async fn outcome(
        &self,
        user: UserId,
        event: &Queued,
        first: Option<FirstEvent>,
    ) -> Result<Outcome> {
        let error = match self
            .shared
            .unibee
            .usage()
            .record(event.usage(user))
            .send()
            .await
        {
            Ok(reply) => {
                return Ok(Outcome::Counted {
                    total: total_in(reply.raw_body()),
                });
            }
            Err(error) => error,
        };
        let (kind, reason) = (error.kind(), error.to_string());
        let may_be_counted = error.may_have_applied() && error.attempts() > 1
            || first.is_some_and(|first| first.may_have_been_sent);
        let is_given_up = kind == ErrorKind::ServerFault && first.is_some_and(|it| it.is_last_try);
        let error = Error::from(error);
        if !error.is_refusal() && !is_given_up {
            return Err(error);
        }
        // UniBee checks the limit and the subscription before it looks for a duplicate. So it can
        // refuse the repeat of an event that it has counted.
        if may_be_counted && self.is_counted(user, event).await? {
            return Ok(Outcome::Counted { total: None });
        }
        Ok(Outcome::Refused { reason })
    }

    async fn is_counted(&self, user: UserId, event: &Queued) -> Result<bool> {
        let is_it = |counted: &MetricEventDetail| {
            let metric = counted.metric.as_ref();
            counted.user_id == user
                && counted.external_event_id == event.event_id
                && metric.is_some_and(|metric| metric.code == event.metric_code)
        };
        for page in 0..SEARCH_PAGES {
            let list = self.shared.unibee.metric_events().list();
            let counted = list.count(SEARCH_PAGE_SIZE).page(page).await?.items;
            if counted.iter().any(is_it) {
                return Ok(true);
            }
            if (counted.len() as u64) < SEARCH_PAGE_SIZE {
                break;
            }
        }
        Ok(false)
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
