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

use std::sync::Arc;

pub use event::Usage;
pub use meter::{Meter, MeterBuilder, TryRecordError};

use crate::call::{Pending, Request};
use crate::reference::{Directory, Key, UserKey};
use crate::resources::metric_events::CreateCall;
use crate::transport::{Receipt, Shape};
use crate::wire::PLAIN;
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
    /// Usage events, recorded safely.
    pub fn usage(&self) -> Recorder {
        Recorder(self.clone())
    }
}

impl Recorder {
    /// Records an event. It is safe to call again with the same event, whatever happened.
    ///
    /// Over the plan's limit it fails with [`ErrorKind::LimitReached`]. The server checks the limit
    /// before it looks for a duplicate, so a retry can meet the limit that its own first attempt
    /// filled. [`may_have_applied`](crate::Error::may_have_applied) is then true.
    #[inline]
    pub fn record(&self, event: Usage) -> Call<Recorded> {
        Call::through(self.request(&event), record)
    }

    #[inline]
    fn request(&self, event: &Usage) -> Request {
        let mut request = event.fill(Request::new(&self.0, CreateCall::ROUTE));
        match &event.user().0 {
            // The route looks for a default address in place of a missing one, and finds nobody.
            UserKey::ExternalUserId(id) => {
                let id = id.clone();
                request.look_up(Arc::new(move |request| {
                    Box::pin(with_cached_user(request, id.clone()))
                }));
            }
            _ => event
                .user()
                .clone()
                .apply(&mut request, "userId", &["email"]),
        }
        request
    }
}

#[inline]
async fn with_cached_user(request: Request, external_id: String) -> Result<Request, crate::Error> {
    let find = || Client::user_id(request.clone(), UserRef::external(&external_id));
    let id = request.client.user_ids().get(&external_id, find).await?;
    Ok(request.with("userId", &id, PLAIN))
}

fn record(mut request: Request) -> Pending<Reply<Recorded>> {
    // The event that comes back is not read, so a change in it cannot fail a recorded event.
    request.shape = &Shape::Nothing;
    Box::pin(async {
        match request.send::<()>().await {
            Ok(reply) => Ok(Reply {
                value: Recorded::New,
                receipt: reply.receipt,
            }),
            Err(error) if error.kind() == ErrorKind::Duplicate => {
                let receipt = Receipt {
                    status: error.status().unwrap_or_default(),
                    request_id: error.request_id().map(str::to_owned),
                    body: error.body().cloned().unwrap_or_default(),
                };
                Ok(Reply {
                    value: Recorded::Duplicate,
                    receipt,
                })
            }
            Err(error) => Err(error),
        }
    })
}
