//! `/merchant/metric/user/history`, which only the cloud has. These routes follow the cloud's
//! document, and have not been compared with a recording.

use super::listing::Listing;
use super::{Input, Reply, Routes, reply};
use crate::billing::{Billing, Id, Result};
use crate::views::invoice::InvoiceDetail;
use crate::views::metric::UsageHistory;

pub const ROUTES: Routes = &[
    ("metric/user/history/invoices_metric_queryable", invoices),
    ("metric/user/history/metric_by_invoice", |billing, input| {
        let period = billing.period_of_invoice(&input.last::<String>("invoiceId")?)?;
        Ok(reply("userHistoryMetric", UsageHistory::new(billing, period))?
            .with("isLatestPaidInvoice", billing.is_latest_paid(period)))
    }),
    ("metric/user/history/metric_by_subscription", |billing, input| {
        let period = billing.final_period(&input.last::<String>("subscriptionId")?)?;
        reply("userHistoryMetric", UsageHistory::new(billing, period))
    }),
];

fn invoices(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let user_id: Id = input.field("userId")?;
    let subscription_id: String = input.field("subscriptionId")?;
    let listing: Listing = input.finish()?;
    billing.user(user_id)?;
    let mut invoices = billing.cycle_invoices(user_id);
    invoices
        .retain(|invoice| subscription_id.is_empty() || invoice.subscription_id == subscription_id);
    invoices.reverse();
    listing.page(invoices).reply("invoices", |invoice| InvoiceDetail::new(billing, invoice))
}
