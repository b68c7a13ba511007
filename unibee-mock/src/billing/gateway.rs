//! Gateways: the built-in card gateway, and wire transfer.

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::calendar::Time;
use super::webhook_event::UserEvent;
use super::{
    ApiError, Billing, Id, MERCHANT_ID, Metadata, OpaqueCode, OrReject, Result, ensure, money,
    set_if_some,
};

pub const CARD_GATEWAY_ID: Id = MERCHANT_ID + 1;

#[derive(Clone, Copy, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum GatewayKind {
    Card = 1,
    WireTransfer = 3,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Gateway {
    pub gateway_id: Id,
    pub gateway_type: GatewayKind,
    pub gateway_name: &'static str,
    name: &'static str,
    display_name: String,
    gateway_icons: Vec<String>,
    pub sort: i64,
    pub currency: String,
    pub minimum_amount: i64,
    pub bank: Option<Bank>,
    #[serde(rename = "IsSetupFinished")]
    is_setup_finished: bool,
    is_default: bool,
    company_issuer: Issuer,
    currency_exchange: Vec<Exchange>,
    metadata: Metadata,
    create_time: Time,
}

/// Bank details by their wire names, which the contract checks. They are stored and shown only.
pub type Bank = std::collections::BTreeMap<String, String>;

/// How a gateway is shown at checkout.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Appearance {
    display_name: Option<String>,
    #[serde(alias = "gatewayLogo")]
    gateway_icons: Option<Vec<String>>,
    sort: Option<i64>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct WireTerms {
    currency: String,
    minimum_amount: i64,
    bank: Bank,
}

/// The company that a gateway's invoices are from. It is stored and shown only.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
struct Issuer {
    issue_company_name: String,
    issue_address: String,
    issue_reg_number: String,
    issue_vat_number: String,
    issue_logo: String,
}

/// The gateway collects payments of one currency in another.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Exchange {
    from_currency: String,
    pub to_currency: String,
    /// Between major units.
    exchange_rate: f64,
    /// What the gateway is asked for. Only a payment has this.
    #[serde(skip_deserializing)]
    pub exchange_amount: i64,
}

/// What only `gateway/edit` sets.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct GatewayOptions {
    /// Replaced whole, so that one field blanks the others.
    company_issuer: Option<Issuer>,
    /// Cleared if it is left out.
    currency_exchange: Vec<Exchange>,
    /// Merged.
    metadata: Metadata,
}

impl Gateway {
    /// It goes by the name of the real server's test gateway, whose rules it follows.
    pub fn card(now: Time) -> Self {
        Gateway {
            gateway_id: CARD_GATEWAY_ID,
            gateway_type: GatewayKind::Card,
            gateway_name: "autotest",
            name: "AutoTest",
            display_name: "Card".to_owned(),
            gateway_icons: Vec::new(),
            sort: 0,
            currency: String::new(),
            minimum_amount: 0,
            bank: None,
            is_setup_finished: true,
            is_default: true,
            company_issuer: Issuer::default(),
            currency_exchange: Vec::new(),
            metadata: Metadata::new(),
            create_time: now,
        }
    }

    /// How the gateway collects an amount, if it exchanges `currency`.
    pub(super) fn exchange(&self, amount: i64, currency: &str) -> Option<Exchange> {
        let exchange = self
            .currency_exchange
            .iter()
            .find(|exchange| exchange.from_currency.eq_ignore_ascii_case(currency))?;
        let target = exchange.to_currency.to_uppercase();
        let rescaled = (amount as f64 * money::scale(&target) / money::scale(currency)).trunc();
        Some(Exchange {
            from_currency: currency.to_owned(),
            to_currency: target,
            exchange_rate: exchange.exchange_rate,
            exchange_amount: (rescaled * exchange.exchange_rate) as i64,
        })
    }

    /// A wire transfer is in the account's currency only.
    pub fn check_currency(&self, currency: &str) -> Result<()> {
        let taken = self.gateway_type == GatewayKind::Card || self.currency == currency;
        ensure!(taken, "Invoice currency not match the gateway's currency");
        Ok(())
    }
}

impl Billing {
    pub fn gateway(&self, id: Id) -> Result<&Gateway> {
        self.gateways.get(&id).or_reject("gateway not found")
    }

    pub fn gateway_named(&self, name: &str) -> Option<&Gateway> {
        self.gateways.values().find(|gateway| gateway.gateway_name == name)
    }

    pub fn add_wire_transfer(&mut self, appearance: Appearance, terms: WireTerms) -> Result<Id> {
        let id = self.next_id();
        let gateway = Gateway {
            gateway_id: id,
            gateway_type: GatewayKind::WireTransfer,
            gateway_name: "wire_transfer",
            name: "Wire Transfer",
            display_name: "Wire Transfer".to_owned(),
            sort: 10,
            ..Gateway::card(self.now)
        };
        self.gateways.insert(id, gateway);
        self.edit_gateway(id, appearance, Some(terms))?;
        Ok(id)
    }

    pub fn edit_gateway(
        &mut self,
        id: Id,
        appearance: Appearance,
        terms: Option<WireTerms>,
    ) -> Result<()> {
        let gateway = self.gateways.get_mut(&id).or_reject("gateway not found")?;
        if let Some(terms) = terms {
            ensure!(gateway.gateway_type == GatewayKind::WireTransfer, "invalid gateway type");
            gateway.currency = terms.currency.to_uppercase();
            gateway.minimum_amount = terms.minimum_amount;
            gateway.bank = Some(terms.bank);
        }
        set_if_some(&mut gateway.display_name, appearance.display_name);
        set_if_some(&mut gateway.gateway_icons, appearance.gateway_icons);
        set_if_some(&mut gateway.sort, appearance.sort);
        Ok(())
    }

    pub fn set_gateway_options(&mut self, id: Id, options: GatewayOptions) -> Result<()> {
        let gateway = self.gateways.get_mut(&id).or_reject("gateway not found")?;
        if options.currency_exchange.iter().any(|exchange| exchange.exchange_rate <= 0.0) {
            return Err(ApiError::not_modelled("a live exchange rate"));
        }
        set_if_some(&mut gateway.company_issuer, options.company_issuer);
        gateway.currency_exchange = options.currency_exchange;
        gateway.metadata.extend(options.metadata);
        Ok(())
    }

    /// Sets the user's default gateway, and moves their subscriptions and open invoices to it.
    pub fn switch_gateway(&mut self, user_id: Id, gateway_id: Id) -> Result<()> {
        if !self.gateways.contains_key(&gateway_id) {
            return Err(ApiError::Opaque(OpaqueCode::Panic));
        }
        if self.user(user_id)?.gateway_id == gateway_id {
            return Ok(());
        }
        self.users[&user_id].gateway_id = gateway_id;
        for id in self.ongoing_subscription_ids(user_id) {
            let subscription = &mut self.subscriptions[&id];
            subscription.gateway_id = gateway_id;
            subscription.default_payment_method_id.clear();
            let invoice_id = subscription.latest_invoice_id.clone();
            if self
                .open_invoice(&invoice_id)
                .is_some_and(|invoice| invoice.gateway_id != gateway_id)
            {
                self.detach_payment(&invoice_id);
                self.invoices[&invoice_id].gateway_id = gateway_id;
            }
        }
        self.raise_user_event(UserEvent::Updated, user_id);
        Ok(())
    }

    /// Sets the user's default gateway, unless they already have one.
    pub(super) fn set_first_gateway(&mut self, user_id: Id, gateway_id: Id) {
        let user = &mut self.users[&user_id];
        if user.gateway_id == 0 {
            user.gateway_id = gateway_id;
        }
    }
}
