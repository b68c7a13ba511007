//! Quoting, and confirming exactly what was quoted.

use chrono::DateTime;
use serde_json::json;
use unibee_api::models::{InlineDiscount, IntervalUnit, PlanAddonParam};
use unibee_api::quote::{Problem, Terms};
use unibee_api::{Amount, BasisPoints, Currency, ErrorKind};
use unibee_test_support::loopback::Answer;
use unibee_test_support::wire::code;

use crate::support::{Shop, bodies, line, recorded, scripted_without_side_reads};

fn preview(total: i64) -> Answer {
    Answer::data(json!({"totalAmount": total, "currency": "EUR", "applyPromoCredit": true}))
}

#[tokio::test]
async fn a_new_subscription_is_previewed_with_its_own_arguments_and_then_pinned() {
    let (server, unibee) = scripted_without_side_reads(
        [line::SUBSCRIPTION_PREVIEW, line::SUBSCRIPTION_CREATED].map(recorded),
    );
    let create = unibee
        .subscriptions()
        .create(5, 241, 52)
        .quantity(2)
        .discount_code("WELCOME")
        .extra("newField", 1);
    let quote = create.payment_method_id("pm_1").quote().await.unwrap();
    assert_eq!(
        (quote.total().to_string(), quote.preview().tax_amount.minor(), quote.problems()),
        ("57.25 EUR".to_owned(), 914, &[][..])
    );
    quote.confirm().await.unwrap();

    let mut expected = json!({"userId": 5, "planId": 241, "gatewayId": 52, "quantity": 2, "discountCode": "WELCOME", "newField": 1});
    assert_eq!(bodies(&server)[0], expected);
    let pins = json!({"paymentMethodId": "pm_1", "confirmTotalAmount": 5725, "confirmCurrency": "EUR", "applyPromoCredit": false});
    expected.as_object_mut().unwrap().extend(pins.as_object().unwrap().clone());
    assert_eq!(bodies(&server)[1], expected);
    assert_eq!(
        server.paths(),
        ["/merchant/subscription/create_preview", "/merchant/subscription/create_submit"]
    );
}

#[tokio::test]
async fn terms_carry_a_change_from_one_web_request_to_the_next() {
    let (server, unibee) =
        scripted_without_side_reads([line::PLAN_CHANGE_PREVIEW, line::PLAN_CHANGED].map(recorded));
    let change = || unibee.subscriptions().update("s", 242, 2, [PlanAddonParam::new(239, 3)]);
    let stored = serde_json::to_string(&change().quote().await.unwrap().terms()).unwrap();
    let terms: Terms = serde_json::from_str(&stored).unwrap();
    assert!(change().confirming(terms).await.unwrap().paid);
    let sent = &bodies(&server)[1];
    assert_eq!([&sent["confirmTotalAmount"], &sent["prorationDate"]], [10103, 1_797_751_464]);
}

#[tokio::test]
async fn the_previews_choice_of_promo_credit_is_sent_back() {
    let (server, unibee) =
        scripted_without_side_reads([preview(500), recorded(line::SUBSCRIPTION_CREATED)]);
    unibee.subscriptions().create(1, 1, 1).quote().await.unwrap().confirm().await.unwrap();
    assert_eq!(bodies(&server)[1]["applyPromoCredit"], true);
}

#[tokio::test]
async fn a_field_that_the_preview_cannot_price_is_named() {
    let (server, unibee) = scripted_without_side_reads([recorded(line::PLAN_CHANGE_PREVIEW)]);
    let discount = InlineDiscount::new().discount_amount(Amount::from_minor(100));
    let change = unibee.subscriptions().update("s", 1, 1, []);
    let first = [
        (
            unibee
                .subscriptions()
                .create(1, 1, 1)
                .discount(discount.clone())
                .quote()
                .await
                .unwrap_err(),
            "`discount`",
        ),
        (change.clone().discount(discount).quote().await.unwrap_err(), "`discount`"),
        (
            change.clone().tax_percentage(BasisPoints::ZERO).quote().await.unwrap_err(),
            "`taxPercentage`",
        ),
    ];
    assert!(server.requests().is_empty());
    // Only the reply shows that this server's preview ignored these.
    let after = [
        (
            change
                .clone()
                .proration_date(DateTime::from_timestamp(5, 0).unwrap())
                .quote()
                .await
                .unwrap_err(),
            "`prorationDate`",
        ),
        (change.currency(Currency::USD).quote().await.unwrap_err(), "`currency`"),
    ];
    for (error, field) in first.into_iter().chain(after) {
        assert!(error.kind() == ErrorKind::Config && error.to_string().contains(field), "{error}");
    }
}

#[tokio::test]
async fn a_bad_code_or_vat_number_shows_on_the_quote() {
    let vat = json!({"totalAmount": 1, "currency": "EUR", "vatNumberValidateMessage": "unknown number", "vatNumberValidate": {"valid": false}});
    let (_server, unibee) = scripted_without_side_reads([
        recorded(line::PREVIEW_WITH_BAD_DISCOUNT_CODE),
        Answer::data(vat),
    ]);
    let problems =
        async || unibee.subscriptions().create(1, 1, 1).quote().await.unwrap().problems().to_vec();
    assert_eq!(
        problems().await,
        [Problem::DiscountCode("The discount code is invalid.".to_owned())]
    );
    assert_eq!(problems().await, [Problem::VatNumber("unknown number".to_owned())]);
}

#[tokio::test]
async fn a_total_of_zero_is_previewed_again() {
    let (server, unibee) = scripted_without_side_reads([
        preview(0),
        preview(0),
        recorded(line::FREE_TRIAL_CREATED),
        preview(1999),
    ]);
    let quote = unibee.subscriptions().create(1, 1, 1).quote().await.unwrap();
    quote.clone().confirm().await.unwrap();
    let error = quote.confirm().await.unwrap_err();
    assert_eq!((error.kind(), error.may_have_applied()), (ErrorKind::AmountChanged, false));
    let routes: Vec<String> = server
        .paths()
        .iter()
        .map(|path| path.replace("/merchant/subscription/create_", ""))
        .collect();
    assert_eq!(routes, ["preview", "preview", "submit", "preview"]);
}

#[tokio::test]
async fn an_empty_preview_is_no_quote_for_nothing() {
    let (_server, unibee) = scripted_without_side_reads([Answer::data(json!({}))]);
    assert_eq!(
        unibee.subscriptions().create(1, 1, 1).quote().await.unwrap_err().kind(),
        ErrorKind::Decode
    );
}

#[tokio::test]
async fn a_changed_currency_is_a_changed_amount_only_where_one_was_confirmed() {
    let (_server, unibee) = scripted_without_side_reads([Answer::refusal(
        400,
        code::REFUSED,
        "currency not match , data may expired",
    )]);
    let create = unibee.subscriptions().create(1, 1, 1);
    assert_eq!(
        create.clone().confirm_currency("EUR").await.unwrap_err().kind(),
        ErrorKind::AmountChanged
    );
    assert_eq!(create.await.unwrap_err().kind(), ErrorKind::Rejected);
}

#[tokio::test]
async fn an_upgrade_bills_the_quoted_total_although_time_has_passed() {
    let shop = Shop::open().await;
    let unibee = &shop.unibee;
    let (_, subscription) = shop.subscriber("ada").await;
    let max = unibee
        .plans()
        .create("Max", Amount::from_minor(99_900), Currency::EUR)
        .interval_unit(IntervalUnit::Month);
    let max = max.interval_count(1).await.unwrap().id;
    unibee.plans().activate(max).await.unwrap();

    let change = |quantity| unibee.subscriptions().update(&subscription, max, quantity, []);
    let terms = change(1).quote().await.unwrap().terms();
    shop.mock.advance(std::time::Duration::from_secs(3_600)).await;
    assert_ne!(change(1).quote().await.unwrap().total(), terms.total());
    assert_eq!(
        change(2).confirming(terms.clone()).await.unwrap_err().kind(),
        ErrorKind::AmountChanged
    );
    let invoice = change(1).confirming(terms.clone()).await.unwrap().invoice_id.unwrap();
    assert_eq!(unibee.invoices().get(invoice).await.unwrap().invoice.total(), terms.total());
}
