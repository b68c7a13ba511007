//! Invoices that are written by hand.

use unibee_api::chrono::TimeDelta;
use unibee_api::models::{InvoiceStatus, NewInvoiceLine};
use unibee_api::resources::invoices::CreateCall;
use unibee_api::{BasisPoints, Currency, ErrorKind, GatewayId, InvoiceId, UserId};

use super::gateways::{Gateways, mark_paid};
use super::{EUR, UNUSED_ID, cents, users};
use crate::conform::record_checks::Watch;
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

const MARK_PAID: &str = "/merchant/invoice/mark_wire_transfer_success";

const PDF: &str = "invoices().pdf()";

pub fn run(t: &Runner, gateways: &Gateways) {
    let invoices = t.unibee.invoices();
    let user = users::create(t, "invoiced");
    edit_draft(t, user, gateways);
    leave_unpaid(t, user, gateways);
    amend_paid(t, &paid_by_wire(t, user, gateways));
    t.send(|| Ok(invoices.list().user_id(user?).count(2)));
    t.refused(ErrorKind::NotFound, || Ok(invoices.cancel(t.name("none"))));
}

/// The SDK itself refuses a file that is not a PDF.
pub fn download_pdf(t: &Runner, id: &OrSkip<InvoiceId>) {
    let invoices = t.unibee.invoices();
    let pdf = t.call_as(PDF, || Ok(invoices.pdf(id.clone()?)));
    t.expect(PDF, "the file is whole", pdf.map(|pdf| pdf.trim_ascii_end().ends_with(b"%%EOF")));
    t.refused_as(PDF, &[ErrorKind::NotFound], || id.clone().map(|_| invoices.pdf(t.name("none"))));
}

pub fn watch<'a>(t: &'a Runner, id: &'a OrSkip<InvoiceId>) -> Watch<'a> {
    t.watch(|| Ok(t.unibee.invoices().get(id.clone()?)), |detail| detail.invoice)
}

pub fn paid_by_wire(t: &Runner, user: OrSkip<UserId>, gateways: &Gateways) -> OrSkip<InvoiceId> {
    let id = t.call(|| Ok(create(t, user, gateways.wire_transfer)?.finish(true))).map(|it| it.id);
    let paid = mark_paid(t, id.clone());
    let paid = paid.and_then(|()| watch(t, &id).until(MARK_PAID, "status", InvoiceStatus::Paid));
    paid.and(id)
}

fn create(t: &Runner, user: OrSkip<UserId>, gateway: OrSkip<GatewayId>) -> OrSkip<CreateCall> {
    let line = NewInvoiceLine::new("Workshop", "One day", cents(5000), 1);
    let invoice = t.unibee.invoices().create(user?, EUR, BasisPoints::ZERO, [line]);
    Ok(invoice.gateway_id(gateway?).name("Training"))
}

fn edit_draft(t: &Runner, user: OrSkip<UserId>, gateways: &Gateways) {
    let invoices = t.unibee.invoices();
    let id = t.call(|| create(t, user, gateways.any())).map(|invoice| invoice.id);
    let draft = watch(t, &id)
        .renamed(&[("name", "invoiceName")])
        .derived(&[
            "gateway",
            "originAmount",
            "subscriptionAmount",
            "subscriptionAmountExcludingTax",
            "taxAmount",
            "totalAmount",
            "totalAmountExcludingTax",
        ])
        .known_to_change(&["bizType"]);
    let lines = [NewInvoiceLine::new("Workshop", "Two days", cents(4000), 2)];
    let update = || {
        Ok(invoices.update(id.clone()?, "Renamed", BasisPoints::from_percent(19), lines.clone()))
    };
    draft.refuses(ErrorKind::NotFound, || Ok(update()?.gateway_id(UNUSED_ID)));
    draft.edit(update, |call| Ok(call.currency(Currency::USD)));
    draft.edit(update, |call| Ok(call.gateway_id(gateways.card?)));
    draft.sets("status", InvoiceStatus::Processing, || Ok(update()?.finish(true)));
    t.send(|| Ok(invoices.cancel(id.clone()?)));

    let unwanted = t.call(|| create(t, user, gateways.any()));
    t.send(|| Ok(invoices.delete(unwanted?.id)));
}

fn leave_unpaid(t: &Runner, user: OrSkip<UserId>, gateways: &Gateways) {
    let invoices = t.unibee.invoices();
    let known = t.call(|| create(t, user, gateways.any())).map(|invoice| invoice.id);
    let invoice = watch(t, &known);
    let id = || known.clone();
    invoice.sets("status", InvoiceStatus::Processing, || {
        Ok(invoices.finish(id()?, TimeDelta::days(7)))
    });
    invoice.refuses(ErrorKind::Rejected, || Ok(invoices.delete(id()?)));
    t.send(|| Ok(invoices.pdf_generate(id()?)));
    let _ = t.try_call("it needs an email provider", || Ok(invoices.send_email(id()?)));
    t.send(|| Ok(invoices.split_payments(id()?)));
    t.send(|| Ok(invoices.sync_user_snapshot(id()?)));
    t.send(|| Ok(invoices.clear_payment(id()?)));
    invoice.sets("status", InvoiceStatus::Cancelled, || Ok(invoices.cancel(id()?)));
}

fn amend_paid(t: &Runner, id: &OrSkip<InvoiceId>) {
    let invoices = t.unibee.invoices();
    // What is printed on the PDF is kept in the invoice's metadata.
    let printed = t.watch(|| Ok(invoices.get(id.clone()?)), |detail| detail.invoice.metadata);
    printed.edit(
        || Ok(invoices.pdf_update(id.clone()?)),
        |call| {
            Ok(call
                .issue_address("1 Example Street")
                .issue_company_name("Example Ltd")
                .issue_reg_number("R-17")
                .issue_vat_number("V-17")
                .localized_currency(Currency::SEK)
                .localized_exchange_rate(11.5)
                .localized_exchange_rate_description(11.5)
                .show_detail_item(true))
        },
    );

    let billed = t.watch(|| Ok(invoices.get(id.clone()?)), |detail| detail.invoice.user_snapshot);
    billed.edit(
        || Ok(invoices.update_paid_invoice_billing_details(id.clone()?)),
        |call| {
            Ok(call
                .address("2 Example Street")
                .city("Exampleton")
                .company_name("Example Ltd")
                .registration_number("R-18")
                .zip_code("101"))
        },
    );
    t.send(|| Ok(invoices.sync_paid_invoice_billing_details(id.clone()?)));
}
