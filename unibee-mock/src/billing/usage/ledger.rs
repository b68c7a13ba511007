//! The stored usage events, and their totals.
//!
//! The real server keeps a running total in a cache, which limits and `current_value` read, and
//! replaces it with a recount of the stored events for `reloadCache` and for invoices. The two
//! differ only after a `UsageFault`. Recording and recounting take the same time however many
//! events there are.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use super::{UsageEvent, UsageFault};
use crate::billing::Id;
use crate::billing::calendar::Time;
use crate::billing::metric::{Aggregation, Metric, MetricKind};

/// The real server orders events by a timestamp in whole seconds.
const TIE_WINDOW: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Ledger {
    /// In order of id and of time.
    events: Vec<UsageEvent>,
    /// Deleting an event does not free its key.
    duplicate_keys: HashSet<DuplicateKey>,
    groups: HashMap<GroupKey, Group>,
}

/// The user, the metric, and the collation key of the event's id or unique value.
pub type DuplicateKey = (Id, Id, String);

/// Identifies the events that are counted together.
#[derive(PartialEq, Eq, Hash)]
pub struct GroupKey {
    subscription_id: String,
    metric_id: Id,
    /// Only a limit is counted by period.
    period: Option<(Time, Time)>,
}

#[derive(Default)]
struct Group {
    /// Positions in `Ledger::events` of the events that still count.
    positions: Vec<usize>,
    running: Total,
    exact: Total,
}

#[derive(Clone, Copy, Default)]
pub struct Total {
    pub value: i64,
    pub first_event: Id,
    pub last_event: Id,
}

impl GroupKey {
    pub fn new(subscription_id: &str, metric: &Metric, period: (Time, Time)) -> Self {
        GroupKey {
            subscription_id: subscription_id.to_owned(),
            metric_id: metric.id,
            period: (metric.kind == MetricKind::Limit).then_some(period),
        }
    }

    fn of_event(event: &UsageEvent, metric: &Metric) -> Self {
        let period = (event.subscription_period_start, event.subscription_period_end);
        GroupKey::new(&event.subscription_id, metric, period)
    }
}

impl Total {
    pub fn with(self, aggregation: Aggregation, value: i64, event: Id) -> Total {
        let value = match aggregation {
            Aggregation::Latest => value,
            Aggregation::Max => value.max(self.value),
            _ => value.saturating_add(self.value),
        };
        let first_event = if self.first_event == 0 { event } else { self.first_event };
        Total { value, first_event, last_event: event }
    }
}

impl Group {
    /// Drops the events that were deleted or billed, and adds up the rest.
    fn rebuild(&mut self, events: &[UsageEvent], metric: &Metric) {
        self.positions.retain(|position| {
            let event = &events[*position];
            let is_billed = metric.kind == MetricKind::Metered && event.charge_status == 1;
            !event.deleted && !is_billed
        });
        self.exact = self.positions.iter().fold(Total::default(), |total, position| {
            total.with(metric.aggregation_type, events[*position].value, events[*position].id)
        });
        self.running = self.recounted(events, metric);
    }

    fn recounted(&self, events: &[UsageEvent], metric: &Metric) -> Total {
        let mut newest_first = self.positions.iter().rev().map(|position| &events[*position]);
        let last = newest_first.next().filter(|last| {
            metric.aggregation_type == Aggregation::Latest
                && last.fault == Some(UsageFault::LatestTie)
        });
        let Some(last) = last else { return self.exact };
        // The mock's own clock is checked too, since a test may have advanced it in between.
        let tied = newest_first.take_while(|earlier| {
            last.arrived - earlier.arrived < TIE_WINDOW
                && last.create_time - earlier.create_time <= 1
        });
        let latest = tied.last().unwrap_or(last);
        Total { value: latest.value, last_event: latest.id, ..self.exact }
    }
}

impl Ledger {
    pub fn events(&self) -> &[UsageEvent] {
        &self.events
    }

    pub fn event(&self, id: Id) -> Option<&UsageEvent> {
        self.events.get(self.position(id)?)
    }

    pub fn is_duplicate(&self, key: &DuplicateKey) -> bool {
        self.duplicate_keys.contains(key)
    }

    pub fn running_total(&self, key: &GroupKey) -> Total {
        self.groups.get(key).map(|group| group.running).unwrap_or_default()
    }

    /// What the stored events add up to, whatever the running total says.
    pub fn exact_total(&self, key: &GroupKey) -> Total {
        self.groups.get(key).map(|group| group.exact).unwrap_or_default()
    }

    pub fn add(&mut self, event: UsageEvent, metric: &Metric, key: DuplicateKey) -> &UsageEvent {
        let position = self.events.len();
        let group = self.groups.entry(GroupKey::of_event(&event, metric)).or_default();
        group.positions.push(position);
        group.exact = group.exact.with(metric.aggregation_type, event.value, event.id);
        if event.fault != Some(UsageFault::MissedByTotal) {
            group.running = group.running.with(metric.aggregation_type, event.value, event.id);
        }
        self.duplicate_keys.insert(key);
        self.events.push(event);
        &self.events[position]
    }

    /// Replaces the running total with what the stored events add up to.
    pub fn recount(&mut self, key: &GroupKey, metric: &Metric) {
        if let Some(group) = self.groups.get_mut(key) {
            group.running = group.recounted(&self.events, metric);
        }
    }

    pub fn delete(&mut self, id: Id, metric: &Metric) {
        let Some(position) = self.position(id) else { return };
        self.events[position].deleted = true;
        let key = GroupKey::of_event(&self.events[position], metric);
        if let Some(group) = self.groups.get_mut(&key) {
            group.rebuild(&self.events, metric);
        }
    }

    /// Marks a group's unbilled events, up to and including `last_event`, as billed.
    pub fn mark_billed(
        &mut self,
        key: &GroupKey,
        metric: &Metric,
        last_event: Id,
        invoice_id: &str,
    ) {
        let Some(group) = self.groups.get_mut(key) else { return };
        for position in &group.positions {
            let event = &mut self.events[*position];
            if event.charge_status == 0 && event.id <= last_event {
                event.charge_status = 1;
                event.charge_invoice_id = invoice_id.to_owned();
            }
        }
        group.rebuild(&self.events, metric);
    }

    /// Groups a metric's events again after its kind has changed.
    pub fn regroup(&mut self, metric: &Metric) {
        self.groups.retain(|key, _| key.metric_id != metric.id);
        for (position, event) in self.events.iter().enumerate() {
            if event.metric_id == metric.id {
                let group = self.groups.entry(GroupKey::of_event(event, metric)).or_default();
                group.positions.push(position);
            }
        }
        for (key, group) in &mut self.groups {
            if key.metric_id == metric.id {
                group.rebuild(&self.events, metric);
            }
        }
    }

    fn position(&self, id: Id) -> Option<usize> {
        self.events.binary_search_by_key(&id, |event| event.id).ok()
    }
}
