//! The mock never fakes a success, and its replies have the real shape.

use std::collections::BTreeSet;

use reqwest::Method;
use serde_json::{Value, json};
use unibee_mock::{MockServer, NOT_MODELLED};
use unibee_openapi::{Contract, Edition, Object, WireType};
use unibee_test_support::wire::code;

use crate::shop::{Shop, envelope_of};

/// A value of this type that is not empty.
fn sample(ty: &WireType, number: i64) -> Value {
    match ty {
        WireType::String | WireType::File => "text".into(),
        WireType::Integer | WireType::Number => number.into(),
        WireType::Boolean => true.into(),
        WireType::Any | WireType::Map(_) => json!({"key": 1}),
        WireType::List(inner) => json!([sample(inner.leaf(), number)]),
        WireType::Schema(name) => filled(&Contract::embedded().schemas[name], number, false),
    }
}

fn filled(object: &Object, number: i64, required_only: bool) -> Value {
    let fields = object
        .fields
        .iter()
        .filter(|(_, field)| !required_only || field.editions.values().any(|facts| facts.required));
    fields.map(|(name, field)| (name.clone(), sample(&field.ty, number))).collect()
}

/// Checks that `value` has every field of the edition, in its type, and no other.
fn assert_shape(edition: Edition, object: &Object, value: &Value, path: &str) {
    let served = object
        .fields
        .iter()
        .filter_map(|(name, field)| Some((name, &field.editions.get(&edition)?.ty)));
    let names: BTreeSet<_> = served.clone().map(|(name, _)| name).collect();
    assert_eq!(value.as_object().unwrap().keys().collect::<BTreeSet<_>>(), names, "{path}");
    served.for_each(|(name, ty)| assert_type(edition, ty, &value[name], &format!("{path}.{name}")));
}

fn assert_type(edition: Edition, ty: &WireType, value: &Value, path: &str) {
    match (ty, value) {
        (WireType::Schema(name), Value::Object(_)) => {
            assert_shape(edition, &Contract::embedded().schemas[name], value, path)
        }
        (WireType::List(inner), Value::Array(items)) => {
            items.iter().for_each(|item| assert_type(edition, inner, item, path))
        }
        (WireType::Integer | WireType::Number, Value::Number(_))
        | (WireType::String, Value::String(_) | Value::Null)
        | (WireType::Boolean, Value::Bool(_))
        | (WireType::Map(_), Value::Object(_))
        | (WireType::Schema(_) | WireType::List(_) | WireType::Map(_), Value::Null)
        | (WireType::Any, _) => {}
        _ => panic!("{path} is {value}, not {ty}"),
    }
}

#[tokio::test]
async fn every_route_answers_odd_input_with_an_envelope_of_the_right_shape() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(1000, json!({})).await, json!({})).await;
    let real = json!({
        "userId": signup.user, "subscriptionId": signup.id, "planId": signup.reply["subscription"]["planId"],
        "newPlanId": signup.reply["subscription"]["planId"], "invoiceId": signup.reply["invoiceId"],
        "paymentId": signup.reply["paymentId"], "gatewayId": shop.mock.card_gateway_id(), "currency": "EUR",
    });
    let mut succeeded = BTreeSet::new();
    for (path, route) in &Contract::embedded().routes {
        let numbers = [1, -1, 1 << 53, -(1 << 53), i64::MIN];
        let bases = numbers.map(|number| (number, filled(&route.request, number, true)));
        // Each optional field is tried alone, since one that is not modelled would hide the rest.
        for (number, mut base) in bases {
            let known = real
                .as_object()
                .unwrap()
                .iter()
                .filter(|(name, _)| route.request.fields.contains_key(*name));
            base.as_object_mut()
                .unwrap()
                .extend(known.map(|(name, id)| (name.clone(), id.clone())));
            let extras = route
                .request
                .fields
                .iter()
                .map(|(name, field)| json!({name: sample(&field.ty, number)}));
            for extra in extras.chain([json!({})]) {
                let body = crate::shop::with(base.clone(), extra);
                let method = Method::from_bytes(route.verb().as_str().as_bytes()).unwrap();
                let sent = shop.request(method, path).body(body.to_string()).send().await;
                let (status, envelope) =
                    envelope_of(sent.unwrap_or_else(|error| panic!("{path} {body}: {error}")))
                        .await;
                assert_eq!(
                    status,
                    if envelope["code"] == code::SUCCESS { 200 } else { 400 },
                    "{path}"
                );
                if status == 200 {
                    let is_cloud_only = route.editions() == [Edition::Cloud];
                    let edition = if is_cloud_only { Edition::Cloud } else { Edition::SelfHosted };
                    assert_shape(edition, &route.reply, &envelope["data"], path);
                    succeeded.insert(path);
                } else if envelope["message"].as_str().unwrap().contains("this route") {
                    break;
                }
            }
        }
    }
    assert!(succeeded.len() >= 50, "{succeeded:?}");
    shop.wait(400 * crate::shop::DAY).await;
}

#[tokio::test]
async fn a_route_that_is_not_modelled_is_checked_and_then_refused_unless_stubbed() {
    let shop = Shop::new();
    let route = "vat/vat_number_validate";
    let path = "/merchant/vat/vat_number_validate";
    assert_eq!(shop.refusal(route, json!({})).await, "The VatNumber field is required");
    assert_eq!(
        shop.refusal(route, json!({"vatNumber": "X"})).await,
        format!("{NOT_MODELLED}: this route; stub {path} to answer it")
    );

    shop.mock.stub(path, json!({"first": 1}));
    shop.mock.stub(path, json!({"second": 2}));
    for _ in 0..2 {
        assert_eq!(
            shop.post(route, json!({"vatNumber": "X", "newField": 1})).await,
            json!({"second": 2})
        );
    }
    assert_eq!(shop.refusal(route, json!({})).await, "The VatNumber field is required");
}

#[tokio::test]
async fn a_field_whose_effect_is_not_modelled_is_refused_before_anything_happens() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({})).await;
    let cases = [
        (json!({"vatNumber": "DE123456789"}), "`vatNumber`"),
        (json!({"splitPayment": true}), "`splitPayment`"),
        (json!({"paymentUIMode": "embedded"}), "`paymentUIMode`"),
        (json!({"user": {"email": "ada@example.com", "vatNumber": "X"}}), "`vatNumber`"),
        (json!({"discount": {"discountAmount": 1, "extra": 1}}), "`discount.extra`"),
        (json!({"quantiy": 2}), "`quantiy`"),
    ];
    for (field, name) in cases {
        let message = shop.refusal("subscription/create_submit", shop.order(&plan, field)).await;
        assert!(message.starts_with(NOT_MODELLED) && message.contains(name), "{message}");
    }
    assert_eq!(shop.get("user/count").await["total"], 0);
    let idle = json!({"applyPromoCredit": false, "vatNumber": "", "paymentUIMode": "hosted"});
    assert_eq!(shop.subscribe(&plan, idle).await.reply["paid"], true);
}

#[tokio::test]
async fn a_malformed_request_is_told_what_is_wrong() {
    let shop = Shop::new();
    assert_eq!(
        shop.refusal("plan/detail", json!({"planId": "basic"})).await,
        "The planId field must be an integer"
    );
    let addons = json!({"planId": 1, "addonParams": [{"quantity": 1.5}]});
    assert_eq!(
        shop.refusal("subscription/create_preview", addons).await,
        "The addonParams[0].quantity field must be an integer"
    );
    assert!(
        shop.refusal("plan/list", json!([1])).await.starts_with("the body is not a JSON object")
    );
}

#[tokio::test]
async fn mocks_share_nothing() {
    let one = Shop::new();
    let other = Shop::new();
    one.post("user/new", json!({"email": "ada@example.com"})).await;
    assert_eq!(other.get("user/count").await["total"], 0);
    let crossed = one
        .http
        .get(format!("{}/merchant/user/count", other.mock.url()))
        .bearer_auth(one.mock.api_key());
    let (status, envelope) = envelope_of(crossed.send().await.unwrap()).await;
    assert_eq!((status, &envelope["code"]), (401, &json!(code::INVALID_TOKEN)));
}

#[tokio::test]
#[should_panic(
    expected = "`/plan/list` is not a UniBee route; the nearest is `/merchant/plan/list`"
)]
async fn a_stub_for_an_unknown_path_fails_the_test() {
    MockServer::start().await.stub("/plan/list", json!({}));
}
