//! QuickBooks.

use crate::conform::report::Skip;
use crate::conform::runner::Runner;

pub fn run(t: &Runner) {
    let profile = t.call(|| Ok(t.unibee.merchant().get()));
    t.send(|| {
        if profile?.quickbooks_company_name.is_empty() {
            Ok(t.settings()?.integrations().quickbooks_disconnect())
        } else {
            Err(Skip::because("the merchant uses QuickBooks"))
        }
    });
}
