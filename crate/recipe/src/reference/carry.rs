//! Continues a series by the movements of another.

use ecmlab_series::{Link, Period, TimeSeries};
use ecmlab_solver::document::Window;

use super::{MOMENTUM_PERSISTENCE, NOISE_PERSISTENCE, faded, mean, median};

/// A median of ten years is moved by neither one recession nor one burst of inflation.
const TREND_YEARS: i32 = 10;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Following {
    pub link: Link,
    /// A flow's last period is partly noise, so it settles at its mean distance of the last year.
    pub settles: bool,
}

impl Following {
    /// By growth if both series are positive throughout, and else by difference.
    pub fn suiting(one: &TimeSeries, other: &TimeSeries) -> Self {
        let is_positive = one.observations().chain(other.observations()).all(|(_, value)| value > 0.0);
        Self { link: if is_positive { Link::Growth } else { Link::Difference }, settles: false }
    }

    pub fn distance(self, value: f64, guide: f64) -> f64 {
        match self.link {
            Link::Growth => value / guide,
            Link::Difference => value - guide,
        }
    }

    pub fn at_distance(self, guide: f64, distance: f64) -> f64 {
        match self.link {
            Link::Growth => guide * distance,
            Link::Difference => guide + distance,
        }
    }

    /// `known`, with each value that it lacks and `guide` has. Before and after the known values the distance to the
    /// guide stays, and across a gap it changes evenly. None if the two share no period.
    pub fn follow(self, known: &TimeSeries, guide: &TimeSeries) -> Option<TimeSeries> {
        let distances = known.observations().map(|(period, value)| (period, self.distance(value, guide.at(period))));
        let distances: Vec<_> = distances.filter(|(_, distance)| distance.is_finite()).collect();
        let &(last, last_distance) = distances.last()?;
        let frequency = last.frequency();
        let last_year = distances.iter().filter(|(period, _)| last.since(*period) < frequency.per_year());
        let settled = mean(last_year.map(|&(_, distance)| distance)).filter(|_| self.settles).unwrap_or(last_distance);
        let mut followed = known.clone();
        for (period, value) in guide.observations().filter(|&(period, _)| known.at(period).is_nan()) {
            let next = distances.partition_point(|&(other, _)| other < period);
            let distance = match (next.checked_sub(1).map(|index| distances[index]), distances.get(next)) {
                (Some((start, low)), Some(&(end, high))) => {
                    low + (high - low) * f64::from(period.since(start)) / f64::from(end.since(start))
                }
                (None, Some(&(_, first))) => first,
                _ => settled + (last_distance - settled) * faded(NOISE_PERSISTENCE, period.since(last), frequency),
            };
            followed.set(period, self.at_distance(value, distance));
        }
        Some(followed)
    }
}

/// The logarithm of each value over that of a year before.
fn yearly_growth(series: &TimeSeries) -> TimeSeries {
    let year = series.start.frequency().per_year();
    TimeSeries::from_fn(series.start, series.end(), |period| (series.at(period) / series.at(period.shift(-year))).ln())
}

/// The median growth on a year earlier, in logarithms, over the series' last years; and those years.
pub(crate) fn trend_growth(series: &TimeSeries) -> Option<(f64, Window)> {
    let (end, _) = series.observations().next_back()?;
    let start = end.shift(1 - TREND_YEARS * end.frequency().per_year());
    let sample = yearly_growth(series).between(start, end).trimmed();
    Some((median(sample.values.iter().copied())?, Window { start: sample.start, end }))
}

/// An index over `window` that grows at `growth` a year, and is 1 where `series` ends. With `momentum` it starts
/// from there at the growth of the series' last year.
pub(crate) fn trend_path(series: &TimeSeries, growth: f64, momentum: bool, window: Window) -> TimeSeries {
    let frequency = window.start.frequency();
    let last: Period = series.observations().next_back().map_or(window.start, |(period, _)| period);
    let recent = Some(yearly_growth(series).at(last)).filter(|recent| momentum && recent.is_finite());
    let (excess, kept) = (recent.map_or(0.0, |recent| recent - growth), faded(MOMENTUM_PERSISTENCE, 1, frequency));
    TimeSeries::from_fn(window.start, window.end, |period| {
        let steps = period.since(last);
        let carried_over = kept * (1.0 - kept.powi(steps.max(0))) / (1.0 - kept);
        ((growth * f64::from(steps) + excess * carried_over) / f64::from(frequency.per_year())).exp()
    })
}
