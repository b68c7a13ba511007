//! Guards: steps before and after a call that protect against the server's harmful surprises, such
//! as erasing a field that was left out. These types mirror `generated::guard` in unibee-api.

use serde::Deserialize;

/// A route's guards, in the order in which they run.
#[derive(Default)]
pub struct Guards {
    pub refuses: Option<Refuses>,
    pub checks: Vec<Check>,
    pub keeps: Option<Keeps>,
    pub finish: Option<Finish>,
}

/// A call that the SDK refuses to send to a self-hosted server, which would not do what was asked,
/// and can report success all the same.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Refuses {
    /// A list in the request. Without one, every call is refused.
    pub list: Option<String>,
    /// The keys that an entry of the list must not fill.
    #[serde(default)]
    pub with: Vec<String>,
    /// The reason. It completes the error message "not sent, since ...".
    pub why: String,
}

/// A check that may refuse a call before it is sent. Each is written by hand in unibee-api.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub enum Check {
    OneAccount,
    FreeImportId,
    NextInvoiceCode,
    UnpricedMetric,
}

/// Work that the server leaves undone, and that the SDK does after the call.
#[derive(Clone, Copy, Debug, Deserialize)]
pub enum Finish {
    CopyLimits,
    EnforceLimit,
    WarnOfFreeUsage,
}

/// Stored values that the SDK reads first and sends with the call, since the server erases them if
/// they are left out.
pub struct Keeps {
    /// The route that returns them.
    pub read: String,
    pub by: Vec<String>,
    pub from: Path,
    pub if_sent: Option<Condition>,
    pub if_stored: Option<Condition>,
    pub fields: Vec<Kept>,
    pub tied: Vec<Kept>,
    pub tied_to: Option<Kept>,
}

/// The keys that lead from an object to a value inside it.
pub type Path = Vec<String>;

pub struct Kept {
    pub sent: Path,
    pub stored: Path,
    pub is_json_text: bool,
}

pub enum Condition {
    IsSet(Path),
    IsEmpty(Path),
    Equals(Path, i64),
}

impl Check {
    /// For the method's docs.
    pub fn sentence(self) -> &'static str {
        match self {
            Check::OneAccount => {
                "With an email, it first looks up that and any external id. It fails as `Duplicate` \
                 where the server would use an account that belongs to another email or external id."
            }
            Check::FreeImportId => {
                "It reads the user's subscriptions first. It fails as `Duplicate` if this external \
                 id belongs to a live subscription, or to one imported for another period, which \
                 the server would overwrite."
            }
            Check::NextInvoiceCode => {
                "On a self-hosted server, a discount for only the next invoice is checked first. It \
                 fails as `Unsupported` if it is a new recurring one, which would stop renewals, or \
                 if it would end the subscription's own discount."
            }
            Check::UnpricedMetric => {
                "On a self-hosted server, it reads the plans first. It fails as `Rejected` if one \
                 has a price for the metric, since the server would stop billing all of that plan's \
                 usage."
            }
        }
    }
}

impl Finish {
    /// For the method's docs.
    pub fn sentence(self) -> &'static str {
        match self {
            Finish::CopyLimits => {
                "The server would enforce none of the copy's limits, so the SDK reads the original \
                 plan first, and sets its limits on the copy afterwards."
            }
            Finish::EnforceLimit => {
                "Self-hosted 1.9.0 stores the limit, answers with a refusal, and goes on enforcing \
                 the old one. The SDK then puts the new limit into force through `plans().update`."
            }
            Finish::WarnOfFreeUsage => {
                "The SDK logs a warning if the plan then has a price of zero and a price for usage."
            }
        }
    }
}
