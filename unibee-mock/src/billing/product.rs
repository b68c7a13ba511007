//! Products, which group plans. A user has one live subscription in each.

use serde::{Deserialize, Serialize};

use super::calendar::Time;
use super::{Billing, Id, MERCHANT_ID, Metadata, OrReject, Result, ensure, set_if_some};

pub const ACTIVE: i64 = 1;
pub const INACTIVE: i64 = 2;

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Product {
    pub id: Id,
    merchant_id: Id,
    product_name: String,
    description: String,
    home_url: String,
    image_url: String,
    pub status: i64,
    /// JSON, in a string.
    meta_data: String,
    pub create_time: Time,
    #[serde(rename = "isDeleted")]
    pub deleted_at: Time,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ProductFields {
    product_name: Option<String>,
    description: Option<String>,
    home_url: Option<String>,
    image_url: Option<String>,
    status: Option<i64>,
    metadata: Option<Metadata>,
}

impl Product {
    /// Product 0, which every merchant has.
    pub fn built_in(now: Time) -> Self {
        Product {
            product_name: "Default".to_owned(),
            description: "System Default Product".to_owned(),
            status: ACTIVE,
            create_time: now,
            ..Product::default()
        }
    }

    fn edited(mut self, fields: ProductFields) -> Result<Self> {
        set_if_some(&mut self.product_name, fields.product_name);
        set_if_some(&mut self.description, fields.description);
        set_if_some(&mut self.home_url, fields.home_url);
        set_if_some(&mut self.image_url, fields.image_url);
        set_if_some(&mut self.status, fields.status);
        set_if_some(
            &mut self.meta_data,
            fields.metadata.map(|map| serde_json::Value::from(map).to_string()),
        );
        ensure!(matches!(self.status, ACTIVE | INACTIVE), "status should be 1|2");
        Ok(self)
    }
}

impl Billing {
    pub fn create_product(&mut self, mut fields: ProductFields) -> Result<Id> {
        let named = fields.product_name.as_ref().is_some_and(|name| !name.is_empty());
        ensure!(named, "product name should not blank");
        fields.status = fields.status.filter(|status| *status > 0).or(Some(ACTIVE));
        let product = Product::default().edited(fields)?;
        Ok(self.add_product(product))
    }

    pub fn edit_product(&mut self, id: Id, fields: ProductFields) -> Result<()> {
        self.products[&id] = if id == 0 {
            // The built-in product is replaced whole, and cannot be switched off.
            let blank = Product { status: ACTIVE, create_time: self.now, ..Product::default() };
            blank.edited(ProductFields { status: None, ..fields })?
        } else {
            let product = self.product(id)?.clone();
            ensure!(fields.product_name.as_deref() != Some(""), "Product name should not blank");
            Product { deleted_at: 0, ..product.edited(fields)? }
        };
        Ok(())
    }

    pub fn copy_product(&mut self, id: Id) -> Result<Id> {
        ensure!(id != 0, "Can't copy from default product");
        let mut copy = self.product(id)?.clone();
        copy.product_name.push_str("(Copy)");
        Ok(self.add_product(copy))
    }

    pub fn set_product_status(&mut self, id: Id, status: i64) -> Result<()> {
        ensure!(id != 0 || status == ACTIVE, "Can't Inactivate default product");
        let product =
            self.products.get_mut(&id).or_reject("product not found, invalid productId")?;
        if product.status != status {
            product.status = status;
            product.deleted_at = 0;
        }
        Ok(())
    }

    pub fn delete_product(&mut self, id: Id) -> Result<()> {
        ensure!(id != 0, "Can't delete default product");
        self.product(id)?;
        let in_use = self
            .plans
            .values()
            .any(|plan| plan.product_id == id && plan.archive_level() == 0 && !plan.deleted);
        ensure!(!in_use, "product can not delete while has plan linked");
        self.products[&id].deleted_at = self.now;
        Ok(())
    }

    fn product(&self, id: Id) -> Result<&Product> {
        self.products.get(&id).or_reject(format!("product not found, id:{id}"))
    }

    fn add_product(&mut self, product: Product) -> Id {
        let id = self.next_id();
        let product = Product {
            id,
            merchant_id: MERCHANT_ID,
            create_time: self.now,
            deleted_at: 0,
            ..product
        };
        self.products.insert(id, product);
        id
    }
}
