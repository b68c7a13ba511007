//! A server that is not in production, and its test clock.

use reqwest::Method;
use serde_json::{Value, json};
use unibee_mock::Fault;
use unibee_test_support::wire::{code, invoice_status, subscription_status};

use crate::shop::{DAY, HOUR, START, Shop, TEST_CLOCK, column, envelope_of};

#[tokio::test]
async fn the_test_clock_is_refused_in_production() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    let (status, envelope) = shop.try_walk(&signup, START + 31 * DAY).await;
    assert_eq!((status, &envelope["code"]), (400, &json!(code::SERVER_ERROR)));
    assert_eq!(column(&shop.invoices(&signup).await, "/status"), json!([invoice_status::PAID]));
}

#[tokio::test]
async fn a_walk_renews_one_subscription_and_leaves_the_others() {
    let shop = Shop::sandbox();
    let plan = shop.plan(100, json!({})).await;
    let walked = shop.subscribe(&plan, json!({})).await;
    let other = shop.subscribe(&plan, json!({})).await;

    shop.walk(&walked, START + 28 * DAY).await;
    assert_eq!(
        column(&shop.invoices(&walked).await, "/status"),
        json!([invoice_status::PAID, invoice_status::AWAITING_PAYMENT])
    );
    shop.walk(&walked, START + 62 * DAY).await;
    assert_eq!(
        column(&shop.invoices(&walked).await, "/status"),
        json!([invoice_status::PAID, invoice_status::PAID, invoice_status::PAID])
    );
    assert_eq!(shop.subscription(&walked).await["testClock"], START + 62 * DAY);
    assert_eq!(column(&shop.invoices(&other).await, "/status"), json!([invoice_status::PAID]));
}

#[tokio::test]
async fn a_walked_subscription_no_longer_follows_the_servers_clock() {
    let shop = Shop::sandbox();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    shop.walk(&signup, START + DAY).await;
    shop.wait(40 * DAY).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/status"), json!([invoice_status::PAID]));
}

#[tokio::test]
async fn an_upgrade_is_prorated_by_the_test_clock() {
    let shop = Shop::sandbox();
    let signup = shop.subscribe(&shop.plan(1000, json!({})).await, json!({})).await;
    shop.walk(&signup, START + 15 * DAY).await;
    let upgrade = json!({"subscriptionId": signup.id, "newPlanId": shop.plan(3000, json!({})).await, "quantity": 1});
    assert_eq!(shop.post("subscription/update_preview", upgrade).await["totalAmount"], 1000);
}

#[tokio::test]
async fn the_user_shows_the_status_that_a_walk_leaves() {
    let shop = Shop::sandbox();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    shop.mock.decline_charges(true);
    for (time, status) in [
        (30 * DAY + HOUR, subscription_status::INCOMPLETE),
        (32 * DAY, subscription_status::EXPIRED),
    ] {
        shop.walk(&signup, START + time).await;
        assert_eq!(shop.user(&signup.user).await["subscriptionStatus"], status);
    }
}

#[tokio::test]
async fn a_walk_goes_forward_only_and_not_too_far() {
    let shop = Shop::sandbox();
    let monthly = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    let yearly =
        shop.subscribe(&shop.plan(100, json!({"intervalUnit": "year"})).await, json!({})).await;
    shop.walk(&yearly, START + 729 * DAY).await;
    let cases = [
        (&monthly, START + 60 * DAY, "TimeCap Should Lower Then 60 Days"),
        (&monthly, 0, "Invalid TestClock"),
        (&yearly, START + 1460 * DAY, "TimeCap Should Lower Then 2 Years"),
        (&yearly, START + DAY, "The Subscription Has Walk To The TestClock Exceed The New One"),
    ];
    for (signup, time, message) in cases {
        assert_eq!(shop.try_walk(signup, time).await.1["message"], message);
    }
}

#[tokio::test]
async fn the_test_clock_needs_no_key_and_can_be_made_to_fail() {
    let shop = Shop::sandbox();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    let walk = json!({"subscriptionId": signup.id, "newTestClock": START + DAY});
    let keyless = shop.http.post(format!("{}{TEST_CLOCK}", shop.mock.url())).json(&walk);
    assert_eq!(envelope_of(keyless.send().await.unwrap()).await.1["code"], 0);

    shop.mock.fail_next(TEST_CLOCK, Fault::ProxyHtml);
    let faulty = shop.request(Method::POST, TEST_CLOCK).json(&walk).send().await;
    assert_eq!(faulty.unwrap().status(), 502);
}

#[tokio::test]
async fn a_known_email_updates_the_user_in_a_sandbox_only() {
    let ada = |name: &str| -> Value { json!({"email": "ada@example.com", "firstName": name}) };
    let sandbox = Shop::sandbox();
    let production = Shop::new();
    let first = sandbox.post("user/new", ada("A")).await;
    let second = sandbox.post("user/new", ada("Ada")).await;
    assert_eq!(
        (&second["user"]["id"], &second["user"]["firstName"]),
        (&first["user"]["id"], &json!("Ada"))
    );

    production.post("user/new", ada("A")).await;
    assert_eq!(production.refusal("user/new", ada("Ada")).await, "same email exist");
}
