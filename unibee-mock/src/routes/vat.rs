//! `/merchant/vat`, and the VAT numbers in other routes' requests.

use super::{Input, Routes, reply};
use crate::billing::{Billing, Result};

/// How many characters of a long key the reply shows at each end.
const UNMASKED_CHARS: usize = 2;

pub const ROUTES: Routes = &[("vat/setup_gateway", |billing, mut input| {
    // The real server takes `false` for "not given", and so makes every provider the default.
    input.ignore(&["IsDefault"]);
    let name: String = input.field("gatewayName")?;
    let key: String = input.last("data")?;
    billing.set_up_vat_provider(&name)?;
    reply("data", masked(&key))
})];

/// Reads a VAT number, if there is a provider to check it. Otherwise the field is left over, and
/// the call is refused as not modelled.
pub fn vat_number(billing: &Billing, input: &mut Input, name: &str) -> Result<Option<String>> {
    if billing.has_vat_provider { input.field(name) } else { Ok(None) }
}

fn masked(key: &str) -> String {
    let length = key.chars().count();
    let shown = if length > 4 * UNMASKED_CHARS { UNMASKED_CHARS } else { 0 };
    let hidden = shown..length - shown;
    key.chars()
        .enumerate()
        .map(|(index, character)| if hidden.contains(&index) { '*' } else { character })
        .collect()
}
