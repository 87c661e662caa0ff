use std::fmt;

use schemars::JsonSchema;
use serde::{
    Deserialize, Deserializer, Serialize,
    de::{self, DeserializeOwned},
};

use super::json_path::json_path;
use crate::{Error, Problem};

/// The version of a stored format. Every format is at version 1, which a file may leave unsaid.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Version(pub u32);

/// Guards documents inside others, such as a preset's scenario.
impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Known;
        impl de::Visitor<'_> for Known {
            type Value = Version;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a format version, such as 1")
            }

            fn visit_u64<E: de::Error>(self, version: u64) -> Result<Version, E> {
                let known = u32::try_from(version).ok().filter(|version| (1..=Version::default().0).contains(version));
                known.map(Version).ok_or_else(|| E::custom(format!("this release knows no format version {version}")))
            }
        }
        deserializer.deserialize_u32(Known)
    }
}

impl Default for Version {
    fn default() -> Self {
        Self(1)
    }
}

/// A JSON format that users store.
pub trait Document: DeserializeOwned {
    /// What messages call it.
    const KIND: &'static str;

    fn from_json(json: &str) -> Result<Self, Error> {
        let json = json.trim_start_matches('\u{feff}');
        let document = serde_json::from_str(json).map_err(|error| malformed(Self::KIND, json, &error));
        // A later format is reported as such, not as a pile of unknown fields.
        document.or_else(|error| refuse_later_version(Self::KIND, json).and(Err(error)))
    }
}

fn refuse_later_version(kind: &str, json: &str) -> Result<(), Error> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    match serde_json::from_str(json) {
        Ok(Header { version }) if version > Version::default().0 => {
            Err(Problem::LaterVersion { document: kind.into(), version }.into())
        }
        _ => Ok(()),
    }
}

fn malformed(kind: &str, json: &str, error: &serde_json::Error) -> Error {
    let path = json_path(json, error.line(), error.column());
    Problem::Malformed { document: kind.into(), path, detail: error.to_string() }.into()
}
