//! What one instance's handles and background tasks share.

use std::sync::atomic::AtomicBool;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use tokio::sync::Notify;
use tokio_util::sync::CancellationToken;
use unibee_api::Client;
use unibee_api::webhook::Verifier;

use crate::batch::Batcher;
use crate::customers::{Loads, Memory};
use crate::events::Incoming;
use crate::merchant::MerchantCheck;
use crate::store::Store;
use crate::usage::NewUsage;

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub max_age: Duration,
    pub max_stale_age: Duration,
    pub catch_up_every: Duration,
    pub memory_capacity: usize,
}

pub(crate) struct Shared {
    pub unibee: Client,
    pub store: Store,
    pub verifier: Verifier,
    pub settings: Settings,
    pub merchant: MerchantCheck,
    pub memory: Memory,
    pub loads: Loads,
    pub new_usage: Batcher<NewUsage>,
    pub new_events: Batcher<Incoming>,
    /// While this is set, the instance does not hear of changes.
    pub is_database_down: AtomicBool,
    last_database_failure: Mutex<Option<Instant>>,
    pub wake_sender: Notify,
    pub wake_handlers: Notify,
    /// Once cancelled, the background tasks start nothing new.
    pub stopping: CancellationToken,
    /// Once cancelled, they drop what they are doing too.
    pub aborting: CancellationToken,
}

impl Shared {
    pub(crate) fn new(
        unibee: Client,
        store: Store,
        verifier: Verifier,
        settings: Settings,
    ) -> Self {
        let aborting = CancellationToken::new();
        Shared {
            merchant: MerchantCheck::default(),
            memory: Memory::new(settings.memory_capacity),
            loads: Loads::default(),
            new_usage: Batcher::new(&store, NewUsage::insert_all),
            new_events: Batcher::new(&store, Incoming::insert_all),
            is_database_down: AtomicBool::new(false),
            last_database_failure: Mutex::default(),
            wake_sender: Notify::new(),
            wake_handlers: Notify::new(),
            stopping: aborting.child_token(),
            aborting,
            unibee,
            store,
            verifier,
            settings,
        }
    }

    pub(crate) fn stop(&self) {
        self.stopping.cancel();
        // From now on, nothing tells this instance of changes.
        self.memory.forget_everyone();
    }

    pub(crate) fn note_database_failure(&self) {
        *lock(&self.last_database_failure) = Some(Instant::now());
    }

    pub(crate) fn has_database_failed_within(&self, time: Duration) -> bool {
        lock(&self.last_database_failure).is_some_and(|failed| failed.elapsed() < time)
    }
}

/// No code that holds one of our locks can leave its data half changed, so poison is ignored.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
