//! `unibee-mock`, through its socket and without the SDK.

mod binary;
mod changes;
mod contract;
mod control;
mod credits;
mod cycle;
mod database_rules;
mod discounts;
mod faults;
mod lists;
mod metering;
mod pages;
mod payments;
mod properties;
mod quotas;
mod sandbox;
mod server_faults;
mod shop;
mod side_effects;
mod usage;
mod usage_history;
mod webhooks;
