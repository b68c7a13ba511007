//! Move a subscription through time on a test server.
//!
//! ```no_run
//! use unibee_api::chrono::TimeDelta;
//!
//! # async fn demo(unibee: unibee_api::Client, id: unibee_api::SubscriptionId) -> Result<(), unibee_api::Error> {
//! let later = unibee.test_clock().advance(&id, TimeDelta::days(400)).await?;
//! println!("{:?}, until {:?}", later.status, later.current_period_end);
//! # Ok(()) }
//! ```

use std::time::Duration;

use chrono::{DateTime, TimeDelta, Utc};

use crate::call::{CallState, Route};
use crate::clock::{self, Clock};
use crate::models::{Subscription, SubscriptionStatus};
use crate::transport::Effect;
use crate::wire::{PLAIN, Skip};
use crate::{Call, Client, Error, ErrorKind, PRODUCTION, Reply, SubscriptionId};

/// This is not a merchant route, so the contract lacks it.
const STEP_PATH: &str = "/system/subscription/test_clock_walk";
const STEP_ROUTE: Route = Route::new(Effect::Write).writing_before_checks();

/// The server takes steps of less than 60 days.
const MAX_STEP: TimeDelta = TimeDelta::days(59);

/// The clock stops this long before a period's end, to trigger the renewal. The server has renewed
/// by then, but does not renew during the last 27 minutes.
const RENEWAL_LEAD: TimeDelta = TimeDelta::minutes(30);
const JUST_AFTER: TimeDelta = TimeDelta::seconds(1);

/// The server starts the new period a moment after it has answered the step that paid for it.
const MAX_RENEWAL_POLLS: u32 = 20;
const POLL_INTERVAL: Duration = Duration::from_millis(150);

/// A step's billing can fail by racing the server's own background work, and then succeed on a
/// retry.
const MAX_STEP_ATTEMPTS: u32 = 3;

/// The error code with which a server in production refuses to move the clock.
const INTERNAL_ERROR: i64 = 50;

/// Moves subscriptions through time, from [`Client::test_clock`].
#[derive(Clone, Debug)]
pub struct TestClock(Client);

impl Client {
    /// The clock that a test server keeps for each subscription.
    pub fn test_clock(&self) -> TestClock {
        TestClock(self.clone())
    }
}

impl TestClock {
    /// Moves one subscription's clock forward, and returns the subscription as it then is.
    ///
    /// It stops at the end of each period on the way, so that each is renewed, or expires, as it
    /// would in real time. A server in production refuses it, as [`ErrorKind::Unsupported`].
    ///
    /// ```no_run
    /// use unibee_api::chrono::TimeDelta;
    ///
    /// # async fn demo(unibee: unibee_api::Client, id: unibee_api::SubscriptionId) -> Result<(), Box<dyn std::error::Error>> {
    /// let renewed = unibee.test_clock().advance(&id, TimeDelta::days(31)).await?;
    /// println!("paid until {:?}", renewed.current_period_end);
    /// # Ok(()) }
    /// ```
    #[inline]
    pub fn advance(
        &self,
        subscription: impl Into<SubscriptionId>,
        by: TimeDelta,
    ) -> Call<Subscription> {
        let id: SubscriptionId = subscription.into();
        let mut step_call = CallState::new(&self.0, &STEP_ROUTE).with("subscriptionId", &id, PLAIN);
        step_call.path = STEP_PATH.into();
        if by < TimeDelta::zero() {
            step_call.params.set_error("a test clock only moves forward".into());
        }
        Call::from_fn(step_call, move |step_call| {
            let id = id.clone();
            Box::pin(Advance { step_call, id }.run(by))
        })
    }
}

/// One run of [`TestClock::advance`].
struct Advance {
    /// The call that moves the clock one step. Each step adds its time to a copy.
    step_call: CallState,
    id: SubscriptionId,
}

impl Advance {
    async fn run(mut self, by: TimeDelta) -> Result<Reply<Subscription>, Error> {
        self.step_call = self.step_call.prepare().await?;
        if self.step_call.client.is_on_host_of(PRODUCTION) {
            return Err(production_error());
        }
        let mut subscription = self.read().await?;
        let start = subscription.test_clock.or(subscription.current_period_start);
        let start = whole_seconds(Utc::now()).max(start.unwrap_or_default());
        let target = start.checked_add_signed(by).map(whole_seconds);
        let target =
            target.ok_or_else(|| Error::config("that is too far ahead").with_route(STEP_PATH))?;
        let mut now = start;
        while now < target {
            let next = next_stop(&subscription, now).min(target);
            subscription = match self.step(&subscription, next).await {
                Ok(moved) => moved,
                Err(error) if now == start => return Err(error),
                Err(error) => {
                    return Err(error.after_progress(format!("the clock stopped at {now}")));
                }
            };
            now = next;
        }
        Ok(subscription)
    }

    async fn step(
        &self,
        before: &Subscription,
        time: DateTime<Utc>,
    ) -> Result<Reply<Subscription>, Error> {
        let mut after = self.set_clock(time).await?;
        let end = before.current_period_end;
        let is_due = |end: DateTime<Utc>| (end - RENEWAL_LEAD..=end + JUST_AFTER).contains(&time);
        for _ in 0..MAX_RENEWAL_POLLS {
            if !(will_renew(&after) && end.is_some_and(is_due) && after.current_period_end == end) {
                break;
            }
            pause().await?;
            after = self.read().await?;
        }
        Ok(after)
    }

    /// The reply to a step does not say whether its billing failed. The clock then stays behind.
    async fn set_clock(&self, time: DateTime<Utc>) -> Result<Reply<Subscription>, Error> {
        let step_call = self.step_call.clone().with("newTestClock", &time.timestamp(), PLAIN);
        let mut attempts = 0;
        loop {
            let failure = match step_call.clone().send::<Skip>().await {
                Err(error) if error.code() == Some(INTERNAL_ERROR) => {
                    return Err(production_error());
                }
                Err(error) if error.code().is_none() => return Err(error),
                answer => answer.err(),
            };
            let subscription = self.read().await;
            let subscription =
                subscription.map_err(|error| error.after_progress("a step was sent"))?;
            if subscription.test_clock >= Some(time) {
                return Ok(subscription);
            }
            attempts += 1;
            if attempts == MAX_STEP_ATTEMPTS {
                return Err(failure.unwrap_or_else(|| billing_failed(time)));
            }
            pause().await?;
        }
    }

    async fn read(&self) -> Result<Reply<Subscription>, Error> {
        let get = self.step_call.client.subscriptions().get(&self.id);
        let reply = get.on_behalf_of(&self.step_call).send().await?;
        Ok(reply.map(|detail| detail.subscription))
    }
}

/// A single step past a period's end can bill it twice, or expire a subscription that is paid. So
/// there is a stop for the renewal, and another just after the end in case it was not paid.
fn next_stop(subscription: &Subscription, now: DateTime<Utc>) -> DateTime<Utc> {
    let stops = subscription.current_period_end.into_iter();
    let stops = stops.flat_map(|end| [end - RENEWAL_LEAD, end + JUST_AFTER]);
    let farthest = now.checked_add_signed(MAX_STEP);
    let ahead = stops.filter(|stop| *stop > now).chain(farthest);
    ahead.min().unwrap_or(DateTime::<Utc>::MAX_UTC)
}

fn will_renew(subscription: &Subscription) -> bool {
    subscription.status == SubscriptionStatus::Active && !subscription.cancel_at_period_end
}

fn whole_seconds(time: DateTime<Utc>) -> DateTime<Utc> {
    DateTime::from_timestamp(time.timestamp(), 0).unwrap_or(time)
}

async fn pause() -> Result<(), Error> {
    Clock::new()?.sleep_until(clock::deadline_in(POLL_INTERVAL)).await;
    Ok(())
}

fn production_error() -> Error {
    let why = "a server in production has no test clock";
    Error::new(ErrorKind::Unsupported, why).with_route(STEP_PATH)
}

fn billing_failed(time: DateTime<Utc>) -> Error {
    let why = format!(
        "the server did not move the clock to {time}, since billing failed there; its log says why"
    );
    let error = Error::new(ErrorKind::ServerFault, why).with_route(STEP_PATH);
    error.with_may_have_applied(true)
}
