//! Gateways: finding those that take no real money, and editing ones that this run created.

use unibee_api::models::{
    GatewayBank, GatewayCurrencyExchange, GatewayName, GatewaySort, InvoiceIssuer,
};
use unibee_api::{Currency, Error, ErrorKind, GatewayId, InvoiceId};

use super::{EUR, METADATA, SOME_URL, UNUSED_ID, cents};
use crate::conform::record_checks::Watch;
use crate::conform::report::{OrSkip, Skip};
use crate::conform::runner::Runner;

/// The test gateway pays at once with any payment method, and leaves the payment open with none.
pub const TEST_CARD: &str = "pm_conform";

const SETUP: &str = "/merchant/gateway/setup";

pub const NO_INVOICE: Skip = Skip::because("the server gave no invoice");

pub struct Gateways {
    /// The server's own test gateway.
    pub card: OrSkip<GatewayId>,
    pub wire_transfer: OrSkip<GatewayId>,
}

impl Gateways {
    /// Wire transfer comes first, as a card payment can race with the server's reply.
    pub fn any(&self) -> OrSkip<GatewayId> {
        self.wire_transfer.or_else(|skip| self.card.or(Err(skip)))
    }

    /// The same gateways, with the card as the only way to pay.
    pub fn only_card(&self) -> Gateways {
        let unused = Skip::because("this payment is by card");
        Gateways { card: self.card, wire_transfer: self.card.and(Err(unused)) }
    }

    /// Sends a call that bills through `any` gateway, and pays the invoice that it returns. The
    /// caller must read back the outcome, since the server can charge a card and still answer with
    /// an error.
    pub fn pay<T, C: IntoFuture<Output = Result<T, Error>>>(
        &self,
        t: &Runner,
        name: &'static str,
        step: impl FnOnce() -> OrSkip<C>,
        invoice: impl FnOnce(T) -> Option<InvoiceId>,
    ) -> OrSkip<()> {
        if self.wire_transfer.is_ok() {
            let invoice = t.call_as(name, step).and_then(|given| invoice(given).ok_or(NO_INVOICE));
            return mark_paid(t, invoice);
        }
        match t.attempt(name, step())? {
            Err(error) if !error.may_have_applied() || error.code().is_none() => {
                Err(t.fail_with(name, &error))
            }
            Err(_) => {
                t.remark(name, "it answered a card's charge with an error that may have applied");
                Ok(())
            }
            Ok(_) => Ok(()),
        }
    }
}

/// Says that the wire transfer for an open invoice has arrived.
pub fn mark_paid(t: &Runner, invoice: OrSkip<InvoiceId>) -> OrSkip<()> {
    t.call(|| {
        let invoice = invoice?;
        Ok(t.unibee.invoices().mark_wire_transfer_success(&invoice, format!("transfer-{invoice}")))
    })
}

pub fn run(t: &Runner) -> Gateways {
    let gateways = t.unibee.gateways();
    t.send(|| Ok(gateways.setup_list()));
    let list = t.call(|| Ok(gateways.list()));
    let find = |name, why| {
        let found = list.clone()?.into_iter().find(|it| it.gateway_name == name);
        found.map(|it| it.id).ok_or(Skip::because(why))
    };
    let card = find(GatewayName::Autotest, "the server has no test gateway");
    let existing = find(GatewayName::WireTransfer, "the server has no wire-transfer gateway");
    let added = add_wire_transfer(t, existing.is_ok());
    add_card_gateway(t, card);
    t.send(|| Ok(gateways.get(existing.or(card)?)));
    t.refused(ErrorKind::NotFound, || Ok(gateways.get(UNUSED_ID)));
    let wire_transfer = existing.or_else(|skip| added.or(Err(skip)));
    Gateways { card, wire_transfer }
}

fn watch<'a>(t: &'a Runner, id: OrSkip<GatewayId>) -> Watch<'a> {
    t.watch(move || Ok(t.unibee.gateways().get(id?)), |gateway| gateway)
}

fn add_wire_transfer(t: &Runner, exists: bool) -> OrSkip<GatewayId> {
    let gateways = t.unibee.gateways();
    let bank = || GatewayBank::new("Example Ltd", "1 Example Street");
    let added = t.call(|| {
        if exists {
            Err(Skip::because("the server has a wire-transfer gateway already"))
        } else {
            Ok(t.settings()?.gateways().wire_transfer_setup(EUR, cents(1), bank()))
        }
    });
    let id = added.map(|gateway| gateway.id);
    let gateway = watch(t, id).derived(&["gatewayLogo"]);
    let account = || bank().iban("XX00EXAMPLE0000").bic("EXAMPLEXXX");
    gateway.edit(
        || Ok(gateways.wire_transfer_update(id?, EUR, cents(2), account())),
        |call| Ok(call.display_name("Bank transfer").gateway_icons([SOME_URL]).sort(7)),
    );
    // The account's number is left out, and must stay.
    gateway.replace(|| Ok(gateways.wire_transfer_update(id?, EUR, cents(1), bank())));
    id
}

/// A second test gateway, which is archived at the end.
fn add_card_gateway(t: &Runner, first: OrSkip<GatewayId>) {
    let gateways = t.unibee.gateways();
    let setup = first
        .and(t.settings())
        .map(|unibee| unibee.gateways().setup(GatewayName::Autotest, t.name("key")));
    let added = t.attempt(SETUP, setup).and_then(|outcome| match outcome {
        Err(error) if error.kind() == ErrorKind::Duplicate => {
            let skip = Skip::because("the server's database takes one gateway of each kind");
            t.unless_skipped(SETUP, Err(skip.at(SETUP)))
        }
        outcome => outcome.map_err(|error| t.fail_with(SETUP, &error)),
    });
    let id = added.map(|gateway| gateway.id);
    edit(t, id);

    let gateway = watch(t, id);
    let countries = [("AQ", true)];
    let country_config = serde_json::json!({"AQ": true});
    gateway.sets("countryConfig", country_config, || {
        Ok(gateways.update_country_config(id?, countries))
    });
    let sort = |id, place| GatewaySort::new(GatewayName::Autotest, place).gateway_id(id);
    gateway.sets("sort", 9, || Ok(gateways.update_sort([sort(id?, 9)])));
    // The server saves the first row before it looks at the second.
    gateway.refuses(ErrorKind::NotFound, || {
        Ok(gateways.update_sort([sort(id?, 10), sort(UNUSED_ID.into(), 11)]))
    });
    t.send(|| Ok(gateways.setup_webhook(id?)));

    gateway.sets("isDefault", true, || Ok(gateways.set_default(id?)));
    t.send(|| Ok(gateways.set_default(id.and(first)?)));
    gateway.sets("archive", true, || Ok(gateways.archive(id?)));
    gateway.sets("archive", false, || Ok(gateways.restore(id?)));
    t.send(|| Ok(gateways.archive(id?)));
}

fn edit(t: &Runner, id: OrSkip<GatewayId>) {
    let rates = [GatewayCurrencyExchange::new(Currency::THB, Currency::SEK, 0.25)];
    let update = || Ok(t.unibee.gateways().update(id?, rates.clone()));
    let gateway = watch(t, id)
        .renamed(&[("gatewayLogo", "gatewayIcons")])
        .derived(&["gatewayLogo", "metadata"]);
    let issuer =
        InvoiceIssuer::new().issue_company_name("Example Ltd").issue_address("1 Example Street");
    gateway.edit(update, |call| {
        Ok(call
            .company_issuer(issuer)
            .display_name("Test card")
            .gateway_key(t.name("new-key"))
            .gateway_logo([SOME_URL])
            .gateway_secret(t.name("secret"))
            .metadata(METADATA)
            .sort(8)
            .sub_gateway("branch"))
    });
    // The rest of the issuer is left out, and must stay.
    gateway.edit(update, |call| {
        Ok(call.company_issuer(InvoiceIssuer::new().issue_vat_number("V-17")))
    });
}
