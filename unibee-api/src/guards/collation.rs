//! How the server's database compares text, for the guards that cannot ask it.

use icu_normalizer::DecomposingNormalizerBorrowed;

/// Whether the database takes these for one value. It ignores case, accents, invisible characters
/// and spaces at the end, and takes `ß` for `ss`.
pub(super) fn is_equal(first: &str, second: &str) -> bool {
    fold(first) == fold(second)
}

fn fold(text: &str) -> String {
    let decomposed = DecomposingNormalizerBorrowed::new_nfkd().normalize_iter(text.chars());
    let letters: String = decomposed.filter(|character| !is_ignored(*character)).collect();
    letters.trim_end().to_uppercase()
}

fn is_ignored(character: char) -> bool {
    let is_accent = matches!(character, '\u{300}'..='\u{36F}');
    let is_invisible = matches!(character, '\u{200B}'..='\u{200F}' | '\u{FEFF}');
    is_accent || is_invisible || (character.is_control() && !character.is_whitespace())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_case_accents_and_invisible_characters_are_ignored() {
        for alike in ["STRASSE-1", "straße-1", "strässé-1 ", "stra\u{200B}sse-1", "strasse-\u{1}1"]
        {
            assert!(is_equal("strasse-1", alike), "{alike}");
        }
        for (first, second) in [("strasse-1", "strasse1"), ("a", " a"), ("订单一", "订单二")]
        {
            assert!(!is_equal(first, second), "{second}");
        }
    }
}
