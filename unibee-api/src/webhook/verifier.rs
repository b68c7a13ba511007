//! Tells whether a delivery came from your UniBee server.

use std::fmt;

use hmac_sha256::Hash;
use http::HeaderMap;
use http::header::{AUTHORIZATION, CONTENT_LENGTH};
use subtle::{Choice, ConstantTimeEq};

use super::{Event, SIGNATURE_HEADER, WebhookError, WebhookErrorKind as Kind, signature};
use crate::transport::Credential;
use crate::values::trim_invisible;
use crate::{Client, Error, Secret};

const DEFAULT_MAX_BODY_SIZE: usize = 2 * 1024 * 1024;
const BEARER_PREFIX: &[u8] = b"bearer ";

/// Checks deliveries against your API key.
///
/// UniBee signs with the API key, not with the webhook secret. If a delivery has a signature, it
/// must match. Manual resends and deliveries from UniBee 1.8 are unsigned, and then the key in the
/// `Authorization` header must match.
///
/// Nothing in a delivery proves its age, so a captured one verifies for ever: deduplicate on
/// [`Event::id`].
///
/// ```
/// use unibee_api::webhook::{Verifier, WebhookErrorKind};
///
/// # let delivery = unibee_api::webhook::Signer::new("new key").sign("{}")?;
/// # let headers = delivery.headers;
/// # let body = delivery.body;
/// let verifier = Verifier::new("new key").also_accept("old key");
/// let event = verifier.verify(&headers, &body)?.parse()?;
///
/// let error = verifier.verify(&headers, "another body").unwrap_err();
/// assert_eq!(error.kind(), WebhookErrorKind::BadSignature);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Verifier {
    keys: Vec<Secret>,
    requires_signature: bool,
    max_body_size: usize,
}

/// A delivery that came from your server, and is not yet parsed.
#[derive(Clone)]
pub struct Verified<'a> {
    body: &'a [u8],
    /// From the headers, for the old bodies that lack them.
    name: Option<String>,
    id: Option<String>,
}

impl Client {
    /// A verifier for the webhooks that are signed with this client's API key.
    ///
    /// It fails with [`ErrorKind::Config`](crate::ErrorKind::Config) if the client has no key, or
    /// has a member's token in its place.
    pub fn verifier(&self) -> Result<Verifier, Error> {
        let what = match self.api_key() {
            None => "none",
            Some(key) if Credential::of(key.expose()) == Credential::Member => "a member's token",
            Some(key) => return Ok(Verifier::new(key)),
        };
        Err(Error::config(format!(
            "webhooks are signed with the API key, and this client has {what}"
        )))
    }
}

impl Verifier {
    /// Accepts deliveries made with this API key. An empty key accepts nothing.
    pub fn new(api_key: impl Into<Secret>) -> Verifier {
        Verifier {
            keys: Vec::new(),
            requires_signature: false,
            max_body_size: DEFAULT_MAX_BODY_SIZE,
        }
        .also_accept(api_key)
    }

    /// Accepts another key too. The server signs with a new key at once, so keep both while you
    /// roll one out.
    pub fn also_accept(mut self, api_key: impl Into<Secret>) -> Verifier {
        let key = Secret::from(trim_invisible(api_key.into().expose()));
        self.keys.extend((!key.is_empty()).then_some(key));
        self
    }

    /// Refuses unsigned deliveries, manual resends among them.
    pub fn require_signature(mut self) -> Verifier {
        self.requires_signature = true;
        self
    }

    /// The largest body, in bytes, that is accepted. 2 MiB by default.
    pub fn max_body_size(mut self, bytes: usize) -> Verifier {
        self.max_body_size = bytes;
        self
    }

    /// Refuses a body whose `Content-Length` is over the limit, before it is read. Otherwise it
    /// returns the limit, so that you can stop reading a body that has no such header.
    pub fn check_length(&self, headers: &HeaderMap) -> Result<usize, WebhookError> {
        let length =
            headers.get(CONTENT_LENGTH).and_then(|value| value.to_str().ok()?.parse::<u128>().ok());
        match length {
            Some(length) if length > self.max_body_size as u128 => Err(self.too_large()),
            _ => Ok(self.max_body_size),
        }
    }

    /// Checks a delivery without parsing it. `body` must be the exact bytes that arrived.
    pub fn verify<'a>(
        &self,
        headers: &HeaderMap,
        body: &'a (impl AsRef<[u8]> + ?Sized),
    ) -> Result<Verified<'a>, WebhookError> {
        let body = body.as_ref();
        self.check(headers, body)?;
        let text = |name| Some(headers.get(name)?.to_str().ok()?.to_owned());
        Ok(Verified { body, name: text("eventtype"), id: text("eventid") })
    }

    fn check(&self, headers: &HeaderMap, body: &[u8]) -> Result<(), WebhookError> {
        let refuse = |kind, why| Err(WebhookError::new(kind, why));
        if self.keys.is_empty() {
            return refuse(Kind::Config, "the verifier's key is empty");
        }
        if body.len() > self.max_body_size {
            return Err(self.too_large());
        }
        if let Some(given) = headers.get(SIGNATURE_HEADER) {
            return if self.matches_any_key(given.as_bytes(), |key| signature(key, body)) {
                Ok(())
            } else {
                refuse(
                    Kind::BadSignature,
                    "the signature does not match. Was the body re-encoded on the way? Verify the exact bytes \
                     that arrived, with the API key rather than the webhook secret",
                )
            };
        }
        if self.requires_signature {
            return refuse(
                Kind::MissingSignature,
                "the delivery is not signed, as manual resends are not",
            );
        }
        let given = headers.get(AUTHORIZATION).map_or(&[][..], |value| value.as_bytes());
        let bearer = given
            .split_at_checked(BEARER_PREFIX.len())
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case(BEARER_PREFIX));
        if self.matches_any_key(bearer.map_or(given, |(_, key)| key), str::to_owned) {
            Ok(())
        } else {
            refuse(
                Kind::BadKey,
                "the delivery is not signed, and its bearer key is missing or wrong",
            )
        }
    }

    /// Compares digests, and tries every key, so that timing reveals nothing about any key.
    fn matches_any_key(&self, given: &[u8], expected: impl Fn(&str) -> String) -> bool {
        let given = Hash::hash(given.trim_ascii());
        let matches = |key: &Secret| Hash::hash(expected(key.expose()).as_bytes()).ct_eq(&given);
        self.keys.iter().fold(Choice::from(0), |any, key| any | matches(key)).into()
    }

    pub(super) fn too_large(&self) -> WebhookError {
        WebhookError::new(
            Kind::TooLarge,
            format_args!("the body is larger than {} bytes", self.max_body_size),
        )
    }
}

impl<'a> Verified<'a> {
    /// The body's bytes. They may hold secrets.
    ///
    /// To handle an event later, store the [`Event`] itself with serde: older servers put its id
    /// and name only in the headers, so the body alone may not tell which event it was.
    pub fn body(&self) -> &'a [u8] {
        self.body
    }

    /// The event.
    #[inline]
    pub fn parse(&self) -> Result<Event, WebhookError> {
        Event::parse(self.body, self.name.as_deref(), self.id.as_deref())
    }
}

impl fmt::Debug for Verified<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Verified").field("bytes", &self.body.len()).finish_non_exhaustive()
    }
}
