//! The member who logged in, and the log of what was done.

use unibee_api::{Client, ErrorKind};

use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

pub fn run(t: &Runner, member: OrSkip<&Client>) {
    let members = t.unibee.members();
    t.send(|| Ok(members.list().count(1)));
    t.send(|| Ok(members.operation_log_list().count(5)));
    t.refused(ErrorKind::Unauthorized, || Ok(members.profile()));

    let member = t.settings().and(member);
    let own = || Ok(member?.members());
    let profile = t.watch(|| Ok(own()?.profile()), |profile| profile).restored_by(member);
    // No reply has a member's metadata, so that setter cannot be checked.
    profile.replace(|| Ok(own()?.update(t.name("first"), t.name("last"), t.name("mobile"))));
    // The password stays as it is.
    let password = || Ok(t.login()?.password.clone());
    t.send(|| Ok(own()?.password_reset(password()?, password()?)));
    t.send(|| Ok(own()?.clear_oauth(t.name("provider"))));
}
