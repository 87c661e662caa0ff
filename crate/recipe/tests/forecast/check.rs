use ecmlab_recipe::check::{Caution, Evidence, check};
use ecmlab_solver::document::Form;
use serde_json::{Value, json};

use crate::{data, model};

/// Quarters from 2005Q1 to 2024Q4, and then to 2029Q4.
const HISTORY: usize = 80;
const ALL: usize = 100;
const FORECAST: [&str; 2] = ["2025Q1", "2029Q4"];
/// The index of 2020Q1.
const Y2020: usize = 60;

/// Grows by 3% a year.
fn trend(quarter: usize) -> f64 {
    1000.0 * 1.03_f64.powf(quarter as f64 / 4.0)
}

/// Irregular, from -1 to 1.
fn noise(index: usize) -> f64 {
    ((index * index) as f64 * 12.9898).sin()
}

/// `factor` from the period `from` on, and 1 before.
fn step(index: usize, from: usize, factor: f64) -> f64 {
    if index >= from { factor } else { 1.0 }
}

fn series(name: &str, length: usize, value: impl Fn(usize) -> f64) -> Value {
    json!({ "name": name, "start": "2005Q1", "values": (0..length).map(value).collect::<Vec<_>>() })
}

/// An office's values, then a user's file's.
fn joined(mut series: Value, from: &str) -> Value {
    series["provenance"] = json!([
        { "from": "2005Q1", "status": "published", "sources": ["office"], "imported": true },
        { "from": from, "status": "published", "sources": ["file:new.csv"], "imported": true },
    ]);
    series
}

fn cautions(text: &str, declared: Value, series: Value) -> Vec<Caution> {
    let model = model("quarterly", text, declared);
    let data = data(&model, FORECAST, series);
    ecmlab_solver::Lab::new(model.clone(), data.clone()).unwrap().run(&Default::default()).unwrap();
    check(&model, &data)
}

/// A headline variable Y whose history and forecast are `path`, and whose source changes in `join`.
fn along(mut variable: Value, form: &str, join: &str, path: impl Fn(usize) -> f64) -> Vec<Caution> {
    variable["name"] = json!("Y");
    let declared = json!({ "variables": [variable], "headline": [{ "variable": "Y", "form": form }] });
    let series =
        json!([joined(series("Y", HISTORY, &path), join), series("PATH", ALL, &path), series("GDP", ALL, |_| 25.0)]);
    let mut found = cautions("Y = PATH + 0*GDP", declared, series);
    found.retain(|caution| caution.variable() == "Y");
    found
}

fn gdp(join: &str, path: impl Fn(usize) -> f64) -> Vec<Caution> {
    along(json!({ "concept": "gdp", "aggregation": "sum" }), "growth", join, path)
}

fn rate(path: impl Fn(usize) -> f64) -> Vec<Caution> {
    along(json!({ "concept": "unemployment", "response": "points" }), "level", "2020Q1", path)
}

fn debt(path: impl Fn(usize) -> f64) -> Vec<Caution> {
    along(json!({ "aggregation": "last", "gdp": "GDP" }), "percent_of_gdp", "2020Q1", path)
}

/// How far into the forecast, from 0 to 1.
fn progress(quarter: usize) -> f64 {
    (quarter + 1).saturating_sub(HISTORY) as f64 / (ALL - HISTORY) as f64
}

/// Each caution's code and variable, and the series that it blames.
fn codes(cautions: &[Caution]) -> Vec<String> {
    let line = |caution: &Caution| {
        let code = serde_json::to_value(caution).unwrap()["code"].as_str().unwrap().to_owned();
        format!("{code} {} {}", caution.variable(), caution.suspect().map_or("-", |suspect| &suspect.series))
    };
    cautions.iter().map(line).collect()
}

#[test]
fn sane_forecasts_pass_however_smooth_their_history() {
    assert_eq!(gdp("2020Q1", trend), []);
    assert_eq!(debt(|at| 40.0 + 10.0 * progress(at)), []);
    assert_eq!(rate(|at| 6.0 - progress(at)), []);
    let prices = |at: usize| 1.005_f64.powf(at.min(HISTORY) as f64 / 4.0) * 1.02_f64.powf(5.0 * progress(at));
    assert_eq!(along(json!({ "concept": "consumer-prices" }), "growth", "2020Q1", prices), []);
}

#[test]
fn an_undeclared_rate_may_quadruple_in_percent_or_as_a_fraction() {
    for unit in [1.0, 0.01] {
        let series = json!([series("PI", HISTORY, |_| 0.5 * unit), series("TARGET", ALL, |_| 2.0 * unit)]);
        assert_eq!(cautions("PI = 0.5*PI(-1) + 0.5*TARGET", json!({}), series), []);
    }
}

#[test]
fn a_pandemic_inside_one_source_is_no_fault_and_hides_no_later_jump() {
    let pandemic = |at| trend(at) * if at == Y2020 + 1 { 0.84 } else { 1.0 };
    assert_eq!(gdp("2010Q1", pandemic), []);
    assert_eq!(codes(&gdp("2010Q1", |at| pandemic(at) * step(at, HISTORY, 1.06))), ["jump Y PATH"]);
}

#[test]
fn a_forecast_may_undo_a_shock_or_go_on_with_a_surge() {
    assert_eq!(gdp("2010Q1", |at| trend(at) * if at == HISTORY - 1 { 0.85 } else { 1.0 }), []);
    // Prices rise by 3.5% a quarter from 2024Q2 to 2025Q1.
    let prices = |at: usize| 1.035_f64.powi((at.clamp(HISTORY - 4, HISTORY) + 4 - HISTORY) as i32);
    assert_eq!(along(json!({ "concept": "consumer-prices" }), "growth", "2010Q1", prices), []);
}

#[test]
fn noisy_quarters_allow_a_jump_that_smooth_ones_do_not() {
    let jumping = |at| trend(at) * step(at, HISTORY, 1.05);
    assert_eq!(gdp("2010Q1", |at| jumping(at) * if at < HISTORY { 1.0 + 0.025 * noise(at) } else { 1.0 }), []);
    let found = gdp("2010Q1", jumping);
    let [Caution::Jump { period, before, after, .. }] = &found[..] else { panic!("{found:?}") };
    assert_eq!((period.to_string(), *before, *after), ("2025Q1".into(), trend(79), 1.05 * trend(80)));
    assert!(found[0].is_in_forecast());
}

#[test]
fn noisy_quarters_may_follow_interpolated_ones() {
    let wobble = |at: usize| if at < 40 { 1.0 } else { 1.0 + 0.04 * noise(at - 38) };
    assert!((wobble(40) - 1.0).abs() > 0.035);
    assert_eq!(gdp("2015Q1", |at| trend(at) * if at < HISTORY { wobble(at) } else { 1.0 }), []);
}

#[test]
fn another_currency_at_a_join_is_a_break_that_names_the_file() {
    let found = gdp("2020Q1", |at| trend(at) * step(at, Y2020, 1.12));
    assert_eq!(codes(&found), ["break Y Y"]);
    assert!(!found[0].is_in_forecast());
    assert!(found[0].to_string().contains("Y from new.csv, which moves unusually in 2020Q1"), "{}", found[0]);
    assert_eq!(gdp("2010Q1", |at| trend(at) * step(at, Y2020, 1.12)), []);
}

#[test]
fn a_fraction_joined_to_a_percentage_is_a_break_even_if_the_rate_is_low() {
    assert_eq!(codes(&rate(|at| 2.0 * step(at, Y2020, 0.01))), ["break Y Y"]);
}

#[test]
fn growth_rates_spliced_on_as_levels_are_found_though_the_join_is_smooth() {
    let rates = [3.6, 2.5, 2.7, 2.6, 2.4];
    let path =
        |at: usize| if at < Y2020 { trend(at) } else { trend(Y2020) * rates[((at - Y2020) / 4).min(4)] / rates[0] };
    let found = gdp("2020Q1", path);
    assert!(
        matches!(&found[..], [Caution::Swing { year: 2021, percent, .. }] if (percent + 30.6).abs() < 0.1),
        "{found:?}"
    );
}

#[test]
fn figures_far_outside_history_are_implausible_without_any_jump() {
    let found = gdp("2020Q1", |at| trend(at) * 1.08_f64.powf(5.0 * progress(at)));
    let [Caution::Implausible { form: Form::Growth, years, value, high, .. }] = &found[..] else { panic!("{found:?}") };
    // 3% and 8% compound to 11.24%; 2025 has only part of the rise.
    assert!(years.start.year() <= 2026 && *value > *high && *value < 11.25 && (high - 8.0).abs() < 1e-6, "{found:?}");
    assert!(matches!(debt(|at| 40.0 + 40.0 * progress(at))[..], [Caution::Implausible { .. }]));
    assert!(matches!(rate(|at| 3.0 - 3.6 * progress(at))[..], [Caution::Implausible { low: 0.0, .. }]));
}

#[test]
fn the_growth_of_one_rebound_is_implausible_for_five_years_running() {
    let slump = |at| if (Y2020..Y2020 + 4).contains(&at) { 0.9 } else { 1.0 };
    let found = gdp("2010Q1", |at| trend(at) * slump(at) * 1.1_f64.powf(5.0 * progress(at)));
    assert!(matches!(&found[..], [Caution::Implausible { years, .. }] if years.length() == 5), "{found:?}");
}

const ECONOMY: &str = "@IDENTITY Y = C + G + X\nC = 0.3*Y + 0.4*C(-1)\nOTHER = 2*Z";

/// Steady at Y = 1000, with no declarations.
fn economy(replaced: Value) -> Vec<Caution> {
    let steady = [("Y", 1000.0), ("C", 500.0), ("OTHER", 200.0)].map(|(name, level)| series(name, HISTORY, |_| level));
    let given = [("G", 200.0), ("X", 300.0), ("Z", 100.0)].map(|(name, level)| series(name, ALL, |_| level));
    let all = steady.into_iter().chain(given).filter(|series| series["name"] != replaced["name"]);
    cautions(ECONOMY, json!({}), all.chain([replaced.clone()]).collect())
}

#[test]
fn a_bare_model_blames_the_input_that_changed_its_unit() {
    assert_eq!(economy(series("G", ALL, |_| 200.0)), []);
    let mut found = codes(&economy(series("G", ALL, |at| 200.0 * step(at, HISTORY, 1000.0))));
    found.sort();
    assert_eq!(found, ["jump C G", "jump Y G"]);
}

#[test]
fn a_change_of_unit_in_history_is_found_without_provenance() {
    let found = codes(&economy(series("X", ALL, |at| 300.0 * step(at, Y2020, 7.5))));
    assert_eq!(found[0], "break X X");
    assert!(found.contains(&"jump Y X".into()), "{found:?}");
}

#[test]
fn an_input_that_the_variable_does_not_depend_on_is_not_blamed() {
    let series = json!([
        series("Y", HISTORY, |_| 100.0),
        series("X", ALL, |at| 100.0 * step(at, HISTORY, 1.5)),
        series("Z", ALL, |at| 100.0 * step(at, HISTORY, 900.0)),
    ]);
    assert_eq!(codes(&cautions("Y = X\nOTHER = Z", json!({}), series)), ["jump Y X"]);
}

#[test]
fn a_series_far_from_its_equation_is_blamed_by_its_residual() {
    let series = json!([
        series("Y", HISTORY, |_| 500.0),
        joined(series("C", HISTORY, |_| 300.0), "2020Q1"),
        series("W", ALL, |_| 1000.0)
    ]);
    let declared = json!({ "headline": [{ "variable": "Y", "form": "growth" }] });
    let found = cautions("@IDENTITY Y = C + 200\nDLOG(C) = -0.5*LOG(C(-1)/W(-1))", declared, series);
    let suspect = found[0].suspect().unwrap();
    assert_eq!(codes(&found), ["jump Y C"]);
    assert_eq!((suspect.evidence, suspect.file.as_deref()), (Evidence::Residual, Some("new.csv")));
}

#[test]
fn explosive_equations_on_sound_data_blame_no_input() {
    let series = json!([series("Y", HISTORY, |at| if at == HISTORY - 1 { 100.1 } else { 100.0 })]);
    assert_eq!(codes(&cautions("Y = 100 + 1.5*(Y(-1) - 100)", json!({}), series)), ["implausible Y -"]);
}

#[test]
fn a_monthly_season_is_no_jump_but_a_step_beyond_its_peak_is() {
    let model = model("monthly", "Y = PATH", json!({}));
    let found = |forecast: [&str; 2], history: usize, factor: f64| {
        let value = |at: usize| 100.0 * if at % 12 == 11 { 1.3 } else { 1.0 } * step(at, history, factor);
        let series = |name, length| json!({ "name": name, "start": "2015M01", "values": (0..length).map(value).collect::<Vec<_>>() });
        codes(&check(&model, &data(&model, forecast, json!([series("Y", history), series("PATH", 96)]))))
    };
    assert_eq!(found(["2020M12", "2022M12"], 71, 1.0), [""; 0]);
    assert_eq!(found(["2021M01", "2022M12"], 72, 1.0), [""; 0]);
    assert_eq!(found(["2021M06", "2022M12"], 77, 1.5), ["jump Y PATH"]);
}

#[test]
fn one_period_of_history_is_enough_and_a_failed_solve_gives_nothing() {
    let model = model("annual", "LOG(Y) = LOG(X)", json!({}));
    let found = |next: f64| {
        let series = json!([{ "name": "Y", "start": "2020", "values": [2] }, { "name": "X", "start": "2020", "values": [2.0, next] }]);
        codes(&check(&model, &data(&model, ["2021", "2021"], series)))
    };
    assert_eq!([found(2.3), found(-1.0)], [[""; 0]; 2]);
    assert_eq!(found(20.0), ["jump Y X"]);
}

#[test]
fn smooth_swings_after_a_join_do_not_excuse_the_jump_at_it() {
    let wave =
        |at: usize| if (Y2020..HISTORY).contains(&at) { 1.0 + 0.15 * ((at - Y2020) as f64 / 3.0).cos() } else { 1.15 };
    let found = gdp("2020Q1", |at| trend(at) * if at < Y2020 { 1.0 } else { wave(at) });
    assert_eq!(codes(&found), ["break Y Y"]);
}
