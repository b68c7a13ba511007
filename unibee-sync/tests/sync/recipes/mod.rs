//! Runs the manual's recipes, on the mock or on a real server.

mod page;

use anyhow::anyhow;
use axum::response::IntoResponse;
use axum::{Extension, extract::State};
use serde_json::json;
use tokio::sync::{Mutex, MutexGuard};
use unibee_api::chrono::{TimeDelta, Utc};
use unibee_api::models::InvoiceStatus;
use unibee_api::usage::Usage;
use unibee_api::{PlanRef, UserRef};
use unibee_sync::{Billing, Customer, Denial, Error, Standing};
use unibee_test_support::{eventually, workspace};

use crate::database::Database;
use crate::world::{Subscriber, World};

/// The recipes' plan has a fixed id, so on a real server these tests must take turns.
static TURN: Mutex<()> = Mutex::const_new(());

/// A service with the recipes' catalog, and one subscriber.
struct Service {
    world: World,
    billing: Billing,
    ada: Subscriber,
    _turn: MutexGuard<'static, ()>,
}

impl Service {
    async fn start() -> Service {
        let turn = TURN.lock().await;
        let world = World::open(Database::sqlite().await).await;
        let billing = world.start().await;
        page::price::set_up_plans(&billing, "19.99 EUR").await.unwrap();
        let ada = subscribe(&world, "ada").await;
        Service { world, billing, ada, _turn: turn }
    }

    async fn customer(&self) -> Customer {
        self.billing.customer(&self.ada.user).fresh().await.unwrap()
    }

    /// Moves Ada's test clock to an hour after her period has ended.
    async fn pass_period_end(&self) {
        let left = self.customer().await.period_end().unwrap() - Utc::now();
        let clock = self.world.server.unibee.test_clock();
        clock.advance(&self.ada.subscription, left + TimeDelta::hours(1)).await.unwrap();
    }
}

async fn subscribe(world: &World, name: &str) -> Subscriber {
    let on_sale = world.server.unibee.plans().get(PlanRef::external("team")).await.unwrap();
    world.subscriber_of(on_sale.plan.id, name).await
}

/// Compiles only if a web framework, or `on_event`, could run the future.
fn sendable<F: Future + Send>(future: F) -> F {
    future
}

#[test]
fn the_code_that_is_tested_is_the_code_on_the_page() {
    let manual = std::fs::read_to_string(workspace().join("docs/recipes.md")).unwrap();
    let bodies = |text: &str, start: &str, end: &str| {
        let body = |part: &str| {
            let lines = part.lines().skip(1).take_while(|line| *line != end);
            Vec::from_iter(lines.map(|line| line.trim().to_owned()))
        };
        Vec::from_iter(text.split(start).skip(1).map(body))
    };
    let samples = bodies(&manual, "\n```rust", "```");
    assert!(!samples.is_empty());
    assert_eq!(samples, bodies(include_str!("page.rs"), "\npub mod ", "}"));
}

#[tokio::test]
async fn a_gated_handler_serves_a_subscriber_and_answers_others_with_402() {
    let service = Service::start().await;
    let stranger = UserRef::external(service.world.server.name("stranger"));
    for (user, status) in [(service.ada.user.clone(), 200), (stranger, 402)] {
        let answer = page::gate::single_sign_on(State(service.billing.clone()), Extension(user));
        assert_eq!(answer.await.into_response().status(), status);
    }
}

#[tokio::test]
async fn an_llm_call_is_billed_its_real_cost_and_is_not_made_unless_its_most_fits() {
    let Service { world, billing, ada, _turn } = Service::start().await;
    let complete = async |id: &str, cost: Option<u64>| {
        let model = async |_| Ok(("text".to_owned(), cost.ok_or(anyhow!("the model failed"))?));
        sendable(page::llm::complete(&billing, &ada.user, id, model)).await
    };
    assert_eq!(complete("a", Some(3_000)).await.unwrap(), "text");
    assert_eq!(complete("b", None).await.unwrap_err().to_string(), "the model failed");
    complete("c", Some(3_500)).await.unwrap();

    let error = complete("d", None).await.unwrap_err().downcast::<Error>().unwrap();
    assert!(matches!(error.denial(), Some(Denial::OverLimit { remaining: 3_500, .. })), "{error}");
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used_of(ada.id, "llm_tokens").await, 6_500);
}

#[tokio::test]
async fn more_seats_raise_the_limits_at_once_and_fewer_wait_for_the_periods_end() {
    let service = Service::start().await;
    let Service { world, ada, .. } = &service;
    let set_seats =
        |seats| sendable(page::seats::set_seats(&world.server.unibee, &ada.subscription, seats));
    assert!(set_seats(3).await.unwrap().is_none());
    eventually(async || service.customer().await.quantity() == 3).await;
    assert_eq!(service.customer().await.limit("llm_tokens"), Some(30_000));

    assert!(set_seats(2).await.unwrap().is_none());
    assert_eq!(service.customer().await.quantity(), 3);
    service.pass_period_end().await;
    eventually(async || service.customer().await.quantity() == 2).await;
}

#[tokio::test]
async fn only_a_customer_who_is_past_due_gets_a_link_to_the_open_invoice() {
    let service = Service::start().await;
    let Service { world, ada, .. } = &service;
    let unibee = &world.server.unibee;
    let link = async || page::dunning::overdue_link(unibee, &service.customer().await).await;
    assert!(link().await.unwrap().is_none());

    match &world.server.mock {
        Some(mock) => mock.decline_charges(true),
        // The test gateway pays every renewal. A wire transfer, as the tour sets up, pays none.
        None => {
            let gateways = unibee.gateways().list().await.unwrap();
            let wire = gateways.iter().find(|it| it.gateway_name.as_str() == "wire_transfer");
            unibee.users().change_gateway(ada.id, wire.unwrap().id).await.unwrap();
        }
    }
    service.pass_period_end().await;
    eventually(async || service.customer().await.standing() == Standing::PastDue).await;
    let link = link().await.unwrap().unwrap();
    let invoices = unibee.invoices().list().user_id(ada.id).await.unwrap().items;
    let open = invoices.iter().find(|it| it.status == InvoiceStatus::Processing).unwrap();
    assert!(link.expose().contains(open.id.as_str()));
    assert_eq!(open.total_amount.minor(), 1_999);
}

#[tokio::test]
async fn a_new_price_is_paid_only_by_new_subscribers() {
    let Service { world, billing, ada, _turn } = Service::start().await;
    page::price::set_up_plans(&billing, "24.99 EUR").await.unwrap();
    let bob = subscribe(&world, "bob").await;
    for (subscriber, cents) in [(ada, 1_999), (bob, 2_499)] {
        assert_eq!(world.server.next_total(&subscriber.subscription).await, cents);
        assert!(billing.customer(subscriber.id).await.unwrap().is_on(PlanRef::external("team")));
    }
}

#[tokio::test]
async fn a_leaver_is_billed_once_and_only_for_what_no_renewal_has_billed() {
    let service = Service::start().await;
    let Service { world, billing, ada, .. } = &service;
    let unibee = &world.server.unibee;
    let render = async |id, count| {
        billing.consume(Usage::new(ada.id, "renders", id).value(count)).await.unwrap();
        world.assert_all_sent(billing).await;
    };
    render("before the renewal", 20).await;
    service.pass_period_end().await;
    eventually(async || service.customer().await.used("renders") == 0).await;
    render("after it", 900).await;
    let bob = subscribe(world, "bob").await;
    world.cancel(ada).await;
    world.cancel(&bob).await;

    let bill = |id| sendable(page::leaver::bill_last_usage(unibee, id));
    assert!(!bill(&ada.subscription).await.unwrap().unwrap().expose().is_empty());
    assert!(bill(&ada.subscription).await.unwrap().is_none());
    assert!(bill(&bob.subscription).await.unwrap().is_none());
    let invoices = unibee.invoices().list().user_id(ada.id).await.unwrap().items;
    let mut totals = Vec::from_iter(invoices.iter().map(|it| it.total_amount.minor()));
    totals.sort();
    assert_eq!(totals, [1_999, 2_199, 9_000]);
}

#[tokio::test]
async fn an_active_user_counts_once_in_each_period() {
    let service = Service::start().await;
    let Service { world, billing, ada, .. } = &service;
    let admit = async |member| {
        let granted = page::active_users::admit(billing, &ada.user, member).await.unwrap();
        (granted.remaining(), granted.is_repeat())
    };
    assert_eq!(admit("grace").await, (Some(99), false));
    assert_eq!(admit("alan").await, (Some(98), false));
    assert_eq!(admit("grace").await, (Some(98), true));
    world.assert_all_sent(billing).await;

    service.pass_period_end().await;
    eventually(async || service.customer().await.used("active_users") == 0).await;
    assert_eq!(admit("grace").await, (Some(99), false));
    world.assert_all_sent(billing).await;
    assert_eq!(world.used_of(ada.id, "active_users").await, 1);
}

#[tokio::test]
async fn a_delivery_is_received_from_header_pairs_unless_its_body_was_changed() {
    let world = World::open(Database::sqlite().await).await;
    let billing = world.start().await;
    let delivery = world.delivery("ev-1", "user.created", json!({"id": 17}));
    let pairs = delivery
        .headers
        .iter()
        .map(|(name, value)| (name.to_string(), value.to_str().unwrap().to_owned()));
    let pairs = Vec::from_iter(pairs);
    let receive = |body| sendable(page::frameworks::receive(&billing, pairs.clone(), body));
    assert_eq!(receive(b"{}").await, (401, "not stored"));
    assert_eq!(receive(delivery.body.as_ref()).await, (200, "success"));
    assert_eq!(world.database.count("events").await, 1);
}
