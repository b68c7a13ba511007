//! Sessions, which tell a hosted page who its visitor is and where to send them afterwards.

use super::calendar::{HOUR, MINUTE, Time};
use super::payment::Redirects;
use super::{Billing, Id, OrReject, Result, ensure};
use crate::random_alphanumeric;

/// How long each kind of session lasts under the real server's default settings.
pub const CHECKOUT_LIFETIME: i64 = 10 * HOUR;
pub const UPDATE_LIFETIME: i64 = 10 * MINUTE;

const TOKEN_LENGTH: usize = 40;

#[derive(Clone)]
pub struct Session {
    pub user_id: Id,
    pub redirects: Redirects,
    expires_at: Time,
}

impl Billing {
    /// Returns the session's token.
    pub fn open_session(
        &mut self,
        user_id: Id,
        redirects: Redirects,
        lifetime: i64,
    ) -> Result<String> {
        ensure!(
            !self.user(user_id)?.is_suspended(),
            "Your account has been suspended. Please contact billing admin for further assistance."
        );
        let token = random_alphanumeric(TOKEN_LENGTH);
        let session = Session { user_id, redirects, expires_at: self.now + lifetime };
        self.sessions.insert(token.clone(), session);
        Ok(token)
    }

    pub fn session(&self, token: &str) -> Result<&Session> {
        let session = self.sessions.get(token);
        session.filter(|session| self.now < session.expires_at).or_reject("Session Expired")
    }
}
