//! What a service says that it sells.

use std::collections::BTreeMap;

use serde_json::{Map, Value};
use unibee_api::models::{AggregationKind, IntervalUnit, MetricKind, PlanKind};
use unibee_api::{Amount, Money};

/// The metrics and plans that UniBee should have, in its default product.
///
/// What it does not name is left alone, so taking a line out of a catalog changes nothing at
/// UniBee. [The module](crate::catalog) has an example.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Catalog {
    pub(super) metrics: Vec<Metric>,
    pub(super) plans: Vec<Plan>,
}

impl Catalog {
    /// An empty catalog.
    pub fn new() -> Catalog {
        Catalog::default()
    }

    /// Adds a metric. Each one that a plan names must be added, even if UniBee has it already.
    pub fn metric(mut self, metric: Metric) -> Catalog {
        self.metrics.push(metric);
        self
    }

    /// Adds a plan or a top-up.
    pub fn plan(mut self, plan: Plan) -> Catalog {
        self.plans.push(plan);
        self
    }
}

/// Something that is used, and that plans limit or [charge for](Self::charged). Once UniBee has
/// it, its kind cannot change.
///
/// ```
/// use unibee_sync::catalog::{Catalog, Metric};
///
/// let catalog = Catalog::new().metric(Metric::count("exports")).metric(Metric::max("storage").charged());
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Metric {
    pub(super) code: String,
    pub(super) aggregation: AggregationKind,
    pub(super) kind: MetricKind,
}

impl Metric {
    /// Counts the events.
    pub fn count(code: impl Into<String>) -> Metric {
        Metric::new(code, AggregationKind::Count)
    }

    /// Counts the events' unique ids. Each is counted once for ever, and not once in each period.
    pub fn unique(code: impl Into<String>) -> Metric {
        Metric::new(code, AggregationKind::CountUnique)
    }

    /// Takes the value of the latest event.
    pub fn latest(code: impl Into<String>) -> Metric {
        Metric::new(code, AggregationKind::Latest)
    }

    /// Takes the highest value.
    pub fn max(code: impl Into<String>) -> Metric {
        Metric::new(code, AggregationKind::Max)
    }

    /// Adds up the values.
    pub fn sum(code: impl Into<String>) -> Metric {
        Metric::new(code, AggregationKind::Sum)
    }

    fn new(code: impl Into<String>, aggregation: AggregationKind) -> Metric {
        Metric { code: code.into(), aggregation, kind: MetricKind::Limit }
    }

    /// Makes it billed by use, and not limited. Only a plan with a [price](Plan::price_per) for it
    /// can use it.
    pub fn charged(mut self) -> Metric {
        self.kind = MetricKind::MeteredCharge;
        self
    }
}

/// Something to buy. Its `id` is its external id at UniBee, as in `PlanRef::external("pro")`.
///
/// A new price makes a new plan at UniBee, which takes over the id. Subscribers keep their price,
/// and [`is_on`](crate::Customer::is_on) stays true for them. The name, the limits and the features
/// are the same at every price, so a change to one of them reaches every subscriber at once.
///
/// ```
/// use unibee_sync::catalog::Plan;
///
/// let team = Plan::yearly("team", "Team", "490.00 USD".parse()?).limit("exports", 1_200).feature("seats", 10);
/// # Ok::<(), unibee_api::ParseMoneyError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Plan {
    pub(super) id: String,
    pub(super) name: String,
    pub(super) price: Money,
    pub(super) kind: PlanKind,
    pub(super) interval: IntervalUnit,
    pub(super) trial_days: Option<u32>,
    pub(super) features: Map<String, Value>,
    pub(super) limits: BTreeMap<String, u64>,
    pub(super) prices: BTreeMap<String, Amount>,
}

impl Plan {
    /// A subscription that renews each month.
    pub fn monthly(id: impl Into<String>, name: impl Into<String>, price: Money) -> Plan {
        Plan {
            id: id.into(),
            name: name.into(),
            price,
            kind: PlanKind::Main,
            interval: IntervalUnit::Month,
            trial_days: None,
            features: Map::new(),
            limits: BTreeMap::new(),
            prices: BTreeMap::new(),
        }
    }

    /// A subscription that renews each year. Its limits are for the whole year.
    pub fn yearly(id: impl Into<String>, name: impl Into<String>, price: Money) -> Plan {
        Plan { interval: IntervalUnit::Year, ..Plan::monthly(id, name, price) }
    }

    /// A purchase that adds its [limits](Self::limit) to a subscription's for a month. It is offered
    /// with each of the catalog's plans that has its currency.
    pub fn top_up(id: impl Into<String>, name: impl Into<String>, price: Money) -> Plan {
        Plan { kind: PlanKind::OneTime, ..Plan::monthly(id, name, price) }
    }

    /// Allows this much of a metric in each period. With no limit, any amount is allowed.
    pub fn limit(mut self, metric_code: impl Into<String>, limit: u64) -> Plan {
        self.limits.insert(metric_code.into(), limit);
        self
    }

    /// Sets what [`Customer::feature`](crate::Customer::feature) returns. To take a feature away,
    /// set it to `false`.
    pub fn feature(mut self, name: impl Into<String>, value: impl Into<Value>) -> Plan {
        self.features.insert(name.into(), value.into());
        self
    }

    /// Starts each new subscription with a trial. 0 takes the trial away.
    pub fn trial_days(mut self, days: u32) -> Plan {
        self.trial_days = Some(days);
        self
    }

    /// Bills each unit of a [charged](Metric::charged) metric at renewal, in the plan's currency.
    /// Changing the amount is a new price, so subscribers keep the one that they have.
    pub fn price_per(mut self, metric_code: impl Into<String>, amount: Amount) -> Plan {
        self.prices.insert(metric_code.into(), amount);
        self
    }

    pub(super) fn is_top_up(&self) -> bool {
        self.kind == PlanKind::OneTime
    }
}
