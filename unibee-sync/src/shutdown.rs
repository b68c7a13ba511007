//! Tells the background tasks to end, in two stages.

use tokio_util::sync::CancellationToken;

#[derive(Clone)]
pub(crate) struct Shutdown {
    /// Once this is cancelled, the tasks start nothing new.
    pub stopping: CancellationToken,
    /// Once this is cancelled, they also drop what they are doing.
    pub aborting: CancellationToken,
}

impl Shutdown {
    pub(crate) fn new() -> Shutdown {
        let aborting = CancellationToken::new();
        Shutdown { stopping: aborting.child_token(), aborting }
    }
}
