//! Batches of discount codes, which only the cloud has.

use unibee_api::BasisPoints;
use unibee_api::models::{DiscountBillingKind, DiscountKind, PlanApplyKind, UserScope};

use super::plans::Plans;
use super::{METADATA, in_days};
use crate::conform::report::Skip;
use crate::conform::runner::Runner;

const CODES: u64 = 2;

pub fn run(t: &Runner, plans: &Plans) {
    let batches = t.unibee.discount_batches();
    let prefix = t.name("batch");
    let billing = DiscountBillingKind::Recurring;
    let kind = DiscountKind::Percentage;
    let create = batches.create(&prefix, CODES, billing, kind, in_days(-1), in_days(30));
    let id =
        t.call(|| Ok(create.discount_percentage(BasisPoints::from_percent(10)))).map(|it| it.id);
    let batch = t.watch(|| Ok(batches.get(id?)), |batch| batch);
    batch.edit(
        || Ok(batches.update(id?, &prefix)),
        |call| {
            Ok(call
                .advance(true)
                .cycle_limit(3)
                .discount_percentage(BasisPoints::from_percent(20))
                .end_time(in_days(60))
                .metadata(METADATA)
                .name("Renamed")
                .plan_apply_type(PlanApplyKind::Listed)
                .plan_ids([plans.basic?])
                .start_time(in_days(-2))
                .user_limit(2)
                .user_scope(UserScope::NewUsers))
        },
    );

    let active = id.and_then(|id| t.call(|| Ok(t.unibee.discounts().activate(id))).and(Ok(id)));
    batch.sets("quantity", CODES + 1, || Ok(batches.quantity_increment(active?, 1)));
    let generated = t.call(|| Ok(batches.generate_codes(active?)));
    let codes = t.call(|| Ok(batches.code_list(generated.and(active)?)));
    t.send(|| {
        Ok(batches
            .get_code(codes?.items.first().ok_or(Skip::because("the batch has no codes"))?.id))
    });
    t.send(|| Ok(batches.list().code_prefix(&prefix)));
    if let Ok(id) = active {
        t.send(|| Ok(t.unibee.discounts().deactivate(id)));
    }
}
