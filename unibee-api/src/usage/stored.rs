//! How a [`Usage`] is stored.
//!
//! A text format gets only the fields that are set. A binary one may know fields by their position
//! alone, so it gets them all. It may also be unable to hold free-form JSON, so there the
//! properties go as JSON text in a last field. Both forms are read from either kind of format.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::{Map, Value};

use super::Usage;
use crate::{ProductId, UserRef};

/// Fields may be added at the end only, and with a default.
#[derive(Deserialize)]
#[serde(rename = "Usage", rename_all = "camelCase")]
struct Stored {
    user: UserRef,
    metric_code: String,
    event_id: String,
    #[serde(default)]
    value: Option<u64>,
    #[serde(default)]
    unique_id: Option<String>,
    #[serde(default)]
    product_id: Option<ProductId>,
    #[serde(default)]
    properties: Map<String, Value>,
    #[serde(default)]
    properties_json: Option<String>,
}

/// The fields that are always written.
const REQUIRED_FIELDS: usize = 3;

impl Serialize for Usage {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let is_binary = !to.is_human_readable();
        let (properties, properties_json) = if is_binary && !self.properties.is_empty() {
            let json = serde_json::to_string(&self.properties).map_err(ser::Error::custom)?;
            (&Map::new(), Some(json))
        } else {
            (&self.properties, None)
        };
        let is_written = [
            self.value.is_some(),
            self.unique_id.is_some(),
            self.product_id.is_some(),
            !properties.is_empty(),
            properties_json.is_some(),
        ]
        .map(|is_set| is_set || is_binary);
        let optional_fields = is_written.iter().filter(|is| **is).count();

        let mut out = to.serialize_struct("Usage", REQUIRED_FIELDS + optional_fields)?;
        out.serialize_field("user", &self.user)?;
        out.serialize_field("metricCode", &self.metric_code)?;
        out.serialize_field("eventId", &self.event_id)?;
        let [value, unique_id, product_id, as_map, as_json] = is_written;
        put(&mut out, "value", &self.value, value)?;
        put(&mut out, "uniqueId", &self.unique_id, unique_id)?;
        put(&mut out, "productId", &self.product_id, product_id)?;
        put(&mut out, "properties", properties, as_map)?;
        put(&mut out, "propertiesJson", &properties_json, as_json)?;
        out.end()
    }
}

fn put<Out: SerializeStruct>(
    out: &mut Out,
    key: &'static str,
    value: &impl Serialize,
    is_written: bool,
) -> Result<(), Out::Error> {
    if is_written { out.serialize_field(key, value) } else { out.skip_field(key) }
}

impl<'de> Deserialize<'de> for Usage {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Usage, D::Error> {
        let stored = Stored::deserialize(from)?;
        let mut properties = stored.properties;
        if let Some(json) = stored.properties_json {
            let unreadable =
                |error| de::Error::custom(format_args!("in `propertiesJson`: {error}"));
            properties.extend(serde_json::from_str::<Map<_, _>>(&json).map_err(unreadable)?);
        }
        Ok(Usage {
            user: stored.user,
            metric_code: stored.metric_code,
            event_id: stored.event_id,
            value: stored.value,
            unique_id: stored.unique_id,
            product_id: stored.product_id,
            properties,
        })
    }
}
