//! A plan's own trial, which the server shows only as a short first period.

use unibee_api::chrono::TimeDelta;
use unibee_api::quote::SideEffect;
use unibee_api::{PlanId, SubscriptionId};

use super::gateways::Gateways;
use super::unbilled_usage::{SIDE_EFFECTS, upgrade};
use super::{cents, plans, subscriptions, users};
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

const TRIAL: &str = "Subscription::trial()";

const LENGTH: TimeDelta = TimeDelta::days(14);

pub fn run(t: &Runner, gateways: &Gateways) {
    let with_trial = plans::activate(t, || {
        Ok(plans::monthly(t, "with-trial", 500).trial_duration(LENGTH).trial_amount(cents(100)))
    });
    let without = plans::activate(t, || Ok(plans::monthly(t, "without-trial", 900)));
    let subscribe = |name, plan: OrSkip<PlanId>| {
        let user = users::create(t, name);
        let order = || Ok(t.unibee.subscriptions().create(user?, plan?, gateways.any()?));
        subscriptions::subscribe(t, user, gateways, order()).subscription
    };
    let length = |id: &OrSkip<SubscriptionId>| {
        let found = t.call_as(TRIAL, || Ok(t.unibee.subscriptions().get(id.clone()?)));
        found.map(|found| found.subscription.trial().map(|trial| trial.end - trial.start))
    };

    let paying = subscribe("paying", without);
    t.expect(TRIAL, "an ordinary first period is no trial", length(&paying).map(|it| it.is_none()));
    let trying = subscribe("trying", with_trial);
    t.expect(TRIAL, "a plan's own trial is one", length(&trying).map(|it| it == Some(LENGTH)));
    let effects = upgrade(t, gateways, &trying, without);
    let is_reported = effects.map(|effects| effects == [SideEffect::EndsTrial]);
    t.expect(SIDE_EFFECTS, "an upgrade ends a plan's own trial", is_reported);
    let is_over = is_reported.and(length(&trying)).map(|it| it.is_none());
    t.expect(TRIAL, "the trial is over after an upgrade", is_over);

    for id in [paying, trying] {
        t.send(|| Ok(t.unibee.subscriptions().cancel(id?)));
    }
    for plan in [with_trial, without] {
        t.send(|| Ok(t.unibee.plans().archive(plan?)));
    }
}
