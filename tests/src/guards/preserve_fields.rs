//! A setter that is left out erases nothing.

use serde_json::{Value, json};
use unibee_api::models::{DiscountBillingKind, DiscountKind, GatewayBank, InvoiceIssuer};
use unibee_api::{Amount, Currency, ErrorKind, UserRef};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::sandbox::{Sandbox, validity};
use unibee_test_support::wire::code;

use super::assert_refused;
use crate::support::{Shop, routed};

fn last_body(server: &Server) -> Value {
    server.requests().last().unwrap().json()
}

#[tokio::test]
async fn renaming_a_draft_discount_keeps_the_rest_of_it() {
    let shop = Sandbox::open().await;
    let discounts = shop.unibee.discounts();
    let plan = shop.plan(2000).await;
    let id = shop.half_off("HALF", DiscountBillingKind::Recurring).await;
    let [start, end] = validity();
    let update =
        |name, kind| discounts.update(id, name, DiscountBillingKind::Recurring, kind, start, end);

    let detailed = update("First", DiscountKind::Percentage).cycle_limit(3);
    detailed.plan_ids([plan]).metadata([("campaign", "spring")]).await.unwrap();
    update("Second", DiscountKind::Percentage).await.unwrap();
    let stored = discounts.get(id).await.unwrap();
    assert_eq!((&*stored.name, stored.discount_percentage.get()), ("Second", 5000));
    assert_eq!((stored.cycle_limit, stored.plan_ids), (Some(3), vec![plan]));
    assert_eq!(stored.metadata["campaign"], "spring");

    // The server refuses a percentage on a fixed amount, so that one is not kept.
    let fixed = update("Third", DiscountKind::FixedAmount).currency(Currency::EUR);
    fixed.discount_amount(Amount::from_minor(300)).cycle_limit(0).await.unwrap();
    update("Fourth", DiscountKind::FixedAmount).await.unwrap();
    let stored = discounts.get(id).await.unwrap();
    assert_eq!((stored.discount_amount.minor(), stored.cycle_limit), (300, None));
}

#[tokio::test]
async fn one_field_of_an_issuer_leaves_the_others() {
    let shop = Sandbox::open().await;
    let set = |issuer| shop.unibee.gateways().update(shop.gateway, []).company_issuer(issuer);
    let both = InvoiceIssuer::new().issue_company_name("Example Ltd");
    set(both.issue_address("1 Example Street").issue_reg_number("17")).await.unwrap();
    let moved = InvoiceIssuer::new().issue_address("2 Example Street");
    let issuer = set(moved.issue_reg_number("")).await.unwrap().company_issuer.unwrap();
    assert_eq!(
        [issuer.issue_company_name, issuer.issue_address, issuer.issue_reg_number]
            .map(Option::unwrap),
        ["Example Ltd", "2 Example Street", ""]
    );
}

#[tokio::test]
async fn the_default_product_keeps_what_is_left_out() {
    let shop = Sandbox::open().await;
    let update = || shop.unibee.products().update(0);
    update().product_name("Main").metadata([("tier", 1)]).await.unwrap();
    update().description("All plans").await.unwrap();
    let stored = shop.unibee.products().get(0).await.unwrap();
    assert_eq!((&*stored.product_name, &*stored.description), ("Main", "All plans"));
    assert_eq!(stored.metadata.parse().unwrap()["tier"], 1);
}

#[tokio::test]
async fn subscribing_keeps_the_users_vat_number_unless_the_country_changes() {
    let shop = Shop::open().await;
    let unibee = &shop.unibee;
    let gateway = shop.mock.card_gateway_id();
    unibee.vat().setup_gateway("vatsense", "a made-up key").await.unwrap();
    for (name, country, kept) in
        [("ada", None, true), ("bob", Some("DE"), true), ("eve", Some("FR"), false)]
    {
        let user = shop.user(name).await;
        let update = unibee.users().update(user).country_code("DE");
        update.vat_number("DE123456789").await.unwrap();

        let by_email = UserRef::email(format!("{name}@example.com"));
        let mut create = unibee.subscriptions().create(by_email, shop.plan, gateway);
        if let Some(country) = country {
            create = create.vat_country_code(country);
        }
        create.quote().await.unwrap().confirm().await.unwrap();
        let stored = unibee.users().get(user).await.unwrap().vat_number;
        assert_eq!(stored == "DE123456789", kept, "{name}");
    }
}

#[tokio::test]
async fn a_call_that_can_erase_nothing_is_one_request() {
    let reply =
        || Answer::data(json!({"gateway": {}, "product": {}, "subscription": {}, "user": {}}));
    let routes = ["gateway/edit", "product/edit", "user/update", "subscription/create_submit"];
    let (server, unibee) = routed(routes.map(|route| (route, reply())));
    unibee.gateways().update(1, []).display_name("Card").await.unwrap();
    unibee.products().update(5).description("Reports").await.unwrap();
    unibee.users().update(7).city("Tallinn").await.unwrap();
    unibee.subscriptions().create(7, 1, 1).vat_number("").await.unwrap();
    assert_eq!(server.paths(), routes.map(|route| format!("/merchant/{route}")));
}

#[tokio::test]
async fn a_saved_payment_method_stays_only_with_its_gateway() {
    let user = json!({"gatewayId": 1, "paymentMethod": "pm_1", "gatewayPaymentType": "sepa"});
    let subscription = json!({"gatewayId": 1, "defaultPaymentMethodId": "pm_2"});
    let (server, unibee) = routed([
        ("user/get", Answer::data(json!({"user": user}))),
        ("subscription/detail", Answer::data(json!({"subscription": subscription}))),
        ("user/change_gateway", Answer::data(json!({}))),
        ("subscription/change_gateway", Answer::data(json!({}))),
    ]);
    unibee.users().change_gateway(7, 1).await.unwrap();
    let kept = json!({"userId": 7, "gatewayId": 1, "paymentMethodId": "pm_1", "gatewayPaymentType": "sepa"});
    assert_eq!(last_body(&server), kept);
    unibee.users().change_gateway(7, 2).await.unwrap();
    assert_eq!(last_body(&server), json!({"userId": 7, "gatewayId": 2}));
    unibee.subscriptions().change_gateway("s", 1).await.unwrap();
    assert_eq!(last_body(&server)["paymentMethodId"], "pm_2");
}

#[tokio::test]
async fn bank_details_and_the_pdfs_columns_are_sent_back() {
    let gateway = json!({"gateway": {"bank": {"iban": "EE00", "bic": "OLD", "Remarks": ""}}});
    let invoice = json!({"invoice": {"metadata": {"ShowDetailItem": true}}});
    let (server, unibee) = routed([
        ("gateway/detail", Answer::data(gateway.clone())),
        ("gateway/wire_transfer_edit", Answer::data(gateway)),
        ("invoice/detail", Answer::data(invoice)),
        ("invoice/pdf_update", Answer::data(json!({}))),
    ]);
    let bank = GatewayBank::new("Example Ltd", "1 Example Street").bic("NEW");
    let update = unibee.gateways().wire_transfer_update(3, Currency::EUR, Amount::ZERO, bank);
    update.header("x-tenant", "blue").await.unwrap();
    let bank = json!({"accountHolder": "Example Ltd", "address": "1 Example Street", "bic": "NEW", "iban": "EE00"});
    assert_eq!(last_body(&server)["bank"], bank);
    assert_eq!(server.requests()[0].header("x-tenant"), Some("blue"));

    unibee.invoices().pdf_update("817").await.unwrap();
    assert_eq!(last_body(&server), json!({"invoiceId": "817", "showDetailItem": true}));
}

#[tokio::test]
async fn if_the_stored_value_cannot_be_read_the_call_is_not_sent() {
    let (server, unibee) = routed([
        ("user/get", Answer::refusal(400, code::PANIC, "Server Error-1-68")),
        ("product/detail", Answer::data(json!({"product": {"metaData": "{cut"}}))),
    ]);
    let create = unibee.subscriptions().create(7, 1, 1);
    assert_refused(create.await, ErrorKind::ServerFault, "user/get");
    assert_refused(unibee.products().update(0).await, ErrorKind::Decode, "`metaData`");
    assert_eq!(server.paths(), ["/merchant/user/get", "/merchant/product/detail"]);
}
