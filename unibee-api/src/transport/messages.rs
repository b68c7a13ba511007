//! What the server's English messages mean. Most refusals share one code, so only their text tells.

use crate::error::ErrorKind::{self, *};

/// Whole messages, in lower case. The same words inside a longer message mean something else: a
/// gateway's complaint about a card token can contain "invalid token".
const WHOLE_MESSAGES: &[(&str, ErrorKind)] = &[
    ("invalid token", Unauthorized),
    ("session expired", Unauthorized),
    ("merchant member not found", Unauthorized),
    ("merchant user not found", Unauthorized),
    ("not support api", Unauthorized),
    ("gateway not setup", NotFound),
    ("en not found", Rejected),
    ("payment invoice not found", Rejected),
];

/// Parts of messages, in lower case.
const PHRASES: &[(&str, ErrorKind)] = &[
    ("same event with externaleventid", Duplicate),
    ("same externalpaymentid exist", Duplicate),
    ("same externalplanid exist", Duplicate),
    ("same history record exist", Duplicate),
    ("email exist", Duplicate),
    ("externaluserid exist", Duplicate),
    ("email already existed", Duplicate),
    ("merchant with email (", Duplicate),
    ("invite failed: the email", Duplicate),
    ("used by another user", Duplicate),
    ("no permission to override, user not match", Duplicate),
    ("duplicate submit", Duplicate),
    ("duplicate entry '", Duplicate),
    ("exist code:", Duplicate),
    ("exist role:", Duplicate),
    ("metric already exist", Duplicate),
    ("metric limit already exist", Duplicate),
    ("endpoint already exist", Duplicate),
    ("already exist config with currency", Duplicate),
    ("metric limit reached", LimitReached),
    ("the total amount is outdated", AmountChanged),
    ("reached max hourly validate limitation", RateLimited),
    ("not found", NotFound),
    ("can't find", NotFound),
    ("subscription found", NotFound),
    ("invalid planid", NotFound),
    ("invalid history id", NotFound),
    ("invalid localization versionid", NotFound),
    ("invalid templateid", NotFound),
    ("the discount code is invalid", NotFound),
    // In these, what is missing is a value or a setting, and not something that the call names.
    ("property named '", Rejected),
    ("paymentid not found", Rejected),
    ("endpointid not found", Rejected),
    ("latest invoice not found", Rejected),
    ("user email not found", Rejected),
    ("invoice gateway not found", Rejected),
    ("gateway information not found", Rejected),
    ("old plan not found", Rejected),
    ("oldplan not found", Rejected),
    ("rate not found", Rejected),
    ("vat data not found", Rejected),
    ("key not found", Rejected),
];

/// How the server starts a message about a failure of its own, such as one of its database. It
/// gives these the same code as a refusal.
const SERVER_FAULT_PREFIXES: [&str; 3] =
    ["server error", "system error", "new metric event error:event server error"];

/// How the refusals start that the server makes before it changes anything, where their kind does
/// not already say so.
const BEFORE_ANY_CHANGE: [&str; 3] = [
    "the user should subscribe the plan bind metric",
    "property named '",
    "invalid user merchantid",
];

pub(super) fn comes_before_any_change(message: &str) -> bool {
    let message = message.trim_start_matches("system_assert: ").to_lowercase();
    BEFORE_ANY_CHANGE.iter().any(|start| message.starts_with(start))
}

/// The phrase that starts first decides, since a message may end with the caller's own text.
pub(super) fn kind_of(message: &str) -> ErrorKind {
    let message = message.to_lowercase();
    if let Some((_, kind)) = WHOLE_MESSAGES.iter().find(|(whole, _)| *whole == message) {
        return *kind;
    }
    let found = PHRASES.iter().filter_map(|(phrase, kind)| Some((message.find(phrase)?, *kind)));
    let first = found.min_by_key(|(start, _)| *start);
    let is_own_fault = SERVER_FAULT_PREFIXES.iter().any(|start| message.starts_with(start));
    let otherwise = if is_own_fault { ServerFault } else { Rejected };
    first.map_or(otherwise, |(_, kind)| kind)
}
