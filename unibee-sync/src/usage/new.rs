//! Usage on its way into the database.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use unibee_api::usage::Usage;

use crate::error::{Error, Result};
use crate::names::{Name, check_id, storable_number};
use crate::store::Sql;

/// The manual gives this statement to users of other database libraries, so it must go on working.
const INSERT: &str = "
    INSERT INTO unibee_sync_usage
        (customer, metric_code, event_id, value, unique_id, product_id, properties)
    VALUES ($1, $2, $3, $4, $5, $6, $7)
    ON CONFLICT DO NOTHING";

const INSERT_ALL: &str = "
    INSERT INTO unibee_sync_usage
        (customer, metric_code, event_id, value, unique_id, product_id, properties)
    SELECT item.value->>'customer', item.value->>'metric_code', item.value->>'event_id',
        CAST(item.value->>'value' AS BIGINT), item.value->>'unique_id',
        CAST(item.value->>'product_id' AS BIGINT), item.value->>'properties'
    FROM {items} WHERE true
    ON CONFLICT DO NOTHING";

/// Everything is checked when it is made, so that one bad event cannot fail a whole batch.
#[derive(Serialize)]
pub(crate) struct NewUsage {
    customer: Name,
    metric_code: String,
    event_id: String,
    value: Option<i64>,
    unique_id: String,
    product_id: i64,
    properties: Option<String>,
}

/// The fields of a stored `Usage` that it has no method to read.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Optional {
    value: Option<u64>,
    unique_id: Option<String>,
    product_id: u64,
    properties: Option<Map<String, Value>>,
}

impl NewUsage {
    pub(super) fn new(usage: &Usage) -> Result<NewUsage> {
        let unreadable =
            |error| Error::invalid(format_args!("the usage cannot be stored: {error}"));
        let json = serde_json::to_string(usage).map_err(unreadable)?;
        let optional: Optional = serde_json::from_str(&json).map_err(unreadable)?;
        check_id("metric code", usage.metric_code())?;
        check_id("event id", usage.event_id())?;
        if let Some(id) = &optional.unique_id {
            check_id("unique id", id)?;
        }
        let value = optional.value.map(|value| storable_number("value", value));
        Ok(NewUsage {
            customer: Name::of(usage.user())?,
            metric_code: usage.metric_code().to_owned(),
            event_id: usage.event_id().to_owned(),
            value: value.transpose()?,
            unique_id: optional.unique_id.unwrap_or_default(),
            product_id: storable_number("product id", optional.product_id)?,
            properties: optional.properties.map(|map| Value::from(map).to_string()),
        })
    }

    pub(super) fn customer(&self) -> &Name {
        &self.customer
    }

    pub(super) fn insert(&self) -> Sql {
        Sql::new(INSERT)
            .texts([self.customer.as_str(), &self.metric_code, &self.event_id])
            .number(self.value)
            .text(&self.unique_id)
            .number(self.product_id)
            .optional_text(self.properties.clone())
    }

    pub(crate) fn insert_all(batch: &[NewUsage]) -> Result<Vec<Sql>> {
        Ok(vec![match batch {
            [only] => only.insert(),
            _ => Sql::over(batch, INSERT_ALL)?,
        }])
    }
}
