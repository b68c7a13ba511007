//! Products.

use unibee_api::models::ProductStatus;
use unibee_api::resources::products::CreateCall;

use super::{METADATA, SOME_URL};
use crate::conform::runner::Runner;

pub fn run(t: &Runner) {
    let products = t.unibee.products();
    let create = products
        .create(t.name("product"))
        .description("A first try")
        .home_url(format!("{SOME_URL}/first"));
    let id = t.call(|| Ok(create)).map(|product| product.id);
    let product = t.watch(|| Ok(products.get(id?)), |product| product);
    product.shows_all_of::<CreateCall>();
    product.edit(
        || Ok(products.update(id?)),
        |call| {
            Ok(call
                .description("A product")
                .home_url(SOME_URL)
                .image_url(SOME_URL)
                .metadata(METADATA)
                .product_name(t.name("renamed"))
                .status(ProductStatus::Inactive))
        },
    );
    product.sets("status", ProductStatus::Active, || Ok(products.activate(id?)));
    product.sets("status", ProductStatus::Inactive, || Ok(products.deactivate(id?)));
    let copy = t.call(|| Ok(products.copy(id?)));
    t.send(|| Ok(products.list().count(2)));
    t.send(|| Ok(products.delete(copy?.id)));
    t.send(|| Ok(products.delete(id?)));
}
