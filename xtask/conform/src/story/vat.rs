//! The lists about tax that need no provider.

use crate::teller::Teller;

pub fn tell(t: &Teller) {
    let vat = t.unibee.vat();
    t.send(|| Ok(vat.country_list()));
    t.send(|| Ok(vat.validation_list().count(1)));
    t.send(|| Ok(vat.us_vat_upload_history_list().count(1)));
}
