//! A test server: the mock as a sandbox or, to check that the two agree, a real one.
//!
//! To use a real one, put its URL in `UNIBEE_TEST_SERVER` and its key in `UNIBEE_API_KEY`. It must
//! be on loopback, and have a card gateway that pays at once.

#![allow(missing_docs, reason = "most helpers are one call to the SDK")]

use unibee_api::models::{
    AggregationKind, DiscountBillingKind, DiscountKind, IntervalUnit, Plan, Subscription,
    SubscriptionStatus,
};
use unibee_api::resources::{plans, subscriptions};
use unibee_api::{
    Amount, BasisPoints, Client, Currency, DiscountId, GatewayId, MetricId, PlanId, SubscriptionId,
    UserId,
};
use unibee_mock::MockServer;

use crate::eventually;

pub struct Sandbox {
    pub unibee: Client,
    pub gateway: GatewayId,
    /// Keeps this test's names apart from those of others on the same server.
    tag: u64,
    pub api_key: String,
    /// `None` on a real server.
    pub mock: Option<MockServer>,
}

impl Sandbox {
    pub async fn open() -> Sandbox {
        let (url, api_key, mock) = match std::env::var("UNIBEE_TEST_SERVER") {
            Ok(url) => {
                assert!(url.starts_with("http://127.0.0.1:"), "it must be on loopback");
                (url, std::env::var("UNIBEE_API_KEY").unwrap(), None)
            }
            Err(_) => {
                let mock = MockServer::builder().sandbox().start().unwrap();
                (mock.url().to_owned(), mock.api_key().to_owned(), Some(mock))
            }
        };
        let unibee = Client::new(url, &api_key).unwrap();
        let gateways = unibee.gateways().list().await.unwrap();
        let card = gateways.iter().find(|it| it.gateway_name.as_str() == "autotest");
        Sandbox {
            gateway: card.unwrap().id,
            unibee,
            tag: fastrand::u64(..u64::from(u32::MAX)),
            api_key,
            mock,
        }
    }

    pub fn name(&self, name: &str) -> String {
        format!("{name}-{}", self.tag)
    }

    pub fn email(&self, name: &str) -> String {
        format!("{}@example.com", self.name(name))
    }

    pub async fn user(&self, name: &str) -> UserId {
        let create = self.unibee.users().create(self.email(name));
        create.external_user_id(self.name(name)).await.unwrap().id
    }

    /// A monthly plan in euros, still to be sent.
    pub fn draft_plan(&self, cents: i64) -> plans::CreateCall {
        let create = self.unibee.plans().create("Plan", Amount::from_minor(cents), Currency::EUR);
        create.interval_unit(IntervalUnit::Month).interval_count(1)
    }

    pub async fn activate(&self, draft: plans::CreateCall) -> Plan {
        let plan = draft.await.unwrap();
        self.unibee.plans().activate(plan.id).await.unwrap();
        plan
    }

    pub async fn plan(&self, cents: i64) -> PlanId {
        self.activate(self.draft_plan(cents)).await.id
    }

    /// A metric that counts events, and that a plan can limit.
    pub async fn metric(&self, name: &str) -> MetricId {
        let metrics = self.unibee.metrics();
        let create = metrics.create(self.name(name), name, AggregationKind::Count);
        create.await.unwrap().id
    }

    /// A draft of a code for half off.
    pub async fn half_off(&self, name: &str, billing: DiscountBillingKind) -> DiscountId {
        let [start, end] = validity();
        let create = self
            .unibee
            .discounts()
            .create(self.name(name), name, billing, DiscountKind::Percentage, start, end)
            .discount_percentage(BasisPoints::new(5000));
        create.await.unwrap().id
    }

    /// An active code for half off.
    pub async fn code(&self, name: &str, billing: DiscountBillingKind) -> String {
        let id = self.half_off(name, billing).await;
        self.unibee.discounts().activate(id).await.unwrap();
        self.name(name)
    }

    pub fn signup(&self, user: UserId, plan: PlanId) -> subscriptions::CreateCall {
        let create = self.unibee.subscriptions().create(user, plan, self.gateway);
        create.payment_method_id("pm_card")
    }

    /// Waits until it is active, which a real server makes it a moment after it has answered.
    pub async fn subscribe(&self, signup: subscriptions::CreateCall) -> SubscriptionId {
        let id = signup.await.unwrap().subscription.id;
        eventually(async || self.subscription(&id).await.status == SubscriptionStatus::Active)
            .await;
        id
    }

    pub async fn subscription(&self, id: &SubscriptionId) -> Subscription {
        self.unibee.subscriptions().get(id).await.unwrap().subscription
    }

    /// The total of the next invoice, in cents.
    pub async fn next_total(&self, id: &SubscriptionId) -> i64 {
        let next = self.unibee.subscriptions().preview_next_invoice(id).await;
        next.unwrap().invoice.unwrap().total_amount.minor()
    }
}

/// From yesterday, for ten years.
pub fn validity() -> [chrono::DateTime<chrono::Utc>; 2] {
    [-1, 3650].map(|days| chrono::Utc::now() + chrono::TimeDelta::days(days))
}
