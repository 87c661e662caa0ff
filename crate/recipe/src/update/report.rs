//! What an update did.

use ecmlab_series::Period;
use ecmlab_solver::document::Window;
use schemars::JsonSchema;
use serde::Serialize;

use crate::{Date, Note, check::Caution, import::BaselineFailure};

#[derive(Debug, Clone, Default, PartialEq, Serialize, JsonSchema)]
pub struct UpdateReport {
    /// Every file that the data now rest on, earlier ones included, by title.
    pub files: Vec<FileUse>,
    /// Each of the model's variables, in its order.
    pub variables: Vec<Standing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forecast_before: Option<Window>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forecast: Option<Window>,
    /// The long run that is imposed on the forecast.
    pub trends: Vec<Trend>,
    pub notes: Vec<Note>,
    pub cautions: Vec<Caution>,
    /// Why the baseline does not solve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failure: Option<BaselineFailure>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct FileUse {
    pub title: String,
    /// When it arrived.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<Date>,
    pub series: Vec<SeriesUse>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct SeriesUse {
    /// The publisher's key, or the name in the file.
    pub name: String,
    /// The variable that it gives, or the recipe's name for a series that only guides variables.
    pub variable: String,
    /// At the file's frequency; none if all its values are projections.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub observed: Option<Window>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub projected_to: Option<Period>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "VariableStanding")]
pub struct Standing {
    pub name: String,
    /// The last period whose value rests on observations alone; none if every value is assumed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub observed_to: Option<Period>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "ImposedTrend")]
pub struct Trend {
    pub variable: String,
    /// Growth a year.
    pub percent: f64,
    /// The periods whose median growth it is.
    pub sample: Window,
}
