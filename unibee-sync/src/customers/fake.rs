//! A made-up customer, for testing a handler with no server and no database.

use std::sync::Arc;
use std::time::{Duration, Instant};

use serde_json::{Map, Value};
use unibee_api::chrono::{DateTime, Utc};
use unibee_api::{PlanId, UserId};

use super::Customer;
use super::entry::{Balance, Known, View};
use crate::keys::Identity;
use crate::store::Moment;
use crate::upstream::{Access, Snapshot, Standing};

/// The settings for a made-up [`Customer`], from [`Customer::fake`].
#[derive(Clone, Debug)]
#[must_use = "a builder does nothing until it is built"]
pub struct FakeCustomer {
    standing: Standing,
    plans: Vec<String>,
    features: Map<String, Value>,
    balances: Vec<Balance>,
    quantity: u64,
    period_end: Option<DateTime<Utc>>,
}

impl Customer {
    /// A made-up customer for your tests. Unless it is told otherwise, it is active, with no feature
    /// and no limit.
    ///
    /// ```
    /// use unibee_api::PlanRef;
    /// use unibee_sync::{Customer, Standing};
    ///
    /// let customer = Customer::fake().on("pro").limit("tokens", 10).standing(Standing::PastDue).build();
    /// assert!(customer.is_active() && customer.is_on(PlanRef::external("pro")));
    /// assert_eq!(customer.remaining("tokens"), Some(10));
    /// assert!(customer.require_feature("sso").is_err());
    /// ```
    pub fn fake() -> FakeCustomer {
        FakeCustomer {
            standing: Standing::Active,
            plans: Vec::new(),
            features: Map::new(),
            balances: Vec::new(),
            quantity: 1,
            period_end: None,
        }
    }
}

impl FakeCustomer {
    /// Puts the customer on the plan with this external id, which is also its name. Each further
    /// call adds an addon.
    pub fn on(mut self, external_plan_id: impl Into<String>) -> Self {
        self.plans.push(external_plan_id.into());
        self
    }

    /// Sets a feature.
    pub fn feature(mut self, name: impl Into<String>, value: impl Into<Value>) -> Self {
        self.features.insert(name.into(), value.into());
        self
    }

    /// Sets a metric's limit.
    pub fn limit(mut self, metric_code: impl Into<String>, limit: u64) -> Self {
        self.balance(metric_code.into()).limit = Some(limit);
        self
    }

    /// Sets how much of a metric is used.
    pub fn used(mut self, metric_code: impl Into<String>, used: u64) -> Self {
        self.balance(metric_code.into()).used = used;
        self
    }

    /// Sets the subscription's quantity.
    pub fn quantity(mut self, quantity: u64) -> Self {
        self.quantity = quantity;
        self
    }

    /// Sets when the period ends.
    pub fn period_end(mut self, time: DateTime<Utc>) -> Self {
        self.period_end = Some(time);
        self
    }

    /// With `NeverSubscribed` or `Ended` the customer is on no plan, and the features and limits are
    /// those of a free tier.
    pub fn standing(mut self, standing: Standing) -> Self {
        self.standing = standing;
        self
    }

    /// The customer.
    pub fn build(self) -> Customer {
        let FakeCustomer { standing, plans, features, mut balances, quantity, period_end } = self;
        let is_live = !matches!(standing, Standing::NeverSubscribed | Standing::Ended);
        if !is_live {
            balances.iter_mut().for_each(|balance| balance.limit = balance.limit.or(Some(0)));
        }
        let access = is_live.then(|| Access {
            subscription_id: "sub-fake".into(),
            plan_id: PlanId::from(1),
            plan_name: plans.first().cloned(),
            plans: (1..).map(PlanId::from).zip(plans).collect(),
            features: features.clone(),
            quantity: Some(quantity),
            paid_until: period_end.map(|time| time.timestamp()),
            standing: Some(standing),
            ..Access::default()
        });
        let snapshot = Snapshot {
            user: Some(Identity { id: UserId::from(1), ..Identity::default() }),
            has_subscribed: standing != Standing::NeverSubscribed,
            access,
            ..Snapshot::default()
        };
        let known = Arc::new(Known {
            snapshot,
            asked: Moment::default(),
            age_at: (Instant::now(), Duration::ZERO),
        });
        let view = View {
            is_active: known.snapshot.access.is_some(),
            known,
            balances,
            free_features: Some(Arc::new(features)),
            tick: 0,
            expires: None,
        };
        Customer { view: Arc::new(view), is_stale: false }
    }

    fn balance(&mut self, metric_code: String) -> &mut Balance {
        let index = self.balances.iter().position(|balance| balance.metric_code == metric_code);
        let index = index.unwrap_or_else(|| {
            self.balances.push(Balance { metric_code, limit: None, used: 0 });
            self.balances.len() - 1
        });
        &mut self.balances[index]
    }
}
