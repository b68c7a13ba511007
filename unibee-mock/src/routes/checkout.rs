//! `/merchant/checkout`.

use super::listing::within;
use super::{Input, Reply, Routes, done, reply};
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
        done(billing.archive_checkout(input.last("checkoutId")?))
    }),
    // The real server checks neither id.
    ("checkout/get_link", |billing, mut input| {
        let (id, plan_id) = (input.field("checkoutId")?, input.last("planId")?);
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
        let (id, fields) = (checkout.id.to_string(), &checkout.fields);
        !checkout.archived && within(&key, &[&id, &fields.name, &fields.description])
    });
    reply("merchantCheckouts", found.collect::<Vec<_>>())
}
