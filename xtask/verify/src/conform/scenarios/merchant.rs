//! The merchant's profile and settings.

use unibee_api::{Client, Currency, ErrorKind};

use super::{EUR, SOME_URL};
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

pub fn run(t: &Runner, member: OrSkip<&Client>) {
    let merchant = t.unibee.merchant();
    t.send(|| Ok(merchant.get_license()));
    t.send(|| Ok(merchant.overview_statistics()));
    let _ = t.try_call("it needs an exchange-rate provider", || {
        Ok(merchant.get_exchange_rate(EUR, Currency::USD))
    });
    edit_profile(t, t.settings().and(member));
    change_settings(t);
}

fn edit_profile(t: &Runner, member: OrSkip<&Client>) {
    let merchant = t.unibee.merchant();
    let profile = t.watch(|| Ok(merchant.get()), |profile| profile.merchant).restored_by(member);
    profile.edit(
        || Ok(member?.merchant().update()),
        |call| {
            Ok(call
                .address(t.name("street"))
                .company_logo(format!("{SOME_URL}/{}.png", t.name("logo")))
                .company_name(t.name("company"))
                .company_registry_code(t.name("registry"))
                .company_vat_number(t.name("vat"))
                .country_code("IS")
                .country_name(t.name("country"))
                .email(t.email("merchant"))
                .phone(t.name("phone")))
        },
    );
    profile.refuses(ErrorKind::Unauthorized, || {
        Ok(t.settings()?.merchant().update().phone(t.name("by-key")))
    });
}

fn change_settings(t: &Runner) {
    let merchant = t.unibee.merchant();
    let settings = || Ok(t.settings()?.merchant());
    let profile = t.call(|| Ok(merchant.get()));
    // Any other value would ask every member for a second factor, or stop asking.
    t.send(|| Ok(settings()?.update_totp_config(profile.clone()?.global_totp_enabled)));

    // No customer's address is in Antarctica.
    t.send(|| Ok(settings()?.update_country_config("AQ", "Antarctica")));
    t.send(|| Ok(merchant.country_config_list()));
}

/// It comes last, in case the server stops taking the old key at once.
pub fn replace_key(t: &Runner) {
    let key = t.call(|| Ok(t.keys()?.merchant().rotate_api_key()));
    if let Ok(key) = key {
        t.send(|| Ok(t.client(&key)?.users().count()));
    }
}
