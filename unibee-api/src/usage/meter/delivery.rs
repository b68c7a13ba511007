//! One try at getting an event counted, which takes more calls than one only if the first fails.
//!
//! Usage is money, so it is not given up for a refusal that a failing database may have caused, nor
//! for properties that the server cannot store.

use std::time::Duration;

use super::failure::Attempts;
use super::storable::{is_storable, is_storage_error, missing_property, reduce};
use crate::cache::Cache;
use crate::call::CallState;
use crate::health::confirm_no;
use crate::lock::Lock;
use crate::transport::Options;
use crate::usage::{self, Recorded, Usage};
use crate::{Client, Error, ErrorKind, ProductId, UserRef};

/// For this long after a refusal was confirmed, the same refusal is believed at once.
const REFUSAL_TTL: Duration = Duration::from_secs(300);

/// A user, a metric's code and a product.
type Subject = (UserRef, String, Option<ProductId>);

pub(super) struct Delivery {
    client: Client,
    /// The message of the last confirmed refusal of each subject. Most of a service's users never
    /// pay, so their refusals must cost no more than one call each.
    refusals: Lock<Cache<Subject, Option<String>>>,
}

impl Delivery {
    pub(super) fn new(client: Client) -> Delivery {
        Delivery { client, refusals: Lock::new(Cache::new(REFUSAL_TTL)) }
    }

    #[inline]
    pub(super) async fn deliver(&self, event: &Usage) -> Result<Recorded, Error> {
        let attempts = Lock::new(Attempts::default());
        let subject = || (event.user.clone(), event.metric_code.clone(), event.product_id);
        let message = |error: &Error| error.message().map(str::to_owned);
        let mut is_new_refusal = false;
        let needs_confirming = |result: &Result<Recorded, Error>| {
            let is_known = |error| self.refusals.lock().get(&subject()) == Some(&message(error));
            is_new_refusal = result.as_ref().is_err_and(|error| is_no(error) && !is_known(error));
            is_new_refusal
        };
        let send = || self.send_storable(event, &attempts);
        let result = confirm_no(&self.client, &options(), send, needs_confirming).await;

        let mut refusals = self.refusals.lock();
        match &result {
            Ok(_) if !refusals.is_empty() => refusals.remove(&subject()),
            Err(error) if is_new_refusal && is_no(error) => {
                refusals.insert(subject(), message(error));
            }
            _ => {}
        }
        result.map_err(|error| attempts.lock().apply_to(error))
    }

    /// Sends the event, and then again without the properties that the server could not store.
    #[inline]
    async fn send_storable(
        &self,
        event: &Usage,
        attempts: &Lock<Attempts>,
    ) -> Result<Recorded, Error> {
        let send = async |call| {
            let result = usage::record(call).await.map(|reply| reply.into_inner());
            result.inspect_err(|error| attempts.lock().add(error))
        };
        let mut result = send(self.call_for(event)).await;
        if !result.as_ref().is_err_and(is_storage_error) {
            return result;
        }
        let mut reduced = reduce(event);
        if let Some(reduced) = &mut reduced {
            result = send(self.call_for(reduced)).await;
            // Only the server knows which property the metric aggregates.
            let needed = result.as_ref().err().and_then(missing_property);
            if let Some((name, value)) = needed.and_then(|it| event.properties.get_key_value(it)) {
                reduced.properties = [(name.clone(), value.clone())].into_iter().collect();
                result = send(self.call_for(reduced)).await;
            }
        }
        let sent = reduced.as_ref().unwrap_or(event);
        match result {
            Err(error) if is_storage_error(&error) && !is_storable(sent) => {
                let why = "the server cannot store the event's id or the value that it counts, \
                           which is too long, negative, or has a four-byte character";
                Err(error.with_context(ErrorKind::Rejected, why))
            }
            Ok(Recorded::New) => {
                let is_dropped = |name: &&String| !sent.properties.contains_key(*name);
                tracing::warn!(
                    metric = event.metric_code(),
                    event_id = event.event_id(),
                    dropped = ?Vec::from_iter(event.properties.keys().filter(is_dropped)),
                    "usage was counted without the properties that the server cannot store"
                );
                result
            }
            result => result,
        }
    }

    #[inline]
    fn call_for(&self, event: &Usage) -> CallState {
        let mut call = self.client.usage().call_state(event);
        call.options = options();
        call
    }
}

/// The meter does its own retries, so that a server that is down gets one call at a time.
fn options() -> Options {
    Options { max_retries: Some(0), ..Options::default() }
}

/// Whether this is a refusal that a failing database can cause, such as "user not found".
fn is_no(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::Rejected)
}
