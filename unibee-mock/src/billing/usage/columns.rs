//! What the columns of the real server's event table can hold, on a database with a strict
//! `sql_mode`, and its errors for what they cannot.

use serde_json::Value;

use super::UsageEvent;
use crate::billing::collation::needs_four_bytes;
use crate::billing::metric::{Aggregation, Metric};
use crate::billing::{ApiError, Id, MERCHANT_ID, Metadata, Result, ensure};

/// The error for an event that the database does not store, whatever the cause.
pub const INSERT_FAILED: &str = "New metric event error:event server error; event server error";

const MAX_COLUMN_CHARS: usize = 500;

/// An event's id or unique value shares its column with the merchant's, user's and metric's ids.
/// This is what a real server's ids leave, which are longer than the mock's.
const MAX_KEY_CHARS: usize = 477;

/// The columns that the real server's error names when its search for a duplicate fails.
const COLUMNS: &str = "`id`,`merchant_id`,`metric_id`,`external_event_id`,`user_id`,\
    `aggregation_property_int`,`aggregation_property_string`,`gmt_create`,`gmt_modify`,\
    `is_deleted`,`create_time`,`aggregation_property_data`,`aggregation_property_unique_id`,\
    `subscription_ids`,`subscription_period_start`,`subscription_period_end`,`metric_limit`,\
    `used`,`charge_invoice_id`,`charge_data`,`charge_status`";

/// The properties as they are stored. Go's encoder escapes five characters that serde does not,
/// so each of them takes six characters of the column.
pub fn properties_json(properties: Metadata) -> String {
    let mut stored = String::new();
    for character in Value::from(properties).to_string().chars() {
        if matches!(character, '<' | '>' | '&' | '\u{2028}' | '\u{2029}') {
            stored.push_str(&format!("\\u{:04x}", u32::from(character)));
        } else {
            stored.push(character);
        }
    }
    stored
}

/// `key` is the event's id or its unique value. With an emoji in it, even the search for a
/// duplicate fails.
pub fn check_searchable(key: &str, user_id: Id, metric: &Metric) -> Result<()> {
    if !key.chars().any(needs_four_bytes) {
        return Ok(());
    }
    let ids = if metric.aggregation_type == Aggregation::CountUnique {
        format!("{MERCHANT_ID}_{}_{user_id}", metric.id)
    } else {
        format!("{MERCHANT_ID}_{user_id}_{}", metric.id)
    };
    Err(search_failed(
        &format!("{ids}_{key}"),
        "Error 1267 (HY000): Illegal mix of collations (utf8mb3_general_ci,IMPLICIT) and (utf8mb4_general_ci,COERCIBLE) for operation '='",
    ))
}

/// The error when the search for a duplicate fails, which quotes the query.
pub fn search_failed(stored_key: &str, cause: &str) -> ApiError {
    ApiError::Rejected(format!(
        "Server Error; SELECT {COLUMNS} FROM `merchant_metric_event` WHERE `aggregation_property_unique_id`='{stored_key}' LIMIT 1: {cause}"
    ))
}

/// `key` is the event's id or its unique value.
pub fn check_storable(event: &UsageEvent, key: &str) -> Result<()> {
    let properties = &event.aggregation_property_data;
    let fits = event.value >= 0
        && key.chars().count() <= MAX_KEY_CHARS
        && event.external_event_id.chars().count() <= MAX_COLUMN_CHARS
        && properties.chars().count() <= MAX_COLUMN_CHARS
        && !properties.chars().any(needs_four_bytes);
    ensure!(fits, "{INSERT_FAILED}");
    Ok(())
}
