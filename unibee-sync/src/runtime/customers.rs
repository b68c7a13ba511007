//! The methods of `Billing` that are about customers.

use unibee_api::UserRef;

use super::Billing;
use crate::customers::CustomerCheck;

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
}
