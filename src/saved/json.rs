//! JSON that keeps the order of keys and refuses repeated ones, with errors that name the place.

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::text;

pub enum Json {
    Null,
    Boolean,
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn read(text: &str) -> Result<Self, String> {
        serde_json::from_str(text).map_err(|error| {
            let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or("");
            let rest = line.get(error.column().saturating_sub(1)..).unwrap_or("");
            let hint = match rest {
                _ if text.contains(['“', '”']) || rest.starts_with('\'') => "; use straight double quotes",
                _ if rest.starts_with(['/', '#']) => "; JSON has no comments",
                _ if rest.starts_with('`') => "; remove the ``` lines",
                _ if rest.starts_with(['N', 'I']) => "; numbers must be finite",
                _ if error.to_string().contains("escape") => "; write each backslash twice",
                _ => "",
            };
            let place = if rest.is_empty() { String::new() } else { format!(", at {}", text::quoted(rest)) };
            format!("the file is not valid JSON: {error}{place}{hint}")
        })
    }

    fn mismatch<T>(&self, what: &str, expected: &str) -> Result<T, String> {
        let found = match self {
            Json::Null => "null".into(),
            Json::Boolean => "true or false".into(),
            Json::Number(value) => format!("the number {}", text::exact(*value)),
            Json::Text(text) => format!("the text {}", text::quoted(text)),
            Json::List(_) => "a list".into(),
            Json::Object(_) => "an object".into(),
        };
        Err(format!("{what} must be {expected}, but is {found}"))
    }

    /// A number, in quotes or not.
    pub fn number(&self, what: &str) -> Result<f64, String> {
        match self {
            Json::Number(value) => Ok(*value),
            Json::Text(text) => text::read_number(text, what),
            _ => self.mismatch(what, "a number"),
        }
    }

    pub fn text(&self, what: &str) -> Result<&str, String> {
        if let Json::Text(text) = self { Ok(text) } else { self.mismatch(what, "text in quotes") }
    }

    pub fn list(&self, what: &str) -> Result<&[Json], String> {
        if let Json::List(items) = self { Ok(items) } else { self.mismatch(what, "a list in [ ]") }
    }

    pub fn numbers(&self, what: &str) -> Result<Vec<f64>, String> {
        let entry = |(at, item): (usize, &Json)| item.number(&format!("entry {} of {what}", at + 1));
        self.list(what)?.iter().enumerate().map(entry).collect()
    }

    pub fn entries(&self, what: &str) -> Result<&[(String, Json)], String> {
        if let Json::Object(entries) = self { Ok(entries) } else { self.mismatch(what, "an object in { }") }
    }

    pub fn get(&self, key: &str) -> Option<&Json> {
        let Json::Object(entries) = self else { return None };
        entries.iter().find(|(name, value)| name == key && !matches!(value, Json::Null)).map(|(_, value)| value)
    }

    /// Fails unless this is an object with no keys but the `known`.
    pub fn check_keys(&self, what: &str, known: &[&str]) -> Result<(), String> {
        let Some((key, _)) = self.entries(what)?.iter().find(|(key, _)| !known.contains(&key.as_str())) else {
            return Ok(());
        };
        Err(match text::nearest(key, known.iter().copied()) {
            Some(guess) => format!("{what} has an unknown key {}: did you mean \"{guess}\"?", text::quoted(key)),
            None => format!("{what} has an unknown key {}: its keys are {}", text::quoted(key), known.join(", ")),
        })
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder)
    }
}

struct Builder;

impl<'de> Visitor<'de> for Builder {
    type Value = Json;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Json, E> {
        Ok(Json::Boolean)
    }

    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        Ok(Json::Number(value))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(Json::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Json::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Json, A::Error> {
        let mut entries = Vec::new();
        let mut seen = std::collections::BTreeSet::new();
        while let Some((key, value)) = map.next_entry::<String, Json>()? {
            if !seen.insert(key.trim().to_owned()) {
                return Err(de::Error::custom(format!("the key {} appears twice", text::quoted(&key))));
            }
            entries.push((key.trim().to_owned(), value));
        }
        Ok(Json::Object(entries))
    }
}
