//! Every integration test, in one binary, so that the SDK is linked once.

mod blocking;
mod configuration;
mod design_samples;
mod examples;
mod faults;
mod fixtures;
mod lists;
mod meter;
mod methods;
mod mock;
mod models;
mod money;
mod overlay;
mod packaging;
mod quotes;
mod recordings;
mod references;
mod replies;
mod secrets;
mod stored_formats;
mod support;
mod surface;
mod tls;
mod usage;
mod webhooks;
mod xtask_commands;
