//! The known cases in which the mock may differ: the real server is wrong, or its result is random.
//!
//! Each exception is a rule about what was recorded. None names a line or a value.

use std::collections::{HashMap, HashSet};
use std::fmt;

use serde_json::Value;

use crate::mock_replay::ids::Id;
use crate::mock_replay::recording::{Reply, values};
use crate::mock_replay::{Exchange, race};

/// The aggregation type of a metric that keeps its latest value.
const LATEST: i64 = 3;

/// The status of a subscription that is overdue, as it is for a moment in the course of a walk.
const INCOMPLETE: i64 = 7;

/// The type of a transaction that gives promo credit back.
const CREDIT_RETURNED: i64 = 3;

/// The figures that add up the records of all customers.
const TOTAL_FIELDS: [&str; 5] =
    ["total", "totalIncrementAmount", "totalDecrementAmount", "quantityUsed", "liveQuantity"];

/// A known reason for a difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exception {
    /// The real server charged the card and answered with an error. The mock charges and says so.
    ChargeAnsweredWithError,
    /// After such an error on a new subscription, the real server never updates the user's record
    /// or the timeline.
    HalfActivated,
    /// The real server counts every invoice as a credit note when a list is filtered by `type`.
    InvoiceTypeFilter,
    /// Of several events in one second, the real server may take any for the latest.
    LatestValueTied,
    /// The real server goes on showing a limit from its cache after it is edited, or deleted as a
    /// plan's last.
    StaleLimit,
    /// The real server refused a call for how soon it came after others.
    Throttled,
    /// Several required fields were missing, and each server named another.
    SeveralFieldsMissing,
    /// A real invoice's lines do not add up to its totals, or do so only because one is
    /// discounted by more than it is worth. The mock's add up.
    LinesDoNotAddUp,
    /// The real server spreads a refund over a credit note's lines unevenly.
    CreditNoteLines,
    /// A page ends among rows of the same second, whose order the real database does not fix.
    TiedRows,
    /// The webhook log depends on the real server's queue and timers.
    WebhookLog,
    /// A user has accounts of credit that they paid in, which the mock does not keep.
    CreditAccounts,
    /// The merchant's profile lists every time zone, and the mock's lists none.
    TimeZones,
    /// The real server copies a subscription's status to its user through a queue, a moment later.
    UserLags,
    /// A walk of the test clock or an upgrade overtook its own payment, which corrupted the records
    /// of that customer.
    PaymentRace,
    /// The real server gives an invoice's promo credit back through a queue, a moment later.
    CreditLags,
    /// A self-hosted server lacks the routes for the usage history, which the mock serves.
    UsageHistory,
}

impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Exception::ChargeAnsweredWithError => {
                "the real server charged the card and answered with an error"
            }
            Exception::HalfActivated => {
                "an earlier such error left a real subscription half activated"
            }
            Exception::InvoiceTypeFilter => {
                "the real filter by type takes every invoice for a credit note"
            }
            Exception::LatestValueTied => {
                "the real server takes any event of one second for the latest"
            }
            Exception::StaleLimit => "the real server shows an old limit from its cache",
            Exception::Throttled => "the refusal depends on how fast the calls came",
            Exception::SeveralFieldsMissing => {
                "each server names another of several missing fields"
            }
            Exception::LinesDoNotAddUp => "the lines of a real invoice do not add up to its totals",
            Exception::CreditNoteLines => {
                "the real server spreads a refund over the lines unevenly"
            }
            Exception::TiedRows => "the real database gives rows of one second in any order",
            Exception::WebhookLog => {
                "the webhook log depends on the real server's queue and timers"
            }
            Exception::CreditAccounts => "the mock keeps no accounts of paid-in credit",
            Exception::TimeZones => "the mock lists no time zones",
            Exception::UserLags => {
                "the real server updates a user's subscription status a moment later"
            }
            Exception::CreditLags => "the real server gives promo credit back a moment later",
            Exception::UsageHistory => "a self-hosted server has no usage history",
            Exception::PaymentRace => {
                "a real call overtook its own payment and corrupted a customer's records"
            }
        })
    }
}

/// The exception, if any, for two replies with another status, code or refusal.
pub fn for_outcome(exchange: &Exchange, mocked: &Reply) -> Option<Exception> {
    let messages = [&exchange.reply.message, &mocked.message];
    let missing = |message: &String| {
        Some(message.strip_prefix("The ")?.strip_suffix(" field is required")?.to_owned())
    };
    let was_sent = |name: String| {
        let mut fields = exchange.request.as_object().into_iter().flatten();
        fields.any(|(key, value)| {
            key.eq_ignore_ascii_case(&name)
                && !value.is_null()
                && *value != ""
                && *value != Value::Array(Vec::new())
        })
    };
    if exchange.failed_after_charging() && mocked.data["paid"] == true {
        Some(Exception::ChargeAnsweredWithError)
    } else if exchange.reply.status == 404 && exchange.path.contains("/metric/user/history/") {
        Some(Exception::UsageHistory)
    } else if !exchange.reply.succeeded()
        && messages.iter().any(|message| message.contains("clicking too fast"))
    {
        Some(Exception::Throttled)
    } else if messages
        .into_iter()
        .all(|message| missing(message).is_some_and(|name| !was_sent(name)))
    {
        Some(Exception::SeveralFieldsMissing)
    } else {
        None
    }
}

/// Whether the real server turned a call away before looking at it, so that it had no effect.
pub fn was_throttled(recorded: &Reply) -> bool {
    let signs =
        ["max api qps limitation", "Submit Too Fast", "too fast duplicate call", " is in process"];
    signs.iter().any(|sign| recorded.message.contains(sign))
}

/// What has happened in a recording that makes the real server misbehave later on.
#[derive(Default)]
pub struct ServerQuirks {
    half_activated: bool,
    stale_limits: Vec<Value>,
    /// The metrics that keep their latest value, by id.
    latest_metrics: HashSet<String>,
    /// Metric, user and second of each of their events.
    latest_events: HashSet<[String; 3]>,
    latest_is_tied: bool,
    /// The subscription status that each user was last shown with.
    user_statuses: HashMap<String, Value>,
    /// Each account and balance from which, somewhere in the recording, credit is given back.
    before_credit_return: HashSet<[String; 2]>,
    /// The customers whom a [race] has corrupted so far, and their records.
    pub corrupted: HashSet<Id>,
}

impl ServerQuirks {
    pub fn new(exchanges: &[Exchange]) -> Self {
        let given_back =
            race::records(exchanges).filter(|record| record["transactionType"] == CREDIT_RETURNED);
        ServerQuirks {
            before_credit_return: given_back
                .map(|record| ["creditId", "creditAmountBefore"].map(|key| record[key].to_string()))
                .collect(),
            ..ServerQuirks::default()
        }
    }

    pub fn observe(&mut self, exchanges: &[Exchange], exchange: &Exchange) {
        self.corrupted.extend(race::corrupted_by(exchanges, exchange));
        self.half_activated |=
            exchange.failed_after_charging() && exchange.path.ends_with("/create_submit");
        let is_deletion = exchange.path.ends_with("/limit/delete") && exchange.reply.succeeded();
        if is_deletion || exchange.path.ends_with("/limit/edit") {
            self.stale_limits.push(exchange.request["metricPlanLimitId"].clone());
        }
        let metric = &exchange.reply.data["merchantMetric"];
        let event = &exchange.reply.data["merchantMetricEvent"];
        if metric["aggregationType"] == LATEST {
            self.latest_metrics.insert(metric["id"].to_string());
        }
        if self.latest_metrics.contains(&event["metricId"].to_string()) {
            self.latest_is_tied |= !self
                .latest_events
                .insert(["metricId", "userId", "createTime"].map(|key| event[key].to_string()));
        }
    }

    /// To be called once a reply has been compared.
    pub fn remember_users(&mut self, exchange: &Exchange) {
        for (_, user) in values(&exchange.reply.data) {
            if let Some(status) = user.get("subscriptionStatus") {
                self.user_statuses.insert(user["id"].to_string(), status.clone());
            }
        }
    }

    fn has_stale_limit(&self, limits: &Value) -> bool {
        let mut limits = limits.as_array().into_iter().flatten();
        limits.any(|limit| self.stale_limits.contains(&limit["id"]))
    }

    /// Whether a user is shown as before, or as in the middle of a walk.
    fn may_lag(&self, user: &Value) -> bool {
        let status = &user["subscriptionStatus"];
        let before = self.user_statuses.get(&user["id"].to_string());
        *status == INCOMPLETE || before.map_or(*status == 0, |before| status == before)
    }

    /// The exception, if any, that covers the field `key` of a recorded object.
    pub fn for_field(&self, record: &Value, key: &str) -> Option<Exception> {
        let never_subscribed = self.half_activated && record["subscriptionStatus"] == 0;
        let never_began = self.half_activated && record.get("periodStartTime").is_some();
        let awaits_credit = || {
            record.get("totalIncrementAmount").is_some()
                && self
                    .before_credit_return
                    .contains(&["id", "amount"].map(|key| record[key].to_string()))
        };
        match key {
            "amount" | "currencyAmount" | "totalIncrementAmount" if awaits_credit() => {
                Some(Exception::CreditLags)
            }
            "creditAccounts" if record.get("email").is_some() => Some(Exception::CreditAccounts),
            "TimeZone" => Some(Exception::TimeZones),
            "endpointLogList" | "total" if record.get("endpointLogList").is_some() => {
                Some(Exception::WebhookLog)
            }
            "lines" if record["refundId"].as_str().is_some_and(|id| !id.is_empty()) => {
                Some(Exception::CreditNoteLines)
            }
            "lines" if record.get("totalAmount").is_some() && !adds_up(record) => {
                Some(Exception::LinesDoNotAddUp)
            }
            "subscriptionStatus" | "gateway" if never_subscribed => Some(Exception::HalfActivated),
            "subscriptionStatus" if self.may_lag(record) => Some(Exception::UserLags),
            _ if TOTAL_FIELDS.contains(&key) && !self.corrupted.is_empty() => {
                Some(Exception::PaymentRace)
            }
            "metricPlanLimits" if self.has_stale_limit(&record[key]) => Some(Exception::StaleLimit),
            "status" if never_began => Some(Exception::HalfActivated),
            _ => None,
        }
    }

    /// The exception, if any, that covers all the differences in a successful reply.
    pub fn for_reply(&self, exchange: &Exchange, differences: &[String]) -> Option<Exception> {
        let filters_by = |list: &str, field: &str| {
            let in_query = exchange
                .query
                .iter()
                .flat_map(|query| query.split('&'))
                .any(|pair| pair.starts_with(field));
            exchange.path.ends_with(list) && (in_query || !exchange.request[field].is_null())
        };
        let usage_differs = differences
            .iter()
            .any(|place| place.contains(".CurrentUsedValue") || place.contains(".currentValue"));
        if filters_by("/invoice/list", "type") {
            Some(Exception::InvoiceTypeFilter)
        } else if self.half_activated && filters_by("/user/list", "subStatus") {
            Some(Exception::HalfActivated)
        } else {
            (self.latest_is_tied && usage_differs).then_some(Exception::LatestValueTied)
        }
    }
}

fn adds_up(invoice: &Value) -> bool {
    let figure = |record: &Value, key: &str| i128::from(record[key].as_i64().unwrap_or(0));
    let sum = |key| {
        invoice["lines"]
            .as_array()
            .into_iter()
            .flatten()
            .map(|line| figure(line, key))
            .sum::<i128>()
    };
    let total = |key| figure(invoice, key);
    // The real server can settle a rounding by taking a line of credit off twice.
    let is_overdrawn =
        |line: &Value| figure(line, "discountAmount") < figure(line, "amountExcludingTax").min(0);
    !invoice["lines"].as_array().into_iter().flatten().any(is_overdrawn)
        && sum("amount") == total("totalAmount")
        && sum("tax") == total("taxAmount")
        && sum("discountAmount") == total("discountAmount") + total("promoCreditDiscountAmount")
}

/// Whether two rows are different records from the same second.
pub fn are_tied(recorded: &Value, mocked: &Value) -> bool {
    let created = |row: &Value| {
        ["", "/plan", "/subscription"]
            .iter()
            .find_map(|at| row.pointer(&format!("{at}/createTime"))?.as_i64())
    };
    created(recorded).is_some() && created(recorded) == created(mocked)
}
