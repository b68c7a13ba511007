//! Names for the lines of `tests/recordings/exchanges.jsonl`, to pass to `recorded`.

pub const MERCHANT: usize = 8;
pub const WEBHOOK_EVENT_LIST: usize = 22;
/// The detail of the plan whose external id is `pro`.
pub const PRO_PLAN: usize = 63;
/// Six plans, two to a page, and then an empty page.
pub const PLAN_PAGES: [usize; 4] = [70, 71, 72, 73];
pub const SESSION_CREATED: usize = 107;
pub const PROMO_CREDIT_ADDED: usize = 112;
pub const SUBSCRIPTION_PREVIEW: usize = 118;
pub const PREVIEW_WITH_BAD_DISCOUNT_CODE: usize = 119;
/// A new subscription is refused, because the total that was confirmed is not the current one.
pub const TOTAL_OUTDATED: usize = 120;
pub const SUBSCRIPTION_CREATED: usize = 121;
pub const USER_WITH_SUBSCRIPTION: usize = 124;
pub const USER_WITHOUT_SUBSCRIPTION: usize = 125;
pub const USAGE_RECORDED: usize = 126;
pub const USAGE_REPEATED: usize = 127;
pub const USAGE_OVER_THE_LIMIT: usize = 133;
/// HTTP 404 in plain text, for a route that only the cloud has.
pub const NO_SUCH_ROUTE: usize = 145;
pub const PLAN_CHANGE_PREVIEW: usize = 147;
pub const PLAN_CHANGED: usize = 148;
pub const RENEWAL_CHARGED_BUT_PANICKED: usize = 154;
pub const FREE_TRIAL_CREATED: usize = 170;
pub const REFUND_REPEATED: usize = 184;
/// The refusal of a repeated call, which is not the rate limit.
pub const CLICKING_TOO_FAST: usize = 192;
pub const WRONG_KEY: usize = 234;
pub const PLAN_NOT_FOUND: usize = 236;
pub const INVOICE_NOT_FOUND: usize = 239;
/// A success whose metric is null.
pub const METRIC_NOT_FOUND: usize = 240;
pub const REQUIRED_FIELD_MISSING: usize = 243;
pub const MEMBER_LOGGED_IN: usize = 253;

/// Lines of `rare.jsonl`, in the same folder.
pub mod rare {
    pub const SUBSCRIPTION_CHARGED_BUT_REFUSED: usize = 1;
    pub const RATE_LIMITED: usize = 3;
}
