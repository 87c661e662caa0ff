//! Goal seek and multipliers, against closed forms.

use ecmlab_engine::{
    Lab,
    document::{Goal, Scenario},
    lab::Measure,
    targeting::{GoalResult, MultiplierQuery, multipliers, seek},
};
use serde_json::{Value, json};

use crate::support::*;

/// Y = 4 G + 2 G(-1), and Z follows Y a period later.
fn cross(unit: f64) -> Lab {
    lab(
        "C = 0.75*Y + 0.5*G(-1)\nY = C + G\nZ = Y(-1)\nS = Y^2/(1 + Y^2)",
        data("2000", 1, 4, &[("G", &[10.0 * unit; 5]), ("Y", &[60.0 * unit])]),
    )
}

fn answer(lab: &mut Lab, goal: Value) -> GoalResult {
    seek(lab, &serde_json::from_value::<Goal>(goal).unwrap()).unwrap()
}

#[test]
fn the_instrument_takes_the_path_that_algebra_gives_in_any_units() {
    for unit in [1.0, 1e9, 1e-6] {
        let mut lab = cross(unit);
        let values = [64.0 * unit, 70.0 * unit, 60.0 * unit];
        let result = answer(
            &mut lab,
            json!({"targets": [{"variable": "Y", "values": values}], "instruments": [{"variable": "G"}]}),
        );
        assert_eq!(result.miss, None);
        let outcome = lab.run(&Scenario { shocks: result.shocks, ..Scenario::default() }).unwrap();
        let spending: Vec<_> = levels(&outcome, "G").iter().map(|value| value / unit).collect();
        assert_within(&spending, &[11.0, 12.0, 9.0, 10.0], 1e-8, "G");
    }
}

#[test]
fn a_goal_out_of_reach_says_why() {
    let goal = |variable: &str, value: f64| json!({"targets": [{"variable": variable, "values": [value]}], "instruments": [{"variable": "G"}]});
    let too_soon = answer(&mut cross(1.0), goal("Z", 70.0)).miss.unwrap();
    assert!(too_soon.unaffected && too_soon.period == period("2001") && is_close(too_soon.closest, 60.0, 1e-9));
    // S never exceeds 1.
    assert!(answer(&mut cross(0.01), goal("S", 1.5)).miss.unwrap().closest <= 1.0);
    let targets = json!([{"variable": "Y", "values": [70]}, {"variable": "C", "values": [20]}]);
    assert!(
        answer(&mut cross(1.0), json!({"targets": targets, "instruments": [{"variable": "G"}]}))
            .miss
            .is_some_and(|miss| !miss.unaffected)
    );
    let late = serde_json::from_value(
        json!({"targets": [{"variable": "Y", "values": [null, null, null, null, 1]}], "instruments": [{"variable": "G"}]}),
    );
    assert!(seek(&mut cross(1.0), &late.unwrap()).unwrap_err().to_string().contains("in 2005 lies past the horizon"));
}

#[test]
fn the_sample_goal_simulated_again_hits_its_targets() {
    let goal: Goal = read(&repository("tests/samples/goal-1.json"));
    let result = seek(&mut bundled("cbbh"), &goal).unwrap();
    let outcome = bundled("cbbh").run(&Scenario { shocks: result.shocks, ..goal.scenario }).unwrap();
    for target in goal.targets {
        let path = outcome.path(&Measure { variable: target.variable, form: target.form, annual: true }).unwrap();
        for (year, wanted) in (0..).zip(target.values) {
            let at = period("2020").shift(year);
            assert!(
                is_close(path.scenario.at(at), wanted.unwrap(), 1e-7)
                    && !is_close(path.baseline.at(at), wanted.unwrap(), 1e-3)
            );
        }
    }
}

#[test]
fn multipliers_are_the_coefficients_of_the_reduced_form() {
    let query = |instrument: &str, relative| MultiplierQuery {
        scenario: Scenario::default(),
        instrument: instrument.into(),
        targets: vec!["Y".into()],
        relative,
    };
    let effects = |instrument, relative| {
        multipliers(&mut cross(1.0), &query(instrument, relative)).unwrap().targets.remove(0).effects
    };
    assert_within(&effects("G", false)[1], &[0.0, 4.0, 2.0, 0.0], 1e-8, "G");
    assert_within(&effects("C", false)[0], &[4.0, 0.0, 0.0, 0.0], 1e-8, "the add-factor of C");
    assert_within(&effects("G", true)[0], &[4.0 / 6.0, 2.0 / 6.0, 0.0, 0.0], 1e-8, "G in percent");
}
