//! Recording and deleting usage events.

pub mod columns;
pub mod entitlement;
pub mod history;
pub mod ledger;
pub mod price;

use std::time::Instant;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use self::ledger::{GroupKey, Total};
use self::price::{Cost, UsagePrice};
use super::calendar::Time;
use super::collation::{general_key, unicode_key};
use super::metric::{Aggregation, Metric, MetricKind};
use super::subscription::Subscription;
use super::{ApiError, Billing, Id, Metadata, OrReject, Result, ensure, money};

/// How an event is miscounted. Each is described at the `Fault` of the same name.
#[derive(Clone, Copy, PartialEq)]
pub enum UsageFault {
    LatestTie,
    MissedByTotal,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct UsageEvent {
    pub id: Id,
    pub metric_id: Id,
    pub user_id: Id,
    external_event_id: String,
    #[serde(rename = "aggregationPropertyInt")]
    value: i64,
    aggregation_property_string: String,
    aggregation_property_data: String,
    #[serde(rename = "subscriptionIds")]
    subscription_id: String,
    subscription_period_start: Time,
    subscription_period_end: Time,
    metric_limit: i64,
    used: i64,
    event_charge: EventCharge,
    /// 1 once nothing is left to bill.
    pub charge_status: u8,
    pub charge_invoice_id: String,
    pub create_time: Time,
    #[serde(skip)]
    pub deleted: bool,
    /// In real time, whatever the mock's clock says.
    #[serde(skip)]
    arrived: Instant,
    #[serde(skip)]
    fault: Option<UsageFault>,
}

/// What an event added to the bill.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct EventCharge {
    plan_id: Id,
    currency: String,
    current_value: i64,
    charge_amount: i64,
    unit_amount: i64,
    #[serde(flatten)]
    cost: Option<Cost>,
}

/// The metric and the product that a usage call names.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct MetricRef {
    pub metric_code: String,
    product_id: Id,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct NewEvent {
    external_event_id: String,
    metric_properties: Option<Metadata>,
    aggregation_value: Option<u64>,
    aggregation_unique_id: Option<String>,
}

impl NewEvent {
    /// Returns the event's value and, for a count-unique metric, its unique id.
    fn extract_value(&mut self, metric: &Metric) -> Result<(i64, Option<String>)> {
        let name = &metric.aggregation_property;
        let shortcut = match metric.aggregation_type {
            Aggregation::Count => return Ok((1, None)),
            Aggregation::CountUnique => self.aggregation_unique_id.take().map(Value::from),
            _ => self.aggregation_value.map(Value::from),
        };
        let properties = self.metric_properties.get_or_insert_default();
        properties.extend(shortcut.map(|value| (name.clone(), value)));
        let property = properties.get(name).filter(|value| !value.is_null());
        let property = property
            .or_reject(format!("property named '{name}' not found in metricProperties json"))?;
        let text = property.as_str().map_or_else(|| property.to_string(), str::to_owned);
        if metric.aggregation_type != Aggregation::CountUnique {
            let value = text
                .parse()
                .ok()
                .or_reject(format!("property named '{name}' is not Number type"))?;
            return Ok((money::sum([value])?, None));
        }
        let found = match property {
            Value::Object(_) => "Map",
            Value::Array(_) => "Slice",
            _ if text.is_empty() => "Empty",
            _ => return Ok((1, Some(text))),
        };
        Err(ApiError::Rejected(format!("property named '{name}' is not string type, it's {found}")))
    }
}

pub fn not_subscribed(metric_code: &str) -> String {
    format!("The user should subscribe the plan bind metric(code:{metric_code}) first")
}

impl Billing {
    /// The running total of the subscription's present period.
    pub fn running_total(&self, subscription: &Subscription, metric: &Metric) -> Total {
        let key = GroupKey::new(&subscription.subscription_id, metric, subscription.period());
        self.usage.running_total(&key)
    }

    /// A charged metric must have a price in the subscription's plan.
    fn usage_price(
        &self,
        subscription: &Subscription,
        metric: &Metric,
    ) -> Result<Option<&UsagePrice>> {
        let plan = &self.plans[&subscription.basket.plan_id];
        let prices = match metric.kind {
            MetricKind::Limit => return Ok(None),
            MetricKind::Metered => &plan.metric_metered_charge,
            MetricKind::Recurring => &plan.metric_recurring_charge,
        };
        let price = prices.iter().rfind(|price| price.metric_id == metric.id);
        price.map(Some).or_reject(not_subscribed(&metric.code))
    }

    pub fn current_usage(&self, user_id: Id, metric_ref: &MetricRef) -> Result<i64> {
        let metric = self.metric_by_code(&metric_ref.metric_code).or_reject("metric not found")?;
        let subscription = self.live_subscription(user_id, metric_ref.product_id);
        let subscription = subscription.or_reject("user has no active subscription")?;
        self.usage_price(subscription, metric)?;
        Ok(self.running_total(subscription, metric).value)
    }

    pub fn record_usage(
        &mut self,
        user_id: Id,
        metric_ref: &MetricRef,
        mut new: NewEvent,
        fault: Option<UsageFault>,
    ) -> Result<&UsageEvent> {
        let id = self.next_id();
        let metric = self.metric_by_code(&metric_ref.metric_code).or_reject("metric not found")?;
        let subscription = self
            .live_subscription(user_id, metric_ref.product_id)
            .or_reject(not_subscribed(&metric.code))?;
        let price = self.usage_price(subscription, metric)?;
        let (value, unique) = new.extract_value(metric)?;

        let before = self.running_total(subscription, metric);
        let after = before.with(metric.aggregation_type, value, id);
        money::sum([after.value])?;
        let limit = self.allowances(subscription).get(&metric.id).map(|allowance| allowance.total);
        // The limit is checked first, so a repeated event may be refused for it.
        if let (MetricKind::Limit, Some(limit)) = (metric.kind, limit) {
            let reached =
                if metric.aggregation_type == Aggregation::Max { value } else { after.value };
            ensure!(
                reached <= limit,
                "metric limit reached, current used: {}, limit: {limit}",
                before.value
            );
        }
        let key = unique.as_ref().unwrap_or(&new.external_event_id).clone();
        columns::check_searchable(&key, user_id, metric)?;
        let duplicate_key = (user_id, metric.id, general_key(&key));
        ensure!(
            !self.usage.is_duplicate(&duplicate_key),
            "same event with externalEventId or uniqueProperty exist"
        );

        let properties = new.metric_properties.map(columns::properties_json);
        let event = UsageEvent {
            id,
            metric_id: metric.id,
            user_id,
            external_event_id: new.external_event_id,
            value,
            aggregation_property_string: unique.unwrap_or_default(),
            aggregation_property_data: properties.unwrap_or_default(),
            subscription_id: subscription.subscription_id.clone(),
            subscription_period_start: subscription.current_period_start,
            subscription_period_end: subscription.period_end,
            metric_limit: limit.unwrap_or(0),
            used: if fault == Some(UsageFault::MissedByTotal) { before.value } else { after.value },
            event_charge: EventCharge::new(subscription, price, before.value, after.value)?,
            charge_status: u8::from(metric.kind == MetricKind::Limit),
            charge_invoice_id: String::new(),
            create_time: self.now,
            deleted: false,
            arrived: Instant::now(),
            fault,
        };
        columns::check_storable(&event, &key)?;
        let metric = &self.metrics[&event.metric_id];
        Ok(self.usage.add(event, metric, duplicate_key))
    }

    /// Events of a count-unique metric can share an id, and the real server then finds none.
    pub fn delete_usage(
        &mut self,
        user_id: Id,
        metric_ref: &MetricRef,
        external_id: &str,
    ) -> Result<()> {
        let metric_id =
            self.metric_by_code(&metric_ref.metric_code).or_reject("metric not found")?.id;
        let key = unicode_key(external_id);
        let mut found = self.usage.events().iter().filter(|event| {
            event.user_id == user_id
                && event.metric_id == metric_id
                && unicode_key(&event.external_event_id) == key
        });
        let event = found.next().filter(|_| found.next().is_none()).or_reject("event not found")?;
        let invoice_id = &event.charge_invoice_id;
        ensure!(invoice_id.is_empty(), "event already charged via invoiceId:{invoice_id}");
        let subscription_id = event.subscription_id.clone();
        self.usage.delete(event.id, &self.metrics[&metric_id]);
        self.recount_usage(&subscription_id);
        Ok(())
    }
}

impl EventCharge {
    fn new(
        subscription: &Subscription,
        price: Option<&UsagePrice>,
        before: i64,
        after: i64,
    ) -> Result<Self> {
        let cost_at = |used| price.map(|price| price.cost(used)).transpose();
        let total = |cost: &Option<Cost>| cost.as_ref().map_or(0, |cost| cost.total_charge_amount);
        let cost = cost_at(after)?;
        let top_tier = cost.as_ref().and_then(|cost| cost.lines.last());
        Ok(EventCharge {
            plan_id: subscription.basket.plan_id,
            currency: subscription.currency.clone(),
            current_value: after,
            charge_amount: total(&cost) - total(&cost_at(before)?),
            unit_amount: top_tier.map_or(0, |tier| tier.unit_amount),
            cost,
        })
    }
}
