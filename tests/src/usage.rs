//! `usage().record()`.

use serde_json::json;
use unibee_api::usage::{Recorded, Usage};
use unibee_api::{ErrorKind, UserRef};
use unibee_mock::Fault;

use crate::support::{Shop, bodies, line, recorded, scripted, users_page};

const ROUTE: &str = "/merchant/metric/event/new";

#[tokio::test]
async fn the_recorded_replies_are_new_duplicate_and_over_the_limit() {
    let (_server, unibee) = scripted(
        [line::USAGE_RECORDED, line::USAGE_REPEATED, line::USAGE_OVER_THE_LIMIT].map(recorded),
    );
    let record = || unibee.usage().record(Usage::new(1, "exports", "e1"));
    assert_eq!(record().await.unwrap(), Recorded::New);
    let reply = record().send().await.unwrap();
    assert!(
        *reply == Recorded::Duplicate
            && reply.request_id().is_some()
            && !reply.raw_body().is_empty()
    );
    let error = record().await.unwrap_err();
    let limit = error.usage_limit().unwrap();
    assert_eq!(
        (error.kind(), limit.used, limit.allowed, error.may_have_applied()),
        (ErrorKind::LimitReached, 4, 4, false)
    );
}

#[tokio::test]
async fn an_event_is_sent_under_the_wires_names() {
    let (server, unibee) = scripted([users_page(&[(1, "", "a@example.com")])]);
    let event = Usage::new(UserRef::email("a@example.com"), "tokens", "e")
        .value(0)
        .unique_id("v")
        .product_id(2)
        .property("n", 3);
    unibee.usage().record(event.clone()).await.unwrap();
    let expected = json!({
        "email": "a@example.com", "metricCode": "tokens", "externalEventId": "e", "aggregationValue": 0,
        "aggregationUniqueId": "v", "productId": 2, "metricProperties": {"n": 3},
    });
    assert_eq!(
        unibee.usage().record(event.value(u64::MAX)).await.unwrap_err().kind(),
        ErrorKind::Config
    );
    assert_eq!(bodies(&server)[1..], [expected]);
}

#[tokio::test]
async fn a_lost_reply_is_retried_and_counts_once() {
    let shop = Shop::open().await;
    let (user, _) = shop.subscriber("ada").await;
    shop.mock.fail_next(ROUTE, Fault::DropAfterApplying);
    assert_eq!(
        shop.unibee.usage().record(Usage::new(user, "words", "e").value(150)).await.unwrap(),
        Recorded::Duplicate
    );
    assert_eq!(shop.used(user, "words").await, 150);
}

#[tokio::test]
async fn a_retry_that_meets_the_limit_it_filled_may_have_applied() {
    let shop = Shop::open().await;
    let (user, _) = shop.subscriber("ada").await;
    let record = |id| shop.unibee.usage().record(Usage::new(user, "exports", id));
    tokio::try_join!(record("1"), record("2")).unwrap();
    shop.mock.fail_next(ROUTE, Fault::DropAfterApplying);
    let error = record("3").await.unwrap_err();
    assert_eq!(
        (error.kind(), error.may_have_applied(), shop.used(user, "exports").await),
        (ErrorKind::LimitReached, true, 3)
    );
}

#[tokio::test]
async fn an_external_id_is_looked_up_once_but_a_miss_is_not_remembered() {
    let shop = Shop::open().await;
    let record = |id: u32| {
        shop.unibee
            .usage()
            .record(Usage::new(UserRef::external("ada"), "words", id.to_string()).value(1))
    };
    assert_eq!(record(0).await.unwrap_err().kind(), ErrorKind::NotFound);
    let (user, _) = shop.subscriber("ada").await;
    let earlier_lookups = shop.calls_to("/merchant/user/list");
    futures_util::future::try_join_all((0..20).map(|id| record(id).into_future())).await.unwrap();
    assert_eq!(
        (shop.used(user, "words").await, shop.calls_to("/merchant/user/list") - earlier_lookups),
        (20, 1)
    );
}
