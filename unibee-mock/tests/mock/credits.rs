//! Promo credit.

use serde_json::{Value, json};
use unibee_test_support::wire::credit_type;

use crate::shop::{DAY, Shop, Signup, column, with};

/// A shop where a credit is worth 2.5 yen, with a plan of 1000 yen and a user who has `credits`.
async fn shop_with(credits: i64, settings: Value) -> (Shop, Value, Value) {
    let shop = Shop::new();
    let config = json!({
        "type": credit_type::PROMO, "currency": "JPY", "name": "Points", "exchangeRate": 250,
        "rechargeEnable": 1, "payoutEnable": 1, "previewDefaultUsed": 1,
    });
    shop.post("credit/new_config", with(config, settings)).await;
    let user =
        shop.post("user/new", json!({"email": "aiko@example.com"})).await["user"]["id"].clone();
    shop.post(
        "credit/promo_credit_increment",
        json!({"userId": user, "currency": "JPY", "amount": credits}),
    )
    .await;
    let plan = shop.plan(1000, json!({"currency": "JPY"})).await;
    (shop, user, plan)
}

async fn subscribe_with_credit(shop: &Shop, plan: &Value, more: Value) -> Signup {
    shop.subscribe(plan, with(json!({"email": "aiko@example.com", "applyPromoCredit": true}), more))
        .await
}

async fn balance(shop: &Shop, user: &Value) -> Value {
    shop.user(user).await["promoCreditAccounts"][0]["amount"].clone()
}

#[tokio::test]
async fn credit_comes_off_before_the_discount_and_the_tax() {
    let (shop, user, plan) = shop_with(300, json!({})).await;
    shop.discount("TEN", json!({"discountPercentage": 1000})).await;
    let terms =
        json!({"applyPromoCreditAmount": 200, "discountCode": "TEN", "taxPercentage": 1000});
    let signup = subscribe_with_credit(&shop, &plan, terms).await;
    let invoice = &shop.invoices(&signup).await[0];
    let figures = ["promoCreditDiscountAmount", "discountAmount", "taxAmount", "totalAmount"];
    assert_eq!(figures.map(|name| &invoice[name]), [500, 50, 45, 495]);
    assert_eq!(balance(&shop, &user).await, 100);
}

#[tokio::test]
async fn a_preview_counts_credit_by_default_and_a_purchase_does_not() {
    let (shop, user, plan) = shop_with(100, json!({})).await;
    let preview =
        shop.post("subscription/create_preview", json!({"planId": plan, "userId": user})).await;
    assert_eq!(preview["totalAmount"], 750);
    let signup = shop.subscribe(&plan, json!({"email": "aiko@example.com"})).await;
    assert_eq!(signup.reply["subscription"]["amount"], 1000);
}

#[tokio::test]
async fn recurring_credit_pays_renewals_until_it_runs_out() {
    let (shop, user, plan) = shop_with(900, json!({"recurring": 1})).await;
    let signup = subscribe_with_credit(&shop, &plan, json!({})).await;
    shop.wait(100 * DAY).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/totalAmount"), json!([0, 0, 750, 1000]));
    assert_eq!(balance(&shop, &user).await, 0);
}

#[tokio::test]
async fn a_cancelled_or_fully_refunded_invoice_gives_its_credit_back() {
    let (shop, user, plan) = shop_with(100, json!({})).await;
    let unpaid = subscribe_with_credit(&shop, &plan, json!({"paymentMethodId": ""})).await;
    assert_eq!(balance(&shop, &user).await, 0);
    shop.post("subscription/cancel", json!({"subscriptionId": unpaid.id})).await;
    assert_eq!(balance(&shop, &user).await, 100);

    let paid = subscribe_with_credit(&shop, &plan, json!({})).await;
    for (number, amount, credits) in [("1", 700, 0), ("2", 50, 100)] {
        let refund = json!({"invoiceId": paid.reply["invoiceId"], "refundAmount": amount, "refundNo": number, "reason": "moved"});
        shop.post("invoice/refund", refund).await;
        assert_eq!(balance(&shop, &user).await, credits);
    }
}

#[tokio::test]
async fn credit_that_excludes_codes_is_refused_beside_one() {
    let (shop, _, plan) = shop_with(100, json!({"discountCodeExclusive": 1})).await;
    shop.discount("TEN", json!({"discountPercentage": 1000})).await;
    let both =
        json!({"email": "aiko@example.com", "applyPromoCredit": true, "discountCode": "TEN"});
    assert_eq!(
        shop.refusal("subscription/create_submit", shop.order(&plan, both)).await,
        "Promo Credit Conflict with Discount code"
    );
}

#[tokio::test]
async fn a_balance_cannot_go_below_zero() {
    let (shop, user, _) = shop_with(100, json!({})).await;
    let too_much = json!({"userId": user, "currency": "JPY", "amount": 101});
    assert_eq!(
        shop.refusal("credit/promo_credit_decrement", too_much).await,
        "no enough amount to decrement"
    );
    assert_eq!(balance(&shop, &user).await, 100);
}
