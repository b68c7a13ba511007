//! What follows from the real server's database: the sizes of columns, and how text is compared.

use serde_json::{Value, json};
use unibee_test_support::wire::aggregation_type::{COUNT, UNIQUE};
use unibee_test_support::wire::metric_type::LIMIT;

use crate::metering::{Subscriber, event};
use crate::shop::{Shop, column, envelope_of, with};

const NOT_STORED: &str = "New metric event error:event server error; event server error";
const DUPLICATE: &str = "same event with externalEventId or uniqueProperty exist";

/// The reply's message, which is empty for a success.
async fn send(ada: &Subscriber, code: &str, more: Value) -> String {
    let body = with(event(&ada.signup, code, 1), more);
    let (_, envelope) = envelope_of(ada.shop.send("metric/event/new", body).await.unwrap()).await;
    envelope["message"].as_str().unwrap().to_owned()
}

async fn emails(shop: &Shop, filter: Value) -> Value {
    column(&shop.post("user/list", filter).await["userAccounts"], "/email")
}

#[tokio::test]
async fn properties_must_fit_500_characters_of_three_bytes_as_go_writes_them() {
    let ada = Subscriber::new().await;
    ada.shop.metric("calls", LIMIT, COUNT).await;
    let cases = [
        ("x", 492, ""),
        ("x", 493, NOT_STORED),
        ("漢", 492, ""),
        ("漢", 493, NOT_STORED),
        ("<", 82, ""),
        ("<", 83, NOT_STORED),
        ("😀", 1, NOT_STORED),
    ];
    for (text, times, expected) in cases {
        let properties = json!({"metricProperties": {"a": text.repeat(times)}});
        assert_eq!(send(&ada, "calls", properties).await, expected, "{times} of {text}");
    }
}

#[tokio::test]
async fn an_event_that_does_not_fit_is_not_counted_and_leaves_its_id_free() {
    let ada = Subscriber::new().await;
    for properties in [json!({"value": 5, "note": "😀"}), json!({"value": -1})] {
        let bad = json!({"externalEventId": "one", "metricProperties": properties});
        assert_eq!(send(&ada, "tokens", bad).await, NOT_STORED);
    }
    assert_eq!(send(&ada, "tokens", json!({"externalEventId": "one"})).await, "");
    assert_eq!(ada.quota().await, [1, 100]);
}

#[tokio::test]
async fn an_id_or_a_unique_value_has_477_characters_at_most_and_no_emoji() {
    let ada = Subscriber::new().await;
    ada.shop.metric("visitors", LIMIT, UNIQUE).await;
    for (code, field) in [("tokens", "externalEventId"), ("visitors", "aggregationUniqueId")] {
        assert_eq!(send(&ada, code, json!({field: "x".repeat(477)})).await, "");
        assert_eq!(send(&ada, code, json!({field: "x".repeat(478)})).await, NOT_STORED);
        let emoji = send(&ada, code, json!({field: "😀"})).await;
        assert!(
            emoji.starts_with("Server Error; SELECT") && emoji.contains("Illegal mix"),
            "{emoji}"
        );
    }
    // A count-unique event's id has a column of its own, which takes any character.
    assert_eq!(
        send(&ada, "visitors", json!({"externalEventId": "x".repeat(501)})).await,
        NOT_STORED
    );
    assert_eq!(send(&ada, "visitors", json!({"externalEventId": "😀".repeat(500)})).await, "");
}

#[tokio::test]
async fn event_ids_unique_values_and_metric_codes_ignore_case_accents_and_trailing_spaces() {
    let ada = Subscriber::new().await;
    ada.shop.metric("visitors", LIMIT, UNIQUE).await;
    for (code, field) in [("TÖKENS", "externalEventId"), ("visitors ", "aggregationUniqueId")] {
        assert_eq!(send(&ada, code, json!({field: "req-1as"})).await, "");
        for same in ["req-1As", "req-1ás ", "req-1aß"] {
            assert_eq!(send(&ada, code, json!({field: same})).await, DUPLICATE, "{same}");
        }
        assert_eq!(send(&ada, code, json!({field: " req-1as"})).await, "");
    }
    let key =
        json!({"userId": ada.signup.user, "metricCode": "tokens", "externalEventId": "REQ-1ÁS"});
    ada.shop.post("metric/event/delete", key).await;
    assert_eq!(ada.quota().await, [1, 100]);
}

#[tokio::test]
async fn an_email_is_found_by_more_spellings_than_the_list_finds() {
    let shop = Shop::new();
    let email = "jose.gross@example.com";
    shop.post("user/new", json!({"email": email})).await;
    for (spelling, is_listed) in [
        ("JOSÉ.gross@example.com", true),
        ("jose.groß@example.com", false),
        ("jose.\u{200b}gross@example.com", false),
    ] {
        assert_eq!(shop.refusal("user/new", json!({"email": spelling})).await, "same email exist");
        let expected = if is_listed { json!([email]) } else { json!([]) };
        assert_eq!(emails(&shop, json!({"email": spelling})).await, expected, "{spelling}");
    }
    for pattern in ["ross@ex", "jose_gross@", "j%@example", "@example.com", "gross"] {
        assert_eq!(emails(&shop, json!({"email": pattern})).await, json!([email]), "{pattern}");
    }
}

#[tokio::test]
async fn a_user_is_found_by_a_new_email_or_external_id_and_no_longer_by_the_old_one() {
    let shop = Shop::new();
    let user = json!({"email": "old@example.com", "externalUserId": "old"});
    let id = shop.post("user/new", user).await["user"]["id"].clone();
    shop.post("user/update", json!({"userId": id, "externalUserId": "rene"})).await;
    shop.post("user/change_email", json!({"userId": id, "newEmail": "new@example.com"})).await;

    for filter in [json!({"externalUserId": "RENÉ"}), json!({"email": "new@"})] {
        assert_eq!(emails(&shop, filter).await, json!(["new@example.com"]));
    }
    for filter in [json!({"externalUserId": "old"}), json!({"email": "old@"})] {
        assert_eq!(emails(&shop, filter).await, json!([]));
    }
    let other = json!({"email": "old@example.com", "externalUserId": "old"});
    assert_ne!(shop.post("user/new", other).await["user"]["id"], id);
}

#[tokio::test]
async fn a_discount_code_and_an_external_plan_id_ignore_case_and_accents() {
    let shop = Shop::new();
    let plan = shop.plan(1000, json!({"externalPlanId": "cafe"})).await;
    assert_eq!(shop.get("plan/detail?externalPlanId=CAFÉ").await["plan"]["plan"]["id"], plan);
    shop.discount("ETE", json!({"discountPercentage": 5000})).await;
    let signup = shop.subscribe(&plan, json!({"discountCode": "été"})).await;
    assert_eq!(shop.subscription(&signup).await["amount"], 500);
}

#[tokio::test]
async fn the_event_list_filters_by_metric_and_time_and_takes_user_ids_for_event_ids() {
    let ada = Subscriber::new().await;
    let calls = ada.shop.metric("calls", LIMIT, COUNT).await;
    let mut events = Vec::new();
    for (code, value) in [("tokens", 5), ("calls", 1), ("tokens", 7)] {
        let reply = ada.shop.post("metric/event/new", event(&ada.signup, code, value)).await;
        events.push(reply["merchantMetricEvent"].clone());
        ada.shop.wait(1).await;
    }
    let time = &events[1]["createTime"];
    for (query, values) in [
        (String::new(), json!([7, 1, 5])),
        (format!("metricIds=[{calls}]"), json!([1])),
        (format!("createTimeStart={time}"), json!([7, 1])),
        (format!("createTimeEnd={time}"), json!([1, 5])),
        (format!("userIds=[{}]", ada.signup.user), json!([])),
        (format!("userIds=[{}]", events[2]["id"]), json!([7])),
        ("sortField=gmt_create&sortType=asc".to_owned(), json!([5, 1, 7])),
    ] {
        let page = ada.shop.get(&format!("metric/event_list?{query}")).await;
        assert_eq!(column(&page["events"], "/aggregationPropertyInt"), values, "{query}");
    }
    let sorted =
        ada.shop.request(reqwest::Method::GET, "/merchant/metric/event_list?sortField=user_id");
    let (_, envelope) = envelope_of(sorted.send().await.unwrap()).await;
    assert_eq!(envelope["message"], "sortField should one of gmt_create");
}
