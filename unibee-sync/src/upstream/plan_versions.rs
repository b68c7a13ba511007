//! The external ids of a catalog's plans. Each price is a plan of its own at UniBee. The one on sale
//! has the catalog's id, such as `pro`, and the others have ids such as `pro~version-17`.

const SEPARATOR: &str = "~version-";

pub(crate) fn versioned_id(id: &str, version: u64) -> String {
    format!("{id}{SEPARATOR}{version}")
}

/// An external id without its version, if it has one.
pub(crate) fn unversioned_id(external_id: &str) -> &str {
    match external_id.rsplit_once(SEPARATOR) {
        Some((id, version)) if !id.is_empty() && version.parse::<u64>().is_ok() => id,
        _ => external_id,
    }
}
