//! What a model still lacks, and where its data contradict it.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use ecmlab_series::Period;
use schemars::JsonSchema;
use serde::Serialize;

use super::{Gap, cells::runs, identities::Identity};
use ecmlab_solver::{
    Error, Evaluator, Frame, Lab, Model,
    document::{Dataset, Window},
    lab::infer_forecast,
    model::{Equation, Reference, SeriesId},
};

/// An identity that is off by less than this share of its largest term counts as holding.
pub(super) const DISCREPANCY: f64 = 1e-6;

#[derive(Debug, Clone, Default, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "DataSurvey")]
pub struct Survey {
    /// Every series that data can give the model.
    pub series: Vec<SurveyedSeries>,
    /// As the data state it, or as inferred; none if there are no data.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forecast: Option<Window>,
    pub lacks: Vec<Lack>,
    pub discrepancies: Vec<Discrepancy>,
    /// Why the baseline does not solve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failure: Option<BaselineFailure>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct BaselineFailure {
    pub message: String,
    pub detail: Error,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct SurveyedSeries {
    pub name: String,
    pub role: Role,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "SeriesRole")]
pub enum Role {
    Behavioural,
    Identity,
    Exogenous,
    AddFactor,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Lack {
    pub series: String,
    /// Empty if there are no data to tell the periods from.
    pub periods: Vec<Window>,
    /// The variables whose equations read it.
    pub needed_by: Vec<String>,
}

/// An identity that history does not satisfy.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Discrepancy {
    pub variable: String,
    pub periods: Vec<Window>,
    pub largest: Gap,
}

pub fn survey(model: &Model, data: &Dataset) -> Survey {
    let mut survey = Survey { series: roles(model), ..Survey::default() };
    let failure = survey.examine(model, data).err();
    Survey { failure: failure.map(|detail| BaselineFailure { message: detail.to_string(), detail }), ..survey }
}

impl Survey {
    fn examine(&mut self, model: &Model, data: &Dataset) -> Result<(), Error> {
        if data.series.is_empty() {
            self.lacks = lacks_without_data(model);
            return Ok(());
        }
        let lab = Lab::new(model.clone(), data.clone());
        if data.frequency != model.document.frequency {
            return lab.map(drop);
        }
        let forecast = data.forecast.map_or_else(|| infer_forecast(model, data), Ok)?;
        forecast.check(data.frequency)?;
        self.forecast = Some(forecast);
        self.lacks = lacks(model, data, forecast)?;
        self.discrepancies = discrepancies(model, data, forecast)?;
        lab?.baseline(forecast).map(drop)
    }
}

fn roles(model: &Model) -> Vec<SurveyedSeries> {
    let mut roles = vec![Role::Exogenous; model.names.series.len()];
    for equation in model.default_equations() {
        roles[equation.variable.0] = if equation.identity { Role::Identity } else { Role::Behavioural };
    }
    (model.names.series.iter().zip(roles).enumerate())
        .filter(|(id, (symbol, _))| model.names.find_series(&symbol.name) == Some(SeriesId(*id)))
        .map(|(_, (symbol, role))| SurveyedSeries {
            name: symbol.name.clone(),
            role: if symbol.is_add_factor { Role::AddFactor } else { role },
        })
        .collect()
}

#[derive(Default)]
struct Needs(BTreeMap<SeriesId, (BTreeSet<Period>, BTreeSet<SeriesId>)>);

impl Needs {
    fn add(&mut self, series: SeriesId, periods: impl IntoIterator<Item = Period>, equation: &Equation) {
        let (missing, needed_by) = self.0.entry(series).or_default();
        missing.extend(periods);
        needed_by.insert(equation.variable);
    }

    fn into_lacks(self, model: &Model) -> Vec<Lack> {
        let name = |series| model.names.name(series).to_owned();
        let lack = |(series, (periods, needed_by)): (_, (_, BTreeSet<_>))| Lack {
            series: name(series),
            periods: runs(periods),
            needed_by: needed_by.into_iter().map(name).collect(),
        };
        self.0.into_iter().map(lack).collect()
    }
}

fn lacks_without_data(model: &Model) -> Vec<Lack> {
    let endogenous: BTreeSet<_> = model.default_equations().map(|equation| equation.variable).collect();
    let mut needs = Needs::default();
    for equation in model.default_equations() {
        for reference in equation.references() {
            match reference {
                Reference::Series(series, 0..) if endogenous.contains(&series) => {}
                Reference::Series(series, _) | Reference::Element(series, _) => {
                    if !model.names.series[series.0].is_add_factor {
                        needs.add(series, None, equation);
                    }
                }
                Reference::Parameter(_) => {}
            }
        }
    }
    needs.into_lacks(model)
}

/// The values that solving `forecast` reads and the data do not have, those behind its corrections included.
pub(super) fn lacks(model: &Model, data: &Dataset, forecast: Window) -> Result<Vec<Lack>, Error> {
    let frame = Frame::load(model, data, Window { end: forecast.end.shift(model.longest_lead()), ..forecast })?;
    let endogenous: BTreeSet<_> = model.default_equations().map(|equation| equation.variable).collect();
    let mut looks_back: HashMap<SeriesId, i32> = HashMap::new();
    for correction in &data.corrections {
        if let Some(series) = model.names.find_series(&correction.variable) {
            let periods = looks_back.entry(series).or_default();
            *periods = i32::from(correction.periods).max(*periods);
        }
    }
    let mut needs = Needs::default();
    for equation in model.default_equations() {
        let first = forecast.start.shift(-looks_back.get(&equation.variable).copied().unwrap_or(0));
        for reference in equation.references().collect::<BTreeSet<_>>() {
            let (series, from, to) = match reference {
                Reference::Series(series, offset) => (series, first.shift(offset), forecast.end.shift(offset)),
                Reference::Element(series, at) => (series, at, at),
                Reference::Parameter(_) => continue,
            };
            let to = if endogenous.contains(&series) { to.min(forecast.start.shift(-1)) } else { to };
            let mut missing = from.through(to).filter(|&period| frame.at(series, period).is_nan()).peekable();
            if !model.names.series[series.0].is_add_factor && missing.peek().is_some() {
                needs.add(series, missing, equation);
            }
        }
    }
    Ok(needs.into_lacks(model))
}

fn discrepancies(model: &Model, data: &Dataset, forecast: Window) -> Result<Vec<Discrepancy>, Error> {
    let frame = Frame::load(model, data, forecast)?;
    let evaluator = Evaluator { frame: &frame, parameters: &model.parameter_values() };
    let discrepancy = |equation: &Equation| {
        let identity = Identity::new(equation);
        let history = frame.window().start.through(forecast.start.shift(-1));
        let periods: Vec<_> = history.filter(|&period| identity.fails(evaluator, period, DISCREPANCY)).collect();
        let largest = periods.iter().map(|&period| identity.gap(evaluator, period)).reduce(Gap::larger)?;
        Some(Discrepancy { variable: model.names.name(equation.variable).into(), periods: runs(periods), largest })
    };
    Ok(model.default_equations().filter(|equation| equation.identity).filter_map(discrepancy).collect())
}
