//! What the shop sells. Change a price here and restart: subscribers keep the one that they have.

use unibee_api::{Amount, Currency, Money, PlanRef};
use unibee_sync::FreeTier;
use unibee_sync::catalog::{Catalog, Metric, Plan};

/// The code of the metric. Each text that is counted uses one.
pub const TEXTS: &str = "shop_texts";

// The limits are small, so that a few clicks reach them.
pub const FREE_TEXTS: u64 = 2;
pub const PLANS: [Offer; 2] = [
    Offer { id: "shop-basic", name: "Basic", cents: 900, texts: 3 },
    Offer { id: "shop-pro", name: "Pro", cents: 2_900, texts: 1_000 },
];
pub const TOP_UP: Offer = Offer { id: "shop-top-up", name: "Top-up", cents: 500, texts: 10 };

pub struct Offer {
    pub id: &'static str,
    pub name: &'static str,
    cents: i64,
    pub texts: u64,
}

impl Offer {
    /// Finds a plan by an id from a URL. The merchant may have other plans that are not for everyone.
    pub fn on_sale(id: &str) -> Option<&'static Offer> {
        PLANS.iter().find(|offer| offer.id == id)
    }

    pub fn plan(&self) -> PlanRef {
        PlanRef::external(self.id)
    }

    pub fn price(&self) -> Money {
        Money::new(Amount::from_minor(self.cents), Currency::EUR)
    }
}

/// The free tier takes the place of a trial. If you add one, offer it only to a customer who is
/// `Standing::NeverSubscribed`, since UniBee lets anyone take a plan's trial again.
pub fn free_tier() -> FreeTier {
    FreeTier::new().limit(TEXTS, FREE_TEXTS)
}

pub fn catalog() -> Catalog {
    let top_up = Plan::top_up(TOP_UP.id, TOP_UP.name, TOP_UP.price()).limit(TEXTS, TOP_UP.texts);
    let mut catalog = Catalog::new().metric(Metric::count(TEXTS)).plan(top_up);
    for offer in PLANS {
        let plan = Plan::monthly(offer.id, offer.name, offer.price());
        catalog = catalog.plan(plan.limit(TEXTS, offer.texts));
    }
    catalog
}
