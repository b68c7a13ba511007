//! Works out when each exchange happened. A recording has no clock, but its replies have times,
//! and a prorated amount depends on the second.

use std::collections::HashSet;

use crate::mock_replay::recording::values;
use crate::mock_replay::{Exchange, sandbox};

/// The fields whose times are never in the future.
const PAST_TIME_FIELDS: [&str; 5] =
    ["createTime", "paidTime", "cancelTime", "lastUpdateTime", "firstPaidTime"];

/// Where a reply shows the very second that its amounts were worked out for. The rest of the reply
/// may be from the second after.
const PRORATION_TIMES: [(&str, &str); 3] = [
    ("/create_preview", "/invoice/periodStart"),
    ("/update_preview", "/invoice/periodStart"),
    ("/create_submit", "/subscription/currentPeriodStart"),
];

/// The Unix time of each exchange, never going back. `None` if no reply has a time in it.
pub fn timestamps_of(exchanges: &[Exchange]) -> Option<Vec<u64>> {
    let mut now = exchanges.iter().find_map(|exchange| shown_time(exchanges, exchange))?;
    let mut claimed: HashSet<_> = exchanges.iter().filter_map(own_invoice).collect();
    let times = exchanges.iter().enumerate().map(|(index, exchange)| {
        let mut time = shown_time(exchanges, exchange);
        if exchange.failed_after_charging() {
            // Its invoice turns up later: the earliest one that no other call accounts for.
            let unclaimed = invoice_ids(&exchanges[index..]).filter(|id| !claimed.contains(id));
            let earliest = unclaimed
                .filter_map(|id| Some((invoice_time(exchanges, id)?, id)))
                .filter(|(time, _)| *time >= now)
                .min();
            claimed.extend(earliest.map(|(_, id)| id));
            time = earliest.map(|(time, _)| time);
        }
        now = now.max(time.unwrap_or(0));
        now
    });
    Some(times.collect())
}

fn shown_time(exchanges: &[Exchange], exchange: &Exchange) -> Option<u64> {
    let data = &exchange.reply.data;
    // A renewal's payment is dated by the test clock, which says nothing of the real time.
    let test_clocks = sandbox::test_clock_times(exchanges);
    let decisive = PRORATION_TIMES
        .iter()
        .find(|(end, _)| exchange.path.ends_with(end))
        .filter(|_| !sandbox::is_on_test_clock(exchanges, exchange));
    let change =
        Some(&data["subscriptionPendingUpdate"]).filter(|change| change["effectImmediate"] == 1);
    let latest = || {
        values(data)
            .filter(|(key, _)| PAST_TIME_FIELDS.contains(key))
            .filter_map(|(_, time)| time.as_u64())
            .filter(|time| !test_clocks.contains(time))
            .max()
    };
    decisive
        .and_then(|(_, pointer)| data.pointer(pointer)?.as_u64())
        .or_else(|| invoice_time(exchanges, own_invoice(exchange)?))
        .or_else(|| change?["effectTime"].as_u64())
        .or_else(latest)
        .filter(|time| *time > 0)
}

/// The invoice that a call made.
fn own_invoice(exchange: &Exchange) -> Option<&str> {
    let data = &exchange.reply.data;
    let places: &[&str] = match exchange.path.rsplit('/').next()? {
        "new" | "new_onetime_addon_payment" => &["/invoiceId", "/invoice/invoiceId"],
        "refund" | "mark_refund" => &["/refund/invoiceId"],
        "active_subscription_import" => &["/subscription/latestInvoice/invoiceId"],
        _ => &["/invoiceId", "/subscriptionPendingUpdate/invoiceId"],
    };
    let reads = exchange.path.contains("preview");
    places
        .iter()
        .filter_map(|place| data.pointer(place)?.as_str())
        .find(|id| !id.is_empty() && !reads)
}

fn invoice_ids(exchanges: &[Exchange]) -> impl Iterator<Item = &str> {
    let fields = exchanges.iter().flat_map(|exchange| values(&exchange.reply.data));
    fields
        .filter(|(key, _)| matches!(*key, "invoiceId" | "latestInvoiceId"))
        .filter_map(|(_, id)| id.as_str())
}

/// An invoice's id is a digit, the Unix time, and three more digits. Its period may have begun in
/// the second before, which is then the one that counts.
fn invoice_time(exchanges: &[Exchange], id: &str) -> Option<u64> {
    let made: u64 = id.get(1..11).filter(|_| id.len() == 14)?.parse().ok()?;
    let mut records = exchanges
        .iter()
        .flat_map(|exchange| values(&exchange.reply.data))
        .map(|(_, record)| record);
    let earlier = made.checked_sub(1)?;
    let began_earlier =
        records.any(|record| record["periodStart"] == earlier && record["invoiceId"] == id);
    Some(if began_earlier { earlier } else { made })
}
