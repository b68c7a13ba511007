//! What the links in replies open: the checkout, the update page, payments and PDFs.

use std::net::Ipv4Addr;

use reqwest::header::{CONTENT_TYPE, HOST, LOCATION};
use reqwest::{Method, Response};
use serde_json::{Value, json};
use unibee_mock::MockServer;
use unibee_test_support::wire::subscription_status;

use crate::shop::{HOUR, Shop, column, envelope_of, with};

const WELCOME: &str = "https://app.example.com/welcome?from=mail";
const PRICING: &str = "https://app.example.com/pricing";

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

async fn open(shop: &Shop, link: &str) -> Response {
    shop.http.get(link).send().await.unwrap()
}

async fn page(shop: &Shop, link: &str) -> String {
    open(shop, link).await.text().await.unwrap()
}

async fn submit(shop: &Shop, link: &str, form: &'static str) -> Response {
    let request = shop.http.post(link).header(CONTENT_TYPE, "application/x-www-form-urlencoded");
    request.body(form).send().await.unwrap()
}

fn destination(response: &Response) -> &str {
    response.headers()[LOCATION].to_str().unwrap()
}

/// The plan's checkout link, with a session for Ada.
async fn checkout_link(shop: &Shop, plan: &Value, more: Value) -> String {
    let visitor = json!({"email": "ada@example.com", "externalUserId": "ada", "returnUrl": WELCOME, "cancelUrl": PRICING});
    let session = shop.post("session/new_session", with(visitor, more)).await;
    let detail = shop.post("plan/detail", json!({"planId": plan})).await;
    format!(
        "{}&session={}",
        text(&detail["plan"]["plan"]["checkoutUrl"]),
        text(&session["clientSession"])
    )
}

async fn statuses(shop: &Shop) -> Value {
    column(
        &shop.post("subscription/list", json!({})).await["subscriptions"],
        "/subscription/status",
    )
}

#[tokio::test]
async fn a_test_presses_a_links_buttons_without_a_browser() {
    let shop = Shop::new();
    let link = checkout_link(&shop, &shop.plan(1999, json!({})).await, json!({})).await;
    shop.mock.decline(&link).unwrap();
    assert_eq!(statuses(&shop).await, json!([subscription_status::PENDING]));
    shop.mock.pay(&link).unwrap();
    let both = json!([subscription_status::CANCELLED, subscription_status::ACTIVE]);
    assert_eq!(statuses(&shop).await, both);

    let invoices = shop.post("invoice/list", json!({})).await;
    let paid_invoice = text(&invoices["invoices"][1]["link"]);
    for unpayable in [&link, paid_invoice, WELCOME, "no id"] {
        assert!(shop.mock.pay(unpayable).is_err(), "{unpayable}");
    }
}

#[tokio::test]
async fn paying_at_the_checkout_subscribes_and_returns_to_the_callers_url() {
    let shop = Shop::new();
    let link = checkout_link(&shop, &shop.plan(1999, json!({})).await, json!({})).await;
    let shown = page(&shop, &link).await;
    for part in ["19.99 EUR", "ada@example.com", ">Pay<", ">Decline<"] {
        assert!(shown.contains(part), "{part}: {shown}");
    }
    page(&shop, &format!("{link}&action=pay")).await;
    assert_eq!(statuses(&shop).await, json!([]), "looking must not buy");

    let paid = submit(&shop, &link, "action=pay&total=1999").await;
    let back = destination(&paid);
    assert!(
        back.starts_with(&format!("{WELCOME}&paymentId=pay")) && back.ends_with("&success=true"),
        "{back}"
    );
    assert_eq!(statuses(&shop).await, json!([subscription_status::ACTIVE]));
    assert_eq!(submit(&shop, &link, "action=pay").await.status(), 400);
    assert_eq!(statuses(&shop).await, json!([subscription_status::ACTIVE]));
}

#[tokio::test]
async fn declining_at_the_checkout_returns_to_the_cancel_url_and_can_be_tried_again() {
    let shop = Shop::new();
    let link = checkout_link(&shop, &shop.plan(1999, json!({})).await, json!({})).await;
    let declined = submit(&shop, &link, "action=decline").await;
    let back = destination(&declined);
    assert!(back.starts_with(PRICING) && back.ends_with("&success=false"), "{back}");
    assert_eq!(statuses(&shop).await, json!([subscription_status::PENDING]));
    submit(&shop, &link, "action=pay").await;
    assert_eq!(
        statuses(&shop).await,
        json!([subscription_status::CANCELLED, subscription_status::ACTIVE])
    );
}

#[tokio::test]
async fn a_named_checkout_without_a_session_asks_for_an_email() {
    let shop = Shop::new();
    let plan = shop.plan(980, json!({"currency": "JPY"})).await;
    let checkout = shop.post("checkout/new_checkout", json!({"name": "Spring"})).await;
    let reply = shop
        .post(
            "checkout/get_link",
            json!({"checkoutId": checkout["merchantCheckout"]["id"], "planId": plan}),
        )
        .await;
    let link = text(&reply["link"]);
    let shown = page(&shop, link).await;
    assert!(shown.contains("980 JPY") && shown.contains(r#"name="email""#), "{shown}");
    assert_eq!(submit(&shop, link, "action=pay").await.status(), 400);
    assert_eq!(submit(&shop, link, "action=pay&email=ben%40example.com").await.status(), 200);
    assert_eq!(statuses(&shop).await, json!([subscription_status::ACTIVE]));
}

#[tokio::test]
async fn a_page_names_what_is_wrong_with_its_link_or_its_form() {
    let shop = Shop::new();
    let link = checkout_link(&shop, &shop.plan(1999, json!({})).await, json!({})).await;
    let cases = [
        ("action=steal", "must be `pay` or `decline`"),
        ("action=pay&total=5", "The total amount is outdated"),
        ("action=pay&planId=-1", "must be a whole number"),
        ("action=pay&planId=7", "invalid planId"),
        ("action=pay&session=guess", "Session Expired"),
    ];
    for (form, cause) in cases {
        let response = submit(&shop, &link, form).await;
        assert_eq!(response.status(), 400, "{form}");
        assert!(response.text().await.unwrap().contains(cause), "{form}");
    }
    shop.wait(10 * HOUR).await;
    assert!(page(&shop, &link).await.contains("Session Expired"));
    assert_eq!(statuses(&shop).await, json!([]));
}

#[tokio::test]
async fn users_text_stays_text_on_every_page() {
    let shop = Shop::new();
    let markup = r#""><script>alert(1)</script>"#;
    let plan = shop.plan(100, json!({"planName": markup, "description": markup})).await;
    shop.plan(200, json!({"planName": markup})).await;
    let checkout =
        checkout_link(&shop, &plan, json!({"email": format!("{markup}@example.com")})).await;
    let signup = shop.subscribe(&plan, json!({"paymentMethodId": ""})).await;
    let update = shop.post("session/user_sub_update_url", json!({"userId": signup.user})).await;
    for link in [&checkout, text(&signup.reply["link"]), text(&update["url"])] {
        let shown = page(&shop, link).await;
        assert!(
            shown.contains("&quot;&gt;&lt;script&gt;") && !shown.contains("<script"),
            "{shown}"
        );
    }
}

#[tokio::test]
async fn a_return_url_that_is_no_web_address_is_not_followed() {
    for url in ["javascript://%0aalert(1)", "https://app.example.com/\r\nSet-Cookie: a=b"] {
        let shop = Shop::new();
        let link =
            checkout_link(&shop, &shop.plan(100, json!({})).await, json!({"returnUrl": url})).await;
        let paid = submit(&shop, &link, "action=pay").await;
        assert_eq!((paid.status().as_u16(), paid.headers().get(LOCATION)), (200, None));
        assert_eq!(statuses(&shop).await, json!([subscription_status::ACTIVE]));
    }
}

#[tokio::test]
async fn a_payments_link_pays_it_once() {
    let shop = Shop::new();
    let unpaid = json!({"paymentMethodId": "", "returnUrl": WELCOME, "taxPercentage": 1900});
    let signup = shop.subscribe(&shop.plan(1000, json!({})).await, unpaid).await;
    let link = text(&signup.reply["link"]);
    assert!(page(&shop, link).await.contains("11.90 EUR"));
    assert!(destination(&submit(&shop, link, "action=pay").await).starts_with(WELCOME));
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::ACTIVE);
    assert_eq!(
        submit(&shop, link, "action=pay").await.text().await.unwrap(),
        "Payment Already Success\n"
    );
}

#[tokio::test]
async fn the_update_link_changes_the_plan_at_the_price_shown() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(1000, json!({})).await, json!({})).await;
    let dearer = shop.plan(3000, json!({})).await;
    let reply = shop
        .post(
            "session/user_sub_update_url",
            json!({"userId": signup.user, "planId": dearer, "returnUrl": WELCOME}),
        )
        .await;
    let link = text(&reply["url"]);
    assert!(page(&shop, link).await.contains("20.00 EUR"));

    submit(&shop, link, "action=decline&total=2000").await;
    assert_ne!(shop.subscription(&signup).await["planId"], dearer);
    assert!(destination(&submit(&shop, link, "action=pay&total=2000").await).starts_with(WELCOME));
    assert_eq!(shop.subscription(&signup).await["planId"], dearer);
}

#[tokio::test]
async fn an_invoices_pdf_needs_its_token_and_no_key() {
    let shop = Shop::new();
    let signup =
        shop.subscribe(&shop.plan(1999, json!({"planName": "Pro (東京)"})).await, json!({})).await;
    let invoice = &shop.invoices(&signup).await[0];
    let link = text(&invoice["sendPdf"]);

    let response = open(&shop, link).await;
    assert_eq!(response.headers()[CONTENT_TYPE], "application/pdf");
    let bytes = response.bytes().await.unwrap();
    let pdf = String::from_utf8_lossy(&bytes);
    assert!(
        pdf.starts_with("%PDF-")
            && pdf.contains(text(&invoice["invoiceId"]))
            && pdf.contains("19.99 EUR"),
        "{pdf}"
    );
    // A reader starts from the last lines, which give the offset of the table of objects.
    let trailer: Vec<_> = pdf.lines().rev().take(3).collect();
    assert_eq!((trailer[2], trailer[0]), ("startxref", "%%EOF"));
    assert!(bytes[trailer[1].parse::<usize>().unwrap()..].starts_with(b"xref"));

    for bad in [link.replace("st=", "st=x"), link.replace("/pdf/8", "/pdf/9")] {
        let response = open(&shop, &bad).await;
        assert_eq!(response.status(), 200);
        assert_eq!(response.text().await.unwrap(), "Invalid link\n");
    }
}

#[tokio::test]
async fn links_name_the_host_of_their_call_only_where_a_host_was_given() {
    let given = MockServer::builder().host(Ipv4Addr::LOCALHOST).start().unwrap();
    let default = MockServer::start().await;
    let own_url = default.url().to_owned();
    for (mock, base) in [(given, "http://billing.test:8088"), (default, &own_url)] {
        let shop = Shop::of(mock);
        let plan = json!({"planName": "Pro", "amount": 1, "currency": "EUR", "intervalUnit": "month", "intervalCount": 1});
        let request =
            shop.request(Method::POST, "/merchant/plan/new").header(HOST, "billing.test:8088");
        let (_, envelope) = envelope_of(request.json(&plan).send().await.unwrap()).await;
        let link = text(&envelope["data"]["plan"]["checkoutUrl"]);
        assert!(link.starts_with(&format!("{base}/hosted/checkout?")), "{link}");
    }
}
