//! What the clock does to subscriptions.

use serde_json::json;
use unibee_test_support::wire::{invoice_status, subscription_status};

use crate::shop::{DAY, HOUR, START, Shop, column};

#[tokio::test]
async fn a_period_is_invoiced_three_days_ahead_and_charged_two_hours_ahead() {
    let shop = Shop::new();
    let signup =
        shop.subscribe(&shop.plan(1999, json!({})).await, json!({"taxPercentage": 1900})).await;

    shop.wait(27 * DAY - 1).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/status"), json!([invoice_status::PAID]));
    shop.wait(3 * DAY - 2 * HOUR + 1).await;
    assert_eq!(
        column(&shop.invoices(&signup).await, "/status"),
        json!([invoice_status::PAID, invoice_status::AWAITING_PAYMENT])
    );
    shop.wait(1).await;
    let invoices = shop.invoices(&signup).await;
    assert_eq!(column(&invoices, "/status"), json!([invoice_status::PAID, invoice_status::PAID]));
    assert_eq!(column(&invoices, "/totalAmount"), json!([2379, 2379]));
    assert_eq!(shop.subscription(&signup).await["currentPeriodEnd"], START + 61 * DAY);
}

#[tokio::test]
async fn a_short_month_does_not_move_the_billing_day() {
    let january_31 = START - 60 * DAY;
    let shop = Shop::at(january_31);
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    shop.wait(61 * DAY).await;
    let ends = [28, 59, 89].map(|days| january_31 + days * DAY);
    assert_eq!(column(&shop.invoices(&signup).await, "/periodEnd"), json!(ends));
}

#[tokio::test]
async fn a_trial_ends_in_a_paid_period() {
    let shop = Shop::new();
    let plan = shop.plan(3000, json!({"trialDurationTime": 14 * DAY})).await;
    let signup = shop.subscribe(&plan, json!({"paymentMethodId": ""})).await;
    shop.wait(15 * DAY).await;
    let invoices = shop.invoices(&signup).await;
    assert_eq!(column(&invoices, "/totalAmount"), json!([0, 3000]));
    assert_eq!(column(&invoices, "/periodStart"), json!([START, START + 14 * DAY]));
    assert_eq!(column(&invoices, "/status"), json!([invoice_status::PAID, invoice_status::PAID]));
}

#[tokio::test]
async fn an_unpaid_signup_fails_after_three_days() {
    let shop = Shop::new();
    let signup =
        shop.subscribe(&shop.plan(100, json!({})).await, json!({"paymentMethodId": ""})).await;
    shop.wait(3 * DAY).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::PENDING);
    shop.wait(1).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::FAILED);
    assert_eq!(
        column(&shop.invoices(&signup).await, "/status"),
        json!([invoice_status::CANCELLED])
    );
}

#[tokio::test]
async fn a_declined_renewal_has_a_day_of_grace_and_then_expires() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    shop.mock.decline_charges(true);

    shop.wait(31 * DAY).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::ACTIVE);
    assert_eq!(
        shop.post("subscription/list", json!({"status": [subscription_status::INCOMPLETE]})).await
            ["total"],
        1
    );
    shop.wait(1).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::EXPIRED);
    assert_eq!(
        column(&shop.invoices(&signup).await, "/status"),
        json!([invoice_status::PAID, invoice_status::FAILED, invoice_status::CANCELLED])
    );
}

#[tokio::test]
async fn a_card_that_works_again_saves_the_subscription() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    shop.mock.decline_charges(true);
    shop.wait(30 * DAY + HOUR).await;
    shop.mock.decline_charges(false);
    shop.wait(2 * DAY).await;
    let subscription = shop.subscription(&signup).await;
    assert_eq!(
        (&subscription["status"], &subscription["currentPeriodEnd"]),
        (&json!(subscription_status::ACTIVE), &json!(START + 61 * DAY))
    );
}

#[tokio::test]
async fn cancelling_at_the_period_end_bills_nothing_more() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    shop.post("subscription/cancel_at_period_end", json!({"userId": signup.user})).await;
    shop.wait(30 * DAY).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::ACTIVE);
    shop.wait(1).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::CANCELLED);
    assert_eq!(column(&shop.invoices(&signup).await, "/status"), json!([invoice_status::PAID]));
}

#[tokio::test]
async fn a_free_plan_lapses_as_on_the_real_server() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(0, json!({})).await, json!({})).await;
    shop.wait(32 * DAY).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::EXPIRED);
}

#[tokio::test]
async fn renewing_by_hand_starts_the_period_now() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    shop.wait(10 * DAY).await;
    let renewed = shop.post("subscription/renew", json!({"subscriptionId": signup.id})).await;
    assert_eq!(renewed["paid"], true);
    assert_eq!(renewed["subscription"]["currentPeriodStart"], START + 10 * DAY);
    assert_eq!(renewed["subscription"]["currentPeriodEnd"], START + 40 * DAY);
}

#[tokio::test]
#[should_panic(expected = "at most ten years")]
async fn an_endless_advance_is_refused() {
    Shop::new().mock.advance(std::time::Duration::MAX).await;
}
