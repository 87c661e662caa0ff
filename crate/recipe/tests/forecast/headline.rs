use ecmlab_recipe::headline::{HeadlineRow, YearStatus, headline_table};
use ecmlab_solver::{
    Lab,
    document::{Document, Form, Scenario},
};
use serde_json::json;

use crate::{data, model};

/// History runs from 2018 to 2021Q2. Output is 25 a quarter in 2018, and rises by 5 each year.
fn table(scenario: &Scenario) -> Vec<HeadlineRow> {
    let declared = json!({
        "variables": [
            { "name": "Y", "aggregation": "sum", "concept": "gdp" },
            { "name": "DEBT", "aggregation": "last", "gdp": "Y" },
            { "name": "U", "scale": 100 },
        ],
        "headline": [{ "variable": "Y", "form": "growth" }, { "variable": "DEBT", "form": "percent_of_gdp" }, { "variable": "U" }],
    });
    let model = model("quarterly", "Y = Y(-4) + STEP\nDEBT = DEBT(-1)\nU = U(-1)", declared);
    let from = |from: &str, status: &str| json!({ "from": from, "status": status });
    let output: Vec<_> = (0..14).map(|quarter| 25 + 5 * (quarter / 4)).collect();
    let debt = [from("2018Q1", "published"), from("2020Q1", "assumed"), from("2020Q4", "published")];
    let series = json!([
        { "name": "Y", "start": "2018Q1", "values": output, "provenance": [from("2018Q1", "interpolated"), from("2019Q1", "published")] },
        { "name": "DEBT", "start": "2018Q1", "values": vec![70; 14], "provenance": debt },
        { "name": "U", "start": "2018Q1", "values": vec![0.0625; 14] },
        { "name": "STEP", "start": "2018Q1", "values": vec![5; 30] },
    ]);
    let data = data(&model, ["2021Q3", "2023Q2"], series);
    headline_table(&mut Lab::new(model, data).unwrap(), scenario).unwrap()
}

fn column(rows: &[HeadlineRow], name: &str) -> Vec<(i32, f64, Option<YearStatus>)> {
    let rows = rows.iter().filter(|row| row.variable == name);
    rows.map(|row| (row.year, (row.value * 100.0).round() / 100.0, row.status)).collect()
}

#[test]
fn growth_is_of_whole_years_and_rests_on_the_year_before() {
    use YearStatus::*;
    let rows = table(&Scenario::default());
    let expected =
        [(2019, 20.0, Interpolated), (2020, 16.67, Published), (2021, 14.29, Forecast), (2022, 12.5, Forecast)];
    assert_eq!(column(&rows, "Y"), expected.map(|(year, value, status)| (year, value, Some(status))));
    assert_eq!((rows[0].concept.as_deref(), rows[0].form), (Some("gdp"), Form::Growth));
}

#[test]
fn a_debt_ratio_rests_on_the_years_last_stock_and_all_its_gdp() {
    let expected = [(2018, 70.0, Some(YearStatus::Interpolated)), (2019, 58.33, Some(YearStatus::Published))];
    let debt = column(&table(&Scenario::default()), "DEBT");
    assert_eq!(debt[..2], expected);
    assert_eq!(debt[2], (2020, 50.0, Some(YearStatus::Published)));
}

#[test]
fn a_rate_is_in_percent_and_an_unstated_origin_is_not_called_published() {
    assert_eq!(column(&table(&Scenario::default()), "U")[0], (2018, 6.25, None));
}

#[test]
fn a_scenario_moves_the_forecast() {
    let shock = json!({ "shocks": [{ "variable": "STEP", "unit": "percent", "size": 70, "length": 2 }] });
    // Two quarters of 43.5 instead of 40: 167 on 140.
    assert_eq!(column(&table(&Scenario::from_json(&shock.to_string()).unwrap()), "Y")[2].1, 19.29);
}

#[test]
fn without_a_headline_the_endogenous_variables_are_in_levels_with_ten_years_of_history() {
    let model = model("annual", "Y = 2*X", json!({}));
    let series = json!([{ "name": "Y", "start": "2000", "values": vec![1; 20] }, { "name": "X", "start": "2000", "values": vec![3; 21] }]);
    let data = data(&model, ["2020", "2020"], series);
    let rows = headline_table(&mut Lab::new(model, data).unwrap(), &Scenario::default()).unwrap();
    let history = (2010..2020).map(|year| (year, 1.0, None));
    assert_eq!(column(&rows, "Y"), history.chain([(2020, 6.0, Some(YearStatus::Forecast))]).collect::<Vec<_>>());
    assert_eq!(rows.len(), 11);
}
