//! What UniBee says while its own database fails, which reads like a refusal.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use futures_util::future::join_all;
use serde_json::json;
use tokio::time::sleep;
use unibee_api::models::AggregationKind;
use unibee_api::usage::Usage;
use unibee_api::{Client, UserId, UserRef};
use unibee_mock::Fault;
use unibee_sync::{Billing, Error, Status, Store};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::wire::code;
use unibee_test_support::{KEY, eventually};

use crate::world::{LIMIT, NEW_EVENT_ROUTE, Subscriber, TIMEOUT, USER_METRIC_ROUTE, World};

const PROBE_ROUTE: &str = "/merchant/user/list";
const BAD_CONNECTION: &str = "Server Error; SELECT 1: driver: bad connection";

fn refusal(message: &str) -> Answer {
    Answer::refusal(400, code::REFUSED, message)
}

fn healthy_answer(path: &str) -> Answer {
    match path {
        USER_METRIC_ROUTE => Answer::data(json!({"userMetric": {
            "isPaid": true,
            "user": {"id": 7, "externalUserId": "ada"},
            "subscription": {"subscriptionId": "sub-1", "planId": 3},
        }})),
        "/merchant/metric/list" => Answer::data(json!({
            "merchantMetrics": [{"id": 1, "code": "tokens", "type": 1, "aggregationType": 1}],
        })),
        _ => Answer::data(json!({"merchant": {"id": 1}})),
    }
}

async fn start_against(server: &Server) -> Billing {
    let store = Store::connect("sqlite::memory:").await.unwrap();
    Billing::builder(Client::new(server.url(), KEY).unwrap(), store).start().await.unwrap()
}

#[tokio::test]
async fn it_takes_no_access_away_and_refuses_no_usage() {
    let is_failing = Arc::new(AtomicBool::new(false));
    let fails = is_failing.clone();
    let server = Server::start(move |request| match request.path.as_str() {
        path if !fails.load(Relaxed) => healthy_answer(path),
        USER_METRIC_ROUTE => refusal("user not found"),
        NEW_EVENT_ROUTE => refusal("New metric event error:event server error; event server error"),
        _ => refusal(BAD_CONNECTION),
    });
    let billing = start_against(&server).await;
    let ada = UserRef::external("ada");
    assert!(billing.customer(&ada).await.unwrap().is_active());

    is_failing.store(true, Relaxed);
    let customer = billing.customer(&ada).fresh().await.unwrap();
    assert!(customer.is_active() && customer.is_stale());
    billing.record(Usage::new(&ada, "tokens", "r-1")).await.unwrap();
    billing.record(Usage::new(UserId::from(8), "tokens", "r-2")).await.unwrap();
    let calls = server.paths().len();
    eventually(async || server.paths().len() > calls + 8).await;
    assert_eq!(billing.status().await.unwrap().usage_pending, 2);

    is_failing.store(false, Relaxed);
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.status().await.unwrap(), Status::default());
}

/// A server on which "ada" pays. Each call to a route takes the first of `faults` that is for that
/// route, and is answered properly if there is none.
async fn flapping_server(faults: &Arc<Mutex<Vec<(&'static str, Answer)>>>) -> (Server, Billing) {
    let faults = faults.clone();
    let server = Server::start(move |request| {
        let mut faults = faults.lock().unwrap();
        match faults.iter().position(|(route, _)| *route == request.path) {
            Some(index) => faults.remove(index).1,
            None => healthy_answer(&request.path),
        }
    });
    let billing = start_against(&server).await;
    assert!(billing.customer(UserRef::external("ada")).await.unwrap().is_active());
    (server, billing)
}

#[tokio::test]
async fn a_refusal_is_not_believed_if_the_database_goes_down_just_after_it_was_seen_to_work() {
    let faults = Arc::default();
    let (server, billing) = flapping_server(&faults).await;
    *faults.lock().unwrap() = vec![
        (NEW_EVENT_ROUTE, refusal("user not found")),
        (PROBE_ROUTE, healthy_answer(PROBE_ROUTE)),
        (NEW_EVENT_ROUTE, refusal("user not found")),
        (PROBE_ROUTE, refusal(BAD_CONNECTION)),
    ];
    billing.record(Usage::new(UserId::from(7), "tokens", "r-1")).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.status().await.unwrap(), Status::default());
    assert_eq!(server.paths().iter().filter(|path| *path == NEW_EVENT_ROUTE).count(), 3);
}

#[tokio::test]
async fn a_server_that_has_just_been_wrong_must_refuse_five_times() {
    let faults = Arc::default();
    let (_server, billing) = flapping_server(&faults).await;
    for (times, refused) in [(1, 0), (4, 0), (5, 1)] {
        *faults.lock().unwrap() = vec![(NEW_EVENT_ROUTE, refusal("user not found")); times];
        billing.record(Usage::new(UserId::from(7), "tokens", times.to_string())).await.unwrap();
        assert!(billing.flush(TIMEOUT).await);
        assert_eq!(billing.status().await.unwrap().usage_refused, refused, "{times}");
    }
}

#[tokio::test]
async fn refusals_that_never_agree_are_believed_in_the_end() {
    let faults = Arc::default();
    let (_server, billing) = flapping_server(&faults).await;
    let numbered = |number| (NEW_EVENT_ROUTE, refusal(&format!("no, for reason {number}")));
    *faults.lock().unwrap() = (0..100).map(numbered).collect();
    billing.record(Usage::new(UserId::from(7), "tokens", "r-1")).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert!(billing.refused_usage(1).await.unwrap()[0].reason.contains("no, for reason 9"));
}

#[tokio::test]
async fn a_payer_keeps_access_though_their_subscription_is_missing_from_several_replies() {
    let unpaid = Answer::data(json!({"userMetric": {"user": {"id": 7, "externalUserId": "ada"}}}));
    for no in [refusal("user not found"), unpaid] {
        let faults = Arc::default();
        let (_server, billing) = flapping_server(&faults).await;
        *faults.lock().unwrap() = vec![(USER_METRIC_ROUTE, no); 4];
        assert!(billing.customer(UserRef::external("ada")).fresh().await.unwrap().is_active());
    }
}

async fn no_payer_loses_access_and_no_event_is_refused_while_its_database_is_down(world: World) {
    let mut payers = Vec::new();
    let billing = world.start().await;
    for number in 0..8 {
        let payer = world.subscriber(&format!("payer-{number}")).await;
        billing.customer(&payer.user).await.unwrap();
        payers.push(payer);
    }
    let unseen = world.subscriber("unseen").await;

    world.mock().fail_all(Fault::DatabaseDown);
    for payer in &payers {
        world.announce(&billing, payer.id).await;
        let customer = billing.customer(&payer.user).fresh().await.unwrap();
        assert!(
            customer.is_stale() && customer.limit(&world.tokens) == Some(LIMIT),
            "{customer:?}"
        );
        billing.consume(world.usage(&payer.user, "consumed", 1)).await.unwrap();
        billing.record(world.usage(payer.id, "recorded", 2)).await.unwrap();
        assert!(matches!(billing.customer(&unseen.user).await, Err(Error::UniBee(_))));
    }
    billing.record(world.usage(&unseen.user, "recorded", 3)).await.unwrap();
    eventually(async || world.calls_to(NEW_EVENT_ROUTE) > 6).await;
    assert_eq!(billing.status().await.unwrap().usage_pending, 17);

    world.mock().clear_faults();
    world.assert_all_sent(&billing).await;
    for payer in payers.iter().chain([&unseen]) {
        assert_eq!(world.used(payer.id).await, 3);
    }
}

async fn sixteen_payers_under_load_lose_nothing_when_its_database_restarts(world: World) {
    // Every check asks UniBee, so that many calls are under way when its database goes.
    let billing = world.builder().await.max_age(Duration::ZERO).start().await.unwrap();
    let mut payers = Vec::new();
    for number in 0..16 {
        let payer = world.subscriber(&format!("payer-{number}")).await;
        billing.customer(&payer.user).await.unwrap();
        payers.push(payer);
    }
    let is_over = AtomicBool::new(false);
    let load = async |payer: &Subscriber| {
        let mut events = 0;
        while !is_over.load(Relaxed) {
            let customer = billing.customer(&payer.user).await.unwrap();
            assert!(
                customer.is_active() && customer.limit(&world.tokens) == Some(LIMIT),
                "{customer:?}"
            );
            events += 1;
            billing.record(world.usage(&payer.user, events, 1)).await.unwrap();
            sleep(Duration::from_millis(150)).await;
        }
        events
    };
    let restart = async {
        sleep(Duration::from_secs(1)).await;
        world.restart_unibees_database().await;
        sleep(Duration::from_secs(1)).await;
        is_over.store(true, Relaxed);
    };
    let (events, ()) = tokio::join!(join_all(payers.iter().map(load)), restart);
    world.assert_all_sent(&billing).await;
    for (payer, events) in payers.iter().zip(&events) {
        assert_eq!(world.used(payer.id).await, *events);
    }
    println!("{} events", events.iter().sum::<i64>());
}

async fn different_false_answers_do_not_confirm_each_other(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.customer(&ada.user).await.unwrap();
    let fail = |route, times| {
        world.mock().clear_faults();
        (0..times).for_each(|_| world.mock().fail_next(route, Fault::DatabaseDown));
    };
    for times in 2..=7 {
        fail(NEW_EVENT_ROUTE, times);
        billing.record(world.usage(&ada.user, times, 1)).await.unwrap();
        world.assert_all_sent(&billing).await;
    }
    assert_eq!(world.used(ada.id).await, 6);
    for times in 2..=3 {
        fail(USER_METRIC_ROUTE, times);
        let customer = billing.customer(&ada.user).fresh().await.unwrap();
        assert_eq!(customer.remaining(&world.tokens), Some(LIMIT - 6));
    }
}

async fn one_false_no_of_any_kind_is_not_believed(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    // The mock goes through each route's false answers in turn.
    for id in 0..6 {
        world.mock().fail_next(USER_METRIC_ROUTE, Fault::DatabaseDown);
        let customer = billing.customer(&ada.user).fresh().await.unwrap();
        assert_eq!(customer.remaining(&world.tokens), Some(LIMIT - id));
        world.mock().fail_next(NEW_EVENT_ROUTE, Fault::DatabaseDown);
        billing.record(world.usage(&ada.user, id, 1)).await.unwrap();
        world.assert_all_sent(&billing).await;
    }
    assert_eq!(world.used(ada.id).await, 6);

    let (code, _) = world.limited("new", AggregationKind::Count, 5).await;
    world.mock().fail_next("/merchant/metric/list", Fault::DatabaseDown);
    billing.consume(Usage::new(ada.id, code, "a")).await.unwrap();
}

async fn a_first_answer_that_lacks_its_limits_is_asked_for_again(world: World) {
    let billing = world.start().await;
    for number in 0..3 {
        let user = world.subscriber(&format!("user-{number}")).await;
        world.mock().fail_next(USER_METRIC_ROUTE, Fault::DatabaseDown);
        assert_eq!(billing.customer(&user.user).await.unwrap().limit(&world.tokens), Some(LIMIT));
    }
}

async fn fresh_just_after_an_upgrade_has_the_new_limit(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.customer(&ada.user).await.unwrap();
    if let Some(mock) = &world.server.mock {
        mock.fail_randomly(0, USER_METRIC_ROUTE, Fault::StaleLimits, 1.0);
    }
    let plan = world.upgrade(&ada, 5_000).await;
    let customer = billing.customer(&ada.user).fresh().await.unwrap();
    assert!(customer.is_on(plan));
    assert_eq!(customer.limit(&world.tokens), Some(5_000));
}

on_each_database! {
    no_payer_loses_access_and_no_event_is_refused_while_its_database_is_down,
    sixteen_payers_under_load_lose_nothing_when_its_database_restarts,
    different_false_answers_do_not_confirm_each_other,
    one_false_no_of_any_kind_is_not_believed,
    a_first_answer_that_lacks_its_limits_is_asked_for_again,
    fresh_just_after_an_upgrade_has_the_new_limit,
}
