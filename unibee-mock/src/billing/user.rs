//! The merchant's customers.

use serde::{Deserialize, Serialize};

use super::calendar::Time;
use super::webhook_event::{Event, UserEvent};
use super::{
    ApiError, Billing, Id, Metadata, Mode, OpaqueCode, OrReject, Result, ensure, set_if_some, vat,
};

const SUSPENDED: i64 = 2;

/// Real user ids do not fit in 32 signed bits, and these do not either.
const FIRST_ID: Id = 3_000_000_000;

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct User {
    pub id: Id,
    pub email: String,
    pub external_user_id: String,
    #[serde(flatten)]
    pub profile: Profile<String>,
    #[serde(rename = "type")]
    kind: i64,
    pub country_code: String,
    #[serde(rename = "vATNumber")]
    pub vat_number: String,
    pub status: i64,
    /// The rate of the user's last subscription or, with a VAT provider, of their country.
    pub tax_percentage: i64,
    pub gateway_id: Id,
    /// The subscription that was last activated.
    pub subscription_id: String,
    pub subscription_name: String,
    pub subscription_status: i64,
    pub plan_id: Id,
    pub billing_type: u8,
    metadata: Metadata,
    pub create_time: Time,
}

/// Text that is stored and shown, and affects nothing. `T` is optional in an edit.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Profile<T: Default> {
    pub first_name: T,
    pub last_name: T,
    pub company_name: T,
    user_name: T,
    registration_number: T,
    address: T,
    city: T,
    zip_code: T,
    phone: T,
    language: T,
    telegram: T,
    facebook: T,
    we_chat: T,
    other_social_info: T,
    #[serde(rename(serialize = "whatsAPP"))]
    whats_app: T,
    #[serde(rename(serialize = "tikTok"))]
    tiktok: T,
    #[serde(rename(deserialize = "LinkedIn"))]
    linked_in: T,
}

/// A user, by any of three keys. Each route has its own rule for which counts.
#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct UserRef {
    pub user_id: Id,
    pub email: String,
    pub external_user_id: String,
}

/// The fields of a user that are validated or that affect billing.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Account {
    #[serde(rename = "type")]
    kind: Option<i64>,
    pub country_code: String,
    gateway_id: Id,
    metadata: Metadata,
}

/// The user fields of a request that finds, updates or creates a user.
#[derive(Default)]
pub struct Customer {
    pub key: UserRef,
    pub profile: Profile<Option<String>>,
    pub account: Account,
}

impl<T: Default> Profile<T> {
    fn fields(&mut self) -> [&mut T; 17] {
        [
            &mut self.first_name,
            &mut self.last_name,
            &mut self.company_name,
            &mut self.user_name,
            &mut self.registration_number,
            &mut self.address,
            &mut self.city,
            &mut self.zip_code,
            &mut self.phone,
            &mut self.language,
            &mut self.telegram,
            &mut self.facebook,
            &mut self.we_chat,
            &mut self.other_social_info,
            &mut self.whats_app,
            &mut self.tiktok,
            &mut self.linked_in,
        ]
    }
}

impl User {
    pub fn is_suspended(&self) -> bool {
        self.status == SUSPENDED
    }

    pub fn check_not_suspended(&self) -> Result<()> {
        ensure!(!self.is_suspended(), "Your account has been suspended");
        Ok(())
    }

    /// The copy of the user that an invoice stores: the address and tax details, without ids.
    pub fn snapshot(&self) -> User {
        User {
            email: self.email.clone(),
            profile: self.profile.clone(),
            kind: self.kind,
            country_code: self.country_code.clone(),
            vat_number: self.vat_number.clone(),
            tax_percentage: self.tax_percentage,
            gateway_id: self.gateway_id,
            ..User::default()
        }
    }

    /// Checks that the VAT number will be from the user's country after an edit of either.
    fn check_vat_number(&self, new_number: Option<&str>, new_country: &str) -> Result<()> {
        let number = new_number.unwrap_or(&self.vat_number);
        if number.is_empty() || (new_number.is_none() && new_country.is_empty()) {
            return Ok(());
        }
        let country = if new_country.is_empty() { &self.country_code } else { new_country };
        let origin = vat::country_of(number)?;
        ensure!(origin == country, "Your country from vat number is {origin}");
        Ok(())
    }

    /// Applies the user fields of a request that is not `user/update`. Empty ones are ignored.
    fn merge(&mut self, mut customer: Customer) {
        for (field, given) in self.profile.fields().into_iter().zip(customer.profile.fields()) {
            set_if_some(field, given.take().filter(|text| !text.is_empty()));
        }
        set_if_some(&mut self.kind, customer.account.kind.filter(|kind| *kind != 0));
    }
}

impl Billing {
    pub fn user(&self, id: Id) -> Result<&User> {
        self.users.get(&id).or_reject("user not found")
    }

    pub fn user_by_email(&self, email: &str) -> Option<&User> {
        self.users.get(&self.indexes.users.by_email(email.trim())?)
    }

    pub fn user_by_external_id(&self, external_id: &str) -> Option<&User> {
        self.users.get(&self.indexes.users.by_external_id(external_id)?)
    }

    /// The users whose email may match a `LIKE` pattern, oldest first.
    pub fn email_candidates(&self, pattern: &str) -> Vec<&User> {
        match self.indexes.users.email_candidates(pattern) {
            Some(ids) => ids.iter().map(|id| &self.users[id]).collect(),
            None => self.users.values().collect(),
        }
    }

    /// An empty id leaves the user's own as it is.
    fn set_external_id(&mut self, id: Id, external_id: &str) {
        if !external_id.is_empty() {
            let old = std::mem::replace(&mut self.users[&id].external_user_id, external_id.into());
            self.indexes.users.replace_external_id(id, &old, external_id);
        }
    }

    /// The first key that is given decides: id, email, external id.
    pub fn find_user(&self, key: &UserRef) -> Option<&User> {
        if key.user_id > 0 {
            self.users.get(&key.user_id)
        } else if !key.email.is_empty() {
            self.user_by_email(&key.email)
        } else {
            self.user_by_external_id(&key.external_user_id)
        }
    }

    /// A known email is refused in production. A sandbox updates that user.
    pub fn create_user(&mut self, customer: Customer) -> Result<Id> {
        ensure!(
            self.mode == Mode::Sandbox || self.user_by_email(&customer.key.email).is_none(),
            "same email exist"
        );
        self.upsert_user(customer)
    }

    /// Finds the user by external id, then by email, or else creates one. A user who is found by
    /// email loses their own external id to the new one, even if the call is then refused.
    pub fn upsert_user(&mut self, customer: Customer) -> Result<Id> {
        let email = customer.key.email.trim();
        let external_id = &customer.key.external_user_id;
        let known = self.user_by_external_id(external_id).or_else(|| self.user_by_email(email));
        let (id, event) = if let Some(user) = known {
            (user.id, UserEvent::Updated)
        } else {
            if email.is_empty() {
                return Err(ApiError::not_modelled("a user without an email"));
            }
            let user = User {
                id: FIRST_ID + self.next_id(),
                email: email.to_owned(),
                country_code: customer.account.country_code.clone(),
                tax_percentage: self.vat_rate(&customer.account.country_code, 0, ""),
                create_time: self.now,
                ..User::default()
            };
            let id = user.id;
            self.indexes.users.replace_email(id, "", email);
            self.users.insert(id, user);
            (id, UserEvent::Created)
        };
        self.set_external_id(id, external_id);
        let user = &mut self.users[&id];
        ensure!(!user.is_suspended(), "account status abnormal");
        user.merge(customer);
        self.raise_user_event(event, id);
        Ok(id)
    }

    /// The user whom a checkout is for, if it names one. `described` is its `user` object.
    pub fn checkout_user(
        &mut self,
        key: UserRef,
        described: Option<Customer>,
    ) -> Result<Option<Id>> {
        if key.user_id == 0 {
            let by_email = (!key.email.is_empty()).then(|| Customer { key, ..Customer::default() });
            return described.or(by_email).map(|customer| self.upsert_user(customer)).transpose();
        }
        let email = &self.user(key.user_id)?.email;
        if !key.email.is_empty() {
            ensure!(*email == key.email, "invalid email, not match");
        } else if let Some(customer) = described {
            ensure!(*email == customer.key.email, "invalid user, not match");
            self.users[&key.user_id].merge(customer);
        }
        Ok(Some(key.user_id))
    }

    /// An absent field is kept, an empty one is cleared, and metadata is merged.
    pub fn edit_user(&mut self, edit: Customer, vat_number: Option<String>) -> Result<Id> {
        let Customer { key, mut profile, account } = edit;
        let id = if key.user_id > 0 {
            self.users.get(&key.user_id).ok_or(ApiError::Opaque(OpaqueCode::Panic))?.id
        } else {
            ensure!(!key.email.is_empty(), "either Email or UserId needed");
            self.user_by_email(&key.email).or_reject("user not found")?.id
        };
        if let Some(User { id: owner, email, .. }) = self.user_by_external_id(&key.external_user_id)
        {
            ensure!(
                *owner == id,
                "ExternalUserId has bean used by another user:{owner} email:{email}"
            );
        }
        ensure!(
            matches!(account.kind, None | Some(1 | 2)),
            "invalid Type, 1-Individual|2-Business"
        );
        self.users[&id].check_vat_number(vat_number.as_deref(), &account.country_code)?;
        if account.gateway_id > 0 {
            self.switch_gateway(id, account.gateway_id)?;
        }
        self.set_country(id, &account.country_code);
        let user = &mut self.users[&id];
        set_if_some(&mut user.vat_number, vat_number);
        for (field, given) in user.profile.fields().into_iter().zip(profile.fields()) {
            set_if_some(field, given.take());
        }
        set_if_some(&mut user.kind, account.kind);
        user.metadata.extend(account.metadata);
        self.set_external_id(id, &key.external_user_id);
        self.raise_user_event(UserEvent::Updated, id);
        Ok(id)
    }

    pub fn change_email(&mut self, key: &UserRef, email: &str) -> Result<()> {
        ensure!(
            key.user_id > 0 || !key.external_user_id.is_empty(),
            "either ExternalUserId or UserId needed"
        );
        let missing =
            if key.user_id > 0 { "user not found" } else { "can't find user by ExternalUserId" };
        let id = self.find_user(key).or_reject(missing)?.id;
        ensure!(
            self.user_by_email(email).is_none_or(|owner| owner.id == id),
            "email has been used by another user"
        );
        let old = std::mem::replace(&mut self.users[&id].email, email.trim().to_owned());
        self.indexes.users.replace_email(id, &old, email.trim());
        self.raise_update_if_subscriber(id);
        Ok(())
    }

    /// Also cancels every subscription that has not ended.
    pub fn suspend_user(&mut self, id: Id) -> Result<()> {
        ensure!(!self.user(id)?.is_suspended(), "user already suspend");
        self.users[&id].status = SUSPENDED;
        for subscription_id in self.ongoing_subscription_ids(id) {
            self.cancel_subscription(&subscription_id, "CancelledByAdminSuspendUser");
        }
        self.raise_update_if_subscriber(id);
        Ok(())
    }

    pub fn resume_user(&mut self, id: Id) -> Result<()> {
        self.user(id)?;
        self.users[&id].status = 0;
        self.raise_update_if_subscriber(id);
        Ok(())
    }

    fn raise_update_if_subscriber(&mut self, id: Id) {
        if !self.users[&id].subscription_id.is_empty() {
            self.raise_user_event(UserEvent::Updated, id);
        }
    }

    pub(super) fn raise_user_event(&mut self, event: UserEvent, id: Id) {
        self.open_credit_accounts(id);
        self.events.push(Event::User(event, id));
    }
}
