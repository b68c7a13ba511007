//! Show a price, and then bill exactly that price.
//!
//! UniBee's previews and submits share nothing: a submit works the price out again. A [`Quote`]
//! previews a call with its own arguments, and confirming it tells the server to bill that total or
//! fail.
//!
//! ```no_run
//! # async fn demo(unibee: unibee_api::Client, user: u64, plan: u64, gateway: u64) -> Result<(), unibee_api::Error> {
//! let quote = unibee.subscriptions().create(user, plan, gateway).quantity(2).quote().await?;
//! println!("{}", quote.total());
//! for effect in quote.side_effects() {
//!     println!("{effect}");
//! }
//! let created = quote.confirm().await?;
//! # Ok(()) }
//! ```
//!
//! The server does not check a total of zero, so confirming one previews it again first. A price
//! that rises between that second preview and the submit is still billed.

mod side_effect;
mod terms;

use std::fmt;
use std::marker::PhantomData;

use serde_json::Value;
pub use side_effect::SideEffect;
pub use terms::Terms;
use terms::{PRORATION_DATE, TOTAL};

use crate::call::{self, CallFuture, CallState, Operation, TypedCall};
use crate::generated::quotable::Quotable;
use crate::generated::routes::{SubscriptionsCreateRequest, SubscriptionsUpdateRequest};
use crate::models::{CreatedSubscription, SubscriptionPreview, UpdatePreview, UpdatedSubscription};
use crate::resources::subscriptions::{CreateCall, UpdateCall};
use crate::wire;
use crate::{Call, Error, ErrorKind, Money, Reply};

/// The quote for a new subscription.
pub type CreateQuote = Quote<SubscriptionPreview, CreatedSubscription>;

/// The quote for a change to a subscription.
pub type UpdateQuote = Quote<UpdatePreview, UpdatedSubscription>;

/// A previewed call. `Preview` is the preview's reply, and `Outcome` what confirming returns.
///
/// ```no_run
/// # async fn demo(unibee: unibee_api::Client, id: unibee_api::SubscriptionId, plan: u64) -> Result<(), Box<dyn std::error::Error>> {
/// let quote = unibee.subscriptions().update(&id, plan, 3, []).quote().await?;
/// if quote.problems().is_empty() && quote.side_effects().is_empty() {
///     println!("billing {}", quote.total());
///     quote.confirm().await?;
/// }
/// # Ok(()) }
/// ```
#[derive(Clone)]
#[must_use = "a quote bills nothing until it is confirmed"]
pub struct Quote<Preview, Outcome> {
    preview: Preview,
    terms: Terms,
    problems: Vec<Problem>,
    side_effects: Vec<SideEffect>,
    state: CallState,
    outcome: PhantomData<fn() -> Outcome>,
}

/// Something that a preview only notes, but that makes the submit fail.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Problem {
    /// The discount code cannot be used, for this reason. The total is without it.
    DiscountCode(String),
    /// The VAT number failed its check, for this reason.
    VatNumber(String),
}

impl<Preview, Outcome> Quote<Preview, Outcome> {
    /// What confirming bills now, with tax.
    pub fn total(&self) -> Money {
        self.terms.total()
    }

    /// The rest of the preview: its lines, tax and discount.
    ///
    /// An update's `next_period_invoice` is not always what will be billed; see
    /// [`side_effects`](Self::side_effects).
    pub fn preview(&self) -> &Preview {
        &self.preview
    }

    /// The quoted terms. To confirm later, pass them to `confirming()` on an identical call.
    pub fn terms(&self) -> Terms {
        self.terms.clone()
    }

    /// What would make confirming fail. Show these to the customer along with the total.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// What confirming does beyond billing the total, such as ending a discount. Show these too.
    pub fn side_effects(&self) -> &[SideEffect] {
        &self.side_effects
    }
}

impl<Preview: fmt::Debug, Outcome> fmt::Debug for Quote<Preview, Outcome> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Quote")
            .field("terms", &self.terms)
            .field("problems", &self.problems)
            .field("side_effects", &self.side_effects)
            .field("preview", &self.preview)
            .finish()
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Problem::DiscountCode(why) => write!(f, "the discount code cannot be used: {why}"),
            Problem::VatNumber(why) => write!(f, "the VAT number failed its check: {why}"),
        }
    }
}

type SideEffects = Result<Vec<SideEffect>, Error>;

/// A preview's reply, and how its submit maps onto it.
trait PricePreview: wire::Decode + Default + Sync + 'static {
    type Submit: Quotable<Preview: Operation<Reply = Self>>;

    fn terms(&self) -> Terms;
    fn problems(&self) -> Vec<Problem>;
    fn side_effects(&self, submit: &CallState) -> impl Future<Output = SideEffects> + Send;
}

fn problem(message: &str, is_accepted: bool, kind: fn(String) -> Problem) -> Option<Problem> {
    (!message.is_empty() && !is_accepted).then(|| kind(message.to_owned()))
}

impl PricePreview for SubscriptionPreview {
    type Submit = SubscriptionsCreateRequest;

    async fn side_effects(&self, submit: &CallState) -> SideEffects {
        side_effect::for_create(submit, self).await
    }

    fn terms(&self) -> Terms {
        let total = Money::new(self.total_amount, self.currency.clone());
        Terms { total, proration_date: None, apply_promo_credit: self.apply_promo_credit }
    }

    fn problems(&self) -> Vec<Problem> {
        let is_valid = self.vat_number_validate.as_ref().is_some_and(|check| check.valid);
        let discount =
            problem(&self.discount_message, self.discount.is_some(), Problem::DiscountCode);
        discount
            .into_iter()
            .chain(problem(&self.vat_number_validate_message, is_valid, Problem::VatNumber))
            .collect()
    }
}

impl PricePreview for UpdatePreview {
    type Submit = SubscriptionsUpdateRequest;

    async fn side_effects(&self, submit: &CallState) -> SideEffects {
        side_effect::for_update(submit, self).await
    }

    fn terms(&self) -> Terms {
        let total = Money::new(self.total_amount, self.currency.clone());
        let proration_date = self.proration_date.map(|date| date.timestamp());
        Terms { total, proration_date, apply_promo_credit: self.apply_promo_credit }
    }

    fn problems(&self) -> Vec<Problem> {
        problem(&self.discount_message, self.discount.is_some(), Problem::DiscountCode)
            .into_iter()
            .collect()
    }
}

macro_rules! quotable {
    ($call:ident, $quote:ident, $preview:ident, $outcome:ident) => {
        impl $call {
            /// Previews this call instead of sending it. It fails with [`ErrorKind::Config`] if a
            /// field is set that changes the price but that the preview lacks.
            #[inline]
            pub fn quote(self) -> Call<$quote> {
                Call::from_fn(self.0.into_state(), quote::<$preview, $outcome>)
            }

            /// Sends this call on the terms of an earlier quote, or fails with
            /// [`ErrorKind::AmountChanged`].
            #[inline]
            pub fn confirming(self, terms: Terms) -> Call<$outcome> {
                Call::from_fn(terms.apply_to(self.0.into_state()), confirm::<$preview>)
            }
        }

        impl $quote {
            /// Bills the quoted total, or fails with [`ErrorKind::AmountChanged`].
            #[inline]
            pub fn confirm(self) -> Call<$outcome> {
                $call(TypedCall::from_state(self.state)).confirming(self.terms)
            }
        }
    };
}
quotable!(CreateCall, CreateQuote, SubscriptionPreview, CreatedSubscription);
quotable!(UpdateCall, UpdateQuote, UpdatePreview, UpdatedSubscription);

fn quote<P: PricePreview, Outcome: 'static>(
    state: CallState,
) -> CallFuture<Reply<Quote<P, Outcome>>> {
    Box::pin(async {
        reject_unpriced(&state, P::Submit::UNPRICED)?;
        let state = state.prepare().await?;
        let Reply { value: preview, raw } = preview::<P>(&state).await?;
        let terms = preview.terms();
        let problems = preview.problems();
        // A self-hosted preview ignores `prorationDate` and `currency`, though the cloud's uses
        // them. So check that the preview priced what was asked for.
        let asked = |field| state.params.non_empty(field);
        if asked(PRORATION_DATE).is_some_and(|date| date.as_i64() != terms.proration_date) {
            return Err(unpriced_error(&state, PRORATION_DATE));
        }
        if asked("currency")
            .and_then(Value::as_str)
            .is_some_and(|code| crate::Currency::new(code) != *terms.total.currency())
        {
            return Err(unpriced_error(&state, "currency"));
        }
        let side_effects = preview.side_effects(&state).await;
        let side_effects = side_effects.unwrap_or_else(|error| {
            let reason = error.to_string();
            vec![SideEffect::Unchecked { reason }]
        });
        Ok(Reply {
            value: Quote { preview, terms, problems, side_effects, state, outcome: PhantomData },
            raw,
        })
    })
}

fn confirm<P: PricePreview>(
    state: CallState,
) -> CallFuture<Reply<<P::Submit as Operation>::Output>> {
    Box::pin(async {
        let total = state.params.fields.get(TOTAL).and_then(Value::as_i64).unwrap_or(0);
        if total > 0 {
            return call::send::<P::Submit>(state).await;
        }
        // The server compares only a total above zero.
        reject_unpriced(&state, P::Submit::UNPRICED)?;
        let state = state.prepare().await?;
        let now = preview::<P>(&state).await.map_err(mark_not_applied)?.terms().total;
        if now.amount().minor() != total {
            let why = format!("the total has changed since the quote, to {now}");
            return Err(Error::new(ErrorKind::AmountChanged, why).with_route(&state.path));
        }
        call::send::<P::Submit>(state).await
    })
}

/// Clears `may_have_applied` on a preview's error: the caller takes it to be about the submit,
/// which was never sent.
fn mark_not_applied(error: Error) -> Error {
    error.with_may_have_applied(false)
}

async fn preview<P: PricePreview>(submit: &CallState) -> Result<Reply<P>, Error> {
    let fields = <P::Submit as Quotable>::Preview::default();
    let mut preview = TypedCall::new(&submit.client, fields).into_state();
    preview.inherit_options(submit);
    preview.skip_guards();
    let path = preview.path.clone();
    preview.params = submit.params.clone();
    preview.params.fields.retain(|field, _| !P::Submit::NEUTRAL.contains(&field.as_str()));
    let reply = preview.send::<P>().await?;
    // Without a currency the reply was no preview, and its total of zero is no price.
    if reply.terms().total.currency().as_str().is_empty() {
        return Err(Error::new(ErrorKind::Decode, "the preview has no currency").with_route(&path));
    }
    Ok(reply)
}

fn reject_unpriced(state: &CallState, fields: &[&str]) -> Result<(), Error> {
    let set = fields.iter().find(|field| state.params.fields.contains_key(**field));
    set.map_or(Ok(()), |field| Err(unpriced_error(state, field)))
}

fn unpriced_error(state: &CallState, field: &str) -> Error {
    let why = format!(
        "cannot quote with `{field}` set: it changes the price, and this server's preview does not take it"
    );
    Error::config(why).with_route(&state.path)
}
