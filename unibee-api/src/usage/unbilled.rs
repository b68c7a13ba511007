//! Usage that is on no invoice yet.
//!
//! It is added up from the stored events, since the server's running total will not do: it misses
//! events that arrive together, includes those on an open invoice, and is gone once the plan has no
//! price for the metric. Asking for a recount would overwrite the totals that limits are held to.

use chrono::{DateTime, TimeDelta, Utc};

use crate::call::{self, CallState};
use crate::generated::routes::MetricsBySubscriptionRequest;
use crate::health::confirm_no;
use crate::models::{
    AggregationKind, InvoiceDetail, InvoiceStatus, MetricChargeItem, Plan, PlanMetricChargeParam,
    PricingKind, Subscription, TimelineStatus, UserMetrics,
};
use crate::resources::subscriptions::Subscriptions;
use crate::{Amount, Call, Error, ErrorKind, MetricId, Money, Reply, SubscriptionRef};

/// Widens each search by time, since an event can be stored while an invoice or a change is made.
const TIME_MARGIN: TimeDelta = TimeDelta::minutes(1);

const EVENTS_PER_PAGE: u64 = 500;

impl Subscriptions {
    /// Returns the price of the usage that is on no invoice yet, before tax and discounts. It only
    /// reads, and works after the subscription has ended too.
    ///
    /// UniBee bills usage only on an automatic renewal. So this is what is lost when a subscription
    /// ends, unless you bill it with `payments().create`. Doing so does not lower this amount.
    ///
    /// It includes recurring charges, which are due again in each period, and the usage of metrics
    /// that only an earlier plan of the subscription had a price for. It does not include a metric
    /// whose price was edited out of the plan.
    ///
    /// **Take care.** Self-hosted 1.9.0 cannot list one customer's events. So this reads every
    /// customer's events of the priced metrics since this subscription's last invoice, which is
    /// slow on a busy server. To show usage on a page, use `metrics().by_subscription`.
    ///
    /// ```no_run
    /// # async fn demo(unibee: unibee_api::Client, id: unibee_api::SubscriptionId) -> Result<(), unibee_api::Error> {
    /// unibee.subscriptions().cancel(&id).await?;
    /// let owed = unibee.subscriptions().unbilled_usage(&id).await?;
    /// println!("{owed} is still to be billed");
    /// # Ok(()) }
    /// ```
    #[inline]
    pub fn unbilled_usage(&self, subscription: impl Into<SubscriptionRef>) -> Call<Money> {
        let read = self.0.metrics().by_subscription(subscription).0.into_state();
        Call::from_fn(read, |read| Box::pin(unbilled_usage(read)))
    }
}

/// A metric's price in the last of the subscription's plans that had one.
struct Charge {
    price: PlanMetricChargeParam,
    is_recurring: bool,
    is_in_subscription_currency: bool,
    /// When the last period with this price began.
    period_start: Option<DateTime<Utc>>,
    /// When the subscription stopped taking events for the metric, if it has.
    until: Option<DateTime<Utc>>,
}

async fn unbilled_usage(origin: CallState) -> Result<Reply<Money>, Error> {
    let read = || call::send::<MetricsBySubscriptionRequest>(origin.clone());
    let is_no = |read: &Result<_, Error>| matches!(read, Err(e) if e.kind() == ErrorKind::NotFound);
    let usage = confirm_no(&origin.client, &origin.options, read, is_no).await?;
    let subscription = usage.subscription.as_deref().ok_or_else(|| missing("the subscription"))?;
    let charges = charges(&origin, subscription, &usage).await?;
    let invoices =
        if charges.is_empty() { Vec::new() } else { invoices(&origin, subscription).await? };

    let mut total = Amount::ZERO;
    for charge in &charges {
        let metric = charge.price.metric_id;
        let billed = invoices.iter().filter_map(|invoice| Some((invoice, item(invoice, metric)?)));
        let billed = billed.max_by_key(|(invoice, _)| invoice.period_start);
        let used = count(&origin, subscription, charge, billed).await?;
        let mut owed = cost(charge, used, &usage)?.minor();
        // A renewal bills a recurring charge for the period before its own.
        if let Some((invoice, item)) = billed.filter(|_| charge.is_recurring)
            && invoice.period_start > charge.period_start
        {
            owed = owed.saturating_sub(item.total_charge_amount.minor()).max(0);
        }
        total = total.checked_add(Amount::from_minor(owed)).ok_or_else(too_large)?;
    }
    let total = Money::new(total, subscription.currency.clone());
    Ok(usage.map(|_| total))
}

async fn charges(
    origin: &CallState,
    subscription: &Subscription,
    usage: &UserMetrics,
) -> Result<Vec<Charge>, Error> {
    let mut charges: Vec<Charge> = Vec::new();
    let mut add = |plan: Option<&Plan>, period_start, until| {
        let plan = plan.ok_or_else(|| missing("one of the subscription's plans"))?;
        let metered = plan.metric_metered_charge.iter().map(|price| (price, false));
        let recurring = plan.metric_recurring_charge.iter().map(|price| (price, true));
        for (price, is_recurring) in metered.chain(recurring) {
            if charges.iter().all(|known| known.price.metric_id != price.metric_id) {
                charges.push(Charge {
                    price: price.clone(),
                    is_recurring,
                    is_in_subscription_currency: plan.currency == subscription.currency,
                    period_start,
                    until,
                });
            }
        }
        Ok::<_, Error>(())
    };
    let ended = subscription.last_update_time.filter(|_| !usage.is_paid);
    add(usage.plan.as_deref(), subscription.current_period_start, ended)?;

    let list = origin.client.subscriptions().timeline_list().user_id(subscription.user_id);
    let mut timeline = list.on_behalf_of(origin).stream();
    let mut periods = Vec::new();
    while let Some(period) = timeline.try_next().await? {
        let has_begun = !matches!(period.status, TimelineStatus::Pending | TimelineStatus::Failed);
        if has_begun && period.subscription_id.as_ref() == Some(&subscription.id) {
            periods.push(period);
        }
    }
    periods.sort_by_key(|period| std::cmp::Reverse(period.period_start));
    let mut until = ended;
    for period in periods {
        add(period.plan.as_deref(), period.period_start, until)?;
        until = period.create_time;
    }
    Ok(charges)
}

/// The subscription's open and paid invoices. Usage on a cancelled or failed one is unbilled again.
async fn invoices(
    origin: &CallState,
    subscription: &Subscription,
) -> Result<Vec<InvoiceDetail>, Error> {
    let list = origin.client.invoices().list().user_id(subscription.user_id);
    let mut list = list.on_behalf_of(origin).stream();
    let mut invoices = Vec::new();
    while let Some(invoice) = list.try_next().await? {
        let stands = invoice.is_paid() || invoice.status == InvoiceStatus::Processing;
        if stands && invoice.subscription_id.as_ref() == Some(&subscription.id) {
            invoices.push(invoice);
        }
    }
    Ok(invoices)
}

fn item(invoice: &InvoiceDetail, metric: MetricId) -> Option<&MetricChargeItem> {
    let charges = invoice.metric_charges.as_ref()?;
    let mut items = charges.metered_charge_stats.iter().chain(&charges.recurring_charge_stats);
    items.find(|item| item.metric_id == metric)
}

/// Aggregates the events that came after `billed`. For a recurring charge, all events count.
async fn count(
    origin: &CallState,
    subscription: &Subscription,
    charge: &Charge,
    billed: Option<(&InvoiceDetail, &MetricChargeItem)>,
) -> Result<u64, Error> {
    let billed = billed.filter(|_| !charge.is_recurring);
    let last_billed = billed.and_then(|(_, item)| item.max_event_id);
    let since = billed.map_or(subscription.create_time, |(invoice, _)| invoice.create_time);

    let list = origin.client.metric_events().list().metric_ids([charge.price.metric_id]);
    let mut list = list.count(EVENTS_PER_PAGE).on_behalf_of(origin);
    if let Some(start) = since.and_then(|time| time.checked_sub_signed(TIME_MARGIN)) {
        list = list.create_time_start(start);
    }
    if let Some(end) = charge.until.and_then(|time| time.checked_add_signed(TIME_MARGIN)) {
        list = list.create_time_end(end);
    }
    if origin.client.is_cloud() {
        list = list.subscription_ids([&subscription.id]);
    }
    let mut events = list.stream();
    let mut used = 0_u64;
    let mut latest = None;
    while let Some(event) = events.try_next().await? {
        let is_billed = !charge.is_recurring && (event.charged || Some(event.id) <= last_billed);
        if is_billed || event.subscription_id.as_ref() != Some(&subscription.id) {
            continue;
        }
        let value = u64::try_from(event.aggregation_property_int)
            .map_err(|_| unsupported("an event has a negative value"))?;
        used = match event.metric.ok_or_else(|| missing("an event's metric"))?.aggregation_type {
            AggregationKind::Count | AggregationKind::CountUnique | AggregationKind::Sum => {
                used.checked_add(value).ok_or_else(too_large)?
            }
            AggregationKind::Max => used.max(value),
            AggregationKind::Latest if Some(event.id) > latest => value,
            AggregationKind::Latest => used,
            _ => return Err(unsupported("a metric has an unknown aggregation")),
        };
        latest = latest.max(Some(event.id));
    }
    Ok(used)
}

/// Takes the server's own price where that is for the same usage, and else works it out.
fn cost(charge: &Charge, used: u64, usage: &UserMetrics) -> Result<Amount, Error> {
    let price = &charge.price;
    let mut priced = usage.metered_charge_stats.iter().chain(&usage.recurring_charge_stats);
    let priced = priced.find(|priced| priced.metric_id == price.metric_id);
    if let Some(priced) = priced.filter(|it| u64::try_from(it.current_used_value) == Ok(used)) {
        return Ok(priced.total_charge_amount);
    }
    let cost = match price.charge_type {
        _ if used == 0 => Some(Amount::ZERO),
        _ if !charge.is_in_subscription_currency => {
            return Err(unsupported("the plan's prices are in another currency"));
        }
        PricingKind::Standard => {
            let units = used.saturating_sub(price.standard_start_value.unwrap_or(0));
            price.standard_amount.unwrap_or_default().checked_mul(units)
        }
        PricingKind::Graduated => graduated_cost(price, used),
        _ => return Err(unsupported("a price is of an unknown kind")),
    };
    cost.ok_or_else(too_large)
}

/// A step begins where the one before it ends, whatever its `start_value` says.
fn graduated_cost(price: &PlanMetricChargeParam, used: u64) -> Option<Amount> {
    let mut cost = Amount::ZERO;
    let mut priced = 0;
    for step in price.graduated_amounts.iter().flatten() {
        if priced == used {
            break;
        }
        let top = step.end_value.unwrap_or(used).clamp(priced, used);
        cost = cost.checked_add(step.per_amount.checked_mul(top - priced)?)?;
        cost = cost.checked_add(step.flat_amount.unwrap_or_default())?;
        priced = top;
    }
    Some(cost)
}

/// The server leaves a record out of its reply when the query for it fails.
fn missing(what: &str) -> Error {
    let why = format!("the unbilled usage is unknown, since the server left out {what}");
    Error::new(ErrorKind::ServerFault, why)
}

fn unsupported(why: &str) -> Error {
    Error::new(ErrorKind::Unsupported, format!("the unbilled usage is unknown, since {why}"))
}

fn too_large() -> Error {
    Error::new(ErrorKind::Decode, "the unbilled usage is too large for an amount")
}
