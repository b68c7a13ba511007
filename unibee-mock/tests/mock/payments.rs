//! Checkout, wire transfers and refunds.

use serde_json::{Value, json};
use unibee_test_support::wire::{invoice_status, payment_status, plan_type, subscription_status};

use crate::shop::{Shop, Signup, column};

fn refund(signup: &Signup, number: &str, amount: i64) -> Value {
    json!({"invoiceId": signup.reply["invoiceId"], "refundNo": number, "refundAmount": amount, "reason": "Goodwill"})
}

#[tokio::test]
async fn a_signup_without_a_card_waits_for_the_test() {
    let shop = Shop::new();
    let signup =
        shop.subscribe(&shop.plan(1000, json!({})).await, json!({"paymentMethodId": ""})).await;
    let [invoice, payment] =
        ["invoiceId", "paymentId"].map(|key| signup.reply[key].as_str().unwrap());
    assert_eq!(signup.reply["paid"], false);

    shop.mock.decline(payment).unwrap();
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::PENDING);
    assert_eq!(
        shop.mock.pay(payment).unwrap_err().to_string(),
        format!("payment {payment} is not open: its status is {}", payment_status::FAILED)
    );
    shop.mock.pay(invoice).unwrap();
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::ACTIVE);
    assert_eq!(
        column(&shop.get("payment/list").await["paymentDetails"], "/payment/status"),
        json!([payment_status::SUCCEEDED, payment_status::FAILED])
    );
    assert_eq!(
        shop.mock.pay("none").unwrap_err().to_string(),
        "no invoice or payment has the id `none`"
    );
}

#[tokio::test]
async fn a_wire_transfer_is_paid_when_it_is_marked() {
    let shop = Shop::new();
    let gateway = shop.wire_transfer().await;
    let dollars = shop
        .order(&shop.plan(1000, json!({"currency": "USD"})).await, json!({"gatewayId": gateway}));
    assert_eq!(
        shop.refusal("subscription/create_submit", dollars).await,
        "Invoice currency not match the gateway's currency"
    );

    let signup =
        shop.subscribe(&shop.plan(1000, json!({})).await, json!({"gatewayId": gateway})).await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::PENDING);
    shop.post(
        "invoice/mark_wire_transfer_success",
        json!({"invoiceId": signup.reply["invoiceId"], "transferNumber": "T-1"}),
    )
    .await;
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::ACTIVE);

    assert!(
        shop.refusal("invoice/refund", refund(&signup, "1", 600))
            .await
            .starts_with("wire transfer payment refund not")
    );
    shop.post("invoice/mark_refund", refund(&signup, "1", 600)).await;
    assert_eq!(
        shop.refusal("invoice/mark_refund", refund(&signup, "2", 600)).await,
        "Already refunded €6"
    );
}

#[tokio::test]
async fn a_refund_gets_a_credit_note() {
    let shop = Shop::new();
    let signup =
        shop.subscribe(&shop.plan(1000, json!({})).await, json!({"taxPercentage": 1900})).await;
    shop.post("invoice/refund", refund(&signup, "1", 350)).await;
    let detail = shop.post("invoice/detail", json!({"invoiceId": signup.reply["invoiceId"]})).await;
    let note = &detail["creditNotes"][0];
    assert_eq!(
        [&note["totalAmount"], &note["taxAmount"], &note["status"]],
        [-350, -56, invoice_status::PAID]
    );
    assert_eq!(detail["invoice"]["payment"]["refundAmount"], 350);
    assert_eq!(shop.refusal("invoice/refund", refund(&signup, "1", 350)).await, "Duplicate Submit");
    assert_eq!(
        shop.refusal("invoice/refund", refund(&signup, "2", 841)).await,
        "Already refunded €3.5"
    );
}

#[tokio::test]
async fn a_one_time_addon_rounds_its_tax_down() {
    let shop = Shop::new();
    let signup =
        shop.subscribe(&shop.plan(1000, json!({})).await, json!({"taxPercentage": 1000})).await;
    let order = json!({"userId": signup.user, "addonId": shop.plan(4999, json!({"type": plan_type::ONE_TIME})).await, "quantity": 1});
    let bought = shop.post("subscription/new_onetime_addon_payment", order).await;
    assert_eq!((&bought["paid"], &bought["invoice"]["taxAmount"]), (&json!(true), &json!(499)));
}

#[tokio::test]
async fn a_total_too_large_to_hold_is_refused() {
    let shop = Shop::new();
    let order = shop.order(&shop.plan(1 << 50, json!({})).await, json!({"quantity": 1_u64 << 50}));
    assert!(shop.refusal("subscription/create_submit", order).await.contains("over 2^53"));
    assert_eq!(shop.post("subscription/list", json!({})).await["total"], 0);
}
