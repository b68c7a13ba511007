//! A STAND-IN for sign-in. It has no password and believes any cookie, so anyone can be anyone.
//!
//! Replace this file with your own sessions. The rest of the shop needs only a lasting id for each
//! user, and an email address that you have verified.

use axum::extract::{Form, FromRequestParts};
use axum::http::request::Parts;
use axum::response::Redirect;
use axum_extra::extract::cookie::{Cookie, CookieJar, SameSite};
use serde::Deserialize;
use unibee_api::UserRef;

#[derive(Deserialize)]
pub struct Visitor {
    /// It also serves as the user's id.
    pub name: String,
    pub email: String,
}

impl Visitor {
    pub fn user(&self) -> UserRef {
        UserRef::external(&self.name)
    }

    pub fn of(cookies: &CookieJar) -> Option<Visitor> {
        let read = |key| Some(cookies.get(key)?.value().trim().to_owned());
        let name = read("name")?;
        let email = read("email")?;
        (!name.is_empty()).then_some(Visitor { name, email })
    }
}

impl<State: Sync> FromRequestParts<State> for Visitor {
    type Rejection = Redirect;

    async fn from_request_parts(request: &mut Parts, _: &State) -> Result<Visitor, Redirect> {
        Visitor::of(&CookieJar::from_headers(&request.headers)).ok_or(Redirect::to("/"))
    }
}

pub async fn sign_in(cookies: CookieJar, Form(visitor): Form<Visitor>) -> (CookieJar, Redirect) {
    // With `Lax`, another site cannot post our forms in the visitor's name.
    let cookie =
        |pair: (&'static str, String)| Cookie::build(pair).http_only(true).same_site(SameSite::Lax);
    let cookies = cookies.add(cookie(("name", visitor.name)));
    (cookies.add(cookie(("email", visitor.email))), Redirect::to("/"))
}

pub async fn sign_out(cookies: CookieJar) -> (CookieJar, Redirect) {
    (cookies.remove("name").remove("email"), Redirect::to("/"))
}
