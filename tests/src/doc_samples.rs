//! Makes each Rust sample in the README and the manual a doc test.

macro_rules! pages {
    ($($module:ident = $path:literal)*) => {
        $(#[cfg(doctest)] #[doc = include_str!(concat!("../../", $path))] mod $module {})*
    };
}

pages! {
    readme = "README.md"
    calls = "docs/calls.md"
    catalog = "docs/catalog.md"
    checkout = "docs/checkout.md"
    errors = "docs/errors.md"
    getting_started = "docs/getting-started.md"
    guards = "docs/guards.md"
    operations = "docs/operations.md"
    recipes = "docs/recipes.md"
    sync = "docs/sync.md"
    testing = "docs/testing.md"
    usage = "docs/usage.md"
    webhooks = "docs/webhooks.md"
}
