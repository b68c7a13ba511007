//! The state of one mock, shared between its server thread and the test's handle.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::Value;
use tokio::sync::Notify;

use crate::billing::{ApiError, Billing};
use crate::clock::Clock;
use crate::contract::check_path;
use crate::fault::Faults;
use crate::rate_limit::RateLimit;
use crate::request::Request;
use crate::webhook::{Outbox, deliver};

/// How often the webhook task checks a running clock for due work while no call comes in.
const POLL_INTERVAL: Duration = Duration::from_secs(1);

pub type Observer = Box<dyn Fn(&Request) + Send + Sync>;

pub struct SharedState {
    pub api_key: String,
    /// Whether links name the host that each call was sent to, as the address that the mock
    /// listens on means nothing outside a container.
    pub links_follow_host: bool,
    pub observer: Option<Observer>,
    state: Mutex<State>,
    /// Wakes the webhook task when a delivery is due.
    webhook_due: Notify,
    /// Notified each time the webhook task finishes an attempt.
    attempt_finished: Notify,
}

pub struct State {
    pub clock: Clock,
    pub billing: Billing,
    pub outbox: Outbox,
    pub stubs: HashMap<String, Value>,
    pub faults: Faults,
    pub rate_limit: RateLimit,
    pub requests: Vec<Request>,
    /// Whether the webhook task is in the middle of an attempt.
    delivering: bool,
}

impl State {
    /// Runs the renewals and other jobs that have come due since the state was last used.
    fn catch_up(&mut self) {
        let now = self.clock.now();
        if now > self.billing.now {
            while self.billing.run_next_job(now) {
                self.outbox.collect(&mut self.billing);
            }
        }
    }

    pub fn stub(&mut self, path: &str, data: Value) -> Result<(), String> {
        check_path(path)?;
        self.stubs.insert(path.to_owned(), data);
        Ok(())
    }
}

impl SharedState {
    pub fn new(
        api_key: String,
        billing: Billing,
        clock: Clock,
        links_follow_host: bool,
        observer: Option<Observer>,
    ) -> Self {
        let state = State {
            billing,
            clock,
            outbox: Outbox::default(),
            stubs: HashMap::new(),
            faults: Faults::default(),
            rate_limit: RateLimit::default(),
            requests: Vec::new(),
            delivering: false,
        };
        SharedState {
            api_key,
            links_follow_host,
            observer,
            state: Mutex::new(state),
            webhook_due: Notify::new(),
            attempt_finished: Notify::new(),
        }
    }

    /// Runs the jobs that are due, then `action`, and queues the webhooks that either raised.
    pub fn with_state<T>(&self, action: impl FnOnce(&mut State) -> T) -> T {
        let state = &mut *self.lock();
        state.catch_up();
        let outcome = action(state);
        state.outbox.collect(&mut state.billing);
        state.catch_up();
        if state.outbox.has_due(state.billing.now) {
            self.webhook_due.notify_one();
        }
        outcome
    }

    /// Runs a billing action from outside the merchant API, such as a user's payment at checkout.
    pub fn with_billing(
        &self,
        action: impl FnOnce(&mut Billing) -> Result<(), ApiError>,
    ) -> Result<(), String> {
        self.with_state(|state| action(&mut state.billing)).map_err(ApiError::into_message)
    }

    pub async fn advance(&self, by: Duration) -> Result<(), String> {
        self.with_state(|state| state.clock.advance(by))?;
        self.flush().await;
        Ok(())
    }

    /// Waits until no webhook is due, held back or on its way. Any runtime can poll this.
    pub async fn flush(&self) {
        loop {
            // Made before the check, so that an attempt that ends in between is not missed.
            let attempt_finished = self.attempt_finished.notified();
            let busy = self.with_state(|state| {
                state.outbox.release();
                state.delivering || state.outbox.has_due(state.billing.now)
            });
            if !busy {
                return;
            }
            attempt_finished.await;
        }
    }

    /// Delivers webhooks one at a time, for as long as the server runs.
    pub async fn deliver_webhooks(&self) {
        loop {
            let due = self.with_state(|state| {
                let due = state.outbox.take_due(state.billing.now);
                state.delivering = due.is_some();
                due
            });
            let Some(delivery) = due else {
                drop(tokio::time::timeout(POLL_INTERVAL, self.webhook_due.notified()).await);
                continue;
            };
            let message = delivery.message();
            let outcome = deliver(&message, &self.api_key).await;
            self.with_state(|state| {
                state.outbox.record(state.billing.next_id(), delivery, message, outcome);
                state.delivering = false;
            });
            self.attempt_finished.notify_waiters();
        }
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
