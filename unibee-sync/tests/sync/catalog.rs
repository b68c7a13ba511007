//! Plans as code. The tests that inject no fault can run on a real server too.

use std::time::Duration;

use futures_util::future::join_all;
use serde_json::json;
use unibee_api::models::{
    AggregationKind, IntervalUnit, PlanDetail, PlanKind, PlanMetricLimitParam, PlanStatus,
    PublishStatus,
};
use unibee_api::usage::Usage;
use unibee_api::{Amount, Currency, Money, PlanId, PlanRef};
use unibee_mock::Fault;
use unibee_sync::catalog::{Catalog, Metric, Plan};
use unibee_sync::{Billing, Error};
use unibee_test_support::eventually;

use crate::world::{LIMIT, TIMEOUT, USER_METRIC_ROUTE, World};

on_each_database!(
    a_catalog_is_created_once_and_a_diff_writes_nothing,
    a_new_price_takes_over_the_id_and_an_earlier_price_reuses_its_plan,
    a_new_price_for_usage_spares_subscribers_and_a_first_one_reaches_them,
    changed_limits_features_and_metrics_reach_every_version_and_instance,
    a_top_up_grants_its_limit_on_a_retired_plan_and_keeps_it_after_a_new_price,
    what_the_catalog_does_not_name_is_kept_and_passed_on,
    a_deleted_draft_is_revived_and_an_archived_plan_is_replaced,
    a_catalog_that_cannot_work_is_refused_before_the_first_write,
    losing_the_reply_to_every_write_duplicates_nothing,
    instances_that_apply_at_once_take_turns,
    a_failing_database_makes_nothing_seem_missing,
    a_change_whose_instance_crashed_is_announced_by_the_next,
    a_write_that_unibee_does_not_keep_is_an_error,
    the_clouds_top_ups_are_among_a_customers_plans,
);

const PLAN_LIST: &str = "/merchant/plan/list";
const PLAN_EDIT: &str = "/merchant/plan/edit";
const WRITES: [&str; 6] = [
    "/merchant/metric/new",
    "/merchant/plan/new",
    PLAN_EDIT,
    "/merchant/plan/activate",
    "/merchant/plan/publish",
    "/merchant/plan/unpublished",
];
const REACHES: &str = "(reaches existing subscribers)";

fn euros(cents: i64) -> Money {
    Money::new(Amount::from_minor(cents), Currency::EUR)
}

impl World {
    fn metrics(&self) -> Catalog {
        let storage = Metric::max(self.server.name("storage")).charged();
        Catalog::new().metric(Metric::sum(&self.tokens)).metric(storage)
    }

    fn team(&self, cents: i64) -> Plan {
        let plan = Plan::monthly(self.server.name("team"), "Team", euros(cents));
        plan.limit(&self.tokens, 100).feature("sso", true)
    }

    fn pack(&self, cents: i64, tokens: u64) -> Plan {
        Plan::top_up(self.server.name("pack"), "Pack", euros(cents)).limit(&self.tokens, tokens)
    }

    /// Applies the plans, and returns the changes without the tag that the server's names have.
    async fn apply(&self, billing: &Billing, plans: impl IntoIterator<Item = Plan>) -> String {
        let catalog = plans.into_iter().fold(self.metrics(), Catalog::plan);
        let changes = billing.apply(&catalog).await.unwrap();
        assert!(catalog.diff(&self.server.unibee).await.unwrap().is_empty());
        changes.to_string().replace(&self.server.name(""), "")
    }

    fn plan_ref(&self, name: &str) -> PlanRef {
        PlanRef::external(self.server.name(name))
    }

    async fn on_sale(&self, name: &str) -> PlanDetail {
        self.server.unibee.plans().get(self.plan_ref(name)).await.unwrap()
    }

    async fn id_on_sale(&self, name: &str) -> PlanId {
        self.on_sale(name).await.plan.id
    }

    async fn count_versions(&self, name: &str) -> usize {
        let plans = self.server.unibee.plans().list().count(10_000).await.unwrap().items;
        let id = self.server.name(name);
        plans.iter().filter(|it| it.plan.external_plan_id.starts_with(&id)).count()
    }

    fn writes(&self) -> usize {
        WRITES.iter().map(|path| self.calls_to(path)).sum()
    }
}

async fn a_catalog_is_created_once_and_a_diff_writes_nothing(world: World) {
    let name = |name| world.server.name(name);
    let team = world.team(1_999).trial_days(14).price_per(name("storage"), Amount::from_minor(2));
    let catalog = world
        .metrics()
        .metric(Metric::count(name("exports")))
        .metric(Metric::unique(name("visitors")))
        .metric(Metric::latest(name("seats")))
        .plan(team.feature("ratios", json!([1.0, 1.0 / 3.0])))
        .plan(Plan::yearly(name("annual"), "Annual", euros(19_900)))
        .plan(world.pack(900, 5_000));

    let changes = catalog.diff(&world.server.unibee).await.unwrap();
    let expected = "\
        new metric `storage`: a charged maximum\n\
        new metric `exports`: a limited count\n\
        new metric `visitors`: a limited count of unique ids\n\
        new metric `seats`: a limited latest value\n\
        new plan `pack`: 9.00 EUR once\n\
        new plan `pack`: set the name to Pack\n\
        new plan `pack`: set the limit of `tokens` to 5000\n\
        new plan `team`: 19.99 EUR a month\n\
        new plan `team`: set the name to Team\n\
        new plan `team`: set the limit of `tokens` to 100\n\
        new plan `team`: set the feature `ratios` to [1.0,0.3333333333333333]\n\
        new plan `team`: set the feature `sso` to true\n\
        new plan `team`: set the price of `storage` to 0.02 EUR\n\
        new plan `team`: set the trial to 14 days\n\
        new plan `team`: offer `pack` at 9.00 EUR\n\
        new plan `annual`: 199.00 EUR a year\n\
        new plan `annual`: set the name to Annual\n\
        new plan `annual`: offer `pack` at 9.00 EUR";
    assert_eq!(changes.to_string().replace(&name(""), ""), expected);
    assert_eq!(world.count_versions("team").await, 0);

    let billing = world.start().await;
    assert_eq!(billing.apply(&catalog).await.unwrap().to_string(), changes.to_string());
    assert!(billing.apply(&catalog).await.unwrap().is_empty());

    let team = world.on_sale("team").await;
    assert_eq!(team.plan.status, PlanStatus::Active);
    assert_eq!(team.plan.trial_duration.num_days(), 14);
    assert_eq!(team.onetime_addon_ids, [world.id_on_sale("pack").await]);
    assert_eq!(world.on_sale("annual").await.plan.interval_unit, Some(IntervalUnit::Year));

    let ada = world.subscriber_of(team.plan.id, "ada").await;
    billing.consume(Usage::new(ada.id, name("storage"), "a").value(3)).await.unwrap();
    billing.consume(Usage::new(ada.id, name("visitors"), "b").unique_id("v")).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.status().await.unwrap().usage_refused, 0);
    assert_eq!(world.server.next_total(&ada.subscription).await, 1_999 + 3 * 2);
}

async fn a_new_price_takes_over_the_id_and_an_earlier_price_reuses_its_plan(world: World) {
    let billing = world.start().await;
    world.apply(&billing, [world.team(1_000)]).await;
    let first = world.id_on_sale("team").await;
    world.server.unibee.plans().publish(first).await.unwrap();
    let ada = world.subscriber_of(first, "ada").await;

    let changes = world.apply(&billing, [world.team(2_000)]).await;
    let retire = format!(
        "plan `team`: retire as `team~version-{first}`; its subscribers keep paying 10.00 EUR"
    );
    assert!(changes.ends_with(&retire) && !changes.contains(REACHES), "{changes}");
    let second = world.on_sale("team").await.plan;
    assert_eq!(second.amount.minor(), 2_000);
    assert_eq!(second.publish_status, PublishStatus::Published);
    let retired = world.server.unibee.plans().get(first).await.unwrap().plan;
    assert_eq!(retired.publish_status, PublishStatus::Unpublished);
    assert_eq!(retired.metadata, second.metadata);
    let bob = world.subscriber_of(second.id, "bob").await;

    world.apply(&billing, [world.team(1_000)]).await;
    assert_eq!(world.id_on_sale("team").await, first);
    assert_eq!(world.on_sale("team").await.plan.publish_status, PublishStatus::Published);
    assert_eq!(world.count_versions("team").await, 2);
    for (subscriber, cents) in [(ada, 1_000), (bob, 2_000)] {
        let customer = billing.customer(subscriber.id).await.unwrap();
        assert!(customer.is_on(world.plan_ref("team")) && !customer.is_on(world.plan_ref("pro")));
        assert_eq!(world.server.next_total(&subscriber.subscription).await, cents);
    }
}

async fn a_new_price_for_usage_spares_subscribers_and_a_first_one_reaches_them(world: World) {
    let billing = world.start().await;
    let storage = world.server.name("storage");
    let team = |cents| world.team(1_000).price_per(&storage, Amount::from_minor(cents));
    world.apply(&billing, [world.team(1_000)]).await;
    let ada = world.subscriber_of(world.id_on_sale("team").await, "ada").await;
    let usage = Usage::new(ada.id, &storage, "a").value(10);
    assert!(billing.consume(usage.clone()).await.unwrap_err().denial().is_some());

    let changes = world.apply(&billing, [team(2)]).await;
    assert_eq!(changes, format!("plan `team`: set the price of `storage` to 0.02 EUR {REACHES}"));
    billing.consume(usage).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);

    world.apply(&billing, [team(5)]).await;
    assert_eq!(world.count_versions("team").await, 2);
    assert_eq!(world.server.next_total(&ada.subscription).await, 1_020);
}

async fn changed_limits_features_and_metrics_reach_every_version_and_instance(world: World) {
    let billing = world.start().await;
    let other = world.start().await;
    let mut subscribers = Vec::new();
    for (name, cents) in [("ada", 1_000), ("bob", 2_000)] {
        world.apply(&billing, [world.team(cents)]).await;
        subscribers.push(world.subscriber_of(world.id_on_sale("team").await, name).await.id);
    }
    for (instance, user) in [&billing, &other].into_iter().zip(&subscribers) {
        assert_eq!(world.remaining(instance, *user).await, 100);
    }

    let exports = world.server.name("exports");
    let unpriced = world.server.name("unpriced");
    let team = world.team(2_000).limit(&world.tokens, 50).limit(&exports, 1).feature("sso", false);
    let metrics = [Metric::count(&exports), Metric::sum(&unpriced).charged()];
    let catalog = metrics.into_iter().fold(world.metrics(), Catalog::metric).plan(team);
    let changes = billing.apply(&catalog).await.unwrap().to_string();
    assert_eq!(changes.matches(REACHES).count(), 6, "{changes}");

    assert_eq!(world.remaining(&billing, subscribers[0]).await, 50);
    eventually(async || world.remaining(&other, subscribers[1]).await == 50).await;
    for (instance, user) in [&billing, &other].into_iter().zip(subscribers) {
        let customer = instance.customer(user).await.unwrap();
        assert_eq!(customer.feature("sso"), Some(&json!(false)));
        assert_eq!(customer.limit(&unpriced), Some(0));
        let granted = instance.consume(Usage::new(user, &exports, "a")).await.unwrap();
        assert_eq!(granted.remaining(), Some(0));
    }
}

async fn a_top_up_grants_its_limit_on_a_retired_plan_and_keeps_it_after_a_new_price(world: World) {
    let billing = world.start().await;
    world.apply(&billing, [world.team(1_000)]).await;
    let retired = world.id_on_sale("team").await;
    let ada = world.subscriber_of(retired, "ada").await;
    let buy_and_expect = async |limit| {
        let subscriptions = world.server.unibee.subscriptions();
        let buy =
            subscriptions.new_onetime_addon_payment(&ada.subscription, world.plan_ref("pack"), 1);
        assert!(buy.await.unwrap().paid);
        let fresh = async || billing.customer(ada.id).fresh().await.unwrap();
        eventually(async || fresh().await.limit(&world.tokens) == Some(limit)).await;
    };

    world.apply(&billing, [world.team(2_000), world.pack(900, 5_000)]).await;
    buy_and_expect(5_100).await;
    world.apply(&billing, [world.team(2_000), world.pack(1_500, 10_000)]).await;
    buy_and_expect(15_100).await;

    billing.consume(world.usage(ada.id, "a", 15_100)).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.used(ada.id).await, 15_100);
    for plan in [retired, world.id_on_sale("team").await] {
        let offered = world.server.unibee.plans().get(plan).await.unwrap().onetime_addon_ids;
        assert_eq!(offered, [world.id_on_sale("pack").await]);
    }
}

async fn what_the_catalog_does_not_name_is_kept_and_passed_on(world: World) {
    let server = &world.server;
    let addon = server.activate(server.draft_plan(100).kind(PlanKind::RecurringAddon)).await.id;
    let extra = server.activate(server.draft_plan(100).kind(PlanKind::OneTime)).await.id;
    let exports = server.metric("exports").await;
    let by_hand = server
        .draft_plan(1_000)
        .external_plan_id(server.name("team"))
        .description("For teams")
        .metadata([("colour", "red")])
        .metric_limits([PlanMetricLimitParam::new(exports, 7)])
        .addon_ids([addon])
        .onetime_addon_ids([extra]);
    server.activate(by_hand).await;

    let billing = world.start().await;
    for (cents, versions) in [(1_000, 1), (2_000, 2)] {
        world.apply(&billing, [world.team(cents), world.pack(900, 5_000)]).await;
        assert_eq!(world.count_versions("team").await, versions);
        let team = world.on_sale("team").await;
        assert_eq!(team.plan.description, "For teams");
        assert_eq!(json!(team.plan.metadata), json!({"colour": "red", "sso": true}));
        let mut limits = Vec::from_iter(team.metric_plan_limits.iter().map(|it| it.metric_limit));
        limits.sort();
        assert_eq!(limits, [7, 100]);
        assert_eq!(team.addon_ids, [addon]);
        assert_eq!(team.onetime_addon_ids, [extra, world.id_on_sale("pack").await]);
    }
    assert!(world.on_sale("pro").await.onetime_addon_ids.is_empty());
    assert!(billing.apply(&Catalog::new()).await.unwrap().is_empty());
}

async fn a_deleted_draft_is_revived_and_an_archived_plan_is_replaced(world: World) {
    let plans = world.server.unibee.plans();
    let draft = world.server.draft_plan(1_000).external_plan_id(world.server.name("team"));
    let draft = draft.await.unwrap().id;
    plans.delete(draft).await.unwrap();
    let billing = world.start().await;
    world.apply(&billing, [world.team(1_000)]).await;
    assert_eq!(world.id_on_sale("team").await, draft);

    plans.archive(draft).hard_archive(true).await.unwrap();
    world.apply(&billing, [world.team(1_000)]).await;
    let team = world.on_sale("team").await.plan;
    assert!(team.id != draft && team.status == PlanStatus::Active && !team.disable_auto_charge);
    assert_eq!(plans.get(draft).await.unwrap().plan.status, PlanStatus::HardArchived);
}

async fn a_catalog_that_cannot_work_is_refused_before_the_first_write(world: World) {
    let server = &world.server;
    let name = |name| server.name(name);
    let billing = world.start().await;
    let storage = name("storage");
    let cent = Amount::from_minor(1);
    world.apply(&billing, [world.team(1_000).price_per(&storage, cent)]).await;
    let product = server.unibee.products().create("Other").await.unwrap().id;
    server.draft_plan(1).external_plan_id(name("elsewhere")).product_id(product).await.unwrap();
    let odd = server.unibee.metrics().create(name("Odd"), "Odd", AggregationKind::Count);
    odd.await.unwrap();

    let with = |plan| world.metrics().plan(plan);
    let monthly = |id: String| Plan::monthly(id, "Plan", euros(1));
    let dollars = || Money::new(cent, Currency::USD);
    let cases = [
        (with(world.team(1).limit("typo", 1)), "`typo`, which is not in the catalog"),
        (with(world.team(1).price_per("typo", cent)), "`typo`, which is not in the catalog"),
        (with(world.team(1).limit(&storage, 1)), "does not limit a charged metric"),
        (with(world.team(1).price_per(&world.tokens, cent)), "is not `charged()`"),
        (with(world.team(1).limit(&world.tokens, 0)), "a limit must be from 1"),
        (with(world.team(1).feature("seats", u64::MAX)), "which UniBee rounds"),
        (with(world.team(1).feature("text", "x".repeat(2_000))), "2000 characters"),
        (with(world.team(-1)), "has a negative price"),
        (with(world.team(0).price_per(&storage, cent)), "costs 0 and has a price for usage"),
        // The price for usage would be passed on from the version that is on sale.
        (with(world.team(0)), "costs 0 and has a price for usage"),
        (with(Plan::monthly(name("team"), "Team", dollars())), "cannot move to USD"),
        (with(world.team(1)).plan(monthly(name("Téam"))), "two plans have the id"),
        (with(monthly(name("TEAM"))), "is spelt `team"),
        (with(monthly(String::new())), "must have 1 to 200"),
        (with(monthly("a~version-1".to_owned())), "the form that retired plans get"),
        (with(monthly(name("elsewhere"))), "is in product"),
        (with(Plan::monthly("a", " ", euros(1))), "has no name"),
        (with(Plan::yearly(name("team"), "Team", euros(1))), "has another interval"),
        (with(Plan::top_up("a", "A", euros(1))), "would grant nothing"),
        (with(world.pack(1, 1).feature("sso", true)), "can have only limits"),
        (with(world.pack(1, 1)), "no plan in EUR"),
        (
            with(world.team(1))
                .plan(Plan::top_up(name("pro"), "A", euros(1)).limit(&world.tokens, 1)),
            "another kind of plan",
        ),
        (world.metrics().metric(Metric::sum(&world.tokens)), "two metrics have the id"),
        (Catalog::new().metric(Metric::max(&world.tokens)), "but a limited sum at UniBee"),
        (Catalog::new().metric(Metric::max(&storage)), "but a charged maximum at UniBee"),
        (Catalog::new().metric(Metric::count(name("odd"))), "is spelt `Odd"),
    ];
    let marker = || Metric::count(name("marker"));
    for (catalog, reason) in cases {
        let error = billing.apply(&catalog.metric(marker())).await.unwrap_err();
        assert!(matches!(&error, Error::Invalid(why) if why.contains(reason)), "{reason}: {error}");
    }
    let refused = with(world.team(0)).diff(&server.unibee).await;
    assert!(matches!(refused, Err(Error::Invalid(_))));
    // Metrics are written first, so any write would have created this one.
    assert!(!Catalog::new().metric(marker()).diff(&server.unibee).await.unwrap().is_empty());
}

/// Each try makes one write and is then cut off, so every state on the way is resumed from.
async fn losing_the_reply_to_every_write_duplicates_nothing(world: World) {
    let billing = world.start().await;
    let ada = world.subscriber("ada").await;
    world.server.unibee.plans().publish(world.plan).await.unwrap();
    for path in WRITES {
        world.mock().fail_randomly(0, path, Fault::DropAfterApplying, 1.0);
    }

    for (cents, pack_cents) in [(2_000, 900), (1_000, 500)] {
        let pro = Plan::monthly(world.server.name("pro"), "Pro", euros(cents));
        let catalog = world.metrics().plan(pro).plan(world.pack(pack_cents, 5_000));
        let before = world.writes();
        let mut tries = 0;
        while billing.apply(&catalog).await.is_err() {
            tries += 1;
            assert!(tries < 30 && world.writes() == before + tries);
            let customer = billing.customer(ada.id).fresh().await.unwrap();
            assert!(customer.is_on(world.plan_ref("pro")));
        }
        assert!(tries >= 10, "{tries}");
        let pro = world.on_sale("pro").await;
        assert_eq!(pro.plan.amount.minor(), cents);
        assert_eq!(pro.plan.publish_status, PublishStatus::Published);
        assert_eq!(pro.metric_plan_limits[0].metric_limit, LIMIT);
        assert_eq!(pro.onetime_addon_ids, [world.id_on_sale("pack").await]);
    }
    assert_eq!(world.id_on_sale("pro").await, world.plan);
    assert_eq!(world.count_versions("pro").await, 2);
    assert_eq!(world.count_versions("pack").await, 2);
}

async fn instances_that_apply_at_once_take_turns(world: World) {
    let mut instances = Vec::new();
    for _ in 0..4 {
        instances.push(world.start().await);
    }
    for (cents, versions) in [(1_000, 1), (2_000, 2)] {
        let catalog = world.metrics().plan(world.team(cents)).plan(world.pack(900, 5_000));
        let spawn = |billing: Billing| {
            let catalog = catalog.clone();
            tokio::spawn(async move { billing.apply(&catalog).await.unwrap() })
        };
        let outcomes = join_all(instances.iter().cloned().map(spawn)).await;
        let with_changes = outcomes.into_iter().filter(|it| !it.as_ref().unwrap().is_empty());
        assert_eq!(with_changes.count(), 1);
        assert_eq!(world.count_versions("team").await, versions);
    }
}

async fn a_failing_database_makes_nothing_seem_missing(world: World) {
    let billing = world.start().await;
    let mock = world.mock();
    for cents in [1_000, 2_000] {
        world.apply(&billing, [world.team(cents)]).await;
    }
    let writes = world.writes();
    let unchanged = world.metrics().plan(world.team(2_000));
    for path in [PLAN_LIST, "/merchant/metric/list"] {
        mock.fail_next(path, Fault::DatabaseDown);
        assert!(billing.apply(&unchanged).await.unwrap().is_empty());
    }
    mock.fail_all(Fault::DatabaseDown);
    for _ in 0..2 {
        assert!(matches!(billing.apply(&unchanged).await, Err(Error::UniBee(_))));
    }
    assert!(unchanged.diff(&world.server.unibee).await.is_err());
    mock.clear_faults();
    assert_eq!(world.writes(), writes);

    // The first read is true, and the one that is to confirm it is not.
    mock.fail_next(PLAN_LIST, Fault::Stall(Duration::ZERO));
    mock.fail_next(PLAN_LIST, Fault::DatabaseDown);
    world.apply(&billing, [world.team(1_000)]).await;
    assert_eq!(world.count_versions("team").await, 2);
}

async fn a_change_whose_instance_crashed_is_announced_by_the_next(world: World) {
    let billing = world.start().await;
    let ada = world.subscriber("ada").await;
    assert_eq!(world.remaining(&billing, ada.id).await, LIMIT);
    let pro = Plan::monthly(world.server.name("pro"), "Plan", euros(1_000)).limit(&world.tokens, 5);
    let catalog = Catalog::new().metric(Metric::sum(&world.tokens)).plan(pro);

    world.mock().fail_next(PLAN_EDIT, Fault::Stall(TIMEOUT));
    let is_written = async || world.on_sale("pro").await.metric_plan_limits[0].metric_limit == 5;
    tokio::select! {
        _ = billing.apply(&catalog) => panic!("the reply was to be held back"),
        () = eventually(is_written) => {}
    }
    assert_eq!(world.remaining(&billing, ada.id).await, LIMIT);

    world.database.execute("UPDATE unibee_sync_catalog SET lease_expires_at = 1").await;
    assert!(world.start().await.apply(&catalog).await.unwrap().is_empty());
    eventually(async || world.remaining(&billing, ada.id).await == 5).await;

    let calls = world.calls_to(USER_METRIC_ROUTE);
    billing.apply(&catalog).await.unwrap();
    assert_eq!(world.remaining(&billing, ada.id).await, 5);
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), calls);
}

async fn a_write_that_unibee_does_not_keep_is_an_error(world: World) {
    world.mock().stub(PLAN_EDIT, json!({"plan": {"id": world.plan}}));
    let pro = Plan::monthly(world.server.name("pro"), "Plan", euros(1_000)).feature("seats", 4);
    let error = world.start().await.apply(&Catalog::new().plan(pro)).await.unwrap_err();
    assert!(error.to_string().contains("change the feature `seats` from 3 to 4"), "{error}");
}

async fn the_clouds_top_ups_are_among_a_customers_plans(world: World) {
    let top_up = |id: u64, external_id: &str, end: i64| {
        let addon = json!({"id": id, "externalPlanId": external_id, "metadata": {external_id: 1}});
        json!({"addonId": id, "addon": addon, "quantity": 1, "periodEnd": end})
    };
    let reply = json!({"userMetric": {
        "isPaid": true,
        "user": {"id": 7},
        "subscription": {"subscriptionId": "sub-1", "planId": 3},
        "plan": {"id": 3},
        "onetimeAddons": [top_up(4, "pack", 9_000_000_000), top_up(5, "ended", 1_000_000_000)],
    }});
    world.mock().stub(USER_METRIC_ROUTE, reply);
    let customer = world.start().await.customer(7).await.unwrap();
    assert!(customer.is_on(PlanRef::external("pack")) && customer.feature("pack").is_some());
    assert!(!customer.is_on(PlanRef::external("ended")));
}
