//! The methods of `Billing` that are about customers.

use unibee_api::UserRef;

use super::Billing;
use crate::customers::CustomerCheck;
use crate::error::Result;
use crate::keys::CustomerKey;
use crate::maintenance;

impl Billing {
    /// What this customer may do.
    ///
    /// Someone whom UniBee does not know is a customer with no access, and no error. While UniBee
    /// is down, the last known state is returned and [marked as stale](crate::Customer::is_stale).
    /// If there is none, the check fails.
    ///
    /// ```
    /// use unibee_api::{PlanRef, UserRef};
    ///
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// let customer = billing.customer(UserRef::external("u-17")).await?;
    /// if customer.is_on(PlanRef::external("pro")) {
    ///     println!("{:?} tokens are left", customer.remaining("tokens"));
    /// }
    /// # Ok(()) }
    /// ```
    pub fn customer(&self, user: impl Into<UserRef>) -> CustomerCheck {
        CustomerCheck::new(self.0.customers.clone(), user.into())
    }

    /// Erases a customer's ids, email and properties from every table, under all their names. It
    /// changes nothing in UniBee, so erase the user there too, and do that first: a later check or
    /// event would store them again.
    ///
    /// **Usage that UniBee has not counted is deleted, and never billed.** That is what is pending or
    /// refused, so [`flush`](Self::flush) first if it should be billed. The customer's events that
    /// are not yet handled are dropped, and their free tier starts anew.
    ///
    /// It asks UniBee for the customer's names. In an outage it goes by those that are stored, and
    /// fails if there are none.
    ///
    /// ```
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// billing.forget(unibee_api::UserRef::external("u-17")).await?;
    /// # Ok(()) }
    /// ```
    pub async fn forget(&self, user: impl Into<UserRef>) -> Result<()> {
        let instance = self.instance()?;
        maintenance::forget(&instance.store, &instance.customers, CustomerKey::of(&user.into())?)
            .await
    }
}
