//! Decides when a "no" has come often enough to be believed.
//!
//! While UniBee's database fails, most routes answer "not found" or an empty list. It can also fail
//! for one call and work for the next, so one false "no" can follow another.

use super::Upstream;

/// How many times in a row the same "no" must come, with a probe between each and the next.
const TIMES: u32 = 2;
const TIMES_IF_UNSTEADY: u32 = 5;

/// A refusal may be worded differently each time, so this many of any kind are believed too.
const MAX_ANSWERS: u32 = 10;

/// The answers to one question. `No` is what two of them must share to count as the same.
pub(crate) struct Confirmation<'a, No> {
    upstream: &'a Upstream,
    last: Option<No>,
    times_in_a_row: u32,
    answers: u32,
}

impl<'a, No: PartialEq> Confirmation<'a, No> {
    pub(crate) fn new(upstream: &'a Upstream) -> Self {
        Confirmation { upstream, last: None, times_in_a_row: 0, answers: 0 }
    }

    pub(crate) fn note(&mut self, no: No) {
        if self.last.as_ref().is_some_and(|last| *last != no) {
            self.upstream.note_unsteady();
            self.times_in_a_row = 0;
        }
        self.last = Some(no);
        self.times_in_a_row += 1;
        self.answers += 1;
    }

    pub(crate) fn last(&self) -> Option<&No> {
        self.last.as_ref()
    }

    pub(crate) fn is_believed(&self) -> bool {
        let needed = if self.upstream.is_unsteady() { TIMES_IF_UNSTEADY } else { TIMES };
        self.times_in_a_row >= needed || self.answers >= MAX_ANSWERS
    }
}
