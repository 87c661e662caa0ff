//! The errors of the model's forecasts and of a no-change forecast, on the same targets.

use std::ops::RangeInclusive;

use ecmlab_series::{Period, TimeSeries};

use crate::{
    Backtest,
    cut::{HORIZONS, Levels, TARGETS},
};

/// The pandemic, the rebound and the surge of prices.
const TURBULENT_YEARS: RangeInclusive<i32> = 2020..=2022;

/// Forecast minus outcome, in points.
#[derive(Debug, Clone, Copy)]
struct Miss {
    /// The last of the four quarters that were forecast.
    target: Period,
    model: f64,
    no_change: f64,
}

/// In %: the mean of the four quarters to `end` on that of the four before.
fn growth(levels: &TimeSeries, end: Period) -> f64 {
    let total = |end: Period| end.shift(-3).through(end).map(|at| levels.at(at)).sum::<f64>();
    100.0 * (total(end) / total(end.shift(-4)) - 1.0)
}

impl Miss {
    /// None if the outcome is not observed. The no-change forecast knows only what the model knew.
    fn new(forecast: &Levels, full: &Levels, target: Period) -> Option<Self> {
        let outcome = Some(growth(&full.observed, target)).filter(|rate| rate.is_finite())?;
        let rates = forecast.observed.observations().map(|(end, _)| growth(&forecast.observed, end));
        let last = rates.rev().find(|rate| rate.is_finite())?;
        Some(Self { target, model: growth(&forecast.solved, target) - outcome, no_change: last - outcome })
    }

    fn is_calm(&self) -> bool {
        [self.target.shift(-3), self.target].iter().all(|quarter| !TURBULENT_YEARS.contains(&quarter.year()))
    }
}

/// The root mean square and the mean.
fn summary(errors: impl ExactSizeIterator<Item = f64>) -> (f64, f64) {
    let count = errors.len() as f64;
    let (squares, sum) = errors.fold((0.0, 0.0), |(squares, sum), error| (squares + error * error, sum + error));
    ((squares / count).sqrt(), sum / count)
}

pub fn print(tests: &[Backtest]) {
    for (title, calm_only) in [("All years", false), ("Without 2020-22", true)] {
        println!("\n### {title}\n");
        println!("| Model | Of | Years ahead | Forecasts | RMSE | No change | Mean error | No change |");
        println!("|---|---|--:|--:|--:|--:|--:|--:|");
        for test in tests {
            for (index, (_, name)) in TARGETS.iter().enumerate() {
                for horizon in HORIZONS {
                    let misses = test.solved().filter_map(|(quarter, cut)| {
                        Miss::new(&cut.paths[index], &test.full.paths[index], quarter.shift(horizon))
                    });
                    let misses: Vec<_> = misses.filter(|miss| !calm_only || miss.is_calm()).collect();
                    println!("| `{}` | {name} | {} | {} |", test.id, horizon / 4, cells(&misses));
                }
            }
        }
    }
}

/// The lower RMSE is in bold.
fn cells(misses: &[Miss]) -> String {
    let (model, model_mean) = summary(misses.iter().map(|miss| miss.model));
    let (naive, naive_mean) = summary(misses.iter().map(|miss| miss.no_change));
    let mark = |own: f64, other: f64| if own < other { format!("**{own:.2}**") } else { format!("{own:.2}") };
    format!("{} | {} | {} | {model_mean:+.2} | {naive_mean:+.2}", misses.len(), mark(model, naive), mark(naive, model))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn years(levels: &[f64]) -> TimeSeries {
        TimeSeries::new("2017Q1".parse().unwrap(), levels.iter().flat_map(|&level| [level; 4]).collect())
    }

    #[test]
    fn errors_are_forecast_minus_outcome_and_need_an_observed_outcome() {
        // Growth was 10%; the model says 20%, and it turns out 5%.
        let forecast = Levels { solved: years(&[100.0, 110.0, 132.0, 140.0]), observed: years(&[100.0, 110.0]) };
        let full = Levels { solved: years(&[100.0, 110.0, 115.5, 120.0]), observed: years(&[100.0, 110.0, 115.5]) };
        let miss = Miss::new(&forecast, &full, "2019Q4".parse().unwrap()).unwrap();
        assert!((miss.model - 15.0).abs() < 1e-9 && (miss.no_change - 5.0).abs() < 1e-9, "{miss:?}");
        assert!(Miss::new(&forecast, &full, "2020Q1".parse().unwrap()).is_none());
        assert_eq!(summary([1.0, -7.0].into_iter()), (5.0, -3.0));
    }

    #[test]
    fn a_target_is_calm_only_if_none_of_its_quarters_is_turbulent() {
        let is_calm = |end: &str| Miss { target: end.parse().unwrap(), model: 0.0, no_change: 0.0 }.is_calm();
        assert_eq!(["2019Q4", "2020Q1", "2023Q3", "2023Q4"].map(is_calm), [true, false, false, true]);
    }
}
