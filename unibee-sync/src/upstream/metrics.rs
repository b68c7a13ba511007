//! The merchant's metrics. They are stored too, so that quotas work after a restart in an outage.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};
use unibee_api::Priority;
use unibee_api::models::{AggregationKind, MetricKind};

use super::{Confirmation, Upstream};
use crate::error::Result;
use crate::lock::lock;
use crate::store::state;

const PAGE_SIZE: u64 = 500;

/// For this long after UniBee has confirmed that a code is unknown, it is not asked about it again.
const UNKNOWN_FOR: Duration = Duration::from_secs(5);

/// However many codes are unknown, the list is fetched for them no more often than this.
const MIN_INTERVAL: Duration = Duration::from_millis(250);

const MAX_UNKNOWN_CODES: usize = 1_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Metric {
    pub aggregation: AggregationKind,
    /// Where an event's value is, if it is given as a property.
    pub property: String,
    /// Whether it is billed by use, so that a plan must have a price for it.
    pub is_charged: bool,
}

/// By code.
pub(crate) type Metrics = BTreeMap<String, Metric>;

pub(super) struct MetricsCache {
    current: Mutex<Option<Arc<Metrics>>>,
    /// Held during a fetch. It has the times at which the last one, and the last confirmed one, began.
    fetches: tokio::sync::Mutex<Fetches>,
    unknown: quick_cache::sync::Cache<String, Instant>,
    /// A fetch that began before this is too old for any caller.
    expired_at: Mutex<Option<Instant>>,
}

#[derive(Default)]
struct Fetches {
    last: Option<Instant>,
    last_confirmed: Option<Instant>,
}

impl Default for MetricsCache {
    fn default() -> Self {
        MetricsCache {
            current: Mutex::default(),
            fetches: Default::default(),
            unknown: quick_cache::sync::Cache::new(MAX_UNKNOWN_CODES),
            expired_at: Mutex::default(),
        }
    }
}

impl Upstream {
    /// The metrics that are known, from memory or else from the database. It makes no call.
    pub(crate) async fn known_metrics(&self) -> Result<Arc<Metrics>> {
        if let Some(metrics) = lock(&self.metrics.current).clone() {
            return Ok(metrics);
        }
        Ok(match state::metrics(&self.store).await? {
            Some(stored) => lock(&self.metrics.current).get_or_insert(Arc::new(stored)).clone(),
            None => Arc::default(),
        })
    }

    /// Call it when the merchant may have new metrics.
    pub(crate) fn expire_metrics(&self) {
        *lock(&self.metrics.expired_at) = Some(Instant::now());
        self.metrics.unknown.clear();
    }

    /// The metric with this code. UniBee is asked only if it is not known.
    pub(crate) async fn metric(&self, code: &str, priority: Priority) -> Result<Option<Metric>> {
        let called_at = Instant::now();
        let known =
            async || Ok::<_, crate::error::Error>(self.known_metrics().await?.get(code).cloned());
        if let Some(metric) = known().await? {
            return Ok(Some(metric));
        }
        if self.metrics.unknown.get(code).is_some_and(|at| at.elapsed() < UNKNOWN_FOR) {
            return Ok(None);
        }
        let mut fetches = self.metrics.fetches.lock().await;
        if known().await?.is_none() && fetches.last_confirmed.is_none_or(|at| at < called_at) {
            if let Some(last) = fetches.last_confirmed {
                tokio::time::sleep_until((last + MIN_INTERVAL).into()).await;
            }
            self.fetch_metrics(&mut fetches, Some(code), priority).await?;
        }
        let metric = known().await?;
        if metric.is_none() {
            self.metrics.unknown.insert(code.to_owned(), Instant::now());
        }
        Ok(metric)
    }

    /// Fetches the metrics if this instance has not done so within `max_age`. If that fails, or
    /// another caller is doing it, the earlier ones serve.
    pub(super) async fn recent_metrics(
        &self,
        max_age: Duration,
        priority: Priority,
    ) -> Arc<Metrics> {
        let has_none = lock(&self.metrics.current).is_none();
        let turn = if has_none {
            Some(self.metrics.fetches.lock().await)
        } else {
            self.metrics.fetches.try_lock().ok()
        };
        let expired_at = *lock(&self.metrics.expired_at);
        let is_old = |at: Instant| at.elapsed() >= max_age || Some(at) < expired_at;
        if let Some(mut fetches) = turn.filter(|it| it.last.is_none_or(is_old))
            && let Err(error) = self.fetch_metrics(&mut fetches, None, priority).await
        {
            tracing::debug!(%error, "cannot list the metrics");
        }
        self.known_metrics().await.unwrap_or_default()
    }

    /// The list is empty while UniBee's database fails. So one that lacks `wanted`, or a metric
    /// that was known, is asked for again.
    async fn fetch_metrics(
        &self,
        fetches: &mut Fetches,
        wanted: Option<&str>,
        priority: Priority,
    ) -> Result<()> {
        let began = Instant::now();
        fetches.last = Some(began);
        self.confirm_merchant().await?;
        let before = self.known_metrics().await.unwrap_or_default();
        let mut confirmation = Confirmation::new(self);
        let metrics = loop {
            let metrics = self.list_metrics(priority).await?;
            let expected = before.keys().map(String::as_str).chain(wanted);
            let missing = Vec::from_iter(expected.filter(|code| !metrics.contains_key(*code)));
            if missing.is_empty() {
                break metrics;
            }
            confirmation.note(missing);
            if confirmation.is_believed() {
                fetches.last_confirmed = Some(began);
                break metrics;
            }
            self.probe(priority).await?;
        };
        let metrics = Arc::new(metrics);
        *lock(&self.metrics.current) = Some(metrics.clone());
        if metrics != before {
            // In the background, since the caller may be holding SQLite's write lock.
            let store = self.store.clone();
            tokio::spawn(async move {
                if let Err(error) = state::set_metrics(&store, &*metrics).await {
                    tracing::warn!(%error, "cannot store the metrics");
                }
            });
        }
        Ok(())
    }

    async fn list_metrics(&self, priority: Priority) -> Result<Metrics> {
        let mut metrics = Metrics::new();
        for page in 0.. {
            let list = self.client(priority).metrics().list().count(PAGE_SIZE).page(page);
            let listed = self.call(list).await?.items;
            let is_last = (listed.len() as u64) < PAGE_SIZE;
            for metric in listed.into_iter().filter(|metric| !metric.archived) {
                let is_charged =
                    matches!(metric.kind, MetricKind::MeteredCharge | MetricKind::RecurringCharge);
                let definition = Metric {
                    aggregation: metric.aggregation_type,
                    property: metric.aggregation_property,
                    is_charged,
                };
                metrics.insert(metric.code, definition);
            }
            if is_last {
                break;
            }
        }
        Ok(metrics)
    }
}
