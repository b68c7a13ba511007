//! A key is sent where the reply shows what it found, and is otherwise looked up first.

use serde_json::json;
use unibee_api::{ErrorKind, PlanRef, SubscriptionRef, UserRef};
use unibee_test_support::loopback::Answer;

use crate::support::{answering, bodies, line, recorded, scripted, users_page};

fn done() -> Answer {
    Answer::data(json!({"plan": {}}))
}

#[tokio::test]
async fn a_key_that_the_route_honours_costs_no_lookup() {
    let (server, unibee) = answering(json!({"plan": {"plan": {}}, "userMetric": {}}));
    unibee.plans().get(PlanRef::external("pro")).await.unwrap();
    unibee.subscriptions().get_by_user(UserRef::external("u-17")).await.unwrap();
    unibee.metrics().by_user(UserRef::email("ada@example.com")).await.unwrap();
    unibee.subscriptions().cancel(SubscriptionRef::user(5, 0)).await.unwrap();
    assert_eq!(
        bodies(&server),
        [
            json!({"externalPlanId": "pro"}),
            json!({"externalUserId": "u-17"}),
            // A GET has no body.
            json!(null),
            json!({"userId": 5, "productId": 0}),
        ]
    );
}

#[tokio::test]
async fn an_address_must_match_whole() {
    let users = users_page(&[(1, "", "canada@example.com"), (2, "", "Ada@example.com")]);
    let (server, unibee) = scripted([users, done()]);
    unibee
        .users()
        .suspend(UserRef::email("ada@example.com"))
        .header("x-access", "token")
        .await
        .unwrap();
    assert_eq!(bodies(&server)[1], json!({"userId": 2}));
    assert!(server.requests().iter().all(|request| request.header("x-access") == Some("token")));
}

#[tokio::test]
async fn a_plan_and_a_subscription_are_resolved_for_a_route_that_needs_their_ids() {
    let (server, unibee) =
        scripted([recorded(line::USER_WITH_SUBSCRIPTION), recorded(line::PRO_PLAN), done()]);
    let subscription = SubscriptionRef::user(UserRef::external("ext-one"), 3);
    unibee.subscriptions().update(subscription, PlanRef::external("pro"), 1, []).await.unwrap();
    assert_eq!(
        bodies(&server),
        [
            json!({"externalUserId": "ext-one", "productId": 3}),
            json!({"externalPlanId": "pro"}),
            json!({"subscriptionId": "sub20261220CF2xJ4ggSEgoS2v", "newPlanId": 242, "quantity": 1, "addonParams": []}),
        ]
    );
}

#[tokio::test]
async fn the_usage_routes_never_get_an_external_id() {
    let (server, unibee) = scripted([users_page(&[(9, "u-17", "")]), done()]);
    unibee.metric_events().current_value(UserRef::external("u-17"), "tokens").await.unwrap();
    assert_eq!(bodies(&server)[1], json!({"userId": 9, "metricCode": "tokens"}));
}

#[tokio::test]
async fn a_key_that_finds_nobody_or_several_stops_the_write() {
    let cases = [
        (users_page(&[(1, "someone-else", "")]), ErrorKind::NotFound),
        (users_page(&[(1, "u-17", ""), (2, "u-17", "")]), ErrorKind::Rejected),
    ];
    for (users, kind) in cases {
        let (server, unibee) = scripted([users]);
        let error = unibee.users().suspend(UserRef::external("u-17")).await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_applied()), (kind, false));
        assert_eq!(server.paths(), ["/merchant/user/list"]);
    }
    let (_server, unibee) = scripted([recorded(line::USER_WITHOUT_SUBSCRIPTION)]);
    assert_eq!(
        unibee.subscriptions().get(SubscriptionRef::user(1, 0)).await.unwrap_err().kind(),
        ErrorKind::NotFound
    );
}

#[tokio::test]
async fn an_empty_key_is_refused_before_anything_is_sent() {
    let (server, unibee) = answering(json!({}));
    assert_eq!(
        unibee.users().suspend(UserRef::external("")).await.unwrap_err().kind(),
        ErrorKind::Config
    );
    assert_eq!(
        unibee.users().update(UserRef::email(" ")).await.unwrap_err().kind(),
        ErrorKind::Config
    );
    assert_eq!(
        unibee.plans().activate(PlanRef::external("")).await.unwrap_err().kind(),
        ErrorKind::Config
    );
    assert!(server.requests().is_empty());
}

#[tokio::test]
async fn an_address_is_found_whatever_its_case_and_the_spaces_around_it() {
    let users = users_page(&[(2, "", "Zoë@example.com")]);
    for address in ["Zoë@example.com ", "\tZOË@EXAMPLE.COM\n"] {
        let (server, unibee) = scripted([users.clone(), done()]);
        let user = UserRef::email(address);
        unibee.users().suspend(&user).await.unwrap();
        let [lookup, suspend] = &bodies(&server)[..] else {
            panic!("two requests were expected");
        };
        assert_eq!(suspend, &json!({"userId": 2}));
        assert_eq!(lookup["email"], address.trim());
    }
}
