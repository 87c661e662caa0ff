use ecmlab_solver::{
    Model,
    document::{Basis, Dataset, ModelDocument, Parameter, Provenance, Status},
};
use ecmlab_stats::estimate::{Note, Role, Specification, adopt, estimate};
use serde_json::json;

use crate::support::*;

/// `DLOG(Y) = 0.4*DLOG(X) - 0.25*(LOG(Y(-1)) - 0.5 - 0.9*LOG(X(-1)))`, with errors of about that size.
fn error_correction(noise: f64) -> Dataset {
    let mut seed = 1u64;
    let mut draw = || {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (seed >> 11) as f64 / (1u64 << 52) as f64 - 1.0
    };
    let (mut x, mut y) = (vec![4.0f64], vec![4.1f64]);
    for t in 0..400 {
        x.push(x[t] + 0.005 + 0.03 * draw());
        y.push(y[t] + 0.4 * (x[t + 1] - x[t]) - 0.25 * (y[t] - 0.5 - 0.9 * x[t]) + noise * draw());
    }
    let [x, y] = [x, y].map(|logs| logs.into_iter().map(f64::exp).collect::<Vec<_>>());
    dataset("1920Q1", &[("X", &x), ("Y", &y)])
}

const ECM: &str = "DLOG(Y) = C(1)*DLOG(X) + C(2)*(LOG(Y(-1)) - C(3) - C(4)*LOG(X(-1)))";
const TRUTH: [f64; 4] = [0.4, -0.25, 0.5, 0.9];

#[test]
fn recovers_an_error_correction_equation_exactly_without_noise() {
    let found = fit(ECM, &error_correction(0.0), json!({}));
    assert_near(&estimates(&found), &TRUTH, 1e-9);
    assert_eq!((found.notes, found.statistics.durbin_watson), (vec![Note::ExactFit], None));
}

#[test]
fn recovers_it_with_noise_in_one_step_and_in_two() {
    let data = error_correction(0.005);
    for (coefficient, truth) in fit(ECM, &data, json!({})).coefficients.iter().zip(TRUTH) {
        let error = coefficient.std_error.unwrap();
        assert!(error < 0.02 && (coefficient.estimate - truth).abs() < 3.0 * error, "{coefficient:?}");
    }
    let with_constant = fit(&format!("{ECM} + C(5)"), &data, json!({"two_step": true}));
    assert_near(&estimates(&with_constant)[..4], &TRUTH, 0.03);
    assert_eq!(with_constant.long_run.unwrap().cointegration.unwrap().rejected_at, Some(1));
}

#[test]
fn finds_the_long_run_relation_however_it_is_written() {
    let data = error_correction(0.005);
    let run = |right: &str| fit(&format!("DLOG(Y) = {right}"), &data, json!({"two_step": true}));
    let slope = |right| run(right).coefficients.iter().find(|it| it.name == "C(3)" && it.long_run).unwrap().estimate;
    let plain = slope("C(1)*(LOG(Y(-1)) - C(2) - C(3)*LOG(X(-1)))");
    for right in [
        "C(4) - (C(2) + C(3)*LOG(X(-1)) - LOG(Y(-1)))*C(1)",
        "-C(1)*(LOG(Y(-1)) - (C(2) + C(3)*LOG(X(-1)))) + C(4)*DLOG(Y(-1))",
        "C(4) + C(1)*(LOG(Y(-1)) - C(2) - C(3)*LOG(X(-1))) + [AR(1)=C(5)]",
    ] {
        assert_near(&[slope(right)], &[plain], 1e-3);
    }
    for right in ["C(1)*LOG(Y(-1)) + C(2)*LOG(X(-1))", "C(1)*(LOG(Y(-1)) - LOG(Y(-2)))"] {
        assert_eq!(run(right).notes, [Note::OneStep]);
    }
}

#[test]
fn fits_powers_coefficients_on_the_left_and_inside_sums() {
    let x = [1.0, 2.0, 3.0, 5.0, 8.0f64];
    let data =
        dataset("2000", &[("X", &x), ("Y", &x.map(|x| 3.0 * x.powf(1.5))), ("K", &[2.0, 6.0, 12.0, 22.0, 38.0])]);
    assert_near(&estimates(&fit("Y = C(1)*X^C(2)", &data, json!({}))), &[3.0, 1.5], 1e-9);
    assert_near(&estimates(&fit("LOG(Y) - C(1)*LOG(X) = C(2)", &data, json!({}))), &[1.5, 3f64.ln()], 1e-9);
    assert_near(&estimates(&fit("K = @CUMSUM(C(1)*X)", &data, json!({}))), &[2.0], 1e-9);
}

#[test]
fn units_do_not_matter() {
    let [plain, scaled] = ["X", "1e12*X"].map(|x| fit(&format!("W = C(1) + C(2)*{x}"), &simulated(), json!({})));
    let t = |found: &ecmlab_stats::estimate::EquationEstimate| found.coefficients[1].t_statistic.unwrap();
    assert_near(&[t(&scaled)], &[t(&plain)], 1e-9);
}

#[test]
fn holds_calibrated_and_chosen_coefficients() {
    let data = simulated();
    let mut document = ModelDocument::from_text("test", "W = C(1) + a*X + C(2)*Z", data.frequency);
    document.parameters.push(Parameter { basis: Basis::Calibrated, ..Parameter::new("a", 0.5) });
    let model = Model::new(document).unwrap();
    let run = |specification| estimate(&model, &data, &specification).unwrap().equations.remove(0);
    let (held, moved) = (run(Specification::default()), fit("W - 0.5*X = C(1) + C(2)*Z", &data, json!({})));
    assert_near(&estimates(&held), &[estimates(&moved)[0], 0.5, estimates(&moved)[1]], 1e-10);
    assert_eq!((held.coefficients[1].role, held.coefficients[1].std_error), (Role::Held, None));
    let freed = run(Specification { free: vec!["A".into()], ..Specification::default() });
    assert_near(&estimates(&freed), &numbers(&reference()["linear"]["estimates"]), 1e-10);
    let chosen = fit("@PARAM a = 0.5 \n W = C(1) + a*X + C(2)*Z", &data, json!({"hold": ["a"]}));
    assert_eq!(estimates(&chosen), estimates(&held));
}

#[test]
fn keeps_what_the_sample_cannot_identify_and_says_so() {
    let text = "@PARAM d = 7 \n @PARAM k = 2 \n D(Y) = C(1)*(Y(-1) - k - X(-1)) + C(2) + d*@ISPERIOD(\"1990Q1\")";
    let found = fit(text, &simulated(), json!({}));
    let kept: Vec<_> = [1, 3].map(|at| (found.coefficients[at].role, found.coefficients[at].estimate)).into();
    assert_eq!(kept, [(Role::SecondConstant, 2.0), (Role::NotIdentified, 7.0)]);
    assert_eq!(found.statistics.degrees_of_freedom, 97);
}

#[test]
fn equations_tied_by_a_coefficient_or_a_restriction_are_fitted_together() {
    let data = dataset("2000", &[("A", &[1.0, 2.0, 3.0]), ("B", &[4.0, 6.0, 8.0])]);
    let shared = try_all("A = C(1) \n B = C(1)", &data, json!({})).unwrap();
    assert_near(&estimates(&shared.equations[1]), &[4.0], 1e-12);
    assert_eq!(shared.equations[0].notes, [Note::Joint { equations: vec!["B".into()] }]);
    // The means are 2 and 6, and each gives up half of the excess.
    let tied = try_all("A = C(1) \n B = C(2)", &data, json!({"restrictions": ["C(1) + C(2) = 6"]})).unwrap();
    assert_near(&[estimates(&tied.equations[0])[0], estimates(&tied.equations[1])[0]], &[1.0, 5.0], 1e-12);
    let alone = fit("A = C(1) \n B = C(1)", &data, json!({"equations": ["a"]}));
    assert_eq!(alone.notes, [Note::Shared { coefficient: "C(1)".into(), equations: vec!["B".into()] }]);
}

#[test]
fn bounds_and_an_equality_can_bind_together() {
    let data = dataset("2000", &[("A", &[0.0, 2.0]), ("B", &[1.0, 3.0]), ("E", &[-1.0, 1.0])]);
    let restrictions = ["C(1) + C(2) + C(3) = 1", "C(1) <= 0.2", "C(2) <= 0.2", "C(3) >= 0.7"];
    let found = try_all("A = C(1) \n B = C(2) \n E = C(3)", &data, json!({"restrictions": restrictions})).unwrap();
    assert_near(&found.equations.iter().flat_map(estimates).collect::<Vec<_>>(), &[0.1, 0.2, 0.7], 1e-9);
}

#[test]
fn refusals_name_their_cause() {
    let line = "W = C(1) + C(2)*X";
    let restricted = |texts: &[&str]| json!({"restrictions": texts});
    let cases = [
        ("W = C(1) + C(2)*X + C(3)*U + C(4)*Z + C(5)*(X - 2*Z)", json!({}), "C(2), C(4), C(5) are collinear"),
        (line, json!({"sample": {"from": "2001Q1", "to": "2001Q2"}}), "the sample has 2, and at least 3"),
        (line, json!({"sample": {"from": "2001"}}), "is annual, but quarterly"),
        (line, json!({"sample": {"from": "2030Q1", "to": "2031Q1"}}), "W has no value in 2031Q1"),
        (line, json!({"hold": ["C(2)"]}), "C(2) has no value"),
        (line, json!({"equations": ["X"]}), "X has no equation"),
        (line, restricted(&["C(2) >= 1", "C(2) <= 0"]), "contradict"),
        (line, restricted(&["C(2) = 1", "2*C(2) = 1"]), "contradict"),
        (line, restricted(&["C(1)*C(2) = 1"]), "not linear"),
        (line, restricted(&["C(9) = 1"]), "does not have"),
        (line, restricted(&["X = 1"]), "unknown parameter `X`"),
        (line, restricted(&["C(1)"]), "must be written like"),
        ("W = C(1) + C(2)*Q", json!({}), "Q has no value"),
        ("W = C(1) + C(2)*LOG(U)", json!({}), "log of a negative number"),
        ("W = C(1) + C(2)*@ISPERIOD(\"1990Q1\")", json!({}), "C(2) multiplies a term that is zero"),
        ("W = 2*X", json!({}), "no coefficient to estimate"),
    ];
    for (text, specification, expected) in cases {
        let message = try_all(text, &simulated(), specification).unwrap_err();
        assert!(message.contains(expected), "{text}: {message}");
    }
}

#[test]
fn reports_a_shortened_sample_and_data_that_are_not_observed() {
    let mut data = simulated();
    let entry =
        |from, status| Provenance::clone(&serde_json::from_value(json!({"from": from, "status": status})).unwrap());
    data.series[0].provenance = vec![entry("2000Q1", "interpolated"), entry("2005Q1", "published")];
    let from = |from| fit("W = C(1) + C(2)*X(-1)", &data, json!({"sample": {"from": from}}));
    assert!(matches!(from("2000Q1").notes[..], [Note::SampleShortened { sample }] if sample.start == period("2000Q2")));
    assert_eq!(from("2005Q1").unobserved[0].status, Status::Interpolated);
    assert_eq!(from("2005Q2").unobserved, []);
}

#[test]
fn adopted_estimates_are_the_new_models_values() {
    let data = simulated();
    let mut document =
        ModelDocument::from_text("test", "@PARAM b ' slope\nW = C(1) + b*X + g*Z ' wages", data.frequency);
    document.parameters.push(Parameter { t_statistic: Some(9.0), ..Parameter::new("g", 1.0) });
    let model = Model::new(document).unwrap();
    let found = estimate(&model, &data, &Specification::default()).unwrap().equations;
    let adopted = Model::new(adopt(&Model::new(adopt(&model, &found)).unwrap(), &found)).unwrap();
    for coefficient in &found[0].coefficients {
        assert_eq!(adopted.parameter_values()[adopted.parameter(&coefficient.name).unwrap()], coefficient.estimate);
    }
    assert_eq!(adopted.document.parameters[0].standard_error(), found[0].coefficients[2].std_error);
    assert!(adopted.document.equations[0].text.contains("' slope"));
    assert_eq!(adopted.document.equations[0].note.as_deref(), Some("Re-estimated over 2000Q1 to 2024Q4."));
}
