//! Decides, from counts alone, whether a walk through pages goes on, is done or has missed rows.

/// The walk stops after this many consecutive pages with no new row.
const MAX_IDLE_PAGES: u64 = 3;

/// Replaces `MAX_IDLE_PAGES` when the repeats have a cause: rows added during the walk push rows
/// already seen onto later pages.
const MAX_SHIFTED_PAGES: u64 = 100;

/// Some routes filter rows after paging, so an empty page may not be the last. The walk stops once
/// this many consecutive rows could have been filtered out.
const MAX_FILTERED_ROWS: u64 = 200;

/// Ends a walk even on a server that makes up rows for ever.
const MAX_PAGES: u64 = 100_000;

pub(super) struct Progress {
    pub page: u64,
    pub size: u64,
    first_page: u64,
    /// Whether the server filters after paging, so that an empty page may not be the last.
    is_sparse: bool,
    /// The first page's total. Rows that are added later need not be yielded.
    first_total: Option<u64>,
    last_total: Option<u64>,
    /// Whether rows left the list during the walk, which moves unseen rows onto pages already read.
    has_shrunk: bool,
    rows_seen: u64,
    repeats: u64,
    idle: u64,
}

/// How many rows of each kind one page held.
pub(super) struct Counts {
    pub fresh: u64,
    pub repeated: u64,
    pub nulls: u64,
    pub total: Option<u64>,
}

#[derive(Debug, PartialEq)]
pub(super) enum Next {
    Page,
    Done,
    Incomplete(String),
}

impl Progress {
    pub(super) fn new(page: u64, size: u64, is_sparse: bool) -> Progress {
        Progress {
            page,
            size,
            first_page: page,
            is_sparse,
            first_total: None,
            last_total: None,
            has_shrunk: false,
            rows_seen: 0,
            repeats: 0,
            idle: 0,
        }
    }

    pub(super) fn step(&mut self, counts: Counts) -> Next {
        if self.page == self.first_page {
            self.first_total = counts.total;
        }
        // A total lower than the number of rows already seen is wrong, and does not mean that the
        // list has shrunk.
        let is_lower = |(now, before): (u64, u64)| now < before && now >= self.position();
        self.has_shrunk |=
            counts.fresh > 0 && counts.total.zip(self.last_total).is_some_and(is_lower);
        self.last_total = counts.total;
        self.page = self.page.saturating_add(1);
        self.repeats += counts.repeated;
        if counts.fresh > 0 || counts.repeated == 0 {
            self.rows_seen += counts.fresh + counts.nulls;
        }
        self.idle = if counts.fresh > 0 { 0 } else { self.idle + 1 };
        match self.decide(&counts) {
            Next::Page if self.page - self.first_page >= MAX_PAGES => {
                Next::Incomplete(format!("the list has no end after {MAX_PAGES} pages"))
            }
            Next::Done if self.has_shrunk => Next::Incomplete(
                "rows left the list during the walk, so others were passed over".to_owned(),
            ),
            next => next,
        }
    }

    fn decide(&self, counts: &Counts) -> Next {
        let rows = counts.fresh + counts.repeated + counts.nulls;
        let is_short = rows < self.size;
        if counts.fresh > 0 {
            // Require both a short page and a matching total: a page in the middle can be short,
            // and a total can be wrong.
            let is_last = is_short && counts.total == Some(self.position());
            return if is_last { self.finish() } else { Next::Page };
        }
        if rows == 0 {
            let expects_more =
                self.first_total.is_some_and(|total| self.page.saturating_mul(self.size) < total);
            let has_more = self.may_hide_more() || (expects_more && self.idle < MAX_IDLE_PAGES);
            return if has_more { Next::Page } else { self.finish() };
        }
        let added =
            counts.total.zip(self.first_total).map_or(0, |(now, first)| now.saturating_sub(first));
        let is_explained = counts.repeated == 0 || added >= self.repeats;
        let max_idle = if is_explained { MAX_SHIFTED_PAGES } else { MAX_IDLE_PAGES };
        // This page has nothing new. If it is short, it is the end of a list that has shifted, or
        // holds only the default product, which starts every page of products. If it is too long,
        // the server ignores paging and has sent everything.
        let is_end = rows != self.size && !self.is_missing_rows();
        if is_end {
            if self.may_hide_more() { Next::Page } else { Next::Done }
        } else if self.idle < max_idle {
            Next::Page
        } else if self.first_total == Some(self.position()) {
            Next::Done
        } else {
            Next::Incomplete(format!(
                "the server keeps repeating rows after {}; it may ignore `page`",
                self.rows_seen
            ))
        }
    }

    fn may_hide_more(&self) -> bool {
        self.is_sparse && self.idle.saturating_mul(self.size) < MAX_FILTERED_ROWS
    }

    /// How far into the list the walk is: the rows seen, and those before the first page.
    fn position(&self) -> u64 {
        self.first_page.saturating_mul(self.size).saturating_add(self.rows_seen)
    }

    fn is_missing_rows(&self) -> bool {
        self.first_total.is_some_and(|total| self.position() < total)
    }

    fn finish(&self) -> Next {
        match self.first_total {
            Some(total) if self.is_missing_rows() => Next::Incomplete(format!(
                "the list ended after {} of {total} rows; rows may have left it during the walk",
                self.position()
            )),
            _ => Next::Done,
        }
    }
}
