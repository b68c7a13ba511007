//! The calls with which a gateway outside UniBee reports a payment, which only the cloud has.
//!
//! A success needs such a gateway's key. So each call names a record that does not exist, and must
//! be refused.

use unibee_api::ErrorKind::{NotFound, Rejected};
use unibee_api::chrono::Utc;

use super::SOME_URL;
use crate::conform::routes::Call;
use crate::conform::runner::Runner;

pub fn run(t: &Runner) {
    let invoices = t.unibee.invoices();
    let payments = t.unibee.payments();
    let refunds = t.unibee.refunds();
    let id = &t.name("none");
    let external = &t.name("external");
    let now = Utc::now();
    let signature = &t.name("signature");
    let link = &format!("{SOME_URL}/{external}");
    refused(t, invoices.external_gateway_mark_paid(id, external, now, signature));
    refused(t, invoices.external_gateway_mark_refunded(id, external, now, signature));
    refused(t, invoices.external_gateway_update_link(id, external, link, now, signature));
    refused(t, payments.external_gateway_mark_failed(id, external, now, signature));
    refused(t, payments.external_gateway_mark_paid(id, external, now, signature));
    refused(t, payments.external_gateway_update_link(id, external, link, now, signature));
    refused(t, refunds.external_gateway_mark_failed(id, external, "Declined", now, signature));
    refused(t, refunds.external_gateway_mark_success(id, external, now, signature));
}

/// The server may look at the record first, or at the signature.
fn refused<C: Call>(t: &Runner, call: C) {
    t.refused_as(C::PATH, &[NotFound, Rejected], || Ok(call));
}
