//! Publishers' keys, by which a recipe names its sources and finds them in any file.

use std::{fmt, str::FromStr};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::import::FileSeries;

/// A dataset and the codes of one of its series, in the publisher's order: `ESTAT:une_rt_m/M.SA.TOTAL.PC_ACT.T.HR`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "String", into = "String")]
#[schemars(with = "String", rename = "PublisherKey")]
pub struct Key {
    /// `ESTAT`, `ECB`, `IMF.RES`, `IMF.STA`, `WB` or `BIS`.
    pub agency: String,
    pub dataset: String,
    /// Divided by full stops.
    pub codes: String,
}

impl Key {
    pub fn matches(&self, series: &FileSeries) -> bool {
        let own: Vec<_> = series.name.split(',').collect();
        series.name.eq_ignore_ascii_case(&self.codes)
            || self.codes.split('.').all(|code| own.iter().any(|other| other.eq_ignore_ascii_case(code)))
    }
}

impl FromStr for Key {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parts = text.split_once('/').and_then(|(flow, codes)| Some((flow.split_once(':')?, codes)));
        let ((agency, dataset), codes) =
            parts.ok_or_else(|| format!("`{text}` is not a key such as IMF.RES:WEO/HRV.NGDP_R.A"))?;
        Ok(Self { agency: agency.into(), dataset: dataset.into(), codes: codes.into() })
    }
}

impl TryFrom<String> for Key {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Key> for String {
    fn from(key: Key) -> Self {
        key.to_string()
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}/{}", self.agency, self.dataset, self.codes)
    }
}
