//! What a service shows a customer: their standing, their plan and their features.

use axum::response::IntoResponse;
use serde_json::{Value, json};
use unibee_api::chrono::{TimeDelta, Utc};
use unibee_api::{PlanRef, SubscriptionId, UserId};
use unibee_sync::{Billing, Customer, Denial, Error, Standing};
use unibee_test_support::eventually;

use crate::world::World;

async fn becomes(billing: &Billing, user: UserId, standing: Standing) -> Customer {
    let check = async || billing.customer(user).fresh().await.unwrap();
    eventually(async || check().await.standing() == standing).await;
    check().await
}

async fn advance(world: &World, subscription: &SubscriptionId, by: TimeDelta) {
    world.server.unibee.test_clock().advance(subscription, by).await.unwrap();
}

async fn a_plans_own_trial_a_cancellation_and_a_former_subscriber_are_told_apart(world: World) {
    let server = &world.server;
    let subscriptions = server.unibee.subscriptions();
    let plan =
        server.activate(server.draft_plan(1_000).trial_duration(TimeDelta::days(14))).await.id;
    let ada = server.user("ada").await;
    let billing = world.start().await;
    subscriptions.create(ada, world.plan, server.gateway).await.unwrap();
    assert_eq!(becomes(&billing, ada, Standing::NeverSubscribed).await.quantity(), 0);

    let subscription = server.subscribe(server.signup(ada, plan).quantity(3)).await;
    let customer = becomes(&billing, ada, Standing::Trial).await;
    assert_eq!((customer.plan_name(), customer.quantity()), (Some("Plan"), 3));
    assert_eq!(customer.period_end(), server.subscription(&subscription).await.current_period_end);
    subscriptions.cancel_at_period_end(&subscription).await.unwrap();
    assert!(becomes(&billing, ada, Standing::Cancelling).await.is_active());

    subscriptions.cancel(&subscription).await.unwrap();
    assert_eq!(becomes(&billing, ada, Standing::Ended).await.plan_name(), None);
    // A checkout that is left unpaid hides the trial from the reply, also for a new database.
    tokio::time::sleep(std::time::Duration::from_secs(server.mock.is_none().into())).await;
    subscriptions.create(ada, world.plan, server.gateway).await.unwrap();
    assert_eq!(billing.customer(ada).fresh().await.unwrap().standing(), Standing::Ended);
    billing.forget(ada).await.unwrap();
    assert_eq!(billing.customer(ada).await.unwrap().standing(), Standing::Ended);
}

async fn a_trial_ends_with_the_first_renewal(world: World) {
    let server = &world.server;
    let own =
        server.activate(server.draft_plan(1_000).trial_duration(TimeDelta::days(14))).await.id;
    let billing = world.start().await;
    for (name, plan) in [("own", own), ("asked-for", world.plan)] {
        let user = server.user(name).await;
        let mut signup = server.signup(user, plan);
        if plan == world.plan {
            signup = signup.trial_end(Utc::now() + TimeDelta::days(35));
        }
        let subscription = server.subscribe(signup).await;
        let ends = becomes(&billing, user, Standing::Trial).await.period_end().unwrap();
        advance(&world, &subscription, ends - Utc::now() + TimeDelta::hours(1)).await;
        becomes(&billing, user, Standing::Active).await;
    }
}

async fn a_renewal_is_past_due_once_its_period_has_ended_unpaid(world: World) {
    let server = &world.server;
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    let ends = becomes(&billing, ada.id, Standing::Active).await.period_end().unwrap();
    match &server.mock {
        Some(mock) => mock.decline_charges(true),
        // The test gateway pays every renewal. A wire transfer, as the tour sets up, pays none.
        None => {
            let gateways = server.unibee.gateways().list().await.unwrap();
            let wire = gateways.iter().find(|it| it.gateway_name.as_str() == "wire_transfer");
            server.unibee.users().change_gateway(ada.id, wire.unwrap().id).await.unwrap();
        }
    }

    advance(&world, &ada.subscription, ends - Utc::now() - TimeDelta::days(1)).await;
    assert_eq!(billing.customer(ada.id).fresh().await.unwrap().standing(), Standing::Active);
    advance(&world, &ada.subscription, TimeDelta::hours(25)).await;
    let customer = becomes(&billing, ada.id, Standing::PastDue).await;
    assert!(customer.is_active());
    assert_eq!(customer.period_end(), Some(ends));
}

#[test]
fn a_feature_is_had_unless_it_is_false_zero_empty_or_null() {
    let has = |value: Value| Customer::fake().feature("sso", value).build().has_feature("sso");
    assert!([json!(true), json!(3), json!(-0.5), json!("no"), json!([])].into_iter().all(has));
    assert!(![json!(false), json!(0), json!(0.0), json!(""), json!(null)].into_iter().any(has));
}

#[test]
fn a_fake_customer_answers_as_a_real_one_would() {
    let fake =
        Customer::fake().on("pro").feature("sso", true).limit("tokens", 10).used("tokens", 4);
    let customer = fake.clone().standing(Standing::PastDue).build();
    assert!(customer.is_active() && customer.is_on(PlanRef::external("pro")));
    assert_eq!([customer.remaining("tokens"), customer.remaining("other")], [Some(6), None]);
    assert!(customer.require_feature("sso").is_ok());
    assert_eq!(customer.require_feature("audit").unwrap_err().denial(), Some(&Denial::NotOnPlan));

    let former = fake.standing(Standing::Ended).build();
    assert!(!former.is_active() && !former.is_on(PlanRef::external("pro")));
    assert_eq!(former.standing(), Standing::Ended);
    assert_eq!([former.remaining("tokens"), former.remaining("other")], [Some(6), Some(0)]);
    assert_eq!(
        former.require_feature("audit").unwrap_err().denial(),
        Some(&Denial::NoSubscription)
    );
}

#[tokio::test]
async fn an_error_is_a_response_with_its_status_and_no_detail() {
    let database = Error::from(unibee_sync::sqlx::Error::Protocol("host db-7".to_owned()));
    for (error, status, body) in [
        (Denial::NotOnPlan.into(), 402, "Payment Required"),
        (Error::Invalid("metric `secret`".to_owned()), 400, "Bad Request"),
        (database, 503, "Service Unavailable"),
    ] {
        let response = error.into_response();
        assert_eq!(response.status(), status);
        assert_eq!(axum::body::to_bytes(response.into_body(), 100).await.unwrap(), body);
    }
}

on_each_database! {
    a_plans_own_trial_a_cancellation_and_a_former_subscriber_are_told_apart,
    a_trial_ends_with_the_first_renewal,
    a_renewal_is_past_due_once_its_period_has_ended_unpaid,
}
