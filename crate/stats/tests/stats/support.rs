use ecmlab_series::{Period, TimeSeries};
use ecmlab_solver::{
    Model,
    document::{DataSeries, Dataset, Document, ModelDocument},
};
use ecmlab_stats::estimate::{EquationEstimate, Estimation, Specification, estimate};
use serde_json::Value;

pub fn reference() -> Value {
    serde_json::from_str(include_str!("fixtures/reference.json")).unwrap()
}

/// X and Z wander, Y corrects towards them, U is stationary, W is a noisy sum and S is seasonal.
pub fn simulated() -> Dataset {
    Dataset::from_json(&reference()["data"].to_string()).unwrap()
}

pub fn period(text: &str) -> Period {
    text.parse().unwrap()
}

pub fn dataset(start: &str, series: &[(&str, &[f64])]) -> Dataset {
    let series =
        series.iter().map(|(name, values)| DataSeries::new(*name, TimeSeries::new(period(start), values.to_vec())));
    Dataset { series: series.collect(), ..Dataset::new(period(start).frequency()) }
}

pub fn model(text: &str, data: &Dataset) -> Model {
    Model::new(ModelDocument::from_text("test", text, data.frequency)).unwrap()
}

pub fn try_all(text: &str, data: &Dataset, specification: Value) -> Result<Estimation, String> {
    let specification: Specification = serde_json::from_value(specification).unwrap();
    let found = estimate(&model(text, data), data, &specification).map_err(|error| error.to_string())?;
    found.refusals.first().map(|refusal| refusal.error.to_string()).map_or(Ok(found), Err)
}

#[track_caller]
pub fn fit(text: &str, data: &Dataset, specification: Value) -> EquationEstimate {
    try_all(text, data, specification).unwrap().equations.remove(0)
}

pub fn estimates(equation: &EquationEstimate) -> Vec<f64> {
    equation.coefficients.iter().map(|coefficient| coefficient.estimate).collect()
}

pub fn numbers(list: &Value) -> Vec<f64> {
    serde_json::from_value(list.clone()).unwrap()
}

#[track_caller]
pub fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= tolerance * b.abs().max(1.0);
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(is_near), "{found:?} is not {expected:?}");
}
