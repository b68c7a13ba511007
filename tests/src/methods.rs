//! Every method, over a socket, against the contract.

use std::collections::BTreeSet;

use chrono::{DateTime, TimeDelta};
use serde_json::{Map, Value, json};
use unibee_api::models::{
    DiscountStatus, GatewayBank, GraduatedStep, IntervalUnit, InvoiceStatus, PlanMetricChargeParam,
    PricingKind,
};
use unibee_api::{Amount, Client, Currency, ErrorKind, Money};
use unibee_openapi::{Contract, Object, WireType};
use unibee_test_support::KEY;
use unibee_test_support::loopback::{Answer, Received, Server};
use unibee_test_support::wire::charge_type;
use unibee_verify::replay::loss::Loss;
use unibee_verify::replay::registry::{Fill, METHODS, Method};

use crate::support::samples::{self, API};
use crate::support::{answering, bodies, routed, scripted_without_side_reads};

/// The fields of a body, or of a query, where every value is text.
fn fields(request: &Received) -> Map<String, Value> {
    if request.method == "POST" {
        return request.json().as_object().unwrap().clone();
    }
    let url = reqwest::Url::parse(&format!("http://127.0.0.1/?{}", request.query)).unwrap();
    let typed = |(name, text): (std::borrow::Cow<str>, std::borrow::Cow<str>)| {
        let value = serde_json::from_str(&text).unwrap_or(Value::from(&*text));
        match name.strip_suffix("[]") {
            Some(name) => (name.to_owned(), json!([value])),
            None => (name.into_owned(), value),
        }
    };
    url.query_pairs().map(typed).collect()
}

fn assert_fits(place: &str, given: &Map<String, Value>, object: &Object) {
    for (name, value) in given {
        let field =
            object.fields.get(name).unwrap_or_else(|| panic!("{place}: the contract lacks {name}"));
        assert_type(&format!("{place} {name}"), value, &field.ty);
    }
}

fn assert_type(place: &str, value: &Value, ty: &WireType) {
    match (ty, value) {
        (WireType::List(inner), Value::Array(items)) => {
            items.iter().for_each(|item| assert_type(place, item, inner))
        }
        (WireType::Map(inner), Value::Object(map)) => {
            map.values().for_each(|item| assert_type(place, item, inner))
        }
        (WireType::Schema(name), Value::Object(map)) => {
            assert_fits(place, map, &Contract::embedded().schemas[name])
        }
        (WireType::Integer, Value::Number(number)) if !number.is_f64() => {}
        (WireType::Number, Value::Number(_))
        | (WireType::String, Value::String(_))
        | (WireType::Boolean, Value::Bool(_))
        | (WireType::Any, _) => {}
        _ => panic!("{place}: {value} is no {ty}"),
    }
}

/// Answers the route with a value in every field of its reply. It has no other route, so the guards
/// find nothing to read, and add nothing.
fn full_reply(route: &'static str) -> (Server, Client) {
    let reply = Answer::data(samples::object(&API.method(route).unwrap().reply));
    routed([(route.trim_start_matches("/merchant/"), reply)])
}

/// All but those that are never sent to a self-hosted server, as any on loopback is taken to be.
fn sendable_methods() -> impl Iterator<Item = &'static Method> {
    METHODS.iter().filter(|method| {
        let refuses = &API.method(method.route).unwrap().guards.refuses;
        refuses.as_ref().is_none_or(|rule| rule.list.is_some())
    })
}

#[tokio::test]
async fn every_route_has_a_method_that_sends_what_the_contract_says() {
    let contract = Contract::embedded();
    let routes: BTreeSet<&str> = METHODS.iter().map(|method| method.route).collect();
    assert_eq!(routes, contract.routes.keys().map(String::as_str).collect());
    for method in sendable_methods() {
        let (server, unibee) = full_reply(method.route);
        (method.call)(&unibee, Fill::Arguments).await.unwrap();
        (method.call)(&unibee, Fill::Everything).await.unwrap();
        let mut sent = server.requests();
        sent.retain(|request| request.path == method.route);
        assert_eq!(sent.len(), 2, "{}", method.route);

        let route = &contract.routes[method.route];
        let resolved = API.method(method.route).unwrap();
        for request in &sent {
            assert_eq!(
                (request.path.as_str(), request.method.as_str()),
                (method.route, route.verb().as_str())
            );
            assert_eq!(request.header("authorization"), Some(&*format!("Bearer {KEY}")));
            assert_fits(method.route, &fields(request), &route.request);
        }
        let names =
            |request| fields(request).into_iter().map(|(name, _)| name).collect::<BTreeSet<_>>();
        assert_eq!(names(&sent[0]), resolved.args.iter().cloned().collect(), "{}", method.route);
        let reachable = route.request.fields.iter().filter(|(name, field)| {
            field.ty != WireType::File
                && !resolved.keys.contains(name)
                && !resolved.hidden.contains(name)
        });
        assert_eq!(
            names(&sent[1]),
            reachable.map(|(name, _)| name.clone()).collect(),
            "{}",
            method.route
        );
    }
}

#[tokio::test]
async fn every_field_of_every_reply_can_be_read_and_no_debug_shows_a_secret() {
    for method in sendable_methods() {
        let (_server, unibee) = full_reply(method.route);
        let whole = method
            .full
            .map_or_else(|| (method.call)(&unibee, Fill::Arguments), |full| full(&unibee));
        let decoded = whole.await.unwrap();
        let sent = samples::object(&API.method(method.route).unwrap().reply);
        assert_eq!(Loss::between(&sent, &decoded.json), Loss::default(), "{}", method.route);
        assert!(!decoded.debug.contains(samples::SECRET), "{}", method.route);
    }
}

#[test]
fn a_route_with_both_verbs_is_sent_as_post() {
    assert_eq!(API.method("/merchant/plan/detail").unwrap().verb.as_str(), "POST");
    assert_eq!(API.method("/merchant/user/get").unwrap().verb.as_str(), "GET");
}

#[tokio::test]
async fn unset_fields_stay_home_but_empty_values_are_sent() {
    let (server, unibee) = answering(json!({"plan": {}}));
    let edit = unibee
        .plans()
        .update(7)
        .amount(Amount::ZERO)
        .description("")
        .addon_ids([])
        .cancel_at_trial_end(false);
    edit.await.unwrap();
    let expected =
        json!({"planId": 7, "amount": 0, "description": "", "addonIds": [], "cancelAtTrialEnd": 0});
    assert_eq!(bodies(&server), [expected]);
}

#[tokio::test]
async fn a_struct_in_a_request_sends_only_what_was_set() {
    let (server, unibee) = answering(json!({"plan": {}, "gateway": {}}));
    let steps = [
        GraduatedStep::new(0, Some(10), Amount::ZERO),
        GraduatedStep::new(11, None, Amount::from_minor(2)),
    ];
    let price = PlanMetricChargeParam::new(3, PricingKind::Graduated).graduated_amounts(steps);
    unibee.plans().update(7).metric_metered_charge([price]).await.unwrap();
    let bank = GatewayBank::new("Example Ltd", "1 Example Street").bic("");
    unibee.gateways().wire_transfer_setup("eur", Amount::from_minor(1), bank).await.unwrap();

    let steps = json!([{"startValue": 0, "endValue": 10, "perAmount": 0}, {"startValue": 11, "endValue": -1, "perAmount": 2}]);
    let bank = json!({"accountHolder": "Example Ltd", "address": "1 Example Street", "bic": ""});
    assert_eq!(
        bodies(&server),
        [
            json!({"planId": 7, "metricMeteredCharge": [{"metricId": 3, "chargeType": charge_type::GRADUATED, "graduatedAmounts": steps}]}),
            json!({"currency": "EUR", "minimumAmount": 1, "bank": bank}),
        ]
    );
}

#[tokio::test]
async fn times_and_durations_are_sent_in_each_routes_own_unit() {
    let (server, unibee) = scripted_without_side_reads([Answer::data(
        json!({"subscription": {"subscription": {}}, "invoice": {}}),
    )]);
    let time = DateTime::from_timestamp(1_797_751_454, 999).unwrap();
    unibee.subscriptions().activate_temporarily("s", time).await.unwrap();
    unibee.subscriptions().extend_trial("s", TimeDelta::days(2)).await.unwrap();
    unibee.invoices().finish("i", TimeDelta::weeks(1)).await.unwrap();
    unibee
        .subscriptions()
        .import_history("old", "a@example.com", 1, Amount::from_minor(1), time, time, "stripe")
        .await
        .unwrap();
    let sent = bodies(&server);
    let values = [
        &sent[0]["expireTime"],
        &sent[1]["appendTrialEndHour"],
        &sent[2]["daysUtilDue"],
        &sent[3]["currentPeriodEnd"],
    ];
    assert_eq!(
        values,
        [&json!(1_797_751_454), &json!(48), &json!(7), &json!("2026-12-20 07:24:14")]
    );
}

#[tokio::test]
async fn a_value_that_the_wire_cannot_hold_is_refused_by_name() {
    let (server, unibee) = answering(json!({}));
    let errors = [
        (
            unibee.subscriptions().extend_trial("s", TimeDelta::minutes(90)).await.unwrap_err(),
            "`appendTrialEndHour` must be a whole number of hours",
        ),
        (
            unibee.invoices().finish("i", TimeDelta::hours(5)).await.unwrap_err(),
            "`daysUtilDue` must be a whole number of days",
        ),
        (
            unibee.invoices().pdf_update("i").localized_exchange_rate(f64::NAN).await.unwrap_err(),
            "`localizedExchangeRate` is not a finite",
        ),
        (unibee.users().count().header("x-id", "a\nb").await.unwrap_err(), "`x-id` is not valid"),
        (unibee.raw().post("/merchant/a?b=c", &()).await.unwrap_err(), "the path must start with"),
        (unibee.raw().post("/merchant/a", &[1]).await.unwrap_err(), "must be a JSON object"),
    ];
    for (error, expected) in errors {
        assert_eq!((error.kind(), error.may_have_applied()), (ErrorKind::Config, false));
        assert!(error.to_string().contains(expected), "{error}");
    }
    assert!(server.requests().is_empty());
}

#[tokio::test]
async fn a_query_has_arrays_with_brackets_and_escapes_its_values() {
    let (server, unibee) = answering(json!({}));
    let list = unibee.discounts().list().status([DiscountStatus::Editable, DiscountStatus::Active]);
    list.code("a+b&c").await.unwrap();
    assert_eq!(server.requests()[0].query, "code=a%2Bb%26c&status%5B%5D=1&status%5B%5D=2");
}

#[tokio::test]
async fn an_unknown_code_is_sent_back_unchanged() {
    const UNKNOWN: i64 = 77;
    let plan = json!({"intervalUnit": "fortnight", "amount": 2000, "currency": "JPY"});
    let (server, unibee) = scripted_without_side_reads([Answer::data(
        json!({"invoices": [{"status": UNKNOWN}], "plan": plan}),
    )]);
    let status = unibee.invoices().list().await.unwrap().items[0].status;
    let plan = unibee.plans().copy(1).await.unwrap();
    assert_eq!((status.code(), status), (UNKNOWN, InvoiceStatus::from_code(UNKNOWN)));
    assert_eq!(plan.price(), Money::new(Amount::from_minor(2000), Currency::JPY));
    assert_eq!(IntervalUnit::from("month"), IntervalUnit::Month);

    unibee.invoices().list().status([status]).await.unwrap();
    unibee.plans().update(1).interval_unit(plan.interval_unit.unwrap()).await.unwrap();
    assert_eq!(
        bodies(&server)[2..],
        [json!({"status": [UNKNOWN]}), json!({"planId": 1, "intervalUnit": "fortnight"})]
    );
}

#[tokio::test]
async fn extra_raw_and_send_reach_past_the_types() {
    let (server, unibee) = answering(json!({"total": 3, "new": true}));
    let reply =
        unibee.users().count().extra("ids", [1, 2]).header("x-trace", "t-1").send().await.unwrap();
    assert_eq!((*reply, reply.request_id(), reply.status()), (3, Some("req-1"), 200));
    assert_eq!(serde_json::from_slice::<Value>(reply.raw_body()).unwrap()["data"]["new"], true);
    let data = unibee.raw().post("/merchant/not/yet/known", &json!({"a": 1})).await.unwrap();
    assert_eq!(data, json!({"total": 3, "new": true}));
    unibee.raw().get("/merchant/other", &json!({"a": [1]})).await.unwrap();

    let sent = server.requests();
    assert_eq!(
        (sent[0].query.as_str(), sent[0].header("x-trace")),
        ("ids%5B%5D=1&ids%5B%5D=2", Some("t-1"))
    );
    assert_eq!(
        (sent[1].path.as_str(), sent[1].json()),
        ("/merchant/not/yet/known", json!({"a": 1}))
    );
    assert_eq!(
        (sent[2].method.as_str(), sent[2].path.as_str(), sent[2].query.as_str()),
        ("GET", "/merchant/other", "a%5B%5D=1")
    );
}
