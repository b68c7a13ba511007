//! QuickBooks.

use crate::conform::report::Skip;
use crate::conform::teller::Teller;

pub fn tell(t: &Teller) {
    let profile = t.ask(|| Ok(t.unibee.merchant().get()));
    t.send(|| match profile?.quickbooks_company_name.is_empty() {
        true => Ok(t.settings()?.integrations().quickbooks_disconnect()),
        false => Err(Skip::because("the merchant uses QuickBooks")),
    });
}
