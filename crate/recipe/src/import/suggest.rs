//! Proposes which variable each series of a file is, and how to bring it to that variable's level.

use std::collections::{BTreeSet, HashMap};

use ecmlab_series::{Aggregation, Frequency, Link, TimeSeries};
use schemars::JsonSchema;
use serde::Serialize;

use super::{
    FileSeries, MappedSeries, Splice,
    convert::{anchor, at_frequency, mean},
};
use ecmlab_solver::{
    Error, Model,
    document::{DataSeries, Dataset, ResponseUnit, Text},
    model::SeriesId,
};

/// Publishers' codes, with the words that a model's label would use for each.
const CODES: &str = include_str!("codes.json");
/// The least share of their words that a series and a label must have in common.
const LIKENESS: f64 = 0.5;
/// Levels within this factor of one another are taken to be in one unit.
const SAME_UNIT: f64 = 1.15;
const UNIT_FACTORS: [f64; 7] = [1.0, 1e3, 1e-3, 1e6, 1e-6, 1e9, 1e-9];

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "MappingSuggestion")]
pub struct Suggestion {
    pub entry: MappedSeries,
    /// The names are the same. Any other suggestion is a guess, for a person to confirm.
    pub exact: bool,
}

/// At most one suggestion for each series of the file, in its order. Several may name one variable.
pub fn suggest(model: &Model, data: &Dataset, file: &[FileSeries]) -> Vec<Suggestion> {
    let matcher = Matcher::new(model);
    let stored: HashMap<_, _> =
        data.series.iter().filter_map(|series| Some((model.names.find_series(&series.name)?, series))).collect();
    let suggestion = |series: &FileSeries| {
        series.series.observations().next()?;
        let exact = model.names.find_series(&series.name);
        let variable = exact.or_else(|| matcher.nearest(series))?;
        Some(Suggestion { entry: fit(model, series, variable, stored.get(&variable).copied()), exact: exact.is_some() })
    };
    file.iter().filter_map(suggestion).collect()
}

/// The entry that makes `series` this variable, with the scale or the splice that their levels call for.
pub fn propose(model: &Model, data: &Dataset, series: &FileSeries, variable: &str) -> Result<MappedSeries, Error> {
    Ok(fit(model, series, model.series(variable)?, data.get(variable)))
}

fn fit(model: &Model, series: &FileSeries, variable: SeriesId, stored: Option<&DataSeries>) -> MappedSeries {
    let entry = MappedSeries::new(&series.name, model.names.name(variable));
    let Some(stored) = stored.filter(|stored| stored.start.frequency() == model.document.frequency) else {
        return entry;
    };
    let keep = model.aggregation(variable);
    let (values, level) =
        (at_frequency(&series.series, model.document.frequency, keep, entry.spread), stored.time_series());
    let Some(periods) = anchor(&values, &level, None) else { return entry };
    let ratio = mean(&level, &periods) / mean(&values, &periods);
    let distance = |factor: f64| (ratio.abs() / factor).ln().abs();
    if ratio <= 0.0 || !ratio.is_finite() || !is_level(model, variable, stored) {
        // A rate is in the file as people read it, or else as the model stores it.
        let shown = 1.0 / model.scale(variable);
        return MappedSeries { scale: if distance(shown) < distance(1.0) { shown } else { 1.0 }, ..entry };
    }
    let unit = UNIT_FACTORS.into_iter().find(|&factor| distance(factor) < SAME_UNIT.ln());
    match unit {
        Some(scale) if !is_index(&series.series) || distance(1.0) < 1e-3 => MappedSeries { scale, ..entry },
        _ => MappedSeries { splice: Some(Splice { link: Link::Growth, year: None }), ..entry },
    }
}

/// Whether a variable moves in proportion to its size, as GDP does and an interest rate does not.
pub(super) fn is_level(model: &Model, variable: SeriesId, stored: &DataSeries) -> bool {
    let response = model.declaration(variable).and_then(|declared| declared.response);
    !matches!(response, Some(ResponseUnit::Points | ResponseUnit::Difference))
        && !model.names.series[variable.0].is_add_factor
        && !stored.values.iter().any(|&value| value <= 0.0)
}

/// Whether some year averages 100.
fn is_index(series: &TimeSeries) -> bool {
    series.aggregate(Frequency::Annual, Aggregation::Average).values.iter().any(|mean| (mean - 100.0).abs() < 0.06)
}

type Words = BTreeSet<String>;

fn words(text: &str) -> Words {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| word.chars().count() > 2).map(str::to_lowercase).collect()
}

/// Finds variables by their labels, in any language, and by their concepts.
struct Matcher<'m> {
    model: &'m Model,
    codes: HashMap<String, Vec<String>>,
    labels: Vec<(SeriesId, Words)>,
    /// Indices in `labels`.
    by_word: HashMap<String, Vec<usize>>,
}

impl<'m> Matcher<'m> {
    fn new(model: &'m Model) -> Self {
        let mut labels = Vec::new();
        for (id, declared) in model.variables().filter_map(|id| Some((id, model.declaration(id)?))) {
            let texts = declared.label.iter().flat_map(Text::wordings).chain(declared.concept.as_deref());
            labels.extend(texts.map(|text| (id, words(text))));
        }
        let mut by_word: HashMap<String, Vec<usize>> = HashMap::new();
        for (index, (_, label)) in labels.iter().enumerate() {
            label.iter().for_each(|word| by_word.entry(word.clone()).or_default().push(index));
        }
        Self { model, codes: serde_json::from_str(CODES).unwrap_or_default(), labels, by_word }
    }

    /// By a publisher's code within the name, then by a variable's name within it, then by its words.
    fn nearest(&self, series: &FileSeries) -> Option<SeriesId> {
        let keys = series.name.split([',', ' ', ':', '/']);
        let tails = keys.clone().filter_map(|key| Some(key.split_once(['_', '.'])?.1));
        let pieces: Vec<_> = keys.chain(tails).chain(series.name.split(['_', '.'])).collect();
        let meanings = pieces.iter().filter_map(|piece| self.codes.get(&piece.to_uppercase())).flatten();
        // One or two letters are as likely to be a frequency or a country.
        let named =
            || pieces.iter().filter(|piece| piece.len() > 2).find_map(|piece| self.model.names.find_series(piece));
        self.by_words(meanings).or_else(named).or_else(|| self.by_words(series.label.iter().chain([&series.name])))
    }

    fn by_words<'a>(&self, texts: impl Iterator<Item = &'a String>) -> Option<SeriesId> {
        let mut best = None;
        for wanted in texts.map(|text| words(text)) {
            let candidates: BTreeSet<_> = wanted.iter().filter_map(|word| self.by_word.get(word)).flatten().collect();
            for (variable, label) in candidates.into_iter().map(|&index| &self.labels[index]) {
                let likeness = wanted.intersection(label).count() as f64 / wanted.union(label).count() as f64;
                if likeness >= LIKENESS && best.is_none_or(|(_, most)| likeness > most) {
                    best = Some((*variable, likeness));
                }
            }
        }
        best.map(|(variable, _)| variable)
    }
}
