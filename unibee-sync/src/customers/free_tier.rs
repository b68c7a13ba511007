//! What a customer without a live subscription may use.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::{Map, Value};

/// The limits and features of whoever has no live subscription in the default product, for
/// [`BillingBuilder::free_tier`](crate::BillingBuilder::free_tier).
///
/// Its usage is counted in your database by calendar month (UTC), and never sent to UniBee. Buying
/// and cancelling a subscription does not refill it.
///
/// ```
/// let free = unibee_sync::FreeTier::new().limit("tokens", 10_000).feature("projects", 1);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct FreeTier {
    limits: BTreeMap<String, u64>,
    pub(super) features: Arc<Map<String, Value>>,
}

impl FreeTier {
    /// A free tier that allows nothing yet.
    pub fn new() -> FreeTier {
        FreeTier::default()
    }

    /// Allows this much of a metric in each month. The metric must exist in UniBee, which says how
    /// its events add up.
    pub fn limit(mut self, metric_code: impl Into<String>, limit: u64) -> Self {
        self.limits.insert(metric_code.into(), limit);
        self
    }

    /// Sets what [`Customer::feature`](crate::Customer::feature) returns for this name.
    pub fn feature(mut self, name: impl Into<String>, value: impl Into<Value>) -> Self {
        Arc::make_mut(&mut self.features).insert(name.into(), value.into());
        self
    }

    pub(crate) fn limit_of(&self, metric_code: &str) -> Option<u64> {
        self.limits.get(metric_code).copied()
    }

    pub(super) fn limits(&self) -> &BTreeMap<String, u64> {
        &self.limits
    }
}
