//! Send a customer to UniBee's hosted checkout.
//!
//! ```no_run
//! use unibee_api::PlanRef;
//!
//! # async fn demo(unibee: unibee_api::Client) -> Result<(), unibee_api::Error> {
//! let link = unibee
//!     .checkout_link("u-17", "ada@example.com", PlanRef::external("pro"))
//!     .return_url("https://app.example.com/welcome")
//!     .cancel_url("https://app.example.com/pricing")
//!     .await?;
//! println!("redirect to {}", link.expose());
//! # Ok(()) }
//! ```

use std::fmt;

use reqwest::Url;

use crate::call::{self, CallFuture, CallState};
use crate::generated::routes::SessionsCreateRequest;
use crate::guards::account;
use crate::health::confirm_no;
use crate::models::{Plan, PlanKind, PlanStatus};
use crate::reference::is_same_email;
use crate::resources::sessions::CreateCall;
use crate::{Call, Client, Error, ErrorKind, PlanRef, Reply, Secret};

impl Client {
    /// A link to the hosted checkout, where one customer can buy one plan. Whoever has the link is
    /// signed in as that customer, so give it to nobody else.
    ///
    /// `external_user_id` is your own id for the customer, who is created if need be. A user who
    /// has the email and no external id yet becomes that customer, so pass only an email that you
    /// have verified. A known customer's stored email is left as it is.
    ///
    /// Before anything is written, it fails with [`ErrorKind::Duplicate`] if the email belongs to
    /// another external id or the server would take it for another address, and with
    /// [`ErrorKind::Rejected`] if the plan is not active.
    ///
    /// **Take care.** The checkout only starts a subscription. In these cases you get a link, and
    /// the customer's payment is then refused:
    ///
    /// | Case | Do this instead |
    /// |---|---|
    /// | The customer has a live subscription in the plan's product | Change it with `subscriptions().update`. `subscriptions().get_by_user` finds it |
    /// | The plan is a one-time plan with no interval | Sell it with `payments().create(..).plan_id(..)`, or to a subscriber with `subscriptions().new_onetime_addon_payment`. Both return a link to pay at |
    ///
    /// ```no_run
    /// use unibee_api::PlanRef;
    ///
    /// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
    /// let link = unibee.checkout_link("u-17", "ada@example.com", PlanRef::external("pro")).await?;
    /// println!("redirect to {}", link.expose());
    /// # Ok(()) }
    /// ```
    #[inline]
    pub fn checkout_link(
        &self,
        external_user_id: impl Into<String>,
        email: impl Into<String>,
        plan: impl Into<PlanRef>,
    ) -> CheckoutLinkCall {
        let customer = Customer {
            external_id: external_user_id.into(),
            email: email.into().trim().to_owned(),
        };
        let session = self.sessions().create(&customer.email);
        CheckoutLinkCall(Checkout {
            session: session.external_user_id(&customer.external_id),
            customer,
            plan: plan.into(),
        })
    }
}

/// A call made by [`Client::checkout_link`]. Await it to get the link.
#[derive(Clone)]
#[must_use = "a call does nothing until it is awaited"]
pub struct CheckoutLinkCall(Checkout);

#[derive(Clone)]
struct Checkout {
    session: CreateCall,
    customer: Customer,
    plan: PlanRef,
}

#[derive(Clone)]
struct Customer {
    external_id: String,
    email: String,
}

impl CheckoutLinkCall {
    fn with(mut self, set: impl FnOnce(CreateCall) -> CreateCall) -> Self {
        self.0.session = set(self.0.session);
        self
    }

    /// Where the customer goes after paying.
    pub fn return_url(self, url: impl Into<String>) -> Self {
        self.with(|session| session.return_url(url))
    }

    /// Where the customer goes after giving up.
    pub fn cancel_url(self, url: impl Into<String>) -> Self {
        self.with(|session| session.cancel_url(url))
    }

    /// Sets how long each attempt of each of this call's requests may take.
    #[inline]
    pub fn timeout(self, timeout: std::time::Duration) -> Self {
        self.with(|session| session.timeout(timeout))
    }

    /// Sends a header with each of this call's requests. Its value is treated as a secret.
    pub fn header(self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.with(|session| session.header(name, value))
    }

    /// Gets the link and blocks the thread. It works inside an async runtime too.
    #[cfg(feature = "blocking")]
    #[inline]
    pub fn blocking(self) -> Result<Secret, Error> {
        self.into_call().block()
    }

    #[inline]
    fn into_call(self) -> Call<Secret> {
        let Checkout { session, customer, plan } = self.0;
        Call::from_fn(session.0.into_state(), move |session| {
            Box::pin(link(session, customer.clone(), plan.clone()))
        })
    }
}

impl IntoFuture for CheckoutLinkCall {
    type Output = Result<Secret, Error>;
    type IntoFuture = CallFuture<Secret>;

    #[inline]
    fn into_future(self) -> CallFuture<Secret> {
        self.into_call().into_future()
    }
}

impl fmt::Debug for CheckoutLinkCall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CheckoutLinkCall").field("plan", &self.0.plan).finish_non_exhaustive()
    }
}

async fn link(
    mut session: CallState,
    customer: Customer,
    plan: PlanRef,
) -> Result<Reply<Secret>, Error> {
    for (what, key) in [("external id", &customer.external_id), ("email", &customer.email)] {
        if key.trim().is_empty() {
            session.params.set_error(format!("the customer's {what} is empty"));
        }
    }
    // `ensure_exists` makes a stricter check than the route's own guard.
    session.skip_guards();
    let session = session.prepare().await?;
    let detail = session.client.plans().get(plan).on_behalf_of(&session).await?;
    let mut page = checkout_page(&session.client, &detail.plan)?;
    customer.ensure_exists(&session).await?;

    let path = session.path.clone();
    let opened = call::send::<SessionsCreateRequest>(session).await?;
    // Without a session the page would let its visitor choose an account.
    if opened.client_session.expose().is_empty() {
        let error = Error::new(ErrorKind::Decode, "the reply has no session");
        return Err(error.with_route(&path).with_may_have_applied(true));
    }
    Ok(opened.map(|opened| {
        let token = opened.client_session.expose();
        page.query_pairs_mut().append_pair("session", token);
        String::from(page).into()
    }))
}

fn checkout_page(client: &Client, plan: &Plan) -> Result<Url, Error> {
    let refuse = |why: &str| Error::new(ErrorKind::Rejected, format!("plan {} {why}", plan.id));
    if plan.status != PlanStatus::Active {
        return Err(refuse("is not active, so nobody can buy it"));
    }
    if plan.kind == PlanKind::RecurringAddon {
        return Err(refuse("is an addon, which cannot be bought by itself"));
    }
    let page = client.transport().server.resolve(&plan.checkout_url);
    page.ok_or_else(|| refuse("has no usable checkout URL; check the server's domain setting"))
}

impl Customer {
    /// Makes sure that the session will be this customer's, and nobody else's.
    async fn ensure_exists(&self, session: &CallState) -> Result<(), Error> {
        let is_no = |found: &_| matches!(found, Ok(Found::ByEmail | Found::Nobody));
        let found = confirm_no(&session.client, &session.options, || self.find(session), is_no);
        if found.await? != Found::Nobody {
            return Ok(());
        }
        // Opening the session would create the user too, but if another customer has just taken the
        // email, it would take over that account. A production server refuses `create` in that
        // case, so the user is created first.
        let create = session.client.users().create(&self.email);
        let mut create = create.external_user_id(&self.external_id).on_behalf_of(session);
        create.0.state.skip_guards();
        match create.await {
            Err(error) if error.kind() == ErrorKind::Duplicate => {
                if self.find(session).await? == Found::Nobody { Err(error) } else { Ok(()) }
            }
            created => created.map(drop),
        }
    }

    /// Looks for the customer's account. It refuses one that belongs to someone else.
    async fn find(&self, session: &CallState) -> Result<Found, Error> {
        let by_id = account::user_with_external_id(session, &self.external_id).await?;
        if by_id.as_ref().is_some_and(|user| is_same_email(&user.email, &self.email)) {
            return Ok(Found::ByExternalId);
        }
        let by_email = account::user_with_email(session, &self.email, Some(&self.external_id));
        Ok(match by_email.await? {
            _ if by_id.is_some() => Found::ByExternalId,
            Some(_) => Found::ByEmail,
            None => Found::Nobody,
        })
    }
}

#[derive(PartialEq)]
enum Found {
    ByExternalId,
    ByEmail,
    Nobody,
}
