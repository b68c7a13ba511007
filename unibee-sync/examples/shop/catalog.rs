//! What the shop sells. You could as well make these in UniBee's admin portal.

use unibee_api::models::{AggregationKind, IntervalUnit, Plan, PlanMetricLimitParam, PlanStatus};
use unibee_api::{Amount, Client, Currency, Error, ErrorKind, MetricId, PlanRef};

/// The code of the metric. Each text that is counted uses one.
pub const TEXTS: &str = "shop_texts";

/// The external id, the name, the price in cents, and the texts allowed each month.
const PLANS: [(&str, &str, i64, u64); 2] =
    [("shop-basic", "Basic", 900, 3), ("shop-pro", "Pro", 2_900, 1_000)];

pub struct Offer {
    pub plan: Plan,
    pub texts: u64,
}

/// Makes whatever the server does not have yet, so it can run at every start.
pub async fn set_up(unibee: &Client) -> Result<Vec<Offer>, Error> {
    let metric = metric(unibee).await?;
    let mut offers = Vec::new();
    for (id, name, cents, texts) in PLANS {
        let plan = match unibee.plans().get(PlanRef::external(id)).await {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                let price = Amount::from_minor(cents);
                unibee
                    .plans()
                    .create(name, price, Currency::EUR)
                    .external_plan_id(id)
                    .interval_unit(IntervalUnit::Month)
                    .interval_count(1)
                    .metric_limits([PlanMetricLimitParam::new(metric, texts)])
                    .await?
            }
            found => found?.plan,
        };
        if plan.status != PlanStatus::Active {
            unibee.plans().activate(plan.id).await?;
        }
        offers.push(Offer { plan, texts });
    }
    Ok(offers)
}

async fn metric(unibee: &Client) -> Result<MetricId, Error> {
    let mut metrics = unibee.metrics().list().stream();
    while let Some(metric) = metrics.try_next().await? {
        if metric.code == TEXTS {
            return Ok(metric.id);
        }
    }
    let create = unibee.metrics().create(TEXTS, "Texts", AggregationKind::Count);
    Ok(create.await?.id)
}
