//! Brings a whole model up to date from publishers' files.

mod report;

use ecmlab_series::Period;
use ecmlab_solver::{
    Error, Problem,
    document::{Dataset, ModelDocument},
};
pub use report::{FileUse, SeriesUse, Standing, Trend, UpdateReport};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Date, Key, import::FileSeries};

/// The id of the baseline that an update makes.
pub const UPDATED: &str = "updated";
/// The id of the baseline that is held on a publisher's projection.
pub const PROJECTION: &str = "projection";

#[derive(Debug, Clone, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct UpdateRequest {
    pub files: Vec<UpdateFile>,
    /// The titles of earlier files to take out.
    pub remove: Vec<String>,
    /// Later observations are ignored.
    pub until: Option<Period>,
    /// Periods that are not over on this day are never history.
    pub today: Option<Date>,
}

#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
pub struct UpdateFile {
    pub title: String,
    pub series: Vec<FileSeries>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Updated {
    /// Its baselines are [`UPDATED`], then [`PROJECTION`] if a file has one, then those that it came with.
    pub document: ModelDocument,
    pub report: UpdateReport,
}

/// `document` has its data inline, with their inputs: see [`crate::inputs_file`].
pub fn update(_document: &ModelDocument, _request: &UpdateRequest) -> Result<Updated, Error> {
    Err(Problem::NoData.into())
}

/// The keys that the recipe of these data reads, each once and in order. The data have their inputs inline.
pub fn wanted_keys(_data: &Dataset) -> Result<Vec<Key>, Error> {
    Ok(Vec::new())
}
