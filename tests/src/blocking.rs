//! `.blocking()`, with and without a runtime around it.

use serde_json::json;
use unibee_api::UserRef;
use unibee_api::usage::{Recorded, Usage};

use crate::support::{Shop, answering};

#[test]
fn it_needs_no_runtime() {
    let (_server, unibee) = answering(json!({"total": 2, "userAccounts": [{"id": 1}, {"id": 2}]}));
    assert_eq!(unibee.users().count().blocking().unwrap(), 2);
    let ids: Vec<u64> =
        unibee.users().list().stream().blocking().map(|user| user.unwrap().id.get()).collect();
    assert_eq!(ids, [1, 2]);
}

/// The awaited calls leave connections that only this blocked thread could drive.
#[tokio::test(flavor = "current_thread")]
async fn it_works_inside_a_runtime_that_has_used_the_client() {
    let shop = Shop::open().await;
    let unibee = &shop.unibee;
    let user = shop.user("ada").await;
    let create = unibee.subscriptions().create(
        UserRef::external("ada"),
        shop.plan,
        shop.mock.card_gateway_id(),
    );
    let quote = create.payment_method_id("pm_card").quote().blocking().unwrap();
    assert!(quote.confirm().await.unwrap().paid);
    assert_eq!(
        unibee
            .usage()
            .record(Usage::new(UserRef::external("ada"), "exports", "e"))
            .blocking()
            .unwrap(),
        Recorded::New
    );
    assert_eq!(
        unibee.invoices().list().user_id(user).stream().blocking().map(Result::unwrap).count(),
        1
    );
}
