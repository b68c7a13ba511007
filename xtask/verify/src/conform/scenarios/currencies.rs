//! The merchant's exchange rates, and a plan that is priced by them.

use unibee_api::Currency;
use unibee_api::models::{CurrencyConfig, IntervalUnit, MultiCurrencyConfig, PlanCurrency};

use super::{cents, plans};
use crate::conform::runner::Runner;

/// A currency that the merchant is unlikely to have rates for.
const BAHT: Currency = Currency::THB;

pub fn run(t: &Runner) {
    let merchant = t.unibee.merchant();
    let plans = t.unibee.plans();
    let set_rates = |rates| Ok(t.settings()?.merchant().setup_multi_currencies(rates));
    // The merchant's own rates stay, since its subscriptions may renew by them.
    let own = t.call(|| Ok(merchant.get())).map(|profile| profile.multi_currency_configs);
    let added =
        MultiCurrencyConfig::new(BAHT, [CurrencyConfig::new(Currency::SEK).exchange_rate(0.25)]);
    let has_rate = t.call(|| set_rates([own.clone()?, vec![added]].concat()));
    t.send(|| Ok(merchant.convert_amount(cents(1000), BAHT)));

    if has_rate.is_ok() {
        let create = plans.create(t.name("abroad"), cents(1000), BAHT);
        let id = t
            .call(|| Ok(create.interval_unit(IntervalUnit::Month).interval_count(1)))
            .map(|plan| plan.id);
        plans::watch(t, id).edit(
            || Ok(plans.update(id?)),
            |call| Ok(call.multi_currencies([PlanCurrency::new(Currency::SEK).disabled(true)])),
        );
        t.send(|| Ok(plans.delete(id?)));
        t.send(|| set_rates(own?));
    }
}
