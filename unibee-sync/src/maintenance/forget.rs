//! Erases a customer, under all their names.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::customers::{Customers, Need, Subject};
use crate::error::Result;
use crate::events::customers_of;
use crate::keys::{Aliases, CustomerKey};
use crate::store::{Contention, Store, erase, events};

pub(crate) async fn forget(
    store: &Store,
    customers: &Arc<Customers>,
    customer: CustomerKey,
) -> Result<()> {
    let names = all_names(store, customers, customer).await?;
    for name in &names {
        for (id, kind, body) in erase::events_with(store, name.bare()).await? {
            // The event's id stays, so that it is not read again from UniBee's log.
            if customers_of(&kind, &body).iter().any(|named| names.contains(named)) {
                events::mark_handled(store, &id).await?;
            }
        }
    }
    let contention = Contention::new();
    loop {
        let mut transaction = store.begin().await?;
        if erase::erase(&mut transaction, &names).await? {
            transaction.commit().await?;
            return customers.sync().await;
        }
        drop(transaction);
        contention.pause().await?;
    }
}

/// UniBee is asked too, since the tables may hold names that no snapshot ties together.
async fn all_names(
    store: &Store,
    customers: &Arc<Customers>,
    customer: CustomerKey,
) -> Result<Vec<CustomerKey>> {
    let subject = Subject::stored(customer.clone(), 0);
    // This is read first. If the user has been deleted in UniBee, the next snapshot has no names.
    let mut names =
        BTreeSet::from_iter(erase::related_names(store, std::slice::from_ref(&customer)).await?);
    let known = customers.snapshot(&subject, Need::Fresh).await?.known;
    names.extend(Aliases::new(&customer, known.snapshot.user.as_ref()).iter().cloned());
    names.extend(erase::related_names(store, &Vec::from_iter(names.iter().cloned())).await?);
    Ok(names.into_iter().collect())
}
