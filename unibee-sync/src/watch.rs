//! Watches the database for what other instances, and the application's own SQL, have written.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use tokio::sync::Notify;
use tokio::time::{sleep, timeout};

use crate::error::Result;
use crate::names::Name;
use crate::shared::Shared;
use crate::store::{Row, Sql};

const INTERVAL: Duration = Duration::from_millis(250);

/// The least time between two looks, however many notifications come.
const SHORTEST_INTERVAL: Duration = Duration::from_millis(25);

/// With this many changes at once, it is quicker to forget every customer than to list them.
const TOO_MANY: u16 = 20_000;

const LOOK: &str = "
    SELECT last_change,
        (SELECT coalesce(max(id), 0) FROM unibee_sync_usage) AS last_usage,
        (SELECT id FROM unibee_sync_usage WHERE state = 'pending'
            ORDER BY customer, metric_code, id LIMIT 1) AS pending_usage,
        (SELECT due_at FROM unibee_sync_events WHERE handled_at IS NULL AND due_at <= {now}
            ORDER BY due_at LIMIT 1) AS due_event
    FROM unibee_sync_state";

const CHANGED: &str = "
    SELECT customer FROM unibee_sync_changes WHERE last_change > $1 ORDER BY last_change LIMIT $2";

const WITH_NEW_USAGE: &str = "
    SELECT DISTINCT customer FROM unibee_sync_usage WHERE id > $1 AND id <= $2";

pub(crate) struct Watcher {
    shared: Arc<Shared>,
    last_change: i64,
    /// The newest usage row at the last two looks, the earlier first. PostgreSQL can commit rows
    /// out of the order of their ids, so each id is read at two looks. A row that is later still
    /// is announced as a change once it is sent.
    last_usage: [i64; 2],
}

impl Watcher {
    pub(crate) async fn new(shared: Arc<Shared>) -> Result<Watcher> {
        let row = shared.store.read_one(Sql::new(LOOK)).await?;
        Ok(Watcher {
            last_change: row.number("last_change")?,
            last_usage: [row.number("last_usage")?; 2],
            shared,
        })
    }

    pub(crate) async fn run(mut self) {
        let (shared, announced) = (self.shared.clone(), Notify::new());
        let keep_looking = async {
            loop {
                let outcome = self.look().await;
                let was_down = (shared.is_database_down).swap(outcome.is_err(), Ordering::Relaxed);
                if outcome.is_err() || was_down {
                    shared.note_database_failure();
                }
                match (outcome, was_down) {
                    (Err(error), false) => tracing::warn!(%error, "cannot read the database"),
                    (Ok(()), true) => tracing::info!("the database is back"),
                    _ => {}
                }
                shared.memory.tidy();
                sleep(SHORTEST_INTERVAL).await;
                let _ = timeout(INTERVAL - SHORTEST_INTERVAL, announced.notified()).await;
            }
        };
        tokio::join!(keep_looking, shared.store.listen(&announced));
    }

    async fn look(&mut self) -> Result<()> {
        let shared = &self.shared;
        let row = shared.store.read_one(Sql::new(LOOK)).await?;
        let (last_change, last_usage) = (row.number("last_change")?, row.number("last_usage")?);
        let too_many = i64::from(TOO_MANY);

        if last_change < self.last_change {
            // The database was restored, or a replica that was behind has taken over.
            shared.memory.forget_everyone();
        } else if last_change > self.last_change {
            let changed = Sql::new(CHANGED).number(self.last_change).number(too_many);
            self.forget(shared.store.read(changed).await?)?;
        }
        self.last_change = last_change;

        let [earlier, later] = self.last_usage;
        if last_usage - earlier >= too_many {
            shared.memory.forget_everyone();
        } else if last_usage > earlier {
            let with_usage = Sql::new(WITH_NEW_USAGE).number(earlier).number(last_usage);
            self.forget(shared.store.read(with_usage).await?)?;
        }
        self.last_usage = [later, last_usage];

        if row.optional_number("pending_usage")?.is_some() {
            shared.wake_sender.notify_one();
        }
        if row.optional_number("due_event")?.is_some() {
            shared.wake_handlers.notify_one();
        }
        Ok(())
    }

    fn forget(&self, customers: Vec<Row>) -> Result<()> {
        if customers.len() >= TOO_MANY.into() {
            self.shared.memory.forget_everyone();
            return Ok(());
        }
        for row in customers {
            let name = Name::stored(row.text("customer")?);
            self.shared.memory.forget(&name);
        }
        Ok(())
    }
}
