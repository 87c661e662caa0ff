//! What an estimation found, and what must be said beside it.

use std::fmt;

use ecmlab_series::TimeSeries;
use ecmlab_solver::{
    Evaluator, Frame,
    document::{Dataset, Window},
    model::{Equation, Reference},
};
use schemars::JsonSchema;
use serde::Serialize;

use super::{
    Plan, Solved, Statistics,
    fit::Fit,
    plan::parameters_in,
    two_step::{Relation, cointegration},
};
use crate::{Error, Unobserved, series::TestResult};

#[derive(Debug, Clone, Default, PartialEq, Serialize, JsonSchema)]
pub struct Estimation {
    pub equations: Vec<EquationEstimate>,
    pub refusals: Vec<Refusal>,
}

/// Equations that could not be estimated.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Refusal {
    pub equations: Vec<String>,
    pub error: Error,
    /// The error in English.
    pub message: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct EquationEstimate {
    pub variable: String,
    /// The index in the model's `equations`.
    pub entry: usize,
    /// The left side as written, which `actual`, `fitted` and `residuals` measure.
    pub left: String,
    pub sample: Window,
    /// In the order written, those that were held included.
    pub coefficients: Vec<Coefficient>,
    pub statistics: Statistics,
    pub actual: TimeSeries,
    pub fitted: TimeSeries,
    pub residuals: TimeSeries,
    /// The equation has a long-run relation in brackets, and so can be estimated in two steps.
    pub has_long_run: bool,
    /// The first of two steps.
    pub long_run: Option<LongRun>,
    pub unobserved: Vec<Unobserved>,
    pub notes: Vec<Note>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "EstimatedCoefficient")]
pub struct Coefficient {
    pub name: String,
    pub role: Role,
    pub estimate: f64,
    pub std_error: Option<f64>,
    pub t_statistic: Option<f64>,
    /// Absent for a coefficient of the first step, whose t-statistic does not follow Student's distribution.
    pub p_value: Option<f64>,
    /// It comes from the first of two steps.
    pub long_run: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "CoefficientRole")]
pub enum Role {
    Estimated,
    /// Calibrated, assumed, or held on request.
    Held,
    /// The restrictions leave it one value.
    Restricted,
    AtBound,
    /// Held, because its term is zero over the sample.
    NotIdentified,
    /// Held, because the equation has another constant.
    SecondConstant,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct LongRun {
    /// The bracket as written.
    pub relation: String,
    pub gap: TimeSeries,
    /// Absent if the sample is too short, the gap never moves, or there are no critical values for so many series.
    pub cointegration: Option<TestResult>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "code", rename_all = "snake_case")]
#[schemars(rename = "EstimationNote")]
pub enum Note {
    SampleShortened {
        sample: Window,
    },
    ExactFit,
    OneStep,
    /// Other equations were fitted with this one.
    Joint {
        equations: Vec<String>,
    },
    /// A coefficient also stands in equations that were not fitted.
    Shared {
        coefficient: String,
        equations: Vec<String>,
    },
    Leads,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SampleShortened { sample: Window { start, end } } => {
                write!(f, "the data cover only {start} to {end} of the sample")
            }
            Self::ExactFit => {
                f.write_str("the fit is exact, as when data are made from the equation; it is no evidence")
            }
            Self::OneStep => f.write_str("it has no long-run relation in brackets, and was estimated in one step"),
            Self::Joint { equations } => write!(f, "estimated together with {}", equations.join(", ")),
            Self::Shared { coefficient, equations } => {
                write!(f, "{coefficient} also stands in the equations of {}, which were left out", equations.join(", "))
            }
            Self::Leads => f.write_str("actual values stand in for expectations, which biases least squares"),
        }
    }
}

impl Solved<'_> {
    pub(super) fn report(&self, plan: &Plan, data: &Dataset, frame: &Frame) -> Vec<EquationEstimate> {
        (0..self.last.targets.len()).map(|at| self.equation(at, plan, data, frame)).collect()
    }

    fn equation(&self, at: usize, plan: &Plan, data: &Dataset, frame: &Frame) -> EquationEstimate {
        let (names, Fit { targets, parameters, regressors, .. }) = (&plan.model.names, &self.last);
        let (target, evaluator) = (&targets[at], Evaluator { frame, parameters });
        let (equation, sample) = (target.equation, target.window);
        let (actual, residuals) = (target.actual(evaluator), target.residuals(evaluator));
        let lags = plan.specification.serial_lags.map_or(data.frequency.per_year().max(2) as usize, usize::from);
        let statistics = Statistics::of(&actual, &residuals, &regressors[at], lags);
        let series = |values: &nalgebra::DVector<f64>| TimeSeries::new(sample.start, values.as_slice().to_vec());
        let coefficients: Vec<_> = (parameters_in(equation.references()).into_iter())
            .map(|index| self.coefficient(index, &names.parameters[index].name, &statistics))
            .collect();
        EquationEstimate {
            variable: names.name(equation.variable).into(),
            entry: equation.span.entry as usize,
            left: names.sources.text(equation.left.span).into(),
            sample,
            actual: series(&actual),
            fitted: series(&(&actual - &residuals)),
            residuals: series(&residuals),
            has_long_run: Relation::find(equation).is_some(),
            long_run: self.long_run(at, plan, evaluator),
            unobserved: unobserved(equation, plan, data, sample),
            notes: self.notes(at, plan, &statistics),
            coefficients,
            statistics,
        }
    }

    fn coefficient(&self, index: usize, name: &str, statistics: &Statistics) -> Coefficient {
        let [early, late] = [self.first.as_ref(), Some(&self.last)]
            .map(|fit| fit.and_then(|fit| fit.found.iter().find(|found| found.parameter == index)));
        let (role, std_error) = early.or(late).map_or((Role::Held, None), |found| (found.role, found.std_error));
        let estimate = self.last.parameters[index];
        let t_statistic = std_error.map(|error| estimate / error).filter(|t| t.is_finite());
        let p_value = t_statistic.filter(|_| early.is_none()).and_then(|t| statistics.p_value(t));
        Coefficient { name: name.into(), role, estimate, std_error, t_statistic, p_value, long_run: early.is_some() }
    }

    fn long_run(&self, at: usize, plan: &Plan, evaluator: Evaluator) -> Option<LongRun> {
        let position = self.long_runs.iter().position(|(equation, _)| *equation == at)?;
        let (first, relation) = (self.first.as_ref()?, &self.long_runs[position].1);
        let estimated = first.found.iter().filter(|found| found.role == Role::Estimated).map(|found| found.parameter);
        let (target, free) = (&first.targets[position], estimated.collect::<Vec<_>>());
        Some(LongRun {
            relation: plan.model.names.sources.text(relation.bracket.span).into(),
            gap: TimeSeries::new(target.window.start, target.residuals(evaluator).as_slice().to_vec()),
            cointegration: cointegration(target, evaluator, &free).ok(),
        })
    }

    fn notes(&self, at: usize, plan: &Plan, statistics: &Statistics) -> Vec<Note> {
        let (Plan { model, specification, .. }, targets) = (plan, &self.last.targets);
        let (equation, sample, asked) = (targets[at].equation, targets[at].window, specification.sample);
        let name = |equation: &Equation| model.names.name(equation.variable).to_owned();
        let is_short = asked.from.is_some_and(|from| from < sample.start) || asked.to.is_some_and(|to| to > sample.end);
        let others: Vec<_> =
            targets.iter().map(|target| name(target.equation)).filter(|it| *it != name(equation)).collect();
        let has_lead = equation.references().any(|it| matches!(it, Reference::Series(_, offset) if offset > 0));
        let is_one_step = specification.two_step && self.long_runs.iter().all(|(equation, _)| *equation != at);
        let mut notes: Vec<_> = [
            is_short.then_some(Note::SampleShortened { sample }),
            statistics.is_exact.then_some(Note::ExactFit),
            is_one_step.then_some(Note::OneStep),
            (!others.is_empty()).then_some(Note::Joint { equations: others }),
            has_lead.then_some(Note::Leads),
        ]
        .into_iter()
        .flatten()
        .collect();

        let mut own = parameters_in(equation.references());
        own.retain(|index| self.values().any(|(free, _)| free == *index));
        let mut users = vec![Vec::new(); own.len()];
        for other in model.in_force(&specification.switches).into_iter().map(|index| &model.equations[index]) {
            if targets.iter().all(|target| target.equation.variable != other.variable) {
                let used = parameters_in(other.references());
                own.iter().zip(&mut users).filter(|(it, _)| used.contains(it)).for_each(|(_, it)| it.push(name(other)));
            }
        }
        let shared = own.into_iter().zip(users).filter(|(_, users)| !users.is_empty());
        notes.extend(shared.map(|(index, equations)| Note::Shared {
            coefficient: model.names.parameters[index].name.clone(),
            equations,
        }));
        notes
    }
}

fn unobserved(equation: &Equation, plan: &Plan, data: &Dataset, sample: Window) -> Vec<Unobserved> {
    let mut found: Vec<Unobserved> = Vec::new();
    for reference in equation.references() {
        let (series, window) = match reference {
            Reference::Series(series, by) => {
                (series, Window { start: sample.start.shift(by), end: sample.end.shift(by) })
            }
            Reference::Element(series, at) => (series, Window { start: at, end: at }),
            Reference::Parameter(_) => continue,
        };
        let Some(new) = data.get(plan.model.names.name(series)).and_then(|it| Unobserved::find(it, window)) else {
            continue;
        };
        match found.iter_mut().find(|known| known.series == new.series) {
            Some(known) => known.status = known.status.max(new.status),
            None => found.push(new),
        }
    }
    found
}
