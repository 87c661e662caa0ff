//! Baselines, and what switches, parameters and assumptions do to them.

use ecmlab_engine::document::{Correction, Dataset, Window};
use serde_json::json;

use crate::{samples::sample_lab, support::*};

const AUTOREGRESSION: &str = "Y = 0.5*Y(-1) + X \n @IDENTITY Z = 2*Y";

#[test]
fn a_parameter_changes_the_response_and_leaves_the_baseline() {
    let shocks = json!([{"variable": "G", "unit": "raw"}]);
    let outcome = run(&mut sample_lab(), json!({"horizon": 2, "shocks": shocks, "parameters": {"Propensity": 0.4}}));
    assert_close(&levels(&outcome, "Y"), &[100.0 + 1.0 / 0.7, 100.0]);
}

#[test]
fn a_parameter_moves_the_path_if_asked_to() {
    let scenario = json!({"horizon": 1, "parameters": {"propensity": 0.4}, "parameters_move_path": true});
    let outcome = run(&mut sample_lab(), scenario);
    assert_close(&[levels(&outcome, "Y")[0], baseline(&outcome, "Y")[0]], &[40.0 / 0.7, 100.0]);
}

#[test]
fn a_switch_brings_in_an_equation_that_fits_the_baseline() {
    let shocks = json!([{"variable": "G", "unit": "raw", "size": 10}]);
    let outcome = run(&mut sample_lab(), json!({"horizon": 2, "shocks": shocks, "switches": {"taxes": "rule"}}));
    assert_close(&levels(&outcome, "TAX"), &[0.26, 0.25]);
    assert_close(&levels(&outcome, "Y"), &[50.0 / (1.0 - 0.8 * 0.74), 100.0]);
}

#[test]
fn a_switch_replaces_an_equation_or_leaves_its_variable_on_the_baseline() {
    let options = ["slow", "fast", "off"].map(|id| json!({"id": id, "label": id}));
    let model = json!({
        "switches": [{"id": "rule", "label": "Rule", "options": options}],
        "equations": [{"text": "R = X + 1", "when": {"rule": "slow"}}, {"text": "R = 3*X", "when": {"rule": "fast"}}],
    });
    let mut lab = documented_lab(model, data("2000", 0, 2, &[("X", &[4.0, 5.0])]));
    for (option, impact) in [("fast", 3.0), ("off", 0.0), ("slow", 1.0)] {
        let outcome =
            run(&mut lab, json!({"switches": {"rule": option}, "shocks": [{"variable": "X", "unit": "raw"}]}));
        assert_close(&levels(&outcome, "R"), &[5.0 + impact, 6.0]);
    }
}

#[test]
fn an_assumption_scales_its_shocks_and_adds_to_the_scenarios_own() {
    let scenario = json!({"horizon": 2, "assumptions": {"spending": -5}, "shocks": [{"variable": "G", "unit": "raw"}]});
    assert_close(&levels(&run(&mut sample_lab(), scenario), "G"), &[37.1, 36.1]);
}

#[test]
fn a_run_does_not_depend_on_the_runs_before_it() {
    let shock = json!({"horizon": 3, "shocks": [{"variable": "G", "unit": "raw"}]});
    let mut lab = sample_lab();
    run(&mut lab, json!({"horizon": 30, "switches": {"taxes": "rule"}, "parameters": {"propensity": 0.1}}));
    run(&mut lab, json!({"horizon": 1, "shocks": [{"variable": "C", "kind": "fix", "unit": "raw"}]}));
    assert_eq!(levels(&run(&mut lab, shock.clone()), "Y"), levels(&run(&mut sample_lab(), shock), "Y"));
}

#[test]
fn add_factors_track_any_path_and_leave_the_response_to_the_equations() {
    let mut data = data("2000", 1, 4, &[("Y", &[2.0, 9.0, NA, -3.0]), ("X", &[1.0; 5])]);
    data.series[0].tracked = true;
    let outcome = run(&mut lab(AUTOREGRESSION, data), json!({"shocks": [{"variable": "X", "unit": "raw"}]}));
    assert_close(&baseline(&outcome, "Y"), &[9.0, 5.5, -3.0, -0.5]);
    assert_close(&baseline(&outcome, "Y_A"), &[7.0, 0.0, -6.75, 0.0]);
    assert_close(&response(&outcome, "Z"), &[2.0, 1.0, 0.5, 0.25]);
}

#[test]
fn a_correction_is_its_value_plus_the_mean_residual_and_fades() {
    // The last two residuals are 2 and 4.
    let mut data = data("2000", 3, 3, &[("Y", &[2.0, 4.0, 7.0]), ("X", &[1.0; 6])]);
    data.corrections =
        vec![Correction { variable: "y".into(), periods: 2, value: 1.0, persistence: 0.5, reason: String::new() }];
    let outcome = solve(AUTOREGRESSION, data);
    assert_close(&levels(&outcome, "Y_A"), &[4.0, 2.0, 1.0]);
    assert_close(&levels(&outcome, "Y"), &[8.5, 7.25, 5.625]);
}

#[test]
fn the_forecast_is_inferred_from_the_data() {
    let inferred = |text: &str, series: &[(&str, &[f64])]| {
        let Window { start, end } = lab(text, Dataset { forecast: None, ..data("2000", 0, 1, series) }).forecast();
        format!("{start}-{end}")
    };
    assert_eq!(inferred(AUTOREGRESSION, &[("Y", &[1.0; 3]), ("X", &[1.0; 6])]), "2003-2005");
    assert_eq!(inferred(AUTOREGRESSION, &[("Y", &[1.0; 6]), ("X", &[1.0; 6])]), "2001-2005");
    assert_eq!(inferred(AUTOREGRESSION, &[("Y", &[1.0; 6]), ("X", &[1.0; 6]), ("Y_A", &[NA, NA, 0.0])]), "2002-2005");
    assert_eq!(inferred(AUTOREGRESSION, &[("Y", &[1.0; 6]), ("X", &[1.0; 6]), ("Y_A", &[0.0, 0.0, 0.1])]), "2002-2005");
    assert_eq!(inferred("Y = 0.5*Y(-1)", &[("Y", &[1.0; 3])]), "2003-2012");
}

#[test]
fn a_switch_that_brings_in_a_lead_ends_on_the_baseline() {
    let options = json!([{"id": "back", "label": "Back"}, {"id": "ahead", "label": "Ahead"}]);
    let model = json!({
        "switches": [{"id": "look", "label": "Look", "options": options}],
        "equations": [{"text": "P = 0.5*P(-1) + X", "when": {"look": "back"}}, {"text": "P = 0.5*P(1) + X", "when": {"look": "ahead"}}],
    });
    let mut lab = documented_lab(model, data("2000", 1, 3, &[("X", &[1.0, 2.0, 3.0, 4.0, 5.0]), ("P", &[2.0])]));
    let outcome =
        run(&mut lab, json!({"switches": {"look": "ahead"}, "shocks": [{"variable": "X", "unit": "raw", "start": 3}]}));
    let moves: Vec<_> =
        levels(&outcome, "P").iter().zip(baseline(&outcome, "P")).map(|(level, base)| level - base).collect();
    assert_within(&moves, &[0.25, 0.5, 1.0], 1e-9, "P");
}
