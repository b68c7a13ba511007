//! Checkouts: named settings for the hosted checkout page. They are stored and shown only.

use serde::{Deserialize, Serialize};

use super::calendar::Time;
use super::{Billing, Id, Metadata, OrReject, Result, ensure};

/// The real server recognizes the default checkout by this name or description, so no other may
/// have either.
const DEFAULT_NAME: &str = "DefaultTemplate";
const DEFAULT_DESCRIPTION: &str = "Merchant Default Checkout Template";

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Checkout {
    pub id: Id,
    #[serde(flatten)]
    pub fields: CheckoutFields,
    is_default: bool,
    create_time: Time,
    update_time: Time,
    #[serde(skip)]
    pub archived: bool,
}

/// An edit replaces all of these, whether it sends them or not.
#[derive(Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct CheckoutFields {
    pub name: String,
    pub description: String,
    data: Option<Metadata>,
    staging_data: Option<Metadata>,
}

impl CheckoutFields {
    fn are_reserved(&self) -> bool {
        self.name == DEFAULT_NAME || self.description == DEFAULT_DESCRIPTION
    }
}

impl Billing {
    pub fn checkout(&self, id: Id) -> Result<&Checkout> {
        self.checkouts.get(&id).or_reject("Checkout not found, please setup first")
    }

    /// The default checkout is created when checkouts are first listed or made.
    pub fn add_default_checkout(&mut self) {
        if self.checkouts.is_empty() {
            let id = self.add_checkout(CheckoutFields {
                name: DEFAULT_NAME.to_owned(),
                description: DEFAULT_DESCRIPTION.to_owned(),
                data: Some(Metadata::new()),
                staging_data: Some(Metadata::new()),
            });
            self.checkouts[&id].is_default = true;
        }
    }

    pub fn create_checkout(&mut self, fields: CheckoutFields) -> Result<Id> {
        ensure!(!fields.name.is_empty(), "invalid name");
        ensure!(!fields.are_reserved(), "Can't create default checkout");
        self.add_default_checkout();
        Ok(self.add_checkout(fields))
    }

    pub fn edit_checkout(&mut self, id: Id, fields: CheckoutFields) -> Result<()> {
        ensure!(!self.checkout(id)?.fields.are_reserved(), "Can't edit default checkout");
        let checkout = &mut self.checkouts[&id];
        checkout.fields = fields;
        checkout.update_time = self.now;
        Ok(())
    }

    pub fn archive_checkout(&mut self, id: Id) -> Result<()> {
        let checkout = self.checkouts.get_mut(&id).or_reject("Checkout not found")?;
        ensure!(!checkout.fields.are_reserved(), "Can't archive default checkout");
        checkout.archived = true;
        Ok(())
    }

    fn add_checkout(&mut self, fields: CheckoutFields) -> Id {
        let id = self.next_id();
        let checkout = Checkout {
            id,
            fields,
            is_default: false,
            create_time: self.now,
            update_time: self.now,
            archived: false,
        };
        self.checkouts.insert(id, checkout);
        id
    }
}
