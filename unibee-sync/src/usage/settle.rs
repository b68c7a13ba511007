//! What became of a batch, and how that is written to its ledger.

use crate::ledger::{Book, Measure, Tally};
use crate::store::queue::Refusal;
use crate::upstream::Total;

pub(super) enum Settlement {
    /// With the running total, if UniBee gave one.
    Counted(Option<Total>),
    Refused {
        refusal: Refusal,
        /// Set if the refusal is for the limit.
        over_limit: Option<OverLimit>,
        /// The part of a merged batch that fits, and stays to be sent.
        rest: Option<Tally>,
        /// The event's count-unique value, which UniBee has not counted after all.
        unique: Option<Measure>,
        /// Whether the refusal is new, so that the customer's snapshot may be wrong.
        is_news: bool,
    },
    /// The row is to be sent again, under substitutes for its ids.
    Substituted,
    /// The batch has no row.
    Skipped,
}

pub(super) struct OverLimit {
    /// What the refused rows come to.
    pub amount: i64,
    /// The total and the limit, if UniBee's message has them.
    pub said: Option<(i64, u64)>,
}

impl Settlement {
    pub(super) fn keeps_batch_open(&self) -> bool {
        matches!(self, Settlement::Substituted | Settlement::Refused { rest: Some(_), .. })
    }

    pub(super) fn is_refusal(&self) -> bool {
        matches!(self, Settlement::Refused { .. })
    }
}

pub(super) fn apply(book: &mut Book, product: i64, settlement: &Settlement) {
    let now = book.now;
    // This also tells other instances of rows that were committed too late for them to notice.
    book.announce();
    let ledger = book.ledger(product);
    match settlement {
        Settlement::Counted(total) => {
            ledger.settle_counted(total.as_ref(), now);
            if total.is_none() {
                book.mark_outdated();
            }
        }
        Settlement::Refused { refusal, over_limit, rest, unique, is_news } => {
            let is_substituted = ledger.batch.as_ref().is_some_and(|batch| batch.is_substituted);
            match rest {
                Some(rest) => ledger.shrink_batch(*rest),
                None => drop(ledger.close_batch()),
            }
            match over_limit {
                Some(OverLimit { amount, said }) => ledger.refuse_for_limit(*amount, *said, now),
                None if *is_news => book.mark_outdated(),
                None => {}
            }
            if let Some(measure) = unique {
                book.forget_value(measure, product, is_substituted);
            }
            book.refuse(refusal.clone());
        }
        Settlement::Substituted => {
            if let Some(batch) = &mut ledger.batch {
                batch.is_substituted = true;
            }
        }
        Settlement::Skipped => {
            ledger.close_batch();
            book.mark_outdated();
        }
    }
}
