//! What an import did.

use std::collections::{HashMap, HashSet};

use ecmlab_series::Period;
use schemars::JsonSchema;
use serde::Serialize;

use super::{FileSeries, Mapping, SeriesChange, Survey, compare, survey};
use ecmlab_solver::{
    Frame, Lab, Model,
    document::{DataSeries, Dataset, Window},
    lab::infer_forecast,
};

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Imported {
    pub data: Dataset,
    pub report: Report,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "ImportReport")]
pub struct Report {
    /// The series that were given values. Every other change follows from theirs.
    pub given: Vec<String>,
    pub changes: Vec<SeriesChange>,
    /// The file's series that no variable takes.
    pub unused: Vec<String>,
    /// Series that an earlier file gave and this one does not, as when a name has changed.
    pub not_renewed: Vec<String>,
    /// Earlier values were left out, since the model counts time from this period.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cut_before: Option<Period>,
    pub reconciled: Vec<Reconciliation>,
    /// Where the model's own solution stands in for the series that no file gives.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub carried: Option<Window>,
    /// Exogenous series that ended too early, and now stay at their last value.
    pub held_constant: Vec<String>,
    pub corrections: Vec<CorrectionChange>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forecast_before: Option<Window>,
    pub notes: Vec<crate::Note>,
    /// Where the new forecast is not plausible.
    pub cautions: Vec<crate::check::Caution>,
    /// Of the new data.
    pub survey: Survey,
}

/// An imported total that differed from its identity, and the series that were moved to close the gap.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Reconciliation {
    pub total: String,
    pub moved: Vec<String>,
    pub largest: Gap,
}

/// A variable's value, beside the one that its identity implies.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "IdentityGap")]
pub struct Gap {
    pub period: Period,
    pub value: f64,
    pub implied: f64,
}

/// The sum of an equation's corrections in the first period of the forecast.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct CorrectionChange {
    pub variable: String,
    pub before: f64,
    pub after: f64,
}

impl Gap {
    pub(super) fn larger(self, other: Self) -> Self {
        if (other.value - other.implied).abs() > (self.value - self.implied).abs() { other } else { self }
    }
}

impl Imported {
    pub(super) fn describe(&mut self, model: &Model, before: &Dataset, threshold: f64) {
        let Self { data, report } = self;
        report.changes = compare(before, data, threshold);
        report.forecast_before = before.forecast.or_else(|| infer_forecast(model, before).ok());
        report.survey = survey(model, data);
        report.cautions = crate::check::check(model, data);
        let old: HashMap<_, _> = first_corrections(model, before).into_iter().flatten().collect();
        report.corrections = (first_corrections(model, data).into_iter().flatten())
            .map(|(name, after)| CorrectionChange {
                before: old.get(name).map_or(0.0, |&old| old),
                variable: name.into(),
                after,
            })
            .filter(|change| (change.after - change.before).abs() > 1e-9 * change.before.abs().max(1.0))
            .collect();
    }

    pub(super) fn note_file(&mut self, before: &Dataset, file: &[FileSeries], mapping: &Mapping) {
        let used: HashSet<_> = mapping.series.iter().map(|entry| entry.source.to_lowercase()).collect();
        let unused = file.iter().filter(|series| !used.contains(&series.name.to_lowercase()));
        self.report.unused = unused.map(|series| series.name.clone()).collect();
        let given: HashSet<_> = self.report.given.iter().map(|name| name.to_ascii_uppercase()).collect();
        let is_from_file = |series: &&DataSeries| {
            series
                .provenance
                .iter()
                .any(|entry| entry.imported && entry.sources.iter().any(|id| id.starts_with("file:")))
        };
        self.report.not_renewed = (before.series.iter().filter(is_from_file))
            .filter(|series| !given.is_empty() && !given.contains(&series.name.to_ascii_uppercase()))
            .map(|series| series.name.clone())
            .collect();
    }
}

/// None if the data do not suit the model, which the survey reports.
fn first_corrections<'m>(model: &'m Model, data: &Dataset) -> Option<Vec<(&'m str, f64)>> {
    let names =
        data.corrections.iter().map(|one| &one.variable).chain(data.correction_paths.iter().map(|one| &one.variable));
    let corrected: HashSet<_> = names.filter_map(|name| model.names.find_series(name)).collect();
    if corrected.is_empty() {
        return None;
    }
    let lab = Lab::new(model.clone(), data.clone()).ok()?;
    let first = Window { end: lab.forecast().start, ..lab.forecast() };
    let (with, without) = (lab.corrected_data(first).ok()?, Frame::load(model, data, first).ok()?);
    let equations = model.default_equations().filter(|equation| corrected.contains(&equation.variable));
    let size = |factor| with.at(factor, first.start) - without.at(factor, first.start);
    Some(equations.map(|equation| (model.names.name(equation.variable), size(equation.add_factor))).collect())
}
