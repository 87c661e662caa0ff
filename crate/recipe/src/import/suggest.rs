//! Proposes which variable each series of a file is, and how to bring it to that variable's level.
//!
//! `codes` and `wording` read a `meaning` with the `vocabulary`, `target` says which variable has the same, and `fit`
//! finds the form and scale from the `values`. No suggestion is better than a wrong one, so a series with a code or a
//! word that is not accounted for gets none.

mod codes;
mod fit;
mod meaning;
mod target;
mod values;
mod vocabulary;
mod wording;

use std::collections::{BTreeMap, HashMap, HashSet};

use ecmlab_series::Frequency;
use ecmlab_solver::{
    Error, Model,
    document::{DataSeries, Dataset, ResponseUnit},
    model::SeriesId,
};
use schemars::JsonSchema;
use serde::Serialize;

use self::{
    fit::Pair,
    meaning::{Meaning, Prices},
    target::Target,
    vocabulary::place_of,
    wording::Wording,
};
use super::{FileSeries, MappedSeries, SeriesForm};

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "MappingSuggestion")]
pub struct Suggestion {
    pub entry: MappedSeries,
    /// The names are the same. Any other suggestion is a guess, for a person to confirm.
    pub exact: bool,
}

/// At most one suggestion for each series of the file, in its order. A variable gets the best series of its country,
/// or of each country if the model's is not known.
pub fn suggest(model: &Model, data: &Dataset, file: &[FileSeries]) -> Vec<Suggestion> {
    let matcher = Matcher::new(model, data);
    let mut suggestions = BTreeMap::new();
    let mut guesses = HashMap::new();
    for (index, series) in file.iter().enumerate() {
        let Some((last, _)) = series.series.observations().next_back() else { continue };
        let meaning = meaning_of(series, &matcher.wording);
        // A publisher's `Tin` is not a model's `TIN`.
        if let Some(variable) = model.names.find_series(&series.name).filter(|_| series.dataset().is_none()) {
            let entry = Pair::new(series, &meaning, &Target::new(model, data, &matcher.wording, variable)).entry();
            suggestions.insert(index, Suggestion { entry, exact: true });
        } else if let Some(entry) = matcher.guess(series, &meaning) {
            // The series that needs the least conversion, and then the most recent.
            let is_direct = matches!(entry.form, SeriesForm::Level | SeriesForm::Index);
            let frequency = last.frequency().min(model.document.frequency);
            let merit = (frequency, is_direct, last.last_in(Frequency::Monthly));
            let slot = (entry.variable.clone(), meaning.place.filter(|_| matcher.home.is_none()));
            if guesses.get(&slot).is_none_or(|(best, _, _)| merit > *best) {
                guesses.insert(slot, (merit, index, entry));
            }
        }
    }
    let named: HashSet<_> = suggestions.values().map(|exact| exact.entry.variable.clone()).collect();
    let guesses = guesses.into_values().filter(|(_, _, entry)| !named.contains(&entry.variable));
    suggestions.extend(guesses.map(|(_, index, entry)| (index, Suggestion { entry, exact: false })));
    suggestions.into_values().collect()
}

/// The entry that makes `series` this variable, with the form, scale or splice that its unit and values call for.
pub fn propose(model: &Model, data: &Dataset, series: &FileSeries, variable: &str) -> Result<MappedSeries, Error> {
    let wording = Wording::new(model);
    let target = Target::new(model, data, &wording, model.series(variable)?);
    Ok(Pair::new(series, &meaning_of(series, &wording), &target).entry())
}

/// Whether a variable moves in proportion to its size, as GDP does and an interest rate does not.
pub(super) fn is_level(model: &Model, variable: SeriesId, stored: &DataSeries) -> bool {
    let response = model.declaration(variable).and_then(|declared| declared.response);
    !matches!(response, Some(ResponseUnit::Points | ResponseUnit::Difference))
        && !model.names.series[variable.0].is_add_factor
        && !stored.values.iter().any(|&value| value <= 0.0)
}

/// By its codes if they are all known, and else by its words.
fn meaning_of(series: &FileSeries, wording: &Wording) -> Meaning {
    let coded = codes::read(series);
    // The reader's own parts of a label, such as `SCALE: 9`, describe nothing.
    let label = series.label_parts().filter(|part| !part.contains(':') || part.contains(['%', '=']));
    let label = label.collect::<Vec<_>>().join("; ");
    if coded.concept.is_some() && !coded.is_obscure {
        return Meaning { place: coded.place.or_else(|| wording.read(&label).place), ..coded };
    }
    let mut worded = wording.read(&format!("{}; {label}", series.name));
    // A mnemonic adds nothing to its label.
    if !label.is_empty() && worded.concept.is_none() && !series.name.contains([' ', ',']) {
        let described = wording.read(&label);
        let is_mnemonic = !series.name.contains(char::is_lowercase) || series.name.chars().count() < 5;
        if is_mnemonic && !described.subject.is_empty() {
            worded = Meaning { place: worded.place, ..described };
        }
    }
    Meaning {
        place: worded.place.or(coded.place),
        form: coded.form.or(worded.form),
        prices: coded.prices.or(worded.prices),
        is_growth: coded.is_growth || worded.is_growth,
        ..worded
    }
}

struct Matcher<'m> {
    wording: Wording,
    targets: Vec<Target<'m>>,
    home: Option<&'static str>,
}

impl<'m> Matcher<'m> {
    fn new(model: &'m Model, data: &Dataset) -> Self {
        let wording = Wording::new(model);
        let targets = model.variables().map(|id| Target::new(model, data, &wording, id)).collect();
        Self { home: wording.country_of(model).or_else(|| country_of_recipe(data)), wording, targets }
    }

    fn guess(&self, series: &FileSeries, meaning: &Meaning) -> Option<MappedSeries> {
        let is_local = |target: &&Target| match (meaning.place, target.meaning.place) {
            (own, Some(stated)) => own == Some(stated),
            (Some(own), None) => self.home.is_none_or(|home| own == home),
            (None, None) => true,
        };
        if let Some((place, target)) = self.named_after_a_country(series) {
            return self.home.is_none_or(|home| place == home).then(|| Pair::new(series, meaning, target).entry());
        }
        let has_seasons = meaning.is_unadjusted
            && series.series.start.frequency() != Frequency::Annual
            && meaning.form != Some(SeriesForm::AnnualGrowth);
        // Tables of a "deficit" often hold the balance.
        let has_doubtful_sign =
            meaning.is_deficit() && series.series.observations().map(|(_, value)| value.signum()).sum::<f64>() < 0.0;
        if meaning.is_obscure || has_seasons || has_doubtful_sign {
            return None;
        }
        let alike: Vec<_> = self.targets.iter().filter(|it| it.has_subject_of(meaning)).filter(is_local).collect();
        let has_volume = alike.iter().any(|target| target.meaning.prices == Some(Prices::Real));
        let by_custom = (meaning.is_growth && meaning.is_volume_by_custom()).then_some(Prices::Real);
        let mut fitting = Vec::new();
        for target in alike.into_iter().filter(|target| target.has_unit_of(meaning)) {
            let pair = Pair::new(series, meaning, target);
            let has_same_prices = match (meaning.prices.or(by_custom), target.meaning.prices) {
                (Some(own), Some(other)) => own == other,
                (None, None) => true,
                (None, Some(Prices::Nominal)) if !has_volume => true,
                (Some(_), None) if meaning.is_share() => true,
                _ => pair.repeats_variable(),
            };
            let entry = pair.entry();
            let is_usable = match entry.form {
                SeriesForm::Level => pair.has_usable_level() && (target.is_rate || !meaning.is_share()),
                SeriesForm::PercentOfGdp => target.gdp.is_some() && meaning.concept.as_deref() != Some("gdp"),
                _ => target.is_level,
            };
            fitting.extend((has_same_prices && is_usable).then_some((target, entry)));
        }
        // A rate that is derived from a level follows it, and a balance comes before its deficit.
        let rank = |target: &Target| (target.is_rate, meaning.is_opposite_of(&target.meaning));
        fitting.sort_by_key(|(target, _)| rank(target));
        let is_tied = matches!(&fitting[..], [(first, _), (second, _), ..] if rank(first) == rank(second));
        fitting.into_iter().next().filter(|_| !is_tied).map(|(_, entry)| entry)
    }

    /// `HR,GDP` in a panel, or `HRV_GDP`. A publisher's code is not a variable's name, however it is spelt.
    fn named_after_a_country(&self, series: &FileSeries) -> Option<(&'static str, &Target<'m>)> {
        let joined = || series.name.split_once('_').filter(|(country, _)| country.len() == 3);
        let (country, name) = series.name.split_once(',').or_else(joined)?;
        let place = place_of(country).or_else(|| self.wording.read(country).place)?;
        let is_code = series.dataset().is_some() || vocabulary::CODES.codes.get(name).is_some();
        Some((place, self.targets.iter().find(|target| !is_code && target.name.eq_ignore_ascii_case(name))?))
    }
}

/// The country that most of the recipe's keys name.
fn country_of_recipe(data: &Dataset) -> Option<&'static str> {
    let mut counts = BTreeMap::new();
    for key in crate::update::wanted_keys(data).ok()? {
        let codes = key.codes.split('.').filter(|code| vocabulary::CODES.codes.get(code).is_none());
        codes.filter_map(place_of).for_each(|place| *counts.entry(place).or_insert(0) += 1);
    }
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(place, _)| place)
}
