-- Adds the ledgers, in which quotas are decided and from which usage is sent.

-- The merchant's metrics, as JSON.
ALTER TABLE unibee_sync_state ADD COLUMN metrics TEXT;

CREATE INDEX unibee_sync_customers_by_id ON unibee_sync_customers (customer_by_id);

-- A 'pending' row has only been stored. Entering it in a ledger makes it 'queued' and fills these
-- columns. It is not written again when it is sent: the ledger's sent_seq moves past its seq.
ALTER TABLE unibee_sync_usage ADD COLUMN owner TEXT COLLATE "C";
ALTER TABLE unibee_sync_usage ADD COLUMN seq BIGINT;
-- What the event adds to its metric, or the value of a max or latest metric.
ALTER TABLE unibee_sync_usage ADD COLUMN amount BIGINT;
-- 0: it may be merged. 1: it must be sent alone. 2: alone, and under a substitute id.
ALTER TABLE unibee_sync_usage ADD COLUMN send_mode BIGINT NOT NULL DEFAULT 0;
CREATE INDEX unibee_sync_usage_queue ON unibee_sync_usage (owner, metric_code, product_id, seq)
    WHERE owner IS NOT NULL;

-- Every recorded row leaves a dead entry in the index of pending rows, which lookups must step over.
-- By default, a large table would be vacuumed only once a fifth of it is dead.
ALTER TABLE unibee_sync_usage SET (autovacuum_vacuum_scale_factor = 0.01);

CREATE TABLE unibee_sync_ledgers (
    -- The customer by UniBee's id. In the free tier, it is any name if UniBee has no such user.
    owner TEXT COLLATE "C" NOT NULL,
    metric_code TEXT COLLATE "C" NOT NULL,
    -- The free tier is -1.
    product_id BIGINT NOT NULL,
    -- The whole ledger, as JSON. The next three columns repeat what queries need of it.
    ledger TEXT NOT NULL,
    is_queued BIGINT NOT NULL,
    queued_events BIGINT NOT NULL,
    sent_seq BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    PRIMARY KEY (owner, metric_code, product_id)
) WITH (fillfactor = 50);
CREATE INDEX unibee_sync_ledgers_queued ON unibee_sync_ledgers (owner, metric_code, product_id)
    WHERE is_queued = 1;

CREATE TABLE unibee_sync_holds (
    owner TEXT COLLATE "C" NOT NULL,
    metric_code TEXT COLLATE "C" NOT NULL,
    -- The event's id, or for a count-unique metric a digest of its value.
    event_key TEXT COLLATE "C" NOT NULL,
    product_id BIGINT NOT NULL,
    amount BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (owner, metric_code, event_key)
);
CREATE INDEX unibee_sync_holds_expiry ON unibee_sync_holds (owner, metric_code, expires_at);

-- Digests of the values that count-unique metrics have counted. UniBee counts each once for ever.
CREATE TABLE unibee_sync_unique_values (
    owner TEXT COLLATE "C" NOT NULL,
    metric_code TEXT COLLATE "C" NOT NULL,
    digest TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (owner, metric_code, digest)
);

-- The sender's lease moves to new columns. An instance of the earlier release may still be running,
-- and it knows nothing of the ledgers, so the constraint keeps it from taking or renewing the lease.
ALTER TABLE unibee_sync_sender ADD COLUMN lease_holder BIGINT;
ALTER TABLE unibee_sync_sender ADD COLUMN lease_expires_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE unibee_sync_sender ADD COLUMN last_expires_at BIGINT
    CONSTRAINT upgrade_unibee_sync_to_send_usage CHECK (expires_at <= last_expires_at);
UPDATE unibee_sync_sender SET last_expires_at = expires_at;
-- The earlier release may have sent any usage row up to this id, so none of those is merged. It is
-- null until that release's lease has expired.
ALTER TABLE unibee_sync_sender ADD COLUMN last_inherited_id BIGINT;

-- The lease of the instance that is applying a catalog.
CREATE TABLE unibee_sync_catalog (
    id BIGINT PRIMARY KEY,
    lease_holder BIGINT,
    lease_expires_at BIGINT NOT NULL,
    -- 1 from before a write that changes what customers may do, until the instances have been told.
    is_changing BIGINT NOT NULL
);
INSERT INTO unibee_sync_catalog (id, lease_expires_at, is_changing) VALUES (1, 0, 0);
-- Every snapshot that was asked for before the change with this number is outdated.
ALTER TABLE unibee_sync_state ADD COLUMN last_catalog_change BIGINT NOT NULL DEFAULT 0;
