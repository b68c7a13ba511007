//! The `Meter` reports each accepted event exactly once.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, OnceLock, mpsc};
use std::time::Duration;

use serde_json::json;
use tokio::sync::Notify;
use unibee_api::usage::{Meter, MeterBuilder, Usage};
use unibee_api::{Client, UserRef};
use unibee_mock::Fault;
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::wire::code;

use crate::support::{SHORT_TIMEOUT, Shop, answering, bodies, client, line, recorded, scripted};

pub const ROUTE: &str = "/merchant/metric/event/new";
pub const FLUSH_TIMEOUT: Duration = Duration::from_secs(600);

pub type Reports = Arc<Mutex<Vec<Usage>>>;

/// A meter's settings, and the events that it reports as recorded and as failed.
pub fn reporting(unibee: Client) -> (MeterBuilder, Reports, Reports) {
    let recorded = Reports::default();
    let failed = Reports::default();
    let on_recorded = recorded.clone();
    let on_failure = failed.clone();
    let builder = Meter::builder(unibee)
        .on_recorded(move |event, _| on_recorded.lock().unwrap().push(event))
        .on_failure(move |event, _| on_failure.lock().unwrap().push(event));
    (builder, recorded, failed)
}

pub fn event(id: usize) -> Usage {
    Usage::new(1, "words", id.to_string())
}

#[tokio::test(flavor = "multi_thread")]
async fn a_hundred_thousand_events_through_drops_stalls_and_rate_limits_each_count_once() {
    const EVENTS: usize = 100_000;
    let shop = Shop::open().await;
    let (user, _) = shop.subscriber("ada").await;
    let faults = [
        (Fault::DropBeforeApplying, 0.005),
        (Fault::DropAfterApplying, 0.005),
        (Fault::ErrorAfterApplying, 0.001),
        (Fault::ProxyHtml, 0.001),
        (Fault::Stall(2 * SHORT_TIMEOUT), 0.000_5),
        (Fault::RateLimit, 0.000_05),
    ];
    for (seed, (fault, probability)) in (1..).zip(faults) {
        shop.mock.fail_randomly(seed, ROUTE, fault, probability);
    }
    let unibee =
        Client::builder(shop.mock.url()).api_key(shop.mock.api_key()).timeout(SHORT_TIMEOUT);
    let (builder, recorded, failed) = reporting(unibee.build().unwrap());
    let meter = builder.capacity(1_000).concurrency(64).start();

    for id in 0..EVENTS {
        let mut event = Usage::new(UserRef::external("ada"), "words", id.to_string()).value(1);
        while let Err(full) = meter.try_record(event) {
            assert!(full.is_full() && meter.pending() <= 1_064);
            event = full.into_event();
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }
    let returned = meter.shutdown(Duration::ZERO).await;

    let recorded = recorded.lock().unwrap().clone();
    let failed = failed.lock().unwrap().clone();
    let reported = || recorded.iter().chain(&failed).chain(&returned);
    assert_eq!(
        (reported().count(), reported().map(Usage::event_id).collect::<BTreeSet<_>>().len()),
        (EVENTS, EVENTS)
    );
    assert!(
        failed.is_empty() && !returned.is_empty() && shop.calls_to(ROUTE) > recorded.len() + 500
    );

    shop.mock.clear_faults();
    for event in returned {
        shop.unibee.usage().record(event).await.unwrap();
    }
    assert_eq!(shop.used(user, "words").await, EVENTS as i64);
}

#[tokio::test]
async fn a_full_or_closed_queue_gives_the_event_back_and_shutdown_returns_the_rest() {
    let (server, unibee) = scripted([Answer::Stall]);
    let meter = Meter::builder(unibee).capacity(3).concurrency(2).start();
    (0..2).for_each(|id| meter.try_record(event(id)).unwrap());
    while server.requests().len() < 2 {
        tokio::time::sleep(Duration::from_millis(5)).await;
    }
    (2..5).for_each(|id| meter.try_record(event(id)).unwrap());
    let full = meter.try_record(event(5)).unwrap_err();
    assert_eq!((full.is_full(), full.into_event()), (true, event(5)));

    let returned = meter.shutdown(Duration::from_millis(50)).await;
    assert_eq!((returned, server.requests().len()), ((0..5).map(event).collect(), 2));
    assert!(!meter.try_record(event(6)).unwrap_err().is_full());
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
}

#[tokio::test]
async fn a_callback_that_panics_does_not_stop_the_meter() {
    let (_server, unibee) =
        scripted([line::USAGE_OVER_THE_LIMIT, line::USAGE_RECORDED].map(recorded));
    let (builder, recorded, _) = reporting(unibee);
    let meter = builder.concurrency(1).on_failure(|_, error| panic!("{error}")).start();
    (0..3).for_each(|id| meter.try_record(event(id)).unwrap());
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
    assert_eq!(*recorded.lock().unwrap(), [event(1), event(2)]);
}

#[test]
fn it_runs_without_a_runtime_and_goes_on_after_it_is_dropped() {
    let (_server, unibee) = answering(json!({}));
    let (sender, reports) = mpsc::channel();
    let meter =
        Meter::builder(unibee).on_recorded(move |event, _| sender.send(event).unwrap()).start();
    (0..50).for_each(|id| meter.try_record(event(id)).unwrap());
    drop(meter);
    assert_eq!(reports.iter().count(), 50);
}

#[test]
fn it_shuts_down_without_a_runtime() {
    let (_server, unibee) = scripted([Answer::data(json!({})), Answer::Stall]);
    let (sender, reports) = mpsc::channel();
    let builder = Meter::builder(unibee).concurrency(1);
    let meter = builder.on_recorded(move |event, _| sender.send(event).unwrap()).start();
    (0..2).for_each(|id| meter.try_record(event(id)).unwrap());
    assert_eq!(reports.recv(), Ok(event(0)));
    assert_eq!(meter.shutdown_blocking(Duration::from_millis(10)), [event(1)]);

    let mut again = std::pin::pin!(meter.shutdown(FLUSH_TIMEOUT));
    let polled = std::iter::repeat_with(|| futures_util::FutureExt::now_or_never(&mut again));
    assert_eq!(polled.flatten().next(), Some(Vec::new()));
}

#[tokio::test(flavor = "multi_thread")]
async fn in_order_sends_one_event_at_a_time_for_each_user() {
    let busy = Mutex::new(BTreeSet::new());
    let server = Server::start(move |request| {
        let user = request.json()["userId"].as_u64();
        let is_alone = busy.lock().unwrap().insert(user);
        std::thread::sleep(Duration::from_millis(2));
        busy.lock().unwrap().remove(&user);
        if is_alone {
            Answer::data(json!({}))
        } else {
            Answer::refusal(400, code::REFUSED, "overlap")
        }
    });
    let (builder, recorded, _) = reporting(client(&server));
    let meter = builder.in_order().start();
    let events: Vec<Usage> =
        (0..90).map(|id| Usage::new(id / 30, "words", id.to_string())).collect();
    events.iter().for_each(|event| meter.try_record(event.clone()).unwrap());
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());

    let mut arrived: Vec<_> = bodies(&server)
        .into_iter()
        .map(|body| (body["userId"].as_u64(), body["externalEventId"].clone()))
        .collect();
    arrived.sort_by_key(|(user, _)| *user);
    assert_eq!(
        arrived,
        (0..90).map(|id| (Some(id / 30), json!(id.to_string()))).collect::<Vec<_>>()
    );
    assert_eq!(recorded.lock().unwrap().len(), 90);
}

#[tokio::test]
async fn flush_waits_for_what_came_before_it_and_the_meter_lives_on() {
    let server = Server::start(|request| match request.json()["externalEventId"].as_str() {
        Some("99") => Answer::Stall,
        _ => Answer::data(json!({})),
    });
    let (builder, recorded, _) = reporting(client(&server));
    let meter = builder.start();
    assert!(meter.flush(Duration::ZERO).await);

    (0..20).for_each(|id| meter.try_record(event(id)).unwrap());
    let stall = async { meter.try_record(event(99)).unwrap() };
    let (flushed, ()) = tokio::join!(biased; meter.flush(Duration::MAX), stall);
    assert_eq!((flushed, recorded.lock().unwrap().len()), (true, 20));

    assert!(!meter.flush(Duration::from_millis(20)).await);
    assert!(!meter.flush_blocking(Duration::from_millis(20)));
    assert_eq!(meter.shutdown(Duration::ZERO).await, [event(99)]);
}

#[test]
fn it_sends_after_the_runtime_that_started_it_has_gone_idle_or_ended() {
    let (_server, unibee) = answering(json!({}));
    let (builder, recorded, _) = reporting(unibee);
    let runtime = unibee_test_support::runtime();
    let meter = runtime.block_on(async { builder.start() });

    meter.try_record(event(0)).unwrap();
    assert!(meter.flush_blocking(FLUSH_TIMEOUT));
    drop(runtime);
    meter.try_record(event(1)).unwrap();
    assert!(meter.shutdown_blocking(FLUSH_TIMEOUT).is_empty());
    assert_eq!(*recorded.lock().unwrap(), [event(0), event(1)]);
}

#[tokio::test]
async fn a_task_that_a_callback_spawns_outlives_the_meter() {
    let (_server, unibee) = answering(json!({}));
    let tasks = Arc::new(Mutex::new(Vec::new()));
    let go_on = Arc::new(Notify::new());
    let spawned = tasks.clone();
    let told = go_on.clone();
    let spawn = move |_, _| {
        let told = told.clone();
        let task = tokio::spawn(async move { told.notified().await });
        spawned.lock().unwrap().push(task);
    };
    let meter = Meter::builder(unibee).on_recorded(spawn).start();
    meter.try_record(event(0)).unwrap();
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
    go_on.notify_one();
    let task = tasks.lock().unwrap().pop().unwrap();
    assert!(task.await.is_ok());
}

#[test]
fn shutdown_waits_for_a_callback_that_has_begun() {
    let (_server, unibee) = answering(json!({}));
    let (sender, steps) = mpsc::channel();
    let slow_report = move |_, _| {
        sender.send("begun").unwrap();
        std::thread::sleep(Duration::from_millis(200));
        sender.send("ended").unwrap();
    };
    let meter = Meter::builder(unibee).on_recorded(slow_report).start();
    meter.try_record(event(0)).unwrap();
    assert_eq!(steps.recv(), Ok("begun"));
    assert!(meter.shutdown_blocking(Duration::ZERO).is_empty());
    assert_eq!(steps.try_recv(), Ok("ended"));
}

#[test]
fn a_callback_can_make_a_blocking_call_and_shut_its_own_meter_down() {
    let (_server, unibee) = answering(json!({"total": 7}));
    let own = Arc::new(OnceLock::<Meter>::new());
    let (sender, results) = mpsc::channel();
    let caller = unibee.clone();
    let meter = own.clone();
    let report = move |_, _| {
        let count = caller.users().count().blocking().unwrap();
        let returned = meter.wait().shutdown_blocking(FLUSH_TIMEOUT);
        sender.send((count, returned)).unwrap();
    };
    let meter = Meter::builder(unibee).in_order().on_recorded(report).start();
    (0..2).for_each(|id| meter.try_record(event(id)).unwrap());
    own.set(meter).unwrap();
    assert_eq!(results.recv(), Ok((7, vec![event(1)])));
}
