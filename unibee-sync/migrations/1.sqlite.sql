-- Times are Unix milliseconds, by the database's clock.

-- One row.
CREATE TABLE unibee_sync_state (
    id INTEGER PRIMARY KEY,
    merchant TEXT,
    -- Every transaction that writes to unibee_sync_changes first adds one to this.
    last_change INTEGER NOT NULL,
    -- 1 once any instance has had an event handler.
    has_handler INTEGER NOT NULL
) STRICT;
INSERT INTO unibee_sync_state (id, last_change, has_handler) VALUES (1, 0, 0);

-- UniBee's last answer about each customer.
CREATE TABLE unibee_sync_customers (
    customer TEXT NOT NULL,
    product_id INTEGER NOT NULL,
    -- The same customer by UniBee's id, or empty if UniBee has no such user.
    customer_by_id TEXT NOT NULL,
    answer TEXT NOT NULL,
    asked_at INTEGER NOT NULL,
    -- What last_change was at asked_at.
    seen_change INTEGER NOT NULL,
    PRIMARY KEY (customer, product_id)
) STRICT;

-- The last change to each customer, and the last one that calls for a new answer.
CREATE TABLE unibee_sync_changes (
    customer TEXT PRIMARY KEY,
    last_change INTEGER NOT NULL,
    outdated_by INTEGER NOT NULL,
    changed_at INTEGER NOT NULL
) STRICT;
CREATE INDEX unibee_sync_changes_in_order ON unibee_sync_changes (last_change);

CREATE TABLE unibee_sync_usage (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    customer TEXT NOT NULL CONSTRAINT customer_starts_with_id_external_or_email CHECK (
        customer GLOB 'external:?*' OR customer GLOB 'email:?*'
        OR customer = 'id:' || abs(CAST(substr(customer, 4) AS INTEGER))
    ),
    metric_code TEXT NOT NULL CHECK (metric_code <> ''),
    event_id TEXT NOT NULL CHECK (event_id <> ''),
    value INTEGER CHECK (value >= 0),
    unique_id TEXT NOT NULL DEFAULT '',
    product_id INTEGER NOT NULL DEFAULT 0 CHECK (product_id >= 0),
    properties TEXT CHECK (json_type(properties) = 'object'),
    -- 'pending', 'sent' or 'refused'.
    state TEXT NOT NULL DEFAULT 'pending',
    reason TEXT,
    recorded_at INTEGER NOT NULL DEFAULT (CAST(round((julianday('now') - julianday('1970-01-01')) * 86400000) AS INTEGER)),
    settled_at INTEGER,
    UNIQUE (event_id, customer, metric_code, unique_id)
) STRICT;
CREATE INDEX unibee_sync_usage_pending ON unibee_sync_usage (customer, metric_code, id) WHERE state = 'pending';
CREATE INDEX unibee_sync_usage_refused ON unibee_sync_usage (id) WHERE state = 'refused';
CREATE INDEX unibee_sync_usage_sent ON unibee_sync_usage (settled_at) WHERE state = 'sent';

-- The running total that UniBee gave with the last usage that it counted.
CREATE TABLE unibee_sync_totals (
    customer_by_id TEXT NOT NULL,
    product_id INTEGER NOT NULL,
    metric_code TEXT NOT NULL,
    used INTEGER NOT NULL,
    counted_at INTEGER NOT NULL,
    PRIMARY KEY (customer_by_id, product_id, metric_code)
) STRICT;

-- One row: which instance sends usage, and until when.
CREATE TABLE unibee_sync_sender (
    id INTEGER PRIMARY KEY,
    holder INTEGER,
    expires_at INTEGER NOT NULL,
    -- 1 if the holder before this one stopped with usage still pending.
    is_takeover INTEGER NOT NULL
) STRICT;
INSERT INTO unibee_sync_sender (id, expires_at, is_takeover) VALUES (1, 0, 0);

CREATE TABLE unibee_sync_events (
    event_id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    -- Erased once the event is handled, as it holds personal data.
    body TEXT,
    received_at INTEGER NOT NULL,
    -- While a handler runs, this is kept in the future so that no other instance starts one.
    due_at INTEGER NOT NULL,
    holder INTEGER,
    failures INTEGER NOT NULL DEFAULT 0,
    reason TEXT,
    handled_at INTEGER
) STRICT;
CREATE INDEX unibee_sync_events_due ON unibee_sync_events (due_at) WHERE handled_at IS NULL;
CREATE INDEX unibee_sync_events_handled ON unibee_sync_events (handled_at) WHERE handled_at IS NOT NULL;

-- How far each webhook endpoint's log has been read.
CREATE TABLE unibee_sync_logs (
    endpoint_id INTEGER PRIMARY KEY,
    read_twice_up_to INTEGER NOT NULL,
    read_once_up_to INTEGER NOT NULL,
    read_at INTEGER NOT NULL
) STRICT;
