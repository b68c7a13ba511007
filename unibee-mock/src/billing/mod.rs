//! One merchant's billing records, and the rules that change them. This module has no HTTP code.
//!
//! A record holds the fields that have a meaning in the mock, under the wire's names. The rest of
//! its shape is filled in from the contract when it is sent.

mod api_error;
pub mod bill;
pub mod calendar;
pub mod checkout;
pub mod collation;
pub mod credit;
mod credit_note;
pub mod discount;
pub mod gateway;
mod index;
pub mod invoice;
pub mod links;
pub mod manual_invoice;
pub mod metric;
pub mod money;
pub mod one_off_payment;
pub mod payment;
pub mod plan;
pub mod product;
mod proration;
pub mod refund;
mod scheduler;
pub mod session;
pub mod settings;
pub mod subscription;
mod tracked_table;
pub mod usage;
pub mod user;
pub mod vat;
pub mod webhook_endpoint;
pub mod webhook_event;

use indexmap::IndexMap;

pub(crate) use self::api_error::ensure;
pub use self::api_error::{ApiError, OpaqueCode, OrReject, Result};
use self::calendar::Time;
use self::tracked_table::TrackedTable;

/// A numeric id. 0 stands for none, except among products.
pub type Id = i64;

/// Free JSON that a merchant attaches to a record.
pub type Metadata = serde_json::Map<String, serde_json::Value>;

pub const MERCHANT_ID: Id = 1000;
pub const MERCHANT_NAME: &str = "Example";

/// Which kind of server the mock behaves as.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Production,
    Sandbox,
}

/// Every table is in order of creation.
#[derive(Default)]
pub struct Billing {
    pub now: Time,
    pub mode: Mode,
    /// When the merchant was created.
    pub merchant_created_at: Time,
    /// Where links point.
    pub base_url: String,
    last_id: Id,
    indexes: index::Indexes,
    jobs: scheduler::JobQueue,
    /// Whether the card gateway declines what it is asked to charge.
    pub declines_charges: bool,
    pub has_vat_provider: bool,
    pub settings: settings::Settings,
    pub products: IndexMap<Id, product::Product>,
    pub plans: TrackedTable<Id, plan::Plan>,
    pub metrics: IndexMap<Id, metric::Metric>,
    pub plan_limits: IndexMap<Id, metric::PlanLimit>,
    pub usage: usage::ledger::Ledger,
    pub users: IndexMap<Id, user::User>,
    pub gateways: IndexMap<Id, gateway::Gateway>,
    pub discounts: TrackedTable<Id, discount::Discount>,
    pub redemptions: Vec<discount::redemption::Redemption>,
    pub credits: credit::Credits,
    pub subscriptions: TrackedTable<String, subscription::Subscription>,
    pub changes: TrackedTable<String, subscription::change::Change>,
    pub purchases: IndexMap<Id, subscription::one_time_addon::Purchase>,
    pub timeline: Vec<subscription::timeline::Period>,
    pub invoices: TrackedTable<String, invoice::Invoice>,
    pub payments: TrackedTable<String, payment::Payment>,
    pub refunds: IndexMap<String, refund::Refund>,
    pub checkouts: IndexMap<Id, checkout::Checkout>,
    sessions: IndexMap<String, session::Session>,
    pub endpoints: IndexMap<Id, webhook_endpoint::Endpoint>,
    /// Events that have been raised, and not yet queued as webhooks.
    pub events: Vec<webhook_event::Event>,
}

impl Billing {
    /// A new merchant, with the default product and one card gateway.
    pub fn new(now: Time, mode: Mode, base_url: &str) -> Self {
        let card = gateway::Gateway::card(now);
        Billing {
            now,
            mode,
            base_url: base_url.to_owned(),
            last_id: card.gateway_id,
            products: IndexMap::from([(0, product::Product::built_in(now))]),
            gateways: IndexMap::from([(card.gateway_id, card)]),
            ..Billing::default()
        }
    }

    /// All tables share one sequence, so an id passed as the wrong kind finds nothing.
    pub fn next_id(&mut self) -> Id {
        self.last_id += 1;
        self.last_id
    }

    /// The public id of the record in row `id`, in the real server's format: prefix, date, 15
    /// characters.
    fn public_id(&self, prefix: &str, id: Id) -> String {
        format!("{prefix}{}{id:015}", calendar::format(self.now, "%Y%m%d"))
    }
}

/// Applies an edit in which an absent field keeps its value.
fn set_if_some<T>(field: &mut T, edit: Option<T>) {
    if let Some(value) = edit {
        *field = value;
    }
}
