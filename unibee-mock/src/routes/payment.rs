//! `/merchant/payment`.

use serde::Deserialize;

use super::listing::{AmountRange, Listing, Page, equals_text, matches_any, matches_number};
use super::subscription_billing::redirects;
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::invoice::BizType;
use crate::billing::one_off_payment::{Order, check_round_amount};
use crate::billing::payment::Payment;
use crate::billing::refund::{self, PaymentRefund};
use crate::billing::{ApiError, Billing, Id, OpaqueCode, OrReject, Result, ensure};
use crate::views::payment::{PaymentDetail, PaymentItem, RefundDetail, Transaction};

pub const ROUTES: Routes = &[
    ("payment/new", |billing, input| create(billing, input, false)),
    ("subscription/payment/new", |billing, input| create(billing, input, true)),
    ("payment/cancel", |billing, input| {
        empty_reply(billing.cancel_payment(&input.last::<String>("paymentId")?))
    }),
    ("payment/detail", |billing, input| {
        let payment = billing
            .payments
            .get(&input.last::<String>("paymentId")?)
            .or_reject("payment not found")?;
        reply("paymentDetail", PaymentDetail::new(billing, payment))
    }),
    ("payment/refund/new", create_refund),
    ("payment/refund/detail", |billing, input| {
        let refund = billing
            .refunds
            .get(&input.last::<String>("refundId")?)
            .ok_or(ApiError::Opaque(OpaqueCode::Panic))?;
        reply("refundDetail", RefundDetail::new(billing, refund))
    }),
    // Refunds succeed at once, so it is always too late.
    ("payment/refund/cancel", |billing, input| {
        billing.refunds.get(&input.last::<String>("refundId")?).or_reject("refund not found")?;
        Err(ApiError::Opaque(OpaqueCode::Error))
    }),
    ("payment/list", list),
    ("payment/refund/list", refunds),
    ("payment/timeline/list", timeline),
    ("payment/item/list", items),
];

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Filter {
    user_id: Id,
    email: String,
    gateway_id: Id,
    status: i64,
    currency: String,
    country_code: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct TimelineFilter {
    user_id: Id,
    status: Vec<i64>,
    timeline_types: Vec<i64>,
    gateway_ids: Vec<Id>,
    currency: String,
}

/// `replacing` cancels the user's other one-time payments first, even if this one is then refused.
fn create(billing: &mut Billing, mut input: Input, replacing: bool) -> Result<Reply> {
    input.ignore(&["paymentType"]);
    let order: Order = input.take()?;
    let redirects = redirects(&mut input)?;
    let user_id = billing.payer(&order, input.finish()?)?;
    if replacing {
        billing
            .open_one_time_payments(user_id)
            .iter()
            .try_for_each(|id| billing.cancel_payment(id))?;
    }
    let id = billing.create_payment(user_id, order, &redirects)?;
    Ok(Reply::of(&billing.payments[&id]))
}

/// The real reply always has the status of a refund that has only just been created.
fn create_refund(billing: &mut Billing, input: Input) -> Result<Reply> {
    let request: PaymentRefund = input.finish()?;
    ensure!(request.refund_amount > 0, "refund value should > 0");
    check_round_amount(request.refund_amount, &request.currency.to_uppercase())?;
    let id = billing.refund_payment(request)?;
    Ok(Reply::of(&billing.refunds[&id]).with("status", refund::CREATED))
}

impl Filter {
    /// `status` is the payment's own, or that of a refund of it.
    fn matches(&self, billing: &Billing, payment: &Payment, status: i64) -> bool {
        matches_number(self.user_id, payment.user_id)
            && (self.user_id > 0
                || equals_text(&self.email, &billing.users[&payment.user_id].email))
            && matches_number(self.gateway_id, payment.gateway_id)
            && matches_number(self.status, status)
            && equals_text(&self.currency, &payment.currency)
            && equals_text(&self.country_code, &payment.country_code)
    }
}

fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let filter: Filter = input.take()?;
    let listing: Listing = input.finish()?;
    let payments = billing
        .payments
        .values()
        .filter(|payment| filter.matches(billing, payment, payment.status as i64));
    let payments = listing.by_id(payments, |payment| payment.create_time)?;
    listing
        .page(payments)
        .reply_or_null("paymentDetails", |payment| PaymentDetail::new(billing, payment))
}

/// The real server demands a `paymentId`, and then lists the refunds of every payment.
fn refunds(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    input.ignore(&["paymentId"]);
    let filter: Filter = input.finish()?;
    let refunds = billing.refunds.values().rev();
    let rows: Vec<_> = refunds
        .filter(|found| {
            filter.matches(billing, &billing.payments[&found.payment_id], refund::SUCCEEDED)
        })
        .collect();
    Page { total: rows.len(), rows }
        .reply_or_null("refundDetails", |refund| RefundDetail::new(billing, refund))
}

fn timeline(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let filter: TimelineFilter = input.take()?;
    let amounts = input.take::<AmountRange>()?.checked()?;
    let listing: Listing = input.finish()?;
    let refunds = billing.refunds.values().map(|refund| Transaction::of_refund(billing, refund));
    let mut rows: Vec<_> =
        billing.payments.values().map(Transaction::of_payment).chain(refunds).collect();
    rows.sort_by_key(|row| row.id);
    let rows = rows.into_iter().filter(|row| {
        matches_number(filter.user_id, row.user_id)
            && matches_any(&filter.status, row.status)
            && matches_any(&filter.timeline_types, row.timeline_type)
            && matches_any(&filter.gateway_ids, row.gateway_id)
            && equals_text(&filter.currency, row.currency)
            && amounts.contains(row.total_amount)
    });
    listing.newest(rows, |row| row.create_time)?.reply("paymentTimeLines", |row| row)
}

fn items(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let user_id: Id = input.field("userId")?;
    let listing: Listing = input.finish()?;
    let one_time = billing
        .invoices
        .values()
        .filter(|invoice| invoice.biz_type == BizType::OneTime && !invoice.is_credit_note());
    let items = one_time
        .filter(|invoice| matches_number(user_id, invoice.user_id))
        .flat_map(|invoice| PaymentItem::all_of(billing, invoice));
    listing.newest(items, |item| item.create_time)?.reply("paymentItems", |item| item)
}
