//! Builds deliveries for your own tests.

use std::fmt;

use chrono::{DateTime, Utc};
use http::{HeaderMap, HeaderValue, header};
use serde::Serialize;
use serde_json::Value;

use super::{SIGNATURE_HEADER, WRONG_OFFSET, WebhookError, WebhookErrorKind, signature};
use crate::Secret;
use crate::models::EventName;
use crate::transport::parse_header;
use crate::values::trim_invisible;

/// The number of random characters in an event id or a message id.
const RANDOM_ID_LENGTH: usize = 15;

/// Makes deliveries as a UniBee server does, to test a webhook handler with.
///
/// ```
/// use unibee_api::serde_json::json;
/// use unibee_api::webhook::{Signer, Verifier};
///
/// let invoice = json!({"status": 3, "totalAmount": 1999, "currency": "EUR"});
/// let delivery = Signer::new("key").event_id("ev1").delivery("invoice.paid", &invoice)?;
///
/// let event = Verifier::new("key").verify(&delivery.headers, &delivery.body)?.parse()?;
/// assert_eq!(event.id, "ev1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Signer {
    key: Secret,
    event_id: Option<String>,
    time: Option<DateTime<Utc>>,
}

/// The headers and the body of one POST to a webhook endpoint.
#[derive(Clone)]
#[non_exhaustive]
pub struct Delivery {
    /// With the signature and the bearer key.
    pub headers: HeaderMap,
    /// The exact bytes that were signed.
    pub body: Vec<u8>,
}

impl Signer {
    /// Signs with this API key.
    pub fn new(api_key: impl Into<Secret>) -> Signer {
        Signer { key: trim_invisible(api_key.into().expose()).into(), event_id: None, time: None }
    }

    /// Gives deliveries this event id. Unset, each has a new one.
    pub fn event_id(mut self, id: impl Into<String>) -> Signer {
        self.event_id = Some(id.into());
        self
    }

    /// Gives deliveries this time. Unset, it is now.
    pub fn time(mut self, time: DateTime<Utc>) -> Signer {
        self.time = Some(time);
        self
    }

    /// Delivers an event. `payload` is a JSON object, or with the feature `serialize` a model.
    pub fn delivery(
        &self,
        name: impl Into<EventName>,
        payload: &impl Serialize,
    ) -> Result<Delivery, WebhookError> {
        let Value::Object(mut body) = serde_json::to_value(payload).map_err(config_error)? else {
            return Err(config_error("the payload must be a JSON object"));
        };
        let random = || {
            std::iter::repeat_with(fastrand::alphanumeric)
                .take(RANDOM_ID_LENGTH)
                .collect::<String>()
        };
        let time = self.time.unwrap_or_else(Utc::now);
        let added = [
            ("eventType", "eventtype", name.into().to_string()),
            (
                "eventId",
                "eventid",
                self.event_id
                    .clone()
                    .unwrap_or_else(|| format!("ev{}{}", time.format("%Y%m%d"), random())),
            ),
            ("msgId", "msg-id", random()),
            ("datetime", "datetime", format!("{}{WRONG_OFFSET}", time.format("%Y-%m-%dT%H:%M:%S"))),
        ];
        body.extend(added.iter().map(|(key, _, value)| ((*key).to_owned(), value.as_str().into())));
        let mut delivery = self.sign(Value::Object(body).to_string())?;
        for (_, name, value) in added {
            delivery.headers.insert(name, HeaderValue::try_from(value).map_err(config_error)?);
        }
        Ok(delivery)
    }

    /// Signs a body as it is.
    pub fn sign(&self, body: impl Into<Vec<u8>>) -> Result<Delivery, WebhookError> {
        let key = self.key.expose();
        let body = body.into();
        let headers = [
            (header::CONTENT_TYPE.as_str(), "application/json".to_owned()),
            (header::AUTHORIZATION.as_str(), format!("Bearer {key}")),
            (SIGNATURE_HEADER, signature(key, &body)),
            ("x-signature-algorithm", "hmac".to_owned()),
        ];
        let headers =
            headers.iter().map(|(name, value)| parse_header(name, value).map_err(config_error));
        Ok(Delivery { headers: headers.collect::<Result<_, _>>()?, body })
    }
}

fn config_error(why: impl fmt::Display) -> WebhookError {
    WebhookError::new(WebhookErrorKind::Config, why)
}

impl fmt::Debug for Delivery {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Delivery").field("bytes", &self.body.len()).finish_non_exhaustive()
    }
}
