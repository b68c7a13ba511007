//! The faults that give a wrong answer instead of an error.

use reqwest::Method;
use serde_json::{Value, json};
use unibee_mock::Fault;
use unibee_test_support::wire::aggregation_type::LATEST;
use unibee_test_support::wire::code;
use unibee_test_support::wire::metric_type::RECURRING;

use crate::metering::{NEW_EVENT, Subscriber, USER_METRIC, current, event, quota_in};
use crate::shop::{DAY, Shop, Signup, column, envelope_of};

async fn get(shop: &Shop, route: &str) -> Value {
    let request = shop.request(Method::GET, &format!("/merchant/{route}"));
    envelope_of(request.send().await.unwrap()).await.1
}

async fn post(shop: &Shop, route: &str, body: Value) -> Value {
    envelope_of(shop.send(route, body).await.unwrap()).await.1
}

#[tokio::test]
async fn with_the_database_down_an_event_is_refused_in_each_way_in_turn_and_not_stored() {
    let ada = Subscriber::new().await;
    let body = event(&ada.signup, "tokens", 5);
    ada.shop.mock.fail_all(Fault::DatabaseDown);
    for start in [
        "The user should subscribe the plan bind metric(code:tokens) first",
        "user not found",
        "metric not found",
        "Server Error; SELECT",
        "New metric event error",
        "Server Error-",
        "The user should subscribe",
    ] {
        let envelope = post(&ada.shop, "metric/event/new", body.clone()).await;
        assert!(envelope["message"].as_str().unwrap().starts_with(start), "{envelope}");
    }
    ada.shop.mock.clear_faults();
    ada.shop.post("metric/event/new", body).await;
    assert_eq!(ada.quota().await, [5, 100]);
}

#[tokio::test]
async fn with_the_database_down_a_subscriber_has_no_subscription_no_account_or_no_limits() {
    let ada = Subscriber::new().await;
    let route = format!("metric/user/metric?userId={}", ada.signup.user);
    ada.shop.mock.fail_randomly(1, USER_METRIC, Fault::DatabaseDown, 1.0);

    let unsubscribed = ada.user_metric("").await;
    assert_eq!(unsubscribed["isPaid"], false);
    assert_eq!(unsubscribed["subscription"], Value::Null);
    assert_eq!(unsubscribed["user"]["id"], ada.signup.user);
    assert_eq!(get(&ada.shop, &route).await["message"], "user not found");
    let unlimited = ada.user_metric("").await;
    assert_eq!(unlimited["isPaid"], true);
    assert_eq!(unlimited["limitStats"], json!([]));
    assert_eq!(get(&ada.shop, &route).await["code"], code::PANIC);
}

#[tokio::test]
async fn with_the_database_down_some_lists_fail_and_others_are_empty_and_nothing_is_written() {
    let ada = Subscriber::new().await;
    let shop = &ada.shop;
    shop.mock.fail_all(Fault::DatabaseDown);
    for route in ["user/list", "metric/event_list", "invoice/list"] {
        assert_eq!(get(shop, route).await["code"], 52, "{route}");
    }
    for route in ["subscription/list", "plan/list", "product/list", "metric/list"] {
        assert_eq!(shop.get(route).await["total"], 0, "{route}");
    }
    let cancel =
        shop.refusal("subscription/cancel", json!({"subscriptionId": ada.signup.id})).await;
    assert_eq!(cancel, "subscription not found");
    let created = post(shop, "user/new", json!({"email": "new@example.com"})).await;
    assert_eq!(created["code"], code::SERVER_ERROR);

    shop.mock.clear_faults();
    assert_eq!(shop.get("user/count").await["total"], 1);
    assert_eq!(ada.user_metric("").await["isPaid"], true);
}

#[tokio::test]
async fn a_queued_fault_goes_before_the_one_for_every_route_which_the_control_api_can_set() {
    let shop = Shop::new();
    let command =
        shop.request(Method::POST, "/mock/fail_all").json(&json!({"fault": "database_down"}));
    assert_eq!(command.send().await.unwrap().status(), 200);
    shop.mock.fail_next("/merchant/user/list", Fault::RateLimit);
    assert_eq!(get(&shop, "user/list").await["code"], code::REFUSED);
    assert_eq!(get(&shop, "user/list").await["code"], 52);

    shop.mock.fail_all(Fault::MissedByTotal);
    assert_eq!(get(&shop, "user/list").await["code"], code::SUCCESS);
}

#[test]
#[should_panic(expected = "LatestTie is a fault of `/merchant/metric/event/new`")]
fn a_fault_is_refused_on_a_route_where_it_would_do_nothing() {
    Shop::new().mock.fail_next(USER_METRIC, Fault::LatestTie);
}

/// A subscriber who pays 1.00 for each seat, by the latest count.
async fn seats() -> (Shop, Signup) {
    let shop = Shop::new();
    let metric = shop.metric("seats", RECURRING, LATEST).await;
    let price = json!({"metricRecurringCharge": [{"metricId": metric, "standardAmount": 100}]});
    let signup = shop.subscribe(&shop.plan(1000, price).await, json!({})).await;
    (shop, signup)
}

#[tokio::test]
async fn after_a_tie_an_invoice_takes_an_earlier_event_for_the_latest() {
    // A stalled machine can put a second between two calls, and those events do not tie.
    let (shop, signup) = loop {
        let (shop, signup) = seats().await;
        shop.mock.fail_all(Fault::LatestTie);
        let start = std::time::Instant::now();
        for count in [7, 9, 3] {
            shop.post("metric/event/new", event(&signup, "seats", count)).await;
        }
        if start.elapsed().as_secs() == 0 {
            break (shop, signup);
        }
    };
    assert_eq!(current(&shop, &signup, "seats").await, 3);
    shop.wait(27 * DAY).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/totalAmount"), json!([1000, 1700]));
    assert_eq!(current(&shop, &signup, "seats").await, 7);
}

#[tokio::test]
async fn events_do_not_tie_without_the_fault_or_with_time_between_them() {
    let (shop, signup) = seats().await;
    let reload = format!("metric/user/metric?userId={}&reloadCache=true", signup.user);
    for count in [7, 3] {
        shop.post("metric/event/new", event(&signup, "seats", count)).await;
    }
    shop.get(&reload).await;
    assert_eq!(current(&shop, &signup, "seats").await, 3);

    shop.mock.fail_all(Fault::LatestTie);
    shop.wait(2).await;
    shop.post("metric/event/new", event(&signup, "seats", 5)).await;
    shop.get(&reload).await;
    assert_eq!(current(&shop, &signup, "seats").await, 5);
}

#[tokio::test]
async fn stale_limits_come_with_the_new_plan_until_the_cache_is_reloaded() {
    let ada = Subscriber::new().await;
    let bigger = ada.plan_with_limit(2000, 500, json!({})).await;
    ada.shop.wait(DAY).await;
    ada.change_to(&bigger, json!({})).await;
    ada.shop.mock.fail_next(USER_METRIC, Fault::StaleLimits);
    let stale = ada.user_metric("").await;
    assert_eq!(stale["plan"]["id"], bigger);
    assert_eq!(quota_in(&stale), [0, 100]);
    assert_eq!(ada.quota().await, [0, 500]);

    ada.shop.mock.fail_all(Fault::StaleLimits);
    assert_eq!(quota_in(&ada.user_metric("&reloadCache=true").await), [0, 500]);
    assert_eq!(ada.quota().await, [0, 500]);
}

#[tokio::test]
async fn an_event_that_the_total_missed_is_stored_and_counts_after_a_reload() {
    let ada = Subscriber::new().await;
    let missed = event(&ada.signup, "tokens", 40);
    ada.shop.mock.fail_next(NEW_EVENT, Fault::MissedByTotal);
    assert!(ada.shop.send("metric/event/new", missed.clone()).await.is_err());
    assert!(ada.shop.refusal("metric/event/new", missed).await.starts_with("same event"));
    ada.record(70).await;
    assert_eq!(ada.quota().await, [70, 100]);
    assert_eq!(quota_in(&ada.user_metric("&reloadCache=true").await), [110, 100]);
    assert_eq!(ada.quota().await, [110, 100]);
}
