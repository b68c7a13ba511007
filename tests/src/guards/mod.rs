//! A call does only what it says. The tests that open a `Sandbox` can run on a real server too.

mod accounts;
mod imports;
mod metrics;
mod next_invoice;
mod preserve_fields;

use serde_json::json;
use unibee_api::models::PlanCurrency;
use unibee_api::{Amount, Error, ErrorKind};

use crate::support::answering;

/// The call was refused as `kind` before anything changed, for a reason that has `words` in it.
#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.unwrap_err();
    assert_eq!((error.kind(), error.may_have_applied()), (kind, false), "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[tokio::test]
async fn what_a_self_hosted_server_only_pretends_to_do_is_not_sent() {
    let (server, unibee) = answering(json!({"plan": {}}));
    let metadata = unibee.subscriptions().update_metadata("s", [("a", 1)]);
    assert_refused(metadata.await, ErrorKind::Unsupported, "status to 0");

    let in_dollars = PlanCurrency::new("USD");
    let priced = in_dollars.clone().amount(Amount::from_minor(500));
    let update = unibee.plans().update(7).multi_currencies([priced]);
    assert_refused(update.await, ErrorKind::Unsupported, "drops the prices");
    assert!(server.requests().is_empty());

    let update = unibee.plans().update(7);
    update.multi_currencies([in_dollars.disabled(true)]).await.unwrap();
    let raw = unibee.raw().post("/merchant/subscription/metadata_update", &json!({}));
    raw.await.unwrap();
    assert_eq!(server.paths().len(), 2);
}
