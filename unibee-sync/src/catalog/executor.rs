//! Reads what UniBee has until that can be believed, and makes the writes.

use std::time::Duration;

use super::validation::{Refusal, validate};
use super::{Catalog, Changes, planner};
use crate::error::{Error, Result};
use crate::store::{Store, catalog as lease};
use crate::upstream::{CatalogCalls, Ids, Upstream, Write};

const LEASE_POLL: Duration = Duration::from_millis(100);

/// How often UniBee is read in the hope that two reads in a row agree.
const MAX_READS: usize = 5;

pub(crate) async fn diff(catalog: &Catalog, unibee: &CatalogCalls) -> Result<Changes> {
    validate(catalog).map_err(refused)?;
    Ok(read_confirmed(catalog, unibee).await?.0)
}

pub(crate) async fn apply(
    catalog: &Catalog,
    store: &Store,
    upstream: &Upstream,
) -> Result<Changes> {
    validate(catalog).map_err(refused)?;
    let unibee = upstream.catalog_calls().await?;
    let mut held = loop {
        match lease::acquire(store).await? {
            Some(held) => break held,
            None => tokio::time::sleep(LEASE_POLL).await,
        }
    };
    let outcome = tokio::select! {
        outcome = converge(catalog, store, &unibee) => outcome,
        () = lease::keep(store, &mut held) => Err(Error::database("the catalog's lease was lost")),
    };
    let released = lease::release(store, &held, outcome.is_ok()).await;
    outcome.and_then(|changes| released.map(|()| changes))
}

async fn converge(catalog: &Catalog, store: &Store, unibee: &CatalogCalls) -> Result<Changes> {
    let (changes, mut ids) = read_confirmed(catalog, unibee).await?;
    if changes.is_empty() {
        return Ok(changes);
    }
    if changes.affects_checks {
        lease::expect_change(store).await?;
    }
    for write in &changes.writes {
        unibee.write(write, &mut ids).await?;
    }
    // UniBee reports success even if it has failed to store a plan's metadata or limits.
    let (left, _) = read_confirmed(catalog, unibee).await?;
    if !left.is_empty() {
        return Err(Error::invalid(format_args!(
            "UniBee took these and did not keep them:\n{left}"
        )));
    }
    Ok(changes)
}

/// While UniBee's database fails, things seem to be missing. So a change or a refusal is believed
/// only if two reads call for it, and the database has worked between them.
async fn read_confirmed(catalog: &Catalog, unibee: &CatalogCalls) -> Result<(Changes, Ids)> {
    let mut previous = None;
    for _ in 0..MAX_READS {
        if previous.is_some() {
            unibee.probe().await?;
        }
        let (planned, ids) = read(catalog, unibee).await?;
        if planned.as_ref().is_ok_and(Changes::is_empty) || previous.as_ref() == Some(&planned) {
            return Ok((planned.map_err(refused)?, ids));
        }
        previous = Some(planned);
    }
    Err(Error::invalid("UniBee's plans were different each time that they were read; try again"))
}

async fn read(catalog: &Catalog, unibee: &CatalogCalls) -> Result<(Result<Changes, Refusal>, Ids)> {
    let mut inventory = unibee.inventory().await?;
    loop {
        let planned = planner::changes(catalog, &inventory);
        // A plan that is not listed may still hold the external id of one that is to be created.
        let known = inventory.plans.len();
        for write in planned.iter().flat_map(|changes| &changes.writes) {
            if let Write::CreatePlan { settings, .. } = write
                && let Some(found) = unibee.find_unlisted(&settings.external_plan_id).await?
                && inventory.plans.iter().all(|it| it.plan.id != found.plan.id)
            {
                inventory.plans.push(found);
            }
        }
        if inventory.plans.len() == known {
            return Ok((planned, Ids::of(&inventory)));
        }
    }
}

fn refused(why: Refusal) -> Error {
    Error::invalid(format_args!("the catalog is refused: {why}"))
}
