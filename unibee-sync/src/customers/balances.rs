//! Works out what a customer has used and has left, from their snapshot and their ledgers.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::cache::Buckets;
use super::entry::{Balance, Known, Slot, View};
use super::{Customers, Subject};
use crate::error::Result;
use crate::keys::Aliases;
use crate::ledger::FREE_TIER;
use crate::upstream::{Metric, Priority};

/// Nothing announces that a hold has expired, or that the free tier's month has ended. So balances
/// that depend on either are read again after these times.
const WITH_HOLDS_FOR: Duration = Duration::from_millis(100);
const IN_FREE_TIER_FOR: Duration = Duration::from_secs(60);

impl Customers {
    pub(super) fn is_up_to_date(&self, view: &View, buckets: &Buckets) -> bool {
        self.cache.is_usage_unchanged(buckets, view.tick)
            && view.expires.is_none_or(|expires| Instant::now() < expires)
    }

    /// Returns the view, and whether it lacks recent usage because the database is failing.
    pub(super) async fn view(&self, subject: &Subject, known: Arc<Known>) -> (Arc<View>, bool) {
        let slot = self.cache.slot(&subject.key);
        let aliases = Aliases::new(&subject.customer, known.snapshot.user.as_ref());
        let buckets = self.cache.buckets(&aliases);
        let _reading = slot.reading.lock().await;
        if let Some(view) = slot.view()
            && Arc::ptr_eq(&view.known, &known)
            && self.is_up_to_date(&view, &buckets)
        {
            return (view, false);
        }
        if !self.store.health().is_down()
            && let Ok(view) = self.read_view(subject, &known, &aliases).await
        {
            let view = Arc::new(view);
            slot.set_view(view.clone());
            return (view, false);
        }
        (self.last_view(subject, &slot, known), true)
    }

    async fn read_view(
        &self,
        subject: &Subject,
        known: &Arc<Known>,
        aliases: &Aliases,
    ) -> Result<View> {
        let tick = self.cache.tick();
        let expects_commit = self.cache.expects_commit(aliases);
        let mut good_for = expects_commit.then_some(Duration::ZERO);
        let mut shorten =
            |limit: Duration| good_for = Some(good_for.map_or(limit, |time| time.min(limit)));
        let mut view = self.reported_view(subject, known);
        let balances = &mut view.balances;
        let metrics = self.metrics_of(subject, known).await?;
        let requests = metrics
            .iter()
            .map(|(code, metric)| self.request(subject, known, code, Some(metric.clone())));
        let requests = Vec::from_iter(requests);
        let books = if requests.is_empty() {
            Vec::new()
        } else {
            self.ledgers.preview(&requests, expects_commit).await?
        };
        for (code, mut book) in metrics.into_keys().zip(books) {
            let mut product = subject.product;
            match known.observation(&code) {
                Some(observation) => book.ledger(product).observe(&observation),
                None => {
                    product = FREE_TIER;
                    shorten(IN_FREE_TIER_FOR);
                }
            }
            if book.ledger(product).held.events > 0 {
                shorten(WITH_HOLDS_FOR);
            }
            let used = u64::try_from(book.used(product)).unwrap_or(0);
            match balances.iter_mut().find(|balance| balance.metric_code == code) {
                Some(balance) => {
                    balance.used = used;
                    balance.limit = book.ledger(product).limit(balance.limit);
                }
                None => {
                    let limit = book.ledger(product).limit(None);
                    if used > 0 || limit.is_some() {
                        balances.push(Balance { metric_code: code, limit, used });
                    }
                }
            }
        }
        let expires = good_for.map(|time| Instant::now() + time);
        Ok(View { tick, expires, ..view })
    }

    /// The metrics that the customer can have usage of.
    async fn metrics_of(
        &self,
        subject: &Subject,
        known: &Known,
    ) -> Result<BTreeMap<String, Metric>> {
        let mut metrics = BTreeMap::new();
        if let Some(access) = &known.snapshot.access {
            metrics = BTreeMap::clone(&*self.upstream.known_metrics().await?);
            metrics.retain(|code, _| !access.unpriced.contains(code));
            let limited = access
                .limits
                .iter()
                .filter_map(|it| Some((it.metric_code.clone(), access.metric(&it.metric_code)?)));
            metrics.extend(limited);
        }
        for (code, _) in self.free_tier(subject, known).into_iter().flat_map(|tier| tier.limits()) {
            metrics.extend(
                self.upstream
                    .metric(code, Priority::Normal)
                    .await?
                    .map(|metric| (code.clone(), metric)),
            );
        }
        Ok(metrics)
    }

    /// The view by the snapshot alone.
    fn reported_view(&self, subject: &Subject, known: &Arc<Known>) -> View {
        let balance = |code: &String, limit, used: i64| Balance {
            metric_code: code.clone(),
            limit,
            used: u64::try_from(used).unwrap_or(0),
        };
        let mut balances = Vec::new();
        if let Some(access) = &known.snapshot.access {
            balances.extend(
                access.limits.iter().map(|it| balance(&it.metric_code, Some(it.allowed), it.used)),
            );
            balances.extend(
                access.priced.iter().flatten().map(|it| balance(&it.metric_code, None, it.used)),
            );
            balances.extend(access.unpriced.iter().map(|code| balance(code, Some(0), 0)));
        }
        let free_tier = self.free_tier(subject, known);
        let free_limits = free_tier.into_iter().flat_map(|tier| tier.limits());
        balances.extend(free_limits.map(|(code, limit)| balance(code, Some(*limit), 0)));
        let free_features = free_tier.map(|tier| tier.features.clone());
        let is_active = known.snapshot.access.is_some();
        View { known: known.clone(), is_active, balances, free_features, tick: 0, expires: None }
    }

    /// Without the database: the view in memory if it is of this snapshot, or else the snapshot alone.
    fn last_view(&self, subject: &Subject, slot: &Slot, known: Arc<Known>) -> Arc<View> {
        let is_same = |view: &Arc<View>| {
            Arc::ptr_eq(&view.known, &known) || view.known.snapshot.agrees_with(&known.snapshot)
        };
        slot.view().filter(is_same).unwrap_or_else(|| Arc::new(self.reported_view(subject, &known)))
    }
}
