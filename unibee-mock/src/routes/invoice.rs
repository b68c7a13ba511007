//! `/merchant/invoice`.

use serde::Deserialize;

use super::listing::{
    AmountRange, Listing, contains_text, equals_text, matches_any, matches_number,
};
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::invoice::Invoice;
use crate::billing::{Billing, Id, OrReject, Result, ensure, refund};
use crate::views::invoice::InvoiceDetail;

/// How many credit notes an invoice's detail shows at most.
const MAX_CREDIT_NOTES: usize = 10;

/// The real server builds a page with more invoices than this by a different query, whose rows
/// differ slightly.
const MAX_SHORT_PAGE_ROWS: usize = 3;

pub const ROUTES: Routes = &[
    ("invoice/new", |billing, mut input| {
        let id = billing.create_invoice(input.field("userId")?, &input.finish()?)?;
        reply("invoice", InvoiceDetail::new(billing, &billing.invoices[&id]))
    }),
    ("invoice/edit", |billing, mut input| {
        let shown = billing.edit_invoice(&input.field::<String>("invoiceId")?, &input.finish()?)?;
        reply("invoice", InvoiceDetail::new(billing, &shown))
    }),
    ("invoice/finish", |billing, mut input| {
        let id: String = input.field("invoiceId")?;
        billing.finish_invoice(&id, input.last("daysUtilDue")?)?;
        reply("invoice", &billing.invoices[&id])
    }),
    ("invoice/cancel", |billing, input| {
        empty_reply(billing.cancel_invoice(&input.last::<String>("invoiceId")?))
    }),
    ("invoice/delete", |billing, input| {
        empty_reply(billing.delete_invoice(&input.last::<String>("invoiceId")?))
    }),
    ("invoice/mark_wire_transfer_success", |billing, mut input| {
        // The reason goes to a log that no route shows.
        input.ignore(&["reason"]);
        empty_reply(billing.confirm_wire_transfer(
            &input.field::<String>("invoiceId")?,
            input.last("transferNumber")?,
        ))
    }),
    ("invoice/refund", |billing, input| {
        let id = billing.refund_invoice(input.finish()?)?;
        reply("refund", &billing.refunds[&id])
    }),
    ("invoice/mark_refund", |billing, input| {
        let id = billing.mark_refund(input.finish()?)?;
        // The real reply shows the refund from before it succeeded.
        let mut shown = billing.refunds[&id].clone();
        shown.status = refund::CREATED;
        reply("refund", shown)
    }),
    ("invoice/detail", detail),
    ("invoice/list", list),
    ("invoice/credit_note/list", credit_notes),
];

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Filter {
    user_id: Id,
    first_name: String,
    last_name: String,
    send_email: String,
    status: Vec<i64>,
    gateway_ids: Vec<Id>,
    currency: String,
    /// 0 for invoices, 1 for credit notes.
    #[serde(rename = "type")]
    kind: Option<i64>,
    delete_include: bool,
}

impl Filter {
    fn matches(&self, billing: &Billing, invoice: &Invoice) -> bool {
        let profile = &billing.users[&invoice.user_id].profile;
        (self.delete_include || invoice.is_deleted == 0)
            && (billing.settings.show_zero_invoice || invoice.bill.total_amount != 0)
            && self.kind.is_none_or(|kind| kind == i64::from(invoice.is_credit_note()))
            && matches_number(self.user_id, invoice.user_id)
            && contains_text(&self.first_name, &[&profile.first_name])
            && contains_text(&self.last_name, &[&profile.last_name])
            && contains_text(&self.send_email, &[&invoice.send_email])
            && matches_any(&self.status, invoice.status as i64)
            && matches_any(&self.gateway_ids, invoice.gateway_id)
            && equals_text(&self.currency, &invoice.bill.currency)
    }
}

fn detail(billing: &mut Billing, input: Input) -> Result<Reply> {
    let invoice =
        billing.invoices.get(&input.last::<String>("invoiceId")?).or_reject("invoice not found")?;
    let refunds = billing
        .refunds
        .values()
        .filter(|refund| refund.payment_id == invoice.payment_id && !invoice.is_credit_note());
    let notes = refunds.filter_map(|refund| billing.invoices.get(&refund.invoice_id));
    let notes = notes.take(MAX_CREDIT_NOTES).map(|note| InvoiceDetail::new(billing, note));
    Ok(reply("invoice", InvoiceDetail::new(billing, invoice))?
        .with("creditNotes", notes.collect::<Vec<_>>()))
}

fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    input.ignore(&["reportTimeStart", "reportTimeEnd"]);
    let filter: Filter = input.take()?;
    ensure!(matches!(filter.kind, None | Some(0 | 1)), "type should be 0 or 1");
    page(billing, &filter, input, "invoices")
}

fn credit_notes(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let send_email = input.field("searchKey")?;
    let filter = Filter { kind: Some(1), send_email, ..input.take()? };
    page(billing, &filter, input, "creditNotes")
}

fn page(billing: &Billing, filter: &Filter, mut input: Input, name: &str) -> Result<Reply> {
    let amounts = input.take::<AmountRange>()?.checked()?;
    let listing: Listing = input.finish()?;
    let invoices = billing.invoices.values().filter(|invoice| filter.matches(billing, invoice));
    let invoices = invoices.filter(|invoice| {
        amounts.contains(invoice.bill.total_amount) && listing.covers(invoice.create_time)
    });
    let invoices = if listing.sorts_by("total_amount") {
        listing.sorted(invoices.collect(), |invoice| invoice.bill.total_amount)?
    } else if listing.sorts_by("period_end") {
        listing.sorted(invoices.collect(), |invoice| invoice.period_end)?
    } else if listing.sorts_by("invoice_id") {
        listing.sorted(invoices.collect(), |invoice| invoice.id)?
    } else {
        listing.by_time(invoices, |invoice| invoice.create_time)?
    };
    let page = listing.page(invoices);
    let view = if page.rows.len() > MAX_SHORT_PAGE_ROWS {
        InvoiceDetail::for_long_page
    } else {
        InvoiceDetail::new
    };
    page.reply_or_null(name, |invoice| view(billing, invoice))
}
