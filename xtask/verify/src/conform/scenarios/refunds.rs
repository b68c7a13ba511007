//! Refunds, through an invoice and through a payment.

use unibee_api::models::{Refund, RefundStatus};
use unibee_api::{ErrorKind, InvoiceId, RefundId};

use super::gateways::Gateways;
use super::{EUR, cents, invoices, users};
use crate::conform::record_checks::Watch;
use crate::conform::report::{OrSkip, Skip};
use crate::conform::runner::Runner;

const BY_INVOICE: &str = "/merchant/invoice/refund";
const BY_PAYMENT: &str = "/merchant/payment/refund/new";

const REASON: &str = "Goodwill";

/// A wire transfer's refund waits until someone says that the money is back.
pub fn run(t: &Runner, gateways: &Gateways) {
    let invoices = t.unibee.invoices();
    let refunds = t.unibee.refunds();
    let user = users::create(t, "refunded");
    let invoice = invoices::paid_by_wire(t, user, gateways);
    let first = t.try_call("the server refunds no wire transfer for an API key", || {
        Ok(invoices.refund(invoice?, cents(300), REASON, t.name("by-wire")))
    });
    let credit_note = first
        .clone()
        .and_then(|it| it.invoice_id.ok_or(Skip::because("the refund has no credit note")));
    let marked = t.call(|| Ok(invoices.mark_refund_success(credit_note?)));
    let first = succeeded(t, marked.and(first));
    t.send(|| Ok(invoices.credit_note_list().emails([t.email("refunded")])));

    let second = by_payment(t, first, "withdrawn");
    watch(t, &second)
        .sets("status", RefundStatus::Cancelled, || Ok(refunds.cancel(second.clone()?)));

    // The editions have one route each for a refund that was made outside UniBee.
    let invoice = invoices::paid_by_wire(t, user, gateways);
    let number = t.name("marked");
    t.send(|| Ok(invoices.mark_refund(invoice.clone()?, cents(3000), REASON, &number)));
    t.send(|| Ok(invoices.create_mark_refund(invoice.clone()?, cents(3000), REASON, &number)));
}

/// A card's refund needs no further step.
pub fn refund_card(t: &Runner, invoice: &OrSkip<InvoiceId>) {
    let refund =
        || Ok(t.unibee.invoices().refund(invoice.clone()?, cents(300), REASON, t.name("by-card")));
    let first = succeeded(t, t.call(refund));
    t.refused(ErrorKind::Duplicate, || first.clone().and(refund()));
    let second = by_payment(t, first, "second");
    let _ = watch(t, &second).until(BY_PAYMENT, "status", RefundStatus::Success);
}

fn watch<'a>(t: &'a Runner, id: &'a OrSkip<RefundId>) -> Watch<'a> {
    t.watch(|| Ok(t.unibee.refunds().get(id.clone()?)), |detail| detail.refund)
}

fn succeeded(t: &Runner, refund: OrSkip<Refund>) -> OrSkip<Refund> {
    let id = refund.clone().map(|it| it.id);
    watch(t, &id).until(BY_INVOICE, "status", RefundStatus::Success).and(refund)
}

/// Refunds more of the payment that `earlier` was for.
fn by_payment(t: &Runner, earlier: OrSkip<Refund>, name: &str) -> OrSkip<RefundId> {
    let refunds = t.unibee.refunds();
    let payment =
        earlier.and_then(|it| it.payment_id.ok_or(Skip::because("the refund has no payment")));
    let created = t.call(|| {
        Ok(refunds.create(payment.clone()?, cents(200), EUR, t.name(name)).reason(REASON))
    });
    t.send(|| Ok(refunds.list(payment?)));
    created.map(|it| it.refund_id)
}
