//! One merchant's books, and the rules that change them. Nothing here knows of HTTP.
//!
//! A record holds the fields that have a meaning in the mock, under the wire's names. The rest of
//! its shape is filled in from the contract when it is sent.

pub mod bill;
pub mod calendar;
pub mod checkout;
pub mod credit;
mod credit_note;
pub mod discount;
pub mod endpoint;
pub mod event;
pub mod gateway;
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
mod refusal;
mod schedule;
pub mod session;
pub mod settings;
pub mod subscription;
pub mod usage;
pub mod user;
pub mod vat;

use indexmap::IndexMap;

use self::calendar::Time;
pub(crate) use self::refusal::ensure;
pub use self::refusal::{OpaqueCode, OrReject, Refusal, Result};

/// A numeric id. 0 stands for none, except among products.
pub type Id = i64;

/// Free JSON that a merchant attaches to a record.
pub type Metadata = serde_json::Map<String, serde_json::Value>;

pub const MERCHANT_ID: Id = 1000;
pub const MERCHANT_NAME: &str = "Example";

/// Which kind of server the mock stands in for.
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
    pub founded: Time,
    /// Where links point.
    pub base_url: String,
    last_id: Id,
    /// Whether the card gateway declines what it is asked to charge.
    pub declining: bool,
    pub has_vat_provider: bool,
    pub settings: settings::Settings,
    pub products: IndexMap<Id, product::Product>,
    pub plans: IndexMap<Id, plan::Plan>,
    pub metrics: IndexMap<Id, metric::Metric>,
    pub plan_limits: IndexMap<Id, metric::PlanLimit>,
    pub usage: usage::Ledger,
    pub users: IndexMap<Id, user::User>,
    pub gateways: IndexMap<Id, gateway::Gateway>,
    pub discounts: IndexMap<Id, discount::Discount>,
    pub redemptions: Vec<discount::redemption::Redemption>,
    pub credits: credit::Credits,
    pub subscriptions: IndexMap<String, subscription::Subscription>,
    pub changes: IndexMap<String, subscription::change::Change>,
    pub purchases: IndexMap<Id, subscription::purchase::Purchase>,
    pub timeline: Vec<subscription::timeline::Period>,
    pub invoices: IndexMap<String, invoice::Invoice>,
    pub payments: IndexMap<String, payment::Payment>,
    pub refunds: IndexMap<String, refund::Refund>,
    pub checkouts: IndexMap<Id, checkout::Checkout>,
    sessions: IndexMap<String, session::Session>,
    pub endpoints: IndexMap<Id, endpoint::Endpoint>,
    /// Raised, and not yet turned into webhooks.
    pub events: Vec<event::Event>,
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

    /// All tables draw on one sequence, so an id passed as the wrong kind finds nothing.
    pub fn next_id(&mut self) -> Id {
        self.last_id += 1;
        self.last_id
    }

    /// The public key of the record with row `id`, in the real form: prefix, date, 15 characters.
    fn key(&self, prefix: &str, id: Id) -> String {
        format!("{prefix}{}{id:015}", calendar::format(self.now, "%Y%m%d"))
    }
}

/// Applies an edit in which an absent field keeps its value.
fn set<T>(field: &mut T, edit: Option<T>) {
    if let Some(value) = edit {
        *field = value;
    }
}
