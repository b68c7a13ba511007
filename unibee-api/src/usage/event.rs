//! One use of a metric.

use serde_json::{Map, Value};

use crate::call::Request;
use crate::resources::metric_events::CreateCall;
use crate::wire::PLAIN;
use crate::{ProductId, UserRef};

/// One use of a metric. It can be stored in any serde format, and recorded later or again.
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
    /// derive it from the thing that you meter, such as a request's id.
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

    /// What a count-unique metric tells apart. For such a metric this, not the event id, decides
    /// what is a duplicate.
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

    /// Sets everything but the user.
    pub(super) fn fill(&self, request: Request) -> Request {
        let request = request.with("metricCode", &self.metric_code, PLAIN);
        let mut call = CreateCall(request.with("externalEventId", &self.event_id, PLAIN));
        if let Some(value) = self.value {
            // The server takes an unsigned value and stores a signed one.
            if i64::try_from(value).is_err() {
                call.0
                    .params
                    .refuse("the value is above 2^63, and would be stored as negative".to_owned());
            }
            call = call.aggregation_value(value);
        }
        if let Some(id) = &self.unique_id {
            call = call.aggregation_unique_id(id);
        }
        if let Some(product) = self.product_id {
            call = call.product_id(product);
        }
        if !self.properties.is_empty() {
            call = call.metric_properties(self.properties.clone());
        }
        call.0
    }
}
