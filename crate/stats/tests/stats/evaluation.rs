use ecmlab_series::TimeSeries;
use ecmlab_solver::document::{Correction, Dataset, Window};
use ecmlab_stats::evaluate::{ExPost, Rolling, ex_post, rolling};
use serde_json::{Value, from_value, json};

use crate::support::*;

fn simulate(text: &str, data: &Dataset, request: Value) -> ExPost {
    ex_post(&model(text, data), data, &from_value(request).unwrap()).unwrap()
}

fn roll(text: &str, data: &Dataset, request: Value) -> Rolling {
    rolling(&model(text, data), data, &from_value(request).unwrap()).unwrap()
}

fn small() -> Dataset {
    dataset("2000", &[("Y", &[8.0, 10.0, 16.0, 20.0]), ("G", &[0.0, 4.0, 2.0, 1.0])])
}

const GROWTH: &str = "Y = Y(-1) + G";

#[test]
fn accuracy_follows_its_formulas() {
    let found = simulate(GROWTH, &small(), json!({})).variables.remove(0);
    assert_eq!(found.simulated.values, [12.0, 14.0, 15.0]);
    let u2 = ((0.2f64.powi(2) + (5.0f64 / 16.0).powi(2)) / (0.6f64.powi(2) + 0.25f64.powi(2))).sqrt();
    let measures = [found.mape, found.rmse, found.theil_u2].map(Option::unwrap);
    assert_near(&measures, &[(20.0 + 12.5 + 25.0) / 3.0, 11f64.sqrt(), u2], 1e-12);
}

#[test]
fn annual_accuracy_uses_whole_years() {
    let data = dataset("2000Q3", &[("Y", &[9.0, 9.0, 1.0, 2.0, 3.0, 4.0, 9.0]), ("G", &[2.0; 7])]);
    let found = simulate("Y = G", &data, json!({"annual": true})).variables.remove(0);
    assert_eq!((found.observations, found.rmse, found.theil_u2), (1, Some(0.5), None));
}

#[test]
fn add_factors_corrections_and_tracking_earn_no_credit() {
    let mut data = small();
    data.overlay("Y_A", &TimeSeries::new(period("2001"), vec![-2.0, 4.0, 3.0])).unwrap();
    data.series[0].tracked = true;
    data.forecast = Some(Window { start: period("2001"), end: period("2003") });
    data.corrections.push(Correction {
        variable: "Y".into(),
        periods: 0,
        value: 1.0,
        persistence: 1.0,
        reason: "".into(),
    });
    assert_eq!(
        simulate(GROWTH, &data, json!({"sample": {"to": "2003"}})).variables[0].simulated.values,
        [12.0, 14.0, 15.0]
    );
}

#[test]
fn each_forecast_starts_from_the_actual_value_before_it() {
    let found = roll(GROWTH, &small(), json!({"sample": {"from": "2001"}})).variables.remove(0);
    let paths: Vec<_> = found.forecasts.iter().map(|forecast| forecast.values.clone()).collect();
    assert_eq!(paths, [vec![12.0, 14.0], vec![12.0, 13.0], vec![17.0]]);
    let second = &found.errors[1];
    assert_near(&[second.rmse.unwrap(), second.no_change_rmse.unwrap()], &[26.5f64.sqrt(), 82f64.sqrt()], 1e-12);
    // The residuals of 2001 and 2002 are -2 and 4.
    let corrected = roll(GROWTH, &small(), json!({"sample": {"from": "2003"}, "correction": 2}));
    assert_eq!(corrected.variables[0].forecasts[0].values, [18.0]);
}

#[test]
fn no_later_endogenous_value_reaches_a_forecast() {
    let text = "@PARAM d = 50 \n Y = C(1) + C(2)*Y(-1) + C(3)*X + d*@ISPERIOD(\"2020Q3\") \n W = 0.5*W(1) + Y";
    let request = json!({"sample": {"from": "2020Q1"}, "reestimate": {}, "correction": 4});
    let mut changed = simulated();
    for name in ["Y", "W"] {
        changed.overlay(name, &TimeSeries::new(period("2020Q1"), vec![1000.0; 20])).unwrap();
    }
    let [plain, changed] = [simulated(), changed].map(|data| roll(text, &data, request.clone()));
    for (a, b) in plain.variables.iter().zip(&changed.variables) {
        assert_eq!(a.forecasts[0], b.forecasts[0]);
        assert_ne!(a.forecasts[1], b.forecasts[1]);
    }
    let path = &plain.variables[0].forecasts[0].values;
    assert!(path.len() == 8 && (path[2] - path[1]).abs() < 10.0, "the dummy is not yet known: {path:?}");
}

#[test]
fn estimates_come_from_the_periods_before_each_forecast() {
    let found = roll("@PARAM m = 1 \n Y = m", &small(), json!({"sample": {"from": "2001"}, "reestimate": {}}));
    let firsts: Vec<_> = found.variables[0].forecasts.iter().map(|forecast| forecast.values[0]).collect();
    assert_near(&firsts, &[1.0, 9.0, 34.0 / 3.0], 1e-12);
    assert_eq!(found.kept[0].starts, [period("2001")]);
}

#[test]
fn a_forecast_that_fails_is_listed() {
    let found = roll("Y = LOG(Y(-1) - 9) + G", &small(), json!({"sample": {"from": "2001"}, "horizon": 1}));
    assert_eq!((found.failures.len(), found.failures[0].start), (1, period("2001")));
    assert_eq!(found.variables[0].errors[0].forecasts, 2);
}
