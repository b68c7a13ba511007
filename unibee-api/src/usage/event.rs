//! One use of a metric.

use serde_json::{Map, Value};

use crate::call::TypedCall;
use crate::generated::routes::MetricEventsCreateRequest;
use crate::{Client, ProductId, UserRef};

/// One use of a metric. It can be stored in any serde format, and recorded later or again.
///
/// ```
/// use unibee_api::UserRef;
/// use unibee_api::usage::Usage;
///
/// let event = Usage::new(UserRef::external("u-17"), "tokens", "request-991")
///     .value(150)
///     .property("model", "large");
/// let stored = serde_json::to_string(&event)?;
/// assert_eq!(serde_json::from_str::<Usage>(&stored)?, event);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use = "an event counts only once it is recorded"]
pub struct Usage {
    pub(super) user: UserRef,
    pub(super) metric_code: String,
    pub(super) event_id: String,
    pub(super) value: Option<u64>,
    pub(super) unique_id: Option<String>,
    pub(super) product_id: Option<ProductId>,
    pub(super) properties: Map<String, Value>,
}

impl Usage {
    /// `event_id` is your own id for the event. It is what keeps a repeat from counting twice, so
    /// derive it from the thing that you meter, such as a request's id. Self-hosted 1.9.0 ignores
    /// its case and accents, so use hex or decimal digits rather than base64.
    pub fn new(
        user: impl Into<UserRef>,
        metric_code: impl Into<String>,
        event_id: impl Into<String>,
    ) -> Usage {
        Usage {
            user: user.into(),
            metric_code: metric_code.into(),
            event_id: event_id.into(),
            value: None,
            unique_id: None,
            product_id: None,
            properties: Map::new(),
        }
    }

    /// The number for a sum, max or latest metric.
    pub fn value(mut self, value: u64) -> Usage {
        self.value = Some(value);
        self
    }

    /// The value that a count-unique metric counts only once, such as a visitor's id. For such a
    /// metric this, not the event id, decides what is a duplicate.
    pub fn unique_id(mut self, id: impl Into<String>) -> Usage {
        self.unique_id = Some(id.into());
        self
    }

    /// The product whose subscription is metered. Unset, it is the default product.
    pub fn product_id(mut self, product: impl Into<ProductId>) -> Usage {
        self.product_id = Some(product.into());
        self
    }

    /// Adds a property, which the metric may aggregate.
    pub fn property(mut self, name: impl Into<String>, value: impl Into<Value>) -> Usage {
        self.properties.insert(name.into(), value.into());
        self
    }

    /// Whose usage this is.
    pub fn user(&self) -> &UserRef {
        &self.user
    }

    /// The metric's code.
    pub fn metric_code(&self) -> &str {
        &self.metric_code
    }

    /// Your own id for the event.
    pub fn event_id(&self) -> &str {
        &self.event_id
    }

    /// What [`value`](Self::value) was given.
    pub fn get_value(&self) -> Option<u64> {
        self.value
    }

    /// What [`unique_id`](Self::unique_id) was given.
    pub fn get_unique_id(&self) -> Option<&str> {
        self.unique_id.as_deref()
    }

    /// What [`product_id`](Self::product_id) was given.
    pub fn get_product_id(&self) -> Option<ProductId> {
        self.product_id
    }

    /// The properties that were added.
    pub fn properties(&self) -> &Map<String, Value> {
        &self.properties
    }

    /// The call that records this event, with everything set but the user.
    pub(super) fn to_call(&self, client: &Client) -> TypedCall<MetricEventsCreateRequest> {
        let has_properties = !self.properties.is_empty();
        let fields = MetricEventsCreateRequest {
            metric_code: Some(self.metric_code.clone()),
            external_event_id: Some(self.event_id.clone()),
            aggregation_value: self.value,
            aggregation_unique_id: self.unique_id.clone(),
            product_id: self.product_id,
            metric_properties: has_properties.then(|| self.properties.clone().into()),
            ..Default::default()
        };
        let mut call = TypedCall::new(client, fields);
        // The server takes an unsigned value and stores a signed one.
        if self.value.is_some_and(|value| i64::try_from(value).is_err()) {
            let problem = "the value is 2^63 or more, and would be stored as negative";
            call.state.params.set_error(problem.to_owned());
        }
        call
    }
}
