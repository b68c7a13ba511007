//! The events that are sent as webhooks, and their names.

use super::Id;

/// Something that happened, and the key of the record that it happened to.
pub enum Event {
    User(UserEvent, Id),
    Subscription(SubscriptionEvent, String),
    /// A subscription's limits may have changed, for the reason given.
    LimitsChanged(&'static str, String),
    /// The last word of the event's name, and the record.
    Change(&'static str, String),
    Purchase(&'static str, Id),
    Invoice(InvoiceEvent, String),
    Payment(&'static str, String),
    Refund(&'static str, String),
}

#[derive(Clone, Copy)]
pub enum UserEvent {
    Created,
    Updated,
}

#[derive(Clone, Copy, PartialEq)]
pub enum SubscriptionEvent {
    Created,
    Activated,
    /// With the note that the body carries.
    Updated(&'static str),
    Cancelled,
    Expired,
    Failed,
    RenewalSucceeded,
    RenewalFailed,
    WillCancel,
    WillContinue,
    Imported,
    Reimported,
}

#[derive(Clone, Copy, PartialEq)]
pub enum InvoiceEvent {
    Created,
    Opened,
    Paid,
    Cancelled,
    Failed,
}

/// Every name that an endpoint can subscribe to.
pub const EVENT_NAMES: [&str; 43] = [
    "subscription.created",
    "subscription.import.created",
    "subscription.import.override",
    "subscription.activated",
    "subscription.updated",
    "subscription.auto_renew.success",
    "subscription.auto_renew.failure",
    "subscription.cancelled",
    "subscription.end.of.this.cycle",
    "subscription.resume.end.of.this.cycle",
    "subscription.track",
    "subscription.track.willcancel",
    "subscription.track.user.outofsubscribe",
    "subscription.latest_invoice.track",
    "subscription.expired",
    "subscription.failed",
    "subscription.pending_update.create",
    "subscription.pending_update.success",
    "subscription.pending_update.cancelled",
    "subscription.onetime_addon.created",
    "subscription.onetime_addon.success",
    "subscription.onetime_addon.cancelled",
    "subscription.onetime_addon.expired",
    "user.created",
    "user.updated",
    "user.metric.update",
    "user.subscription.update",
    "payment.created",
    "payment.authorised.need",
    "payment.success",
    "payment.cancelled",
    "payment.failure",
    "refund.created",
    "refund.success",
    "refund.failure",
    "refund.cancelled",
    "refund.reversed",
    "invoice.created",
    "invoice.paid",
    "invoice.process",
    "invoice.cancelled",
    "invoice.failed",
    "invoice.reversed",
];

impl Event {
    /// The names that the event is sent under.
    pub fn names(&self) -> Vec<String> {
        let (subject, what) = match self {
            Event::LimitsChanged(..) => {
                return vec![
                    "user.metric.update".to_owned(),
                    "user.subscription.update".to_owned(),
                ];
            }
            Event::User(UserEvent::Created, _) => ("user", "created"),
            Event::User(UserEvent::Updated, _) => ("user", "updated"),
            Event::Subscription(event, _) => ("subscription", event.name()),
            Event::Change(what, _) => ("subscription.pending_update", *what),
            Event::Purchase(what, _) => ("subscription.onetime_addon", *what),
            Event::Invoice(event, _) => ("invoice", event.name()),
            Event::Payment(what, _) => ("payment", *what),
            Event::Refund(what, _) => ("refund", *what),
        };
        vec![format!("{subject}.{what}")]
    }
}

impl SubscriptionEvent {
    fn name(self) -> &'static str {
        match self {
            Self::Created => "created",
            Self::Activated => "activated",
            Self::Updated(_) => "updated",
            Self::Cancelled => "cancelled",
            Self::Expired => "expired",
            Self::Failed => "failed",
            Self::RenewalSucceeded => "auto_renew.success",
            Self::RenewalFailed => "auto_renew.failure",
            Self::WillCancel => "end.of.this.cycle",
            Self::WillContinue => "resume.end.of.this.cycle",
            Self::Imported => "import.created",
            Self::Reimported => "import.override",
        }
    }
}

impl InvoiceEvent {
    fn name(self) -> &'static str {
        match self {
            Self::Created => "created",
            Self::Opened => "process",
            Self::Paid => "paid",
            Self::Cancelled => "cancelled",
            Self::Failed => "failed",
        }
    }
}
