//! A discount for the next invoice neither stops renewals nor ends another discount.

use serde_json::json;
use unibee_api::models::DiscountBillingKind::{OneTime, Recurring};
use unibee_api::{Credits, ErrorKind};
use unibee_test_support::sandbox::Sandbox;

use super::assert_refused;

#[tokio::test]
async fn a_new_recurring_code_is_refused_by_either_route() {
    let shop = Sandbox::open().await;
    let plan = shop.plan(2000).await;
    let code = shop.code("HALF", Recurring).await;
    let id = shop.subscribe(shop.signup(shop.user("ada").await, plan)).await;
    let subscriptions = shop.unibee.subscriptions();

    let apply = subscriptions.apply_to_next_invoice(&id).discount_code(&code);
    assert_refused(apply.await, ErrorKind::Unsupported, "stops renewing");
    let update = |quantity| subscriptions.update(&id, plan, quantity, []).discount_code(&code);
    assert_refused(update(1).await, ErrorKind::Unsupported, "stops renewing");
    assert_eq!(shop.next_total(&id).await, 2000);

    assert!(update(2).quote().await.unwrap().problems().is_empty());
}

#[tokio::test]
async fn a_code_that_would_end_the_subscriptions_discount_is_refused() {
    let shop = Sandbox::open().await;
    let signup = shop.signup(shop.user("ada").await, shop.plan(2000).await);
    let id = shop.subscribe(signup.discount_code(shop.code("HALF", Recurring).await)).await;

    let apply = shop.unibee.subscriptions().apply_to_next_invoice(&id);
    let once = apply.discount_code(shop.code("ONCE", OneTime).await);
    assert_refused(once.await, ErrorKind::Unsupported, "would end");
    assert_eq!(shop.next_total(&id).await, 1000);
}

#[tokio::test]
async fn the_code_and_the_credit_of_the_next_invoice_do_not_erase_each_other() {
    let shop = Sandbox::open().await;
    let code = shop.code("HALF", Recurring).await;
    let signup = shop.signup(shop.user("ada").await, shop.plan(2000).await);
    let id = shop.subscribe(signup.discount_code(&code)).await;
    let apply = || shop.unibee.subscriptions().apply_to_next_invoice(&id);

    apply().discount_code(&code).await.unwrap();
    let with_credit = apply().apply_promo_credit_amount(Credits::new(3)).await;
    for next in [with_credit, apply().discount_code(&code).await] {
        let stored = &next.unwrap().invoice.unwrap().metadata["NextApplyData"];
        let both = [&stored["discountCode"], &stored["applyPromoCreditAmount"]];
        assert_eq!(both, [&json!(code), &json!(3)]);
    }
}
