//! Cleans up keys and URLs that were pasted, or read from a file.

/// Characters that editors and web pages add, and that nobody sees: the byte-order mark, the
/// zero-width space and the word joiner.
const INVISIBLE: [char; 3] = ['\u{FEFF}', '\u{200B}', '\u{2060}'];

/// The text without the spaces, line breaks and invisible characters around it.
pub(crate) fn trim_invisible(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || INVISIBLE.contains(&c))
}
