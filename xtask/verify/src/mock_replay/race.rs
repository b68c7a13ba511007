//! Customers whose records the real server corrupted by racing with itself.
//!
//! A card's payment is booked in the background while the call that charged it goes on. A walk of
//! the test clock may then fail, invoice the same period again, or expire a subscription that is
//! paid. An upgrade may be left out of the timeline. Which of these happens is a matter of chance,
//! so the mock does none of them, and from then on that customer's records differ from the mock's.

use std::collections::HashSet;

use serde_json::Value;

use crate::mock_replay::ids::{Id, Kind, id_in, ids_in};
use crate::mock_replay::recording::values;
use crate::mock_replay::{Exchange, sandbox};

const OPEN_INVOICE: i64 = 2;
const PAID_INVOICE: i64 = 3;

/// Whether a call that charges a card failed because the payment was not booked yet.
pub fn was_lost(exchange: &Exchange) -> bool {
    (sandbox::is_walk(exchange) || exchange.path.ends_with("/update_submit"))
        && exchange.reply.message.contains("invoice not paid")
}

/// The ids of the customer whom `exchange` corrupted, and of their records. Only what the recording
/// itself shows counts as proof, so this is empty for most exchanges.
pub fn corrupted_by(exchanges: &[Exchange], exchange: &Exchange) -> HashSet<Id> {
    let subscription_id = &exchange.request["subscriptionId"];
    let is_spoiling = was_lost(exchange)
        || (sandbox::is_walk(exchange)
            && billed_wrongly(exchanges, subscription_id, &exchange.request["newTestClock"]));
    if !is_spoiling {
        return HashSet::new();
    }
    let owner = records(exchanges)
        .filter(|record| !subscription_id.is_null() && record["subscriptionId"] == *subscription_id)
        .find_map(|record| record.get("userId").filter(|id| **id != 0));
    let user_id = owner.unwrap_or(&exchange.request["userId"]);
    let keys = records(exchanges)
        .filter(|record| !user_id.is_null() && record["userId"] == *user_id)
        .flat_map(ids_in)
        .filter(|(kind, _)| matches!(kind, Kind::Keyed | Kind::CreditAccount));
    keys.chain(id_in("", "userId", user_id)).collect()
}

/// Whether the walk to `clock` invoiced a period that it had just charged for, or expired the
/// subscription in a period that is paid.
fn billed_wrongly(exchanges: &[Exchange], subscription_id: &Value, clock: &Value) -> bool {
    let own = || records(exchanges).filter(|record| record["subscriptionId"] == *subscription_id);
    let is_paid_already = |renewal: &Value| {
        own().any(|other| {
            let start = &renewal["periodStart"];
            let is_twin = other["periodStart"] == *start
                && other["status"] == PAID_INVOICE
                && other["finishTime"].as_i64() <= clock.as_i64()
                && other["id"].as_i64() < renewal["id"].as_i64();
            let is_current = other["currentPeriodStart"] == *start && other["testClock"] == *clock;
            is_twin || (is_current && renewal["status"] == OPEN_INVOICE)
        })
    };
    let is_second_renewal = |invoice: &Value| {
        invoice["createFrom"] == "AutoRenew"
            && invoice["finishTime"] == *clock
            && is_paid_already(invoice)
    };
    let expired_though_paid = |subscription: &Value| {
        subscription["cancelReason"] == "AutoRenewFailure"
            && subscription["testClock"] == *clock
            && clock.as_i64() < subscription["currentPeriodEnd"].as_i64()
            && clock.as_i64() > subscription["currentPeriodStart"].as_i64()
    };
    own().any(|record| is_second_renewal(record) || expired_though_paid(record))
}

/// Every object in every reply.
pub fn records(exchanges: &[Exchange]) -> impl Iterator<Item = &Value> {
    exchanges
        .iter()
        .flat_map(|exchange| values(&exchange.reply.data))
        .map(|(_, value)| value)
        .filter(|value| value.is_object())
}
