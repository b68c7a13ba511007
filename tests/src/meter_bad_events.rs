//! The `Meter` counts usage whose properties cannot be stored, and one bad event holds up no other.
//! These tests can run on a real server with a strict database too.

use std::sync::mpsc;

use serde_json::{Value, json};
use unibee_api::models::{AggregationKind, MetricKind};
use unibee_api::usage::{Meter, Usage};
use unibee_api::{ErrorKind, MetricId, UserId};
use unibee_test_support::sandbox::Sandbox;

use crate::meter::FLUSH_TIMEOUT;

const BEE: &str = "\u{1F41D}";

/// A subscriber, and a metric that aggregates the property `n`.
struct Metered {
    shop: Sandbox,
    user: UserId,
    metric: MetricId,
}

impl Metered {
    async fn open(aggregation: AggregationKind) -> Metered {
        let shop = Sandbox::open().await;
        let metric = shop.unibee.metrics().create(shop.name("used"), "Used", aggregation);
        let metric = metric.aggregation_property("n").kind(MetricKind::Limit).await.unwrap().id;
        let user = shop.user("ada").await;
        shop.subscribe(shop.signup(user, shop.plan(2000).await)).await;
        Metered { shop, user, metric }
    }

    fn event(&self, id: &str) -> Usage {
        Usage::new(self.user, self.shop.name("used"), id)
    }

    /// Sends the events in order, and returns the id and the error's kind of each that failed.
    async fn send(&self, events: impl IntoIterator<Item = Usage>) -> Vec<(String, ErrorKind)> {
        let (sender, failures) = mpsc::channel();
        let meter = Meter::builder(self.shop.unibee.clone()).in_order();
        let meter = meter.on_failure(move |event, error| sender.send((event, error)).unwrap());
        let meter = meter.start();
        events.into_iter().for_each(|event| meter.try_record(event).unwrap());
        assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
        failures.try_iter().map(|(event, error)| (event.event_id().into(), error.kind())).collect()
    }

    /// The properties of each stored event, by its id.
    async fn stored(&self) -> Value {
        let events = self.shop.unibee.metric_events().list().metric_ids([self.metric]).await;
        let events = serde_json::to_value(events.unwrap().items).unwrap();
        let entry = |event: &Value| {
            let properties = event["aggregationPropertyData"].as_str().unwrap();
            let id = event["externalEventId"].as_str().unwrap().to_owned();
            (id, serde_json::from_str::<Value>(properties).unwrap())
        };
        events.as_array().unwrap().iter().map(entry).collect()
    }
}

#[tokio::test]
async fn usage_is_counted_with_as_many_properties_as_the_server_can_store() {
    let metered = Metered::open(AggregationKind::Sum).await;
    let fits = "é".repeat(470);
    let events = [
        metered.event("emoji").value(1).property("model", "large").property("note", BEE),
        metered.event("long").property("n", 2).property("note", "x".repeat(600)),
        metered.event("escaped").value(4).property("html", "<".repeat(100)),
        metered.event("fits").value(8).property("note", fits.as_str()),
    ];
    assert_eq!(metered.send(events).await, []);
    let expected = json!({
        "emoji": {"n": 1, "model": "large"},
        "long": {"n": 2},
        "escaped": {"n": 4},
        "fits": {"n": 8, "note": fits},
    });
    assert_eq!(metered.stored().await, expected);
}

#[tokio::test]
async fn the_property_that_the_metric_aggregates_is_kept_though_it_is_the_largest() {
    let metered = Metered::open(AggregationKind::CountUnique).await;
    let visitor = "v".repeat(300);
    let event = metered.event("visit").property("n", visitor.as_str());
    assert_eq!(metered.send([event.property("page", "p".repeat(250))]).await, []);
    assert_eq!(metered.stored().await, json!({"visit": {"n": visitor}}));
}

#[tokio::test]
async fn an_event_that_cannot_be_stored_at_all_fails_and_those_behind_it_go_on() {
    let metered = Metered::open(AggregationKind::Sum).await;
    let long_id = "x".repeat(600);
    let events = [
        metered.event(BEE).value(1),
        metered.event(&long_id).value(2),
        metered.event("negative").property("n", -4),
        metered.event("good").value(8),
    ];
    let failed = [BEE, &long_id, "negative"].map(|id| (id.to_owned(), ErrorKind::Rejected));
    assert_eq!(metered.send(events).await, failed);
    assert_eq!(metered.stored().await, json!({"good": {"n": 8}}));
}

#[tokio::test]
async fn usage_on_a_charged_metric_that_the_plan_lacks_is_refused_as_not_applied() {
    let metered = Metered::open(AggregationKind::Sum).await;
    let shop = &metered.shop;
    let unpriced = shop.unibee.metrics().create(shop.name("unpriced"), "U", AggregationKind::Count);
    unpriced.kind(MetricKind::MeteredCharge).await.unwrap();
    let without_value = metered.event("e");
    for event in [Usage::new(metered.user, shop.name("unpriced"), "e"), without_value] {
        let error = shop.unibee.usage().record(event).await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_applied()), (ErrorKind::Rejected, false));
    }
}
