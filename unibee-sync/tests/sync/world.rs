//! A test server with one plan, and a database.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde_json::{Value, json};
use unibee_api::models::{AggregationKind, MetricEventDetail, PlanMetricLimitParam};
use unibee_api::resources::plans;
use unibee_api::usage::Usage;
use unibee_api::webhook::{Delivery, Event, Signer};
use unibee_api::{Client, MetricId, PlanId, SubscriptionId, UserId, UserRef};
use unibee_mock::{Fault, MockServer};
use unibee_sync::{Billing, BillingBuilder, Customer};
use unibee_test_support::eventually;
use unibee_test_support::sandbox::Sandbox;

use crate::database::Database;

pub const USER_METRIC_ROUTE: &str = "/merchant/metric/user/metric";
pub const NEW_EVENT_ROUTE: &str = "/merchant/metric/event/new";

/// What the plan allows of its metric.
pub const LIMIT: u64 = 1_000;

/// No passing test waits this long. The limit only keeps a failing one from hanging.
pub const TIMEOUT: Duration = Duration::from_secs(60);

/// Long enough that nothing in a test grows old by itself.
pub const DAY: Duration = Duration::from_secs(86_400);

/// Nothing listens there, so every delivery is lost.
pub const UNREACHABLE: &str = "http://127.0.0.1:1/unibee";

pub struct World {
    pub server: Sandbox,
    pub database: Database,
    pub plan: PlanId,
    /// The code of a sum metric.
    pub tokens: String,
    pub tokens_id: MetricId,
}

pub struct Subscriber {
    pub id: UserId,
    pub user: UserRef,
    pub subscription: SubscriptionId,
}

/// The events that a handler was given.
#[derive(Clone, Default)]
pub struct Handled(Arc<Mutex<Vec<Event>>>);

impl Handled {
    pub fn push(&self, event: Event) {
        self.0.lock().unwrap().push(event);
    }

    pub fn by(&self, builder: BillingBuilder) -> BillingBuilder {
        let handled = self.clone();
        builder.on_event(move |event| {
            handled.push(event);
            async { Ok::<(), String>(()) }
        })
    }

    pub fn events(&self) -> Vec<Event> {
        self.0.lock().unwrap().clone()
    }

    pub fn ids(&self) -> Vec<String> {
        let mut ids = Vec::from_iter(self.events().into_iter().map(|event| event.id));
        ids.sort();
        ids
    }

    pub fn times(&self, id: &str) -> usize {
        self.events().iter().filter(|event| event.id == id).count()
    }
}

impl World {
    pub async fn open(database: Database) -> World {
        let server = Sandbox::open().await;
        let tokens = server.name("tokens");
        let metrics = server.unibee.metrics();
        let metric = metrics.create(&tokens, "Tokens", AggregationKind::Sum);
        let metric = metric.aggregation_property("tokens").await.unwrap().id;
        let plan = server
            .draft_plan(1_000)
            .external_plan_id(server.name("pro"))
            .metadata([("sso", json!(true)), ("seats", json!(3))])
            .metric_limits([PlanMetricLimitParam::new(metric, LIMIT)]);
        World { plan: server.activate(plan).await.id, server, database, tokens, tokens_id: metric }
    }

    pub fn mock(&self) -> &MockServer {
        self.server.mock.as_ref().expect("this test needs the mock")
    }

    /// A builder with its own client, as another process would have. It never retries, so each fault
    /// reaches unibee-sync.
    pub async fn builder(&self) -> BillingBuilder {
        let client = Client::builder(self.server.unibee.base_url()).api_key(&self.server.api_key);
        let client = client.max_retries(0).build().unwrap();
        Billing::builder(client, self.database.store().await).max_age(DAY)
    }

    pub async fn start(&self) -> Billing {
        self.builder().await.start().await.unwrap()
    }

    /// An instance that stores what it is given, and runs no background task.
    pub async fn stopped(&self) -> Billing {
        let billing = self.start().await;
        billing.shutdown(Duration::ZERO).await;
        billing
    }

    pub async fn start_merging(&self, metrics: &[&str]) -> Billing {
        self.builder().await.merge_usage(metrics.iter().copied()).start().await.unwrap()
    }

    /// A new metric that reads the property `n`, and a subscriber who may use `limit` of it.
    pub async fn limited(
        &self,
        name: &str,
        kind: AggregationKind,
        limit: u64,
    ) -> (String, Subscriber) {
        let code = self.server.name(name);
        let create = self.server.unibee.metrics().create(&code, name, kind);
        let metric = create.aggregation_property("n").await.unwrap().id;
        let plan =
            self.server.draft_plan(500).metric_limits([PlanMetricLimitParam::new(metric, limit)]);
        let plan = self.server.activate(plan).await.id;
        (code, self.subscriber_of(plan, &format!("user-of-{name}")).await)
    }

    /// Another plan with a limit on `tokens`.
    pub fn plan_with_limit(&self, cents: i64, limit: u64) -> plans::CreateCall {
        self.server
            .draft_plan(cents)
            .metric_limits([PlanMetricLimitParam::new(self.tokens_id, limit)])
    }

    /// Moves to a dearer plan at once, and pays for it.
    pub async fn upgrade(&self, subscriber: &Subscriber, limit: u64) -> PlanId {
        let plan = self.server.activate(self.plan_with_limit(9_000, limit)).await.id;
        // A period that starts in the same second is the same period.
        match &self.server.mock {
            Some(mock) => mock.advance(Duration::from_secs(60)).await,
            None => tokio::time::sleep(Duration::from_secs(2)).await,
        }
        let subscriptions = self.server.unibee.subscriptions();
        subscriptions.update(&subscriber.subscription, plan, 1, []).await.unwrap();
        eventually(async || {
            self.server.subscription(&subscriber.subscription).await.plan_id == plan
        })
        .await;
        plan
    }

    /// Delivers an event that names the user, as UniBee does after any change.
    pub async fn announce(&self, billing: &Billing, user: UserId) {
        let id = format!("ev-{}", fastrand::u64(..));
        self.deliver(billing, &id, "invoice.created", json!({"userId": user})).await;
    }

    pub async fn assert_all_sent(&self, billing: &Billing) {
        assert!(billing.flush(TIMEOUT).await);
        assert_eq!(billing.refused_usage(10).await.unwrap(), []);
    }

    pub async fn subscriber(&self, name: &str) -> Subscriber {
        self.subscriber_of(self.plan, name).await
    }

    pub async fn subscriber_of(&self, plan: PlanId, name: &str) -> Subscriber {
        let id = self.server.user(name).await;
        Subscriber {
            subscription: self.server.subscribe(self.server.signup(id, plan)).await,
            user: UserRef::external(self.server.name(name)),
            id,
        }
    }

    pub async fn cancel(&self, subscriber: &Subscriber) {
        let cancel = self.server.unibee.subscriptions().cancel(&subscriber.subscription);
        cancel.await.unwrap();
    }

    pub fn usage(&self, user: impl Into<UserRef>, id: impl ToString, value: u64) -> Usage {
        Usage::new(user, &self.tokens, id.to_string()).value(value)
    }

    /// How much of the metric the server has counted for this user.
    pub async fn used(&self, user: UserId) -> i64 {
        self.used_of(user, &self.tokens).await
    }

    pub async fn used_of(&self, user: UserId, metric: &str) -> i64 {
        self.server.unibee.metric_events().current_value(user, metric).await.unwrap().current_value
    }

    /// The events of `tokens` that the server has stored.
    pub async fn counted_events(&self) -> Vec<MetricEventDetail> {
        let list = self.server.unibee.metric_events().list();
        list.metric_ids([self.tokens_id]).await.unwrap().items
    }

    pub async fn remaining(&self, billing: &Billing, user: impl Into<UserRef>) -> u64 {
        let customer: Customer = billing.customer(user).await.unwrap();
        customer.remaining(&self.tokens).unwrap()
    }

    pub fn delivery(&self, id: &str, name: &str, payload: Value) -> Delivery {
        let signer = Signer::new(&self.server.api_key).event_id(id);
        signer.delivery(name, &payload).unwrap()
    }

    pub async fn deliver(&self, billing: &Billing, id: &str, name: &str, payload: Value) {
        let Delivery { headers, body, .. } = self.delivery(id, name, payload);
        billing.receive(&headers, &body).await.unwrap();
    }

    pub fn break_routes(&self, paths: &[&str]) {
        for path in paths {
            self.mock().fail_randomly(0, path, Fault::ProxyHtml, 1.0);
        }
    }

    pub fn take_unibee_down(&self) {
        self.break_routes(&[
            USER_METRIC_ROUTE,
            NEW_EVENT_ROUTE,
            "/merchant/get",
            "/merchant/webhook/event_list",
        ]);
    }

    /// Makes UniBee's own database fail for a moment. On a real server, that takes the command in
    /// `UNIBEE_TEST_RESTART_DATABASE`. It clears the mock's other faults.
    pub async fn restart_unibees_database(&self) {
        if let Some(mock) = &self.server.mock {
            mock.fail_all(Fault::DatabaseDown);
            tokio::time::sleep(Duration::from_secs(2)).await;
            mock.clear_faults();
        } else if let Ok(command) = std::env::var("UNIBEE_TEST_RESTART_DATABASE") {
            let run = move || std::process::Command::new("sh").args(["-c", &command]).status();
            assert!(tokio::task::spawn_blocking(run).await.unwrap().unwrap().success());
        }
    }

    pub fn calls_to(&self, path: &str) -> usize {
        let requests = self.mock().requests();
        // When a test creates a user, the SDK's guard searches for the email on this route.
        let is_guard = |query: &str| path == USER_METRIC_ROUTE && query.contains("email=");
        requests.iter().filter(|it| it.path() == path && !is_guard(it.query())).count()
    }

    /// The user and the event id of each usage event that reached the mock, in order.
    pub fn sent(&self) -> Vec<(UserId, String)> {
        let requests = self.mock().requests().into_iter();
        let bodies = requests.filter(|it| it.path() == NEW_EVENT_ROUTE).filter_map(|it| it.json());
        let parts = |body: Value| {
            let id = body["externalEventId"].as_str().unwrap().to_owned();
            (body["userId"].as_u64().unwrap().into(), id)
        };
        bodies.map(parts).collect()
    }
}
