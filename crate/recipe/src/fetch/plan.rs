//! The requests that bring a list of keys.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Hosts, Publisher, datasets};
use crate::Key;

/// One request. It needs no header, so a person can open the address and save what comes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "PlannedDownload")]
pub struct Download {
    /// The same for every download of this table, whatever its host and keys.
    pub title: String,
    pub publisher: Publisher,
    pub url: String,
    /// The series that it should bring.
    pub keys: Vec<Key>,
    /// For one attempt, from the request to the last byte.
    pub timeout_seconds: u32,
}

/// One request a table. Keys that no service has, and those of frozen tables, are in none of them.
pub fn plan(keys: &[Key], hosts: &Hosts) -> Vec<Download> {
    let mut tables: BTreeMap<(Publisher, String), BTreeSet<&Key>> = BTreeMap::new();
    for key in keys {
        if let Some(table) = table_of(key) {
            tables.entry(table).or_default().insert(key);
        }
    }
    let download = |((publisher, table), keys): ((Publisher, String), BTreeSet<&Key>)| {
        let keys: Vec<_> = keys.into_iter().cloned().collect();
        let url = format!("{}/{}", publisher.base(hosts), query(publisher, &table, &keys));
        Download {
            title: format!("{publisher} {table}"),
            publisher,
            url,
            keys,
            timeout_seconds: publisher.timeout_seconds(),
        }
    };
    tables.into_iter().map(download).collect()
}

fn table_of(key: &Key) -> Option<(Publisher, String)> {
    // A recipe may be anyone's, and its text goes into an address.
    let is_code = |code: &str| !code.is_empty() && code.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c));
    let is_plain = key.agency.split('.').chain([key.dataset.as_str()]).chain(key.codes.split('.')).all(is_code);
    let publisher = Publisher::of(&key.agency).filter(|_| is_plain && !datasets::is_frozen(key))?;
    let table = match publisher {
        Publisher::Eurostat => key.dataset.to_lowercase(),
        Publisher::Ecb | Publisher::Imf => key.dataset.to_uppercase(),
        // One withdrawn indicator would fail a request for several.
        Publisher::WorldBank => key.codes.split_once('.').filter(|_| key.dataset.eq_ignore_ascii_case("WDI"))?.1.into(),
    };
    Some((publisher, table))
}

/// It asks for every combination of the keys' codes, and for all periods, since a base year may be any.
fn query(publisher: Publisher, table: &str, keys: &[Key]) -> String {
    let mut codes: Vec<Vec<&str>> = Vec::new();
    for (place, code) in keys.iter().flat_map(|key| key.codes.split('.').enumerate()) {
        codes.resize(codes.len().max(place + 1), Vec::new());
        if !codes[place].contains(&code) {
            codes[place].push(code);
        }
    }
    let sdmx_key = codes.iter().map(|codes| codes.join("+")).collect::<Vec<_>>().join(".");
    match publisher {
        Publisher::Eurostat => match datasets::dimensions(&keys[0]).filter(|names| names.len() == codes.len()) {
            Some(names) => {
                let filters = names.iter().zip(&codes);
                let filters = filters.flat_map(|(name, codes)| codes.iter().map(move |code| format!("&{name}={code}")));
                format!("statistics/1.0/data/{table}?format=JSON&lang=EN{}", filters.collect::<String>())
            }
            // This service needs no names, but one code that it does not know fails the whole request.
            None => format!("sdmx/2.1/data/{table}/{sdmx_key}?format=SDMX-CSV"),
        },
        Publisher::Ecb => format!("data/{table}/{sdmx_key}?format=csvdata&detail=dataonly"),
        // With `detail=dataonly` it would leave out the last actual year.
        Publisher::Imf => format!("data/{},{table}/{sdmx_key}", keys[0].agency),
        Publisher::WorldBank => format!("country/{}/indicator/{table}?format=json&per_page=20000", codes[0].join(";")),
    }
}
