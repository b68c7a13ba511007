//! Prices that a visitor has been shown and has not yet confirmed.
//!
//! An order stays on the server, so no form can change its price. It can be taken only once, so a
//! double click or a reload pays once: UniBee itself would charge for a top-up each time.
//!
//! A restart forgets the orders, and the visitor asks for the price again. With several instances,
//! keep them in a table, with the quote's `terms()`, and take one with `DELETE ... RETURNING`.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use unibee_api::quote::UpdateQuote;
use unibee_api::{Money, PlanId, SubscriptionId};

use crate::visitor::Visitor;

const ORDER_LIFETIME: Duration = Duration::from_secs(15 * 60);

pub enum Order {
    Change(Box<UpdateQuote>),
    TopUp { subscription: SubscriptionId, plan: PlanId, total: Money },
}

struct Open {
    id: u128,
    since: Instant,
    order: Order,
}

/// Each visitor's latest order.
#[derive(Clone, Default)]
pub struct Orders(Arc<Mutex<HashMap<String, Open>>>);

impl Orders {
    /// Returns the id for the form that confirms the order.
    pub fn open(&self, visitor: &Visitor, order: Order) -> u128 {
        let id = fastrand::u128(..);
        let mut orders = self.0.lock().unwrap();
        orders.retain(|_, open| open.since.elapsed() < ORDER_LIFETIME);
        orders.insert(visitor.name.clone(), Open { id, since: Instant::now(), order });
        id
    }

    pub fn take(&self, visitor: &Visitor, id: u128) -> Option<Order> {
        let mut orders = self.0.lock().unwrap();
        let open = orders.get(&visitor.name)?;
        if open.id != id || open.since.elapsed() >= ORDER_LIFETIME {
            return None;
        }
        orders.remove(&visitor.name).map(|open| open.order)
    }
}
