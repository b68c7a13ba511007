//! An endpoint, its log, and the links to Zapier.

use unibee_api::ErrorKind;
use unibee_api::models::EventName;

use super::{SOME_URL, users};
use crate::conform::report::Skip;
use crate::conform::runner::Runner;

pub fn run(t: &Runner) {
    let webhooks = t.unibee.webhooks();
    let url = |name| format!("{}?{}", t.proxy.webhook_url(), t.name(name));
    t.send(|| Ok(webhooks.event_list()));
    t.send(|| Ok(webhooks.get_webhook_secret()));

    let create = || webhooks.create_endpoint(url("first"), [EventName::RefundReversed]);
    let created = t.call(|| Ok(create()));
    let list = t.call(|| created.map(|()| webhooks.endpoint_list()));
    let id = list.and_then(|list| {
        let own = list.iter().find(|it| it.webhook_url == url("first"));
        Ok(own.ok_or(Skip::because("the new endpoint is not listed"))?.id)
    });
    let endpoint = t
        .watch(
            || id.map(|_| webhooks.endpoint_list()),
            |list| list.into_iter().find(|it| Ok(it.id) == id),
        )
        .renamed(&[("url", "webhookUrl"), ("events", "webhookEvents")]);
    endpoint.refuses(ErrorKind::Duplicate, || Ok(create()));
    endpoint.replace(|| Ok(webhooks.update_endpoint(id?, url("second"), [EventName::UserCreated])));

    let user = users::create(t, "announced");
    let log = t
        .poll(|| Ok(webhooks.endpoint_log_list(user.and(id)?)), |log| log.items.into_iter().next());
    t.send(|| Ok(webhooks.resend(log?.id)));
    t.send(|| Ok(webhooks.delete_endpoint(id?)));
    zapier(t);
}

fn zapier(t: &Runner) {
    let webhooks = || Ok(t.settings()?.webhooks());
    let endpoints = t.call(|| Ok(t.unibee.webhooks().endpoint_list()));
    let is_zapier = |kind| kind == Some(unibee_api::models::WebhookEndpointKind::Zapier);
    let unused = endpoints.and_then(|list| {
        if list.iter().any(|it| is_zapier(it.kind)) {
            Err(Skip::because("the merchant uses Zapier"))
        } else {
            Ok(())
        }
    });
    t.send(|| Ok(unused.and(webhooks())?.zapier_connect_url().return_url(SOME_URL)));
    t.send(|| Ok(unused.and(webhooks())?.zapier_disconnect()));
}
