//! What the SDK's tests share. Helpers that other crates need too are in `tests/support`.

pub mod line;
pub mod samples;
pub mod tls;

use std::io::Write;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde_json::{Value, json};
use unibee_api::models::{
    AggregationKind, IntervalUnit, MetricKind, PlanMetricChargeParam, PlanMetricLimitParam,
    PricingKind,
};
use unibee_api::{Amount, Client, Currency, PlanId, SubscriptionId, UserId};
use unibee_mock::MockServer;
use unibee_test_support::KEY;
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::recorded::exchanges;

/// Long enough for a reply on a busy machine. Only a stalled server makes a test wait for it.
pub const SHORT_TIMEOUT: Duration = Duration::from_millis(1_500);

/// A server that has only these routes, and a client for it.
pub fn routed(routes: impl IntoIterator<Item = (&'static str, Answer)>) -> (Server, Client) {
    let routes: std::collections::BTreeMap<_, _> = routes.into_iter().collect();
    let server = Server::start(move |request| {
        let answer = routes.get(request.path.trim_start_matches("/merchant/"));
        answer.cloned().unwrap_or_else(Answer::no_such_route)
    });
    let client = client(&server);
    (server, client)
}

/// The reply on one line of exchanges.jsonl. The module `line` names them.
pub fn recorded(line: usize) -> Answer {
    unibee_verify::replay::answer(&exchanges("exchanges.jsonl")[&line])
}

/// A write that must never be sent twice.
pub async fn refund(unibee: &Client) -> Result<(), unibee_api::Error> {
    let amount = Amount::from_minor(300);
    let refund = unibee.invoices().refund("817", amount, "Goodwill", "r-1");
    refund.await.map(drop)
}

pub fn client(server: &Server) -> Client {
    Client::new(server.url(), KEY).unwrap()
}

/// A server that returns these answers in order, and a client for it.
pub fn scripted(answers: impl IntoIterator<Item = Answer>) -> (Server, Client) {
    let server = Server::script(answers);
    let client = client(&server);
    (server, client)
}

/// The routes that guards and quotes read, around the call itself.
const SIDE_READS: [&str; 6] = [
    "/merchant/metric/user/metric",
    "/merchant/plan/detail",
    "/merchant/subscription/config",
    "/merchant/subscription/preview_subscription_next_invoice",
    "/merchant/user/get",
    "/merchant/user/list",
];

/// Like [`scripted`], for a test that is not about guards. The server lacks the routes that they
/// read, so they let each call go as it is. Its log has only the calls that used up an answer.
pub fn scripted_without_side_reads(answers: impl IntoIterator<Item = Answer>) -> (Server, Client) {
    let server = Server::script(answers).without_routes(&SIDE_READS);
    let client = client(&server);
    (server, client)
}

/// A server that answers every call with this `data`, and a client for it.
pub fn answering(data: Value) -> (Server, Client) {
    scripted([Answer::data(data)])
}

pub fn bodies(server: &Server) -> Vec<Value> {
    server.requests().iter().map(|request| request.json()).collect()
}

pub fn users_page(users: &[(u64, &str, &str)]) -> Answer {
    let rows = users
        .iter()
        .map(|(id, external, email)| json!({"id": id, "externalUserId": external, "email": email}));
    Answer::data(json!({"userAccounts": rows.collect::<Vec<_>>(), "total": users.len()}))
}

/// Collects what a tracing subscriber writes.
#[derive(Clone, Default)]
pub struct Log(pub Arc<Mutex<Vec<u8>>>);

impl Write for Log {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// A mock with the plan `pro` at 19.99 EUR, which bills the metric `words` and allows three
/// `exports`.
pub struct Shop {
    pub mock: MockServer,
    pub unibee: Client,
    pub plan: PlanId,
}

impl Shop {
    pub async fn open() -> Shop {
        let mock = MockServer::start().await;
        let unibee = Client::new(mock.url(), mock.api_key()).unwrap();
        let words = unibee
            .metrics()
            .create("words", "Words", AggregationKind::Sum)
            .aggregation_property("words");
        let words = words.kind(MetricKind::MeteredCharge).await.unwrap();
        let exports =
            unibee.metrics().create("exports", "Exports", AggregationKind::Count).await.unwrap();
        let price = PlanMetricChargeParam::new(words.id, PricingKind::Standard)
            .standard_amount(Amount::from_minor(1));
        let plan = unibee
            .plans()
            .create("Pro", Amount::from_minor(1999), Currency::EUR)
            .interval_unit(IntervalUnit::Month)
            .interval_count(1)
            .external_plan_id("pro")
            .metric_metered_charge([price])
            .metric_limits([PlanMetricLimitParam::new(exports.id, 3)]);
        let plan = plan.await.unwrap().id;
        unibee.plans().activate(plan).await.unwrap();
        Shop { mock, unibee, plan }
    }

    pub async fn user(&self, external_id: &str) -> UserId {
        let create = self.unibee.users().create(format!("{external_id}@example.com"));
        create.external_user_id(external_id).await.unwrap().id
    }

    pub async fn subscriber(&self, external_id: &str) -> (UserId, SubscriptionId) {
        let user = self.user(external_id).await;
        let create =
            self.unibee.subscriptions().create(user, self.plan, self.mock.card_gateway_id());
        (user, create.payment_method_id("pm_card").await.unwrap().subscription.id)
    }

    pub async fn used(&self, user: UserId, metric: &str) -> i64 {
        self.unibee.metric_events().current_value(user, metric).await.unwrap().current_value
    }

    pub fn calls_to(&self, path: &str) -> usize {
        self.mock.requests().iter().filter(|request| request.path() == path).count()
    }
}
