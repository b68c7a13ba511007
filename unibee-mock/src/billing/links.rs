//! The links that replies hold, in the real server's form.

use super::{Billing, Id, MERCHANT_ID, Mode};

pub const CHECKOUT: &str = "/hosted/checkout";
pub const SUBSCRIPTION_UPDATE: &str = "/hosted/sub-update-hosted";

/// An id follows each of these.
pub const PAYMENT: &str = "/pay/";
pub const INVOICE: &str = "/in/";
pub const INVOICE_PDF: &str = "/in/pdf/";

/// Adds to a URL's query, ahead of its fragment.
pub fn with_query(url: &str, fields: &[(&str, &str)]) -> String {
    let (address, fragment) = url.split_at(url.find('#').unwrap_or(url.len()));
    let separator = if address.contains('?') { '&' } else { '?' };
    let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
    format!("{address}{separator}{query}{fragment}")
}

impl Billing {
    pub fn checkout_link(&self, checkout_id: Option<Id>, plan_id: Id) -> String {
        let checkout = checkout_id.map_or_else(String::new, |id| format!("checkoutId={id}&"));
        let base = &self.base_url;
        let env = self.env();
        format!("{base}{CHECKOUT}?{checkout}planId={plan_id}&env={env}")
    }

    pub fn subscription_update_link(&self, id: &str, session: &str) -> String {
        let base = &self.base_url;
        let env = self.env();
        format!(
            "{base}{SUBSCRIPTION_UPDATE}?merchantId={MERCHANT_ID}&subscriptionId={id}&session={session}&env={env}"
        )
    }

    pub(super) fn payment_link(&self, id: &str) -> String {
        format!("{}{PAYMENT}{id}", self.base_url)
    }

    /// `path` is [`INVOICE`] or [`INVOICE_PDF`].
    pub(super) fn invoice_link(&self, path: &str, id: &str, token: &str) -> String {
        format!("{}{path}{id}?st={token}&t={}", self.base_url, self.now)
    }

    fn env(&self) -> &'static str {
        match self.mode {
            Mode::Production => "prod",
            Mode::Sandbox => "sandbox",
        }
    }
}
