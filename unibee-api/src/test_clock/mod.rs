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

use crate::call::{Request, Route};
use crate::clock::{self, Clock};
use crate::models::{Subscription, SubscriptionStatus};
use crate::transport::Effect;
use crate::wire::{PLAIN, Skip};
use crate::{Call, Client, Error, ErrorKind, PRODUCTION, Reply, SubscriptionId};

/// It is not among the merchant routes, so the contract lacks it.
const WALK_PATH: &str = "/system/subscription/test_clock_walk";
const WALK: Route = Route::new(Effect::Write).writing_before_checks();

/// The server takes steps of less than 60 days.
const LONGEST_STEP: TimeDelta = TimeDelta::days(59);

/// The clock stops this long before a period's end, to trigger the renewal. The server has renewed
/// by then, but does not renew during the last 27 minutes.
const RENEWAL_LEAD: TimeDelta = TimeDelta::minutes(30);
const JUST_AFTER: TimeDelta = TimeDelta::seconds(1);

/// The server starts the new period a moment after it has answered the step that paid for it.
const POLLS_FOR_RENEWAL: u32 = 20;
const POLL_INTERVAL: Duration = Duration::from_millis(150);

/// A step's billing can fail by racing the server's own background work, and then succeed on a
/// retry.
const TRIES_OF_A_STEP: u32 = 3;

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
    /// Moves one subscription's clock forward, and gives the subscription as it then is.
    ///
    /// It stops at the end of each period on the way, so that each is renewed, or expires, as it
    /// would in real time. A server in production refuses it, as [`ErrorKind::Unsupported`].
    #[inline]
    pub fn advance(
        &self,
        subscription: impl Into<SubscriptionId>,
        by: TimeDelta,
    ) -> Call<Subscription> {
        let id: SubscriptionId = subscription.into();
        let mut walk = Request::new(&self.0, &WALK).with("subscriptionId", &id, PLAIN);
        walk.path = WALK_PATH.into();
        if by < TimeDelta::zero() {
            walk.params.refuse("a test clock only moves forward".into());
        }
        Call::through(walk, move |walk| {
            let id = id.clone();
            Box::pin(Journey { walk, id }.travel(by))
        })
    }
}

struct Journey {
    /// The request for a step, without its time.
    walk: Request,
    id: SubscriptionId,
}

impl Journey {
    async fn travel(mut self, by: TimeDelta) -> Result<Reply<Subscription>, Error> {
        self.walk = self.walk.resolved().await?;
        if self.walk.client.is_on_host_of(PRODUCTION) {
            return Err(in_production());
        }
        let mut subscription = self.read().await?;
        let start = subscription.test_clock.or(subscription.current_period_start);
        let start = whole_seconds(Utc::now()).max(start.unwrap_or_default());
        let goal = start.checked_add_signed(by).map(whole_seconds);
        let goal =
            goal.ok_or_else(|| Error::config("that is too far ahead").on_route(WALK_PATH))?;
        let mut now = start;
        while now < goal {
            let next = next_stop(&subscription, now).min(goal);
            subscription = match self.step(&subscription, next).await {
                Ok(moved) => moved,
                Err(error) if now == start => return Err(error),
                Err(error) => return Err(error.after(format!("the clock stopped at {now}"))),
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
        for _ in 0..POLLS_FOR_RENEWAL {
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
        let walk = (self.walk.clone()).with("newTestClock", &time.timestamp(), PLAIN);
        let mut tries = 0;
        loop {
            let failure = match walk.clone().send::<Skip>().await {
                Err(error) if error.code() == Some(INTERNAL_ERROR) => return Err(in_production()),
                Err(error) if error.code().is_none() => return Err(error),
                answer => answer.err(),
            };
            let subscription = self.read().await;
            let subscription = subscription.map_err(|error| error.after("a step was sent"))?;
            if subscription.test_clock >= Some(time) {
                return Ok(subscription);
            }
            tries += 1;
            if tries == TRIES_OF_A_STEP {
                return Err(failure.unwrap_or_else(|| billing_failed(time)));
            }
            pause().await?;
        }
    }

    async fn read(&self) -> Result<Reply<Subscription>, Error> {
        let get = self.walk.client.subscriptions().get(&self.id);
        let reply = get.serving(&self.walk).send().await?;
        Ok(reply.map(|detail| detail.subscription))
    }
}

/// A single step past a period's end can bill it twice, or expire a subscription that is paid. So
/// there is a stop for the renewal, and another just after the end in case it was not paid.
fn next_stop(subscription: &Subscription, now: DateTime<Utc>) -> DateTime<Utc> {
    let stops = subscription.current_period_end.into_iter();
    let stops = stops.flat_map(|end| [end - RENEWAL_LEAD, end + JUST_AFTER]);
    let farthest = now.checked_add_signed(LONGEST_STEP);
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
    Clock::new()?.sleep_until(clock::after(POLL_INTERVAL)).await;
    Ok(())
}

fn in_production() -> Error {
    let why = "a server in production has no test clock";
    Error::new(ErrorKind::Unsupported, why).on_route(WALK_PATH)
}

fn billing_failed(time: DateTime<Utc>) -> Error {
    let why = format!(
        "the server did not move the clock to {time}, since billing failed there; its log says why"
    );
    let error = Error::new(ErrorKind::ServerFault, why).on_route(WALK_PATH);
    error.with_may_have_applied(true)
}
