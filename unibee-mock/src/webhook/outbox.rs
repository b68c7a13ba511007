//! Webhooks that wait to be sent, and the log of those that were.

use std::collections::VecDeque;
use std::sync::Arc;

use serde::Serialize;

use super::payload::{Payload, payload};
use crate::billing::calendar::{self, MINUTE, Time};
use crate::billing::{Billing, Id};
use crate::random_alphanumeric;

/// The number of attempts after which a webhook is given up. The nth retry comes n minutes after
/// the attempt before it.
const MAX_ATTEMPTS: i64 = 8;

/// The real server writes the time in UTC, but labels it with this fixed offset.
const DATETIME: &str = "%Y-%m-%dT%H:%M:%S+08:00";

/// The order in which webhooks are sent. UniBee promises none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum WebhookOrder {
    /// At once, in the order in which things happened.
    #[default]
    AsRaised,
    /// Held back until the next flush or advance, then the newest first.
    Reversed,
    /// Held back until the next flush or advance, then in an order that this seed decides.
    Shuffled(u64),
}

#[derive(Default)]
pub struct Outbox {
    pub order: WebhookOrder,
    /// How many more times than once each webhook is sent.
    pub repeats: u8,
    held: Vec<Delivery>,
    queue: VecDeque<Delivery>,
    attempts: Vec<Attempt>,
}

/// One event on its way to one endpoint.
#[derive(Clone)]
pub struct Delivery {
    endpoint_id: Id,
    url: String,
    event: String,
    event_id: String,
    payload: Arc<Payload>,
    due: Time,
    failures: i64,
    /// Set for a manual resend, which repeats this message instead of building a new one.
    original: Option<Arc<Message>>,
}

/// What one attempt sends.
#[derive(Clone)]
pub struct Message {
    pub url: String,
    pub event: String,
    pub event_id: String,
    pub msg_id: String,
    pub datetime: String,
    pub body: String,
    /// A manual resend has no signature.
    pub signed: bool,
}

/// A row of an endpoint's log.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Attempt {
    id: Id,
    pub endpoint_id: Id,
    webhook_url: String,
    webhook_event: String,
    request_id: String,
    body: String,
    response: String,
    create_time: Time,
    #[serde(skip)]
    delivery: Delivery,
}

impl Delivery {
    /// The message id and the time, and so the signature, are new in each attempt.
    pub fn message(&self) -> Message {
        let datetime = calendar::format(self.due, DATETIME);
        if let Some(original) = &self.original {
            return Message { datetime, signed: false, ..Message::clone(original) };
        }
        let msg_id = format!(
            "{}{}{}000",
            calendar::format(self.due, "%Y%m%d"),
            random_alphanumeric(5),
            self.due
        );
        let mut body = Payload::clone(&self.payload);
        let stamps = [
            ("eventType", &self.event),
            ("eventId", &self.event_id),
            ("msgId", &msg_id),
            ("datetime", &datetime),
        ];
        body.extend(stamps.map(|(name, text)| (name.to_owned(), text.as_str().into())));
        Message {
            url: self.url.clone(),
            event: self.event.clone(),
            event_id: self.event_id.clone(),
            msg_id,
            datetime,
            body: serde_json::Value::from(body).to_string(),
            signed: true,
        }
    }
}

impl Outbox {
    /// Turns the events that were raised into deliveries. Their bodies are fixed from here on.
    pub fn collect(&mut self, billing: &mut Billing) {
        for event in std::mem::take(&mut billing.events) {
            let mut body = None;
            for name in event.names() {
                let event_id = format!(
                    "ev{}{}",
                    calendar::format(billing.now, "%Y%m%d"),
                    random_alphanumeric(15)
                );
                for endpoint in billing
                    .live_endpoints()
                    .filter(|endpoint| endpoint.webhook_events.contains(&name))
                {
                    self.add(Delivery {
                        endpoint_id: endpoint.id,
                        url: endpoint.webhook_url.clone(),
                        event: name.clone(),
                        event_id: event_id.clone(),
                        payload: Arc::clone(
                            body.get_or_insert_with(|| Arc::new(payload(billing, &event))),
                        ),
                        due: billing.now,
                        failures: 0,
                        original: None,
                    });
                }
            }
        }
    }

    fn add(&mut self, delivery: Delivery) {
        let copies = (0..=self.repeats).map(|_| delivery.clone());
        match self.order {
            WebhookOrder::AsRaised => self.queue.extend(copies),
            _ => self.held.extend(copies),
        }
    }

    /// Queues what was held back.
    pub fn release(&mut self) {
        match self.order {
            WebhookOrder::AsRaised => {}
            WebhookOrder::Reversed => self.held.reverse(),
            WebhookOrder::Shuffled(seed) => fastrand::Rng::with_seed(seed).shuffle(&mut self.held),
        }
        self.queue.extend(self.held.drain(..));
    }

    pub fn has_due(&self, now: Time) -> bool {
        self.queue.iter().any(|delivery| delivery.due <= now)
    }

    pub fn take_due(&mut self, now: Time) -> Option<Delivery> {
        self.queue.remove(self.queue.iter().position(|delivery| delivery.due <= now)?)
    }

    /// Logs an attempt, and plans the next one if it was not acknowledged. `outcome` is the
    /// endpoint's answer, or why there was none.
    pub fn record(
        &mut self,
        id: Id,
        mut delivery: Delivery,
        message: Message,
        outcome: Result<String, String>,
    ) {
        let retry =
            outcome.is_err() && delivery.original.is_none() && delivery.failures + 1 < MAX_ATTEMPTS;
        self.attempts.push(Attempt {
            id,
            endpoint_id: delivery.endpoint_id,
            webhook_url: message.url.clone(),
            webhook_event: message.event.clone(),
            request_id: message.msg_id.clone(),
            body: message.body.clone(),
            response: outcome.unwrap_or_else(|cause| cause),
            create_time: delivery.due,
            delivery: Delivery { original: Some(Arc::new(message)), ..delivery.clone() },
        });
        if retry {
            delivery.failures += 1;
            delivery.due += delivery.failures * MINUTE;
            self.queue.push_back(delivery);
        }
    }

    pub fn attempts(&self) -> &[Attempt] {
        &self.attempts
    }

    /// Returns `None` if the log has no such attempt.
    pub fn resend(&mut self, attempt_id: Id, now: Time) -> Option<()> {
        let attempt = self.attempts.iter().find(|attempt| attempt.id == attempt_id)?;
        self.queue.push_back(Delivery { due: now, ..attempt.delivery.clone() });
        Some(())
    }
}
