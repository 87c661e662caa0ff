//! Who can be asked for data, and where.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Publisher {
    Eurostat,
    Ecb,
    Imf,
    WorldBank,
}

/// Base addresses to use in place of the publishers' own, such as a mirror's.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[schemars(rename = "DownloadHosts")]
pub struct Hosts {
    pub eurostat: Option<String>,
    pub ecb: Option<String>,
    pub imf: Option<String>,
    pub world_bank: Option<String>,
}

impl Publisher {
    pub(super) fn of(agency: &str) -> Option<Self> {
        match agency.split('.').next()? {
            "ESTAT" => Some(Self::Eurostat),
            "ECB" => Some(Self::Ecb),
            "IMF" => Some(Self::Imf),
            "WB" => Some(Self::WorldBank),
            _ => None,
        }
    }

    pub(super) fn base(self, hosts: &Hosts) -> &str {
        let (other, own) = match self {
            Self::Eurostat => (&hosts.eurostat, "https://ec.europa.eu/eurostat/api/dissemination"),
            Self::Ecb => (&hosts.ecb, "https://data-api.ecb.europa.eu/service"),
            Self::Imf => (&hosts.imf, "https://api.imf.org/external/sdmx/2.1"),
            Self::WorldBank => (&hosts.world_bank, "https://api.worldbank.org/v2"),
        };
        other.as_deref().unwrap_or(own).trim_end_matches('/')
    }

    /// The IMF is known to answer after a minute's silence.
    pub(super) fn timeout_seconds(self) -> u32 {
        if self == Self::Imf { 90 } else { 45 }
    }
}

impl fmt::Display for Publisher {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Eurostat => "Eurostat",
            Self::Ecb => "ECB",
            Self::Imf => "IMF",
            Self::WorldBank => "World Bank",
        })
    }
}
