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
mod unbilled;

pub use event::Usage;
pub use meter::{Meter, MeterBuilder, TryRecordError};

use crate::call::{CallFuture, CallState};
use crate::generated::lookups;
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
    /// The event is sent as it is. On self-hosted 1.9.0:
    ///
    /// - Its properties, as JSON, must fit 500 characters and have none of four bytes, such as an
    ///   emoji. Otherwise a strict database fails it each time, as [`ErrorKind::ServerFault`]. A
    ///   [`Meter`] counts such an event without those properties.
    /// - Two event ids that differ only in case or accents are one id, so the second event is a
    ///   [`Recorded::Duplicate`] and is not counted.
    /// - An invoice for a latest-value metric takes any event of the last second as the latest.
    ///   Wait a full second after the reply before you record the next value.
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
        Call::from_fn(self.call_state(&event), record)
    }

    #[inline]
    fn call_state(&self, event: &Usage) -> CallState {
        let mut call = event.to_call(&self.0);
        let user = event.user().clone();
        match &user.0 {
            UserKey::UserId(id) => call.fields.user_id = Some((*id).into()),
            // The route cannot find a user by external id: when the email is missing, it searches
            // for a default address instead. So the user's id is looked up first.
            UserKey::ExternalUserId(_) => call.look_up_later(user, cached_user_id, |fields, id| {
                fields.user_id = Some(id.into());
            }),
            // The lookup only makes sure that a user has exactly this address. Sending the address
            // itself bills the right user even if it has moved since the lookup was cached.
            UserKey::Email(address) => {
                call.fields.email = Some(address.trim().to_owned());
                call.look_up_later(user, cached_user_id, |_, _| {});
            }
        }
        call.into_state()
    }
}

#[inline]
fn cached_user_id(origin: CallState, user: UserRef) -> CallFuture<u64> {
    Box::pin(async move {
        let find = || lookups::user_id(origin.clone(), user.clone());
        origin.client.user_ids().get(&user, origin.client.priority(), find).await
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
