//! The member who logged in, and the log of what was done.

use unibee_api::{Client, ErrorKind};

use super::METADATA;
use crate::report::{Known, Skip};
use crate::teller::Teller;

pub fn tell(t: &Teller, member: Known<&Client>) {
    let members = t.unibee.members();
    t.send(|| Ok(members.list().count(1)));
    t.send(|| Ok(members.operation_log_list().count(5)));
    t.refused(ErrorKind::Unauthorized, || Ok(members.profile()));

    let member = t.settings().and(member);
    let own = || Ok(member?.members());
    let profile = t
        .watch(|| Ok(own()?.profile()), |profile| profile)
        .put_back_by(member);
    profile.edit(
        || Ok(own()?.update(t.name("first"), t.name("last"), t.name("mobile"))),
        |call| Ok(call.metadata(METADATA)),
    );
    // The password stays as it is.
    let password = || Ok(t.login()?.password.clone());
    t.send(|| Ok(own()?.password_reset(password()?, password()?)));
    t.send(|| Ok(own()?.clear_oauth(t.name("provider"))));
    forget_device(t, member);
}

/// The device is the one that the story's own login added.
fn forget_device(t: &Teller, member: Known<&Client>) {
    let profile = t.ask(|| Ok(member?.members().profile()));
    t.send(|| {
        let profile = profile?;
        let device = profile.device_list.iter().find(|it| it.current_device);
        let device = device.ok_or(Skip::because("the server lists no device for this login"))?;
        Ok(member?
            .members()
            .delete_totp_device(profile.id, &device.identity))
    });
}
