//! A mock with subscribers whose plan limits one sum metric.

use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use unibee_api::models::{AggregationKind, IntervalUnit, PlanMetricLimitParam};
use unibee_api::{Amount, Client, Currency, UserRef};
use unibee_mock::MockServer;
use unibee_sync::{Billing, BillingBuilder, Store};

use super::Database;

pub const CUSTOMERS: u64 = 1_000;
pub const METRIC: &str = "tokens";

/// More than any row uses, so that every event is checked against it and granted.
const LIMIT: u64 = 1_000_000_000;

pub struct Subscribers {
    pub mock: MockServer,
    pub unibee: Client,
    /// By external id.
    pub users: Arc<[UserRef]>,
}

impl Subscribers {
    pub async fn new() -> Result<Subscribers> {
        let mock = MockServer::start().await;
        let unibee = Client::new(mock.url(), mock.api_key())?;
        let metric = unibee.metrics().create(METRIC, "Tokens", AggregationKind::Sum);
        let limit = PlanMetricLimitParam::new(metric.aggregation_property("n").await?.id, LIMIT);
        let plan = unibee.plans().create("Pro", Amount::from_minor(1_000), Currency::EUR);
        let plan = plan
            .interval_unit(IntervalUnit::Month)
            .interval_count(1)
            .metric_limits([limit])
            .await?
            .id;
        unibee.plans().activate(plan).await?;
        let mut users = Vec::new();
        for number in 0..CUSTOMERS {
            let name = format!("u-{number}");
            let user = unibee
                .users()
                .create(format!("{name}@example.com"))
                .external_user_id(&name)
                .await?
                .id;
            unibee
                .subscriptions()
                .create(user, plan, mock.card_gateway_id())
                .payment_method_id("pm_card")
                .await?;
            users.push(UserRef::external(name));
        }
        Ok(Subscribers { mock, unibee, users: users.into() })
    }

    /// Has each customer checked once, and returns the settings for an instance with this client.
    pub async fn known_to(&self, database: &Database, unibee: Client) -> Result<BillingBuilder> {
        let store = Store::connect(&database.url).await?;
        let billing = Billing::builder(self.unibee.clone(), store.clone()).start().await?;
        for user in self.users.iter() {
            billing.customer(user).await?;
        }
        billing.shutdown(Duration::ZERO).await;
        Ok(Billing::builder(unibee, store))
    }
}
