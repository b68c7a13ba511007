//! Logging in and out, and the second factor.

use totp_rs::Builder;
use unibee_api::models::{TotpKind, TotpSetup};
use unibee_api::{Client, ErrorKind, Secret};

use crate::conform::options::Login;
use crate::conform::proxy::WRONG_KEY;
use crate::conform::report::{OrSkip, Skip};
use crate::conform::runner::Runner;

/// Returns a client that is signed in as the member.
pub fn log_in(t: &Runner) -> OrSkip<Client> {
    let auth = t.unibee.auth();
    let login = t.call(|| Ok(auth.login(&t.login()?.email, t.login()?.password.clone())));
    t.client(&login?.token)
}

pub fn run(t: &Runner, member: OrSkip<&Client>) {
    let auth = t.unibee.auth();
    t.send(|| Ok(auth.register_email_check(t.email("newcomer"))));
    t.refused(ErrorKind::Duplicate, || Ok(auth.register_email_check(&t.login()?.email)));
    t.refused(ErrorKind::Unauthorized, || Ok(t.client(&WRONG_KEY.into())?.users().count()));

    let profile = t.call(|| Ok(member?.merchant().get()));
    t.send(|| Ok(auth.session_login(session_in(&profile?.analytics_host)?)));
    second_factor(t, member);

    let logged_out = t.call(|| Ok(member?.members().logout()));
    t.refused(ErrorKind::Unauthorized, || Ok(logged_out.and(member)?.members().profile()));
}

fn session_in(url: &Secret) -> OrSkip<&str> {
    let session = url.expose().split_once("session=").map(|(_, session)| session);
    session.ok_or(Skip::because("the server gave the member no session"))
}

/// There are three ways to turn it off, so it is turned on three times.
fn second_factor(t: &Runner, member: OrSkip<&Client>) {
    let auth = t.unibee.auth();
    let profile = t.settings().and(t.call(|| Ok(member?.members().profile())));
    let owner = profile.and_then(|profile| match (profile.is_owner, profile.totp_type) {
        (true, TotpKind::Off) => Ok(profile.id),
        _ => Err(Skip::because("it needs an owner who has no second factor")),
    });
    let member = owner.and(member);

    // The server takes the same call twice in two seconds for a double click, so the kinds differ.
    let setup = turn_on(t, member, TotpKind::Google);
    forget_device(t, setup.clone().and(member));
    t.send(|| {
        let Login { email, password } = t.login()?;
        let code = code(&setup.clone()?)?;
        Ok(auth.password_forget_totp_verify(email, code, password.clone()))
    });
    t.send(|| Ok(member?.members().reset_totp(code(&setup?)?)));

    let setup = turn_on(t, member, TotpKind::Authy);
    t.send(|| Ok(auth.clear_totp(&t.login()?.email, setup?.totp_resume_code)));

    let setup = turn_on(t, member, TotpKind::FreeOtp);
    t.send(|| Ok(member?.members().clear_member_totp(owner?, code(&setup?)?)));
}

fn turn_on(t: &Runner, member: OrSkip<&Client>, kind: TotpKind) -> OrSkip<TotpSetup> {
    let setup = t.call(|| Ok(member?.members().get_totp_key(kind)));
    let confirmed = t.call(|| {
        let setup = setup.clone()?;
        Ok(member?.members().confirm_totp_key(kind, setup.totp_key.clone(), code(&setup)?))
    });
    confirmed.and(setup)
}

/// The server remembers a device once it has given a right code.
fn forget_device(t: &Runner, member: OrSkip<&Client>) {
    let profile = t.call(|| Ok(member?.members().profile()));
    t.send(|| {
        let profile = profile?;
        let device = profile.device_list.iter().find(|it| it.current_device);
        let device = device.ok_or(Skip::because("the server lists no device for this login"))?;
        Ok(member?.members().delete_totp_device(profile.id, &device.identity))
    });
}

/// What an authenticator app would show now.
fn code(setup: &TotpSetup) -> OrSkip<String> {
    let key = totp_rs::Secret::try_from_base32(setup.totp_key.expose());
    let key = key.map_err(|_| Skip::because("the second factor's key is not in base 32"))?;
    let app = Builder::new().with_secret(key).build_noncompliant();
    Ok(app.generate_current().to_string())
}
