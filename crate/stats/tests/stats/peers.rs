//! Against statsmodels, arch and SciPy, on the series of `fixtures/reference.py`.

use ecmlab_stats::{
    estimate::{Coefficient, EquationEstimate, Role},
    series::{SeasonalRequest, TestRequest, TestResult, Trend, adjust, cointegration, unit_roots},
};
use serde_json::{Value, json};

use crate::support::*;

const LINEAR: &str = "W = C(1) + C(2)*X + C(3)*Z";

#[track_caller]
fn assert_coefficients(found: &[Coefficient], expected: &Value, tolerance: f64) {
    let column = |value: fn(&Coefficient) -> f64| found.iter().map(value).collect::<Vec<_>>();
    assert_near(&column(|it| it.estimate), &numbers(&expected["estimates"]), tolerance);
    assert_near(&column(|it| it.std_error.unwrap()), &numbers(&expected["std_errors"]), tolerance);
}

#[track_caller]
fn assert_statistics(EquationEstimate { statistics: it, .. }: &EquationEstimate, expected: &Value) {
    let serial = it.breusch_godfrey.as_ref().unwrap();
    let [r2, adjusted, dw] = [it.r_squared, it.adjusted_r_squared, it.durbin_watson].map(Option::unwrap);
    let found = [r2, adjusted, it.std_error, dw, serial.statistic, serial.p_value];
    assert_near(&found, &numbers(&expected["statistics"]), 1e-9);
}

#[track_caller]
fn assert_test(found: &TestResult, expected: &Value) {
    for (key, value) in
        [("statistic", Some(found.statistic)), ("p_value", found.p_value), ("lags", Some(found.lags as f64))]
    {
        expected[key].as_f64().inspect(|&wanted| assert_near(&[value.unwrap()], &[wanted], 1e-8));
    }
    expected.get("critical").inspect(|critical| assert_near(&found.critical_values, &numbers(critical), 1e-6));
}

#[test]
fn least_squares_and_its_diagnostics() {
    let (found, expected) = (fit(LINEAR, &simulated(), json!({})), &reference()["linear"]);
    assert_coefficients(&found.coefficients, expected, 1e-10);
    assert_statistics(&found, expected);
    let p_values: Vec<_> = found.coefficients.iter().map(|it| it.p_value.unwrap()).collect();
    assert_near(&p_values, &numbers(&expected["p_values"]), 1e-9);
}

#[test]
fn a_linear_restriction_is_the_regression_with_it_substituted() {
    let found = fit(LINEAR, &simulated(), json!({"restrictions": ["C(2) + C(3) = 1"]}));
    assert_coefficients(&found.coefficients[..2], &reference()["restricted"], 1e-10);
    let [_, x, z] = &found.coefficients[..] else { panic!() };
    assert_near(&[z.estimate, z.std_error.unwrap()], &[1.0 - x.estimate, x.std_error.unwrap()], 1e-12);
    assert_eq!(found.statistics.degrees_of_freedom, 98);
}

#[test]
fn bounds() {
    let restrictions = json!({"restrictions": ["0 <= C(2) <= 0.5", "C(3) > 0", "C(4) <= 5"]});
    let found = fit(&format!("{LINEAR} + C(4)*U"), &simulated(), restrictions);
    assert_near(&estimates(&found), &numbers(&reference()["bounded"]), 1e-9);
    assert_eq!((found.coefficients[1].role, found.coefficients[1].estimate), (Role::AtBound, 0.5));
    assert_eq!(found.coefficients[3].role, Role::Estimated);
}

#[test]
fn autoregressive_errors() {
    let found = fit("W = C(1) + C(2)*X + [AR(1)=C(3)]", &simulated(), json!({}));
    assert_coefficients(&found.coefficients, &reference()["autoregressive"], 1e-6);
}

#[test]
fn two_steps() {
    let text = "D(Y) = C(1) + C(2)*D(X) + C(3)*(Y(-1) - (C(4) + C(5)*X(-1)) - C(6)*Z(-1))";
    let (found, expected) = (fit(text, &simulated(), json!({"two_step": true})), reference());
    assert_coefficients(&found.coefficients[3..], &expected["first_step"], 1e-9);
    assert_coefficients(&found.coefficients[..3], &expected["second_step"], 1e-9);
    assert_statistics(&found, &expected["second_step"]);
    assert_eq!(found.coefficients[4].p_value, None);
    assert_test(&found.long_run.unwrap().cointegration.unwrap(), &json!({"statistic": expected["first_step_test"]}));
}

#[test]
fn unit_root_tests() {
    let data = simulated();
    for case in reference()["unit_roots"].as_array().unwrap() {
        let request: TestRequest = serde_json::from_value(json!({"trend": case["trend"]})).unwrap();
        let found = unit_roots(&data, case["series"].as_str().unwrap(), &request).unwrap();
        for test in 0..3 {
            assert_test(&found.level[test], &case["level"][test]);
            assert_test(&found.difference[test], &case["difference"][test]);
        }
    }
    let order = |expression| unit_roots(&data, expression, &TestRequest::default()).unwrap().order;
    assert_eq!([order("D(Z)"), order("Z"), order("@CUMSUM(X)")], [Some(0), Some(1), None]);
}

#[test]
fn engle_granger_test() {
    let cases = [("constant", &["Y", "X", "Z"][..], Trend::Constant), ("linear", &["Y", "X", "Z"], Trend::Linear)];
    for (case, series, trend) in cases.into_iter().chain([("unrelated", &["X", "Z"][..], Trend::Constant)]) {
        let found = cointegration(&simulated(), series, &TestRequest { trend, ..TestRequest::default() }).unwrap();
        let mut expected = reference()["cointegration"][case].take();
        if series.len() == 2 {
            // statsmodels has -33.527 for the paper's -22.527.
            expected["critical"][0] = json!(-3.89644 - 10.9519 / 99.0 - 22.527 / (99.0 * 99.0));
        }
        assert_test(&found.test, &expected);
    }
}

#[test]
fn stl() {
    let plain = adjust(&simulated(), "S", &SeasonalRequest::default()).unwrap();
    assert_near(&plain.seasonal.values, &numbers(&reference()["stl"]["additive"]), 1e-8);
    let request = SeasonalRequest { multiplicative: true, robust: true, ..SeasonalRequest::default() };
    let robust = adjust(&simulated(), "S", &request).unwrap();
    assert_near(&robust.seasonal.map(f64::ln).values, &numbers(&reference()["stl"]["robust_log"]), 1e-8);
    assert_near(&[robust.adjusted.values[0] * robust.seasonal.values[0]], &robust.original.values[..1], 1e-12);
}

#[test]
fn series_that_cannot_be_tested_are_refused_in_words() {
    let refusal = |expression| unit_roots(&simulated(), expression, &TestRequest::default()).unwrap_err().to_string();
    assert!(refusal("X - X").contains("does not vary"));
    assert!(refusal("@TREND").contains("follows a rule exactly"));
    assert!(refusal("LOG(U)").contains("log of a negative number"));
    assert!(refusal("XX").contains("did you mean `X`"));
    assert!(refusal("X(-95)").contains("too few observations"));
    let request = SeasonalRequest { multiplicative: true, ..SeasonalRequest::default() };
    assert!(adjust(&simulated(), "U", &request).unwrap_err().to_string().contains("cannot be multiplicative"));
}

#[test]
fn a_short_sample_is_told_its_own_length_and_the_length_that_is_enough() {
    let request = |to: &str| serde_json::from_value::<TestRequest>(json!({"sample": {"to": to}})).unwrap();
    let test = |to| unit_roots(&simulated(), "X", &request(to)).map_err(|error| error.to_string());
    // The data begin in 2000Q1.
    assert!(test("2000Q3").unwrap_err().contains("has 3, and at least 11"));
    assert!(test("2002Q2").unwrap_err().contains("has 10, and at least 11"));
    assert!(test("2002Q3").is_ok());
    let pair = |to| cointegration(&simulated(), &["Y", "X"], &request(to)).map_err(|error| error.to_string());
    assert!(pair("2000Q3").unwrap_err().contains("has 3, and at least 10"));
    assert!(pair("2002Q2").is_ok());
}
