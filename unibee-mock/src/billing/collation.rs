//! Compares text as the real server's database does, without regard to case or accents.
//!
//! UniBee's schema uses two MySQL collations. Each function that ends in `_key` maps a text to a
//! key, and the database takes two texts for equal if they have the same key.

use unicode_normalization::UnicodeNormalization;

/// The key under `utf8_general_ci`, which metric codes, discount codes, usage event ids, unique
/// values and external payment and refund ids have. It compares one character at a time, so `ß`
/// equals `s`.
pub fn general_key(text: &str) -> String {
    let fold = |character| {
        let base = match character {
            'ß' => 'S',
            'й' | 'Й' => 'Й',
            // Only Latin, Greek and Cyrillic letters lose their accents.
            '\u{c0}'..='\u{52f}' | '\u{1e00}'..='\u{1fff}' => {
                character.nfd().next().unwrap_or(character)
            }
            _ if needs_four_bytes(character) => char::REPLACEMENT_CHARACTER,
            _ => character,
        };
        only_char(base.to_uppercase()).unwrap_or(base)
    };
    text.trim_end_matches(' ').chars().map(fold).collect()
}

/// The key under `utf8mb4_unicode_ci`, which emails, names and the other external ids have. It
/// also skips invisible characters and expands ligatures, so `ß` equals `ss`.
pub fn unicode_key(text: &str) -> String {
    let mut key = String::with_capacity(text.len());
    for character in text.chars() {
        push_unicode_key(&mut key, character);
    }
    key.truncate(key.trim_end_matches(' ').len());
    key
}

/// The key that `LIKE` compares. It folds each character by itself, so unlike `=` it neither skips
/// a character nor expands one.
pub fn like_key(text: &str) -> String {
    let mut folded = String::new();
    let fold = |character: char| {
        folded.clear();
        push_unicode_key(&mut folded, character);
        only_char(folded.chars()).or(only_char(character.to_lowercase())).unwrap_or(character)
    };
    text.chars().map(fold).collect()
}

/// Whether `text LIKE '%pattern%'` holds. The real server does not escape its filters, so `%` and
/// `_` in one are wildcards unless a backslash comes before them.
pub fn like(text: &str, pattern: &str) -> bool {
    let text: Vec<char> = like_key(text).chars().collect();
    let mut rest = &text[..];
    for segment in like_segments(pattern).iter().filter(|segment| !segment.is_empty()) {
        let is_match = |window: &[char]| {
            segment.iter().zip(window).all(|(wanted, found)| wanted.is_none_or(|it| it == *found))
        };
        let Some(start) = rest.windows(segment.len()).position(is_match) else { return false };
        rest = &rest[start + segment.len()..];
    }
    true
}

/// Whether a three-byte `utf8` column cannot hold the character, as with an emoji.
pub fn needs_four_bytes(character: char) -> bool {
    character.len_utf8() == 4
}

/// Splits a pattern at each `%`. Within a segment, `None` is the wildcard for one character.
fn like_segments(pattern: &str) -> Vec<Vec<Option<char>>> {
    let pattern = like_key(pattern);
    let mut characters = pattern.chars();
    let mut segments = Vec::new();
    let mut segment = Vec::new();
    while let Some(character) = characters.next() {
        match character {
            '%' => segments.push(std::mem::take(&mut segment)),
            '_' => segment.push(None),
            // A final backslash escapes the `%` that the server appends.
            '\\' => segment.push(characters.next().or(Some('%'))),
            _ => segment.push(Some(character)),
        }
    }
    segments.push(segment);
    segments
}

fn push_unicode_key(key: &mut String, character: char) {
    match character {
        ' '..='~' => key.push(character.to_ascii_lowercase()),
        // The collation has this as a letter of its own, and not as an accented `и`.
        'й' | 'Й' => key.push('й'),
        _ if needs_four_bytes(character) => key.push(char::REPLACEMENT_CHARACTER),
        _ => {
            for part in character.nfkd().flat_map(char::to_lowercase) {
                match part {
                    'ß' => key.push_str("ss"),
                    'œ' => key.push_str("oe"),
                    'ς' => key.push('σ'),
                    // Katakana equals hiragana.
                    'ァ'..='ヶ' => key.extend(char::from_u32(u32::from(part) - 0x60)),
                    _ if is_accent(part) || is_invisible(part) => {}
                    _ => key.push(part),
                }
            }
        }
    }
}

/// The vowel signs of Indic scripts are combining marks too, but the collation keeps them.
fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}')
}

fn is_invisible(character: char) -> bool {
    let is_zero_width = matches!(
        character,
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2063}' | '\u{feff}'
    );
    is_zero_width || (character.is_control() && !character.is_whitespace())
}

fn only_char(mut characters: impl Iterator<Item = char>) -> Option<char> {
    characters.next().filter(|_| characters.next().is_none())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn texts_are_equal_where_mariadb_finds_them_equal() {
        // MariaDB 10.11's results for: general `=`, unicode `=`, and unicode `LIKE`.
        let cases = [
            ("José", "jose", [true, true, true]),
            ("ß", "ss", [false, true, false]),
            ("ß", "s", [true, false, false]),
            ("ø", "o", [false, false, false]),
            ("æ", "ae", [false, false, false]),
            ("œ", "oe", [false, true, false]),
            ("ı", "i", [true, false, false]),
            ("İ", "i", [true, true, true]),
            ("й", "и", [false, false, false]),
            ("ё", "е", [true, true, true]),
            ("ς", "σ", [true, true, true]),
            ("e\u{301}", "é", [false, true, false]),
            ("a\u{200b}", "a", [false, true, false]),
            ("a\u{ad}", "a", [false, false, false]),
            ("ａ", "a", [false, true, true]),
            ("ﬁ", "fi", [false, true, false]),
            ("が", "か", [false, true, true]),
            ("カ", "か", [false, true, true]),
            ("한", "하", [false, false, false]),
            ("कि", "क", [false, false, false]),
            ("a ", "a", [true, true, false]),
            ("a\t", "a", [false, false, false]),
            ("a\u{a0}", "a", [false, true, false]),
            ("a\u{1}", "a", [false, true, false]),
        ];
        for (left, right, expected) in cases {
            let equal = [general_key, unicode_key, like_key].map(|key| key(left) == key(right));
            assert_eq!(equal, expected, "{left:?} and {right:?}");
        }
    }

    #[test]
    fn a_like_pattern_has_wildcards_that_a_backslash_escapes() {
        assert!(like("a.b@example.com", "A_B@"));
        assert!(like("a.b@example.com", "a%com"));
        assert!(!like("a.b@example.com", "com%a"));
        assert!(!like("a.b@example.com", r"a\_b"));
        assert!(like("a_b@example.com", r"a\_b"));
    }
}
