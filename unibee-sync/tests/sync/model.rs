//! Seeded sequences of operations on two instances, against a simple model of the ledger.

use std::collections::{HashMap, HashSet};

use fastrand::Rng;
use unibee_api::UserRef;
use unibee_mock::Fault;

use crate::quotas::over_limit;
use crate::world::{DAY, LIMIT, NEW_EVENT_ROUTE, TIMEOUT, World};

const SEEDS: u64 = 4;
const STEPS: u32 = 100;

#[derive(Default)]
struct Model {
    /// In this period.
    stored: u64,
    ids: HashSet<u32>,
    holds: HashMap<u32, u64>,
}

impl Model {
    /// What is left for the event `id`, whose own hold does not count against it.
    fn remaining(&self, id: Option<u32>) -> u64 {
        let held = self.holds.iter().filter(|(held, _)| Some(**held) != id).map(|(_, value)| value);
        LIMIT - self.stored - held.sum::<u64>()
    }

    fn store(&mut self, id: u32, value: u64) {
        self.holds.remove(&id);
        if self.ids.insert(id) {
            self.stored += value;
        }
    }
}

async fn every_answer_is_that_of_a_simple_model(world: World) {
    for seed in 0..SEEDS {
        let merged = if seed % 2 == 0 { vec![world.tokens.as_str()] } else { vec![] };
        let instances = [world.start_merging(&merged).await, world.start_merging(&merged).await];
        let name = format!("user-{seed}");
        let ada = world.subscriber(&name).await;
        let names = [ada.user.clone(), ada.id.into(), UserRef::email(world.server.email(&name))];
        world.mock().fail_randomly(seed, NEW_EVENT_ROUTE, Fault::DropAfterApplying, 0.05);
        let mut rng = Rng::with_seed(seed);
        let mut model = Model::default();
        for step in 0..STEPS {
            let at = format!("seed {seed}, step {step}");
            let billing = rng.choice(&instances).unwrap();
            let id = rng.u32(step / 2..step / 2 + 12);
            let value = rng.u64(..200);
            let usage = world.usage(rng.choice(&names).unwrap(), id, value);
            let is_stored = model.ids.contains(&id);
            let fits = value <= model.remaining(Some(id));
            match rng.u8(..20) {
                kind @ 0..12 => {
                    let is_hold = kind < 4;
                    let outcome = if is_hold {
                        billing.reserve(usage, DAY).await
                    } else {
                        billing.consume(usage).await
                    };
                    if !is_stored && !fits {
                        assert_eq!(over_limit(outcome), model.remaining(Some(id)), "{at}");
                        continue;
                    }
                    let was_held = is_hold && !is_stored && model.holds.insert(id, value).is_some();
                    if !is_hold {
                        model.store(id, value);
                    }
                    let granted = outcome.expect(&at);
                    assert_eq!(granted.is_repeat(), is_stored || was_held, "{at}");
                    assert_eq!(granted.remaining(), Some(model.remaining(None)), "{at}");
                }
                12..15 if fits => {
                    billing.record(usage).await.unwrap();
                    model.store(id, value);
                    assert_eq!(
                        world.remaining(billing, ada.id).await,
                        model.remaining(None),
                        "{at}"
                    );
                }
                15..18 => assert_eq!(
                    billing.release(&usage).await.unwrap(),
                    model.holds.remove(&id).is_some(),
                    "{at}"
                ),
                18 => {
                    world.assert_all_sent(billing).await;
                    assert_eq!(world.used(ada.id).await.unsigned_abs(), model.stored, "{at}");
                    world.mock().advance(32 * DAY).await;
                    for billing in &instances {
                        world.announce(billing, ada.id).await;
                    }
                    model.stored = 0;
                }
                _ => {}
            }
        }
        world.assert_all_sent(&instances[0]).await;
        assert_eq!(world.used(ada.id).await.unsigned_abs(), model.stored, "seed {seed}");
        world.mock().clear_faults();
        for billing in instances {
            billing.shutdown(TIMEOUT).await;
        }
    }
}

on_each_database! {
    every_answer_is_that_of_a_simple_model,
}
