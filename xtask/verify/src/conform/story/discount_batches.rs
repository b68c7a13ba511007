//! Batches of discount codes, which only the cloud has.

use unibee_api::BasisPoints;
use unibee_api::models::{DiscountBillingKind, DiscountKind, PlanApplyKind, UserScope};

use super::plans::Plans;
use super::{METADATA, in_days};
use crate::conform::report::Skip;
use crate::conform::teller::Teller;

const CODES: u64 = 2;

pub fn tell(t: &Teller, plans: &Plans) {
    let (batches, prefix) = (t.unibee.discount_batches(), t.name("batch"));
    let (billing, kind) = (DiscountBillingKind::Recurring, DiscountKind::Percentage);
    let create = batches.create(&prefix, CODES, billing, kind, in_days(-1), in_days(30));
    let id =
        t.ask(|| Ok(create.discount_percentage(BasisPoints::from_percent(10)))).map(|it| it.id);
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

    let active = id.and_then(|id| t.ask(|| Ok(t.unibee.discounts().activate(id))).and(Ok(id)));
    batch.sets("quantity", CODES + 1, || Ok(batches.quantity_increment(active?, 1)));
    let generated = t.ask(|| Ok(batches.generate_codes(active?)));
    let codes = t.ask(|| Ok(batches.code_list(generated.and(active)?)));
    t.send(|| {
        Ok(batches
            .get_code(codes?.items.first().ok_or(Skip::because("the batch has no codes"))?.id))
    });
    t.send(|| Ok(batches.list().code_prefix(&prefix)));
    if let Ok(id) = active {
        t.send(|| Ok(t.unibee.discounts().deactivate(id)));
    }
}
