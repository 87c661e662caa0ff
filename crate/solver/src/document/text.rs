use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Words for people: one string, or one for each language code.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a string, or an object with a string for each language")]
#[schemars(rename = "LocalText")]
pub enum Text {
    Plain(String),
    Translated(BTreeMap<String, String>),
}

impl Text {
    /// In every language that it has.
    pub fn wordings(&self) -> Vec<&str> {
        match self {
            Self::Plain(text) => vec![text],
            Self::Translated(texts) => texts.values().map(String::as_str).collect(),
        }
    }

    /// The English wording, or failing that the first.
    pub fn english(&self) -> &str {
        self.in_language("en")
    }

    /// The wording in that language, or failing that the English one.
    pub fn in_language(&self, code: &str) -> &str {
        match self {
            Self::Plain(text) => text,
            Self::Translated(texts) => {
                texts.get(code).or(texts.get("en")).or(texts.values().next()).map_or("", String::as_str)
            }
        }
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self::Plain(text.to_owned())
    }
}
