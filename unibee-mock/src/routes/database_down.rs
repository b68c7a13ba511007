//! The replies of `Fault::DatabaseDown`.
//!
//! Most of the real server's queries return "no row" when they fail. A call that is under way is
//! therefore answered as if the record that it asked for did not exist.

use serde_json::{Map, Value};
use unibee_openapi::{Route, Verb};

use super::usage::NO_USER;
use super::{Input, Reply, reply};
use crate::billing::usage::{MetricRef, columns, not_subscribed};
use crate::billing::{ApiError, Billing, OpaqueCode, OrReject, Result};
use crate::views::metric::UserMetric;
use crate::webhook::Outbox;

/// The lists that report a failed query. The other lists return an empty page.
const LISTS_THAT_FAIL: [&str; 15] = [
    "checkout/list",
    "credit/credit_account_list",
    "credit/credit_transaction_list",
    "invoice/credit_note/list",
    "invoice/list",
    "metric/event_list",
    "metric/user/history/invoices_metric_queryable",
    "payment/item/list",
    "payment/list",
    "payment/refund/list",
    "payment/timeline/list",
    "subscription/pending_update_list",
    "subscription/timeline_list",
    "user/count",
    "user/list",
];

/// Where the reply depends on which query fails first, `turn` picks one of the possible replies.
pub fn call(
    billing: &Billing,
    route: &Route,
    path: &str,
    fields: Map<String, Value>,
    turn: usize,
) -> Result<Map<String, Value>> {
    let name = path.trim_start_matches("/merchant/");
    let reply = match name {
        "metric/event/new" => Err(new_event_error(Input::new(fields).take()?, turn)),
        "metric/user/metric" => user_metric(billing, Input::new(fields), turn),
        "subscription/user_subscription_detail" if turn.is_multiple_of(2) => {
            let user = billing.find_user(&Input::new(fields).take()?);
            reply("user", user.or_reject("user not found")?)
        }
        "metric/list" if turn % 2 == 1 => Err(ApiError::Opaque(OpaqueCode::Error)),
        "get" if turn % 2 == 1 => Err(ApiError::Opaque(OpaqueCode::Panic)),
        "get" => Err(ApiError::Rejected("merchant not found".to_owned())),
        "product/list" => Ok(reply("products", Value::Null)?.with("total", 0)),
        _ if LISTS_THAT_FAIL.contains(&name) => Err(ApiError::Opaque(OpaqueCode::Database)),
        _ => return call_without_records(billing, route, path, fields),
    };
    reply.map(|Reply(fields)| fields)
}

fn new_event_error(metric: MetricRef, turn: usize) -> ApiError {
    match turn % 6 {
        0 => ApiError::Rejected(not_subscribed(&metric.metric_code)),
        1 => ApiError::Rejected(NO_USER.to_owned()),
        2 => ApiError::Rejected("metric not found".to_owned()),
        3 => columns::search_failed("", "invalid connection"),
        4 => ApiError::Rejected(columns::INSERT_FAILED.to_owned()),
        _ => ApiError::Opaque(OpaqueCode::Panic),
    }
}

fn user_metric(billing: &Billing, mut input: Input, turn: usize) -> Result<Reply> {
    let product_id = input.field("productId")?;
    let user = billing.find_user(&input.take()?).or_reject("user not found")?;
    match (turn % 4, billing.live_subscription(user.id, product_id)) {
        (1, _) => Err(ApiError::Rejected("user not found".to_owned())),
        (2, Some(subscription)) => {
            reply("userMetric", UserMetric::with_limits(billing, subscription, Default::default())?)
        }
        (3, _) => Err(ApiError::Opaque(OpaqueCode::Panic)),
        _ => reply("userMetric", UserMetric::without_subscription(user)),
    }
}

/// Runs the route's own handler for a merchant with no records, so that each lookup finds nothing.
/// A write that needs no lookup fails when it comes to store its record.
fn call_without_records(
    billing: &Billing,
    route: &Route,
    path: &str,
    fields: Map<String, Value>,
) -> Result<Map<String, Value>> {
    let mut empty = Billing::new(billing.now, billing.mode, &billing.base_url);
    empty.gateways.clear();
    empty.has_vat_provider = billing.has_vat_provider;
    let reply = super::call(&mut empty, &mut Outbox::default(), path, fields, None)?;
    let is_read = route.verbs.contains_key(&Verb::Get);
    if is_read { Ok(reply) } else { Err(ApiError::Opaque(OpaqueCode::Error)) }
}
