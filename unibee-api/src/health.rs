//! Believes a "no" only from a server whose database works.
//!
//! UniBee reads a failed query as "no row". So when its database goes down, a call that is under
//! way is answered with "user not found", an empty list or the like.

use crate::transport::Options;
use crate::wire::Skip;
use crate::{Client, Error, ErrorKind};

/// A refusal may be worded differently each time, so this many are believed even if they differ.
const MAX_ANSWERS: u32 = 10;

/// Returns the answer of `ask`. If that is a "no", it checks the server's database and asks again,
/// until it has another answer or the same "no" twice in a row. The check is sent with `options`.
pub(crate) async fn confirm_no<T, Answer>(
    client: &Client,
    options: &Options,
    ask: impl Fn() -> Answer,
    mut is_no: impl FnMut(&Result<T, Error>) -> bool,
) -> Result<T, Error>
where
    Answer: Future<Output = Result<T, Error>>,
{
    fn message<T>(answer: &Result<T, Error>) -> Option<&str> {
        answer.as_ref().err()?.message()
    }
    let mut answer = ask().await;
    for _ in 1..MAX_ANSWERS {
        if !is_no(&answer) {
            break;
        }
        check_database(client, options).await.or_else(explain)?;
        let previous = std::mem::replace(&mut answer, ask().await);
        if message(&answer) == message(&previous) {
            break;
        }
    }
    answer
}

/// Turns the failure of a check into the error of the call that it was made for.
fn explain(error: Error) -> Result<(), Error> {
    let kind = match error.kind() {
        // This server cannot be checked, so asking again is all that can be done.
        ErrorKind::Unsupported => return Ok(()),
        // The key has just worked, and the merchant exists, so these come from the database.
        ErrorKind::Unauthorized | ErrorKind::NotFound | ErrorKind::Rejected => {
            ErrorKind::ServerFault
        }
        kind => kind,
    };
    Err(error.with_context(kind, "the server found nothing, but its database may be down"))
}

/// Succeeds only if the server has read a row: any user, or else the merchant, which costs it more.
#[inline]
async fn check_database(client: &Client, options: &Options) -> Result<(), Error> {
    let mut users = client.users().list().count(1);
    users.0.state.options = options.clone();
    if users.await?.items.is_empty() {
        let mut merchant = client.merchant().get().0.into_state();
        merchant.options = options.clone();
        merchant.send::<Skip>().await?;
    }
    Ok(())
}
