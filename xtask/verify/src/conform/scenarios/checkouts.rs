//! Designs for the hosted checkout page.

use super::METADATA;
use super::plans::Plans;
use crate::conform::runner::Runner;

pub fn run(t: &Runner, plans: &Plans) {
    let checkouts = t.unibee.checkouts();
    let id = t.call(|| Ok(checkouts.create(t.name("checkout")))).map(|checkout| checkout.id);
    let checkout = t.watch(|| Ok(checkouts.get(id?)), |checkout| checkout);
    let name = t.name("renamed");
    checkout.replace(|| Ok(checkouts.update(id?, &name, "A checkout", METADATA, METADATA)));
    t.send(|| Ok(checkouts.get_link(id?, plans.basic?)));
    t.send(|| Ok(checkouts.list().search_key(&name)));
    t.send(|| Ok(checkouts.archive(id?)));
}
