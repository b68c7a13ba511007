//! A mock with a frozen clock, and short ways to fill it.

use std::time::{Duration, SystemTime};

use serde_json::{Value, json};
use unibee_mock::{Builder, MockServer};
use unibee_test_support::http_client;
use unibee_test_support::wire::{billing_type, code, discount_type};

pub const HOUR: u64 = 3600;
pub const DAY: u64 = 24 * HOUR;

/// 2027-04-01 00:00:00 UTC. April has 30 days.
pub const START: u64 = 1_806_537_600;

pub const TEST_CLOCK: &str = "/system/subscription/test_clock_walk";

pub struct Shop {
    pub mock: MockServer,
    pub http: reqwest::Client,
}

/// A subscription, and the reply that made it.
pub struct Signup {
    pub id: Value,
    pub user: Value,
    pub reply: Value,
}

/// `base`, with the fields of `more` added or replaced.
pub fn with(mut base: Value, more: Value) -> Value {
    base.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    base
}

/// One field of every row. `null` has no rows.
pub fn column(rows: &Value, pointer: &str) -> Value {
    let rows = rows.as_array().into_iter().flatten();
    rows.map(|row| row.pointer(pointer).unwrap().clone()).collect()
}

fn frozen_at(time: u64) -> Builder {
    MockServer::builder().frozen_at(SystemTime::UNIX_EPOCH + Duration::from_secs(time))
}

impl Shop {
    pub fn new() -> Shop {
        Shop::at(START)
    }

    pub fn at(time: u64) -> Shop {
        Shop::of(frozen_at(time).start().unwrap())
    }

    pub fn sandbox() -> Shop {
        Shop::of(frozen_at(START).sandbox().start().unwrap())
    }

    pub fn of(mock: MockServer) -> Shop {
        Shop { mock, http: http_client().build().unwrap() }
    }

    /// A request with the key. `path` starts with a slash.
    pub fn request(&self, method: reqwest::Method, path: &str) -> reqwest::RequestBuilder {
        self.http
            .request(method, format!("{}{path}", self.mock.url()))
            .bearer_auth(self.mock.api_key())
    }

    pub async fn send(&self, route: &str, body: Value) -> reqwest::Result<reqwest::Response> {
        self.request(reqwest::Method::POST, &format!("/merchant/{route}"))
            .body(body.to_string())
            .send()
            .await
    }

    /// The data of a POST that must succeed.
    pub async fn post(&self, route: &str, body: Value) -> Value {
        data_of(route, self.send(route, body).await.unwrap()).await
    }

    /// The data of a GET that must succeed.
    pub async fn get(&self, route: &str) -> Value {
        data_of(
            route,
            self.request(reqwest::Method::GET, &format!("/merchant/{route}")).send().await.unwrap(),
        )
        .await
    }

    /// The message of a POST that must be refused.
    pub async fn refusal(&self, route: &str, body: Value) -> String {
        let (status, envelope) = envelope_of(self.send(route, body).await.unwrap()).await;
        assert_eq!(
            (status, &envelope["code"]),
            (400, &json!(code::REFUSED)),
            "{route}: {envelope}"
        );
        envelope["message"].as_str().unwrap().to_owned()
    }

    pub async fn wait(&self, seconds: u64) {
        self.mock.advance(Duration::from_secs(seconds)).await;
    }

    /// The HTTP status and the envelope of a walk of the test clock.
    pub async fn try_walk(&self, signup: &Signup, to: u64) -> (u16, Value) {
        let walk = json!({"subscriptionId": signup.id, "newTestClock": to});
        envelope_of(
            self.request(reqwest::Method::POST, TEST_CLOCK).json(&walk).send().await.unwrap(),
        )
        .await
    }

    pub async fn walk(&self, signup: &Signup, to: u64) {
        let (_, envelope) = self.try_walk(signup, to).await;
        assert_eq!(envelope["code"], code::SUCCESS, "{envelope}");
    }

    pub async fn user(&self, id: &Value) -> Value {
        self.get(&format!("user/get?userId={id}")).await["user"].clone()
    }

    /// An active plan, monthly and in euros unless `more` says otherwise.
    pub async fn plan(&self, amount: i64, more: Value) -> Value {
        let plan = json!({"planName": "Plan", "amount": amount, "currency": "EUR", "intervalUnit": "month", "intervalCount": 1});
        let id = self.post("plan/new", with(plan, more)).await["plan"]["id"].clone();
        self.post("plan/activate", json!({"planId": id})).await;
        id
    }

    /// An active one-time percentage code that lasts five days, unless `more` says otherwise.
    pub async fn discount(&self, code: &str, more: Value) -> Value {
        let discount = json!({
            "code": code, "name": code, "billingType": billing_type::ONE_TIME, "discountType": discount_type::PERCENTAGE,
            "startTime": START, "endTime": START + 5 * DAY,
        });
        let id = self.post("discount/new", with(discount, more)).await["discount"]["id"].clone();
        self.post("discount/activate", json!({"id": id})).await;
        id
    }

    /// A metric that reads the property `value`.
    pub async fn metric(&self, code: &str, kind: u8, aggregation: u8) -> Value {
        let metric = json!({"code": code, "metricName": code, "type": kind, "aggregationType": aggregation, "aggregationProperty": "value"});
        self.post("metric/new", metric).await["merchantMetric"]["id"].clone()
    }

    /// The body that subscribes a new user, with a card.
    pub fn order(&self, plan: &Value, more: Value) -> Value {
        let email = format!("{}@example.com", fastrand::u64(..));
        with(
            json!({"email": email, "planId": plan, "gatewayId": self.mock.card_gateway_id(), "paymentMethodId": "card"}),
            more,
        )
    }

    pub async fn subscribe(&self, plan: &Value, more: Value) -> Signup {
        let reply = self.post("subscription/create_submit", self.order(plan, more)).await;
        Signup {
            id: reply["subscription"]["subscriptionId"].clone(),
            user: reply["user"]["id"].clone(),
            reply,
        }
    }

    pub async fn subscription(&self, signup: &Signup) -> Value {
        self.post("subscription/detail", json!({"subscriptionId": signup.id})).await["subscription"]
            .clone()
    }

    /// The user's invoices, oldest first.
    pub async fn invoices(&self, signup: &Signup) -> Value {
        let filter = json!({"userId": signup.user, "sortField": "invoice_id", "sortType": "asc", "count": 1000});
        self.post("invoice/list", filter).await["invoices"].clone()
    }

    pub async fn wire_transfer(&self) -> Value {
        let bank = json!({"accountHolder": "Example Ltd", "address": "1 Example Street"});
        let terms = json!({"currency": "EUR", "minimumAmount": 100, "bank": bank});
        self.post("gateway/wire_transfer_setup", terms).await["gateway"]["gatewayId"].clone()
    }
}

pub async fn envelope_of(response: reqwest::Response) -> (u16, Value) {
    (response.status().as_u16(), serde_json::from_slice(&response.bytes().await.unwrap()).unwrap())
}

async fn data_of(route: &str, response: reqwest::Response) -> Value {
    let (status, envelope) = envelope_of(response).await;
    assert_eq!((status, &envelope["code"]), (200, &json!(0)), "{route}: {envelope}");
    envelope["data"].clone()
}
