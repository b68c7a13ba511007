//! Users, their notes, and searching for them.

use unibee_api::models::{AccountStatus, Language, UserKind};
use unibee_api::resources::users::CreateCall;
use unibee_api::{Client, ErrorKind, UserId};

use super::gateways::Gateways;
use super::{METADATA, UNUSED_ID};
use crate::conform::record_checks::Watch;
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

/// A user whose external id is `t.name(who)`, and whose email is `t.email(who)`.
pub fn create(t: &Runner, who: &str) -> OrSkip<UserId> {
    let user = t.unibee.users().create(t.email(who));
    t.call(|| Ok(user.external_user_id(t.name(who)))).map(|user| user.id)
}

pub fn watch<'a>(t: &'a Runner, id: OrSkip<UserId>) -> Watch<'a> {
    t.watch(move || Ok(t.unibee.users().get(id?)), |user| user)
        .renamed(&[("paymentMethodId", "paymentMethod")])
        .derived(&["gateway", "countryName"])
}

pub fn run(t: &Runner, gateways: &Gateways, member: OrSkip<&Client>) {
    let users = t.unibee.users();
    let create = users
        .create(t.email("ada"))
        .address("9 First Street")
        .external_user_id(t.name("augusta"))
        .first_name("Augusta")
        .language(Language::French)
        .last_name("First")
        .phone("+1 555 0199");
    let id = t.call(|| Ok(create)).map(|user| user.id);
    let user = watch(t, id);
    user.shows_all_of::<CreateCall>();
    edit(t, id, gateways);
    user.sets("email", t.email("moved"), || Ok(users.change_email(id?, t.email("moved"))));
    user.sets("externalUserId", t.name("moved"), || {
        Ok(users.update_external_user_id(id?, t.name("moved")))
    });
    let gateway = gateways.card.or(gateways.wire_transfer);
    user.sets("gatewayId", gateway.ok(), || Ok(users.change_gateway(id?, gateway?)));
    t.send(|| Ok(users.clear_auto_charge_method(id?)));

    t.send(|| Ok(member?.users().create_admin_note(id?, "Called about an invoice")));
    let notes = t.watch(|| Ok(users.admin_note_list(id?)), |page| page);
    notes.refuses(ErrorKind::Unauthorized, || Ok(users.create_admin_note(id?, "By key")));
    t.send(|| Ok(users.admin_note_list(id?)));

    t.send(|| Ok(users.count()));
    t.send(|| Ok(users.list().user_id(id?)));
    t.send(|| Ok(users.search(t.email("moved"))));
    t.send(|| Ok(t.unibee.searches().key_search(id?.to_string())));

    user.sets("status", AccountStatus::Suspended, || Ok(users.suspend(id?)));
    user.refuses(ErrorKind::Rejected, || Ok(users.suspend(id?)));
    user.sets("status", AccountStatus::Active, || Ok(users.resume(id?)));
    t.refused(ErrorKind::NotFound, || Ok(users.get(UNUSED_ID)));
    t.send(|| Ok(users.delete(id?)));
}

fn edit(t: &Runner, id: OrSkip<UserId>, gateways: &Gateways) {
    let user = watch(t, id);
    let update = || Ok(t.unibee.users().update(id?));

    user.edit(update, |call| Ok(call.gateway_id(gateways.any()?)));
    user.edit(update, |call| Ok(call.country_code("IS").country_name("Ignored")));
    user.edit(update, |call| {
        Ok(call
            .address("1 Example Street")
            .city("Exampleton")
            .company_name("Example Ltd")
            .external_user_id(t.name("ada"))
            .facebook("ada-facebook")
            .first_name("Ada")
            .kind(UserKind::Business)
            .language(Language::German)
            .last_name("Example")
            .linkedin("ada-linkedin")
            .metadata(METADATA)
            .other_social_info("ada-elsewhere")
            .phone("+1 555 0100")
            .registration_number("R-17")
            .telegram("ada-telegram")
            .tiktok("ada-tiktok")
            .wechat("ada-wechat")
            .whatsapp("ada-whatsapp")
            .zip_code("101"))
    });
    if t.is_cloud() {
        user.edit(update, |call| Ok(call.state("Example State")));
    }
}
