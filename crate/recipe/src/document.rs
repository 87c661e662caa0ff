//! `recipe.json`, which docs/building-data.md describes.

use std::{collections::BTreeMap, fmt};

use ecmlab_series::{Aggregation, Frequency, Link, Period};
use ecmlab_solver::document::{Correction, Document, Source, Status, Version, Window};
use schemars::JsonSchema;
use serde::{
    Deserialize, Deserializer,
    de::{self, value},
};
use serde_json::{Map, Value, json};

use crate::{Key, import::SeriesForm};

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Recipe {
    #[serde(default)]
    pub version: Version,
    /// The model's file, relative to this one.
    #[serde(default = "model_file")]
    pub model: String,
    /// The ids of the extracts whose series the steps may name.
    #[serde(default)]
    pub extracts: Vec<String>,
    /// The publications that steps cite.
    #[serde(default)]
    pub sources: Vec<Source>,
    /// The variable, usually real GDP, with whose last observation history ends. A recipe that names one builds for any
    /// date, and `history` and `forecast` are only those of its own data.
    pub edge: Option<String>,
    /// The fixed rates between currencies in which publishers have given the country's figures.
    #[serde(default)]
    pub currencies: Vec<f64>,
    /// Variables whose equations start on the reference path even where they are observed, since their own dynamics
    /// would carry a passing movement on for good.
    #[serde(default)]
    pub steady: Vec<String>,
    pub history: Window,
    pub forecast: Option<Window>,
    #[serde(default)]
    pub corrections: Vec<Correction>,
    pub steps: Vec<Step>,
    #[serde(default = "data_file")]
    pub outputs: Vec<Output>,
}

impl Document for Recipe {
    const KIND: &'static str = "recipe";
}

fn model_file() -> String {
    "model.json".into()
}

fn data_file() -> Vec<Output> {
    vec![Output { file: "data.json".into(), ..Output::default() }]
}

/// One file to write. What it leaves out is the recipe's or the model's.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Output {
    pub file: String,
    pub frequency: Option<Frequency>,
    pub history: Option<Window>,
    pub forecast: Option<Window>,
    pub corrections: Option<Vec<Correction>>,
    /// Run after the recipe's steps, for this file alone.
    #[serde(default)]
    pub steps: Vec<Step>,
    /// By default the model's variables and their add-factors.
    pub series: Option<Vec<String>>,
    /// Endogenous variables that add-factors hold on their values in the forecast.
    #[serde(default)]
    pub track: Vec<String>,
    /// The id of a source whose projections the forecast is held on. The recipe needs an `edge`.
    pub projection: Option<String>,
}

impl Output {
    /// Whether the model is to run on this file. One that lists its series is a mere table.
    pub(crate) fn is_baseline(&self, model: Frequency) -> bool {
        self.series.is_none() && self.frequency.is_none_or(|own| own == model)
    }
}

#[derive(Debug, Clone, JsonSchema)]
#[serde(untagged)]
pub enum Step {
    Formula(String),
    List(Vec<Step>),
    Operation(Box<Operation>),
}

/// An action, or steps to `do`, with options that pass to whatever is inside.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Operation {
    /// The frequency to write.
    pub at: Option<Frequency>,
    pub from: Option<Period>,
    pub to: Option<Period>,
    /// Keeps the values that a series already has.
    pub only_missing: Option<bool>,
    /// The id of the publication that the step's numbers come from.
    pub source: Option<String>,
    /// The best status that the result may have.
    pub status: Option<Status>,
    pub note: Option<String>,
    #[serde(rename = "do")]
    pub steps: Option<Step>,
    #[serde(flatten, deserialize_with = "action_by_key")]
    pub action: Option<Action>,
}

/// Each action is written under its own name, beside its other keys. Strings named `with`, `indicator`, `initial`,
/// `revenue` and `base`, and the strings in maps, are expressions.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[schemars(untagged, !deny_unknown_fields)]
pub enum Action {
    Values { values: BTreeMap<String, Vec<Option<f64>>>, projected_from: Option<Period> },
    Series(Sourced),
    Splice { splice: Names, with: String, by: Option<Link> },
    Chain { chain: BTreeMap<String, String> },
    Rebase { rebase: Names, base: Period, value: Option<f64> },
    Fill { fill: Names },
    Interpolate(Interpolation),
    Aggregate { aggregate: Names, keep: Option<Aggregation> },
    Hp { hp: BTreeMap<String, String>, lambda: Option<f64>, log: Option<bool> },
    Inventory { inventory: BTreeMap<String, String>, depreciation: f64, initial: Option<String> },
    TaxRate { tax_rate: String, revenue: String, base: String, percent: Option<bool> },
    Project(Continuation),
    Solve { solve: Names },
    Complete { complete: bool },
}

const ACTIONS: [&str; 14] = [
    "series",
    "values",
    "splice",
    "chain",
    "rebase",
    "fill",
    "interpolate",
    "aggregate",
    "hp",
    "inventory",
    "tax_rate",
    "project",
    "solve",
    "complete",
];

/// A series as its sources give it, and how it goes on where they do not.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(!deny_unknown_fields)]
pub struct Sourced {
    pub series: Names,
    /// In order of preference; later ones extend earlier ones by their movements.
    #[serde(default, deserialize_with = "names_or_sources")]
    #[schemars(with = "Vec<WrittenSource>")]
    pub sources: Vec<SeriesSource>,
    pub keep: Option<Aggregation>,
    pub by: Option<Link>,
    /// The quarterly and monthly sources are not seasonally adjusted.
    #[serde(default)]
    pub seasonal: bool,
    /// The year in which an index is given its level.
    pub base: Option<Period>,
    /// An expression for that level. With one, every source counts as an index.
    pub value: Option<String>,
    /// An expression that it keeps its ratio to where it is not observed, and equals if it never is.
    pub grows_with: Option<String>,
    /// That ratio settles at its mean of the last year, as it does anyway for a flow.
    #[serde(default)]
    pub settles: bool,
    /// It grows at its own trend instead.
    #[serde(default)]
    pub trend: bool,
    /// For prices, the central bank's aim in % a year. The trend then lies halfway between it and the series' own, and
    /// the growth of the last year fades into the trend.
    pub inflation_target: Option<f64>,
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SeriesSource {
    /// A publisher's key, or the name of a series of an extract or of an earlier step.
    pub name: String,
    #[serde(default)]
    pub form: SeriesForm,
    /// Brings it to the variable's unit.
    #[serde(default = "ecmlab_solver::document::one")]
    pub times: f64,
}

#[derive(Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a key, a name, or an object with `name` and perhaps `form` and `times`")]
enum WrittenSource {
    Name(String),
    Whole(SeriesSource),
}

fn names_or_sources<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<SeriesSource>, D::Error> {
    let whole = |written| match written {
        WrittenSource::Name(name) => Ok(SeriesSource { name, form: SeriesForm::Level, times: 1.0 }),
        WrittenSource::Whole(SeriesSource { form: SeriesForm::PercentOfGdp, name, .. }) => {
            Err(de::Error::custom(format!("make a series of the share {name}, and multiply it by GDP in a formula")))
        }
        WrittenSource::Whole(source) => Ok(source),
    };
    Vec::deserialize(deserializer)?.into_iter().map(whole).collect()
}

impl SeriesSource {
    pub(crate) fn key(&self) -> Option<Key> {
        self.name.parse().ok()
    }
}

impl Recipe {
    /// Each key that the steps read, with the last series that it is a source of.
    pub(crate) fn keys(&self) -> BTreeMap<Key, String> {
        let (mut keys, mut waiting) = (BTreeMap::new(), self.steps.iter().rev().collect::<Vec<_>>());
        while let Some(step) = waiting.pop() {
            match step {
                Step::Formula(_) => {}
                Step::List(steps) => waiting.extend(steps.iter().rev()),
                Step::Operation(operation) => {
                    waiting.extend(&operation.steps);
                    let Some(Action::Series(how)) = &operation.action else { continue };
                    for (key, name) in
                        how.sources.iter().filter_map(|source| source.key().zip(how.series.iter().next()))
                    {
                        keys.insert(key, name.clone());
                    }
                }
            }
        }
        keys
    }
}

impl Step {
    /// What comes no later than the first step that reads the sources of `name`.
    pub(crate) fn up_to(&self, name: &str, is_found: &mut bool) -> Option<Self> {
        if *is_found {
            return None;
        }
        Some(match self {
            Self::Formula(_) => self.clone(),
            Self::List(steps) => Self::List(steps.iter().filter_map(|step| step.up_to(name, is_found)).collect()),
            Self::Operation(operation) => {
                let steps = operation.steps.as_ref().and_then(|steps| steps.up_to(name, is_found));
                *is_found |= matches!(&operation.action, Some(Action::Series(how))
                    if !how.sources.is_empty() && how.series.iter().any(|other| other.eq_ignore_ascii_case(name)));
                Self::Operation(Box::new(Operation { steps, ..Operation::clone(operation) }))
            }
        })
    }
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(!deny_unknown_fields)]
pub struct Interpolation {
    pub interpolate: Names,
    pub keep: Option<Aggregation>,
    pub method: Option<Method>,
    pub indicator: Option<String>,
    #[schemars(range(min = 1, max = 2))]
    pub differences: Option<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    Smooth,
    Geometric,
    Denton,
    Ginsburgh,
    Flat,
}

/// A rule for the values after the last. Those of its numbers that are left out are fitted.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(!deny_unknown_fields)]
pub struct Continuation {
    pub project: Names,
    pub rule: Rule,
    pub percent: Option<f64>,
    pub step: Option<f64>,
    pub mean: Option<f64>,
    pub persistence: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Rule {
    Constant,
    Growth,
    Linear,
    Autoregression,
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "expected a name or a list of names")]
pub enum Names {
    One(String),
    Many(Vec<String>),
}

impl Names {
    pub(crate) fn iter(&self) -> std::slice::Iter<'_, String> {
        match self {
            Self::One(name) => std::slice::from_ref(name).iter(),
            Self::Many(names) => names.iter(),
        }
    }
}

// Serde's untagged enums would report any mistake in a step as "did not match any variant".

fn action_by_key<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Action>, D::Error> {
    let keys = Map::<String, Value>::deserialize(deserializer)?;
    let Some(first) = keys.keys().next() else { return Ok(None) };
    let action = ACTIONS.into_iter().find(|action| keys.contains_key(*action));
    let action = action.ok_or_else(|| de::Error::unknown_field(first, &ACTIONS))?;
    serde_json::from_value(json!({ action: keys })).map_err(de::Error::custom)
}

impl<'de> Deserialize<'de> for Step {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StepVisitor)
    }
}

struct StepVisitor;

impl<'de> de::Visitor<'de> for StepVisitor {
    type Value = Step;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a formula, an object or a list of steps")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Step, E> {
        Ok(Step::Formula(text.into()))
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, steps: A) -> Result<Step, A::Error> {
        Vec::deserialize(value::SeqAccessDeserializer::new(steps)).map(Step::List)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, keys: A) -> Result<Step, A::Error> {
        Box::deserialize(value::MapAccessDeserializer::new(keys)).map(Step::Operation)
    }
}
