//! A variable of the model, and whether a series measures the same thing.

use ecmlab_series::{Aggregation, TimeSeries};
use ecmlab_solver::{
    Model,
    document::{DataSeries, Dataset, ResponseUnit, Text},
    model::SeriesId,
};

use super::{
    meaning::{Currency, Meaning, Prices},
    vocabulary::{Subject, WORDS},
    wording::Wording,
};

pub(super) struct Target<'m> {
    pub name: &'m str,
    pub meaning: Meaning,
    /// One for each language of its label.
    subjects: Vec<Subject>,
    /// It is itself in %, as inflation or a ratio is.
    pub is_rate: bool,
    pub has_unit: bool,
    /// It moves in proportion to its size, as far as its values show.
    pub is_level: bool,
    /// From the stored value to the one that people read.
    pub scale: f64,
    pub keep: Aggregation,
    pub stored: Option<TimeSeries>,
    /// The part of `stored` before the forecast.
    pub history: Option<TimeSeries>,
    /// What its "% of GDP" is measured against.
    pub gdp: Option<TimeSeries>,
}

impl<'m> Target<'m> {
    pub fn new(model: &'m Model, data: &Dataset, wording: &Wording, id: SeriesId) -> Self {
        let (name, declared) = (model.names.name(id), model.declaration(id));
        let (label, unit) = declared.map_or((None, None), |it| (it.label.as_ref(), it.unit.as_ref()));
        let mut meaning = wording.read(label.map_or("", Text::english));
        // The label comes first, since it tells a registered rate from a surveyed one.
        if let Some(concept) = declared.and_then(|it| it.concept.as_deref()) {
            let marks = WORDS.declared.get(concept).unwrap_or(concept);
            if meaning.concept.is_none() || marks != concept {
                meaning.mark(marks);
            }
            meaning.prices = meaning.prices.or(meaning.is_volume_by_custom().then_some(Prices::Real));
        }
        let counted = wording.read(unit.map_or("", Text::english));
        let is_money = counted.currency.is_some();
        meaning.prices = counted.prices.or(is_money.then_some(Prices::Nominal)).or(meaning.prices);
        meaning.currency = meaning.currency.or(counted.currency);
        meaning.form = counted.form.or(meaning.form);
        meaning.is_growth = !is_money && (meaning.is_growth || counted.is_growth);

        let in_points = declared.is_some_and(|it| it.response == Some(ResponseUnit::Points));
        let is_percent = |it: &Meaning| it.is_percent || it.is_growth || it.is_share();
        let is_rate = in_points || is_percent(&meaning) || is_percent(&counted);
        let find = |name| data.get(name).filter(|series| series.start.frequency() == model.document.frequency);
        let stored = find(name);
        let is_level = !is_rate && !meaning.is_balance() && stored.is_some_and(|it| super::is_level(model, id, it));
        Self {
            name,
            subjects: label.iter().flat_map(|it| it.wordings()).map(|text| wording.read(text).subject).collect(),
            meaning,
            is_rate,
            has_unit: unit.is_some(),
            is_level,
            scale: model.scale(id),
            keep: model.aggregation(id),
            history: stored
                .zip(data.forecast)
                .filter(|(stored, forecast)| stored.start < forecast.start)
                .map(|(stored, forecast)| stored.time_series().between(stored.start, forecast.start.shift(-1))),
            stored: stored.map(DataSeries::time_series),
            gdp: declared.and_then(|it| find(it.gdp.as_deref()?)).map(DataSeries::time_series),
        }
    }

    /// The same concept, or else the same words.
    pub fn has_subject_of(&self, series: &Meaning) -> bool {
        let own = &self.meaning;
        match (&own.concept, &series.concept) {
            (Some(one), Some(other)) => one == other || own.is_opposite_of(series),
            _ => !series.subject.is_empty() && self.subjects.contains(&series.subject),
        }
    }

    /// A rate takes only a rate of its own kind, and nothing takes a sum in another currency.
    pub fn has_unit_of(&self, series: &Meaning) -> bool {
        let own = &self.meaning;
        let is_other_rate = series.is_amount
            || own.is_growth != series.is_growth
            || own.is_share() != series.is_share()
            || (own.is_growth && own.span() != series.span());
        let is_foreign = match (own.currency, series.currency) {
            _ if series.is_share() || series.prices == Some(Prices::Real) => false,
            (Some(own), Some(other)) => own != other,
            (None, Some(other)) => other != Currency::Local && series.prices.is_some(),
            (_, None) => false,
        };
        !(is_foreign || self.is_rate && is_other_rate)
    }
}
