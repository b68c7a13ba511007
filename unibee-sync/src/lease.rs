//! A hold on a row, which runs out unless it is renewed. So a crash frees it.

use std::time::Duration;

use tokio::time::{Instant, sleep, timeout_at};

use crate::store::{Sql, Store};
use crate::timing::millis;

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
    pub(crate) fn new(length: Duration) -> Lease {
        Lease {
            // Not from `fastrand`, which an application may have seeded alike on every instance.
            holder: std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), ())
                .cast_signed(),
            length,
            renewed: Instant::now(),
        }
    }

    pub(crate) fn holder(&self) -> i64 {
        self.holder
    }

    /// Gives a statement the holder as `$1`, and the length as `$2`.
    pub(crate) fn bind(&self, statement: &'static str) -> Sql {
        Sql::new(statement).number(self.holder).number(millis(self.length))
    }

    /// Renews the lease for as long as it can, and returns a little before it would run out.
    /// `renew` gives a statement that returns a row only to the holder.
    pub(crate) async fn keep(&mut self, store: &Store, renew: impl Fn(&Lease) -> Sql) {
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
