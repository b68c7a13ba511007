//! A name means one user, and a newer answer is never lost to an older one.

use serde_json::json;
use unibee_api::UserRef;
use unibee_sync::Denial;
use unibee_sync::sqlx;
use unibee_test_support::eventually;

use crate::database::{Pool, with_pool};
use crate::world::{TIMEOUT, World};

async fn a_name_that_only_looks_like_a_users_is_unknown(world: World) {
    let jose = world.subscriber("jose-strasse").await;
    let billing = world.start().await;
    for name in ["josé-strasse", "jose-straße", "jo\u{200b}se-strasse"] {
        for user in
            [UserRef::email(world.server.email(name)), UserRef::external(world.server.name(name))]
        {
            assert_eq!(billing.customer(&user).await.unwrap().user_id(), None, "{user:?}");
            let error = billing.consume(world.usage(&user, "a", 1)).await.unwrap_err();
            assert_eq!(error.denial(), Some(&Denial::NoSubscription));
            billing.record(world.usage(&user, "b", 1)).await.unwrap();
        }
    }
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.status().await.unwrap().usage_refused, 6);
    assert_eq!(world.used(jose.id).await, 0);
}

async fn usage_goes_to_the_user_whom_a_check_gives_when_an_external_id_moves(world: World) {
    let ada = world.subscriber("ada").await;
    let bob = world.subscriber("bob").await;
    let sender = world.start().await;
    let other = world.start().await;
    let mut expected = [0, 0];
    // It moves to Bob with a fresh check on another instance, and back with only an event.
    for (round, from, to) in [(0, &bob, &ada), (1, &ada, &bob), (2, &bob, &ada)] {
        if round > 0 {
            let users = world.server.unibee.users();
            users
                .update(from.id)
                .external_user_id(world.server.name(&format!("former-{round}")))
                .await
                .unwrap();
            users.update(to.id).external_user_id(world.server.name("ada")).await.unwrap();
        }
        if round == 1 {
            assert_eq!(other.customer(&ada.user).fresh().await.unwrap().user_id(), Some(bob.id));
        } else {
            let user = json!({"id": to.id, "externalUserId": world.server.name("ada")});
            world.deliver(&other, &format!("ev-{round}"), "user.updated", user).await;
        }
        sender.record(world.usage(&ada.user, round, 10)).await.unwrap();
        world.assert_all_sent(&sender).await;
        expected[round % 2] += 10;
        assert_eq!([world.used(ada.id).await, world.used(bob.id).await], expected);
        assert_eq!(sender.customer(&ada.user).await.unwrap().user_id(), Some(to.id));
    }
}

async fn a_customer_whom_fresh_let_in_stays_in_while_the_database_is_busy(world: World) {
    let id = world.server.user("ada").await;
    let ada = UserRef::external(world.server.name("ada"));
    let first = world.start().await;
    let second = world.start().await;
    for billing in [&first, &second] {
        assert!(!billing.customer(&ada).await.unwrap().is_active());
        assert!(!billing.customer(id).await.unwrap().is_active());
    }
    world.server.subscribe(world.server.signup(id, world.plan)).await;

    let lock = match &world.database.pool {
        Pool::Sqlite(_) => "UPDATE unibee_sync_state SET id = 1",
        Pool::Postgres(_) => "LOCK unibee_sync_customers IN SHARE MODE",
    };
    with_pool!(world.database, |pool| {
        let mut holder = pool.begin().await.unwrap();
        sqlx::query(lock).execute(&mut *holder).await.unwrap();
        assert!(first.customer(&ada).fresh().await.unwrap().is_active());
        assert!(first.customer(&ada).await.unwrap().is_active());
        assert!(first.customer(id).await.unwrap().is_active());
        holder.rollback().await.unwrap();
    });
    assert!(first.customer(&ada).await.unwrap().is_active());
    eventually(async || second.customer(&ada).await.unwrap().is_active()).await;
}

on_each_database! {
    a_name_that_only_looks_like_a_users_is_unknown,
    usage_goes_to_the_user_whom_a_check_gives_when_an_external_id_moves,
    a_customer_whom_fresh_let_in_stays_in_while_the_database_is_busy,
}
