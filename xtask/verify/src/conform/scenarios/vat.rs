//! The reads about tax.

use unibee_api::models::UsAddress;

use crate::conform::runner::Runner;

pub fn run(t: &Runner) {
    let vat = t.unibee.vat();
    t.send(|| Ok(vat.country_list()));
    t.send(|| Ok(vat.validation_list().count(1)));
    t.send(|| Ok(vat.us_vat_upload_history_list().count(1)));
    let why = "it needs a tax provider";
    let address =
        UsAddress::new().country_code("US").state("NY").city("New York").zip_code("10001");
    let _ = t.try_call(why, || Ok(vat.us_vat_category_list()));
    let _ = t.try_call(why, || Ok(vat.us_vat_validate_address(address)));
}
