//! Reads one string out of a JSON document, without building the rest.

use std::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, Visitor};

/// Follows the keys in `path`. Returns `None` if they do not lead to a string.
pub(crate) fn text_at(json: &[u8], path: &[&str]) -> Option<String> {
    TextAt(path).deserialize(&mut serde_json::Deserializer::from_slice(json)).ok()?
}

struct TextAt<'a>(&'a [&'a str]);

impl<'de> DeserializeSeed<'de> for TextAt<'_> {
    type Value = Option<String>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        match self.0 {
            [] => Option::deserialize(deserializer),
            _ => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for TextAt<'_> {
    type Value = Option<String>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut found = None;
        while let Some(key) = map.next_key::<String>()? {
            match self.0 {
                [wanted, rest @ ..] if *wanted == key => {
                    found = map.next_value_seed(TextAt(rest))?
                }
                _ => drop(map.next_value::<IgnoredAny>()?),
            }
        }
        Ok(found)
    }
}

#[cfg(test)]
mod tests {
    use super::text_at;

    #[test]
    fn only_a_string_at_the_whole_path_is_found() {
        let json =
            br#"{"b": "outer", "a": {"c": [{"b": "inner"}], "\u0062": "jos\u00e9", "n": null}}"#;
        assert_eq!(text_at(json, &["a", "b"]).as_deref(), Some("josé"));
        for path in [&["a"][..], &["a", "n"], &["a", "n", "b"], &["a", "c", "b"], &["x", "b"]] {
            assert_eq!(text_at(json, path), None, "{path:?}");
        }
    }
}
