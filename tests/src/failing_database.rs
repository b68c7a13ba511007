//! While its database fails, UniBee says "no". Neither the guards nor the `Meter` believe it.

use std::sync::mpsc;

use serde_json::json;
use unibee_api::models::DiscountBillingKind;
use unibee_api::usage::{Meter, Usage};
use unibee_api::{Error, ErrorKind};
use unibee_mock::Fault;
use unibee_test_support::loopback::Answer;
use unibee_test_support::sandbox::Sandbox;
use unibee_test_support::wire::code;

use crate::meter::{FLUSH_TIMEOUT, ROUTE, event, reporting};
use crate::support::{Shop, line, recorded, routed, scripted, users_page};

fn refusal(message: &str) -> Answer {
    Answer::refusal(400, code::REFUSED, message)
}

fn kind<T>(result: Result<T, Error>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

#[tokio::test]
async fn a_guard_holds_when_its_first_read_finds_nothing() {
    let shop = Shop::open().await;
    let unibee = &shop.unibee;
    let fail_once = |route| shop.mock.fail_next(&format!("/merchant/{route}"), Fault::DatabaseDown);
    let plan = unibee.plans().get(shop.plan).await.unwrap().plan;

    fail_once("plan/list");
    let deleted = unibee.metrics().delete(plan.metric_metered_charge[0].metric_id).await;
    assert_eq!(kind(deleted), Some(ErrorKind::Rejected));

    fail_once("plan/detail");
    let copy = unibee.plans().copy(shop.plan).await.unwrap();
    assert_eq!(unibee.plans().get(copy.id).await.unwrap().metric_plan_limits.len(), 1);
}

#[tokio::test]
async fn a_stored_value_is_kept_though_the_first_read_misses_its_record() {
    let user = json!({"gatewayId": 1, "paymentMethod": "pm_1"});
    let (server, unibee) = scripted([
        refusal("user not found"),
        users_page(&[(1, "", "")]),
        Answer::data(json!({"user": user})),
    ]);
    unibee.users().change_gateway(7, 1).await.unwrap();
    assert_eq!(server.requests()[3].json()["paymentMethodId"], "pm_1");
}

#[tokio::test]
async fn a_recurring_code_is_refused_though_the_first_list_of_codes_is_empty() {
    let shop = Sandbox::open().await;
    let Some(mock) = &shop.mock else { return };
    let code = shop.code("HALF", DiscountBillingKind::Recurring).await;
    let id = shop.subscribe(shop.signup(shop.user("ada").await, shop.plan(2000).await)).await;
    mock.fail_next("/merchant/discount/list", Fault::DatabaseDown);
    let applied = shop.unibee.subscriptions().apply_to_next_invoice(&id).discount_code(code).await;
    assert_eq!(kind(applied), Some(ErrorKind::Unsupported));
}

#[tokio::test]
async fn an_account_is_not_handed_over_though_the_first_search_misses_it() {
    let ada = json!({"id": 7, "email": "ada@example.com", "externalUserId": "ada"});
    let (server, unibee) = scripted([
        users_page(&[]),
        refusal("user not found"),
        users_page(&[(1, "", "")]),
        users_page(&[]),
        Answer::data(json!({"userMetric": {"user": ada}})),
    ]);
    let session = unibee.sessions().create("ada@example.com").external_user_id("mallory");
    assert_eq!(kind(session.await), Some(ErrorKind::Duplicate));
    assert_eq!(server.requests().len(), 5);
}

#[tokio::test]
async fn a_guarded_call_is_not_sent_while_the_database_stays_down() {
    for health in [refusal("merchant not found"), recorded(line::WRONG_KEY)] {
        let (server, unibee) = routed([
            ("user/list", users_page(&[])),
            ("metric/user/metric", refusal("user not found")),
            ("get", health),
        ]);
        let session = unibee.sessions().create("ada@example.com").external_user_id("ada");
        let error = session.await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_applied()), (ErrorKind::ServerFault, false));
        assert_eq!(server.paths().last().unwrap(), "/merchant/get");
    }
}

#[tokio::test]
async fn the_meter_counts_every_event_that_met_a_failing_database() {
    let shop = Shop::open().await;
    let (user, _) = shop.subscriber("ada").await;
    let (builder, _, failed) = reporting(shop.unibee.clone());
    let meter = builder.start();
    shop.mock.fail_all(Fault::DatabaseDown);
    for id in 0..16 {
        meter.try_record(Usage::new(user, "words", id.to_string()).value(1)).unwrap();
    }
    // The first three answers are the mock's three kinds of "no".
    unibee_test_support::eventually(async || shop.calls_to(ROUTE) > 3).await;
    shop.mock.clear_faults();
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
    assert_eq!(*failed.lock().unwrap(), []);
    assert_eq!(shop.used(user, "words").await, 16);
}

#[tokio::test]
async fn the_meter_does_not_take_one_false_refusal_as_proof_of_another() {
    let shop = Shop::open().await;
    let (user, _) = shop.subscriber("ada").await;
    let (builder, _, failed) = reporting(shop.unibee.clone());
    let meter = builder.start();
    // These are the mock's three kinds of "no".
    (0..3).for_each(|_| shop.mock.fail_next(ROUTE, Fault::DatabaseDown));
    meter.try_record(Usage::new(user, "words", "r-1").value(1)).unwrap();
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
    assert_eq!(*failed.lock().unwrap(), []);
    assert_eq!(shop.used(user, "words").await, 1);
}

#[tokio::test]
async fn a_meter_that_starts_in_an_outage_knows_that_its_clients_key_has_worked() {
    let done = Answer::data(json!({"total": 1}));
    let (_server, unibee) = scripted([done.clone(), recorded(line::WRONG_KEY), done]);
    unibee.users().count().await.unwrap();
    let (builder, counted, _) = reporting(unibee);
    let meter = builder.start();
    meter.try_record(event(0)).unwrap();
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
    assert_eq!(*counted.lock().unwrap(), [event(0)]);
}

#[tokio::test]
async fn a_refusal_is_confirmed_once_and_again_after_the_user_has_had_an_event_counted() {
    let shop = Shop::open().await;
    let user = shop.user("ada").await;
    let (sender, failures) = mpsc::channel();
    let meter = Meter::builder(shop.unibee.clone()).in_order();
    let meter = meter.on_failure(move |_, error| sender.send(error).unwrap()).start();
    let calls_for = async |events: std::ops::Range<u32>| {
        let before = shop.mock.requests().len();
        for id in events {
            meter.try_record(Usage::new(user, "words", id.to_string()).value(1)).unwrap();
        }
        assert!(meter.flush(FLUSH_TIMEOUT).await);
        shop.mock.requests().len() - before
    };
    assert_eq!(calls_for(0..1).await, 3);
    assert_eq!(calls_for(1..11).await, 10);
    assert_eq!(failures.try_iter().filter(|error| !error.may_have_applied()).count(), 11);

    let subscribe =
        shop.unibee.subscriptions().create(user, shop.plan, shop.mock.card_gateway_id());
    subscribe.payment_method_id("pm_card").await.unwrap();
    assert_eq!(calls_for(11..12).await, 1);
    shop.mock.fail_next(ROUTE, Fault::DatabaseDown);
    assert_eq!(calls_for(12..13).await, 3);
    assert_eq!(shop.used(user, "words").await, 2);
}
