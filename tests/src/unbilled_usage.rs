//! What usage is on no invoice, at each point in a subscription's life.

use chrono::TimeDelta;
use serde_json::json;
use tracing::instrument::WithSubscriber;
use unibee_api::models::AggregationKind::{Count, CountUnique, Latest, Max, Sum};
use unibee_api::models::MetricKind::{MeteredCharge, RecurringCharge};
use unibee_api::models::{
    AggregationKind, GraduatedStep, MetricKind, PlanMetricChargeParam, PricingKind, UpdateTiming,
};
use unibee_api::quote::SideEffect;
use unibee_api::usage::Usage;
use unibee_api::{Amount, ErrorKind, MetricId, PlanId, SubscriptionId, UserId};
use unibee_mock::Fault;
use unibee_test_support::eventually;
use unibee_test_support::sandbox::Sandbox;

use crate::support::{Log, Shop};

fn cents(cents: i64) -> Amount {
    Amount::from_minor(cents)
}

async fn metric(shop: &Sandbox, name: &str, how: AggregationKind, kind: MetricKind) -> MetricId {
    let create = shop.unibee.metrics().create(shop.name(name), name, how);
    create.aggregation_property("value").kind(kind).await.unwrap().id
}

fn per_unit(metric: MetricId, price: i64) -> PlanMetricChargeParam {
    PlanMetricChargeParam::new(metric, PricingKind::Standard).standard_amount(cents(price))
}

/// The first 10 units cost 0.05 each. The rest cost 0.02 each, and 1.00 once.
fn graduated(metric: MetricId) -> PlanMetricChargeParam {
    PlanMetricChargeParam::new(metric, PricingKind::Graduated).graduated_amounts([
        GraduatedStep::new(0, Some(10), cents(5)),
        GraduatedStep::new(11, None, cents(2)).flat_amount(cents(100)),
    ])
}

struct Customer<'a> {
    shop: &'a Sandbox,
    user: UserId,
    id: SubscriptionId,
}

impl Customer<'_> {
    async fn new<'a>(shop: &'a Sandbox, name: &str, plan: PlanId) -> Customer<'a> {
        let user = shop.user(name).await;
        let id = shop.subscribe(shop.signup(user, plan)).await;
        Customer { shop, user, id }
    }

    async fn uses(&self, metric: &str, value: u64) {
        let event_id = fastrand::u64(..).to_string();
        let event = Usage::new(self.user, self.shop.name(metric), event_id).value(value);
        self.shop.unibee.usage().record(event.unique_id(format!("v{value}"))).await.unwrap();
    }

    async fn owed(&self) -> i64 {
        self.shop.unibee.subscriptions().unbilled_usage(&self.id).await.unwrap().amount().minor()
    }

    /// Moves to this long after the end of the present period.
    async fn pass_period_end_by(&self, time: TimeDelta) {
        let subscription = self.shop.subscription(&self.id).await;
        let now = subscription.test_clock.unwrap_or_else(chrono::Utc::now);
        let by = subscription.current_period_end.unwrap() + time - now;
        self.shop.unibee.test_clock().advance(&self.id, by).await.unwrap();
    }

    /// Confirms a change of plan, and returns the amount that its quote said would be dropped.
    async fn change_to(&self, plan: PlanId) -> Option<i64> {
        let update = self.shop.unibee.subscriptions().update(&self.id, plan, 1, []);
        let quote = update.quote().await.unwrap();
        let dropped = match quote.side_effects() {
            [SideEffect::DropsUnbilledUsage { amount, .. }] => Some(amount.amount().minor()),
            [] => None,
            other => panic!("{other:?}"),
        };
        if let Err(error) = quote.confirm().await {
            assert!(error.may_have_applied(), "{error}");
        }
        eventually(async || self.shop.subscription(&self.id).await.plan_id == plan).await;
        dropped
    }
}

#[tokio::test]
async fn each_kind_of_metric_is_unbilled_until_it_is_on_an_invoice_and_after_the_end() {
    let shop = Sandbox::open().await;
    let mut prices = Vec::new();
    for (name, how, price) in [
        ("count", Count, 1),
        ("unique", CountUnique, 10),
        ("latest", Latest, 100),
        ("max", Max, 1000),
    ] {
        prices.push(per_unit(metric(&shop, name, how, MeteredCharge).await, price));
    }
    prices.push(
        per_unit(metric(&shop, "sum", Sum, MeteredCharge).await, 10_000).standard_start_value(2),
    );
    let plan = shop.activate(shop.draft_plan(500).metric_metered_charge(prices)).await.id;
    let ada = Customer::new(&shop, "ada", plan).await;
    let bob = Customer::new(&shop, "bob", plan).await;
    assert_eq!(ada.owed().await, 0);
    bob.uses("sum", 50).await;

    let use_each = async |values: &[u64]| {
        for value in values {
            for name in ["count", "unique", "latest", "max", "sum"] {
                ada.uses(name, *value).await;
            }
            if shop.mock.is_none() {
                // A real invoice takes any event of the last second as the latest.
                tokio::time::sleep(std::time::Duration::from_secs(1)).await;
            }
        }
    };
    // The prices are powers of ten, so each digit is one metric's billable usage.
    use_each(&[5, 4]).await;
    assert_eq!(ada.owed().await, 75_422);
    assert_eq!(shop.next_total(&ada.id).await, 500 + 75_422);

    ada.pass_period_end_by(TimeDelta::days(-2)).await;
    assert_eq!(ada.owed().await, 0, "it is all on the open invoice");
    use_each(&[3]).await;
    assert_eq!(ada.owed().await, 13_311);

    ada.pass_period_end_by(TimeDelta::hours(1)).await;
    assert_eq!(ada.owed().await, 13_311);
    eventually(async || shop.next_total(&ada.id).await == 500 + 13_311).await;

    ada.pass_period_end_by(TimeDelta::days(-2)).await;
    assert_eq!(ada.owed().await, 0);
    shop.unibee.subscriptions().cancel(&ada.id).await.unwrap();
    assert_eq!(ada.owed().await, 13_311, "the open invoice was cancelled");
}

#[tokio::test]
async fn a_change_of_plan_drops_the_usage_that_the_new_plan_has_no_price_for() {
    let shop = Sandbox::open().await;
    let words = metric(&shop, "words", Sum, MeteredCharge).await;
    let pages = metric(&shop, "pages", Sum, MeteredCharge).await;
    let plan = async |price, charges: Vec<_>| {
        shop.activate(shop.draft_plan(price).metric_metered_charge(charges)).await.id
    };
    let both = plan(500, vec![graduated(words), per_unit(pages, 1000)]).await;
    let dearer = plan(1000, vec![graduated(words), per_unit(pages, 2000)]).await;
    let only_pages = plan(2000, vec![per_unit(pages, 2000)]).await;
    let ada = Customer::new(&shop, "ada", both).await;
    ada.uses("words", 30).await;
    ada.uses("pages", 1).await;
    assert_eq!(ada.owed().await, 190 + 1000);

    let flat = shop.plan(4000).await;
    for (plan, dropped) in [(dearer, None), (only_pages, Some(190)), (flat, Some(2000))] {
        shop.unibee.test_clock().advance(&ada.id, TimeDelta::days(1)).await.unwrap();
        assert_eq!(ada.change_to(plan).await, dropped);
        assert_eq!(ada.owed().await, 190 + 2000);
    }
    ada.pass_period_end_by(TimeDelta::hours(1)).await;
    assert_eq!(shop.subscription(&ada.id).await.amount, cents(4000));
    assert_eq!(ada.owed().await, 190 + 2000);
}

#[tokio::test]
async fn a_change_that_waits_leaves_only_the_usage_after_the_renewals_invoice() {
    let shop = Sandbox::open().await;
    let words = metric(&shop, "words", Sum, MeteredCharge).await;
    let seats = metric(&shop, "seats", Max, RecurringCharge).await;
    let draft = shop.draft_plan(500).metric_metered_charge([graduated(words)]);
    let plan = shop.activate(draft.metric_recurring_charge([per_unit(seats, 1000)])).await.id;
    let ada = Customer::new(&shop, "ada", plan).await;
    ada.uses("seats", 3).await;
    assert_eq!(ada.owed().await, 3000);
    ada.pass_period_end_by(TimeDelta::hours(1)).await;
    assert_eq!(ada.owed().await, 3000, "a recurring charge is due for the new period too");

    ada.uses("words", 30).await;
    let flat = shop.plan(900).await;
    let update = shop.unibee.subscriptions().update(&ada.id, flat, 1, []);
    let quote = update.effect_immediate(UpdateTiming::NextPeriod).quote().await.unwrap();
    assert!(matches!(quote.side_effects(), [SideEffect::Deferred { .. }]));
    quote.confirm().await.unwrap();
    ada.pass_period_end_by(TimeDelta::days(-2)).await;
    assert_eq!(ada.owed().await, 0);
    ada.uses("words", 10).await;
    ada.pass_period_end_by(TimeDelta::hours(1)).await;
    assert_eq!(shop.subscription(&ada.id).await.plan_id, flat);
    assert_eq!(ada.owed().await, 50);
}

#[tokio::test]
async fn what_is_unbilled_at_the_end_can_be_billed_once() {
    let shop = Sandbox::open().await;
    let words = metric(&shop, "words", Sum, MeteredCharge).await;
    let plan = shop.activate(shop.draft_plan(500).metric_metered_charge([per_unit(words, 100)]));
    let ada = Customer::new(&shop, "ada", plan.await.id).await;
    // A real server's running total misses some of the events that arrive together.
    futures_util::future::join_all((0..30).map(|_| ada.uses("words", 30))).await;
    shop.unibee.subscriptions().cancel_at_period_end(&ada.id).await.unwrap();
    ada.pass_period_end_by(TimeDelta::hours(1)).await;
    let owed = shop.unibee.subscriptions().unbilled_usage(&ada.id).await.unwrap();
    assert_eq!(owed.to_string(), "900.00 EUR");

    let payment = shop.unibee.payments().create(ada.user, shop.gateway).name("Final usage");
    let payment = payment.total_amount(owed.amount()).currency(owed.currency().clone());
    let payment = payment.external_payment_id(format!("final-usage-{}", ada.id));
    let invoice = payment.clone().await.unwrap().invoice_id.unwrap();
    assert_eq!(shop.unibee.invoices().get(invoice).await.unwrap().invoice.total(), owed);
    assert_eq!(payment.await.unwrap_err().kind(), ErrorKind::Duplicate);
    assert_eq!(ada.owed().await, 90_000);
}

#[tokio::test]
async fn a_plan_without_usage_prices_owes_nothing_and_an_unknown_subscription_is_an_error() {
    let shop = Sandbox::open().await;
    let ada = Customer::new(&shop, "ada", shop.plan(500).await).await;
    let subscriptions = shop.unibee.subscriptions();
    assert_eq!(subscriptions.unbilled_usage(&ada.id).await.unwrap().to_string(), "0.00 EUR");
    assert_eq!(subscriptions.unbilled_usage("none").await.unwrap_err().kind(), ErrorKind::NotFound);
}

#[tokio::test]
async fn it_counts_what_the_running_total_missed_and_leaves_that_total_alone() {
    let shop = Shop::open().await;
    let (user, id) = shop.subscriber("ada").await;
    shop.mock.fail_next("/merchant/metric/event/new", Fault::MissedByTotal);
    shop.unibee.usage().record(Usage::new(user, "words", "e").value(700)).await.unwrap();
    let owed = shop.unibee.subscriptions().unbilled_usage(&id).await.unwrap();
    assert_eq!(owed.to_string(), "7.00 EUR");
    assert_eq!(shop.used(user, "words").await, 0);
}

#[tokio::test]
async fn a_failing_server_never_makes_it_zero() {
    let shop = Shop::open().await;
    let (user, id) = shop.subscriber("ada").await;
    shop.unibee.usage().record(Usage::new(user, "words", "e").value(700)).await.unwrap();
    let owed = || shop.unibee.subscriptions().unbilled_usage(&id);
    let usage = "/merchant/metric/user/sub/metric";
    shop.mock.fail_next(usage, Fault::DatabaseDown);
    assert_eq!(owed().await.unwrap().amount(), cents(700));

    for list in ["subscription/timeline_list", "invoice/list", "metric/event_list"] {
        shop.mock.fail_randomly(1, &format!("/merchant/{list}"), Fault::DatabaseDown, 1.0);
        assert_eq!(owed().await.unwrap_err().kind(), ErrorKind::ServerFault, "{list}");
        shop.mock.clear_faults();
    }
    for partial in [json!({}), json!({"subscription": {"subscriptionId": id, "currency": "EUR"}})] {
        shop.mock.stub(usage, json!({"userMetric": partial}));
        let error = owed().await.unwrap_err();
        assert!(error.to_string().contains("the unbilled usage is unknown"), "{error}");
    }
}

#[tokio::test]
async fn an_event_with_a_negative_value_is_an_error_and_not_a_zero() {
    let shop = Shop::open().await;
    let (user, id) = shop.subscriber("ada").await;
    shop.unibee.usage().record(Usage::new(user, "words", "e").value(700)).await.unwrap();
    let events = shop.unibee.metric_events().list().await.unwrap().items;
    let mut event = serde_json::to_value(&events[0]).unwrap();
    event["aggregationPropertyInt"] = json!(-700);
    shop.mock.stub("/merchant/metric/event_list", json!({"events": [event], "total": 1}));
    let error = shop.unibee.subscriptions().unbilled_usage(&id).await.unwrap_err();
    assert!(error.to_string().contains("an event has a negative value"), "{error}");
}

#[tokio::test]
async fn a_change_to_a_free_plan_drops_usage_though_that_plan_has_a_price_for_it() {
    let shop = Shop::open().await;
    let (user, id) = shop.subscriber("ada").await;
    shop.unibee.usage().record(Usage::new(user, "words", "e").value(700)).await.unwrap();
    let plans = shop.unibee.plans();
    let free = plans.copy(shop.plan).await.unwrap().id;
    plans.update(free).amount(Amount::ZERO).await.unwrap();
    plans.activate(free).await.unwrap();
    let subscriptions = shop.unibee.subscriptions();
    subscriptions.update_config().downgrade_effect_immediately(true).await.unwrap();
    let quote = subscriptions.update(&id, free, 1, []).quote().await.unwrap();
    let sentence = quote.side_effects().last().unwrap().to_string();
    assert_eq!(sentence, "Usage worth 7.00 EUR is not billed.");
}

/// Sends the call, and returns whether it logged that usage will never be billed.
async fn warns<T>(call: impl IntoFuture<Output = Result<T, unibee_api::Error>>) -> bool {
    let log = Log::default();
    let writer = log.clone();
    let subscriber = tracing_subscriber::fmt().with_writer(move || writer.clone()).finish();
    let subscriber = tracing::Dispatch::new(subscriber);
    // With one subscriber alone, tracing lets a test on another thread switch a call site off.
    let _second = tracing::Dispatch::new(tracing::subscriber::NoSubscriber::new());
    call.into_future().with_subscriber(subscriber).await.unwrap();
    let log = String::from_utf8(log.0.lock().unwrap().clone()).unwrap();
    log.lines().any(|line| line.contains("WARN") && line.contains("never be billed"))
}

#[tokio::test]
async fn a_free_plan_with_a_price_for_usage_is_logged_however_it_came_about() {
    let shop = Sandbox::open().await;
    let plans = shop.unibee.plans();
    let words = [per_unit(metric(&shop, "words", Sum, MeteredCharge).await, 1)];
    let seats = [per_unit(metric(&shop, "seats", Max, RecurringCharge).await, 1)];
    assert!(warns(shop.draft_plan(0).metric_metered_charge(words.clone())).await);
    assert!(warns(shop.draft_plan(0).metric_recurring_charge(seats)).await);
    assert!(!warns(shop.draft_plan(0)).await);

    let plan = shop.draft_plan(0).await.unwrap().id;
    assert!(warns(plans.update(plan).metric_metered_charge(words)).await);
    assert!(!warns(plans.update(plan).amount(cents(500))).await);
    assert!(warns(plans.update(plan).amount(Amount::ZERO)).await);
}
