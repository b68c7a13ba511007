//! Upgrades and downgrades.

use serde_json::{Value, json};
use unibee_test_support::wire::{effect_immediate, pending_update_status};

use crate::shop::{DAY, START, Shop, Signup, column, with};

fn change(signup: &Signup, plan: &Value, more: Value) -> Value {
    with(json!({"subscriptionId": signup.id, "newPlanId": plan, "quantity": 1}), more)
}

#[tokio::test]
async fn an_upgrade_bills_the_rest_of_the_period() {
    let shop = Shop::new();
    let basic = shop.plan(1000, json!({})).await;
    let pro = shop.plan(4000, json!({})).await;
    let signup = shop.subscribe(&basic, json!({"taxPercentage": 1000})).await;
    shop.wait(10 * DAY).await;

    let preview = shop.post("subscription/update_preview", change(&signup, &pro, json!({}))).await;
    assert_eq!(preview["invoice"]["prorationScale"], 6666);
    assert_eq!(column(&preview["invoice"]["lines"], "/amountExcludingTax"), json!([-667, 2666]));
    assert_eq!(preview["totalAmount"], 2199);
    assert_eq!(preview["nextPeriodInvoice"]["totalAmount"], 4400);

    shop.wait(DAY).await;
    let stale = change(&signup, &pro, json!({"confirmTotalAmount": 2199}));
    assert!(
        shop.refusal("subscription/update_submit", stale.clone())
            .await
            .contains("The total amount is outdated")
    );
    shop.post(
        "subscription/update_submit",
        with(stale, json!({"prorationDate": preview["prorationDate"]})),
    )
    .await;
    let subscription = shop.subscription(&signup).await;
    assert_eq!(
        (&subscription["planId"], &subscription["currentPeriodEnd"]),
        (&pro, &json!(START + 30 * DAY))
    );
}

#[tokio::test]
async fn unused_time_is_credited_without_its_discount() {
    let shop = Shop::new();
    let basic = shop.plan(1000, json!({})).await;
    let pro = shop.plan(4000, json!({})).await;
    shop.discount("HALF", json!({"discountPercentage": 5000})).await;
    let signup = shop.subscribe(&basic, json!({"discountCode": "HALF"})).await;
    shop.wait(15 * DAY).await;
    let preview = shop.post("subscription/update_preview", change(&signup, &pro, json!({}))).await;
    assert_eq!(column(&preview["invoice"]["lines"], "/amount"), json!([-250, 2000]));
}

#[tokio::test]
async fn a_longer_interval_starts_a_new_period() {
    let shop = Shop::new();
    let monthly = shop.plan(1000, json!({})).await;
    let yearly = shop.plan(9000, json!({"intervalUnit": "year"})).await;
    let signup = shop.subscribe(&monthly, json!({})).await;
    shop.wait(15 * DAY).await;
    shop.post("subscription/update_submit", change(&signup, &yearly, json!({}))).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/totalAmount"), json!([1000, 8500]));
    assert_eq!(shop.subscription(&signup).await["currentPeriodEnd"], START + (15 + 366) * DAY);
}

#[tokio::test]
async fn a_downgrade_waits_for_the_next_period() {
    let shop = Shop::new();
    let basic = shop.plan(1000, json!({})).await;
    let pro = shop.plan(4000, json!({})).await;
    let signup = shop.subscribe(&pro, json!({})).await;
    let ordered = shop
        .post(
            "subscription/update_submit",
            change(&signup, &basic, json!({"effectImmediate": effect_immediate::NOW})),
        )
        .await;
    assert_eq!(ordered["note"], "Will Effect At Period End");
    assert_eq!(shop.subscription(&signup).await["planId"], pro);

    shop.wait(30 * DAY).await;
    assert_eq!(shop.subscription(&signup).await["planId"], basic);
    let invoices = shop.invoices(&signup).await;
    assert_eq!(
        column(&invoices, "/invoiceName"),
        json!(["SubscriptionCreate", "SubscriptionDowngrade"])
    );
    assert_eq!(column(&invoices, "/totalAmount"), json!([4000, 1000]));
}

#[tokio::test]
async fn an_immediate_downgrade_forfeits_its_credit() {
    let shop = Shop::new();
    let basic = shop.plan(1980, json!({})).await;
    let pro = shop.plan(4981, json!({})).await;
    let signup = shop.subscribe(&pro, json!({"quantity": 2})).await;
    shop.post("subscription/config/update", json!({"downgradeEffectImmediately": true})).await;
    shop.post("subscription/update_submit", change(&signup, &basic, json!({}))).await;
    let invoice = &shop.invoices(&signup).await[1];
    assert_eq!((&invoice["totalAmount"], &invoice["discountAmount"]), (&json!(0), &json!(-7982)));
    assert_eq!(shop.subscription(&signup).await["planId"], basic);
}

#[tokio::test]
async fn an_upgrade_by_checkout_waits_for_its_payment() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({})).await;
    let signup = shop.subscribe(&plan, json!({})).await;
    let order = change(&signup, &plan, json!({"quantity": 3, "manualPayment": true}));

    let declined = shop.post("subscription/update_submit", order.clone()).await;
    shop.mock.decline(declined["paymentId"].as_str().unwrap()).unwrap();
    let open = shop.post("subscription/update_submit", order).await;
    assert_eq!(
        (&open["paid"], &shop.subscription(&signup).await["quantity"]),
        (&json!(false), &json!(1))
    );
    shop.mock.pay(open["invoiceId"].as_str().unwrap()).unwrap();
    assert_eq!(shop.subscription(&signup).await["quantity"], 3);
    let changes =
        shop.post("subscription/pending_update_list", json!({"subscriptionId": signup.id})).await;
    assert_eq!(
        column(&changes["subscriptionPendingUpdateDetails"], "/status"),
        json!([pending_update_status::CANCELLED, pending_update_status::FINISHED])
    );
}
