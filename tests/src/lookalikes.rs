//! A name means one user or one plan, though the server ignores case and accents. These tests can
//! run on a real server too.

use unibee_api::usage::Usage;
use unibee_api::{Error, ErrorKind, PlanRef, SubscriptionRef, UserRef};
use unibee_test_support::sandbox::Sandbox;

#[track_caller]
fn assert_all_fail<const N: usize>(results: [Result<(), Error>; N], kind: ErrorKind) {
    let outcomes = results.map(|result| result.map_err(|e| (e.kind(), e.may_have_applied())));
    assert_eq!(outcomes, [Err((kind, false)); N]);
}

#[tokio::test]
async fn a_key_that_is_only_like_a_users_names_nobody() {
    let shop = Sandbox::open().await;
    let unibee = &shop.unibee;
    shop.metric("exports").await;
    let metric = shop.name("exports");
    let user = shop.user("jose.straße").await;
    shop.subscribe(shop.signup(user, shop.plan(2000).await)).await;
    let record = |who: &UserRef, id| unibee.usage().record(Usage::new(who, &metric, id));
    record(&UserRef::email(shop.email("JOSE.straße")), "own").await.unwrap();

    let emails = ["josé.straße", "jose.strasse", "jo\u{200B}se.straße"].map(|it| shop.email(it));
    let ids = ["Jose.straße", "josé.straße", "jose.strasse"].map(|it| shop.name(it));
    for other in emails.map(UserRef::email).iter().chain(&ids.map(UserRef::external)) {
        let results = [
            record(other, "other").await.map(drop),
            unibee.metrics().by_user(other).await.map(drop),
            unibee.metric_events().create(other, &metric, "other").await.map(drop),
            unibee.metric_events().current_value(other, &metric).await.map(drop),
            unibee.metric_events().delete(other, &metric, "own").await,
            unibee.sessions().customer_portal_url(other).await.map(drop),
            unibee.sessions().subscription_update_url(other).await.map(drop),
            unibee.subscriptions().get_by_user(other).await.map(drop),
            unibee.subscriptions().get(SubscriptionRef::user(other, 0)).await.map(drop),
            unibee.subscriptions().cancel(SubscriptionRef::user(other, 0)).await.map(drop),
            unibee.users().change_email(other, shop.email("mallory")).await.map(drop),
            unibee.users().update(other).first_name("Mallory").await.map(drop),
        ];
        assert_all_fail(results, ErrorKind::NotFound);
    }
    let used = unibee.metric_events().current_value(user, &metric).await.unwrap();
    assert_eq!(used.current_value, 1);
}

#[tokio::test]
async fn an_email_that_the_server_takes_for_another_users_opens_no_account() {
    let shop = Sandbox::open().await;
    let unibee = &shop.unibee;
    let plan = shop.plan(2000).await;
    let with_id = shop.user("strasse").await;
    let without_id = unibee.users().create(shop.email("josé")).await.unwrap().id;

    let intruder = shop.name("mallory");
    for email in ["straße", "strassé", "stra\u{200B}sse", "jose"].map(|it| shop.email(it)) {
        let subscribe = unibee.subscriptions().create(UserRef::email(&email), plan, shop.gateway);
        let results = [
            unibee.sessions().create(&email).external_user_id(&intruder).await.map(drop),
            unibee.sessions().create(&email).await.map(drop),
            unibee.users().create(&email).await.map(drop),
            unibee.checkout_link(&intruder, &email, plan).await.map(drop),
            subscribe.await.map(drop),
        ];
        assert_all_fail(results, ErrorKind::Duplicate);
    }
    for (user, external_id) in [(with_id, shop.name("strasse")), (without_id, String::new())] {
        assert_eq!(unibee.users().get(user).await.unwrap().external_user_id, external_id);
    }
}

#[tokio::test]
async fn an_id_that_is_only_like_a_plans_names_no_plan() {
    let shop = Sandbox::open().await;
    let plans = shop.unibee.plans();
    let plan = shop.draft_plan(2000).external_plan_id(shop.name("cafe")).await.unwrap();
    for other in ["CAFE", "café"].map(|it| PlanRef::external(shop.name(it))) {
        let results = [
            plans.get(&other).await.map(drop),
            plans.activate(&other).await.map(drop),
            plans.copy(&other).await.map(drop),
            plans.delete(&other).await.map(drop),
            plans.update(&other).description("Changed").await.map(drop),
        ];
        assert_all_fail(results, ErrorKind::NotFound);
    }
    let found = plans.get(PlanRef::external(shop.name("cafe"))).await.unwrap().plan;
    assert_eq!((found.id, found.status), (plan.id, plan.status));
}
