//! A quote says what confirming will do, and confirming does just that.

use chrono::{TimeDelta, Utc};
use serde_json::json;
use unibee_api::models::DiscountBillingKind::Recurring;
use unibee_api::models::UpdateTiming;
use unibee_api::quote::SideEffect;
use unibee_api::resources::subscriptions::UpdateCall;
use unibee_api::usage::Usage;
use unibee_api::{Amount, PlanId, SubscriptionId};
use unibee_test_support::eventually;
use unibee_test_support::loopback::Answer;
use unibee_test_support::sandbox::Sandbox;

use crate::support::{Shop, routed};

/// A subscription at 20.00 with a recurring code for half off.
async fn discounted(shop: &Sandbox) -> (SubscriptionId, PlanId, String) {
    let plan = shop.plan(2000).await;
    let code = shop.code("HALF", Recurring).await;
    let signup = shop.signup(shop.user("ada").await, plan);
    (shop.subscribe(signup.discount_code(&code)).await, plan, code)
}

/// Confirms the update, and returns the sentences of its quote.
async fn confirm(update: UpdateCall) -> Vec<String> {
    let quote = update.quote().await.unwrap();
    let sentences = quote.side_effects().iter().map(ToString::to_string).collect();
    // A real server can answer a charge with an error. Each test reads back what happened.
    if let Err(error) = quote.confirm().await {
        assert!(error.may_have_applied(), "{error}");
    }
    sentences
}

#[tokio::test]
async fn an_upgrade_ends_the_discount_and_undoes_the_cancellation() {
    let shop = Sandbox::open().await;
    let (id, plan, code) = discounted(&shop).await;
    let subscriptions = shop.unibee.subscriptions();
    subscriptions.cancel_at_period_end(&id).await.unwrap();

    assert_eq!(
        confirm(subscriptions.update(&id, plan, 2, [])).await,
        [
            format!("The discount {code} ends."),
            "The cancellation is undone, so the subscription renews.".to_owned()
        ]
    );
    eventually(async || shop.subscription(&id).await.quantity == 2).await;
    assert!(!shop.subscription(&id).await.cancel_at_period_end);
    assert_eq!(shop.next_total(&id).await, 4000);
}

#[tokio::test]
async fn an_upgrade_that_sends_the_code_again_has_no_side_effect() {
    let shop = Sandbox::open().await;
    let (id, plan, code) = discounted(&shop).await;
    let update = shop.unibee.subscriptions().update(&id, plan, 2, []);
    assert_eq!(confirm(update.discount_code(code)).await, [""; 0]);
    eventually(async || shop.subscription(&id).await.quantity == 2).await;
    assert_eq!(shop.next_total(&id).await, 2000);
}

#[tokio::test]
async fn a_downgrade_waits_though_asked_for_now_and_keeps_the_old_code() {
    let shop = Sandbox::open().await;
    let (id, _, code) = discounted(&shop).await;
    let basic = shop.plan(500).await;
    let subscriptions = shop.unibee.subscriptions();
    let other = shop.code("OTHER", Recurring).await;
    let end = shop.subscription(&id).await.current_period_end.unwrap().date_naive();
    let downgrade = || subscriptions.update(&id, basic, 1, []);

    let now = downgrade().effect_immediate(UpdateTiming::Now);
    assert_eq!(
        confirm(now.discount_code(&other)).await,
        [
            format!("The change takes effect on {end}."),
            format!("The discount {code} goes on."),
            format!("The code {other} gives no discount.")
        ]
    );
    assert_ne!(shop.subscription(&id).await.plan_id, basic);
    let next = subscriptions.preview_next_invoice(&id).await.unwrap().invoice.unwrap();
    assert_eq!((next.total_amount.minor(), next.discount_code), (250, code));

    subscriptions.cancel_at_period_end(&id).await.unwrap();
    let again = downgrade().quote().await.unwrap();
    assert!(again.side_effects().contains(&SideEffect::NeverTakesEffect));
    assert!(again.side_effects().contains(&SideEffect::ReplacesPendingUpdate));
}

#[tokio::test]
async fn an_upgrade_can_be_asked_to_wait() {
    let shop = Sandbox::open().await;
    let plan = shop.plan(2000).await;
    let id = shop.subscribe(shop.signup(shop.user("ada").await, plan)).await;
    let later = shop.unibee.subscriptions().update(&id, plan, 2, []);
    let quote = later.effect_immediate(UpdateTiming::NextPeriod).quote().await.unwrap();
    assert!(matches!(quote.side_effects(), [SideEffect::Deferred { .. }]));
    quote.confirm().await.unwrap();
    assert_eq!((shop.subscription(&id).await.quantity, shop.next_total(&id).await), (1, 4000));
}

#[tokio::test]
async fn an_upgrade_ends_a_trial() {
    let shop = Sandbox::open().await;
    let plan = shop.plan(2000).await;
    let signup = shop.signup(shop.user("ada").await, plan);
    let id = shop.subscribe(signup.trial_end(Utc::now() + TimeDelta::days(14))).await;
    let update = shop.unibee.subscriptions().update(&id, plan, 2, []);
    assert_eq!(confirm(update).await, ["The trial ends now."]);
    eventually(async || shop.subscription(&id).await.trial().is_none()).await;
}

#[tokio::test]
async fn a_plans_own_trial_is_a_trial_whether_free_or_paid_and_an_upgrade_ends_it() {
    let shop = Sandbox::open().await;
    let subscriptions = shop.unibee.subscriptions();
    for (name, cents) in [("free", 0), ("paid", 100)] {
        let draft = shop.draft_plan(2000).trial_duration(TimeDelta::days(14));
        let plan = shop.activate(draft.trial_amount(Amount::from_minor(cents))).await.id;
        let id = shop.subscribe(shop.signup(shop.user(name).await, plan)).await;
        let trial = shop.subscription(&id).await.trial().unwrap();
        assert_eq!(trial.end - trial.start, TimeDelta::days(14));

        if shop.mock.is_none() {
            // A real server's period that starts in the second of the signup looks like the first.
            tokio::time::sleep(std::time::Duration::from_secs(2)).await;
        }
        assert_eq!(confirm(subscriptions.update(&id, plan, 2, [])).await, ["The trial ends now."]);
        eventually(async || shop.subscription(&id).await.trial().is_none()).await;
    }
}

#[tokio::test]
async fn a_first_period_is_no_trial_though_it_is_free_unpaid_or_cancelled() {
    let shop = Sandbox::open().await;
    let subscriptions = shop.unibee.subscriptions();
    let free = shop.subscribe(shop.signup(shop.user("ada").await, shop.plan(0).await)).await;
    assert_eq!(shop.subscription(&free).await.trial(), None);
    subscriptions.cancel(&free).await.unwrap();
    assert_eq!(shop.subscription(&free).await.trial(), None);

    let unpaid = subscriptions.create(shop.user("bob").await, shop.plan(500).await, shop.gateway);
    let unpaid = unpaid.await.unwrap().subscription.id;
    assert_eq!(shop.subscription(&unpaid).await.trial(), None);
    subscriptions.activate_temporarily(&unpaid, Utc::now() + TimeDelta::days(1)).await.unwrap();
    assert_eq!(shop.subscription(&unpaid).await.trial(), None);
}

#[tokio::test]
async fn an_immediate_change_resets_the_limits_that_have_been_used() {
    let shop = Shop::open().await;
    let (user, id) = shop.subscriber("ada").await;
    let update = || shop.unibee.subscriptions().update(&id, shop.plan, 2, []);
    assert_eq!(update().quote().await.unwrap().side_effects(), []);

    shop.unibee.usage().record(Usage::new(user, "exports", "e")).await.unwrap();
    shop.mock.advance(std::time::Duration::from_secs(60)).await;
    let later = update().effect_immediate(UpdateTiming::NextPeriod).quote().await.unwrap();
    assert!(matches!(later.side_effects(), [SideEffect::Deferred { .. }]));
    assert_eq!(confirm(update()).await, ["The usage of the plan's limits starts again from zero."]);
    assert_eq!(shop.used(user, "exports").await, 0);
}

#[tokio::test]
async fn the_merchants_setting_makes_a_downgrade_immediate_and_the_rest_is_forfeited() {
    let shop = Shop::open().await;
    let subscriptions = shop.unibee.subscriptions();
    subscriptions.update_config().downgrade_effect_immediately(true).await.unwrap();
    let signup =
        subscriptions.create(shop.user("ada").await, shop.plan, shop.mock.card_gateway_id());
    let id = signup.quantity(3).payment_method_id("pm_card").await.unwrap().subscription.id;
    let downgrade = |quantity| subscriptions.update(&id, shop.plan, quantity, []);

    let quote = downgrade(2).quote().await.unwrap();
    let [SideEffect::ForfeitsUnusedTime { amount, .. }] = quote.side_effects() else {
        panic!("{quote:?}");
    };
    assert_eq!(amount.to_string(), "19.99 EUR");
    assert_eq!(
        confirm(downgrade(1).effect_immediate(UpdateTiming::NextPeriod)).await,
        ["The change takes effect now, and not at the end of the period."]
    );
    assert_eq!(subscriptions.get(&id).await.unwrap().subscription.quantity, 1);
}

#[tokio::test]
async fn a_first_invoice_that_lacks_the_users_tax_is_reported_and_not_changed() {
    let shop = Shop::open().await;
    let unibee = &shop.unibee;
    let user = shop.user("ada").await;
    unibee.vat().setup_gateway("vatsense", "a made-up key").await.unwrap();
    let create = unibee.subscriptions().create(user, shop.plan, shop.mock.card_gateway_id());
    assert_eq!(create.clone().quote().await.unwrap().side_effects(), []);

    unibee.users().update(user).country_code("DE").await.unwrap();
    let untaxed = create.clone().quote().await.unwrap();
    assert_eq!(untaxed.total().to_string(), "19.99 EUR");
    let sentence = "The first invoice has no tax, though the rate is 19%.";
    assert_eq!(untaxed.side_effects()[0].to_string(), sentence);
    let taxed = create.vat_country_code("DE").quote().await.unwrap();
    assert_eq!((taxed.total().to_string(), taxed.side_effects()), ("23.79 EUR".into(), &[][..]));
}

#[tokio::test]
async fn a_quote_whose_side_effects_cannot_be_read_says_so() {
    let preview = Answer::data(json!({"totalAmount": 500, "currency": "EUR"}));
    let (_server, unibee) = routed([("subscription/update_preview", preview)]);
    let quote = unibee.subscriptions().update("s", 1, 1, []).quote().await.unwrap();
    assert!(matches!(quote.side_effects(), [SideEffect::Unchecked { .. }]));
}
