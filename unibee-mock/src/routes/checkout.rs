//! `/merchant/checkout`.

use super::listing::contains_text;
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::{Billing, Id, Result};

pub const ROUTES: Routes = &[
    ("checkout/new_checkout", |billing, input| {
        let id = billing.create_checkout(input.finish()?)?;
        show(billing, id)
    }),
    ("checkout/edit_checkout", |billing, mut input| {
        let id = input.field("checkoutId")?;
        billing.edit_checkout(id, input.finish()?)?;
        show(billing, id)
    }),
    ("checkout/detail", |billing, input| show(billing, input.last("checkoutId")?)),
    ("checkout/archive", |billing, input| {
        empty_reply(billing.archive_checkout(input.last("checkoutId")?))
    }),
    // The real server checks neither id.
    ("checkout/get_link", |billing, mut input| {
        let id = input.field("checkoutId")?;
        let plan_id = input.last("planId")?;
        reply("link", billing.checkout_link(Some(id), plan_id))
    }),
    ("checkout/list", list),
];

fn show(billing: &Billing, id: Id) -> Result<Reply> {
    reply("merchantCheckout", billing.checkout(id)?)
}

fn list(billing: &mut Billing, input: Input) -> Result<Reply> {
    let key: String = input.last("searchKey")?;
    billing.add_default_checkout();
    let found = billing.checkouts.values().rev().filter(|checkout| {
        let id = checkout.id.to_string();
        let fields = &checkout.fields;
        !checkout.archived && contains_text(&key, &[&id, &fields.name, &fields.description])
    });
    reply("merchantCheckouts", found.collect::<Vec<_>>())
}
