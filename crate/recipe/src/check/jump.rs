//! Whether the change into one period is out of line with the changes around it.

use ecmlab_series::Period;

use super::{
    Case,
    gauge::{Track, quantile},
};

/// The years on each side of a period that show what is usual.
const USUAL_YEARS: i32 = 10;
/// With fewer years, a season's usual change cannot be told from noise.
const SEASONAL_YEARS: i32 = 5;
/// Times the ninth decile of earlier surprises: about five standard deviations, and one pandemic does not widen it.
const NOISE_BEFORE: f64 = 3.0;
/// Times the median difference between successive later changes: as much, but smooth and faulty swings add little.
const NOISE_AFTER: f64 = 5.0;
/// No aggregate changes by this factor in a period, so even inside one source it is a change of unit.
const GROSS_FACTOR: f64 = 5.0;
/// A rate or balance whose size changes by this factor at a join has gone from % to a fraction, or the like.
const UNIT_FACTOR: f64 = 30.0;

#[derive(Debug, Clone, Copy)]
pub(super) struct Jump {
    pub period: Period,
    pub before: f64,
    pub after: f64,
    /// The surprise as a multiple of the largest that is plausible.
    pub score: f64,
}

/// The changes of a stretch of history.
struct Changes(Vec<(Period, f64)>);

impl Changes {
    fn of(track: &Track, first: Period, last: Period) -> Self {
        let changes = first.through(last).map(|at| (at, track.position(at) - track.position(at.shift(-1))));
        Self(changes.filter(|(_, change)| change.is_finite()).collect())
    }

    fn before(case: Case, track: &Track, period: Period) -> Self {
        let end = period.min(case.forecast.start);
        Self::of(track, end.shift(-USUAL_YEARS * case.per_year()), end.shift(-1))
    }

    fn median(&self, season: Option<i32>) -> f64 {
        let chosen = self.0.iter().filter(|(at, _)| season.is_none_or(|season| at.season() == season));
        quantile(chosen.map(|&(_, change)| change).collect(), 0.5).unwrap_or(0.0)
    }

    /// The ninth decile of their distances from the usual change: their season's, if there are years enough to tell it.
    fn noise(&self) -> f64 {
        let seasons = self.0.first().map_or(1, |(at, _)| at.frequency().per_year());
        let is_long = self.0.len() >= (SEASONAL_YEARS * seasons) as usize;
        let usual: Vec<_> = (1..=seasons).map(|season| self.median(is_long.then_some(season))).collect();
        let distances = self.0.iter().map(|(at, change)| (change - usual[at.season() as usize - 1]).abs());
        quantile(distances.collect(), 0.9).unwrap_or(0.0)
    }

    fn roughness(&self) -> f64 {
        quantile(self.0.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).collect(), 0.5).unwrap_or(0.0)
    }

    fn limit(&self, track: &Track, period: Period) -> f64 {
        track.floors(period).jump.max(NOISE_BEFORE * self.noise())
    }
}

/// The largest plausible surprise as the forecast starts, on the track's scale.
pub(super) fn limit(case: Case, track: &Track) -> f64 {
    Changes::before(case, track, case.forecast.start).limit(track, case.forecast.start)
}

/// None if the period or the one before it has no value.
pub(super) fn at(case: Case, track: &Track, period: Period) -> Option<Jump> {
    let (before, after) = (track.values.at(period.shift(-1)), track.values.at(period));
    let (from, to) = (track.position(period.shift(-1)), track.position(period));
    if !from.is_finite() || to.is_nan() {
        return None;
    }
    let earlier = Changes::before(case, track, period);
    // Noisy quarters may follow smooth, interpolated ones.
    let last = period.shift(USUAL_YEARS * case.per_year()).min(case.forecast.start.shift(-1));
    let later = Changes::of(track, period.shift(1), last);
    let limit = earlier.limit(track, period.min(case.forecast.start)).max(NOISE_AFTER * later.roughness());

    // It is no surprise to go on as usual, as in this season or as last period, or to undo the last year's shock.
    let usual = earlier.median(None);
    let steps = [usual, earlier.median(Some(period.season())), from - track.position(period.shift(-2))];
    let undone = (1..=case.per_year() + 1).map(|lag| track.position(period.shift(-lag)) + usual * f64::from(lag));
    let expected = steps.into_iter().map(|step| from + step).chain(undone).filter(|value| value.is_finite());
    let (low, high) = expected.fold((from, from), |(low, high), value| (low.min(value), high.max(value)));
    Some(Jump { period, before, after, score: (low - to).max(to - high).max(0.0) / limit })
}

/// The largest implausible jump of history, among those at a join and those too large to be events.
pub(super) fn worst_break(case: Case, track: &Track) -> Option<Jump> {
    let is_gross = |&period: &Period| {
        let change = track.position(period) - track.position(period.shift(-1));
        track.is_proportional() && change.abs() >= 100.0 * GROSS_FACTOR.ln()
    };
    let gross = track.values.start.through(case.forecast.start.shift(-1)).filter(is_gross);
    let joins = case.joins(track.series).into_iter().filter_map(|period| {
        let jump = at(case, track, period)?;
        Some(Jump { score: jump.score.max(change_of_size(case, track, period) / UNIT_FACTOR), ..jump })
    });
    let jumps = joins.chain(gross.filter_map(|period| at(case, track, period)));
    jumps.filter(|jump| jump.score > 1.0).max_by(|one, other| one.score.total_cmp(&other.score))
}

/// By what factor the values of a year or so differ across a join. Zeros, and sizes below 1 on both sides, say nothing.
fn change_of_size(case: Case, track: &Track, period: Period) -> f64 {
    let reach = case.per_year().max(3);
    let before = track.size(period.shift(-reach), period.shift(-1));
    let after = track.size(period, period.shift(reach - 1).min(case.forecast.start.shift(-1)));
    let (small, large) = (before.min(after), before.max(after));
    if large > 1.0 && small > 1e-9 * large { large / small } else { 1.0 }
}
