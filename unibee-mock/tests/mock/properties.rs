//! Properties that hold for any sequence of calls. Each seed generates one at random.

use fastrand::Rng;
use serde_json::{Value, json};
use unibee_test_support::wire::{
    aggregation_type, billing_type, charge_type, discount_type, metric_type, plan_type,
};

use crate::shop::{DAY, Shop, Signup, envelope_of, with};

const SEEDS: std::ops::Range<u64> = 0..24;

fn integer(record: &Value, key: &str) -> i64 {
    record[key].as_i64().unwrap()
}

fn rows(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// Subscribes, then changes plan, buys, meters, refunds and waits, in any order.
async fn random_scenario(seed: u64) -> (Shop, Signup) {
    let shop = Shop::new();
    let mut rng = Rng::with_seed(seed);
    let currency = rng.choice(["EUR", "JPY"]).unwrap();
    let calls = shop.metric("calls", metric_type::METERED, aggregation_type::SUM).await;
    let tiers = json!([{"endValue": rng.i64(1..50), "perAmount": rng.i64(0..9)}, {"endValue": -1, "perAmount": 3, "flatAmount": 17}]);
    let price = json!({"currency": currency, "metricMeteredCharge": [{"metricId": calls, "chargeType": charge_type::GRADUATED, "graduatedAmounts": tiers}]});
    let mut baskets = Vec::new();
    for unit in ["month", "month", "month", "year"] {
        let addon = shop
            .plan(
                rng.i64(0..999),
                json!({"type": plan_type::RECURRING_ADDON, "currency": currency, "intervalUnit": unit}),
            )
            .await;
        let plan =
            shop.plan(rng.i64(1..9999), with(price.clone(), json!({"intervalUnit": unit}))).await;
        let code = rng.choice(["", "RATE", "SUM"]).unwrap();
        let addons = json!([{"addonPlanId": addon, "quantity": rng.i64(1..4)}]);
        baskets.push((
            plan,
            json!({"quantity": rng.i64(1..5), "addonParams": addons, "discountCode": code}),
        ));
    }
    let lasting = json!({"billingType": billing_type::RECURRING, "endTime": 4_000_000_000_u64});
    shop.discount(
        "RATE",
        with(lasting.clone(), json!({"discountPercentage": rng.i64(1..=10_000)})),
    )
    .await;
    shop.discount(
        "SUM",
        with(
            lasting,
            json!({"discountType": discount_type::FIXED_AMOUNT, "discountAmount": rng.i64(1..3000), "currency": currency}),
        ),
    )
    .await;
    let one_time = shop
        .plan(rng.i64(1..9999), json!({"type": plan_type::ONE_TIME, "currency": currency}))
        .await;
    shop.post("subscription/config/update", json!({"downgradeEffectImmediately": rng.bool()}))
        .await;
    let signup = shop
        .subscribe(
            &baskets[0].0,
            with(baskets[0].1.clone(), json!({"taxPercentage": rng.i64(0..3000)})),
        )
        .await;

    for step in 0..16 {
        let (route, body) = match rng.u8(0..6) {
            0 | 1 => {
                let (plan, basket) = rng.choice(&baskets).unwrap();
                (
                    "subscription/update_submit",
                    with(basket.clone(), json!({"userId": signup.user, "newPlanId": plan})),
                )
            }
            2 => {
                let order = json!({"userId": signup.user, "addonId": one_time, "quantity": 3, "discountPercentage": rng.i64(0..9000)});
                ("subscription/new_onetime_addon_payment", order)
            }
            3 => {
                let event = json!({"userId": signup.user, "metricCode": "calls", "externalEventId": step, "aggregationValue": rng.u8(..)});
                ("metric/event/new", event)
            }
            _ => {
                let invoices = shop.invoices(&signup).await;
                let invoice = &rows(&invoices)[rng.usize(..rows(&invoices).len().min(2))];
                let amount = rng.i64(0..=integer(invoice, "totalAmount").abs());
                (
                    "invoice/refund",
                    json!({"invoiceId": invoice["invoiceId"], "refundNo": step, "refundAmount": amount, "reason": "-"}),
                )
            }
        };
        let (_, envelope) = envelope_of(shop.send(route, body).await.unwrap()).await;
        let message = envelope["message"].as_str().unwrap();
        assert!(!message.starts_with(unibee_mock::NOT_MODELLED), "seed {seed}: {message}");
        shop.wait(rng.u64(0..9 * DAY)).await;
    }
    (shop, signup)
}

#[tokio::test]
async fn an_invoices_lines_add_up_to_its_totals() {
    let mut names = std::collections::BTreeSet::new();
    for seed in SEEDS {
        let (shop, signup) = random_scenario(seed).await;
        for invoice in rows(&shop.invoices(&signup).await) {
            let sum =
                |key| rows(&invoice["lines"]).iter().map(|line| integer(line, key)).sum::<i64>();
            let [total, tax, discount, subtotal] =
                ["totalAmount", "taxAmount", "discountAmount", "subscriptionAmountExcludingTax"]
                    .map(|key| integer(invoice, key));
            let name = invoice["invoiceName"].to_string();
            assert_eq!(
                [sum("amount"), sum("tax"), sum("discountAmount")],
                [total, tax, discount],
                "seed {seed}: {name}"
            );
            assert_eq!(total, subtotal - discount + tax, "seed {seed}: {name}");
            assert_eq!(total < 0, invoice["refundId"] != "", "seed {seed}: {name}");
            names.insert(name);
        }
    }
    assert_eq!(names.len(), 6, "the stories lack a kind of invoice: {names:?}");
}

#[tokio::test]
async fn refunds_never_pass_their_payment() {
    let mut refunded_twice = 0;
    for seed in SEEDS {
        let (shop, _) = random_scenario(seed).await;
        let refunds = shop.get("payment/refund/list?paymentId=any").await;
        for detail in rows(&shop.get("payment/list?count=100").await["paymentDetails"]) {
            let payment = &detail["payment"];
            let own = rows(&refunds["refundDetails"])
                .iter()
                .filter(|row| row["refund"]["paymentId"] == payment["paymentId"]);
            let refunded: i64 =
                own.clone().map(|row| integer(&row["refund"], "refundAmount")).sum();
            assert_eq!(refunded, integer(payment, "refundAmount"), "seed {seed}");
            assert!(refunded <= integer(payment, "paymentAmount"), "seed {seed}");
            refunded_twice += usize::from(own.count() > 1);
        }
    }
    assert!(refunded_twice > 0, "no story refunds a payment twice");
}
