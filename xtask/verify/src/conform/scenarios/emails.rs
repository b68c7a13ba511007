//! The sender and the templates of emails.

use unibee_api::ErrorKind;
use unibee_api::models::{EmailTemplate, EmailTranslation, Language, LocalizedEmailTemplate};

use crate::conform::report::{OrSkip, Skip};
use crate::conform::runner::Runner;

/// Only UniBee's own templates can have versions.
const BUILT_IN: &str = "SubscriptionTrialStart";

pub fn run(t: &Runner) {
    let emails = t.unibee.emails();
    t.send(|| Ok(emails.history_list().email(t.email("invoiced"))));
    set_sender(t);

    // A template cannot be deleted, so every run shares one. The server never sends it by itself.
    let template = LocalizedEmailTemplate::new("Conform", [translation("Hello")]);
    t.send(|| Ok(t.settings()?.emails().custom_localization_template_sync([template])));

    let templates = t.call(|| Ok(emails.template_list()));
    let is_untouched =
        |it: &EmailTemplate| it.template_name == BUILT_IN && it.localization_versions.is_empty();
    let built_in = templates.and_then(|all| {
        if all.iter().any(is_untouched) {
            t.settings().map(|_| BUILT_IN)
        } else {
            Err(Skip::because("the template is missing, or the merchant has versions of it"))
        }
    });
    versions(t, built_in);
}

fn translation(title: &str) -> EmailTranslation {
    EmailTranslation::new(Language::English, title, "This is a test.")
}

/// It writes the merchant's own sender where there is one.
fn set_sender(t: &Runner) {
    let profile = t.call(|| Ok(t.unibee.merchant().get()));
    t.send(|| {
        let emails = t.settings()?.emails();
        let profile = profile?;
        Ok(match profile.email_sender {
            Some(sender) => emails.sender_setup(sender.name, sender.address),
            None => emails.sender_setup(profile.merchant.company_name, profile.merchant.email),
        })
    });
}

fn versions(t: &Runner, template: OrSkip<&str>) {
    let emails = t.unibee.emails();
    let added =
        t.call(|| Ok(emails.template_add_localization_version(template?, [translation("Hi")])));
    let known = added.map(|version| version.version_id);
    let id = || known.clone();
    let own_version = |templates: Vec<EmailTemplate>| {
        let mut versions = templates.into_iter().flat_map(|it| it.localization_versions);
        versions.find(|version| Ok(&version.version_id) == known.as_ref())
    };
    let version = t.watch(|| id().map(|_| emails.template_list()), own_version);
    version.edit(
        || Ok(emails.template_edit_localization_version(template?, id()?, [translation("Hey")])),
        |call| Ok(call.version_name("Second draft")),
    );
    let activate = || Ok(emails.template_activate_localization_version(template?));
    version.sets("activate", true, || Ok(activate()?.version_id(id()?)));
    version.refuses(ErrorKind::NotFound, || Ok(activate()?.version_id(t.name("none"))));
    version.sets("activate", false, activate);
    t.send(|| Ok(emails.template_delete_localization_version(template?, id()?)));
}
