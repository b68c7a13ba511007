//! Exact printing and parsing.

use unibee_api::{Amount, BasisPoints, Currency, Money};

use crate::support::{answering, bodies};

fn money(minor: i64, currency: &str) -> Money {
    Money::new(Amount::from_minor(minor), Currency::new(currency))
}

#[test]
fn money_prints_by_unibees_rule() {
    let printed = [
        money(1999, "EUR"),
        money(2000, "JPY"),
        money(-5, "usd"),
        money(0, "VND"),
        money(i64::MIN, "KWD"),
    ];
    assert_eq!(
        printed.map(|money| money.to_string()),
        ["19.99 EUR", "2000 JPY", "-0.05 USD", "0 VND", "-92233720368547758.08 KWD"]
    );
    assert_eq!(
        format!("{:>11}|{:<11}|{:.2}", money(-5, "EUR"), money(5, "EUR"), money(1999, "EUR")),
        "  -0.05 EUR|0.05 EUR   |19.99 EUR"
    );
    assert_eq!(
        [1900, 1250, 1, 0, 10_000].map(|points| BasisPoints::new(points).to_string()),
        ["19%", "12.5%", "0.01%", "0%", "100%"]
    );
}

#[test]
fn any_money_reads_back_as_it_prints() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..5_000 {
        let money = money(
            random.i64(..) >> random.u32(..64),
            random.choice(["EUR", "JPY", "KRW", "XTS"]).unwrap(),
        );
        assert_eq!(money.to_string().parse(), Ok(money));
    }
}

#[test]
fn parsing_fills_decimals_in_but_never_rounds_or_guesses() {
    for (text, minor) in [
        ("19.9 EUR", 1990),
        (" 19 eur ", 1900),
        ("-0.01 EUR", -1),
        ("2000.00 JPY", 2000),
        ("5 PLN", 500),
        ("5 usdt", 500),
    ] {
        assert_eq!(text.parse::<Money>().unwrap().amount().minor(), minor);
    }
    let refused = [
        ("19.999 EUR", "more than the 2 decimals of EUR"),
        ("1.000 EUR", "more than the 2 decimals"),
        ("1.000 JPY", "more than the 0 decimals"),
        ("20.5 JPY", "more than the 0 decimals"),
        ("19,99 EUR", "is not digits"),
        ("1e3 EUR", "is not digits"),
        (". EUR", "is not digits"),
        ("--1 EUR", "is not digits"),
        ("92233720368547758.08 EUR", "too large"),
        ("2000 yen", "\"YEN\" is not a currency code"),
        ("5 euro", "is not a currency code"),
        ("100 RMB", "is not a currency code"),
        ("19.99", "a number and a currency"),
        ("", "a number and a currency"),
    ];
    for (text, why) in refused {
        assert!(text.parse::<Money>().unwrap_err().to_string().contains(why), "{text}");
    }
}

#[test]
fn a_currency_in_lower_case_is_the_same_currency() {
    let read: Currency = serde_json::from_str("\"jpy\"").unwrap();
    assert_eq!((read.decimals(), read.as_str(), &read), (0, "JPY", &Currency::JPY));
}

#[test]
fn a_word_is_no_currency_when_it_is_given_apart_either() {
    assert!(Money::parse("2000", "yen".into()).is_err());
    assert!(Money::parse("2000", Currency::default()).is_err());
}

#[tokio::test]
async fn a_currency_is_sent_in_upper_case_wherever_it_was_read() {
    let (server, unibee) = answering(serde_json::json!({"plan": {"currency": "eur"}}));
    let stored: Currency = serde_json::from_str("\"eur\"").unwrap();
    let create = |currency| unibee.plans().create("Pro", Amount::ZERO, currency);
    create(create(stored).await.unwrap().currency).await.unwrap();
    for body in bodies(&server) {
        assert_eq!(body["currency"], "EUR");
    }
}

#[test]
fn amounts_add_up_and_change_sign() {
    let lines = [1999, -500, 1].map(Amount::from_minor);
    assert_eq!(lines.iter().sum::<Amount>(), Amount::from_minor(1500));
    assert_eq!(-lines.into_iter().sum::<Amount>(), Amount::from_minor(-1500));

    let total =
        |minors: &[i64]| -> Option<Amount> { minors.iter().copied().map(Amount::from_minor).sum() };
    assert_eq!(total(&[i64::MAX, 1]), None);
    assert_eq!(total(&[i64::MAX, 1, -2]), Some(Amount::from_minor(i64::MAX - 1)));
    assert_eq!(total(&[]), Some(Amount::ZERO));
}

#[test]
fn arithmetic_reports_overflow() {
    let most = Amount::from_minor(i64::MAX);
    let one = Amount::from_minor(1);
    assert_eq!([most.checked_add(one), most.checked_mul(2), one.checked_mul(u64::MAX)], [None; 3]);
    assert_eq!(one.checked_sub(one), Some(Amount::ZERO));
}
