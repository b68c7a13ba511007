//! The modelled routes. A handler reads a request, calls the billing rules and picks a view.

mod checkout;
mod credit;
pub mod database_down;
mod discount;
mod gateway;
mod input;
mod invoice;
mod listing;
mod merchant;
mod metric;
mod payment;
mod plan;
mod product;
mod session;
mod subscription;
mod subscription_billing;
mod usage;
mod usage_history;
mod user;
mod vat;
mod webhook;

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::Serialize;
use serde_json::{Map, Value};

use self::input::Input;
use crate::Fault;
use crate::billing::{ApiError, Billing, Result};
use crate::views::fields_of;
use crate::webhook::Outbox;

type Handler = fn(&mut Billing, Input) -> Result<Reply>;

/// Handlers, by their path after `/merchant/`.
type Routes = &'static [(&'static str, Handler)];

static HANDLERS: LazyLock<HashMap<&str, Handler>> = LazyLock::new(|| {
    let groups = [
        checkout::ROUTES,
        credit::ROUTES,
        discount::ROUTES,
        gateway::ROUTES,
        invoice::ROUTES,
        merchant::ROUTES,
        metric::ROUTES,
        subscription_billing::ROUTES,
        payment::ROUTES,
        plan::ROUTES,
        product::ROUTES,
        session::ROUTES,
        subscription::ROUTES,
        usage::ROUTES,
        usage_history::ROUTES,
        user::ROUTES,
        vat::ROUTES,
        webhook::ROUTES,
    ];
    groups.concat().into_iter().collect()
});

/// The envelope's `data`. Its keys and their types are the contract's.
#[derive(Default)]
struct Reply(Map<String, Value>);

impl Reply {
    fn of(view: impl Serialize) -> Self {
        Reply(fields_of(view))
    }

    fn with(mut self, name: &str, view: impl Serialize) -> Self {
        self.0.insert(name.to_owned(), serde_json::json!(view));
        self
    }
}

/// A reply with one field.
fn reply(name: &str, view: impl Serialize) -> Result<Reply> {
    Ok(Reply::default().with(name, view))
}

/// The reply of a call that returns no data.
fn empty_reply(outcome: Result<()>) -> Result<Reply> {
    outcome.map(|()| Reply::default())
}

/// Carries out a request to the test clock, which lies outside `/merchant`.
pub fn walk_test_clock(billing: &mut Billing, fields: Map<String, Value>) -> Result<()> {
    let mut input = Input::new(fields);
    let id: String = input.field("subscriptionId")?;
    billing.walk_test_clock(&id, input.last("newTestClock")?)
}

/// Carries out a request whose fields the contract has checked.
pub fn call(
    billing: &mut Billing,
    outbox: &mut Outbox,
    path: &str,
    fields: Map<String, Value>,
    fault: Option<Fault>,
) -> Result<Map<String, Value>> {
    let input = Input::new(fields);
    let reply = match path.trim_start_matches("/merchant/") {
        "metric/event/new" => usage::create_event(billing, input, fault),
        "metric/user/metric" => usage::of_user(billing, input, fault),
        "metric/user/sub/metric" => usage::of_subscription(billing, input, fault),
        "webhook/endpoint_log_list" => webhook::attempts(outbox, input),
        "webhook/resend" => webhook::resend(billing, outbox, input),
        other => {
            HANDLERS.get(other).ok_or_else(|| ApiError::not_modelled("this route"))?(billing, input)
        }
    };
    reply.map(|Reply(fields)| fields)
}
