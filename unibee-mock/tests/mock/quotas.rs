//! The server's rules that a service's quotas and billing banners rest on.

use serde_json::json;
use unibee_test_support::wire::aggregation_type::SUM;
use unibee_test_support::wire::metric_type::METERED;
use unibee_test_support::wire::{invoice_status, plan_type, subscription_status};

use crate::metering::{Subscriber, event};
use crate::shop::{DAY, HOUR, START, Shop, column};

#[tokio::test]
async fn usage_resets_when_the_renewal_is_charged_two_hours_before_the_period_ends() {
    let ada = Subscriber::new().await;
    ada.record(60).await;
    ada.shop.wait(30 * DAY - 2 * HOUR).await;
    assert_eq!(ada.quota().await, [60, 100]);
    ada.shop.wait(1).await;
    assert_eq!(ada.quota().await, [0, 100]);
}

#[tokio::test]
async fn usage_resets_at_a_manual_renewal_and_at_any_immediate_change() {
    let ada = Subscriber::new().await;
    ada.record(60).await;
    ada.shop.wait(DAY).await;
    ada.post("subscription/renew", json!({})).await;
    assert_eq!(ada.quota().await, [0, 100]);

    ada.record(70).await;
    ada.shop.wait(DAY).await;
    let addon = ada.shop.plan(100, json!({"type": plan_type::RECURRING_ADDON})).await;
    let addons = json!({"addonParams": [{"addonPlanId": addon, "quantity": 1}]});
    ada.change_to(&ada.plan, addons).await;
    assert_eq!(ada.quota().await, [0, 100]);

    ada.record(80).await;
    ada.shop.wait(DAY).await;
    ada.change_to(&ada.plan_with_limit(500, 10, json!({})).await, json!({})).await;
    assert_eq!(ada.quota().await, [80, 100], "a downgrade waits for the period's end");
}

#[tokio::test]
async fn an_unpaid_renewal_looks_active_and_keeps_its_usage_until_it_is_paid() {
    let ada = Subscriber::new().await;
    ada.record(60).await;
    ada.shop.mock.decline_charges(true);
    ada.shop.wait(30 * DAY + HOUR).await;

    let overdue = ada.user_metric("").await;
    assert_eq!(overdue["isPaid"], true);
    assert_eq!(overdue["subscription"]["status"], subscription_status::ACTIVE);
    assert_eq!(overdue["subscription"]["currentPeriodEnd"], START + 30 * DAY);
    assert_eq!(overdue["user"]["subscriptionStatus"], subscription_status::INCOMPLETE);
    assert_eq!(ada.quota().await, [60, 100]);

    ada.shop.mock.pay(overdue["subscription"]["latestInvoiceId"].as_str().unwrap()).unwrap();
    let paid = ada.user_metric("").await;
    assert_eq!(paid["user"]["subscriptionStatus"], subscription_status::ACTIVE);
    assert_eq!(ada.quota().await, [0, 100]);
}

#[tokio::test]
async fn a_good_card_has_an_open_invoice_from_three_days_before_its_renewal() {
    let ada = Subscriber::new().await;
    ada.shop.wait(27 * DAY).await;
    let statuses = column(&ada.shop.invoices(&ada.signup).await, "/status");
    assert_eq!(statuses, json!([invoice_status::PAID, invoice_status::AWAITING_PAYMENT]));
    assert_eq!(
        ada.user_metric("").await["user"]["subscriptionStatus"],
        subscription_status::ACTIVE
    );
}

#[tokio::test]
async fn a_top_up_counts_only_with_an_interval_and_lasts_for_it_across_a_renewal() {
    let ada = Subscriber::new().await;
    ada.shop.wait(10 * DAY).await;
    ada.record(60).await;
    let no_interval = json!({"type": plan_type::ONE_TIME, "intervalUnit": "", "intervalCount": 0});
    ada.buy(&ada.plan_with_limit(900, 7, no_interval).await).await;
    assert_eq!(ada.quota().await, [60, 100]);

    let monthly = ada.plan_with_limit(900, 50, json!({"type": plan_type::ONE_TIME})).await;
    ada.buy(&monthly).await;
    assert_eq!(ada.quota().await, [60, 150]);
    ada.shop.wait(29 * DAY).await;
    assert_eq!(ada.quota().await, [0, 150]);
    ada.shop.wait(DAY).await;
    assert_eq!(ada.quota().await, [0, 100]);

    ada.buy(&monthly).await;
    ada.post("subscription/cancel", json!({})).await;
    assert_eq!(ada.quota().await, [0, 100]);
}

#[tokio::test]
async fn a_plans_own_trial_is_a_short_free_period_that_can_be_taken_again() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({"trialDurationTime": 14 * DAY})).await;
    for _ in 0..2 {
        let signup = shop.subscribe(&plan, json!({"email": "ada@example.com"})).await;
        let trial = shop.subscription(&signup).await;
        assert_eq!(trial["status"], subscription_status::ACTIVE);
        assert_eq!(trial["amount"], 0);
        assert_eq!(trial["currentPeriodEnd"], START + 14 * DAY);
        assert_eq!(trial["trialEnd"], START - 1);
        shop.post("subscription/cancel", json!({"subscriptionId": signup.id})).await;
    }
    let signup = shop.subscribe(&plan, json!({})).await;
    shop.wait(14 * DAY).await;
    assert_eq!(shop.subscription(&signup).await["amount"], 1000);
}

#[tokio::test]
async fn an_active_plan_refuses_a_new_price_but_its_external_id_can_move() {
    let shop = Shop::new();
    let old = shop.plan(1000, json!({"externalPlanId": "pro"})).await;
    let refusal = shop.refusal("plan/edit", json!({"planId": old, "amount": 1200})).await;
    assert_eq!(refusal, "Amount is not editable as plan is active");

    let new = shop.plan(1200, json!({})).await;
    let take_over = json!({"planId": new, "externalPlanId": "pro"});
    assert_eq!(shop.refusal("plan/edit", take_over.clone()).await, "Same ExternalPlanId Exist");
    shop.post("plan/edit", json!({"planId": old, "externalPlanId": "pro-1000"})).await;
    shop.post("plan/edit", take_over).await;
    assert_eq!(shop.get("plan/detail?externalPlanId=pro").await["plan"]["plan"]["id"], new);
}

#[tokio::test]
async fn an_edit_with_too_much_metadata_succeeds_and_keeps_the_old() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({"metadata": {"sso": true}})).await;
    let edit = json!({"planId": plan, "metadata": {"text": "x".repeat(2_100)}});
    assert_eq!(shop.post("plan/edit", edit).await["plan"]["metadata"], json!({"sso": true}));
}

#[tokio::test]
async fn usage_is_never_billed_after_a_cancellation_or_on_a_free_plan_but_is_still_shown() {
    let shop = Shop::new();
    let metric = shop.metric("calls", METERED, SUM).await;
    let price = json!({"metricMeteredCharge": [{"metricId": metric, "standardAmount": 10}]});
    let leaver = shop.subscribe(&shop.plan(1000, price.clone()).await, json!({})).await;
    let free = shop.subscribe(&shop.plan(0, price).await, json!({})).await;
    for signup in [&leaver, &free] {
        shop.post("metric/event/new", event(signup, "calls", 9000)).await;
    }
    shop.post("subscription/cancel", json!({"subscriptionId": leaver.id})).await;
    shop.wait(70 * DAY).await;

    for (signup, status, billed) in
        [(&leaver, subscription_status::CANCELLED, 1000), (&free, subscription_status::EXPIRED, 0)]
    {
        assert_eq!(column(&shop.invoices(signup).await, "/totalAmount"), json!([billed]));
        let id = signup.id.as_str().unwrap();
        let usage =
            &shop.get(&format!("metric/user/sub/metric?subscriptionId={id}")).await["userMetric"];
        assert_eq!(usage["isPaid"], false);
        assert_eq!(usage["subscription"]["status"], status);
        assert_eq!(usage["meteredChargeStats"][0]["totalChargeAmount"], 90_000);
    }
}

#[tokio::test]
async fn a_new_setting_or_a_hard_archive_reaches_a_renewal_that_is_already_scheduled() {
    let ada = Subscriber::new().await;
    ada.record(60).await;
    ada.shop.wait(27 * DAY + HOUR).await;
    let lead = json!({"tryAutomaticPaymentBeforePeriodEnd": 2 * DAY});
    ada.shop.post("subscription/config/update", lead).await;
    ada.shop.wait(DAY).await;
    assert_eq!(ada.quota().await, [0, 100]);

    ada.shop.post("plan/archive", json!({"planId": ada.plan, "hardArchive": true})).await;
    ada.shop.wait(40 * DAY).await;
    assert_eq!(ada.shop.subscription(&ada.signup).await["status"], subscription_status::EXPIRED);
    assert_eq!(column(&ada.shop.invoices(&ada.signup).await, "/totalAmount"), json!([1000, 1000]));
}
