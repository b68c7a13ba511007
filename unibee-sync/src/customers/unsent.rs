//! Adds to an answer the usage that UniBee had not counted when it gave that answer.
//!
//! Usage that was sent since is in the running total that came back with it, and the rest is still
//! pending. One statement reads both, so that an event is in exactly one of the two.

use std::collections::HashSet;
use std::time::Duration;

use tokio::time::{sleep, timeout};
use unibee_api::models::AggregationKind;

use crate::error::Result;
use crate::keys::{Aliases, CustomerKey};
use crate::store::Store;
use crate::store::usage::{self, Group};
use crate::upstream::{Limit, Snapshot};

const LONGEST_WAIT_FOR_A_SEND: Duration = Duration::from_millis(250);
const POLL: Duration = Duration::from_millis(5);

pub(super) struct Unsent(Vec<Group>);

impl Unsent {
    pub(super) async fn read(
        store: &Store,
        (name, product): (&CustomerKey, i64),
        answer: &Snapshot,
        asked_at: i64,
    ) -> Result<Unsent> {
        let Some(user) = answer.user.as_ref().filter(|_| !answer.limits().is_empty()) else {
            return Ok(Unsent(Vec::new()));
        };
        let codes = Vec::from_iter(answer.limits().iter().map(|limit| &limit.metric_code));
        let names = Aliases::new(name, Some(user));
        let by_id = CustomerKey::id(user.id);
        usage::unsent(store, &names, &by_id, product, &codes, asked_at).await.map(Unsent)
    }

    pub(super) fn add_to(&self, answer: &mut Snapshot) {
        for limit in answer.access.iter_mut().flat_map(|access| &mut access.limits) {
            limit.used = self.used(limit);
        }
    }

    /// Allows the oldest pending event of each metric a moment to be settled. It may be on its way,
    /// and so be in a new answer already, where it would count twice. No later one can be.
    pub(super) async fn wait_for_sends(&self, store: &Store, answer: &Snapshot) {
        let used = answer.limits().iter().filter(|limit| limit.used > 0);
        let oldest = used.filter_map(|limit| self.pending(limit).map(|it| it.first_id).min());
        let oldest = Vec::from_iter(oldest);
        let wait = async {
            for id in oldest {
                while usage::is_pending(store, id).await.unwrap_or(false) {
                    sleep(POLL).await;
                }
            }
        };
        let _ = timeout(LONGEST_WAIT_FOR_A_SEND, wait).await;
    }

    fn of<'a>(&'a self, limit: &'a Limit) -> impl Iterator<Item = &'a Group> {
        self.0.iter().filter(|group| group.metric_code == limit.metric_code)
    }

    fn pending<'a>(&'a self, limit: &'a Limit) -> impl Iterator<Item = &'a Group> {
        self.of(limit).filter(|group| group.events > 0)
    }

    fn used(&self, limit: &Limit) -> i64 {
        let total = self.of(limit).find(|group| group.events == 0);
        let total = total.and_then(|total| total.value);
        let counted = total.map_or(limit.used, |total| total.max(limit.used));
        let pending = self.pending(limit);
        let value = |group: &Group| group.value(&limit.property);
        match limit.aggregation {
            AggregationKind::Count => {
                pending.map(|it| it.events).fold(counted, i64::saturating_add)
            }
            AggregationKind::Max => pending.filter_map(value).fold(counted, i64::max),
            AggregationKind::Latest => {
                let latest = pending.max_by_key(|group| group.last_id);
                latest.and_then(value).or(total).unwrap_or(limit.used)
            }
            // UniBee may have seen some of these before, which shows once they are sent.
            AggregationKind::CountUnique => {
                let things = pending.filter_map(|group| group.thing(&limit.property));
                counted.saturating_add(things.collect::<HashSet<_>>().len() as i64)
            }
            _ => pending
                .filter_map(|group| Some(value(group)?.saturating_mul(group.events)))
                .fold(counted, i64::saturating_add),
        }
    }
}

impl Group {
    fn property(&self, name: &str) -> Option<String> {
        let value = self.properties.get(name)?;
        Some(value.as_str().map_or_else(|| value.to_string(), str::to_owned))
    }

    fn value(&self, property: &str) -> Option<i64> {
        self.value.or_else(|| self.property(property)?.parse().ok())
    }

    /// What a count-unique metric tells apart.
    fn thing(&self, property: &str) -> Option<String> {
        let given = Some(self.unique_id.clone()).filter(|id| !id.is_empty());
        given.or_else(|| self.property(property))
    }
}
