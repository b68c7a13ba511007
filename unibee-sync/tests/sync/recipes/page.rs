//! The code of docs/recipes.md, with a module for each sample. A test checks that the two are the same.

pub mod gate {
    use axum::{Extension, extract::State};
    use unibee_api::UserRef;
    use unibee_sync::{Billing, Error};

    pub async fn single_sign_on(
        State(billing): State<Billing>,
        Extension(user): Extension<UserRef>,
    ) -> Result<&'static str, Error> {
        billing.customer(user).await?.require_feature("sso")?;
        Ok("Welcome")
    }
}

pub mod llm {
    use std::time::Duration;
    use unibee_api::{UserRef, usage::Usage};
    use unibee_sync::Billing;

    pub async fn complete(
        billing: &Billing,
        user: &UserRef,
        request_id: &str,
        call_model: impl AsyncFnOnce(u64) -> anyhow::Result<(String, u64)>,
    ) -> anyhow::Result<String> {
        let max_tokens = 4_000;
        let usage = Usage::new(user, "llm_tokens", request_id);
        billing.reserve(usage.clone().value(max_tokens), Duration::from_secs(300)).await?;
        match call_model(max_tokens).await {
            Ok((text, tokens)) => {
                billing.record(usage.value(tokens)).await?;
                Ok(text)
            }
            Err(error) => {
                billing.release(&usage).await?;
                Err(error)
            }
        }
    }
}

pub mod seats {
    use unibee_api::models::PlanAddonParam;
    use unibee_api::{Client, Error, Secret, SubscriptionId};

    /// Returns a link if the customer still has to pay.
    pub async fn set_seats(
        unibee: &Client,
        id: &SubscriptionId,
        seats: u64,
    ) -> Result<Option<Secret>, Error> {
        // An update states the whole target. The subscription's own plan keeps its price.
        let current = unibee.subscriptions().get(id).await?;
        let addons = current.addons.iter().map(PlanAddonParam::from);
        let plan = current.subscription.plan_id;
        let changed = unibee.subscriptions().update(id, plan, seats, addons).await?;
        Ok((!changed.paid && !changed.link.expose().is_empty()).then_some(changed.link))
    }
}

pub mod dunning {
    use unibee_api::models::InvoiceStatus;
    use unibee_api::{Client, Error, Secret};
    use unibee_sync::{Customer, Standing};

    pub async fn overdue_link(
        unibee: &Client,
        customer: &Customer,
    ) -> Result<Option<Secret>, Error> {
        let (Standing::PastDue, Some(id)) = (customer.standing(), customer.subscription_id())
        else {
            return Ok(None);
        };
        let invoice = unibee.subscriptions().get(id).await?.latest_invoice;
        Ok(invoice.filter(|it| it.status == InvoiceStatus::Processing).map(|it| it.link))
    }
}

pub mod price {
    use unibee_api::Amount;
    use unibee_sync::Billing;
    use unibee_sync::catalog::{Catalog, Metric, Plan};

    /// Call it at each start, with a price such as "24.99 EUR".
    pub async fn set_up_plans(billing: &Billing, price: &str) -> anyhow::Result<()> {
        let team = Plan::monthly("team", "Team", price.parse()?)
            .feature("sso", true)
            .limit("llm_tokens", 10_000)
            .limit("active_users", 100)
            .price_per("renders", Amount::from_minor(10));
        let catalog = Catalog::new()
            .metric(Metric::sum("llm_tokens"))
            .metric(Metric::unique("active_users"))
            .metric(Metric::sum("renders").charged())
            .plan(team);
        println!("{}", billing.apply(&catalog).await?);
        Ok(())
    }
}

pub mod leaver {
    use anyhow::Context;
    use unibee_api::{Client, ErrorKind, Secret, SubscriptionId};

    /// Returns a link to pay at, unless nothing is owed or it has been billed before.
    pub async fn bill_last_usage(
        unibee: &Client,
        id: &SubscriptionId,
    ) -> anyhow::Result<Option<Secret>> {
        let owed = unibee.subscriptions().unbilled_usage(id).await?;
        if owed.amount().minor() == 0 {
            return Ok(None);
        }
        let subscription = unibee.subscriptions().get(id).await?.subscription;
        let gateway = subscription.gateway_id.context("the subscription has no gateway")?;
        let payment = unibee
            .payments()
            .create(subscription.user_id, gateway)
            .total_amount(owed.amount())
            .currency(subscription.currency)
            .name("Usage in the last period")
            // UniBee refuses a second payment with this id, so a repeated event bills nothing.
            .external_payment_id(format!("last-usage-{id}"));
        match payment.await {
            Ok(payment) => Ok(Some(payment.link)),
            Err(error) if error.kind() == ErrorKind::Duplicate => Ok(None),
            Err(error) => Err(error.into()),
        }
    }
}

pub mod active_users {
    use unibee_api::{UserRef, usage::Usage};
    use unibee_sync::{Billing, Error, Granted};

    /// Fails with a denial if `member` would be one too many.
    pub async fn admit(
        billing: &Billing,
        account: &UserRef,
        member: &str,
    ) -> Result<Granted, Error> {
        let period = billing.customer(account).await?.period_end().map_or(0, |end| end.timestamp());
        let id = format!("{period}:{member}");
        billing.consume(Usage::new(account, "active_users", &id).unique_id(&id)).await
    }
}

pub mod handler_test {
    use unibee_sync::{Customer, Standing};

    fn banner(customer: &Customer) -> Option<&'static str> {
        match customer.standing() {
            Standing::PastDue => Some("Your card was declined"),
            _ if customer.remaining("llm_tokens") == Some(0) => Some("You are out of tokens"),
            _ => None,
        }
    }

    #[test]
    fn a_declined_card_matters_more_than_the_limit() {
        let team = Customer::fake().on("team").limit("llm_tokens", 10);
        assert_eq!(banner(&team.clone().build()), None);
        let spent = team.used("llm_tokens", 10);
        assert_eq!(banner(&spent.clone().build()), Some("You are out of tokens"));
        assert_eq!(
            banner(&spent.standing(Standing::PastDue).build()),
            Some("Your card was declined")
        );
    }
}

pub mod frameworks {
    use unibee_api::webhook::{Ack, header_map};
    use unibee_sync::Billing;

    /// Returns the status and the body to answer with.
    pub async fn receive(
        billing: &Billing,
        headers: Vec<(String, String)>,
        body: &[u8],
    ) -> (u16, &'static str) {
        match billing.receive(&header_map(headers), body).await {
            Ok(_) => (Ack::STATUS.as_u16(), Ack::BODY),
            Err(error) => (error.status().as_u16(), "not stored"),
        }
    }
}
