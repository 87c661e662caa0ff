//! What the check finds, as codes and numbers.

use std::fmt;

use ecmlab_series::Period;
use ecmlab_solver::document::{Form, Window};
use schemars::JsonSchema;
use serde::Serialize;

/// Figures are as the `form` shows them: a level in its declared unit, growth and ratios in %.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "code", rename_all = "snake_case")]
#[schemars(rename = "DataCaution")]
pub enum Caution {
    /// The first period of the forecast is far from the last of history.
    Jump { variable: String, form: Form, period: Period, before: f64, after: f64, suspect: Option<Suspect> },
    /// The forecast of a year, or its mean over several, is outside `low` to `high`, which history makes plausible.
    Implausible {
        variable: String,
        form: Form,
        years: Window,
        value: f64,
        low: f64,
        high: f64,
        suspect: Option<Suspect>,
    },
    /// History jumps where one source joins another, or anywhere by a factor that only a change of unit explains.
    Break { variable: String, form: Form, period: Period, before: f64, after: f64, suspect: Option<Suspect> },
    /// Real GDP, employment or prices change by more in a year of history than they do in peacetime.
    Swing { variable: String, year: i32, percent: f64, suspect: Option<Suspect> },
}

/// The input that most likely lies behind a caution.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "CautionSuspect")]
pub struct Suspect {
    pub series: String,
    /// The title of the file that gave the series, if one did.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    pub evidence: Evidence,
    pub period: Period,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "CautionEvidence")]
pub enum Evidence {
    /// The series itself moves unusually in the period.
    Movement,
    /// Its value in the period is far from what its equation gives.
    Residual,
}

impl Caution {
    /// Whether the forecast itself is implausible, rather than the history under it.
    pub fn is_in_forecast(&self) -> bool {
        matches!(self, Self::Jump { .. } | Self::Implausible { .. })
    }

    pub fn variable(&self) -> &str {
        let (Self::Jump { variable, .. }
        | Self::Implausible { variable, .. }
        | Self::Break { variable, .. }
        | Self::Swing { variable, .. }) = self;
        variable
    }

    /// None if no input stands out.
    pub fn suspect(&self) -> Option<&Suspect> {
        let (Self::Jump { suspect, .. }
        | Self::Implausible { suspect, .. }
        | Self::Break { suspect, .. }
        | Self::Swing { suspect, .. }) = self;
        suspect.as_ref()
    }

    pub(super) fn with(mut self, found: Option<Suspect>) -> Self {
        let (Self::Jump { suspect, .. }
        | Self::Implausible { suspect, .. }
        | Self::Break { suspect, .. }
        | Self::Swing { suspect, .. }) = &mut self;
        *suspect = found;
        self
    }
}

impl std::error::Error for Caution {}

impl fmt::Display for Caution {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Jump { variable, form, period, before, after, .. } => {
                let (before, after) = (figure(*before, *form), figure(*after, *form));
                write!(f, "{variable} jumps from {before} to {after} as the forecast starts in {period}")
            }
            Self::Implausible { variable, form, years: Window { start, end }, value, low, high, .. } => {
                let subject =
                    if *form == Form::Growth { format!("the growth of {variable}") } else { variable.clone() };
                let [value, low, high] = [value, low, high].map(|number| figure(*number, *form));
                let claim = if start == end {
                    format!("is {value} in {start}")
                } else {
                    format!("averages {value} in {start}-{end}")
                };
                write!(f, "{subject} {claim}, though its history makes only {low} to {high} plausible")
            }
            Self::Break { variable, form, period, before, after, .. } => {
                let (before, after) = (figure(*before, *form), figure(*after, *form));
                write!(
                    f,
                    "the history of {variable} jumps from {before} to {after} in {period}, as if its unit or meaning changed"
                )
            }
            Self::Swing { variable, year, percent, .. } => {
                write!(
                    f,
                    "the history of {variable} changes by {percent:.1}% in {year}, as if a rate were read as a level"
                )
            }
        }?;
        match self.suspect() {
            Some(suspect) => write!(f, "; the likeliest input is {suspect}"),
            None if self.is_in_forecast() => write!(f, "; no input stands out, so look at the equations"),
            None => Ok(()),
        }
    }
}

impl fmt::Display for Suspect {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { series, file, evidence, period } = self;
        let file = file.as_ref().map_or_else(String::new, |file| format!(" from {file}"));
        match evidence {
            Evidence::Movement => write!(f, "{series}{file}, which moves unusually in {period}"),
            Evidence::Residual => write!(f, "{series}{file}, which is far from what its equation gives in {period}"),
        }
    }
}

fn figure(value: f64, form: Form) -> String {
    match (form, value.abs()) {
        (_, 1e15..) => format!("{value:.2e}{}", if form == Form::Level { "" } else { "%" }),
        (Form::Growth, _) => format!("{value:.1}%"),
        (Form::PercentOfGdp, _) => format!("{value:.1}% of GDP"),
        (Form::Level, 1000.0..) => format!("{value:.0}"),
        (Form::Level, 10.0..) => format!("{value:.1}"),
        (Form::Level, 1.0..) => format!("{value:.2}"),
        (Form::Level, _) => format!("{value:.4}"),
    }
}
