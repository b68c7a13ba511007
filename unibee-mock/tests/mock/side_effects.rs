//! The mock does what the real server does beyond what a call says, so that code which guards
//! against it can be tested.

use serde_json::{Value, json};
use unibee_test_support::wire::{
    aggregation_type, billing_type, discount_type, effect_immediate, metric_type,
    subscription_status,
};

use crate::shop::{DAY, START, Shop, Signup, column, with};

/// A subscription at 20.00 with a recurring code for half off.
async fn discounted(shop: &Shop) -> (Value, Signup) {
    shop.discount(
        "HALF",
        json!({"billingType": billing_type::RECURRING, "discountPercentage": 5000}),
    )
    .await;
    let plan = shop.plan(2000, json!({})).await;
    let signup = shop.subscribe(&plan, json!({"discountCode": "HALF"})).await;
    (plan, signup)
}

async fn next_invoice(shop: &Shop, signup: &Signup) -> Value {
    let id = signup.id.as_str().unwrap();
    shop.get(&format!(
        "subscription/preview_subscription_next_invoice?subscriptionId={id}"
    ))
    .await["invoice"]
        .clone()
}

async fn record_seat(shop: &Shop, signup: &Signup, event: &str) -> u16 {
    let event = json!({"metricCode": "seats", "userId": signup.user, "externalEventId": event});
    shop.send("metric/event/new", event).await.unwrap().status().as_u16()
}

/// A shop with a VAT provider, and a German user.
async fn with_vat_provider(more: Value) -> (Shop, Value) {
    let shop = Shop::new();
    shop.post("vat/setup_gateway", json!({"gatewayName": "vatsense", "data": "a made-up key"}))
        .await;
    let user =
        shop.post("user/new", json!({"email": "ada@example.com"})).await["user"]["id"].clone();
    shop.post("user/update", with(json!({"userId": user, "countryCode": "DE"}), more)).await;
    (shop, user)
}

#[tokio::test]
async fn an_update_or_a_renewal_ends_a_recurring_discount_and_undoes_a_cancellation() {
    for (route, next_total) in [("subscription/update_submit", 4000), ("subscription/renew", 2000)]
    {
        let shop = Shop::new();
        let (plan, signup) = discounted(&shop).await;
        let mut call = json!({"subscriptionId": signup.id});
        shop.post("subscription/cancel_at_period_end", call.clone()).await;
        assert_eq!(next_invoice(&shop, &signup).await["totalAmount"], 1000);

        if route.ends_with("submit") {
            call = with(call, json!({"newPlanId": plan, "quantity": 2}));
        }
        shop.post(route, call).await;
        assert_eq!(next_invoice(&shop, &signup).await["totalAmount"], next_total);
        assert_eq!(shop.subscription(&signup).await["cancelAtPeriodEnd"], 0);
    }
}

#[tokio::test]
async fn a_downgrade_for_now_is_deferred_and_its_preview_counts_the_wrong_code() {
    let shop = Shop::new();
    let (_, signup) = discounted(&shop).await;
    let downgrade = json!({"subscriptionId": signup.id, "newPlanId": shop.plan(500, json!({})).await, "quantity": 1, "effectImmediate": effect_immediate::NOW});
    let preview = shop.post("subscription/update_preview", downgrade.clone()).await;
    assert_eq!(preview["nextPeriodInvoice"]["totalAmount"], 500);
    assert_eq!(
        preview["invoice"]["metadata"],
        json!({"IsUpgrade": false, "PreviousSubscriptionStatus": subscription_status::ACTIVE, "SubscriptionUpdate": true})
    );

    let reply = shop.post("subscription/update_submit", downgrade).await;
    assert_eq!(reply["subscriptionPendingUpdate"]["effectImmediate"], 0);
    assert_eq!(next_invoice(&shop, &signup).await["totalAmount"], 250);
}

#[tokio::test]
async fn a_new_recurring_code_for_the_next_invoice_stops_renewals_until_it_is_dropped() {
    let shop = Shop::new();
    shop.discount(
        "NEW",
        json!({"billingType": billing_type::RECURRING, "discountPercentage": 5000}),
    )
    .await;
    let signup = shop.subscribe(&shop.plan(2000, json!({})).await, json!({})).await;
    let route = "subscription/apply_subscription_next_invoice";
    let promised =
        shop.post(route, json!({"subscriptionId": signup.id, "discountCode": "NEW"})).await;
    assert_eq!(promised["invoice"]["totalAmount"], 1000);
    assert_eq!(promised["invoice"]["metadata"]["NextApplyData"]["discountCode"], "NEW");
    shop.wait(40 * DAY).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/totalAmount"), json!([2000]));

    shop.post(route, json!({"subscriptionId": signup.id, "applyPromoCreditAmount": 1})).await;
    shop.wait(1).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/totalAmount"), json!([2000, 2000]));
}

#[tokio::test]
async fn a_signup_ignores_the_stored_country_and_erases_the_vat_number() {
    let (shop, user) = with_vat_provider(json!({"vATNumber": "DE123456789"})).await;
    assert_eq!(shop.user(&user).await["vATNumber"], "DE123456789");
    let signup = shop
        .subscribe(&shop.plan(1000, json!({})).await, json!({"email": "ada@example.com"}))
        .await;
    assert_eq!(shop.user(&user).await["vATNumber"], "");
    shop.wait(31 * DAY).await;
    assert_eq!(column(&shop.invoices(&signup).await, "/taxAmount"), json!([0, 190]));
}

#[tokio::test]
async fn a_signup_that_states_its_country_or_vat_number_is_taxed_the_same_throughout() {
    for (stated, tax) in
        [(json!({"vatCountryCode": "DE"}), 190), (json!({"vatNumber": "DE123456789"}), 0)]
    {
        let (shop, _) = with_vat_provider(json!({})).await;
        let signup = shop
            .subscribe(
                &shop.plan(1000, json!({})).await,
                with(json!({"email": "ada@example.com"}), stated),
            )
            .await;
        shop.wait(31 * DAY).await;
        assert_eq!(column(&shop.invoices(&signup).await, "/taxAmount"), json!([tax, tax]));
    }
}

#[tokio::test]
async fn a_vat_number_must_be_well_formed_and_from_the_users_country() {
    let (shop, user) = with_vat_provider(json!({})).await;
    for (number, message) in [
        ("é", "VAT number validation failed. Number: é"),
        ("FR12345678901", "Your country from vat number is FR"),
    ] {
        assert_eq!(
            shop.refusal("user/update", json!({"userId": user, "vATNumber": number})).await,
            message
        );
    }
}

#[tokio::test]
async fn one_vat_rule_leaves_every_other_country_untaxed() {
    let (shop, user) = with_vat_provider(json!({})).await;
    let rule = json!({"gatewayNames": "*", "validCountryCodes": "FR", "taxPercentage": 550});
    shop.post("subscription/config/update", json!({"gatewayVATRule": [rule]})).await;
    let plan = shop.plan(1000, json!({})).await;
    for (country, rate) in [("FR", 550), ("DE", 0)] {
        let order = json!({"planId": plan, "userId": user, "gatewayId": shop.mock.card_gateway_id(), "vatCountryCode": country});
        assert_eq!(shop.post("subscription/create_preview", order).await["taxPercentage"], rate);
    }
}

#[tokio::test]
async fn a_session_for_a_known_email_replaces_that_users_external_id() {
    let shop = Shop::new();
    let ada = shop
        .post("user/new", json!({"email": "ada@example.com", "externalUserId": "ada"}))
        .await["user"]["id"]
        .clone();
    let session = shop
        .post("session/new_session", json!({"email": "ada@example.com", "externalUserId": "ben"}))
        .await;
    assert_eq!(session["userId"], ada.to_string());
    assert_eq!(shop.user(&ada).await["externalUserId"], "ben");
}

#[tokio::test]
async fn an_import_of_history_expires_the_live_import_with_its_id() {
    let shop = Shop::new();
    let import = json!({"externalSubscriptionId": "old-1", "email": "ada@example.com", "planId": shop.plan(100, json!({})).await, "gateway": "autotest"});
    let february = "2027-02-20 00:00:00";
    let march = "2027-03-20 00:00:00";
    let may = "2027-05-20 00:00:00";
    let live = json!({"currentPeriodStart": march, "currentPeriodEnd": may, "billingCycleAnchor": march, "createTime": march});
    shop.post("subscription/active_subscription_import", with(import.clone(), live)).await;
    let past =
        json!({"currentPeriodStart": february, "currentPeriodEnd": march, "totalAmount": 100});
    shop.post("subscription/history_subscription_import", with(import, past)).await;
    let list = shop.post("subscription/list", json!({})).await;
    assert_eq!(
        column(&list["subscriptions"], "/subscription/status"),
        json!([subscription_status::EXPIRED])
    );
}

#[tokio::test]
async fn a_copied_plan_shows_limits_that_it_does_not_enforce() {
    let shop = Shop::new();
    let limits = json!([{"metricId": shop.metric("seats", metric_type::LIMIT, aggregation_type::COUNT).await, "metricLimit": 1}]);
    let plan = shop.plan(100, json!({"metricLimits": limits})).await;
    let copy = shop.post("plan/copy", json!({"planId": plan})).await["plan"].clone();
    assert_eq!(copy["metricLimits"], limits);
    shop.post("plan/activate", json!({"planId": copy["id"]})).await;
    for (plan, second_event) in [(&plan, 400), (&copy["id"], 200)] {
        let signup = shop.subscribe(plan, json!({})).await;
        assert_eq!(record_seat(&shop, &signup, "1").await, 200);
        assert_eq!(record_seat(&shop, &signup, "2").await, second_event);
    }
}

#[tokio::test]
async fn an_edit_of_a_limit_is_applied_and_then_refused() {
    let shop = Shop::new();
    let plan = shop.plan(100, json!({})).await;
    let limit = json!({"planId": plan, "metricId": shop.metric("seats", metric_type::LIMIT, aggregation_type::COUNT).await, "metricLimit": 1});
    let id =
        shop.post("metric/plan/limit/new", limit).await["merchantMetricPlanLimit"]["id"].clone();
    assert_eq!(
        shop.refusal("metric/plan/limit/edit", json!({"metricPlanLimitId": id, "metricLimit": 5}))
            .await,
        "invalid planId"
    );
    let detail = shop.post("plan/detail", json!({"planId": plan})).await;
    assert_eq!(column(&detail["plan"]["metricPlanLimits"], "/metricLimit"), json!([5]));
}

#[tokio::test]
async fn a_plans_prices_in_other_currencies_are_dropped() {
    let shop = Shop::new();
    let plan = shop
        .plan(
            100,
            json!({"multiCurrencies": [{"currency": "USD", "amount": 120, "exchangeRate": 1.2}]}),
        )
        .await;
    let refusal = shop
        .refusal("subscription/create_preview", json!({"planId": plan, "currency": "USD"}))
        .await;
    assert!(refusal.contains("No currency(USD) config found"), "{refusal}");
}

#[tokio::test]
async fn renaming_a_draft_discount_erases_its_value() {
    let shop = Shop::new();
    let terms = json!({"name": "Old", "billingType": billing_type::RECURRING, "discountType": discount_type::PERCENTAGE, "startTime": START, "endTime": START + DAY});
    let value = json!({"code": "TEN", "discountPercentage": 1000, "cycleLimit": 3});
    let id = shop.post("discount/new", with(terms.clone(), value)).await["discount"]["id"].clone();
    let edited =
        shop.post("discount/edit", with(terms, json!({"id": id, "name": "New"}))).await["discount"]
            .clone();
    assert_eq!(["discountPercentage", "cycleLimit"].map(|name| &edited[name]), [0, 0]);
}

#[tokio::test]
async fn an_edit_of_a_gateway_blanks_the_rest_of_its_issuer_and_clears_its_exchanges() {
    let shop = Shop::new();
    let gateway = json!({"gatewayId": shop.mock.card_gateway_id()});
    let exchange = json!({"from_currency": "EUR", "to_currency": "JPY", "exchange_rate": 160});
    let whole = json!({"companyIssuer": {"issueCompanyName": "Old Ltd", "issueAddress": "1 Example Street"}, "currencyExchange": [exchange]});
    shop.post("gateway/edit", with(gateway.clone(), whole)).await;
    shop.subscribe(&shop.plan(1000, json!({})).await, json!({})).await;
    let payments = shop.get("payment/list").await;
    assert_eq!(
        column(&payments["paymentDetails"], "/payment/gatewayCurrencyExchange/exchange_amount"),
        json!([1600])
    );

    let renamed = json!({"companyIssuer": {"issueCompanyName": "New Ltd"}});
    let edited = shop.post("gateway/edit", with(gateway, renamed)).await["gateway"].clone();
    assert_eq!(
        ["issueCompanyName", "issueAddress"].map(|name| &edited["companyIssuer"][name]),
        ["New Ltd", ""]
    );
    assert_eq!(edited["currencyExchange"], json!([]));
}

#[tokio::test]
async fn settings_ahead_of_a_refused_one_are_kept() {
    let shop = Shop::new();
    let edit = json!({"upgradeProration": false, "tryAutomaticPaymentBeforePeriodEnd": 1});
    assert_eq!(
        shop.refusal("subscription/config/update", edit).await,
        "Value should be greater than 300"
    );
    assert_eq!(shop.get("subscription/config").await["config"]["upgradeProration"], false);
}
