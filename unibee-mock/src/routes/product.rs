//! `/merchant/product`.

use super::listing::{Listing, matches_any};
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::product::{ACTIVE, INACTIVE};
use crate::billing::{ApiError, Billing, Id, OpaqueCode, Result};

pub const ROUTES: Routes = &[
    ("product/new", |billing, input| {
        let id = billing.create_product(input.finish()?)?;
        show(billing, id)
    }),
    ("product/edit", |billing, mut input| {
        let id = input.field("productId")?;
        billing.edit_product(id, input.finish()?)?;
        show(billing, id)
    }),
    ("product/copy", |billing, input| {
        let id = billing.copy_product(input.last("productId")?)?;
        show(billing, id)
    }),
    ("product/detail", |billing, input| show(billing, input.last("productId")?)),
    ("product/activate", |billing, input| {
        empty_reply(billing.set_product_status(input.last("productId")?, ACTIVE))
    }),
    ("product/inactivate", |billing, input| {
        empty_reply(billing.set_product_status(input.last("productId")?, INACTIVE))
    }),
    ("product/delete", |billing, input| {
        empty_reply(billing.delete_product(input.last("productId")?))
    }),
    ("product/list", list),
];

fn show(billing: &Billing, id: Id) -> Result<Reply> {
    reply("product", billing.products.get(&id).ok_or(ApiError::Opaque(OpaqueCode::Error))?)
}

/// The built-in product is the first row of every page.
fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let statuses: Vec<i64> = input.field("status")?;
    let listing: Listing = input.finish()?;
    let own =
        billing.products.values().filter(|product| product.id != 0 && product.deleted_at == 0);
    let rows = listing
        .by_id(own.filter(|product| matches_any(&statuses, product.status)), |product| {
            product.create_time
        })?;
    let mut page = listing.page(rows);
    if matches_any(&statuses, ACTIVE) {
        page.rows.insert(0, &billing.products[&0]);
        page.total += 1;
    }
    page.reply("products", |product| product)
}
