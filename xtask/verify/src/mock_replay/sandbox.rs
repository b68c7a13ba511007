//! What a story shows of a sandbox and its test clocks.

use std::collections::HashSet;

use crate::mock_replay::Exchange;
use crate::mock_replay::recording::values;

/// Whether the recorded server was not in production. Its hosted links name its environment.
pub fn is_told_on_one(story: &[Exchange]) -> bool {
    let mut fields = story.iter().flat_map(|exchange| values(&exchange.reply.data));
    let shows_it = fields.any(|(key, value)| match (key, value.as_str()) {
        ("checkoutUrl", Some(link)) => link.contains("&env=") && !link.contains("&env=prod"),
        _ => key == "isProd" && *value == false,
    });
    shows_it || walks(story).any(|walk| walk.reply.succeeded())
}

/// Every time that a test clock was to be walked to.
pub fn test_clock_times(story: &[Exchange]) -> HashSet<u64> {
    walks(story).filter_map(|walk| walk.request["newTestClock"].as_u64()).collect()
}

/// Whether a call is about a subscription whose test clock was walked before it.
pub fn is_on_test_clock(story: &[Exchange], exchange: &Exchange) -> bool {
    let subscription = &exchange.request["subscriptionId"];
    walks(story)
        .any(|walk| walk.line < exchange.line && walk.request["subscriptionId"] == *subscription)
}

pub fn is_walk(exchange: &Exchange) -> bool {
    exchange.path.ends_with("/test_clock_walk")
}

fn walks(story: &[Exchange]) -> impl Iterator<Item = &Exchange> {
    story.iter().filter(|exchange| is_walk(exchange))
}
