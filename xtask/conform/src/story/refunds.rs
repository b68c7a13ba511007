//! Refunds, through an invoice and through a payment.

use unibee_api::ErrorKind;
use unibee_api::models::RefundStatus;

use super::gateways::Gateways;
use super::subscriptions::Subscriber;
use super::{EUR, cents, invoices, users};
use crate::report::Skip;
use crate::teller::Teller;

const REASON: &str = "Goodwill";

pub fn tell(t: &Teller, subscriber: &Subscriber, gateways: &Gateways) {
    let (invoices, refunds) = (t.unibee.invoices(), t.unibee.refunds());
    let invoice = || subscriber.first_invoice.clone();
    let by_invoice = || Ok(invoices.refund(invoice()?, cents(300), REASON, t.name("refund")));
    let refund = t.ask(by_invoice);
    let credit_note = refund.clone().and_then(|it| {
        it.invoice_id
            .ok_or(Skip::because("the refund has no credit note"))
    });
    // A wire transfer's refund waits until someone says that the money is back.
    let is_done = t
        .ask(|| Ok(invoices.mark_refund_success(gateways.wire_transfer.and(credit_note.clone())?)));
    let is_done = gateways
        .wire_transfer
        .map_or(Ok(()), |_| is_done)
        .and(refund.clone());
    let watched = t.watch(
        || Ok(refunds.get(is_done.clone()?.id)),
        |detail| detail.refund,
    );
    let done = watched.until("/merchant/invoice/refund", "status", RefundStatus::Success);
    watched.refuses(ErrorKind::Duplicate, || done.and(by_invoice()));
    t.send(|| Ok(invoices.credit_note_list().emails([t.email("subscriber")])));

    let payment = done.and(refund).and_then(|it| {
        it.payment_id
            .ok_or(Skip::because("the refund has no payment"))
    });
    let second = t.ask(|| {
        Ok(refunds
            .create(payment.clone()?, cents(200), EUR, t.name("second"))
            .reason(REASON))
    });
    t.send(|| Ok(refunds.list(payment?).user_id(subscriber.user?)));
    let pending = gateways.wire_transfer.and(second).map(|it| it.refund_id);
    let watched = t.watch(|| Ok(refunds.get(pending.clone()?)), |detail| detail.refund);
    watched.sets("status", RefundStatus::Cancelled, || {
        Ok(refunds.cancel(pending.clone()?))
    });
    mark_by_hand(t, gateways);
}

/// The editions have one route each for this.
fn mark_by_hand(t: &Teller, gateways: &Gateways) {
    let invoice = invoices::paid_by_wire(t, users::create(t, "refunded"), gateways);
    let (invoices, number) = (t.unibee.invoices(), t.name("marked"));
    t.send(|| Ok(invoices.mark_refund(invoice.clone()?, cents(3000), REASON, &number)));
    t.send(|| Ok(invoices.create_mark_refund(invoice.clone()?, cents(3000), REASON, &number)));
}
