//! unibee-sync. Each test runs on SQLite and, when ignored tests are asked for, on PostgreSQL.

/// Makes the tests `sqlite::NAME` and `postgres::NAME` from each listed `async fn NAME(World)`.
/// A function that is missing from its file's list is reported as dead code.
macro_rules! on_each_database {
    ($($name:ident),* $(,)?) => {
        mod sqlite {
            use crate::{database::Database, world::World};
            $(
                #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
                async fn $name() {
                    super::$name(World::open(Database::sqlite().await).await).await;
                }
            )*
        }

        mod postgres {
            use crate::{database::Database, world::World};
            $(
                #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
                #[ignore = "needs PostgreSQL"]
                async fn $name() {
                    super::$name(World::open(Database::postgres().await).await).await;
                }
            )*
        }
    };
}

mod bad_items;
mod catalog;
mod chaos;
mod customers;
mod database;
mod events;
mod failing_server;
mod free_tier;
mod hosted;
mod merging;
mod model;
mod names;
mod operator_queries;
mod operators;
mod quotas;
mod recipes;
mod scarce_calls;
mod standings;
mod store;
mod upgrade;
mod usage;
mod world;
