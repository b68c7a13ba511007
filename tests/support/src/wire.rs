//! Names for the numbers in UniBee's JSON. They are written out here, and not taken from the SDK
//! or the mock, so that a wrong number in either of those fails a test.

#![allow(missing_docs, reason = "the names are the documentation")]

/// The `code` in the envelope around every reply.
pub mod code {
    pub const SUCCESS: i64 = 0;
    /// An error inside the server, which gives no reason.
    pub const SERVER_ERROR: i64 = 50;
    /// The server refused the call, and `message` says why.
    pub const REFUSED: i64 = 51;
    pub const INVALID_TOKEN: i64 = 61;
    /// The server's handler panicked.
    pub const PANIC: i64 = 68;
}

pub mod subscription_status {
    pub const PENDING: i64 = 1;
    pub const ACTIVE: i64 = 2;
    pub const CANCELLED: i64 = 4;
    pub const EXPIRED: i64 = 5;
    /// A subscription shows this as `ACTIVE` to an API key, but filters use the stored value.
    pub const INCOMPLETE: i64 = 7;
    pub const FAILED: i64 = 9;
}

/// The status of a change to a subscription, such as a new plan.
pub mod pending_update_status {
    pub const FINISHED: i64 = 2;
    pub const CANCELLED: i64 = 3;
}

/// A request's `effectImmediate`: when a change to a subscription takes effect.
pub mod effect_immediate {
    pub const NOW: i64 = 1;
}

pub mod invoice_status {
    pub const AWAITING_PAYMENT: i64 = 2;
    /// On a credit note, this means refunded.
    pub const PAID: i64 = 3;
    pub const FAILED: i64 = 4;
    pub const CANCELLED: i64 = 5;
    /// The money came in as the invoice failed or was cancelled. UniBee calls this "reversed".
    pub const PAID_LATE: i64 = 6;
}

pub mod payment_status {
    pub const SUCCEEDED: i64 = 20;
    pub const FAILED: i64 = 30;
}

pub mod user_status {
    pub const ACTIVE: i64 = 0;
}

pub mod plan_status {
    pub const ACTIVE: i64 = 2;
}

pub mod plan_type {
    pub const RECURRING_ADDON: i64 = 2;
    pub const ONE_TIME: i64 = 3;
}

pub mod discount_type {
    pub const PERCENTAGE: i64 = 1;
    pub const FIXED_AMOUNT: i64 = 2;
}

/// Whether a discount applies to one invoice or to renewals too.
pub mod billing_type {
    pub const ONE_TIME: i64 = 1;
    pub const RECURRING: i64 = 2;
}

/// Which plans a discount is for.
pub mod plan_apply_type {
    pub const ALL_BUT_LISTED: i64 = 2;
}

/// Which purchases a discount is for.
pub mod user_scope {
    pub const RENEWALS_AND_CHANGES: i64 = 2;
}

pub mod credit_type {
    pub const PROMO: i64 = 2;
}

pub mod metric_type {
    pub const LIMIT: u8 = 1;
    pub const METERED: u8 = 2;
    pub const RECURRING: u8 = 3;
}

/// How a metric combines its events into one value.
pub mod aggregation_type {
    pub const COUNT: u8 = 1;
    pub const UNIQUE: u8 = 2;
    pub const LATEST: u8 = 3;
    pub const MAX: u8 = 4;
    pub const SUM: u8 = 5;
}

/// How a plan prices a metric.
pub mod charge_type {
    pub const GRADUATED: i64 = 1;
}
