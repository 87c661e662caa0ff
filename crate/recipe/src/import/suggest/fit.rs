//! The form, scale and splice with which a series becomes a variable.

use ecmlab_series::{Aggregation, Frequency, TimeSeries};

use super::{
    meaning::{Meaning, Prices},
    target::Target,
    values::{self, Overlap, factor_between, largest, largest_fall, nearest_unit, share_of_falls, typical},
};
use crate::import::{FileSeries, MappedSeries, SeriesForm, Splice};

/// Levels within this factor of one another are taken to be in one unit.
const SAME_UNIT: f64 = 1.15;
/// Levels that differ by no more than this share are two editions of one series.
const SAME_SERIES: f64 = 0.02;
/// A growth rate is usually less than this many %.
const USUAL_GROWTH: f64 = 20.0;
/// A rate that never reaches this is a fraction, as a spreadsheet stores 5%.
const FRACTION: f64 = 0.15;

pub(super) struct Pair<'a> {
    series: &'a FileSeries,
    meaning: &'a Meaning,
    target: &'a Target<'a>,
    overlap: Option<Overlap>,
}

impl<'a> Pair<'a> {
    pub fn new(series: &'a FileSeries, meaning: &'a Meaning, target: &'a Target<'a>) -> Self {
        // An assumed future says little about the unit, so it counts only if there is nothing else.
        let mut known = target.history.iter().chain(&target.stored);
        let overlap = known.find_map(|stored| Overlap::of(&series.series, stored, target.keep));
        Self { series, meaning, target, overlap }
    }

    pub fn entry(&self) -> MappedSeries {
        let form = self.form();
        let (scale, splice) = match form {
            SeriesForm::Level => self.level(),
            SeriesForm::Growth | SeriesForm::AnnualGrowth if self.is_fraction() => (100.0, None),
            SeriesForm::PercentOfGdp => (self.share_scale().unwrap_or(1.0), None),
            _ => (1.0, None),
        };
        let sign = if self.meaning.is_opposite_of(&self.target.meaning) { -1.0 } else { 1.0 };
        MappedSeries { form, scale: sign * scale, splice, ..MappedSeries::new(&self.series.name, self.target.name) }
    }

    /// The values are the variable's own, in some unit.
    pub fn repeats_variable(&self) -> bool {
        let error = |overlap: &Overlap| overlap.error(nearest_unit(overlap.size_ratio(), self.target.scale));
        self.overlap.as_ref().is_some_and(|overlap| error(overlap) < SAME_SERIES)
    }

    /// A balance cannot be spliced, so its unit must be evident.
    pub fn has_usable_level(&self) -> bool {
        let Target { is_level, is_rate, stored, .. } = self.target;
        match (is_rate, is_level) {
            (true, _) => largest(self.values()) < 1000.0,
            (false, true) => !self.meaning.is_percent && largest_fall(self.values()) < 100.0,
            (false, false) => stored.is_none() || self.unit().is_some(),
        }
    }

    fn values(&self) -> &TimeSeries {
        &self.series.series
    }

    /// A few months can all be below the threshold in % as well.
    fn is_fraction(&self) -> bool {
        let is_telling =
            self.values().start.frequency() == Frequency::Annual || self.values().observations().count() > 5;
        is_telling && largest(self.values()) < FRACTION
    }

    fn ratio(&self) -> Option<f64> {
        let ratio = match &self.overlap {
            Some(overlap) if self.target.is_level => overlap.ratio(),
            Some(overlap) => overlap.size_ratio(),
            None => values::distant_ratio(self.values(), self.target.stored.as_ref()?, self.target.keep)?,
        };
        ratio.is_normal().then_some(ratio)
    }

    /// The scale at which the two levels agree, if there is one. Across a gap in time they may have drifted apart.
    fn unit(&self) -> Option<f64> {
        let ratio = self.ratio()?;
        let unit = nearest_unit(ratio, self.target.scale);
        (factor_between(ratio, unit) < if self.overlap.is_some() { SAME_UNIT } else { 3.0 }).then_some(unit)
    }

    fn form(&self) -> SeriesForm {
        let Self { meaning, target, .. } = self;
        // Without a unit, only its values show that a variable is itself a rate.
        let is_erratic = |stored: &TimeSeries| largest_fall(stored) > 30.0 && typical(stored) < USUAL_GROWTH;
        let may_be_rate = || match &target.stored {
            Some(stored) if meaning.is_growth => is_erratic(stored) || self.repeats_variable(),
            Some(_) => self.ratio().is_some_and(|ratio| [1.0, 0.01].iter().any(|&it| factor_between(ratio, it) < 2.0)),
            None => true,
        };
        let is_relative = meaning.is_growth || meaning.is_share();
        if target.is_rate || (is_relative && !target.has_unit && target.gdp.is_none() && may_be_rate()) {
            SeriesForm::Level
        } else if meaning.is_growth {
            self.growth_form()
        } else if meaning.is_share() {
            SeriesForm::PercentOfGdp
        } else {
            self.form_from_values()
        }
    }

    fn form_from_values(&self) -> SeriesForm {
        let Self { meaning, target, .. } = self;
        let Some(stored) = &target.stored else { return SeriesForm::Level };
        let is_at_level = self.overlap.is_some() && self.unit().is_some();
        let is_own_index =
            self.ratio().is_some_and(|ratio| self.overlap.is_some() && factor_between(ratio, 1.0) < 1.001);
        let starts_as_index = self.values().observations().next().is_some_and(|(_, first)| first == 100.0)
            && self.ratio().is_some_and(|ratio| factor_between(ratio, 1.0) > SAME_UNIT);
        let looks_like_index = !meaning.is_amount && (starts_as_index || values::is_index(self.values()));
        if target.is_level && (meaning.form == Some(SeriesForm::Index) || looks_like_index) {
            return if is_own_index { SeriesForm::Level } else { SeriesForm::Index };
        }
        if meaning.is_amount || meaning.currency.is_some() || (is_at_level && !meaning.is_percent) {
            return SeriesForm::Level;
        }
        let is_small = typical(self.values()) < USUAL_GROWTH;
        if target.is_level && is_small && self.falls_unlike(stored) {
            self.growth_form()
        } else if self.share_scale().is_some() {
            SeriesForm::PercentOfGdp
        } else if target.is_level && is_small && meaning.is_percent && target.has_unit {
            self.growth_form()
        } else {
            SeriesForm::Level
        }
    }

    /// Far deeper than the variable ever does or, at a level that no unit explains, far more often.
    fn falls_unlike(&self, stored: &TimeSeries) -> bool {
        let is_deeper = largest_fall(self.values()) > (1.5 * largest_fall(stored)).clamp(20.0, 99.0);
        let is_oftener = share_of_falls(self.values()) >= (2.0 * share_of_falls(stored)).max(0.25);
        is_deeper || (is_oftener && self.unit().is_none())
    }

    /// Where the text names no span, the one over which the variable's own growth is nearer to the series.
    fn growth_form(&self) -> SeriesForm {
        let frequency = self.values().start.frequency();
        if frequency == Frequency::Annual {
            return SeriesForm::Growth;
        }
        let by_values = || {
            let stored = self.target.stored.as_ref()?;
            let stored = stored.aggregate(frequency.min(stored.start.frequency()), self.target.keep);
            let distance = |lag| {
                let own = values::growth(&stored, lag);
                let overlap = Overlap::of(self.values(), &own, Aggregation::Average).map(|it| it.size_ratio());
                factor_between(overlap.unwrap_or_else(|| typical(&own) / typical(self.values())), 1.0)
            };
            (distance(stored.start.frequency().per_year()) < distance(1)).then_some(SeriesForm::AnnualGrowth)
        };
        self.meaning.span().or_else(by_values).unwrap_or(SeriesForm::Growth)
    }

    /// 1 if the values are the variable's share of GDP in %, and 100 if they are that share as a fraction.
    fn share_scale(&self) -> Option<f64> {
        let Target { stored, keep, gdp, meaning, .. } = self.target;
        let gdp = gdp.as_ref().filter(|_| meaning.prices != Some(Prices::Real))?;
        let share = values::share(stored.as_ref()?, *keep, gdp);
        let ratio = Overlap::of(self.values(), &share, Aggregation::Average)?.size_ratio();
        [1.0, 100.0].into_iter().find(|&scale| factor_between(ratio, scale) < SAME_UNIT)
    }

    fn level(&self) -> (f64, Option<Splice>) {
        let Self { meaning, target, .. } = self;
        if target.is_rate || !target.is_level {
            return (self.unit().filter(|_| !target.is_rate).unwrap_or_else(|| self.rate_scale()), None);
        }
        // Volumes on two base years may be only a few % apart, and a price may happen to be near its index.
        let is_price_for_index = meaning.currency.is_some() && target.meaning.form == Some(SeriesForm::Index);
        let is_rebased = is_price_for_index || (meaning.prices == Some(Prices::Real) && !self.repeats_variable());
        match (self.unit(), &self.overlap) {
            (Some(unit), Some(_)) if !is_rebased => (unit, None),
            (_, Some(_)) => (1.0, (largest_fall(self.values()) < 100.0).then(Splice::default)),
            (unit, None) => (unit.unwrap_or(1.0), None),
        }
    }

    /// A rate is in the file as people read it, or as a fraction, or as the model stores it.
    fn rate_scale(&self) -> f64 {
        let shown = 1.0 / self.target.scale;
        let Some(stored) = &self.target.stored else { return if self.meaning.is_percent { shown } else { 1.0 } };
        let ratio = self.overlap.as_ref().map_or_else(|| typical(stored) / typical(self.values()), Overlap::size_ratio);
        let is_fraction = largest(self.values()) < 1.0 && factor_between(ratio, 100.0) < 3.0;
        if self.target.is_rate && shown == 1.0 && is_fraction {
            100.0
        } else if factor_between(ratio, shown) < factor_between(ratio, 1.0) {
            shown
        } else {
            1.0
        }
    }
}
