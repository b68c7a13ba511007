//! Sessions for UniBee's hosted pages.

use unibee_api::ErrorKind;

use super::plans::Plans;
use super::{SOME_URL, users};
use crate::teller::Teller;

pub fn tell(t: &Teller, plans: &Plans) {
    let sessions = t.unibee.sessions();
    let id = users::create(t, "visitor");
    let session = |external_id| {
        id.map(|_| {
            sessions
                .create(t.email("visitor"))
                .external_user_id(t.name(external_id))
        })
    };
    t.send(|| Ok(session("visitor")?.return_url(SOME_URL)));
    // The server would hand the visitor's account to the other id.
    users::watch(t, id).guards(ErrorKind::Duplicate, || session("stranger"));
    t.send(|| Ok(sessions.customer_portal_url(id?)));
}
