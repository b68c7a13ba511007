//! Everything that one mock knows, shared between its thread and the test.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::Value;
use tokio::sync::Notify;

use crate::billing::{Billing, Refusal};
use crate::clock::Clock;
use crate::contract::check_path;
use crate::fault::Faults;
use crate::rate_limit::RateLimit;
use crate::request::Request;
use crate::webhook::{Outbox, deliver};

/// How often a running clock is looked at while no call comes in.
const TICK: Duration = Duration::from_secs(1);

pub type Observer = Box<dyn Fn(&Request) + Send + Sync>;

pub struct World {
    pub api_key: String,
    /// Whether links name the host that each call was sent to, as the address that the mock
    /// listens on means nothing outside a container.
    pub links_follow_host: bool,
    pub observer: Option<Observer>,
    state: Mutex<State>,
    /// Wakes the courier.
    mail: Notify,
    /// Tells that the courier has finished an attempt.
    attempted: Notify,
}

pub struct State {
    pub clock: Clock,
    pub billing: Billing,
    pub outbox: Outbox,
    pub stubs: HashMap<String, Value>,
    pub faults: Faults,
    pub rate_limit: RateLimit,
    pub requests: Vec<Request>,
    /// Whether the courier is out with a webhook.
    delivering: bool,
}

impl State {
    /// Runs what has come due since the books were last looked at.
    fn catch_up(&mut self) {
        let now = self.clock.now();
        if now > self.billing.now {
            while self.billing.step(now) {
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

impl World {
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
        World {
            api_key,
            links_follow_host,
            observer,
            state: Mutex::new(state),
            mail: Notify::new(),
            attempted: Notify::new(),
        }
    }

    /// Acts on books that are up to date, and posts the webhooks that come of it.
    pub fn act<T>(&self, action: impl FnOnce(&mut State) -> T) -> T {
        let state = &mut *self.lock();
        state.catch_up();
        let outcome = action(state);
        state.outbox.collect(&mut state.billing);
        state.catch_up();
        if state.outbox.has_due(state.billing.now) {
            self.mail.notify_one();
        }
        outcome
    }

    /// Plays a part that is not the merchant's, such as the user's at checkout.
    pub fn act_on_books(
        &self,
        action: impl FnOnce(&mut Billing) -> Result<(), Refusal>,
    ) -> Result<(), String> {
        self.act(|state| action(&mut state.billing)).map_err(Refusal::into_cause)
    }

    pub async fn advance(&self, by: Duration) -> Result<(), String> {
        self.act(|state| state.clock.advance(by))?;
        self.flush().await;
        Ok(())
    }

    /// Waits until no webhook is due, held back or on its way. Any runtime can poll this.
    pub async fn flush(&self) {
        loop {
            // Made before the check, so that an attempt that ends in between is not missed.
            let attempted = self.attempted.notified();
            let busy = self.act(|state| {
                state.outbox.release();
                state.delivering || state.outbox.has_due(state.billing.now)
            });
            if !busy {
                return;
            }
            attempted.await;
        }
    }

    /// Delivers webhooks one at a time, for as long as the server runs.
    pub async fn run_courier(&self) {
        loop {
            let due = self.act(|state| {
                let due = state.outbox.take_due(state.billing.now);
                state.delivering = due.is_some();
                due
            });
            let Some(delivery) = due else {
                drop(tokio::time::timeout(TICK, self.mail.notified()).await);
                continue;
            };
            let message = delivery.message();
            let outcome = deliver(&message, &self.api_key).await;
            self.act(|state| {
                state.outbox.record(state.billing.next_id(), delivery, message, outcome);
                state.delivering = false;
            });
            self.attempted.notify_waiters();
        }
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
