//! One bad item holds up nothing else, and is never lost in silence.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde_json::json;
use unibee_api::models::{AggregationKind, EventName};
use unibee_api::usage::Usage;
use unibee_api::webhook::Event;
use unibee_api::{Client, UserId};
use unibee_mock::Fault;
use unibee_sync::{Billing, Store};
use unibee_test_support::eventually;
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::wire::code;

use crate::database::Database;
use crate::world::{Handled, NEW_EVENT_ROUTE, TIMEOUT, UNREACHABLE, World};

const OFTEN: Duration = Duration::from_millis(100);

async fn usage_is_counted_where_its_properties_or_its_ids_cannot_be_stored(world: World) {
    let ada = world.subscriber("ada").await;
    let (visitors, bob) = world.limited("visitors", AggregationKind::CountUnique, 10).await;
    let billing = world.start().await;
    for usage in [
        world.usage(ada.id, "emoji", 1).property("prompt", "hello 😀"),
        world.usage(ada.id, "long", 2).property("prompt", "x".repeat(600)),
        world.usage(ada.id, "escaped", 4).property("prompt", "<".repeat(100)),
        Usage::new(ada.id, &world.tokens, "by-property").property("tokens", 8).property("😀", 1),
        world.usage(ada.id, "id-😀", 16),
        world.usage(ada.id, "id-😁", 32).property("prompt", "😀"),
        world.usage(ada.id, "x".repeat(512), 64),
        world.usage(ada.id, "fine", 128).property("prompt", "é".repeat(420)),
        Usage::new(bob.id, &visitors, "a").unique_id("😀"),
        Usage::new(bob.id, &visitors, "b").property("n", "eve").property("prompt", "😀"),
        Usage::new(bob.id, &visitors, "c").unique_id("x".repeat(512)),
    ] {
        billing.record(usage).await.unwrap();
    }
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 255);
    assert_eq!(world.used_of(bob.id, &visitors).await, 3);
    let stored = world.counted_events().await;
    let fine = stored.iter().find(|event| event.external_event_id == "fine").unwrap();
    assert!(format!("{:?}", fine.properties).contains("ééé"));
}

async fn ids_that_unibee_takes_for_one_are_all_counted_and_the_first_keeps_its_own(world: World) {
    let ada = world.subscriber("ada").await;
    let (visitors, bob) = world.limited("visitors", AggregationKind::CountUnique, 10).await;
    let billing = world.start().await;
    for (id, value) in [("req-1a", 1), ("req-1A", 2), ("réq-1a", 4), ("req-1a ", 8), ("other", 16)]
    {
        if let Some(mock) = world.server.mock.as_ref().filter(|_| value == 4) {
            mock.fail_next(NEW_EVENT_ROUTE, Fault::DropAfterApplying);
            mock.fail_next(NEW_EVENT_ROUTE, Fault::Stall(Duration::ZERO));
            mock.fail_next(NEW_EVENT_ROUTE, Fault::DropAfterApplying);
        }
        billing.record(world.usage(ada.id, id, value)).await.unwrap();
        world.assert_all_sent(&billing).await;
    }
    for (id, visitor) in ["eve", "Eve", "ève", "Eve"].into_iter().enumerate() {
        billing
            .record(Usage::new(bob.id, &visitors, id.to_string()).unique_id(visitor))
            .await
            .unwrap();
    }
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 31);
    assert_eq!(world.used_of(bob.id, &visitors).await, 3);
    let stored = world.counted_events().await;
    let id_of = |value| {
        &stored.iter().find(|it| it.aggregation_property_int == value).unwrap().external_event_id
    };
    assert_eq!([id_of(1), id_of(16)], ["req-1a", "other"]);
}

async fn a_latest_value_metric_is_invoiced_at_its_last_value(world: World) {
    let (seats, ada) = world.limited("seats", AggregationKind::Latest, 5).await;
    if let Some(mock) = &world.server.mock {
        mock.fail_randomly(0, NEW_EVENT_ROUTE, Fault::LatestTie, 1.0);
    }
    let billing = world.start().await;
    // The last is over the limit, so the one before it must win.
    for value in 1..=6 {
        billing.record(Usage::new(ada.id, &seats, value.to_string()).value(value)).await.unwrap();
    }
    assert!(billing.flush(TIMEOUT).await);
    let recounted = world.server.unibee.metrics().by_user(ada.id).reload_cache(true).await.unwrap();
    assert_eq!(recounted.limit_stats[0].current_used_value, 5);
}

#[tokio::test]
async fn an_event_that_always_fails_is_set_aside_with_its_reason_and_can_be_retried() {
    let counted = Arc::new(Mutex::new(Vec::new()));
    let is_mended = Arc::new(AtomicBool::new(false));
    let server = Server::start({
        let counted = counted.clone();
        let is_mended = is_mended.clone();
        move |request| {
            if request.path != NEW_EVENT_ROUTE {
                return Answer::data(json!({"merchant": {"id": 1}}));
            }
            let id = request.json()["externalEventId"].as_str().unwrap().to_owned();
            if id == "poison" && !is_mended.load(Relaxed) {
                return Answer::refusal(400, code::REFUSED, "Server Error; it hurts");
            }
            counted.lock().unwrap().push(id);
            Answer::data(json!({}))
        }
    });
    let store = Store::connect("sqlite::memory:").await.unwrap();
    let billing =
        Billing::builder(Client::new(server.url(), "key").unwrap(), store).start().await.unwrap();
    for id in ["poison", "behind"] {
        billing.record(Usage::new(UserId::from(7), "tokens", id)).await.unwrap();
    }
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(*counted.lock().unwrap(), ["behind"]);
    assert_eq!(billing.status().await.unwrap().usage_refused, 1);
    let refused = billing.refused_usage(9).await.unwrap();
    assert!(refused[0].reason.contains("it hurts"), "{refused:?}");

    is_mended.store(true, Relaxed);
    assert!(billing.retry_usage(refused[0].id).await.unwrap());
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(*counted.lock().unwrap(), ["behind", "poison"]);
}

async fn handlers_that_hang_hold_up_only_their_own_kind(world: World) {
    let handled = Handled::default();
    let log = handled.clone();
    let builder = world.builder().await.on_event(move |event: Event| {
        let hangs = event.name != EventName::UserCreated;
        log.push(event);
        async move {
            if hangs {
                std::future::pending::<()>().await;
            }
            Ok::<(), String>(())
        }
    });
    let billing = builder.start().await.unwrap();
    for number in 0..100 {
        let name = ["invoice.paid", "invoice.created"][number % 2];
        world.deliver(&billing, &format!("hangs-{number}"), name, json!({})).await;
    }
    eventually(async || handled.events().len() >= 32).await;
    for id in ["a", "b", "c"] {
        world.deliver(&billing, id, "user.created", json!({})).await;
    }
    eventually(async || ["a", "b", "c"].iter().all(|id| handled.times(id) == 1)).await;
    assert_eq!(handled.events().len(), 35);
}

async fn an_event_that_keeps_crashing_its_process_backs_off(world: World) {
    let stopped = world.stopped().await;
    for id in ["first-crash", "fifth-crash"] {
        world.deliver(&stopped, id, "user.created", json!({})).await;
    }
    // What a process leaves behind if it dies in the handler.
    let crash = "UPDATE unibee_sync_events SET holder = 1;
        UPDATE unibee_sync_events SET failures = 4 WHERE event_id = 'fifth-crash'";
    world.database.execute(crash).await;

    let handled = Handled::default();
    let billing = handled.by(world.builder().await).start().await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(handled.ids(), ["first-crash"]);
    assert!(billing.failed_events(9).await.unwrap()[0].reason.contains("stopped"));
    assert_eq!(
        world
            .database
            .count("events WHERE handled_at IS NULL AND due_at > received_at + 50000")
            .await,
        1
    );
    assert!(billing.retry_event("fifth-crash").await.unwrap());
    eventually(async || handled.times("fifth-crash") == 1).await;
}

async fn an_endpoint_that_is_deleted_or_cut_down_is_put_right(world: World) {
    let url = format!("{UNREACHABLE}/{}", world.server.name("endpoint"));
    let handled = Handled::default();
    let builder = handled.by(world.builder().await).webhook_url(&url).catch_up_every(OFTEN);
    let billing = builder.start().await.unwrap();
    let webhooks = world.server.unibee.webhooks();
    let ours = async || {
        webhooks.endpoint_list().await.unwrap().into_iter().find(|it| it.webhook_url == url)
    };
    let endpoint = ours().await.unwrap();
    let is_whole = async || {
        ours().await.is_some_and(|it| it.webhook_events.len() == endpoint.webhook_events.len())
    };

    webhooks.update_endpoint(endpoint.id, &url, ["invoice.paid"]).await.unwrap();
    eventually(is_whole).await;
    webhooks.delete_endpoint(endpoint.id).await.unwrap();
    eventually(is_whole).await;
    let ada = world.server.user("ada").await;
    eventually(async || handled.events().iter().any(|event| event.json()["id"] == ada.get())).await;
    billing.shutdown(Duration::ZERO).await;
    webhooks.delete_endpoint(ours().await.unwrap().id).await.unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_long_log_is_read_whole_although_some_pages_come_back_empty() {
    const ROWS: u64 = 4_000;
    const LOG_ROUTE: &str = "/merchant/webhook/endpoint_log_list";
    let calls = Mutex::new(0);
    let server = Server::start(move |request| {
        if request.path != LOG_ROUTE {
            let endpoint = json!({"id": 1, "webhookUrl": UNREACHABLE});
            return Answer::data(json!({"merchant": {"id": 1}, "endpointList": [endpoint]}));
        }
        let number = |name: &str| {
            let value = request.query.split('&').find_map(|pair| pair.strip_prefix(name));
            value.map_or(0, |value| value.parse::<u64>().unwrap())
        };
        let mut calls = calls.lock().unwrap();
        *calls += 1;
        let size = if *calls % 20 == 0 { 0 } else { number("count=") };
        let ids = (1..=ROWS).rev().skip((number("page=") * size) as usize).take(size as usize);
        let rows = ids.map(
            |id| json!({"id": id, "body": json!({"eventId": format!("ev-{id}")}).to_string()}),
        );
        Answer::data(json!({"endpointLogList": Vec::from_iter(rows), "total": ROWS}))
    });
    let database = Database::sqlite().await;
    let builder =
        Billing::builder(Client::new(server.url(), "key").unwrap(), database.store().await);
    let _billing = builder.webhook_url(UNREACHABLE).catch_up_every(OFTEN).start().await.unwrap();
    eventually(async || database.count("events").await.unsigned_abs() == ROWS).await;
}

on_each_database! {
    usage_is_counted_where_its_properties_or_its_ids_cannot_be_stored,
    ids_that_unibee_takes_for_one_are_all_counted_and_the_first_keeps_its_own,
    a_latest_value_metric_is_invoiced_at_its_last_value,
    handlers_that_hang_hold_up_only_their_own_kind,
    an_event_that_keeps_crashing_its_process_backs_off,
    an_endpoint_that_is_deleted_or_cut_down_is_put_right,
}
