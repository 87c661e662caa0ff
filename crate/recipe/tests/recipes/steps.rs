//! The values that each step gives, and their status.

use ecmlab_series::Projection;
use ecmlab_solver::document::{
    DataSeries,
    Status::{self, Assumed, Constructed, Interpolated, Published},
};
use serde_json::{Value, json};

use crate::build_output;

/// The annual series X from 2017 to 2023, after `steps` at that frequency and for those years.
fn annual(steps: Value) -> DataSeries {
    let history = json!({ "start": "2017", "end": "2023" });
    let output =
        json!({ "file": "x.json", "frequency": "annual", "history": history, "steps": steps, "series": ["X"] });
    build_output(json!([]), output).unwrap().dataset.series.remove(0)
}

fn baseline(steps: Value, name: &str) -> DataSeries {
    build_output(steps, json!({ "file": "x.json" })).unwrap().dataset.get(name).unwrap().clone()
}

fn printed(name: &str, from: &str, values: Value) -> Value {
    json!({ "values": { name: values }, "from": from, "source": "paper" })
}

fn statuses(series: &DataSeries) -> Vec<(i32, Status)> {
    let mut changes: Vec<_> = series.provenance.iter().map(|entry| (entry.from.year(), entry.status)).collect();
    changes.dedup_by_key(|(_, status)| *status);
    changes
}

#[test]
fn a_change_of_units_stays_published_but_a_projection_never_is() {
    let gdp = annual(json!(["X = bih_ngdp * 1000"]));
    assert_eq!(gdp.values[2], 35296.0);
    assert_eq!(statuses(&gdp), [(2017, Published), (2022, Assumed)]);
    assert_eq!(gdp.provenance[0].sources, ["weo"]);
    assert_eq!(statuses(&annual(json!([{ "do": "X = BIH_NGDP", "status": "published" }])))[1], (2022, Assumed));
}

#[test]
fn a_guess_in_a_formula_is_assumed_unless_it_has_a_source() {
    for (step, expected) in [
        (json!("X = 0.4 * BIH_NGDP"), Assumed),
        (json!("X = 0.1 * BIH_NGDP"), Assumed),
        (json!("X = 1"), Assumed),
        (json!("X = depreciation * BIH_NGDP"), Assumed),
        (json!({ "do": "X = 0.4 * BIH_NGDP", "source": "paper" }), Constructed),
        (json!("X = BIH_NGDP / 4"), Constructed),
        (json!("X = BIH_NGDP(-13)"), Constructed),
        (json!("X = 100 * BIH_GGR / BIH_NGDP"), Constructed),
        (json!({ "values": { "X": [1] }, "from": "2017" }), Assumed),
    ] {
        assert_eq!(statuses(&annual(json!([step])))[0], (2017, expected), "{step}");
    }
}

#[test]
fn status_follows_lags_and_recursion() {
    let guess = json!({ "values": { "A": [5] }, "from": "2018" });
    let inputs = json!([printed("A", "2016", json!([1, 2, null, 4, 8])), guess]);
    let lagged = annual(json!([inputs, "X = A(-1)"]));
    assert_eq!(lagged.values, [1.0, 2.0, 5.0, 4.0, 8.0]);
    assert_eq!(statuses(&lagged), [(2017, Constructed), (2019, Assumed), (2020, Constructed)]);
    let summed = annual(json!([inputs, printed("X", "2016", json!([10])), "D(X) = A"]));
    assert_eq!(summed.values, [12.0, 17.0, 21.0, 29.0]);
    assert_eq!(statuses(&summed), [(2017, Constructed), (2018, Assumed)]);
}

#[test]
fn a_splice_reaches_its_anchor_outside_the_periods_it_writes() {
    let guide = printed("A", "2015", json!([2, 3, 4, 5]));
    let spliced = annual(json!([guide, printed("X", "2015", json!([20])), { "splice": "X", "with": "A" }]));
    assert_eq!(spliced.values, [40.0, 50.0]);
    assert_eq!(statuses(&spliced), [(2017, Constructed)]);
}

#[test]
fn chained_growth_can_be_rebased() {
    let rates = printed("A", "2017", json!([7, 100, -75]));
    let index = annual(json!([rates, { "chain": { "X": "A" } }, { "rebase": "X", "base": "2018", "value": 1 }]));
    assert_eq!(index.values, [0.5, 1.0, 0.25]);
}

#[test]
fn filling_assumes_only_what_it_adds() {
    let filled = annual(json!([printed("X", "2018", json!([1, null, 3])), { "fill": "X", "to": "2021" }]));
    assert_eq!(filled.values, [1.0, 1.0, 2.0, 3.0, 3.0]);
    assert_eq!(
        statuses(&filled),
        [(2017, Assumed), (2018, Published), (2019, Assumed), (2020, Published), (2021, Assumed)]
    );
}

#[test]
fn only_missing_keeps_what_is_there() {
    let steps = json!([printed("X", "2018", json!([7])), { "do": "X = 1", "only_missing": true, "to": "2019" }]);
    assert_eq!(annual(steps).values, [1.0, 7.0, 1.0]);
}

#[test]
fn interpolation_keeps_the_declared_total_and_ignores_later_years() {
    let quarters = baseline(json!([printed("G", "2017", json!([10, 26, 42, 0])), { "interpolate": "G" }]), "G");
    assert_eq!(quarters.values, (1..=12).map(f64::from).collect::<Vec<_>>());
    assert_eq!(statuses(&quarters), [(2017, Interpolated)]);
}

#[test]
fn an_assumed_indicator_makes_assumed_quarters() {
    let steps =
        json!([printed("G", "2017", json!([5, 10])), "A = 1 + @SEAS(4)", { "interpolate": "G", "indicator": "A" }]);
    let quarters = baseline(steps, "G");
    assert_eq!(statuses(&quarters), [(2017, Assumed)]);
    assert!(quarters.values[3] > 1.9 * quarters.values[2]);
}

#[test]
fn aggregation_takes_the_worst_part() {
    let guess = json!({ "values": { "X": [9] }, "from": "2018Q2" });
    let years = annual(
        json!([printed("X", "2017Q1", json!([1, 2, 3, 4, 5, 6, 7, 8])), guess, { "aggregate": "X", "keep": "sum" }]),
    );
    assert_eq!(years.values, [10.0, 29.0]);
    assert_eq!(statuses(&years), [(2017, Constructed), (2018, Assumed)]);
}

#[test]
fn one_projected_year_makes_a_whole_trend_assumed() {
    assert_eq!(statuses(&annual(json!([{ "hp": { "X": "BIH_NGDP" } }]))), [(2017, Assumed)]);
    assert_eq!(statuses(&annual(json!([{ "hp": { "X": "BIH_NGDP" }, "to": "2021" }]))), [(2017, Constructed)]);
}

#[test]
fn an_inventory_starts_from_its_initial_stock() {
    let step = json!({ "inventory": { "X": "A" }, "depreciation": 0.5, "initial": "10 * A" });
    assert_eq!(annual(json!([printed("A", "2017", json!([4, 2, 1])), step])).values, [40.0, 22.0, 12.0]);
}

#[test]
fn an_implicit_tax_rate_stays_at_its_last_value() {
    let step = json!({ "tax_rate": "VAT_RATE", "revenue": "A", "base": "B - A", "percent": true });
    let rate = baseline(
        json!([printed("A", "2019Q3", json!([1, 2])), printed("B", "2019Q3", json!([6, 10])), step]),
        "VAT_RATE",
    );
    assert_eq!((&rate.values[..], rate.then), (&[20.0, 25.0][..], Some(Projection::Constant {})));
    assert_eq!(statuses(&rate), [(2019, Constructed), (2020, Assumed)]);
}

#[test]
fn later_steps_see_a_fitted_path() {
    let path = json!({ "project": "A", "rule": "growth" });
    let doubled = annual(json!([printed("A", "2019", json!([1, 2, 4])), path, "X = A + A"]));
    assert_eq!(doubled.values, [2.0, 4.0, 8.0, 16.0, 32.0]);
    assert_eq!(statuses(&doubled), [(2019, Constructed), (2022, Assumed)]);
}

#[test]
fn identities_are_completed_in_any_order() {
    let steps = json!(["C = 6", "I = 2", "G = 3", "NX = -1", "TREND = 8", { "complete": true }]);
    let gap = baseline(steps, "GAP");
    assert_eq!(gap.values, [25.0; 12]);
    assert_eq!(statuses(&gap), [(2017, Assumed)]);
}

#[test]
fn solve_uses_a_behavioural_equation() {
    let steps = json!(["Y = 1", "OIL = 1", { "do": "C = EXP(1)", "to": "2017Q1" }, { "solve": "C" }]);
    assert!((baseline(steps, "C").values[11] - 0.9_f64.powi(11).exp()).abs() < 1e-10);
}

#[test]
fn only_exogenous_and_tracked_series_outlast_history() {
    let steps = json!([{ "do": ["C = 1", "Y = 1", "G = 1"], "to": "2020" }]);
    let data = build_output(steps, json!({ "file": "x.json", "track": ["c"] })).unwrap().dataset;
    assert_eq!(["C", "Y", "G"].map(|name| data.get(name).unwrap().values.len()), [16, 12, 16]);
    assert!(data.get("C").unwrap().tracked);
}

#[test]
fn a_broken_identity_and_a_missing_variable_are_reported() {
    let steps = json!(["C = 6", "I = 2", "G = 3", "NX = -1", "Y = 10 + @ISPERIOD(\"2018Q2\")"]);
    let warnings = build_output(steps, json!({ "file": "x.json" })).unwrap().warnings;
    let text = warnings.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n");
    assert!(text.contains("Y fails in 1 period(s), first in 2018Q2: the left side is 11 and the right 10"), "{text}");
    assert!(text.contains("OIL"), "{text}");
}
