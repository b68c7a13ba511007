//! `/merchant/webhook`.

use super::listing::Listing;
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::webhook_endpoint::EndpointFields;
use crate::billing::webhook_event::EVENT_NAMES;
use crate::billing::{ApiError, Billing, Id, OrReject, Result, ensure};
use crate::webhook::{Outbox, Target};

/// As on the real server, it signs nothing: the API key does.
const UNUSED_SECRET: &str = "ubwk_test_NotUsedForSigningByAnyEdition000";

pub const ROUTES: Routes = &[
    ("webhook/event_list", |_, input| {
        input.end().and_then(|()| reply("eventList", &EVENT_NAMES[..]))
    }),
    ("webhook/get_webhook_secret", |_, input| {
        input.end().and_then(|()| reply("secret", UNUSED_SECRET))
    }),
    ("webhook/endpoint_list", |billing, input| {
        input.end()?;
        reply("endpointList", billing.live_endpoints().collect::<Vec<_>>())
    }),
    ("webhook/new_endpoint", |billing, input| {
        empty_reply(billing.create_endpoint(endpoint(input)?))
    }),
    ("webhook/update_endpoint", |billing, mut input| {
        empty_reply(billing.edit_endpoint(input.field("endpointId")?, endpoint(input)?))
    }),
    ("webhook/delete_endpoint", |billing, input| {
        empty_reply(billing.delete_endpoint(input.last("endpointId")?))
    }),
];

fn endpoint(input: Input) -> Result<EndpointFields> {
    let fields: EndpointFields = input.finish()?;
    fields.check()?;
    Target::parse(&fields.url).ok_or_else(|| {
        ApiError::not_modelled("webhooks to anything but an http:// URL on loopback")
    })?;
    Ok(fields)
}

/// The real server does not look the endpoint up, so the log of a deleted one still answers.
pub(super) fn attempts(outbox: &Outbox, mut input: Input) -> Result<Reply> {
    let id: Id = input.field("endpointId")?;
    let listing: Listing = input.finish()?;
    ensure!(id > 0, "endpointId not found");
    let attempts = outbox.attempts().iter().rev().filter(|attempt| attempt.endpoint_id == id);
    listing.page(attempts.collect()).reply("endpointLogList", |attempt| attempt)
}

pub(super) fn resend(billing: &Billing, outbox: &mut Outbox, input: Input) -> Result<Reply> {
    outbox.resend(input.last("logId")?, billing.now).or_reject("webhook log not found")?;
    reply("sendResult", true)
}
