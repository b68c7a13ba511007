//! The tour's steps: plans, a user, a subscription, an upgrade's price, an addon, and the invoices.

use std::time::Duration;

use unibee_api::chrono::Utc;
use unibee_api::http::Uri;
use unibee_api::models::{
    EventName, GatewayBank, GatewayKind, IntervalUnit, Plan, PlanKind, SubscriptionStatus,
};
use unibee_api::webhook::Verifier;
use unibee_api::{
    Amount, BasisPoints, Client, Currency, GatewayId, InvoiceId, PRODUCTION, SubscriptionId, UserId,
};
use unibee_mock::MockServer;

use super::webhooks;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const MONTH: Duration = Duration::from_secs(31 * 24 * 60 * 60);
const MAX_ACTIVATION_POLLS: u32 = 100;
const POLL_INTERVAL: Duration = Duration::from_millis(200);

/// Where the tour's lines go.
pub trait Output: Fn(String) + Clone + Send + Sync + 'static {}
impl<F: Fn(String) + Clone + Send + Sync + 'static> Output for F {}

pub async fn on_mock(output: impl Output) -> Result {
    let mock = MockServer::start().await;
    let unibee = Client::new(mock.url(), mock.api_key())?;
    output("Running on the embedded mock.".to_owned());
    let endpoint = webhooks::listen(Verifier::new(mock.api_key()), output.clone()).await?;
    let events = [
        EventName::SubscriptionActivated,
        EventName::SubscriptionAutoRenewSucceeded,
        EventName::InvoicePaid,
    ];
    unibee.webhooks().create_endpoint(endpoint, events).await?;

    let tour = Tour { unibee, gateway: mock.card_gateway_id().into(), mock: Some(&mock), output };
    let user = tour.sell().await?;
    tour.print("A month passes").await;
    mock.advance(MONTH).await;
    tour.print_invoices(user).await
}

pub async fn on_server(url: &str, key: &str, output: impl Output) -> Result {
    let unibee = Client::new(url, key)?;
    if is_production(&unibee) {
        return Err(
            "the tour makes up a customer and payments, so it does not run on the production cloud"
                .into(),
        );
    }
    output(format!("Running on {}.", unibee.base_url()));
    let tour = Tour { gateway: wire_transfer_gateway(&unibee).await?, unibee, mock: None, output };
    let user = tour.sell().await?;
    tour.print_invoices(user).await
}

pub fn is_production(unibee: &Client) -> bool {
    let host = |url: &str| Some(url.parse::<Uri>().ok()?.host()?.trim_end_matches('.').to_owned());
    host(unibee.base_url()) == host(PRODUCTION)
}

async fn wire_transfer_gateway(unibee: &Client) -> Result<GatewayId> {
    let gateways = unibee.gateways().list().await?;
    if let Some(gateway) =
        gateways.iter().find(|gateway| gateway.gateway_type == GatewayKind::WireTransfer)
    {
        return Ok(gateway.id);
    }
    let bank = GatewayBank::new("Example Ltd", "1 Example Street")
        .iban("XX00EXAMPLE0000")
        .bic("EXAMPLEXXX");
    Ok(unibee.gateways().wire_transfer_setup(Currency::EUR, Amount::from_minor(1), bank).await?.id)
}

struct Tour<'a, S> {
    unibee: Client,
    gateway: GatewayId,
    mock: Option<&'a MockServer>,
    output: S,
}

impl<S: Output> Tour<'_, S> {
    async fn sell(&self) -> Result<UserId> {
        let unibee = &self.unibee;
        // Names that are unique to this run let the tour run any number of times on one server.
        let run = Utc::now().timestamp_micros();
        let addon = unibee.plans().create(
            format!("Tour onboarding {run}"),
            Amount::from_minor(4900),
            Currency::EUR,
        );
        let addon = addon.kind(PlanKind::OneTime).await?;
        unibee.plans().activate(addon.id).await?;
        let basic = self.monthly_plan(format!("Tour basic {run}"), 1999, &addon).await?;
        let pro = self.monthly_plan(format!("Tour pro {run}"), 5997, &addon).await?;
        self.print(format!(
            "Plans: basic at {} a month, pro at {}, onboarding at {} once",
            basic.price(),
            pro.price(),
            addon.price()
        ))
        .await;

        let user = unibee.users().create(format!("tour-{run}@example.com")).await?;
        self.print(format!("User {}: {}", user.id, user.email)).await;

        let vat = BasisPoints::from_percent(19);
        let mut subscribe = unibee
            .subscriptions()
            .create(user.id, basic.id, self.gateway)
            .quantity(2)
            .tax_percentage(vat);
        if self.mock.is_some() {
            subscribe = subscribe.payment_method_id("pm_card");
        }
        let quote = subscribe.quote().await?;
        self.print(format!("Subscribing to two basic seats with {vat} tax, for {}", quote.total()))
            .await;
        let created = quote.confirm().await?;
        let subscription = &created.subscription.id;
        self.pay_if_unpaid(created.paid, created.invoice_id.as_ref()).await?;
        self.wait_until_active(subscription).await?;

        let upgrade = unibee.subscriptions().update(subscription, pro.id, 2, []).quote().await?;
        self.print(format!("An upgrade to pro would cost {} now", upgrade.total())).await;

        self.print("Buying the onboarding addon").await;
        let bought =
            unibee.subscriptions().new_onetime_addon_payment(subscription, addon.id, 1).await?;
        self.pay_if_unpaid(bought.paid, bought.invoice.as_ref().map(|invoice| &invoice.id)).await?;
        Ok(user.id)
    }

    async fn monthly_plan(&self, name: String, cents: i64, addon: &Plan) -> Result<Plan> {
        let plans = self.unibee.plans();
        let plan = plans.create(name, Amount::from_minor(cents), Currency::EUR);
        let plan = plan
            .interval_unit(IntervalUnit::Month)
            .interval_count(1)
            .onetime_addon_ids([addon.id])
            .await?;
        plans.activate(plan.id).await?;
        Ok(plan)
    }

    async fn pay_if_unpaid(&self, is_paid: bool, invoice: Option<&InvoiceId>) -> Result {
        if !is_paid && let Some(invoice) = invoice {
            self.unibee
                .invoices()
                .mark_wire_transfer_success(invoice, format!("tour-{invoice}"))
                .await?;
            self.print(format!("Invoice {invoice} is paid by wire transfer")).await;
        }
        Ok(())
    }

    /// A real server activates a subscription a moment after its invoice is paid.
    async fn wait_until_active(&self, id: &SubscriptionId) -> Result {
        for _ in 0..MAX_ACTIVATION_POLLS {
            if self.unibee.subscriptions().get(id).await?.subscription.status
                == SubscriptionStatus::Active
            {
                return Ok(());
            }
            tokio::time::sleep(POLL_INTERVAL).await;
        }
        Err(format!("the subscription {id} did not become active").into())
    }

    async fn print_invoices(&self, user: UserId) -> Result {
        self.print(format!(
            "\n{:<16}{:<12}{:<36}{:<12}{:>12}",
            "Invoice", "Date", "For", "Status", "Total"
        ))
        .await;
        let mut invoices = self.unibee.invoices().list().user_id(user).stream();
        while let Some(invoice) = invoices.try_next().await? {
            let date =
                invoice.create_time.map(|time| time.date_naive().to_string()).unwrap_or_default();
            let id = &invoice.id;
            let name = &invoice.invoice_name;
            let status = invoice.status;
            self.print(format!("{id:<16}{date:<12}{name:<36}{status:<12}{:>12}", invoice.total()))
                .await;
        }
        Ok(())
    }

    /// Lets the webhooks of the last step arrive first, so that the lines come in order.
    async fn print(&self, line: impl Into<String>) {
        if let Some(mock) = self.mock {
            mock.flush_webhooks().await;
        }
        (self.output)(line.into());
    }
}
