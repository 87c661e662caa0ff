//! Whether a forecast is plausible beside its own history.

use ecmlab_series::Period;
use ecmlab_solver::{Model, document::Dataset};
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
#[schemars(rename = "DataCaution")]
pub enum Caution {
    #[error("{variable} jumps in {period}")]
    Jump { variable: String, period: Period },
}

pub fn check(_model: &Model, _data: &Dataset) -> Vec<Caution> {
    Vec::new()
}
