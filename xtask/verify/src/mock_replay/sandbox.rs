//! What a recording shows of a sandbox and its test clocks.

use std::collections::HashSet;

use crate::mock_replay::Exchange;
use crate::mock_replay::recording::values;

/// Whether the recorded server was not in production. Its hosted links name its environment.
pub fn was_recorded_on_sandbox(exchanges: &[Exchange]) -> bool {
    let mut fields = exchanges.iter().flat_map(|exchange| values(&exchange.reply.data));
    let shows_it = fields.any(|(key, value)| match (key, value.as_str()) {
        ("checkoutUrl", Some(link)) => link.contains("&env=") && !link.contains("&env=prod"),
        _ => key == "isProd" && *value == false,
    });
    shows_it || walks(exchanges).any(|walk| walk.reply.succeeded())
}

/// Every time that a test clock was to be walked to.
pub fn test_clock_times(exchanges: &[Exchange]) -> HashSet<u64> {
    walks(exchanges).filter_map(|walk| walk.request["newTestClock"].as_u64()).collect()
}

/// Whether a call is about a subscription whose test clock was walked before it.
pub fn is_on_test_clock(exchanges: &[Exchange], exchange: &Exchange) -> bool {
    let subscription = &exchange.request["subscriptionId"];
    walks(exchanges)
        .any(|walk| walk.line < exchange.line && walk.request["subscriptionId"] == *subscription)
}

pub fn is_walk(exchange: &Exchange) -> bool {
    exchange.path.ends_with("/test_clock_walk")
}

fn walks(exchanges: &[Exchange]) -> impl Iterator<Item = &Exchange> {
    exchanges.iter().filter(|exchange| is_walk(exchange))
}
