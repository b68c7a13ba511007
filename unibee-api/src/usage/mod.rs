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

use crate::call::{Pending, Request};
use crate::generated::routes::MetricEventsCreateRequest;
use crate::reference::{Directory, UserKey};
use crate::transport::Receipt;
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
    #[inline]
    pub fn record(&self, event: Usage) -> Call<Recorded> {
        Call::through(self.request(&event), record)
    }

    #[inline]
    fn request(&self, event: &Usage) -> Request {
        let mut draft = event.draft(&self.0);
        let by_id = |fields: &mut MetricEventsCreateRequest, id: u64| {
            fields.user_id = Some(id.into());
        };
        // The route cannot find a user by external id: when the email is missing, it searches for a
        // default address instead. So the user's id is looked up first.
        if let UserKey::ExternalUserId(id) = &event.user().0 {
            draft.defer(id.clone(), cached_user_id, by_id);
            return draft.into_request();
        }
        let by_email = |fields: &mut MetricEventsCreateRequest, email| fields.email = Some(email);
        let draft = draft.with_user(event.user().clone(), by_id, None, Some(by_email));
        draft.into_request()
    }
}

#[inline]
fn cached_user_id(origin: Request, external_id: String) -> Pending<u64> {
    Box::pin(async move {
        let find = || Client::user_id(origin.clone(), UserRef::external(&external_id));
        origin.client.user_ids().get(&external_id, find).await
    })
}

fn record(request: Request) -> Pending<Reply<Recorded>> {
    // The event in the reply is not decoded, so that a change in its shape cannot turn a success
    // into an error.
    Box::pin(async {
        match request.send::<Skip>().await {
            Ok(reply) => Ok(reply.map(|_| Recorded::New)),
            Err(error) if error.kind() == ErrorKind::Duplicate => {
                let receipt = Receipt {
                    status: error.status().unwrap_or_default(),
                    request_id: error.request_id().map(str::to_owned),
                    body: error.body().cloned().unwrap_or_default(),
                };
                Ok(Reply { value: Recorded::Duplicate, receipt })
            }
            Err(error) => Err(error),
        }
    })
}
