//! An instance's claim on a row. It expires unless it is renewed, so a crash frees the row.

use std::time::Duration;

use tokio::time::{Instant, sleep, timeout_at};

use super::{Sql, Store};
use crate::keys::random_id;
use crate::time::millis;

/// A lease is renewed this many times within its length, so that it outlives a few failures.
const RENEWALS: u32 = 5;

#[derive(Clone)]
pub(crate) struct Lease {
    holder: i64,
    length: Duration,
    /// Taken before the statement was sent, so it is never later than the database's own time.
    renewed: Instant,
}

impl Lease {
    /// Make it just before the statement that takes the row.
    pub(super) fn new(length: Duration) -> Lease {
        Lease { holder: random_id().cast_signed(), length, renewed: Instant::now() }
    }

    pub(super) fn holder(&self) -> i64 {
        self.holder
    }

    /// Binds the holder to `$1`, and the length to `$2`.
    pub(super) fn bind(&self, statement: &'static str) -> Sql {
        Sql::new(statement).number(self.holder).number(millis(self.length))
    }

    /// Renews the lease for as long as it can, and returns a little before it would run out.
    /// `renew` makes a statement that returns a row only to the holder.
    pub(super) async fn keep(&mut self, store: &Store, renew: impl Fn(&Lease) -> Sql) {
        let step = self.length / RENEWALS;
        loop {
            let give_up_at = self.renewed + self.length - step / 2;
            let attempt = async {
                sleep(step).await;
                (Instant::now(), store.write(renew(self)).await)
            };
            match timeout_at(give_up_at, attempt).await {
                Ok((sent, Ok(rows))) if !rows.is_empty() => self.renewed = sent,
                Ok((_, Err(_))) => {}
                _ => return,
            }
        }
    }
}
