//! `merge_usage`.

use futures_util::future::try_join_all;
use unibee_api::Amount;
use unibee_api::models::{AggregationKind, MetricKind, PlanMetricChargeParam, PricingKind};
use unibee_api::usage::Usage;
use unibee_mock::Fault;
use unibee_sync::Error;
use unibee_test_support::eventually;

use crate::world::{DAY, LIMIT, NEW_EVENT_ROUTE, TIMEOUT, World};

async fn what_waits_goes_as_one_event_by_each_metrics_own_rule(world: World) {
    use AggregationKind::{Latest, Max, Sum};
    let stopped = world.stopped().await;
    let mut cases = Vec::new();
    for (kind, expected) in [(Sum, 1_200), (Max, 9), (Latest, 2)] {
        let (code, ada) = world.limited(&kind.to_string(), kind, 5_000).await;
        for id in 0..300 {
            let user = if id % 2 == 0 { ada.user.clone() } else { ada.id.into() };
            let usage = Usage::new(user, &code, id.to_string()).property("n", [1, 9, 2][id % 3]);
            stopped.record(usage).await.unwrap();
        }
        // The same event under another name is a repeat, which UniBee can no longer tell.
        stopped.record(Usage::new(ada.id, &code, "0").value(1)).await.unwrap();
        cases.push((code, ada, expected));
    }
    let billing =
        world.start_merging(&Vec::from_iter(cases.iter().map(|(code, ..)| code.as_str()))).await;
    world.assert_all_sent(&billing).await;
    for (code, ada, expected) in &cases {
        assert_eq!(world.used_of(ada.id, code).await, *expected, "{code}");
    }
    if world.server.mock.is_some() {
        assert_eq!(world.calls_to(NEW_EVENT_ROUTE), 3);
    }
}

async fn a_metric_that_cannot_be_merged_fails_the_start(world: World) {
    for kind in [AggregationKind::Count, AggregationKind::CountUnique] {
        let (code, _) = world.limited(&kind.to_string(), kind, 5).await;
        let error = world.builder().await.merge_usage([&code]).start().await.unwrap_err();
        assert!(
            matches!(&error, Error::Invalid(why) if why.contains(&code) && why.contains("cannot be merged")),
            "{error}"
        );
    }
}

async fn totals_stay_exact_through_lost_replies(world: World) {
    let ada = world.subscriber("ada").await;
    let instances =
        [world.start_merging(&[&world.tokens]).await, world.start_merging(&[&world.tokens]).await];
    for fault in [Fault::DropAfterApplying, Fault::DropBeforeApplying, Fault::MissedByTotal] {
        world.mock().fail_randomly(5, NEW_EVENT_ROUTE, fault, 0.2);
    }
    for round in 0..20 {
        let record =
            |id: usize| instances[id % 2].record(world.usage(&ada.user, round * 25 + id, 2));
        try_join_all((0..25).map(record)).await.unwrap();
        tokio::time::sleep(std::time::Duration::from_millis(30)).await;
    }
    world.assert_all_sent(&instances[0]).await;
    assert_eq!(world.used(ada.id).await, 1_000);
}

async fn a_batch_that_may_have_been_sent_is_sent_again_unchanged_by_the_next_instance(
    world: World,
) {
    let ada = world.subscriber("ada").await;
    // The first goes alone and the second merged, and each is counted without a reply.
    for (round, merged) in [(0, vec![]), (1, vec![world.tokens.as_str()])] {
        let calls = world.calls_to(NEW_EVENT_ROUTE);
        world.mock().fail_next(NEW_EVENT_ROUTE, Fault::Stall(DAY));
        let cut_off = world.start_merging(&merged).await;
        cut_off.record(world.usage(ada.id, format!("{round}-first"), 100)).await.unwrap();
        eventually(async || world.calls_to(NEW_EVENT_ROUTE) > calls).await;
        cut_off.shutdown(std::time::Duration::ZERO).await;
        for id in 0..10 {
            cut_off.record(world.usage(ada.id, format!("{round}-{id}"), 40)).await.unwrap();
        }

        let next = world.start_merging(&[&world.tokens]).await;
        world.assert_all_sent(&next).await;
        next.shutdown(TIMEOUT).await;
        assert_eq!(world.used(ada.id).await, 500 * (round + 1));
        let sent = &world.sent()[calls..];
        assert!(sent.len() == 3 && sent[0] == sent[1], "{sent:?}");
    }
}

async fn of_a_batch_that_passes_the_limit_what_fits_is_counted(world: World) {
    let ada = world.subscriber("ada").await;
    let stopped = world.stopped().await;
    for (id, value) in [("a", 600), ("b", 300), ("too-much", 300), ("c", 100), ("late", 1)] {
        stopped.record(world.usage(&ada.user, id, value).property("note", id)).await.unwrap();
    }
    let billing = world.start_merging(&[&world.tokens]).await;
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.used(ada.id).await.unsigned_abs(), LIMIT);
    let refused = billing.refused_usage(9).await.unwrap();
    let expected = [("too-much", 300), ("late", 1)]
        .map(|(id, value)| world.usage(&ada.user, id, value).property("note", id));
    assert_eq!(Vec::from_iter(refused.iter().map(|it| it.usage.clone())), expected);
    assert_eq!(billing.customer(ada.id).await.unwrap().used(&world.tokens), 1_301);
    assert_eq!(billing.status().await.unwrap().usage_pending, 0);
}

async fn an_event_without_a_value_is_refused_alone_and_the_rest_are_merged(world: World) {
    let ada = world.subscriber("ada").await;
    let stopped = world.stopped().await;
    stopped.record(world.usage(ada.id, "a", 1)).await.unwrap();
    stopped.record(Usage::new(ada.id, &world.tokens, "no-value")).await.unwrap();
    stopped.record(world.usage(ada.id, "huge", i64::MAX.unsigned_abs() / 2)).await.unwrap();
    stopped.record(world.usage(ada.id, "b", 2)).await.unwrap();
    let billing = world.start_merging(&[&world.tokens]).await;
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.used(ada.id).await, 3);
    let refused = billing.refused_usage(9).await.unwrap();
    assert_eq!(Vec::from_iter(refused.iter().map(|it| it.usage.event_id())), ["no-value", "huge"]);
}

async fn merged_usage_is_invoiced_as_the_same_usage_unmerged(world: World) {
    use AggregationKind::{Latest, Max, Sum};
    let server = &world.server;
    let mut codes = Vec::new();
    let mut prices = Vec::new();
    for (kind, cents) in [(Sum, 1), (Max, 100), (Latest, 10_000)] {
        let code = server.name(&format!("charged-{kind}"));
        let create =
            server.unibee.metrics().create(&code, "Charged", kind).aggregation_property("n");
        let metric = create.kind(MetricKind::MeteredCharge).await.unwrap().id;
        prices.push(
            PlanMetricChargeParam::new(metric, PricingKind::Standard)
                .standard_amount(Amount::from_minor(cents)),
        );
        codes.push(code);
    }
    let plan = server.activate(server.draft_plan(100_000).metric_metered_charge(prices)).await.id;
    let all = Vec::from_iter(codes.iter().map(String::as_str));
    for (name, merged) in [("unmerged", &[][..]), ("merged", &all)] {
        let user = world.subscriber_of(plan, name).await;
        let stopped = world.stopped().await;
        for code in &codes {
            for (id, value) in [7, 9, 8, 3].into_iter().enumerate() {
                stopped
                    .consume(Usage::new(&user.user, code, id.to_string()).value(value))
                    .await
                    .unwrap();
            }
        }
        let billing = world.start_merging(merged).await;
        world.assert_all_sent(&billing).await;
        billing.shutdown(TIMEOUT).await;
        assert_eq!(
            server.next_total(&user.subscription).await,
            100_000 + 27 + 900 + 30_000,
            "{name}"
        );
    }
}

on_each_database! {
    what_waits_goes_as_one_event_by_each_metrics_own_rule,
    a_metric_that_cannot_be_merged_fails_the_start,
    totals_stay_exact_through_lost_replies,
    a_batch_that_may_have_been_sent_is_sent_again_unchanged_by_the_next_instance,
    of_a_batch_that_passes_the_limit_what_fits_is_counted,
    an_event_without_a_value_is_refused_alone_and_the_rest_are_merged,
    merged_usage_is_invoiced_as_the_same_usage_unmerged,
}
