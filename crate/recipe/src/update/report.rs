//! What an update did.

use std::collections::BTreeMap;

use ecmlab_series::Period;
use ecmlab_solver::{
    Model,
    document::{Dataset, Status, Window},
    lab::infer_forecast,
};
use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    Date, Key, Note, Recipe,
    check::{Caution, check},
    import::{BaselineFailure, survey},
    inputs::Inputs,
    observation::Target,
    pipeline::Derived,
};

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
    /// An inflation target, if the trend lies halfway between it and that median.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<f64>,
}

pub(super) fn describe(
    model: &Model,
    before: &Dataset,
    derived: &Derived,
    (recipe, keys): (Option<&Recipe>, &BTreeMap<Key, String>),
    mut notes: Vec<Note>,
) -> UpdateReport {
    let Derived { data, report, trends, inputs } = derived;
    let (survey, files) = (survey(model, data), files(inputs, keys));
    let edge = survey.forecast.map(|forecast| forecast.start.shift(-1));
    let standing = |name: &str| {
        let observed_to = data.get(name).and_then(|series| {
            let is_observed =
                |&at: &Period| series.provenance_at(at).is_none_or(|entry| entry.status != Status::Assumed);
            series.start.through(series.end()).rfind(is_observed)
        });
        Standing { name: name.into(), observed_to }
    };
    if let Some((variable, end)) = recipe.and_then(|recipe| recipe.edge.clone()).zip(edge) {
        let has_it =
            files.iter().flat_map(|file| &file.series).any(|series| series.variable.eq_ignore_ascii_case(&variable));
        notes.extend((!has_it && !files.is_empty()).then_some(Note::NoNewOutput { variable, end }));
    }
    // A year or less behind GDP is usual for annual sources.
    for Standing { name, observed_to } in model.document.headline.iter().map(|row| standing(&row.variable)) {
        let is_stale = |end: &Period| edge.is_some_and(|edge| edge.since(*end) > edge.frequency().per_year());
        notes.extend(observed_to.filter(is_stale).map(|end| Note::Stale { variable: name, end }));
    }
    notes.extend(report.notes.iter().cloned());
    UpdateReport {
        files,
        variables: model.variables().map(|id| standing(model.names.name(id))).collect(),
        forecast_before: before.forecast.or_else(|| infer_forecast(model, before).ok()),
        forecast: survey.forecast,
        trends: trends.clone(),
        notes,
        cautions: check(model, data),
        failure: survey.failure,
    }
}

fn files(inputs: &Inputs, keys: &BTreeMap<Key, String>) -> Vec<FileUse> {
    let mut files: BTreeMap<&str, FileUse> = BTreeMap::new();
    for stored in &inputs.observations {
        let Some(title) = &stored.file else { continue };
        let file =
            files.entry(title).or_insert_with(|| FileUse { title: title.clone(), date: None, series: Vec::new() });
        let Some(one) = stored.until(inputs.settings.until) else { continue };
        let variable = match &one.target {
            Target::Key(key) => keys.get(key).cloned().unwrap_or_default(),
            Target::Variable(entry) => entry.variable.clone(),
        };
        let projected_to = one.projected_from.map(|_| one.series.end());
        file.date = file.date.max(one.date);
        file.series.push(SeriesUse { name: one.name(), variable, observed: one.observed(), projected_to });
    }
    files.into_values().collect()
}
