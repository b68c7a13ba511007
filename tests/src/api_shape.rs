//! The shape of the public API that the first release fixed. A program like this keeps compiling.

use std::time::Duration;

use unibee_api::http::HeaderMap;
use unibee_api::models::{IntervalUnit, InvoiceStatus, Plan, PlanAddonParam, PlanDetail};
use unibee_api::usage::{Meter, Recorded, Usage};
use unibee_api::webhook::{Ack, Event, EventKind, Verifier};
use unibee_api::{
    Amount, Client, Currency, ErrorKind, GatewayId, InvoiceId, Money, PlanId, PlanRef, SANDBOX,
    SubscriptionId, UserRef,
};
use unibee_mock::{Fault, MockServer};

type Result = std::result::Result<(), Box<dyn std::error::Error>>;

#[expect(dead_code, reason = "only compiled")]
fn clients(key: &str, id: String, pem_bytes: &[u8]) -> Result {
    let _ =
        (Client::new(SANDBOX, key)?, Client::new(SANDBOX, key.to_owned())?, Client::from_env()?);
    Client::builder("https://billing.example.com/api")
        .api_key(key)
        .timeout(Duration::from_secs(10))
        .max_retries(2)
        .requests_per_second(50)
        .proxy("http://127.0.0.1:3128")
        .root_certificate(pem_bytes)
        .header("CF-Access-Client-Id", id)
        .build()?;
    Ok(())
}

#[expect(dead_code, unused_variables, reason = "only compiled")]
async fn calls(
    unibee: Client,
    subscription_id: SubscriptionId,
    invoice_id: InvoiceId,
    addon_id: PlanId,
    gateway_id: GatewayId,
) -> Result {
    let user = unibee.users().create("ada@example.com").external_user_id("u-17").await?;
    let plan: Plan = unibee
        .plans()
        .create("Pro", Amount::from_minor(1999), Currency::EUR)
        .interval_unit(IntervalUnit::Month)
        .interval_count(1)
        .await?;
    unibee.plans().activate(plan.id).await?;
    let detail: PlanDetail = unibee.plans().get(PlanRef::external("pro")).await?;
    println!("{}", Money::new(detail.plan.amount, detail.plan.currency.clone()));

    let addons = [PlanAddonParam::new(addon_id, 2)];
    let preview =
        unibee.subscriptions().update_preview(&subscription_id, plan.id, 3, addons.clone()).await?;
    let bought =
        unibee.subscriptions().new_onetime_addon_payment(&subscription_id, addon_id, 1).await?;
    let usage = unibee.metrics().history_by_subscription(&subscription_id).await?;

    let reply = unibee.plans().get(plan.id).timeout(Duration::from_secs(2)).send().await?;
    println!("{:?} {}", reply.request_id(), reply.raw_body().len());
    let detail = reply.into_inner();

    let body = serde_json::json!({});
    let json: serde_json::Value = unibee.raw().post("/merchant/not/yet/known", &body).await?;
    let blocked = unibee.plans().get(plan.id).extra("newField", 1).blocking()?;

    match unibee
        .invoices()
        .refund(&invoice_id, Amount::from_minor(300), "Goodwill", "refund-17")
        .await
    {
        Ok(refund) => {}
        Err(error) if error.kind() == ErrorKind::Duplicate => {}
        Err(error) if error.may_have_applied() => {}
        Err(error) => {
            eprintln!("{error} {:?} {:?} {:?}", error.request_id(), error.status(), error.code())
        }
    }

    let page = unibee.invoices().list().user_id(user.id).page(0).count(50).await?;
    println!("{} {:?}", page.items.len(), page.total);
    let mut paid = unibee.invoices().list().status([InvoiceStatus::Paid]).stream();
    while let Some(invoice) = paid.try_next().await? {}

    let quote =
        unibee.subscriptions().create(user.id, plan.id, gateway_id).quantity(2).quote().await?;
    println!("{}", quote.total());
    let created = quote.confirm().await?;
    if !created.paid {
        println!("{}", created.link.expose());
    }

    let change = || unibee.subscriptions().update(&subscription_id, plan.id, 3, addons.clone());
    let terms = change().quote().await?.terms();
    let changed = change().confirming(terms).await?;

    let event = Usage::new(UserRef::external("u-17"), "tokens", "request-991").value(150);
    let recorded: Recorded = unibee.usage().record(event.clone()).await?;
    let meter = Meter::builder(unibee.clone()).on_failure(|event, error| {}).start();
    meter.try_record(event)?;
    let undelivered: Vec<Usage> = meter.shutdown(Duration::from_secs(5)).await;
    Ok(())
}

#[expect(dead_code, unused_variables, reason = "only compiled")]
fn webhooks(
    key: String,
    previous_key: &str,
    headers: HeaderMap,
    body: axum::body::Bytes,
) -> Result {
    let verifier = Verifier::new(key).also_accept(previous_key);
    let verified = verifier.verify(&headers, &body)?;
    let event = verified.parse()?;
    let later = Event::from_slice(&body)?;

    async fn hook(event: Event) -> Ack {
        match event.kind {
            EventKind::InvoicePaid(invoice) => {}
            EventKind::SubscriptionCancelled(detail) => {}
            _ => println!("{} {}", event.name, event.json()),
        }
        Ack
    }
    let app: axum::Router =
        axum::Router::new().route("/", axum::routing::post(hook)).with_state(verifier);
    Ok(())
}

const _: () = {
    const fn is_shareable<T: Send + Sync + 'static>() {}
    const fn is_a_stream<T: futures_util::Stream + Send + Unpin + 'static>() {}
    is_shareable::<(
        Client,
        unibee_api::Error,
        Meter,
        Event,
        unibee_api::quote::CreateQuote,
        unibee_api::resources::plans::GetCall,
    )>();
    is_a_stream::<unibee_api::PageStream<Plan>>();
};

#[tokio::test]
async fn the_mock_stubs_fails_and_counts() -> Result {
    let mock = MockServer::start().await;
    let unibee = Client::new(mock.url(), mock.api_key())?;
    mock.fail_next("/merchant/invoice/refund", Fault::DropAfterApplying);
    mock.stub("/merchant/vat/country_list", serde_json::json!({"vatCountryList": []}));
    mock.advance(Duration::from_secs(31 * 86_400)).await;

    assert!(unibee.vat().country_list().await?.is_empty());
    let refund = || unibee.invoices().refund("1", Amount::from_minor(300), "Goodwill", "refund-17");
    assert_eq!(refund().await.unwrap_err().kind(), ErrorKind::Transport);
    assert_eq!(refund().await.unwrap_err().kind(), ErrorKind::NotFound);
    assert_eq!(mock.requests().len(), 3);
    Ok(())
}
