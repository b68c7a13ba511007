//! `unibee-mock`, through its socket and without the SDK.

mod binary;
mod changes;
mod contract;
mod control;
mod credits;
mod cycle;
mod discounts;
mod faults;
mod lists;
mod pages;
mod payments;
mod properties;
mod sandbox;
mod shop;
mod side_effects;
mod usage;
mod webhooks;
