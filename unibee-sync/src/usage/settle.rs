//! Writes down what became of usage that was sent.

use serde::Serialize;

use super::queue::Queued;
use crate::changes::{self, Change};
use crate::error::{Result, storable_reason};
use crate::names::Name;
use crate::store::Sql;

pub(super) enum Outcome {
    /// With the running total, unless UniBee had counted the event before.
    Counted {
        total: Option<i64>,
    },
    Refused {
        reason: String,
    },
}

#[derive(Serialize)]
pub(super) struct Settled {
    id: i64,
    state: &'static str,
    reason: Option<String>,
    /// By UniBee's id, if it has one.
    customer: Name,
    product_id: i64,
    metric_code: String,
    total: Option<i64>,
}

impl Settled {
    pub(super) fn new(usage: &Queued, customer: Name, outcome: Outcome) -> Settled {
        let (state, reason, total) = match outcome {
            Outcome::Counted { total } => ("sent", None, total),
            Outcome::Refused { reason } => ("refused", Some(storable_reason(&reason)), None),
        };
        Settled {
            id: usage.id,
            product_id: usage.product_id,
            metric_code: usage.metric_code.clone(),
            state,
            reason,
            customer,
            total,
        }
    }

    pub(super) fn write_all(batch: &[Settled]) -> Result<Vec<Sql>> {
        let settle = "
            UPDATE unibee_sync_usage AS queued SET
                state = item.value->>'state', reason = item.value->>'reason', settled_at = {now}
            FROM {items}
            WHERE queued.id = CAST(item.value->>'id' AS BIGINT) AND queued.state <> 'sent'";
        let keep_totals = "
            INSERT INTO unibee_sync_totals (customer_by_id, product_id, metric_code, used, counted_at)
            SELECT item.value->>'customer', CAST(item.value->>'product_id' AS BIGINT),
                item.value->>'metric_code', max(CAST(item.value->>'total' AS BIGINT)), {now}
            FROM {items} WHERE item.value->>'total' IS NOT NULL
            GROUP BY 1, 2, 3
            ON CONFLICT (customer_by_id, product_id, metric_code)
            DO UPDATE SET used = excluded.used, counted_at = excluded.counted_at";
        // With no total, only UniBee can say how much the customer has left now.
        let changes = batch.iter().map(|settled| match settled.total {
            Some(_) => Change::in_database(&settled.customer),
            None => Change::at_unibee(&settled.customer),
        });
        let mut statements = changes::announce(changes)?;
        statements.extend([Sql::over(batch, settle)?, Sql::over(batch, keep_totals)?]);
        Ok(statements)
    }
}
