//! The real server's replies and webhooks, through the SDK.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::json;
use unibee_api::ErrorKind::{self, *};
use unibee_api::models::PlanAddonParam;
use unibee_api::{Amount, PlanRef};
use unibee_openapi::Edition;
use unibee_test_support::recorded::{exchanges, recorded_successes, recording_path};
use unibee_verify::replay::registry::METHODS;
use unibee_verify::replay::{Summary, play};

use crate::support::samples::API;
use crate::support::{line, recorded, scripted, scripted_without_side_reads};

#[tokio::test]
async fn every_recording_decodes_and_loses_nothing() {
    let mut summary = Summary::default();
    for file in ["exchanges.jsonl", "rare.jsonl", "webhooks.jsonl"] {
        summary.replay(&recording_path(file)).await.unwrap();
    }
    assert!(summary.is_clean() && summary.unknown.is_empty(), "{summary}");
    assert_eq!(
        (summary.replies, summary.refusals.values().sum::<usize>(), summary.webhooks),
        (225, 43, 64)
    );
}

#[tokio::test]
async fn the_conformance_run_decodes_and_loses_nothing() {
    let mut summary = Summary::default();
    summary.replay(&recording_path("conform.jsonl")).await.unwrap();
    assert!(summary.is_clean(), "{summary}");
    // The test clock is not among the merchant's routes.
    let unknown = Vec::from_iter(&summary.unknown);
    assert_eq!(unknown, [r#"route "/system/subscription/test_clock_walk""#]);
}

#[test]
fn at_least_190_self_hosted_routes_have_a_real_success() {
    let seen: BTreeSet<_> = recorded_successes().into_iter().map(|it| it.path).collect();
    let routes = API.methods().filter(|it| it.editions.contains(&Edition::SelfHosted));
    let count = routes.filter(|it| seen.contains(&it.path)).count();
    assert!(count >= 190, "only {count} have one");
}

async fn refusals(file: &str) -> BTreeMap<usize, ErrorKind> {
    let mut kinds = BTreeMap::new();
    for (line, exchange) in exchanges(file) {
        let method = METHODS.iter().find(|method| method.route == exchange.path).unwrap();
        kinds.extend(play(method, &exchange, false).await.err().map(|error| (line, error.kind())));
    }
    kinds
}

#[tokio::test]
async fn every_refusal_gets_its_kind() {
    // Each kind, with the lines of exchanges.jsonl whose replies must get it.
    let by_kind: [(ErrorKind, &[usize]); 8] = [
        (AmountChanged, &[120]),
        (Duplicate, &[127, 184, 197, 245, 247]),
        (LimitReached, &[133, 134]),
        (NotFound, &[128, 129, 141, 165, 236, 237, 238, 239, 255]),
        (Rejected, &[68, 122, 139, 149, 150, 182, 192, 226, 243, 244, 246, 248, 252]),
        (ServerFault, &[154, 199, 241, 242]),
        (Unauthorized, &[234, 235, 249, 250, 261]),
        (Unsupported, &[145, 251]),
    ];
    let expected = by_kind.iter().flat_map(|(kind, lines)| lines.iter().map(|line| (*line, *kind)));
    assert_eq!(refusals("exchanges.jsonl").await, expected.collect());
    assert_eq!(
        refusals("rare.jsonl").await,
        BTreeMap::from([
            (line::rare::SUBSCRIPTION_CHARGED_BUT_REFUSED, Rejected),
            (line::rare::RATE_LIMITED, RateLimited)
        ])
    );
}

#[tokio::test]
async fn recorded_values_arrive_in_the_right_fields() {
    let (_server, unibee) = scripted(
        [
            line::PRO_PLAN,
            line::SUBSCRIPTION_CREATED,
            line::USER_WITH_SUBSCRIPTION,
            line::USER_WITHOUT_SUBSCRIPTION,
            line::METRIC_NOT_FOUND,
            line::PROMO_CREDIT_ADDED,
        ]
        .map(recorded),
    );
    let detail = unibee.plans().get(PlanRef::external("pro")).await.unwrap();
    assert_eq!(
        (detail.plan.id.get(), detail.plan.price().to_string()),
        (242, "59.97 EUR".to_owned())
    );

    let created = unibee.subscriptions().create(1, 1, 1).vat_number("").await.unwrap();
    assert_eq!(
        (created.subscription.id.as_str(), created.subscription.tax_percentage.to_string()),
        ("sub20261220CF2xJ4ggSEgoS2v", "19%".to_owned())
    );
    assert_eq!(created.subscription.trial(), None);

    let found = unibee.subscriptions().get_by_user(1).await.unwrap().unwrap();
    assert_eq!(found.latest_invoice.unwrap().total_amount, Amount::from_minor(5725));
    assert_eq!(
        found.addons.iter().map(PlanAddonParam::from).collect::<Vec<_>>(),
        [PlanAddonParam::new(239, 3)]
    );
    assert_eq!(unibee.subscriptions().get_by_user(2).await.unwrap(), None);
    assert_eq!(unibee.metrics().get(999_999).await.unwrap(), None);

    let account = unibee
        .credits()
        .promo_credit_increment(1, Default::default(), "EUR")
        .await
        .unwrap()
        .credit_account;
    assert_eq!((account.amount.get(), account.currency_amount.minor()), (10, 1000));

    let (_server, unibee) = scripted_without_side_reads([recorded(line::SESSION_CREATED)]);
    assert_eq!(
        unibee.sessions().create("one@example.com").await.unwrap().user_id.get(),
        2_235_428_123
    );
}

async fn replay(lines: &[String]) -> anyhow::Result<Summary> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, lines.join("\r\n")).unwrap();
    let mut summary = Summary::default();
    summary.replay(file.path()).await.map(|()| summary)
}

fn reply(path: &str, data: serde_json::Value) -> String {
    json!({"path": path, "status": 200, "body": json!({"code": 0, "data": data}).to_string()})
        .to_string()
}

#[tokio::test]
async fn a_replay_tells_what_failed_was_lost_or_is_unknown() {
    let lines = [
        reply("/merchant/plan/copy", json!({"plan": {"amount": "19.99"}})),
        reply(
            "/merchant/product/copy",
            json!({"product": {"isDeleted": 1_797_751_517, "status": 9, "colour": "red"}}),
        ),
        reply("/merchant/not/known", json!({})),
        json!({"headers": {"Authorization": "Bearer k", "X-Signature": "wrong"}, "body": "{}"})
            .to_string(),
    ];
    let summary = replay(&lines).await.unwrap();
    assert!(
        summary.failed[0].contains(":1: ") && summary.failed[0].contains("`data.plan.amount`"),
        "{summary}"
    );
    assert!(summary.failed[1].contains(":4: the signature does not match"), "{summary}");
    assert!(
        summary.lost.len() == 1 && summary.lost[0].ends_with("\"product.isDeleted\""),
        "{summary}"
    );
    let unknown = [
        "code status = 9 in /merchant/product/copy",
        "field \"product.colour\" in /merchant/product/copy",
        "route \"/merchant/not/known\"",
    ];
    assert_eq!(summary.unknown.iter().collect::<Vec<_>>(), unknown);
}

#[tokio::test]
async fn a_file_that_is_no_recording_is_an_error() {
    let said = |result: anyhow::Result<Summary>| format!("{:#}", result.unwrap_err());
    assert!(said(replay(&[]).await).ends_with("is empty"));
    let cut = replay(&[reply("/merchant/user/count", json!({})), "{\"path\":".to_owned()]).await;
    assert!(said(cut).contains("line 2: not one JSON object"));
}
