//! The description of a route that generated code provides.

use super::{Finish, Guard, Params, Payload};
use crate::error::ErrorKind;
use crate::transport::{Credential, Effect, FieldMessage, Rules};
use crate::wire::Decode;

/// A route's request type. Each of its fields is an `Option`, and only those that are set are sent.
pub(crate) trait Operation: Default + Send + 'static {
    /// What the envelope's `data` is read into.
    type Reply: Decode + Default;
    /// What the call returns.
    type Output: Send;
    const ROUTE: &'static Route;

    fn write(&self, params: &mut Params);
    /// Calls progenitor's function for the route.
    fn payload(&self) -> Payload<Self::Reply>;
    fn output(reply: Self::Reply) -> Self::Output;
}

/// A route's settings from the overlay.
pub(crate) struct Route {
    pub effect: Effect,
    pub rules: Rules,
    /// A key of the reply whose null means that nothing was found.
    pub none_if_null: Option<&'static str>,
    /// Where the reply's `data` has the record that the server found by a key other than its id.
    pub found_at: Option<&'static [&'static str]>,
    pub field_message: Option<&'static FieldMessage>,
    pub guards: &'static [&'static dyn Guard],
    pub finish: Option<&'static dyn Finish>,
}

#[allow(dead_code, reason = "which of these are used depends on the overlay")]
impl Route {
    pub(crate) const fn new(effect: Effect) -> Route {
        Route {
            effect,
            rules: Rules { writes_before_checks: false, needs: None, messages: &[] },
            none_if_null: None,
            found_at: None,
            field_message: None,
            guards: &[],
            finish: None,
        }
    }

    pub(crate) const fn writing_before_checks(mut self) -> Route {
        self.rules.writes_before_checks = true;
        self
    }

    pub(crate) const fn needing(mut self, credential: Credential) -> Route {
        self.rules.needs = Some(credential);
        self
    }

    pub(crate) const fn with_messages(
        mut self,
        messages: &'static [(&'static str, ErrorKind)],
    ) -> Route {
        self.rules.messages = messages;
        self
    }

    pub(crate) const fn found_at(mut self, path: &'static [&'static str]) -> Route {
        self.found_at = Some(path);
        self
    }

    pub(crate) const fn with_field_message(mut self, message: &'static FieldMessage) -> Route {
        self.field_message = Some(message);
        self
    }

    pub(crate) const fn guarded_by(mut self, guards: &'static [&'static dyn Guard]) -> Route {
        self.guards = guards;
        self
    }

    pub(crate) const fn finished_by(mut self, finish: &'static dyn Finish) -> Route {
        self.finish = Some(finish);
        self
    }

    pub(crate) const fn none_if_null(mut self, key: &'static str) -> Route {
        self.none_if_null = Some(key);
        self
    }
}
