//! What is known of publishers' datasets.

use std::{collections::BTreeMap, sync::LazyLock};

use serde::Deserialize;

use crate::Key;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Datasets {
    /// In the order of a key's codes.
    dimensions: BTreeMap<String, String>,
    /// Replaced by other tables, though they still answer.
    frozen: Vec<String>,
    with_projections: Vec<String>,
}

static DATASETS: LazyLock<Datasets> =
    LazyLock::new(|| serde_json::from_str(include_str!("datasets.json")).expect("every test of a plan reads it"));

fn is_of(key: &Key, flow: &str) -> bool {
    flow.eq_ignore_ascii_case(&format!("{}:{}", key.agency, key.dataset))
}

pub(super) fn dimensions(key: &Key) -> Option<Vec<&'static str>> {
    DATASETS.dimensions.iter().find(|(flow, _)| is_of(key, flow)).map(|(_, names)| names.split('.').collect())
}

pub(super) fn is_frozen(key: &Key) -> bool {
    DATASETS.frozen.iter().any(|flow| is_of(key, flow))
}

pub(super) fn has_projections(key: &Key) -> bool {
    DATASETS.with_projections.iter().any(|flow| is_of(key, flow))
}
