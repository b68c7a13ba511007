//! `unibee-mock`, through its socket and without the SDK.

mod changes;
mod contract;
mod control;
mod cycle;
mod discounts;
mod faults;
mod lists;
mod payments;
mod properties;
mod replay;
mod shop;
mod usage;
mod webhooks;
