//! What users store keeps opening. These texts are format 1: add to them, and never change them.

use serde_json::{Value, json};
use unibee_api::models::Plan;
use unibee_api::quote::Terms;
use unibee_api::usage::Usage;
use unibee_api::{Amount, Money, Page, UserRef};
use unibee_test_support::wire::plan_type;

fn reopens<T: serde::Serialize + serde::de::DeserializeOwned>(stored: Value) -> T {
    let value: T = serde_json::from_value(stored.clone()).unwrap();
    assert_eq!(serde_json::to_value(&value).unwrap(), stored);
    value
}

#[test]
fn usage() {
    let stored = json!({
        "user": {"externalUserId": "u-17"}, "metricCode": "tokens", "eventId": "e", "value": 150,
        "uniqueId": "v", "productId": 0, "properties": {"n": 1},
    });
    let event = Usage::new(UserRef::external("u-17"), "tokens", "e")
        .value(150)
        .unique_id("v")
        .product_id(0)
        .property("n", 1);
    assert_eq!(reopens::<Usage>(stored), event);
    assert_eq!(reopens::<UserRef>(json!({"userId": 5})), UserRef::from(5));
    assert_eq!(
        reopens::<UserRef>(json!({"email": "a@example.com"})),
        UserRef::email("a@example.com")
    );
}

#[test]
fn terms() {
    let terms: Terms = reopens(
        json!({"total": {"amount": 10103, "currency": "EUR"}, "prorationDate": 1_797_751_464, "applyPromoCredit": true}),
    );
    assert_eq!(
        (terms.total().to_string(), terms.applies_promo_credit()),
        ("101.03 EUR".to_owned(), true)
    );
    assert_eq!(terms.proration_date().unwrap().timestamp(), 1_797_751_464);
}

#[test]
fn money_without_an_amount_is_not_zero() {
    for damaged in [json!({"currency": "EUR"}), json!({"amount": null, "currency": "EUR"})] {
        assert!(serde_json::from_value::<Money>(damaged).is_err());
    }
}

#[test]
fn a_page_of_models() {
    let page: Page<Plan> = serde_json::from_value(
        json!({"items": [{"id": 1, "amount": 5, "type": plan_type::ONE_TIME}], "total": null}),
    )
    .unwrap();
    assert_eq!(
        (page.items[0].amount, page.items[0].kind.code(), page.total),
        (Amount::from_minor(5), plan_type::ONE_TIME, None)
    );
    assert_eq!(reopens::<Page<Plan>>(serde_json::to_value(&page).unwrap()), page);
}

#[test]
fn ids_and_amounts_behave_like_their_integers_in_a_users_own_types() {
    let totals: std::collections::BTreeMap<unibee_api::UserId, Amount> =
        reopens(json!({"17": 1999}));
    assert_eq!(totals[&17.into()], Amount::from_minor(1999));
    assert!(serde_json::from_str::<Amount>("null").is_err());
    assert!(serde_json::from_str::<unibee_api::models::InvoiceStatus>("null").is_err());
}
