//! Incoming events.

use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use futures_util::future::join_all;
use serde_json::json;
use unibee_api::UserRef;
use unibee_api::models::EventName;
use unibee_api::webhook::{Event, Signer, Verifier};
use unibee_sync::{Error, Status};
use unibee_test_support::eventually;
use unibee_test_support::recorded::deliveries;

use crate::world::{Handled, TIMEOUT, UNREACHABLE, World};

const CATCH_UP_INTERVAL: Duration = Duration::from_millis(100);
const DELIVERY_LOG_ROUTE: &str = "/merchant/webhook/endpoint_log_list";

fn users_created(handled: &Handled) -> usize {
    let events = handled.events().into_iter();
    events.filter(|it| it.name == EventName::UserCreated).count()
}

on_each_database! {
    each_event_is_handled_once_however_often_and_wherever_it_arrives,
    every_real_delivery_is_handled_and_names_its_customer,
    a_delivery_that_cannot_be_trusted_or_read_is_refused_and_not_stored,
    an_event_that_keeps_failing_blocks_no_other_and_can_be_retried,
    a_slow_handler_keeps_its_event_from_other_instances,
    a_handler_that_a_shutdown_cut_off_runs_at_the_next_start,
    events_wait_for_an_instance_that_has_a_handler,
    events_that_never_arrive_are_read_from_the_log,
    the_url_is_registered_once_for_every_event_even_after_an_outage,
    a_url_that_cannot_be_registered_fails_the_start,
    the_axum_route_acknowledges_and_a_handler_sees_the_new_state,
}

async fn each_event_is_handled_once_however_often_and_wherever_it_arrives(world: World) {
    let handled = Handled::default();
    let start = async || handled.by(world.builder().await).start().await.unwrap();
    let instances = [start().await, start().await, start().await];
    let ids = Vec::from_iter((100..200).map(|number| format!("ev-{number}")));
    let to_all = |id| instances.iter().map(move |billing| (billing, id));
    let deliver = |(billing, id): (_, &String)| {
        let world = &world;
        let id = id.clone();
        async move { world.deliver(billing, &id, "user.created", json!({"id": 7})).await }
    };
    join_all(ids.iter().flat_map(to_all).map(deliver)).await;
    assert!(instances[0].flush(TIMEOUT).await);
    deliver((&instances[1], &ids[0])).await;
    assert!(instances[1].flush(TIMEOUT).await);
    assert_eq!(handled.ids(), ids);
    assert_eq!(world.database.count("events WHERE body IS NOT NULL").await, 0);
}

async fn every_real_delivery_is_handled_and_names_its_customer(world: World) {
    let handled = Handled::default();
    let mut expected = Vec::new();
    for delivery in deliveries() {
        let headers = delivery.headers().unwrap();
        let key = headers["authorization"].to_str().unwrap().trim_start_matches("Bearer ");
        let verifier = Verifier::new(key);
        let event = verifier.verify(&headers, &delivery.body).unwrap().parse().unwrap();
        if expected.iter().any(|known: &Event| known.id == event.id) {
            continue;
        }
        let builder = handled.by(world.builder().await).verifier(verifier);
        let billing = builder.start().await.unwrap();
        world.database.execute("DELETE FROM unibee_sync_changes").await;
        billing.receive(&headers, &delivery.body).await.unwrap();
        let by_id = world.database.count("changes WHERE customer LIKE 'id:%'").await;
        assert_eq!(by_id, 1, "{}", event.name);
        billing.shutdown(TIMEOUT).await;
        expected.push(event);
    }
    assert_eq!(handled.events(), expected);
}

async fn a_delivery_that_cannot_be_trusted_or_read_is_refused_and_not_stored(world: World) {
    let billing = world.start().await;
    let forged = Signer::new("other key").delivery("user.created", &json!({})).unwrap();
    let error = billing.receive(&forged.headers, &forged.body).await.unwrap_err();
    assert!(matches!(error, Error::Webhook(_)));
    assert_eq!(error.status(), 401);

    let mut unsigned = world.delivery("ev-1", "user.created", json!({})).headers;
    unsigned.remove("x-signature");
    for body in [&b""[..], b"[]", b"{\"a\":", b"\xFF{}", br#"{"eventId":"a\u0000"}"#] {
        assert_eq!(billing.receive(&unsigned, body).await.unwrap_err().status(), 400);
    }
    assert_eq!(world.database.count("events").await, 0);
}

async fn an_event_that_keeps_failing_blocks_no_other_and_can_be_retried(world: World) {
    let handled = Handled::default();
    let is_fixed = Arc::new(AtomicBool::new(false));
    let log = handled.clone();
    let fixed = is_fixed.clone();
    let builder = world.builder().await.on_event(move |event: Event| {
        let log = log.clone();
        let is_fixed = fixed.load(Ordering::Relaxed);
        async move {
            assert!(is_fixed || event.id != "panics", "out of \0 luck");
            if !is_fixed && event.id == "fails" {
                return Err("the mail server is down");
            }
            log.push(event);
            Ok(())
        }
    });
    let billing = builder.start().await.unwrap();
    for id in ["fails", "panics", "fine"] {
        world.deliver(&billing, id, "user.created", json!({"id": 7})).await;
    }
    world.deliver(&billing, "unreadable", "user.created", json!({"id": [7]})).await;
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(handled.ids(), ["fine"]);
    let status = billing.status().await.unwrap();
    assert_eq!((status.events_pending, status.events_failed), (0, 3));
    let mut failed = billing.failed_events(10).await.unwrap();
    failed.sort_by_key(|event| event.id.clone());
    assert_eq!(failed[0].reason, "the mail server is down");
    assert_eq!(failed[1].reason, "the handler panicked: out of  luck");
    assert!(failed[2].reason.contains("cannot read the event"), "{failed:?}");

    is_fixed.store(true, Ordering::Relaxed);
    assert!(billing.retry_event("panics").await.unwrap());
    assert!(!billing.retry_event("fine").await.unwrap());
    assert!(billing.drop_event("unreadable").await.unwrap());
    assert!(!billing.drop_event("fine").await.unwrap());
    // The last one is tried again without being asked for.
    eventually(async || handled.ids() == ["fails", "fine", "panics"]).await;
    eventually(async || billing.status().await.unwrap() == Status::default()).await;
}

async fn a_slow_handler_keeps_its_event_from_other_instances(world: World) {
    /// Longer than an event is held without renewal.
    const HANDLER_DURATION: Duration = Duration::from_secs(12);
    let started = Handled::default();
    let start = async || {
        let started = started.clone();
        let builder = world.builder().await.on_event(move |event| {
            started.push(event);
            async {
                tokio::time::sleep(HANDLER_DURATION).await;
                Ok::<(), String>(())
            }
        });
        builder.start().await.unwrap()
    };
    let first = start().await;
    let _second = start().await;
    world.deliver(&first, "slow", "user.created", json!({})).await;
    assert!(first.flush(TIMEOUT).await);
    assert_eq!(started.times("slow"), 1);
}

async fn a_handler_that_a_shutdown_cut_off_runs_at_the_next_start(world: World) {
    let started = Handled::default();
    let handled = Handled::default();
    let log = started.clone();
    let stuck = world.builder().await.on_event(move |event| {
        log.push(event);
        std::future::pending::<Result<(), String>>()
    });
    let stuck = stuck.start().await.unwrap();
    world.deliver(&stuck, "ev-1", "user.created", json!({})).await;
    eventually(async || started.times("ev-1") == 1).await;
    assert!(!stuck.flush(Duration::ZERO).await);
    stuck.shutdown(CATCH_UP_INTERVAL).await;
    world.deliver(&stuck, "ev-2", "user.created", json!({})).await;
    let status = stuck.status().await.unwrap();
    assert!(status.events_pending == 2 && status.oldest_pending_event.is_some());

    let next = handled.by(world.builder().await).start().await.unwrap();
    assert!(next.flush(TIMEOUT).await);
    assert_eq!(handled.ids(), ["ev-1", "ev-2"]);
}

async fn events_wait_for_an_instance_that_has_a_handler(world: World) {
    let web = world.start().await;
    let handled = Handled::default();
    world.deliver(&web, "ev-1", "user.created", json!({})).await;
    assert_eq!(web.status().await.unwrap(), Status::default());
    let _worker = handled.by(world.builder().await).start().await.unwrap();
    world.deliver(&web, "ev-2", "some.new.event", json!({})).await;
    assert!(web.flush(TIMEOUT).await);
    assert_eq!(handled.ids(), ["ev-1", "ev-2"]);
}

async fn events_that_never_arrive_are_read_from_the_log(world: World) {
    let handled = Handled::default();
    let start = async || {
        let builder = handled.by(world.builder().await).webhook_url(UNREACHABLE);
        builder.catch_up_every(CATCH_UP_INTERVAL).start().await.unwrap()
    };
    let billing = start().await;
    let ada = UserRef::external(world.server.name("ada"));
    assert!(!billing.customer(&ada).await.unwrap().is_active());
    world.subscriber("ada").await;
    eventually(async || billing.customer(&ada).await.unwrap().is_active()).await;
    billing.shutdown(TIMEOUT).await;

    // More than a page of the log, while no instance runs.
    for number in 0..120 {
        world.server.user(&format!("user-{number}")).await;
    }
    let _first = start().await;
    let second = start().await;
    eventually(async || users_created(&handled) >= 121).await;
    assert!(second.flush(TIMEOUT).await);
    assert_eq!(HashSet::<String>::from_iter(handled.ids()).len(), handled.ids().len());
}

async fn the_url_is_registered_once_for_every_event_even_after_an_outage(world: World) {
    let webhooks = world.server.unibee.webhooks();
    let handled = Handled::default();
    webhooks.create_endpoint(UNREACHABLE, ["invoice.paid"]).await.unwrap();
    world.take_unibee_down();
    world.break_routes(&[DELIVERY_LOG_ROUTE]);
    let start = async || {
        let builder = handled.by(world.builder().await).webhook_url(UNREACHABLE);
        builder.catch_up_every(CATCH_UP_INTERVAL).start().await.unwrap()
    };
    let _instances = tokio::join!(start(), start());
    world.mock().clear_faults();

    let all = webhooks.event_list().await.unwrap().len();
    let counts = async || {
        let endpoints = webhooks.endpoint_list().await.unwrap();
        Vec::from_iter(endpoints.iter().map(|it| it.webhook_events.len()))
    };
    eventually(async || counts().await == [all]).await;
    world.server.user("ada").await;
    eventually(async || users_created(&handled) == 1).await;
}

async fn a_url_that_cannot_be_registered_fails_the_start(world: World) {
    let start = async |url| world.builder().await.webhook_url(url).start().await.unwrap_err();
    assert!(start("app.example.com").await.to_string().contains("must start with"));
    assert!(matches!(start("https://example.com").await, Error::UniBee(_)));
}

async fn the_axum_route_acknowledges_and_a_handler_sees_the_new_state(world: World) {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}/unibee", listener.local_addr().unwrap());
    let web = world.builder().await.webhook_url(url).start().await.unwrap();
    let app = axum::Router::new().route("/unibee", web.webhook());
    tokio::spawn(axum::serve(listener, app).into_future());

    let ada = UserRef::external(world.server.name("ada"));
    let seen = Arc::new(Mutex::new(None));
    let worker = Arc::new(std::sync::OnceLock::new());
    let captured = (seen.clone(), worker.clone(), ada.clone());
    let builder = world.builder().await.on_event(move |event: Event| {
        let (seen, worker, ada) = captured.clone();
        async move {
            let worker: &unibee_sync::Billing = worker.wait();
            if event.name == EventName::SubscriptionActivated {
                let is_active = worker.customer(ada).await?.is_active();
                *seen.lock().unwrap() = Some(is_active);
            }
            Ok::<(), Error>(())
        }
    });
    worker.set(builder.start().await.unwrap()).unwrap();
    assert!(!worker.wait().customer(&ada).await.unwrap().is_active());
    world.subscriber("ada").await;
    eventually(async || seen.lock().unwrap().is_some()).await;
    assert_eq!(*seen.lock().unwrap(), Some(true));

    let webhooks = world.server.unibee.webhooks();
    let endpoint = webhooks.endpoint_list().await.unwrap().into_iter().max_by_key(|it| it.id);
    let log = webhooks.endpoint_log_list(endpoint.unwrap().id).await.unwrap().items;
    assert!(!log.is_empty() && log.iter().all(|row| row.response == "success"));
    worker.wait().shutdown(TIMEOUT).await;
}
