//! Members' roles.

use unibee_api::ErrorKind;
use unibee_api::models::{Permission, PermissionGroup, RolePermission};

use crate::conform::runner::Runner;

pub fn run(t: &Runner) {
    let roles = t.unibee.roles();
    let may_read = |group| [RolePermission::new(group, [Permission::Access, Permission::Read])];
    let create = || roles.create(t.name("role"), may_read(PermissionGroup::User));
    let created = t.call(|| Ok(create()));
    // Creating a role returns no id.
    let id = t.poll(
        || created.map(|()| roles.list()),
        |list| list.iter().find(|it| it.name == t.name("role")).map(|it| it.id),
    );
    let role =
        t.watch(|| id.map(|_| roles.list()), |list| list.into_iter().find(|it| Ok(it.id) == id));
    role.refuses(ErrorKind::Duplicate, || Ok(create()));
    role.replace(|| Ok(roles.update(id?, t.name("renamed"), may_read(PermissionGroup::Plan))));
    t.send(|| Ok(roles.delete(id?)));
}
