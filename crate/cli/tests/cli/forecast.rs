use crate::support::{ecmlab, folder};

#[test]
fn a_text_model_shows_its_endogenous_variables_by_year() {
    let data = "period,Y,X\n2020,100,50\n2021,102,51\n2022,,52.125\n";
    let files = folder(&[("model.txt", "Y = 2*X"), ("data.csv", data)]);
    let run = ecmlab(&files, "forecast model.txt --data data.csv");
    assert_eq!(run.stderr, "");
    let expected = "variable,concept,form,year,value,status\nY,,level,2020,100,\nY,,level,2021,102,\nY,,level,2022,104.25,forecast\n";
    assert_eq!(run.output(), expected);
}

#[test]
fn an_input_in_another_unit_gives_a_warning_beside_the_table() {
    let data = "period,Y,X\n2020,100,50\n2021,102,51\n2022,,52000\n";
    let files = folder(&[("model.txt", "Y = 2*X"), ("data.csv", data)]);
    let run = ecmlab(&files, "forecast model.txt --data data.csv");
    assert!(run.stderr.starts_with("warning: Y jumps from 102.0 to 104000"), "{}", run.stderr);
    assert!(run.stderr.contains("the likeliest input is X,"), "{}", run.stderr);
    assert!(run.output().ends_with("Y,,level,2022,104000,forecast\n"));
}

#[test]
fn a_scenario_changes_the_forecast_and_not_history() {
    let files = folder(&[("oil.json", r#"{"assumptions": {"oil-price": 20}}"#)]);
    let [plain, shocked] =
        ["", "--scenario oil.json"].map(|flag| ecmlab(&files, &format!("forecast cbbh {flag}")).output());
    let changed: Vec<_> = plain.lines().zip(shocked.lines()).filter(|(one, other)| one != other).collect();
    assert!(!changed.is_empty() && changed.iter().all(|(line, _)| line.ends_with(",forecast")), "{changed:?}");
}

#[test]
fn an_unknown_baseline_is_refused() {
    assert!(ecmlab(".", "forecast cbbh --baseline spring").refusal().contains("spring"));
}
