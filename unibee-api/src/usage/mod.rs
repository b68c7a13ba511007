//! Record usage, one event at a time or through a [`Meter`].
//!
//! ```no_run
//! use unibee_api::UserRef;
//! use unibee_api::usage::{Recorded, Usage};
//!
//! # async fn demo(unibee: unibee_api::Client) -> Result<(), unibee_api::Error> {
//! let event = Usage::new(UserRef::external("u-17"), "tokens", "request-991").value(150);
//! let recorded: Recorded = unibee.usage().record(event).await?;
//! # Ok(()) }
//! ```

mod event;
mod meter;
mod stored;

pub use event::Usage;
pub use meter::{Meter, MeterBuilder, TryRecordError};

use crate::call::{CallFuture, CallState};
use crate::generated::lookups;
use crate::generated::routes::MetricEventsCreateRequest;
use crate::reference::UserKey;
use crate::transport::RawReply;
use crate::wire::Skip;
use crate::{Call, Client, ErrorKind, Reply, UserRef};

/// What became of an event. Either way, the server has counted it once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Recorded {
    /// This call counted it.
    New,
    /// It was counted before, perhaps by an attempt of this call whose reply was lost.
    Duplicate,
}

/// Records usage, from [`Client::usage`].
#[derive(Clone, Debug)]
pub struct Recorder(Client);

impl Client {
    /// Records usage events, so that a retry never counts one twice.
    pub fn usage(&self) -> Recorder {
        Recorder(self.clone())
    }
}

impl Recorder {
    /// Records an event. It is safe to call again with the same event, whatever happened.
    ///
    /// Over the plan's limit it fails with [`ErrorKind::LimitReached`]. The server checks the limit
    /// before it looks for a duplicate, so a retry can fail this way because its own first attempt
    /// used up the limit. [`may_have_applied`](crate::Error::may_have_applied) is then true.
    ///
    /// ```no_run
    /// use unibee_api::usage::Usage;
    ///
    /// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
    /// match unibee.usage().record(Usage::new(17, "tokens", "request-991").value(150)).await {
    ///     Ok(_) => println!("counted once"),
    ///     Err(error) if error.usage_limit().is_some() => println!("over the plan's limit"),
    ///     Err(error) => return Err(error.into()),
    /// }
    /// # Ok(()) }
    /// ```
    #[inline]
    pub fn record(&self, event: Usage) -> Call<Recorded> {
        Call::from_fn(self.state(&event), record)
    }

    #[inline]
    fn state(&self, event: &Usage) -> CallState {
        let mut call = event.call(&self.0);
        let by_id = |fields: &mut MetricEventsCreateRequest, id: u64| {
            fields.user_id = Some(id.into());
        };
        // The route cannot find a user by external id: when the email is missing, it searches for a
        // default address instead. So the user's id is looked up first.
        if let UserKey::ExternalUserId(id) = &event.user().0 {
            call.look_up_later(id.clone(), cached_user_id, by_id);
            return call.into_state();
        }
        let by_email = |fields: &mut MetricEventsCreateRequest, email| fields.email = Some(email);
        let call = call.with_user(event.user().clone(), by_id, None, Some(by_email));
        call.into_state()
    }
}

#[inline]
fn cached_user_id(origin: CallState, external_id: String) -> CallFuture<u64> {
    Box::pin(async move {
        let find = || lookups::user_id(origin.clone(), UserRef::external(&external_id));
        origin.client.user_ids().get(&external_id, origin.client.priority(), find).await
    })
}

fn record(state: CallState) -> CallFuture<Reply<Recorded>> {
    // The event in the reply is not decoded, so that a change in its shape cannot turn a success
    // into an error.
    Box::pin(async {
        match state.send::<Skip>().await {
            Ok(reply) => Ok(reply.map(|_| Recorded::New)),
            Err(error) if error.kind() == ErrorKind::Duplicate => {
                let raw = RawReply {
                    status: error.status().unwrap_or_default(),
                    request_id: error.request_id().map(str::to_owned),
                    body: error.body().cloned().unwrap_or_default(),
                };
                Ok(Reply { value: Recorded::Duplicate, raw })
            }
            Err(error) => Err(error),
        }
    })
}
