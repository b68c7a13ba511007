//! What one event is worth to its metric, by UniBee's rules.

use serde_json::Value;
use unibee_api::models::AggregationKind;

use crate::keys::{digest, fold};
use crate::store::usage::Event;
use crate::upstream::Metric;

/// Whether events add up. Of a max or latest metric only one event counts.
pub(crate) fn is_additive(aggregation: AggregationKind) -> bool {
    !matches!(aggregation, AggregationKind::Max | AggregationKind::Latest)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Measure {
    pub amount: i64,
    /// What a count-unique metric tells apart.
    pub unique_value: Option<String>,
}

impl Measure {
    /// The error says what the event lacks.
    pub(crate) fn of(event: &Event, metric: &Metric) -> Result<Measure, String> {
        let Metric { aggregation, property: name, .. } = metric;
        let properties = event.properties()?;
        let property = || match properties.get(name)? {
            Value::String(text) => Some(text.clone()),
            value @ (Value::Number(_) | Value::Bool(_)) => Some(value.to_string()),
            _ => None,
        };
        let lacks = |what| {
            format!("usage of `{}` needs {what}, or the property `{name}`", event.metric_code)
        };
        match aggregation {
            AggregationKind::Count => Ok(Measure { amount: 1, unique_value: None }),
            AggregationKind::CountUnique => {
                let given = Some(event.unique_id.clone()).filter(|id| !id.is_empty());
                let value = given.or_else(property).filter(|value| !value.is_empty());
                Ok(Measure {
                    amount: 1,
                    unique_value: Some(value.ok_or_else(|| lacks("a unique id"))?),
                })
            }
            _ => {
                let amount =
                    event.value.or_else(|| property()?.parse().ok().filter(|value| *value >= 0));
                let amount =
                    amount.ok_or_else(|| lacks("a value") + " as a whole number of 0 or more")?;
                Ok(Measure { amount, unique_value: None })
            }
        }
    }

    /// What a hold for the event is filed under.
    pub(crate) fn hold_key(&self, event: &Event) -> String {
        self.unique_value.as_deref().map_or_else(|| event.event_id.clone(), digest)
    }

    /// The digests of the unique value: as it is, and as UniBee compares it. Each `scope` has values
    /// of its own.
    pub(super) fn digests(&self, scope: &str) -> Option<[String; 2]> {
        let value = self.unique_value.as_deref()?;
        Some([
            digest(&format!("{scope} exact {value}")),
            digest(&format!("{scope} folded {}", fold(value))),
        ])
    }
}
