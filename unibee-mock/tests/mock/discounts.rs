//! Discount codes.

use serde_json::json;
use unibee_test_support::wire::{
    billing_type, discount_type, invoice_status, plan_apply_type, user_scope,
};

use crate::shop::{DAY, Shop, column};

#[tokio::test]
async fn a_recurring_code_lasts_its_cycles_even_past_its_end_date() {
    let shop = Shop::new();
    shop.discount(
        "R3",
        json!({"billingType": billing_type::RECURRING, "discountPercentage": 2900, "cycleLimit": 3}),
    )
    .await;
    let plan = shop.plan(1980, json!({"currency": "JPY"})).await;
    let signup = shop
        .subscribe(&plan, json!({"quantity": 2, "discountCode": "r3", "taxPercentage": 1000}))
        .await;
    shop.wait(100 * DAY).await;
    let invoices = shop.invoices(&signup).await;
    assert_eq!(column(&invoices, "/discountAmount"), json!([1148, 1148, 1148, 0]));
    assert_eq!(column(&invoices, "/totalAmount"), json!([3093, 3093, 3093, 4356]));
}

#[tokio::test]
async fn a_percentage_is_rounded_down_in_floating_point() {
    let shop = Shop::new();
    shop.discount("29", json!({"discountPercentage": 2900})).await;
    let preview = json!({"planId": shop.plan(100, json!({})).await, "discountCode": "29"});
    assert_eq!(shop.post("subscription/create_preview", preview).await["discountAmount"], 28);
}

#[tokio::test]
async fn a_code_that_does_not_apply_is_a_note_in_a_preview_and_a_refusal_on_submit() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({})).await;
    let cases = [
        (
            json!({"discountType": discount_type::FIXED_AMOUNT, "discountAmount": 5, "currency": "USD"}),
            "Unsupported discount code currency(EUR)",
        ),
        (
            json!({"planApplyType": plan_apply_type::ALL_BUT_LISTED, "planIds": [plan]}),
            "The discount code cannot be used with this plan.",
        ),
        (
            json!({"startTime": 4_000_000_000_u64, "endTime": 4_000_000_001_u64}),
            "The discount code haven't started.",
        ),
        (
            json!({"advance": true, "userScope": user_scope::RENEWALS_AND_CHANGES}),
            "Code only available for renewal",
        ),
        (
            json!({"advance": true, "upgradeOnly": true}),
            "Code only available for upgrade to same interval plan",
        ),
    ];
    for (code, (terms, message)) in ["A", "B", "C", "D", "E"].into_iter().zip(cases) {
        shop.discount(code, terms).await;
        let preview = shop
            .post("subscription/create_preview", json!({"planId": plan, "discountCode": code}))
            .await;
        assert_eq!(
            (&preview["discountMessage"], &preview["totalAmount"]),
            (&json!(message), &json!(1000))
        );
        assert_eq!(
            shop.refusal(
                "subscription/create_submit",
                shop.order(&plan, json!({"discountCode": code}))
            )
            .await,
            message
        );
    }
}

#[tokio::test]
async fn a_cancelled_invoice_gives_its_use_of_a_code_back() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({})).await;
    shop.discount("ONCE", json!({"discountPercentage": 1000, "quantity": 1})).await;
    let unpaid =
        shop.subscribe(&plan, json!({"discountCode": "ONCE", "paymentMethodId": ""})).await;
    let refusal = shop
        .refusal("subscription/create_submit", shop.order(&plan, json!({"discountCode": "ONCE"})))
        .await;
    assert_eq!(refusal, "The discount code usage limit has been reached.");

    shop.post("subscription/cancel", json!({"subscriptionId": unpaid.id})).await;
    assert_eq!(
        shop.subscribe(&plan, json!({"discountCode": "ONCE"})).await.reply["subscription"]["amount"],
        900
    );
}

#[tokio::test]
async fn an_inline_discount_is_not_listed_and_cannot_be_reused() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({})).await;
    let signup = shop.subscribe(&plan, json!({"discount": {"discountAmount": 5000}})).await;
    let invoice = &shop.invoices(&signup).await[0];
    assert_eq!(
        (&invoice["discountAmount"], &invoice["status"]),
        (&json!(1000), &json!(invoice_status::PAID))
    );
    assert_eq!(shop.get("discount/list").await["total"], 0);
    let again = shop.order(&plan, json!({"discountCode": invoice["discountCode"]}));
    assert_eq!(
        shop.refusal("subscription/create_submit", again).await,
        "invalid code, code is from external"
    );
}
