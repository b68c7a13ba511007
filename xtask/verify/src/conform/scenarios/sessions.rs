//! Sessions and links for UniBee's hosted pages.

use unibee_api::ErrorKind;

use super::plans::Plans;
use super::{SOME_URL, users};
use crate::conform::runner::Runner;

const CHECKOUT_LINK: &str = "checkout_link()";

pub fn run(t: &Runner, plans: &Plans) {
    let sessions = t.unibee.sessions();
    let id = users::create(t, "visitor");
    let session = |external_id| {
        id.map(|_| sessions.create(t.email("visitor")).external_user_id(t.name(external_id)))
    };
    t.send(|| Ok(session("visitor")?.return_url(SOME_URL)));
    // The server would hand the visitor's account to the other id.
    users::watch(t, id).guards(ErrorKind::Duplicate, || session("stranger"));
    // It would also take each of these addresses for the visitor's.
    for lookalike in ["visitór", "visi\u{200B}tor"] {
        let session = sessions.create(t.email(lookalike)).external_user_id(t.name("stranger"));
        users::watch(t, id).guards(ErrorKind::Duplicate, || id.map(|_| session));
    }
    t.send(|| Ok(sessions.customer_portal_url(id?)));
    checkout_link(t, plans);
}

fn checkout_link(t: &Runner, plans: &Plans) {
    let link = |external_id| {
        Ok(t.unibee.checkout_link(t.name(external_id), t.email("shopper"), plans.basic?))
    };
    let first = t.call_as(CHECKOUT_LINK, || Ok(link("shopper")?.return_url(SOME_URL)));
    let has_session = first.clone().map(|link| link.expose().contains("session="));
    t.expect(CHECKOUT_LINK, "the link has a session", has_session);

    t.refused_as(CHECKOUT_LINK, &[ErrorKind::Duplicate], || first.clone().and(link("impostor")));
    let found = t.call(|| Ok(first.map(|_| t.unibee.users().list())?.email(t.email("shopper"))));
    let is_own =
        found.map(|page| page.items.iter().map(|it| &it.external_user_id).eq([&t.name("shopper")]));
    t.expect(CHECKOUT_LINK, "the customer has one account, with their own external id", is_own);
}
